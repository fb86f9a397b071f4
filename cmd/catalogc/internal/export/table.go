// Package export writes the parts of a catalog as tables, which inference reads back.
package export

import (
	"cmp"
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/schema"
)

// A cell holds a number, a text or nothing.
type cell struct {
	number *float64
	text   string
	status schema.Status
}

// A column is a field. Derived figures have their own, so that none passes for a printed one.
type column struct {
	field   schema.Field
	derived bool
}

type table struct {
	series  []schema.Series
	headers []string
	place   map[column]int
}

var (
	leading  = []string{"vendor", "series", "part_number", "size", "variant", "kind"}
	trailing = []string{"corrected", "disputed", "source"}
)

// frozenColumns stay in view, as they name the part.
const frozenColumns = 3

func newTable(all []schema.Series) *table {
	units := map[column]schema.Unit{}
	for _, series := range all {
		for _, part := range series.Parts {
			for _, v := range part.Values {
				if v.Field != schema.PartNumber {
					units[column{v.Field, v.Status == schema.Derived}] = v.Unit
				}
			}
		}
	}
	t := &table{series: all, headers: slices.Clone(leading), place: map[column]int{}}
	for _, c := range slices.SortedFunc(maps.Keys(units), compareColumns) {
		header := string(c.field)
		if c.derived {
			header = "derived " + header
		}
		if units[c] != "" {
			header += " (" + string(units[c]) + ")"
		}
		t.place[c], t.headers = len(t.headers), append(t.headers, header)
	}
	t.headers = append(t.headers, trailing...)
	return t
}

// compareColumns puts the figures that a part is chosen by first.
func compareColumns(a, b column) int {
	rank := func(c column) int {
		first := []schema.Field{schema.ShaftDiameter, schema.OuterDiameter, schema.Length, schema.C, schema.C0, schema.Weight}
		meaning, _ := c.field.Meaning() // a field of a newer version goes last
		rank := slices.Index(first, meaning.Name)
		if rank < 0 || meaning.Label != "" {
			rank = len(first)
		}
		if rank *= 2; c.derived {
			rank++
		}
		return rank
	}
	return cmp.Or(cmp.Compare(rank(a), rank(b)), cmp.Compare(a.field, b.field))
}

// rows yields each part's row, which is valid until the next.
func (t *table) rows() iter.Seq[[]cell] {
	return func(yield func([]cell) bool) {
		row := make([]cell, len(t.headers))
		for _, series := range t.series {
			for _, part := range series.Parts {
				clear(row)
				if t.fill(row, &series, &part); !yield(row) {
					return
				}
			}
		}
	}
}

func (t *table) fill(row []cell, series *schema.Series, part *schema.Part) {
	marked := map[schema.Status][]string{}
	if part.Printed != "" {
		marked[schema.Corrected] = []string{string(schema.PartNumber)}
	}
	copy(row, leadingCells(series, part))
	for _, v := range part.Values {
		place, ok := t.place[column{v.Field, v.Status == schema.Derived}]
		if !ok {
			continue
		}
		row[place] = cellOf(v)
		if v.Status == schema.Corrected || v.Status == schema.Disputed {
			marked[v.Status] = append(marked[v.Status], string(v.Field))
		}
	}
	copy(row[len(row)-len(trailing):], []cell{
		{text: strings.Join(marked[schema.Corrected], ", ")}, {text: strings.Join(marked[schema.Disputed], ", ")}, {text: part.Source.String()},
	})
}

func leadingCells(series *schema.Series, part *schema.Part) []cell {
	number := cell{text: part.Number}
	if part.Printed != "" {
		number.status = schema.Corrected
	}
	var size cell
	if part.Size != 0 {
		size.number = &part.Size
	}
	return []cell{{text: series.Vendor}, {text: series.Number}, number, size, {text: part.Variant}, {text: traitsOf(series)}}
}

// cellOf shows a value, which may be nil.
func cellOf(v *schema.Value) cell {
	switch {
	case v == nil:
		return cell{}
	case v.Fault != "":
		return cell{text: "unreadable: " + v.Text(), status: v.Status}
	case v.Number == nil:
		return cell{text: v.Text(), status: v.Status}
	}
	return cell{number: v.Number, status: v.Status}
}

func traitsOf(series *schema.Series) string {
	words := []string{string(series.Kind)}
	for _, form := range series.Form {
		words = append(words, string(form))
	}
	if series.Rollers {
		words = append(words, "rollers")
	}
	return strings.Join(words, " ")
}
