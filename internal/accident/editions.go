package accident

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/catalogc/catalogc/schema"
)

// editions are two catalogs, lined up row by row.
type editions struct {
	before, after *schema.Catalog
	// rows are those of the old edition, in its order. A new row has no past to be judged by.
	rows    []*row
	rowsOf  map[owner][]*row
	tables  []*table
	blocked map[schema.Source]*schema.Finding // the open errors and warnings of the old edition

	explained map[cellID]bool
	printers  map[printing][]*table // made when first needed
}

// An owner is a series or a reference table.
type owner struct{ vendor, id string }

// A row is a part, or a row of a reference table, in both editions.
type row struct {
	name     string
	old, now side
	isKept   bool // whether the new edition has it
}

// A side is a row in one edition.
type side struct {
	owner
	size   float64
	values schema.Values
	// A reference's row has no series and no part.
	series *schema.Series
	part   *schema.Part
}

func (s *side) variant() string {
	if s.part == nil {
		return ""
	}
	return s.part.Variant
}

// A table is the rows that the old edition printed one below the other: as a rule, one variant of a series.
type table struct {
	owner
	variant string
	rows    []*row
	bySize  map[float64]*row
}

func (t *table) String() string {
	if t.variant != "" {
		return t.id + " (" + t.variant + ")"
	}
	return t.id
}

func lineUp(before, after *schema.Catalog) *editions {
	e := &editions{
		before: before, after: after,
		rowsOf: map[owner][]*row{}, blocked: map[schema.Source]*schema.Finding{}, explained: map[cellID]bool{},
	}
	e.pairRows()
	e.formTables()
	for i, f := range before.Findings {
		if f.Blocks() {
			e.blocked[f.Source] = &before.Findings[i]
		}
	}
	return e
}

// eachRow visits the parts and the rows of references, each with its number or key.
func eachRow(c *schema.Catalog, visit func(name string, s side)) {
	for i := range c.Series {
		series := &c.Series[i]
		for j := range series.Parts {
			p := &series.Parts[j]
			visit(p.Number, side{owner{series.Vendor, series.ID}, p.Size, withDeviations(p.Values), series, p})
		}
	}
	for _, reference := range c.References {
		for _, r := range reference.Rows {
			visit(r.Key, side{owner: owner{reference.Vendor, reference.ID}, size: r.Size, values: withDeviations(r.Values)})
		}
	}
}

// pairRows finds each old row in its own series or table, or else, if it is a part, anywhere in its
// vendor's. A name may repeat, so rows that are wholly alike are paired first, and the rest in order.
func (e *editions) pairRows() {
	eachRow(e.before, func(name string, s side) {
		r := &row{name: name, old: s}
		e.rows = append(e.rows, r)
		e.rowsOf[s.owner] = append(e.rowsOf[s.owner], r)
	})
	type key struct{ vendor, name string }
	waiting := map[key][]side{}
	eachRow(e.after, func(name string, s side) {
		waiting[key{s.vendor, name}] = append(waiting[key{s.vendor, name}], s)
	})
	for _, fits := range []func(old, now *side) bool{
		func(old, now *side) bool {
			return old.owner == now.owner && slices.EqualFunc(old.values, now.values, isSame)
		},
		func(old, now *side) bool { return old.owner == now.owner && old.size == now.size },
		func(old, now *side) bool { return old.owner == now.owner },
		func(old, now *side) bool { return old.part != nil && now.part != nil },
	} {
		for _, r := range e.rows {
			if r.isKept {
				continue
			}
			k := key{r.old.vendor, r.name}
			if i := slices.IndexFunc(waiting[k], func(now side) bool { return fits(&r.old, &now) }); i >= 0 {
				r.now = waiting[k][i]
				r.isKept = true
				waiting[k] = slices.Delete(waiting[k], i, i+1)
			}
		}
	}
}

// shortestSeries is the number of parts that a series needs to show a shape by itself.
const shortestSeries = 3

// formTables also makes a table of each file's short series, as a list may have a series on each row.
func (e *editions) formTables() {
	type key struct {
		owner
		variant string
	}
	var tables groups[key, *row]
	for _, r := range e.rows {
		tables.add(key{r.old.owner, r.old.variant()}, r)
		if r.old.part != nil && len(r.old.series.Parts) < shortestSeries {
			tables.add(key{owner{r.old.vendor, r.old.part.Source.File}, r.old.variant()}, r)
		}
	}
	for k, rows := range tables.all {
		t := &table{owner: k.owner, variant: k.variant, rows: rows, bySize: map[float64]*row{}}
		for _, r := range slices.Backward(rows) {
			t.bySize[r.old.size] = r
		}
		e.tables = append(e.tables, t)
	}
	// Variants share cells, and the one with the most sizes shows best what became of them.
	slices.SortStableFunc(e.tables, func(a, b *table) int { return cmp.Compare(len(b.rows), len(a.rows)) })
}

// The ends of the fields under which deviations are compared.
const (
	upperDeviation = ", upper deviation"
	lowerDeviation = ", lower deviation"
)

// withDeviations adds the deviations of toleranced figures as values of their own, as they can slip on their own.
func withDeviations(values schema.Values) schema.Values {
	all := slices.Clip(values)
	add := func(of *schema.Value, suffix schema.Field, deviation *float64) {
		if deviation == nil {
			return
		}
		all = append(all, &schema.Value{
			Field: of.Field + suffix, Number: deviation, Unit: of.Unit, Source: of.Source,
			Printed: strconv.FormatFloat(*deviation, 'f', -1, 64), Corrected: of.Corrected,
		})
	}
	for _, v := range values {
		if v.Tolerance != nil {
			add(v, upperDeviation, v.Tolerance.Upper)
			add(v, lowerDeviation, v.Tolerance.Lower)
		}
	}
	return all
}
