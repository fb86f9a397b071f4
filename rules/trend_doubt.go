package rules

import (
	"math"

	"github.com/catalogc/catalogc/rules/internal/trend"
	"github.com/catalogc/catalogc/schema"
)

// A figure's doubt is its surprise, in scatters, times a weight for each sign that it shows. The weights
// were fitted to typos planted in the shipped catalogs, against the right figures of those and of real files.
const (
	worthWarning = 5
	worthNote    = 3

	weightOfFall       = 2.8
	weightOfRepeat     = 2.8
	weightOfCopy       = 1.6 // besides, as two sizes hardly weigh or carry the same
	weightOfSlip       = 2.2
	weightOfFiner      = 1.9
	weightOfMass       = 1.35
	weightOfRating     = 1.3 // as machines are sized by them
	weightOfSteps      = 0.75
	weightOfOtherFalls = 0.5
	weightOfLongColumn = 0.85
	weightOfCompanion  = 0.6
	weightOfRecurrence = 0.55

	// A long column has more sizes than this, and so more chances to be odd.
	longColumn = 12
	// The doubt also grows with this power of the departure, over a usual one.
	powerOfDeparture = 0.25
	usualDeparture   = 0.3
	// leastDeparture, as a logarithm, is worth no look however smooth the column.
	leastDeparture = 0.05
	// grossDeparture is off even among figures that go in steps. A decimal shift is 2.3, or half that at an end.
	grossDeparture = 0.9
)

func doubtOf(r trend.Reading, reader *trend.Reader) float64 {
	col := r.Column
	if goesInSteps := col.Role == schema.RoleLimits || col.Role == schema.RoleOther && col.Unit != schema.Newton; goesInSteps {
		if odd := r.Oddness - math.Abs(r.Slack/r.X); odd > max(grossDeparture, r.Rest.Worst) {
			return worthWarning * odd / grossDeparture
		}
		return 0
	}
	if math.Abs(r.Off) < leastDeparture || r.Surprise() < 1 {
		return 0
	}
	isMass := col.Role == schema.RoleMass
	isRating := col.Direction() != ""
	doubt := r.Surprise() * math.Pow(math.Abs(r.Off)/usualDeparture, powerOfDeparture)
	for _, sign := range []struct {
		shows  bool
		weight float64
	}{
		{r.Falls(), weightOfFall},
		{r.Repeated() != nil, weightOfRepeat},
		{r.Repeated() != nil && (isMass || isRating), weightOfCopy},
		{r.Undone() != 0, weightOfSlip},
		{r.IsFiner(), weightOfFiner},
		{isMass, weightOfMass},
		{isRating, weightOfRating},
		{r.Rest.Flats > 0, weightOfSteps},
		{r.Rest.Falls > 0, weightOfOtherFalls},
		{len(col.Entries) > longColumn, weightOfLongColumn},
		{reader.Recurs(r.Entry), weightOfRecurrence},
	} {
		if sign.shows {
			doubt *= sign.weight
		}
	}
	return doubt * math.Pow(weightOfCompanion, float64(len(r.Companions())))
}
