// Package export writes the parts of a catalog as one table, which inference reads back.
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
	catalog *schema.Catalog
	headers []string
	place   map[column]int
}

var (
	leading  = []string{"vendor", "series", "part_number", "size", "variant", "kind"}
	trailing = []string{"corrected", "disputed", "source"}
)

// frozenColumns stay in view, as they name the part.
const frozenColumns = 3

func newTable(catalog *schema.Catalog) *table {
	units := map[column]schema.Unit{}
	for _, series := range catalog.Series {
		for _, part := range series.Parts {
			for _, v := range part.Values {
				if v.Field != schema.PartNumber {
					units[column{v.Field, v.Status == schema.Derived}] = v.Unit
				}
			}
		}
	}
	t := &table{catalog: catalog, headers: slices.Clone(leading), place: map[column]int{}}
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
		for _, series := range t.catalog.Series {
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
	number, size := cell{text: part.Number}, cell{}
	if part.Printed != "" {
		number.status, marked[schema.Corrected] = schema.Corrected, []string{string(schema.PartNumber)}
	}
	if part.Size != 0 {
		size.number = &part.Size
	}
	copy(row, []cell{{text: series.Vendor}, {text: series.Number}, number, size, {text: part.Variant}, {text: traitsOf(series)}})
	for _, v := range part.Values {
		place, ok := t.place[column{v.Field, v.Status == schema.Derived}]
		if !ok {
			continue
		}
		row[place] = cell{number: v.Number, status: v.Status}
		if v.Fault != "" {
			row[place].text = "unreadable: " + v.Text()
		} else if v.Number == nil {
			row[place].text = v.Text()
		}
		if v.Status == schema.Corrected || v.Status == schema.Disputed {
			marked[v.Status] = append(marked[v.Status], string(v.Field))
		}
	}
	copy(row[len(row)-len(trailing):], []cell{
		{text: strings.Join(marked[schema.Corrected], ", ")}, {text: strings.Join(marked[schema.Disputed], ", ")}, {text: part.Source.String()},
	})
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
