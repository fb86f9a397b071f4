package table

import (
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
)

const (
	// minLabels is the fewest line breaks, level with other columns' rows, that show a column of labels without
	// rules, and minLabelShare how many of its line breaks and of those rows they are.
	minLabels     = 3
	minLabelShare = 0.6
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
		whole := b.isOneCell(chain, at.room)
		pairs := isStacks(chain)
		for i, l := range chain {
			spansRows := whole || pairs && i%2 == 0 || b.bands[l.upper.band].header
			if l.upper.row == l.lower.row || spansRows && l.upper.columns == l.lower.columns {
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
	k.Rows = k.Rows.union(other.Rows)
	k.Columns = k.Columns.union(other.Columns)
	k.ink = k.ink.Union(other.ink)
	k.Phrases = append(k.Phrases, other.Phrases...)
	other.Phrases = nil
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
	if newRows >= minLabels && min(share(newRows, len(chain)), share(newRows+1, b.rowsOf(room).len())) >= minLabelShare {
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
