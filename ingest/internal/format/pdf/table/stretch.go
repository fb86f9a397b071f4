package table

import (
	"math"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
)

const (
	// maxOffPair is how far a text may be from the middle of two rows that it spans,
	// and maxOffTile from that of its share, if a whole column is shared out.
	maxOffPair = 0.25
	maxOffTile = 0.35
)

// axes returns the height of each row's own text: that of the entries which
// have neighbours in the adjoining rows of their band, rather than span them.
func (b *builder) axes() []float64 {
	all, own := make([][]float64, len(b.rows)), make([][]float64, len(b.rows))
	filled := map[[2]int]bool{}
	for _, e := range b.entries {
		filled[[2]int{e.row, e.columns.First}] = true
	}
	for _, e := range b.entries {
		all[e.row] = append(all[e.row], e.Y.Mid())
		if filled[[2]int{e.row - 1, e.columns.First}] && e.row > b.bands[e.band].rows.First ||
			filled[[2]int{e.row + 1, e.columns.First}] && e.row < b.bands[e.band].rows.Last {
			own[e.row] = append(own[e.row], e.Y.Mid())
		}
	}
	axes := make([]float64, len(b.rows))
	for i, r := range b.rows {
		switch {
		case len(own[i]) > 0:
			axes[i] = median(own[i])
		case len(all[i]) > 0 && b.bands[r.band].rows.len() > 1:
			axes[i] = median(all[i])
		default:
			axes[i] = r.Mid()
		}
	}
	return axes
}

// stretch returns the rows that each block of one column in one room covers.
func (b *builder) stretch(stack []*block, axes []float64) []Range {
	room := stack[0].room
	rows := b.rowsOf(room)
	spans := make([]Range, len(stack))
	for i, k := range stack {
		spans[i] = k.Rows
	}
	switch {
	case len(stack) == rows.len(): // a block to each row
	case b.bands[room.First].header:
		for i := range spans {
			spans[i].Last = rows.Last
		}
		spans[0].First = rows.First
	case len(stack) == 1 && room.len() > 1 && !b.isOpen(room):
		spans[0] = rows
	default:
		if tiles, ok := b.tile(stack, rows, axes); ok {
			return tiles
		}
		for i, k := range stack {
			for _, pair := range []Range{{k.Rows.First - 1, k.Rows.Last}, {k.Rows.First, k.Rows.Last + 1}} {
				if rows.covers(pair) && b.offCentre(k, pair, axes) < min(maxOffPair*b.em, b.offCentre(k, k.Rows, axes)) {
					spans[i] = pair
				}
			}
		}
	}
	return spans
}

func (b *builder) offCentre(k *block, rows Range, axes []float64) float64 {
	off := math.Abs(k.ink.Mid() - (axes[rows.First]+axes[rows.Last])/2)
	if rows.len() > 1 { // which may differ in height
		off = min(off, math.Abs(k.ink.Mid()-b.textHeight(rows).Mid()))
	}
	return off
}

// tile shares out rows among blocks that are each centred on their share. A
// figure level with the middle one of three rows may as well belong to that row
// alone, so some block must stand between rows, or the whole column must
// be set that way.
func (b *builder) tile(stack []*block, rows Range, axes []float64) (tiles []Range, ok bool) {
	next := rows.First
	merged := 0
	between := false
	for _, k := range stack {
		tile := Range{next, max(next, k.Rows.Last)}
		for tile.Last < rows.Last && b.offCentre(k, Range{next, tile.Last + 1}, axes) < b.offCentre(k, tile, axes) {
			tile.Last++
		}
		if next > k.Rows.First || b.offCentre(k, tile, axes) > maxOffTile*b.em {
			return nil, false
		}
		if tile != k.Rows {
			merged++
			between = between || tile.len()%2 == 0
		}
		tiles = append(tiles, tile)
		next = tile.Last + 1
	}
	grouped := len(stack) == 1 && !most(rows.len(), len(b.rows)) && b.onePerBand(stack[0].Columns)
	allMerged := merged > 1 && merged == len(stack)
	return tiles, next == rows.Last+1 && (between || allMerged || grouped)
}

// onePerBand reports whether no band of the body has several rows in the given columns.
func (b *builder) onePerBand(columns Range) bool {
	var last *entry
	for _, e := range b.entries {
		if e.columns != columns || b.bands[e.band].header {
			continue
		}
		if last != nil && last.band == e.band && last.row != e.row {
			return false
		}
		last = e
	}
	return true
}

// textHeight returns the height of the text in some rows.
func (b *builder) textHeight(rows Range) geom.Span {
	return b.rows[rows.First].text.Union(b.rows[rows.Last].text)
}
