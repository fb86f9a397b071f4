package mapping

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// A partNumber is a number as it is put together, and the cell that prints its start.
type partNumber struct {
	text string
	cell cell
}

// numbersOf appends the part numbers that a record has in a column.
func (t *tableReader) numbersOf(r *record, c *column, numbers []partNumber) []partNumber {
	for _, printed := range t.numberCells(r, c, make([]cell, 0, 1)) {
		for _, start := range t.startsIn(printed, c, make([]string, 0, 1)) {
			numbers = append(numbers, partNumber{t.complete(start, r, c), printed})
		}
	}
	return numbers
}

func (t *tableReader) hasNumber(r *record, c *column) bool {
	return len(t.numberCells(r, c, make([]cell, 0, 1))) > 0
}

// numberCells appends the cells that name a record in a column. A part that has
// no number in the table's only column of them goes by its further name.
func (t *tableReader) numberCells(r *record, c *column, cells []cell) []cell {
	if c.AllRows {
		return t.types[c]
	}
	if own := t.cell(r.top, c); !t.namesNothing(own) {
		return append(cells, own)
	}
	if len(t.numbers) == 1 && len(t.names) > 0 && c.pick == nil {
		if name := t.cell(r.top, t.names[0]); !t.namesNothing(name) {
			return append(cells, name)
		}
	}
	return cells
}

// namesNothing reports whether a cell is empty, or holds only a sign such as "*".
func (t *tableReader) namesNothing(printed cell) bool {
	// A run of signs that the font does not identify is rather a number that cannot be read.
	isIllegible := strings.Count(printed.Text, "\uFFFD") > 1
	return printed.isNone() || t.Manifest.Tidy && !isIllegible && table.BareName(printed.content()) == ""
}

// startsIn appends the numbers, or the types, that a cell holds.
func (t *tableReader) startsIn(printed cell, c *column, starts []string) []string {
	text := printed.content()
	switch {
	case c.pick != nil:
		return c.pick.FindAllString(text, -1)
	case !c.Lines:
		return append(starts, cmp.Or(t.bare(strings.ReplaceAll(text, "-\n", "-")), "(unreadable)"))
	}
	for line := range strings.Lines(text) {
		if line = t.bare(line); line != "" {
			starts = append(starts, line)
		}
	}
	return starts
}

// bare puts a name on one line, without its marks.
func (t *tableReader) bare(name string) string {
	if t.Manifest.Tidy {
		return table.BareName(oneLine(name))
	}
	return figure.WithoutTrailingMark(oneLine(name))
}

// complete appends a record's size and its other endings to the start of a number.
func (t *tableReader) complete(number string, r *record, c *column) string {
	if c.AppendSize {
		number += t.name(r.top, t.size)
	}
	for _, column := range t.endings {
		printed := t.cell(r.top, column)
		ending := t.bare(printed.content())
		if ending == "" || printed.isNone() {
			continue
		}
		if number != "" && isDigit(number[len(number)-1]) && isDigit(ending[0]) {
			number += "-"
		}
		number += ending
	}
	return number
}

func (t *tableReader) lacksSizeForType(r *record) bool {
	return t.Manifest.Tidy && t.numbers[0].AppendSize && t.isNone(r.top, t.size)
}

func (t *tableReader) hasTypesForAll() bool {
	return slices.ContainsFunc(t.numbers, func(c *column) bool { return c.AllRows })
}

// gatherTypes finds the cells whose types hold for all rows, each once.
func (t *tableReader) gatherTypes() {
	t.types = map[*column][]cell{}
	seen := map[schema.Source]bool{}
	for _, c := range t.numbers {
		for i := 0; c.AllRows && i < len(t.Body); i++ {
			if printed := t.cell(t.Body[i], c); !printed.isNone() && !seen[printed.at] {
				seen[printed.at] = true
				t.types[c] = append(t.types[c], printed)
			}
		}
	}
}

// addNames gives a part the further names of its record.
func (t *tableReader) addNames(part *schema.Part, r *record) {
	for _, c := range t.names {
		printed := t.cell(r.top, c)
		name := t.bare(printed.content())
		isKnown := name == part.Number || slices.ContainsFunc(part.Names, func(n schema.Name) bool { return n.Name == name })
		isOwn := c.Variant == "" || c.Variant == part.Variant
		if isOwn && !isKnown && name != "" && !printed.isNone() && printed.fault() == "" {
			part.Names = append(part.Names, schema.Name{Name: name, Source: printed.at})
		}
	}
}

// numberKey finds a part that is listed again, if need be with other spacing or look-alike letters.
func (t *tableReader) numberKey(vendor, number string) ownerKey {
	if t.Manifest.Tidy {
		number = table.Fold(number)
	}
	return ownerKey{vendor, number}
}

// wordsPattern matches a text with no digit, or with a whole word.
var wordsPattern = regexp.MustCompile(`^\D*$|\p{Ll}{4}`)

// doubtOddNumbers points out the few parts of a tidied table whose numbers are rather words, as a footer's is.
func (t *tableReader) doubtOddNumbers(listed []partRef) {
	const partsPerOdd = 5 // if there are more, the vendor names its parts so
	if !t.Manifest.Tidy {
		return
	}
	var odd []*schema.Part
	for _, ref := range listed {
		part := ref.part()
		isPlainly := strings.ContainsAny(part.Number, "0123456789") && !strings.ContainsFunc(part.Number, unicode.IsLower)
		if !isPlainly && part.Printed == "" && part.Values.Get(schema.PartNumber) == nil && wordsPattern.MatchString(part.Number) {
			odd = append(odd, part)
		}
	}
	for i := 0; i < len(odd) && partsPerOdd*len(odd) <= len(listed); i++ {
		t.coverage.gaps = append(t.coverage.gaps, schema.Gap{
			Kind: schema.GapDoubt, Vendor: t.Vendor, Printed: odd[i].Number, Source: odd[i].Source,
			Message: "catalogc doubts that this is a part number, as the others of its column look different (if it is none, " + SkipRowsAdvice + ")",
		})
	}
}

// SkipRowsAdvice is how a manifest settles a doubt about a row.
const SkipRowsAdvice = "name it in a manifest's skip_rows"
