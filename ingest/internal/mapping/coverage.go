package mapping

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// coverage notes the fate of every row during a build. Several manifest entries
// may read one table, so a row is lost only if none of them takes it.
type coverage struct {
	rows      map[rowKey]*schema.Gap // nil for a mapped row
	gaps      []schema.Gap
	usedSkips map[*manifest.Skip]bool
}

type rowKey struct {
	table             *grid.Table
	page, row, column int32
}

func newCoverage(p *Plan) *coverage {
	rows := 0
	for _, b := range p.bindings {
		rows += len(b.Body)
	}
	return &coverage{rows: make(map[rowKey]*schema.Gap, rows), usedSkips: map[*manifest.Skip]bool{}}
}

// keyOf identifies a row by its lowest and rightmost cell, which no merge shares with another row.
func keyOf(b *binding, row []grid.Cell) rowKey {
	key := rowKey{table: b.table}
	hasOwn := slices.ContainsFunc(row, func(cell grid.Cell) bool { return !cell.Covered })
	for _, cell := range row {
		if cell.Covered && hasOwn { // it may be numbered on another page
			continue
		}
		key.row, key.column = max(key.row, int32(cell.Row)), max(key.column, int32(cell.Column))
		if cell.Origin != nil {
			key.page = max(key.page, int32(cell.Origin.Page))
		}
	}
	return key
}

func gapAt(b *binding, kind schema.GapKind, cell grid.Cell, message string) schema.Gap {
	return schema.Gap{Kind: kind, Vendor: b.Vendor, Printed: cell.Text, Message: message, Source: b.source(cell)}
}

func firstFilled(cells []grid.Cell) grid.Cell {
	return cells[max(slices.IndexFunc(cells, func(c grid.Cell) bool { return c.Text != "" && !c.Covered }), 0)]
}

func (c *coverage) mapRow(b *binding, row []grid.Cell) { c.rows[keyOf(b, row)] = nil }

func (c *coverage) skipRow(b *binding, row []grid.Cell, skip *manifest.Skip) {
	c.usedSkips[skip] = true
	if gap, seen := c.rows[keyOf(b, row)]; !seen || gap != nil {
		c.rows[keyOf(b, row)] = new(gapAt(b, schema.GapSkipped, firstFilled(row), "row: "+skip.Reason))
	}
}

// noteRow tells of a row that holds no part, without failing the gate.
func (c *coverage) noteRow(b *binding, row []grid.Cell, message string) {
	if _, seen := c.rows[keyOf(b, row)]; !seen {
		gap := gapAt(b, schema.GapUnread, firstFilled(row), message)
		gap.Routine = !table.IsCode(gap.Printed)
		c.rows[keyOf(b, row)] = &gap
	}
}

// loseRow notes a row that cannot be placed. The culprit may be empty.
func (c *coverage) loseRow(b *binding, row []grid.Cell, culprit cell, why string) {
	if culprit.Text == "" {
		culprit.Cell = firstFilled(row)
	}
	if _, seen := c.rows[keyOf(b, row)]; !seen {
		c.rows[keyOf(b, row)] = new(gapAt(b, schema.GapUnaccounted, culprit.Cell, "the row is neither mapped nor skipped: "+why))
	}
}

func (c *coverage) skipCell(b *binding, cell grid.Cell, skip *manifest.Skip) {
	c.usedSkips[skip] = true
	c.gaps = append(c.gaps, gapAt(b, schema.GapSkipped, cell, "cell: "+skip.Reason))
}

// merge adds values to those of a part or row. A figure stated again must agree with the first.
func (c *coverage) merge(vendor string, have *schema.Values, more schema.Values) {
	for _, v := range more {
		first := have.Get(v.Field)
		switch {
		case first == nil:
			*have = append(*have, v)
		case !sameFigure(first, v):
			c.gaps = append(c.gaps, schema.Gap{
				Kind: schema.GapConflict, Vendor: vendor, Printed: v.Printed, Source: v.Source,
				Message: fmt.Sprintf("%s is %s here, but %s at %s", v.Field, quote(v.Text()), quote(first.Text()), first.Source),
			})
		}
	}
}

func sameFigure(a, b *schema.Value) bool {
	if a.Number != nil && b.Number != nil {
		return *a.Number == *b.Number
	}
	return a.Text() == b.Text()
}

