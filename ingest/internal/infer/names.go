package infer

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// How surely a column holds part numbers.
const (
	notNumbers  = iota
	byLook      // its cells look like them
	bySizeWord  // as well, and it is headed "size"
	byLooseWord // it is headed "model" or "type"
	byWordAndLook
	byNumberWord
)

// findNames finds the columns that say which part a row is.
func (t *reading) findNames() {
	if t.first(schema.PartNumber) == nil {
		t.findNumbers()
	}
	t.nameVariants(t.where(func(c *column) bool { return c.Field == schema.PartNumber }))
	for _, c := range t.where((*column).isOpen) {
		if field := t.placingField(c); field != "" && t.first(field) == nil {
			c.Field = field
		}
	}
}

// headerHoldsPart reports whether the last header row is really a part that has too few figures to look like one.
func (t *reading) headerHoldsPart() bool {
	c := t.first(schema.PartNumber)
	if c == nil || t.HeaderRows < 2 || len(c.header.Cells) < 2 || len(c.cells) == 0 {
		return false
	}
	last, first := c.header.Cells[len(c.header.Cells)-1].Text, c.cells[0].Text
	return isCode(last) && strings.HasPrefix(first, last[:2]) && len(first)-len(last) <= 2
}

// naming returns what the lowest header cell that names a part or a series says.
func (c *column) naming() (words.Notion, string) {
	for _, g := range c.glosses() {
		for _, n := range []words.Notion{words.PartNumber, words.Series, words.Vendor, words.Designation, words.Size} {
			// "Open type" under "Model No." is no column of types.
			if g.Has(n) && (n != words.Designation || !g.Has(words.Form, words.Stainless) || !c.has(words.PartNumber)) {
				return n, g.WordingsOf(n)[0]
			}
		}
	}
	return "", ""
}

func (c *column) numberRank() int {
	named, _ := c.naming()
	looks := c.mostly(c.codes)
	measures := c.quantity != "" || c.symbol != "" && len(c.header.Cells) > 1 && !c.has(words.Form, words.Stainless)
	switch {
	case !c.isOpen(), c.isNumeric() && measures, anyHas(c.own, words.Ignored), len(c.own) > 0 && c.own[0].Has(words.Shaft, words.Feature) && !c.own[0].Has(words.PartNumber):
		return notNumbers
	case !c.isUnique() && (named != words.PartNumber || !looks):
		return notNumbers
	case named == words.PartNumber && !c.isCounter():
		return byNumberWord
	case named == words.Designation && looks:
		return byWordAndLook
	case named == words.Designation && !c.isCounter() && slices.ContainsFunc(c.cells, hasDigit):
		return byLooseWord
	case named == words.Size && looks:
		return bySizeWord
	case named == "" && looks && !measures && (c.index == 0 || !c.mostly(c.digitFirst)):
		return byLook
	}
	return notNumbers
}

func hasDigit(cell grid.Cell) bool { return strings.ContainsAny(cell.Text, "0123456789") }

// isCounter reports whether the column only numbers the rows.
func (c *column) isCounter() bool {
	return len(c.cells) > 1 && c.cells[0].Text == "1" && c.cells[1].Text == "2"
}

func (t *reading) findNumbers() {
	if len(t.columns) == 0 {
		return
	}
	best := slices.MaxFunc(t.columns, func(a, b *column) int { return cmp.Compare(a.numberRank(), b.numberRank()) })
	rank := best.numberRank()
	if rank == notNumbers || rank == byLooseWord && slices.ContainsFunc(t.columns, sharesNumberHeader) {
		t.findTypes()
		return
	}
	if t.namesFittings(best) {
		t.spec.Skip = "its part numbers are of fittings, which the other columns do not describe"
		return
	}
	for _, c := range t.columns {
		switch other := c.numberRank(); {
		case c == best, other == notNumbers:
		case c.namesOther() && !best.namesOther():
			c.Skip = "it names the parts that go with these"
		case isVariantOf(c, best, other == rank):
			c.Field = schema.PartNumber
		case other >= byWordAndLook:
			c.Skip = fmt.Sprintf("%q is read as the part number instead; %s takes this one", best.Header, t.setting(c, "part_number"))
		}
	}
	best.Field = schema.PartNumber
	if rank == byLook {
		t.doubt(best, "is read as the part number, by the look of its cells")
	}
}

