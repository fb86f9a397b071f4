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
	columns := n.Where(func(c *column) bool {
		return n.isOpen(c) && c.IsCoded() && len(c.Own) > 0 && evidence.NumberOf(grid.Cell{Text: c.Own[0].Text}).Present
	})
	// The header of the lengths need not reach over all of them.
	if len(columns) < fewest || !slices.ContainsFunc(columns, n.isHeadedByLength) {
		return false
	}
	for _, c := range columns {
		n.uses[c] = as(schema.PartNumber)
		n.uses[c].FromHeader = schema.Length
	}
	return true
}

// isHeadedByLength reports whether a column's figure stands under a header of lengths that gives no other unit than mm.
func (p plan) isHeadedByLength(c *column) bool {
	namesLength := func(above *words.Phrase) bool {
		return p.Words.Names(above, words.Length) || above.Has(words.Width) || slices.Contains(above.Symbols, "B")
	}
	unit := p.UnitOf(c, schema.Millimetre).Unit
	return slices.ContainsFunc(c.Phrases()[1:], namesLength) && (unit == nil || unit == evidence.Millimetre)
}
