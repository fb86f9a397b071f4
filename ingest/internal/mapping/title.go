package mapping

import (
	"slices"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// addTitleColumn gives the figure that only titles print a column, after the printed ones.
func (t *tableReader) addTitleColumn() error {
	if t.spec.FromTitle == "" {
		return nil
	}
	c, err := compileColumn(&manifest.Column{Header: "the title", Field: t.spec.FromTitle}, "", t.Manifest.Decimal)
	if err != nil || c.meaning.Unit != schema.Millimetre {
		return manifest.Errorf(t.spec.At, "from_title must be the field of a length, such as d")
	}
	c.index = len(t.Headers)
	own := *t.binding // the plan's binding serves every build
	own.columns = append(slices.Clip(own.columns), &c)
	t.binding, t.titled = &own, &c
	return nil
}

// withTitleFigure appends to a row the figure of its section's title, or else of the table's heading.
func (t *tableReader) withTitleFigure(row []grid.Cell) []grid.Cell {
	if t.titled == nil {
		return row
	}
	title := t.headingCell()
	if section := t.lastSection(); section != nil {
		if _, hasFigure := table.FigureOfTitle(section.title); hasFigure {
			title = section.cell
		}
	}
	title.Text, _ = table.FigureOfTitle(title.Text)
	title.Raised = ""
	return append(slices.Clip(row), title)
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
