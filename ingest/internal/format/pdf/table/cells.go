package table

import (
	"math"
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
)

// A block is a cell while its extent is worked out.
type block struct {
	Cell
	ink  geom.Span // the height of its text
	room Range     // in bands
}

// A place is a column within a room.
type place struct {
	column int
	room   Range
}

// cells joins the entries into cells and stretches the merged ones over their rows.
func (b *builder) cells(links []link) []*Cell {
	blocks := b.blocks(links)
	grid := b.settle(blocks)
	blocks = slices.DeleteFunc(blocks, func(k *block) bool { return k.Phrases == nil })
	axes := b.axes()
	byPlace := map[place][]*block{}
	for _, k := range blocks {
		at := place{k.Columns.First, k.room}
		byPlace[at] = append(byPlace[at], k)
	}
	cells := make([]*Cell, len(blocks))
	for i, k := range blocks {
		cells[i] = &k.Cell
		if stack := byPlace[place{k.Columns.First, k.room}]; stack[0] == k {
			for j, rows := range b.stretch(stack, axes) {
				grid.extend(stack[j], rows)
			}
		}
	}
	return cells
}

// blocks joins the lines of each cell.
func (b *builder) blocks(links []link) (blocks []*block) {
	index := make(map[*entry]int, len(b.entries))
	for i, e := range b.entries {
		index[e] = i
	}
	byPlace := map[place][]link{}
	for _, l := range links {
		at := place{max(l.upper.columns.First, l.lower.columns.First), l.upper.room}
		byPlace[at] = append(byPlace[at], l)
	}
	joined := newSets(len(b.entries))
	for at, chain := range byPlace {
		whole, pairs := b.isOneCell(chain, at.room), isStacks(chain)
		for i, l := range chain {
			if l.upper.row == l.lower.row || l.upper.columns == l.lower.columns && (whole || pairs && i%2 == 0 || b.bands[l.upper.band].header) {
				joined.join(index[l.upper], index[l.lower])
			}
		}
	}
	for _, group := range joined.groups() {
		first := b.entries[group[0]]
		k := &block{Cell{Rows: Range{first.row, first.row}, Columns: first.columns}, first.Y, first.room}
		for _, i := range group {
			e := b.entries[i]
			k.absorb(&block{Cell{Range{e.row, e.row}, e.columns, e.phrases}, e.Y, e.room})
		}
		blocks = append(blocks, k)
	}
	return blocks
}

func (k *block) absorb(other *block) {
	k.Rows, k.Columns, k.ink = k.Rows.union(other.Rows), k.Columns.union(other.Columns), k.ink.Union(other.ink)
	k.Phrases, other.Phrases = append(k.Phrases, other.Phrases...), nil
}

// isStacks reports whether the lines of a column pair off as stacks, although
// the two lines of each may stand level with two rows. A column that simply
// falls from row to row does not.
func isStacks(chain []link) bool {
	falling := len(chain) > 1
	for i, l := range chain {
		if i%2 == 0 && l.apart != stacked {
			return false
		}
		falling = falling && l.apart == stacked
	}
	return len(chain)%2 == 1 && !falling
}

// isOneCell reports whether all the lines of one column in a room make a single
// cell, although other columns divide the room into rows.
func (b *builder) isOneCell(chain []link, room Range) bool {
	if room.len() == 1 || b.isOpen(room) {
		return false
	}
	newRows := count(chain, func(l link) bool { return l.upper.row != l.lower.row })
	if newRows >= 3 && 5*newRows >= 3*len(chain) && 5*(newRows+1) >= 3*b.rowsOf(room).len() {
		return false // a column of labels that only lacks its rules
	}
	return slices.ContainsFunc(chain, func(l link) bool { return l.upper.row == l.lower.row || l.apart < broken }) ||
		len(chain)+1 < b.rowsOf(room).len() && !slices.ContainsFunc(chain, func(l link) bool { return l.lower.Y.Lo-l.upper.Y.Hi > b.em })
}

func (b *builder) isOpen(room Range) bool {
	return slices.ContainsFunc(b.bands[room.First:room.Last+1], func(band band) bool { return band.open })
}

func (b *builder) rowsOf(room Range) Range {
	return b.bands[room.First].rows.union(b.bands[room.Last].rows)
}

// An occupancy tells which block holds each position, by row and column.
type occupancy [][]*block

// settle puts the blocks on a grid, merging any that overlap.
func (b *builder) settle(blocks []*block) occupancy {
	grid := make(occupancy, len(b.rows))
	for i := range grid {
		grid[i] = make([]*block, len(b.columns))
	}
	for _, k := range blocks {
		for other := grid.rival(k, k.Rows); other != nil; other = grid.rival(k, k.Rows) {
			grid.mark(other, nil)
			k.absorb(other)
		}
		grid.mark(k, k)
	}
	return grid
}

// rival returns another block that stands in k's columns within the given rows.
func (g occupancy) rival(k *block, rows Range) *block {
	for _, row := range g[rows.First : rows.Last+1] {
		for _, other := range row[k.Columns.First : k.Columns.Last+1] {
			if other != nil && other != k {
				return other
			}
		}
	}
	return nil
}

func (g occupancy) mark(k, holder *block) {
	for _, row := range g[k.Rows.First : k.Rows.Last+1] {
		for column := k.Columns.First; column <= k.Columns.Last; column++ {
			row[column] = holder
		}
	}
}

// extend stretches a block towards the given rows, as far as they are free.
func (g occupancy) extend(k *block, rows Range) {
	for k.Rows.First > rows.First && g.rival(k, Range{k.Rows.First - 1, k.Rows.First - 1}) == nil {
		k.Rows.First--
	}
	for k.Rows.Last < rows.Last && g.rival(k, Range{k.Rows.Last + 1, k.Rows.Last + 1}) == nil {
		k.Rows.Last++
	}
	g.mark(k, k)
}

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
	case len(stack) == rows.len():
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
				if rows.covers(pair) && b.offCentre(k, pair, axes) < min(0.25*b.em, b.offCentre(k, k.Rows, axes)) {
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
	next, merged, between := rows.First, 0, false
	for _, k := range stack {
		tile := Range{next, max(next, k.Rows.Last)}
		for tile.Last < rows.Last && b.offCentre(k, Range{next, tile.Last + 1}, axes) < b.offCentre(k, tile, axes) {
			tile.Last++
		}
		if next > k.Rows.First || b.offCentre(k, tile, axes) > 0.35*b.em {
			return nil, false
		}
		if tile != k.Rows {
			merged++
			between = between || tile.len()%2 == 0
		}
		tiles, next = append(tiles, tile), tile.Last+1
	}
	grouped := len(stack) == 1 && 2*rows.len() <= len(b.rows) && b.onePerBand(stack[0].Columns)
	return tiles, next == rows.Last+1 && (between || merged > 1 && merged == len(stack) || grouped)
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