func (c *column) namesOther() bool {
	return anyHas(c.own, words.Shaft, words.Feature) && !c.has(words.Form, words.Stainless)
}

// namesFittings reports whether part numbers stand under a header such as "Screw", after the columns of something else.
func (t *reading) namesFittings(c *column) bool {
	const fewest = 3
	before := t.where(func(o *column) bool { return o.index < c.index && o.isNumeric() })
	return len(c.own) > 1 && anyHas(c.own[1:], words.Feature) && len(before) >= fewest
}

// isVariantOf tells a column of further parts from one that gives the same parts another name.
func isVariantOf(c, first *column, sameRank bool) bool {
	_, phrase := c.naming()
	_, firstPhrase := first.naming()
	switch {
	case c.cells[0].Text == first.cells[0].Text:
		return false
	case c.has(words.Form, words.Stainless) && (sameRank || c.mostly(c.codes)):
		return true
	case phrase == "":
		return sameRank && c.cells[0].Text[0] == first.cells[0].Text[0]
	}
	return sameRank && phrase == firstPhrase
}

// findTypes finds part numbers that are printed as a type, to which the size is added.
func (t *reading) findTypes() {
	var mixed *column
	for _, c := range t.where((*column).isOpen) {
		named, _ := c.naming()
		switch {
		case c.isNumeric() || named != words.PartNumber && named != words.Designation || t.first(schema.PartNumber) != nil && !c.has(words.PartNumber):
		case c.mostly(c.codes) && !slices.ContainsFunc(t.columns, sharesNumberHeader):
			c.Field = schema.PartNumber
		case slices.ContainsFunc(c.cells, func(cell grid.Cell) bool { return !typePattern.MatchString(cell.Text) }):
			if c.has(words.PartNumber) {
				mixed = c
			}
		case c.distinct == len(t.rows) && !slices.ContainsFunc(t.columns, sharesNumberHeader):
			c.Field = schema.PartNumber // each row has a name of its own
		default:
			c.Field, c.AppendSize = schema.PartNumber, true
			t.doubt(c, "holds types; each part number is read as its type followed by its size")
		}
	}
	if numbers := t.first(schema.PartNumber); mixed != nil && slices.ContainsFunc(t.columns, sharesNumberHeader) && (numbers == nil || numbers.AppendSize) {
		mixed.Field = schema.PartNumber
		t.ask(mixed, "%q holds types among other text, so the part numbers cannot be put together from types and sizes; "+
			"write a manifest, or leave those parts out with %s", mixed.Header, t.setting(mixed, "skip"))
	}
}

var typePattern = regexp.MustCompile(`^[A-Z][A-Z\d\n-]*$`)

// sharesNumberHeader reports whether a column of sizes stands under the header of the part number.
func sharesNumberHeader(c *column) bool {
	return c.isNumeric() && len(c.own) > 1 && anyHas(c.own[1:], words.PartNumber)
}

// nameVariants names each of several columns of part numbers by what its header does not share.
func (t *reading) nameVariants(numbers []*column) {
	for i, c := range numbers {
		c.Lines, c.Stainless = slices.ContainsFunc(c.cells, listsSeveral), len(numbers) > 1 && anyHas(c.own, words.Stainless)
		if len(numbers) == 1 {
			return
		}
		var parts []string
		for _, g := range slices.Backward(c.glosses()) {
			if slices.ContainsFunc(numbers, func(other *column) bool { return !slices.Contains(other.glosses(), g) }) {
				parts = append(parts, g.Text)
			}
		}
		c.Variant = strings.Join(parts, ", ")
		if c.Variant == "" || slices.ContainsFunc(numbers[:i], func(other *column) bool { return other.Variant == c.Variant }) {
			c.Variant = fmt.Sprintf("variant %d", i+1)
		}
	}
	for _, c := range t.where((*column).isOpen) {
		c.lane = cmp.Or(laneOf(c, numbers), t.laneByPosition(c, numbers))
	}
	// A header that only one of the columns of a figure shares is a coincidence.
	for _, c := range t.where(func(c *column) bool {
		return !slices.ContainsFunc(t.columns, func(o *column) bool {
			return o.lane != c.lane && (o.symbol == c.symbol || o.endsLike(c)) && o.quantity == c.quantity && o.isOpen()
		})
	}) {
		c.lane = ""
	}
}

