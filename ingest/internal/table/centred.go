package table

import (
	"slices"

	"github.com/catalogc/catalogc/ingest/grid"
)

// mergeCentredSizes returns a table in which each figure of the first column covers the rows
// that it is printed in the middle of. That takes a column which starts empty, and whose groups fill it exactly.
func mergeCentredSizes(t grid.Table) grid.Table {
	start := t.HeaderRows
	for start < len(t.Rows) && IsLabel(t.Rows[start]) {
		start++
	}
	if start == len(t.Rows) || t.Rows[start][0].Text != "" {
		return t
	}
	merged := slices.Clone(t.Rows)
	for start < len(t.Rows) {
		above := slices.IndexFunc(t.Rows[start:], hasFirstCell)
		end := start + 2*above + 1
		if above < 0 || end > len(t.Rows) {
			return t
		}
		size, below := t.Rows[start+above][0], t.Rows[start+above+1:end]
		if !isFigure(size) || size.Covered || slices.ContainsFunc(below, hasFirstCell) {
			return t
		}
		for i := start; i < end; i++ {
			merged[i] = slices.Clone(t.Rows[i])
			merged[i][0] = size
			merged[i][0].Covered = i > start
		}
		start = end
	}
	t.Rows = merged
	return t
}

func hasFirstCell(row []grid.Cell) bool { return row[0].Text != "" }
