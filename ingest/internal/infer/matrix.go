package infer

import (
	"slices"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/evidence"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/schema"
)

// findMatrix finds part numbers that stand in a column for each length, with that length as its header.
func (n *names) findMatrix() bool {
	const fewest = 2
	columns := n.Where(func(c *column) bool { return n.isOpen(c) && c.IsCoded() && n.isHeadedByLength(c) })
	if len(columns) < fewest {
		return false
	}
	for _, c := range columns {
		n.uses[c] = as(schema.PartNumber)
		n.uses[c].FromHeader = schema.Length
	}
	return true
}

// isHeadedByLength reports whether a column's own header is a figure, under one of lengths that gives no other unit than mm.
func (p plan) isHeadedByLength(c *column) bool {
	phrases := c.Phrases()
	if len(c.Own) == 0 || !evidence.NumberOf(grid.Cell{Text: c.Own[0].Text}).Present {
		return false
	}
	namesLength := func(above *words.Phrase) bool {
		return p.Words.Names(above, words.Length) || above.Has(words.Width) || slices.Contains(above.Symbols, "B")
	}
	unit := p.UnitOf(c, schema.Millimetre).Unit
	return slices.ContainsFunc(phrases[1:], namesLength) && (unit == nil || unit == evidence.Millimetre)
}
