package infer

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/evidence"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// names are the columns that say which part a row is.
type names struct {
	plan
	// variantOf gives the variant of each column that describes only one.
	variantOf map[*column]string
	// accessory is a column, after the parts' own numbers, that names something that goes with each.
	accessory *column
	// skip is why the table is left out, if it is.
	skip string
}

// How surely a column holds part numbers.
const (
	notNumbers  = iota
	byLook      // its cells look like them
	bySizeWord  // as well, and it is headed "size"
	byLooseWord // it is headed "model" or "type"
	byWordAndLook
	byNumberWord
)

// findNames finds the part numbers, their further names and variants, and the columns that group them.
func findNames(settled plan, takeVendor bool) names {
	n := names{plan: settled.clone()}
	if n.first(schema.PartNumber) == nil {
		n.findNumbers()
	}
	numbers := n.all(schema.PartNumber)
	n.variantOf = nameVariants(n.plan, numbers)
	for _, c := range n.Where(n.isOpen) {
		if field := n.placingField(c, takeVendor); field != "" && n.first(field) == nil {
			n.uses[c] = as(field)
		}
	}
	for _, c := range n.Columns {
		if len(numbers) > 0 && c.Index > numbers[len(numbers)-1].Index && c.IsCoded() && namesOther(c) {
			n.accessory = cmp.Or(n.accessory, c)
		}
	}
	return n
}

// naming returns what the lowest header cell that names a part or a series says.
func naming(c *column) (words.Notion, string) {
	for _, p := range c.Phrases() {
		for _, n := range []words.Notion{words.PartNumber, words.Series, words.Vendor, words.Designation, words.Size} {
			// "Open type" under "Model No." is no column of types.
			namesForm := n == words.Designation && p.Has(words.Form, words.Stainless) && c.Has(words.PartNumber)
			// No two parts share a cell under "LX series", so those are the parts of that series.
			namesGroup := (n == words.Series || n == words.Vendor) && c.IsCoded() && c.Distinct == len(c.Cells) && c.Has(words.PartNumber, words.Designation)
			if p.Has(n) && !namesForm && !namesGroup {
				return n, p.WordingsOf(n)[0]
			}
		}
	}
	return "", ""
}

// namesOther reports whether a column's header speaks of something that goes with the parts.
func namesOther(c *column) bool {
	return c.Says(words.Shaft, words.Feature) && !c.Has(words.Form, words.Stainless)
}

// namesComponent reports whether a column is headed by no more than a word such as "Bearing".
func namesComponent(c *column) bool {
	return len(c.Own) == 1 && c.Says(words.Filler) && !c.HasUnknownWords() && c.Symbol == "" && !c.Says(words.Form, words.Stainless)
}

func (p plan) numberRank(c *column) int {
	named, _ := naming(c)
	hasSubheader := c.Symbol != "" && len(c.Header.Cells) > 1 && !c.Has(words.Form, words.Stainless)
	measures := c.Quantity != "" || hasSubheader
	isOfOther := len(c.Own) > 0 && c.Own[0].Has(words.Shaft, words.Feature) && !c.Own[0].Has(words.PartNumber, words.Form, words.Stainless)
	switch {
	case !p.isOpen(c), c.IsNumeric() && (measures || !holdsNumbers(c)), c.Says(words.Ignored), isOfOther:
		return notNumbers
	case !c.IsUnique() && (named != words.PartNumber || !c.IsCoded()):
		return notNumbers
	case named == words.PartNumber && !c.IsCounter():
		return byNumberWord
	case named == words.Designation && c.IsCoded():
		return byWordAndLook
	case named == words.Designation && !c.IsCounter() && slices.ContainsFunc(c.Cells, hasDigit):
		return byLooseWord
	case isStandardName(c):
		return byLooseWord
	case named == words.Size && c.IsCoded():
		return bySizeWord
	case named == "" && !measures && looksLikeNumbers(c):
		return byLook
	}
	return notNumbers
}

// isStandardName reports whether a column is headed just by a standard, and holds the parts' designations in it.
func isStandardName(c *column) bool {
	return len(c.Own) == 1 && c.Says(words.Standard) && len(strings.Fields(c.Own[0].Text)) == 1 && c.Distinct == len(c.Cells) && (c.IsCoded() || c.IsNumeric()) && !c.IsCounter()
}

