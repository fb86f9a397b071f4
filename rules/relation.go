package rules

const (
	discoveredID  = "discovered"
	basisRatioID  = "basis-ratio"
	crossVendorID = "cross-vendor"
)

// basisTolerance is allowed beyond rounding between two printed bases, which vendors round to 50 or 100 N.
const basisTolerance = 0.01

var sameAsRule = Rule{
	ID:      "same-as",
	Summary: "Series that are declared alike print the same figures.",
	Doc: `Where two related cells differ, every table that prints either figure votes, directly or
through a factor, and a cell that feeds several parts counts once. The outvoted cell is
an error. A tie goes against a cell that breaks its series' trend, and is otherwise a
warning that says so. A figure agrees with a rounding of itself.`,
	run: infallible(reportVerdicts),
}

var setRatingRule = Rule{
	ID:      "set-rating",
	Summary: "A linear set carries the ratings of the bushing inside it.",
	Doc:     "A declared relation, with a factor where the set's load direction has one. It is judged like same-as.",
	run:     infallible(reportVerdicts),
}

var scaledRule = Rule{
	ID:      "scaled",
	Summary: "A series that is declared a multiple of another keeps that factor.",
	Doc: `For tandems (2 × 0.81 × C and 2 × C0), stainless versions and load directions. The
rounding of both figures is allowed for, and then the relation's own tolerance. It is
judged like same-as.`,
	run: infallible(reportVerdicts),
}

var summaryRule = Rule{
	ID:      "summary",
	Summary: "A summary table agrees with the detail tables.",
	Doc:     "A declared relation between a reference table and a series. It is judged like same-as.",
	run:     infallible(reportVerdicts),
}

var basisRatioRule = Rule{
	ID:      basisRatioID,
	Summary: "Where both are printed, C50 is 1.26 × C100 (2^0.3 for rollers).",
	Doc:     "It needs no declaration, allows 1% beyond rounding, and is judged like same-as.",
	run:     infallible(reportVerdicts),
}

var discoveredRule = Rule{
	ID:      discoveredID,
	Summary: "Columns that agree, or keep one ratio, in most sizes do so in all.",
	Doc: `With nothing declared, columns of one unit are related if they agree in over two thirds of
their common sizes and in too many digits for chance. The size that dissents is judged
like same-as, but is a warning. If other tables repeat it, it is only a note, unless it is
a load rating or looks like a slip of the pen.`,
	run: infallible(reportVerdicts),
}
