package mapping

import (
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

func (t *tableReader) splitRecords() {
	t.records = make([]record, 0, len(t.Body))
	for _, printed := range t.Body {
		row, keep := t.applySkips(t.joinOverflow(printed))
		last := len(t.records) - 1
		switch {
		case !keep, t.spec.Labels && !t.hasTypesForAll() && t.takeLabel(row):
		case last >= 0 && t.continues(row):
			t.stack(&t.records[last], row)
		case t.isBlank(row):
			t.coverage.mapRow(t.binding, row)
		case last >= 0 && t.isTwin(row, &t.records[last]):
			t.records[last].twinned = true
			t.coverage.mapRow(t.binding, row)
		case last >= 0 && t.isSubRow(row, &t.records[last]):
			t.records[last].subRows = append(t.records[last].subRows, row)
			t.coverage.mapRow(t.binding, row)
		default:
			t.records = append(t.records, record{top: t.withUnprinted(t.fillDown(row)), section: t.lastSection()})
		}
	}
}

func (t *tableReader) joinOverflow(row []grid.Cell) []grid.Cell {
	for _, c := range t.columns {
		if c.Overflow && row[c.index].Text != "" {
			row = slices.Clone(row)
			row[c.index-1].Text += row[c.index].Text
		}
	}
	return row
}

// applySkips returns a row without its skipped cells, or false if all of it is skipped.
func (t *tableReader) applySkips(row []grid.Cell) ([]grid.Cell, bool) {
	for i := range t.spec.SkipRows {
		if skip := &t.spec.SkipRows[i]; matchesRow(skip, row) {
			t.coverage.skipRow(t.binding, row, skip)
			return nil, false
		}
	}
	whole := row
	for i := range t.spec.SkipCells {
		skip := &t.spec.SkipCells[i]
		if !rowsHave(skip.Row, whole) {
			continue
		}
		for _, c := range t.columns {
			if printed := t.cell(row, c).Cell; c.isRead() && table.Fold(printed.Text) == table.Fold(skip.Text) {
				t.coverage.skipCell(t.binding, printed, skip)
				row = slices.Clone(row)
				row[c.index] = grid.Cell{Row: printed.Row, Column: printed.Column, Origin: printed.Origin}
			}
		}
	}
	return row, true
}

func matchesRow(skip *manifest.Skip, row []grid.Cell) bool {
	if skip.Whole {
		return slices.ContainsFunc(row, func(c grid.Cell) bool { return strings.EqualFold(c.Text, skip.Text) })
	}
	return rowsHave(skip.Text, row)
}

// fresh returns a mapped cell that is neither empty nor the rest of a cell merged from above.
func (t *tableReader) fresh(row []grid.Cell, c *column) (cell, bool) {
	found := t.cell(row, c)
	above := len(t.records) > 0 && table.SameCell(t.records[len(t.records)-1].top[c.index], found.Cell)
	return found, c.isRead() && !c.AllRows && !above && !found.isNone()
}

func (t *tableReader) isBlank(row []grid.Cell) bool {
	return !slices.ContainsFunc(t.columns, func(c *column) bool { return c.isRead() && !c.AllRows && !t.isNone(row, c) })
}

// continues reports whether a row only adds lower limits or tolerances to the record above.
func (t *tableReader) continues(row []grid.Cell) bool {
	for _, c := range t.columns {
		found, ok := t.fresh(row, c)
		if !ok || c.isPair() {
			continue
		}
		if c.meaning.Role != schema.RoleDimension {
			return false
		}
		if f, err := found.parse(); err != nil || !f.First.Signed {
			return false
		}
	}
	return true
}

// isTwin reports whether a row names no part, and only gives figures that the record above has too.
func (t *tableReader) isTwin(row []grid.Cell, above *record) bool {
	addsSomething := func(c *column) bool {
		_, isFresh := t.fresh(row, c)
		return isFresh && (c.Field == schema.PartNumber || t.isNone(above.top, c))
	}
	return t.spec.TwinRows && !above.twinned && !slices.ContainsFunc(t.columns, addsSomething)
}

func (t *tableReader) stack(r *record, row []grid.Cell) {
	below := make([]grid.Cell, len(row))
	filled := false
	for _, c := range t.columns {
		if _, ok := t.fresh(row, c); ok {
			below[c.index], filled = row[c.index], true
		}
	}
	switch {
	case filled && r.below != nil:
		t.coverage.loseRow(t.binding, row, cell{}, "it is a third row of limits")
		return
	case filled:
		r.below = below
	}
	t.coverage.mapRow(t.binding, row)
}

func (t *tableReader) fillDown(row []grid.Cell) []grid.Cell {
	for _, c := range t.columns {
		if text := t.cell(row, c).Text; len(t.records) > 0 && (c.FillDown && text == "" || figure.IsDitto(text)) {
			row = slices.Clone(row)
			row[c.index] = t.records[len(t.records)-1].top[c.index]
		}
	}
	return row
}