// smallestNumber is the least that part numbers of digits alone typically are. Smaller ones are sizes.
const smallestNumber = 100

// holdsNumbers reports whether a column's cells, and not only its header, are those of part numbers.
func holdsNumbers(c *column) bool {
	measures := 0
	for _, cell := range c.Cells {
		if decimalPattern.MatchString(cell.Text) {
			measures++
		}
	}
	return c.IsCoded() || c.IsNumeric() && c.Typical >= smallestNumber && !c.Mostly(measures)
}

var decimalPattern = regexp.MustCompile(`^\d{1,3}[.,]\d{1,2}$`)

// looksLikeNumbers tells part numbers from the threads and sizes of a later column, which start with a digit too.
func looksLikeNumbers(c *column) bool {
	const shortest = 5 // that starts with a digit
	long := 0
	for _, cell := range c.Cells {
		if len(cell.Text) >= shortest && !strings.ContainsAny(cell.Text, "x×(") {
			long++
		}
	}
	return c.IsCoded() && (c.Index == 0 || !c.Mostly(c.DigitFirst) || c.Mostly(long) && c.Distinct == len(c.Cells))
}

func hasDigit(cell grid.Cell) bool { return strings.ContainsAny(cell.Text, "0123456789") }

func (n *names) findNumbers() {
	if len(n.Columns) == 0 {
		return
	}
	best := slices.MaxFunc(n.Columns, func(a, b *column) int {
		return cmp.Or(cmp.Compare(n.numberRank(a), n.numberRank(b)), cmp.Compare(n.ownness(a), n.ownness(b)))
	})
	rank := n.numberRank(best)
	switch {
	case n.findMatrix(), n.findHalves():
	case rank == notNumbers || rank < byWordAndLook && n.hasSizesUnderNumberHeader():
		n.findTypes()
	case rank == byNumberWord && !best.IsCoded() && n.hasSizesUnderNumberHeader():
		n.findTypes()
	case n.namesFittings(best):
		n.skip = "its part numbers are of fittings, which the other columns do not describe"
	default:
		n.takeNumbers(best, rank)
	}
}

// pickBeforeLegend returns a pattern for the first word of cells such as "NU205 NJ NUP",
// whose other words only repeat the header to say which other types there are.
func pickBeforeLegend(c *column) string {
	header := strings.Fields(c.Name)
	for _, cell := range c.Cells {
		cellWords := strings.Fields(cell.Text)
		isNotInHeader := func(word string) bool { return !slices.Contains(header, word) }
		if len(cellWords) < 2 || !table.IsCode(cellWords[0]) || slices.ContainsFunc(cellWords[1:], isNotInHeader) {
			return ""
		}
	}
	return `^\S+`
}

// namesFittings reports whether part numbers stand under a header such as "Screw", after the columns of something else.
func (n *names) namesFittings(c *column) bool {
	const fewest = 3
	before := n.Where(func(o *column) bool { return o.Index < c.Index && o.IsNumeric() })
	return len(c.Own) > 1 && evidence.AnyHas(c.Own[1:], words.Feature) && len(before) >= fewest
}

// placingField returns the field of a column that groups the parts, if it is one.
func (n *names) placingField(c *column, takeVendor bool) schema.Field {
	named, _ := naming(c)
	switch {
	case c.StatesBases():
		return manifest.BasisField
	case c.Quantity != "" || c.IsNumeric() && c.Symbol != "":
	case named == words.Series:
		return manifest.SeriesField
	case named == words.Vendor && takeVendor:
		return manifest.VendorField
	case c.Has(words.Variant) && !c.IsUnique():
		return manifest.VariantField
	case named == words.Designation && !c.IsNumeric() && n.startsNumbers(c):
		return manifest.SeriesField
	}
	return ""
}

// startsNumbers reports whether a column's cells begin the part numbers beside them.
func (n *names) startsNumbers(c *column) bool {
	numbers := n.first(schema.PartNumber)
	if numbers == nil || c.Distinct >= numbers.Distinct {
		return false
	}
	return !slices.ContainsFunc(n.Rows, func(row []grid.Cell) bool {
		return evidence.IsFilled(row[numbers.Index]) && !strings.HasPrefix(row[numbers.Index].Text, row[c.Index].Text)
	})
}