// endsLike reports whether two columns have the same lowest header cell.
func (c *column) endsLike(other *column) bool {
	return len(c.own) > 0 && len(other.own) > 0 && c.own[0] == other.own[0]
}

// listsSeveral tells part numbers that are stacked in a cell from one that is wrapped.
func listsSeveral(cell grid.Cell) bool {
	first, rest, _ := strings.Cut(table.Unmarked(cell), "\n")
	return len(first) > 2 && len(rest) > 2 && first[:2] == rest[:2]
}

// laneOf returns the variant of the one column of part numbers whose header a column repeats.
func laneOf(c *column, numbers []*column) string {
	forms := func(c *column) []string {
		var phrases []string
		for _, g := range c.glosses() {
			phrases = append(phrases, g.WordingsOf(words.Form, words.Stainless)...)
		}
		return phrases
	}
	sharing := slices.DeleteFunc(slices.Clone(numbers), func(n *column) bool {
		sameForm := len(forms(n)) > 0 && slices.Equal(forms(n), forms(c))
		return !sameForm && !slices.ContainsFunc(n.glosses(), func(g *words.Phrase) bool { return slices.Contains(c.glosses(), g) })
	})
	if len(sharing) != 1 {
		return ""
	}
	return sharing[0].Variant
}

// laneByPosition returns the variant to a column's left, where each column of part numbers is followed by one like it.
func (t *reading) laneByPosition(c *column, numbers []*column) string {
	alike := t.where(func(o *column) bool { return o.Header == c.Header })
	distance := func(i int) int { return alike[i].index - numbers[i].index }
	if len(alike) != len(numbers) || distance(0) < 0 || alike[0].index > numbers[1].index {
		return ""
	}
	for i := range alike {
		if distance(i) != distance(0) {
			return ""
		}
	}
	return numbers[slices.Index(alike, c)].Variant
}

// placingField returns the field of a column that groups the parts, if it is one.
func (t *reading) placingField(c *column) schema.Field {
	named, _ := c.naming()
	switch {
	case c.statesBases():
		return manifest.BasisField
	case c.quantity != "" || c.isNumeric() && c.symbol != "":
	case named == words.Series:
		return manifest.SeriesField
	case named == words.Vendor && t.opts.VendorColumn:
		return manifest.VendorField
	case c.has(words.Variant) && !c.isUnique():
		return manifest.VariantField
	case named == words.Designation && !c.isNumeric() && t.startsNumbers(c):
		return manifest.SeriesField
	}
	return ""
}

// startsNumbers reports whether a column's cells begin the part numbers beside them.
func (t *reading) startsNumbers(c *column) bool {
	numbers := t.first(schema.PartNumber)
	if numbers == nil || c.distinct >= numbers.distinct {
		return false
	}
	return !slices.ContainsFunc(t.rows, func(row []grid.Cell) bool {
		return isFilled(row[numbers.index]) && !strings.HasPrefix(row[numbers.index].Text, row[c.index].Text)
	})
}

// sizeInNumber finds the size in a part number such as "AB12X".
const sizeInNumber = `^\pL+[ -]?(\d{1,2})(?:\D|$)`

var sizeInNumberPattern = regexp.MustCompile(sizeInNumber)

// findSize finds the sizes of a table that has no shaft diameters.
func (t *reading) findSize() {
	if t.sizeColumn() == nil {
		for _, c := range t.where(func(c *column) bool { return c.isOpen() && c.isNumeric() }) {
			if named, _ := c.naming(); named == words.Size && !c.has(words.Feature) || sharesNumberHeader(c) {
				c.Field = manifest.SizeField
				if c.fractions > 0 {
					c.Unit = string(inch.Symbol)
				}
				break
			}
		}
	}
	numbers := t.first(schema.PartNumber)
	switch {
	case numbers == nil || t.sizeColumn() != nil:
	case numbers.AppendSize:
		for _, c := range t.where(func(c *column) bool { return c.AppendSize }) {
			c.Column = manifest.Column{Header: c.Header, Skip: "it holds types without sizes"}
		}
	case !slices.ContainsFunc(numbers.cells, func(cell grid.Cell) bool { return !sizeInNumberPattern.MatchString(cell.Text) }):
		t.spec.SizePattern = sizeInNumber
	}
}
