package accident

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// A cell is one field of a row in both editions. Either value may be nil.
type cell struct {
	row      *row
	old, now *schema.Value
}

func (r *row) cell(field schema.Field) cell {
	if r == nil {
		return cell{}
	}
	return cell{r, r.old.values.Get(field), r.now.values.Get(field)}
}

// A cellID is the same for all the parts and fields that a printed cell feeds.
type cellID struct{ old, now schema.Source }

func (c cell) id() (id cellID) {
	if c.old != nil {
		id.old = c.old.Source
	}
	if c.now != nil {
		id.now = c.now.Source
	}
	return id
}

func (c cell) isChanged() bool { return c.row != nil && c.row.isKept && !isSame(c.old, c.now) }

func (c cell) isOverwritten() bool { return c.old != nil && c.now != nil }

func (c cell) hasFigures() bool { return isFigure(c.old) && isFigure(c.now) }

// ratio is the new figure over the old one. It is no finite number unless both are figures other than 0.
func (c cell) ratio() float64 {
	if !c.hasFigures() || *c.now.Number == 0 {
		return math.NaN()
	}
	return *c.now.Number / *c.old.Number
}

func (c cell) String() string {
	return fmt.Sprintf("%s from %s to %s", c.row.name, spell(c.old), spell(c.now))
}

// isAnsweredFor reports whether a change has its reason elsewhere: in an
// erratum, or in what the old edition itself held to be the right figure.
func (e *editions) isAnsweredFor(c cell) bool {
	if !c.isOverwritten() {
		return false
	}
	if c.old.Corrected != c.now.Corrected && (c.now.Corrected != "" || c.old.Printed == c.now.Printed) {
		return true // weakenedErrata judges a correction that was changed or withdrawn
	}
	if f := e.blocked[c.old.Source]; f != nil && f.Suggested == c.now.Text() {
		return true
	}
	return c.old.Alternative != nil && isFigure(c.now) && isNear(*c.old.Alternative, *c.now.Number)
}

// isRestated reports whether a rating was converted to the other basis, and differs only by its rounding.
func (c cell) isRestated() bool {
	const rounding = 0.02
	return c.hasFigures() && c.now.Status == schema.Derived && distance(c.ratio()) < rounding
}

// isOpen reports whether a cell has a change that nothing explains yet.
func (e *editions) isOpen(c cell) bool {
	return c.isChanged() && !c.isRestated() && !e.explained[c.id()] && !e.isAnsweredFor(c)
}

// A column is one field of a table.
type column struct {
	table *table
	field schema.Field
	// cells holds each printed cell once, however many rows it feeds.
	cells []cell
	// open are those whose change nothing explains yet.
	open []cell
}

// changedColumns returns the columns of a table in which anything changed.
func (t *table) changedColumns() []*column {
	var fields []schema.Field
	for _, r := range t.rows {
		for _, field := range r.fields() {
			if r.cell(field).isChanged() && !slices.Contains(fields, field) {
				fields = append(fields, field)
			}
		}
	}
	columns := make([]*column, len(fields))
	for i, field := range fields {
		columns[i] = &column{table: t, field: field}
		seen := map[cellID]bool{}
		for _, r := range t.rows {
			if c := r.cell(field); c.old == nil || !seen[c.id()] {
				seen[c.id()] = true
				columns[i].cells = append(columns[i].cells, c)
			}
		}
	}
	return columns
}

// fields lists what either edition prints for a row. A rating counts on the basis that the old one printed.
func (r *row) fields() []schema.Field {
	var fields []schema.Field
	for _, v := range r.old.values {
		if v.Status != schema.Derived {
			fields = append(fields, v.Field)
		}
	}
	for _, v := range r.now.values {
		if v.Status != schema.Derived && r.old.values.Get(v.Field) == nil {
			fields = append(fields, v.Field)
		}
	}
	return fields
}

func (c *column) String() string { return titleOf(c.field) + " of " + c.table.String() }

func titleOf(field schema.Field) string {
	for _, suffix := range []string{upperDeviation, lowerDeviation} {
		if of, found := strings.CutSuffix(string(field), suffix); found {
			return titleOf(schema.Field(of)) + suffix
		}
	}
	if meaning, err := field.Meaning(); err == nil {
		return meaning.String()
	}
	return string(field)
}

func meaningOf(field schema.Field) schema.Meaning {
	meaning, _ := field.Meaning() // an unknown field has no role
	return meaning
}

func filter[T any](things []T, keep func(T) bool) []T {
	var kept []T
	for _, thing := range things {
		if keep(thing) {
			kept = append(kept, thing)
		}
	}
	return kept
}

func isFigure(v *schema.Value) bool { return v != nil && v.Number != nil }

// noise is the relative error that converting a unit may leave in a figure.
const noise = 1e-9

func isNear(a, b float64) bool { return math.Abs(a-b) <= noise*max(math.Abs(a), math.Abs(b)) }

// isSame reports whether two values say the same.
func isSame(a, b *schema.Value) bool {
	switch {
	case a == nil || b == nil:
		return a == b
	case isFigure(a) != isFigure(b):
		return false
	case isFigure(a):
		return isNear(*a.Number, *b.Number)
	}
	return a.Text() == b.Text()
}

// isCopy reports whether a value may be another one moved, even to a column with another unit.
func isCopy(copied, original *schema.Value) bool {
	if copied == nil || original == nil {
		return copied == original
	}
	if isFigure(copied) && isFigure(original) && isNear(numeral(copied), numeral(original)) {
		return true
	}
	return isSame(copied, original) || copied.Text() == original.Text() || copied.Printed == original.Printed
}

// printedDigits is more than any catalog prints, and too few for binary noise.
const printedDigits = 10

// numeral is a figure in the unit that it is printed in.
func numeral(v *schema.Value) float64 {
	return figure.Round(*v.Number/figure.PrintedFactor(v), printedDigits)
}

func spell(v *schema.Value) string {
	const digits = 6
	switch {
	case v == nil:
		return "nothing"
	case v.Number == nil:
		return strconv.Quote(v.Text())
	}
	return strings.TrimSpace(strconv.FormatFloat(figure.Round(*v.Number, digits), 'f', -1, 64) + " " + string(v.Unit))
}

// witness presents a cell as it is now or, if it is gone, as it was.
func (c cell) witness() schema.Witness {
	v := cmp.Or(c.now, c.old)
	w := schema.Witness{
		Vendor: c.row.old.vendor, Series: c.row.old.id, Size: c.row.old.size,
		Parts: []string{}, Printed: v.Text(), Source: v.Source,
	}
	if _, err := v.Field.Meaning(); err == nil {
		w.Field = v.Field
	}
	if c.row.old.part != nil {
		w.Parts = []string{c.row.name}
	}
	return w
}