// account sums up a finished build.
func (c *coverage) account(p *Plan) schema.Coverage {
	var total schema.Coverage
	c.gaps = append(c.gaps, p.questions...)
	for _, gap := range c.rows {
		c.count(&total.Rows, gap)
	}
	bindings, reported := map[*grid.Table][]*binding{}, map[*manifest.Table]bool{}
	for _, b := range p.bindings {
		bindings[b.table] = append(bindings[b.table], b)
		if !reported[b.spec] {
			reported[b.spec] = true
			c.reportUnused(b.Vendor, b.spec.SkipRows)
			c.reportUnused(b.Vendor, b.spec.SkipCells)
		}
	}
	c.accountDoubts(p)
	seen := map[*File]bool{nil: true}
	for _, in := range p.inputs {
		c.accountLines(&total.Tables, in)
		if !seen[in.File] {
			seen[in.File] = true
			c.accountFile(&total, in, bindings, p.skips)
		}
	}
	slices.SortFunc(c.gaps, func(a, b schema.Gap) int {
		return cmp.Or(a.Source.Compare(b.Source), cmp.Compare(a.Message, b.Message))
	})
	total.Gaps = slices.Compact(c.gaps)
	return total
}

func (c *coverage) count(tally *schema.Tally, gap *schema.Gap) {
	switch {
	case gap == nil:
		tally.Mapped++
		return
	case gap.Kind == schema.GapSkipped, gap.Kind == schema.GapUnread:
		tally.Skipped++
	default:
		tally.Unaccounted++
	}
	c.gaps = append(c.gaps, *gap)
}

func (c *coverage) reportUnused(vendor string, skips []manifest.Skip) {
	for i, skip := range skips {
		if !c.usedSkips[&skips[i]] {
			c.gaps = append(c.gaps, schema.Gap{
				Kind: schema.GapUnaccounted, Vendor: vendor, Printed: skip.Text, Source: skip.At,
				Message: fmt.Sprintf("the skip of %s matches nothing; remove it", quote(skip.Text)),
			})
		}
	}
}

// accountLines counts the tables that a source holds only as lines of prose.
func (c *coverage) accountLines(tables *schema.Tally, in Input) {
	for i := range in.Manifest.SkipLines {
		skip := &in.Manifest.SkipLines[i]
		holds := table.Containing(skip.Text)
		for j := 0; in.File != nil && j < len(in.File.Prose); j++ {
			if line := in.File.Prose[j]; holds(line.Text) {
				c.usedSkips[skip] = true
				c.count(tables, &schema.Gap{Kind: schema.GapSkipped, Vendor: in.Vendor, Message: "table: " + skip.Reason, Source: in.File.place(line)})
			}
		}
	}
	c.reportUnused(in.Vendor, in.Manifest.SkipLines)
}

func (f *File) place(line grid.Line) schema.Source {
	return schema.Source{File: f.Name, Page: line.Page, Sheet: line.Sheet, Row: line.Row}
}

func (c *coverage) accountFile(total *schema.Coverage, in Input, bindings map[*grid.Table][]*binding, skips map[*grid.Table]string) {
	for _, note := range in.File.Notes {
		c.gaps = append(c.gaps, schema.Gap{Kind: schema.GapUnread, Vendor: in.Vendor, Message: note.Text, Source: in.File.place(note)})
	}
	for i := range in.File.Tables {
		table := &in.File.Tables[i]
		unbound, corner := &binding{Input: in, table: table}, firstFilled(table.Rows[0])
		switch reason, skipped := skips[table]; {
		case len(bindings[table]) > 0:
			c.count(&total.Tables, nil)
			for index := range bindings[table][0].Headers {
				if !bindings[table][0].IsVoid(index) {
					c.count(&total.Columns, columnGap(bindings[table], index))
				}
			}
		case skipped:
			c.count(&total.Tables, new(gapAt(unbound, schema.GapSkipped, corner, "table: "+reason)))
		default:
			c.count(&total.Tables, new(gapAt(unbound, schema.GapUnaccounted, corner, "the table is neither mapped nor skipped")))
		}
	}
}

// columnGap returns nil for a column that any of a table's bindings maps.
func columnGap(bindings []*binding, index int) *schema.Gap {
	skip := ""
	for _, b := range bindings {
		for _, c := range b.columns {
			if c.index == index && (c.Skip == "" || c.EndsNumber) {
				return nil
			} else if c.index == index {
				skip = c.Skip
			}
		}
	}
	first := bindings[0]
	name, cell := "column "+quote(first.Headers[index].String()), first.columnCell(index)
	if skip != "" {
		return new(gapAt(first, schema.GapSkipped, cell, name+": "+skip))
	}
	return new(gapAt(first, schema.GapUnaccounted, cell, "the "+name+" is neither mapped nor skipped"))
}

// columnCell is the cell at which a column is reported: its lowest header cell, or else its first filled one.
func (b *binding) columnCell(index int) grid.Cell {
	cells := slices.Clone(b.Headers[index].Cells)
	slices.Reverse(cells)
	for i := range cells {
		cells[i].Covered = false // a header merged downwards is still the column's own
	}
	for _, row := range b.Body[:min(len(b.Body), 100)] {
		cells = append(cells, row[index])
	}
	return firstFilled(append(cells, b.table.Rows[0][0]))
}
