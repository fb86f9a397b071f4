package mapping

import (
	"slices"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// addUnprintedColumns gives a column, after the printed ones, to each length that only a title or a header prints.
func (t *tableReader) addUnprintedColumns() error {
	for _, c := range t.columns {
		if c.FromHeader == "" {
			continue
		}
		header := t.columnCell(c.index)
		if c.Field != schema.PartNumber || c.Variant == "" || !t.addColumn(c.FromHeader, c.Variant, func() grid.Cell { return header }) {
			return manifest.Errorf(c.At, "from_header must be the field of a length, on a column of part numbers that has a variant")
		}
	}
	if t.spec.FromTitle != "" && !t.addColumn(t.spec.FromTitle, "", t.titleFigure) {
		return manifest.Errorf(t.spec.At, "from_title must be the field of a length, such as d")
	}
	return nil
}

// addColumn appends a column whose cell in each row is what cellOf then returns. It reports whether the field is a length.
func (t *tableReader) addColumn(field schema.Field, variant string, cellOf func() grid.Cell) bool {
	c, err := compileColumn(&manifest.Column{Header: "the title", Field: field, Variant: variant}, "", t.Manifest.Decimal)
	if err != nil || c.meaning.Unit != schema.Millimetre {
		return false
	}
	c.index = len(t.Headers) + len(t.unprinted)
	own := *t.binding // the plan's binding serves every build
	own.columns = append(slices.Clip(own.columns), &c)
	t.binding, t.unprinted = &own, append(t.unprinted, cellOf)
	return true
}

// withUnprinted appends to a row its cells of the unprinted columns.
func (t *tableReader) withUnprinted(row []grid.Cell) []grid.Cell {
	row = slices.Clip(row)
	for _, cellOf := range t.unprinted {
		row = append(row, cellOf())
	}
	return row
}

// titleFigure returns the figure of the last section's title, or else of the table's heading.
func (t *tableReader) titleFigure() grid.Cell {
	title := t.headingCell()
	if section := t.lastSection(); section != nil {
		if _, hasFigure := table.FigureOfTitle(section.title); hasFigure {
			title = section.cell
		}
	}
	title.Text, _ = table.FigureOfTitle(title.Text)
	title.Raised = ""
	return title
}

// headingCell presents the table's nearest heading as a cell: of its line, or in a PDF of the table as a whole.
func (t *tableReader) headingCell() grid.Cell {
	if t.heading != nil {
		return *t.heading
	}
	first := t.table.Rows[0][0]
	t.heading = &grid.Cell{Origin: first.Origin}
	if n := len(t.table.Headings); n > 0 {
		t.heading.Text = t.table.Headings[n-1]
	}
	for _, line := range t.File.Prose {
		if line.Text == t.heading.Text && line.Sheet == t.table.Sheet && line.Row < first.Row {
			t.heading.Row = line.Row
		}
	}
	return *t.heading
}
