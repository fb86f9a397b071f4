package pdf

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/content"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/font"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/object"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/table"
	structure "github.com/catalogc/catalogc/ingest/internal/table"
)

// minTurnedPhrases is the fewest phrases of another direction that are searched
// for a table of their own.
const minTurnedPhrases = 9

// A page is what was read from one page.
type page struct {
	number int
	tables []*structure.Placed
	prose  []string
	note   string
	err    error
}

// mendable reports whether rewriting the file might cure the page.
func (p *page) mendable() bool {
	return p.err != nil && !errors.Is(p.err, object.ErrLimit)
}

func (p *page) read(ctx context.Context, reader *content.Reader) error {
	painted, err := reader.Page(ctx, p.number-1)
	if err != nil {
		return err
	}
	sheet, err := layout.Analyse(painted)
	if err != nil {
		return err
	}
	// Each pass reads the text of one direction, the most common first.
	for pass, rest := 0, sheet.Phrases; len(rest) > 0; pass++ {
		sheet = sheet.Turned(layout.MainTurn(rest), rest)
		var tables []*table.Table
		if rest = sheet.Phrases; pass == 0 || len(rest) >= minTurnedPhrases {
			if tables, rest, err = table.Find(sheet); err != nil {
				return err
			}
		}
		level := slices.DeleteFunc(slices.Clone(rest), func(q *layout.Phrase) bool { return q.Turn != 0 })
		rest = slices.DeleteFunc(rest, func(q *layout.Phrase) bool { return q.Turn == 0 })
		p.add(sheet.Turn, tables, level)
	}
	p.note = cmp.Or(ocrNote(painted, len(p.tables) > 0), pictureNote(painted, len(p.tables) > 0))
	return nil
}

// add records the tables and the other text of one direction.
func (p *page) add(turn geom.Turn, tables []*table.Table, text []*layout.Phrase) {
	sortForReading(tables)
	for _, t := range tables {
		placed := &structure.Placed{Table: p.convert(t, turn), RowExtents: extents(t.Rows), ColumnExtents: extents(t.Columns)}
		for _, line := range layout.Lines(above(t, tables, text)) {
			placed.Headings = append(placed.Headings, line.Text())
			for _, q := range line.Phrases {
				if q.Bold || q.Size > 1.15*t.Size || t.Y.Lo-q.Y.Hi < 2*t.Size {
					placed.Titles = append(placed.Titles, q.Text)
				}
			}
		}
		p.tables = append(p.tables, placed)
	}
	for _, line := range layout.Lines(text) {
		p.prose = append(p.prose, line.Text())
	}
}

func extents(spans []geom.Span) []structure.Extent {
	converted := make([]structure.Extent, len(spans))
	for i, span := range spans {
		converted[i] = structure.Extent(span)
	}
	return converted
}

// sortForReading orders tables from the top, and those abreast from the left.
func sortForReading(tables []*table.Table) {
	slices.SortStableFunc(tables, func(a, b *table.Table) int { return cmp.Compare(a.Y.Lo, b.Y.Lo) })
	for len(tables) > 0 {
		n := 1
		for n < len(tables) && tables[n].Y.Lo < tables[0].Y.Mid() {
			n++
		}
		slices.SortStableFunc(tables[:n], func(a, b *table.Table) int { return cmp.Compare(a.X.Lo, b.X.Lo) })
		tables = tables[n:]
	}
}

// above returns the text between a table and the one over it, but for what
// stands over a table beside it.
func above(t *table.Table, tables []*table.Table, text []*layout.Phrase) []*layout.Phrase {
	return slices.DeleteFunc(slices.Clone(text), func(q *layout.Phrase) bool {
		return q.Y.Mid() > t.Y.Lo || slices.ContainsFunc(tables, func(other *table.Table) bool {
			if other.Y.Overlap(t.Y) > 0 {
				return q.X.Overlap(t.X) < 0 && q.X.Overlap(other.X) > 0
			}
			return other.Y.Lo < t.Y.Lo && q.Y.Mid() < other.Y.Hi && (other.X.Overlap(t.X) > 0 || other.X.Overlap(q.X) > 0)
		})
	})
}

// convert lays a table's cells out as a grid.
func (p *page) convert(t *table.Table, turn geom.Turn) grid.Table {
	cell := func(rows, columns table.Range) grid.Cell {
		box := (-turn).LevelBox(geom.Box{
			X: t.Columns[columns.First].Union(t.Columns[columns.Last]),
			Y: t.Rows[rows.First].Union(t.Rows[rows.Last]),
		})
		round := func(v float64) float64 { return math.Round(v*100) / 100 }
		return grid.Cell{Row: rows.First + 1, Column: columns.First + 1, Origin: &grid.Origin{
			Page: p.number, Table: len(p.tables) + 1,
			Left: round(box.X.Lo), Top: round(box.Y.Lo), Right: round(box.X.Hi), Bottom: round(box.Y.Hi),
		}}
	}
	rows := make([][]grid.Cell, len(t.Rows))
	for r := range rows {
		rows[r] = make([]grid.Cell, len(t.Columns))
	}
	for _, c := range t.Cells {
		filled := cell(c.Rows, c.Columns)
		if filled.Text, filled.Raised = c.Text(); strings.Contains(filled.Text, font.Unknown) {
			filled.Fault = "it has a character that its font does not identify"
		}
		for r := c.Rows.First; r <= c.Rows.Last; r++ {
			for column := c.Columns.First; column <= c.Columns.Last; column++ {
				rows[r][column], filled.Covered = filled, true
			}
		}
	}
	for r, row := range rows {
		for column := range row {
			if row[column].Origin == nil {
				row[column] = cell(table.Range{First: r, Last: r}, table.Range{First: column, Last: column})
			}
		}
	}
	return grid.Table{Page: p.number, Rows: rows}
}
