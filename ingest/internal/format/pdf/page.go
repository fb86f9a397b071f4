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

const (
	// minTurnedPhrases is the fewest phrases of another direction that are searched
	// for a table of their own.
	minTurnedPhrases = 9
	// A title is bold, or titleSize times as large as the table's text, or within titleReach ems of it.
	titleSize  = 1.15
	titleReach = 2
)

// A page is what was read from one page.
type page struct {
	number int
	// draft is set until the page is finished.
	draft  *draft
	tables []*structure.Placed
	prose  []string
	notes  []string
	err    error
}

// A draft is a page on which the pages next to it may still show more of a table.
type draft struct {
	// views hold the text of each direction, the most common first.
	views   []*table.Page
	painted *content.Page
	unseen  []string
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
	p.draft = &draft{painted: painted, unseen: sheet.Unseen}
	for rest := sheet.Phrases; len(rest) > 0; {
		sheet = sheet.Turned(layout.MainTurn(rest), rest)
		view := &table.Page{Sheet: sheet, Rest: slices.Clone(sheet.Phrases)}
		if len(p.draft.views) == 0 || len(rest) >= minTurnedPhrases {
			if view, err = table.Find(sheet); err != nil {
				return err
			}
		}
		rest = slices.DeleteFunc(slices.Clone(view.Rest), func(q *layout.Phrase) bool { return q.Turn == 0 })
		view.Rest = slices.DeleteFunc(view.Rest, func(q *layout.Phrase) bool { return q.Turn != 0 })
		p.draft.views = append(p.draft.views, view)
	}
	return nil
}

// hasText reports whether the page is a draft with any text on it.
func (p *page) hasText() bool { return p.err == nil && p.draft != nil && len(p.draft.views) > 0 }

// resume reads the top of the page as more of the last table of the page before, if it is.
func (p *page) resume(before *page) {
	if before.number == p.number-1 && before.hasText() && p.hasText() {
		p.err = object.Guard(func() error {
			table.Resume(before.draft.views[0], p.draft.views[0])
			return nil
		})
	}
}

// finish turns the draft into tables, prose and notes.
func (p *page) finish() {
	d := p.draft
	if p.draft = nil; d == nil || p.err != nil {
		return
	}
	for _, view := range d.views {
		p.add(view)
	}
	hasTables := len(p.tables) > 0
	p.note(cmp.Or(ocrNote(d.painted, hasTables), pictureNote(d.painted, hasTables)))
	p.note(unseenNote(d.unseen))
	p.annotate(d.painted.Annotations)
}

func (p *page) note(text string) {
	if text != "" {
		p.notes = append(p.notes, text)
	}
}

// add records the tables and the other text of one direction.
func (p *page) add(view *table.Page) {
	sortForReading(view.Tables)
	text := p.withoutStruck(view.Rest)
	for _, t := range view.Tables {
		placed := &structure.Placed{
			Table: p.convert(t, view.Turn), RowExtents: extents(t.Rows), ColumnExtents: extents(t.Columns),
			Roofed: t.Roofed, Resumed: t.Resumed,
		}
		for _, line := range layout.Lines(above(t, view.Tables, text)) {
			placed.Headings = append(placed.Headings, line.Text())
			for _, q := range line.Phrases {
				if q.Bold || q.Size > titleSize*t.Size || t.Y.Lo-q.Y.Hi < titleReach*t.Size {
					placed.Titles = append(placed.Titles, q.Text)
				}
			}
		}
		if p.withdraw(t, placed); len(placed.Rows) > 0 {
			p.tables = append(p.tables, placed)
		}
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
