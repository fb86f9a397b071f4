package pdf

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/table"
	structure "github.com/catalogc/catalogc/ingest/internal/table"
)

// withdrawnIn returns the texts that are struck out among some phrases.
func withdrawnIn(phrases []*layout.Phrase) (texts []string) {
	for _, p := range phrases {
		if text := p.Withdrawn(); text != "" {
			texts = append(texts, text)
		}
	}
	return texts
}

func (p *page) noteStruck(texts []string) {
	if len(texts) > 0 {
		p.note("text that is struck out is left out: " + excerpt(texts))
	}
}

// withoutStruck returns the phrases of prose that stand, and notes the rest.
func (p *page) withoutStruck(phrases []*layout.Phrase) []*layout.Phrase {
	p.noteStruck(withdrawnIn(phrases))
	return slices.DeleteFunc(phrases, func(q *layout.Phrase) bool { return q.Struck })
}

// withdraw takes the rows that are struck out from placed, the grid of t, and
// notes them and any other struck text. The other rows keep their numbers.
func (p *page) withdraw(t *table.Table, placed *structure.Placed) {
	if !slices.ContainsFunc(t.Cells, func(c *table.Cell) bool { return withdrawnIn(c.Phrases) != nil }) {
		return
	}
	byRow := make([][]*table.Cell, len(t.Rows))
	var loose []string
	for _, c := range t.Cells {
		if c.Rows.First == c.Rows.Last {
			byRow[c.Rows.First] = append(byRow[c.Rows.First], c)
		} else {
			loose = append(loose, withdrawnIn(c.Phrases)...)
		}
	}
	removed := 0
	for row, cells := range byRow {
		slices.SortFunc(cells, func(a, b *table.Cell) int { return a.Columns.First - b.Columns.First })
		var texts []string
		for _, c := range cells {
			texts = append(texts, withdrawnIn(c.Phrases)...)
		}
		if !isWithdrawn(cells) {
			loose = append(loose, texts...)
			continue
		}
		p.note(fmt.Sprintf("row %d of table %d is struck out and is left out: %s", row+1, len(p.tables)+1, excerpt(texts)))
		placed.RemoveRow(row - removed)
		removed++
	}
	p.noteStruck(loose)
}

// isWithdrawn reports whether a row is struck out, by the cells that it has to
// itself: all of them are, or the part number that it begins with.
func isWithdrawn(cells []*table.Cell) bool {
	stands := func(c *table.Cell) bool {
		return slices.ContainsFunc(c.Phrases, func(p *layout.Phrase) bool { return !p.Struck })
	}
	if len(cells) == 0 || stands(cells[0]) {
		return false
	}
	first := cells[0].Phrases[0].Text
	isPartNumber := strings.ContainsFunc(first, unicode.IsDigit) && (strings.ContainsFunc(first, unicode.IsLetter) || cells[0].Columns.First == 0)
	return isPartNumber || !slices.ContainsFunc(cells, stands)
}
