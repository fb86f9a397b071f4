package index

import (
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/schema"
)

// A builder gathers the values of a catalog into cells and columns.
type builder struct {
	ix *Index
	// rows holds the cells of each printed row. A cell is known by its place and its field, as
	// a catalog that was read from a bundle has a copy of its value for each part.
	rows map[schema.Source]*[]*Cell
	// The latest row is kept at hand, as a part's values mostly stand in one.
	latestPlace schema.Source
	latestRow   *[]*Cell
	// texts numbers each text, so that columns of text compare like columns of figures.
	texts    map[string]float64
	meanings map[schema.Field]*schema.Meaning
	spare    []Cell // allocated together, so that a series' cells lie together
}

// cellsAtOnce is how many cells are allocated together.
const cellsAtOnce = 1024

// usualRow is how many cells a row has room for at first.
const usualRow = 8

func newBuilder(ix *Index) *builder {
	return &builder{ix: ix, rows: map[schema.Source]*[]*Cell{}, texts: map[string]float64{}, meanings: map[schema.Field]*schema.Meaning{}}
}

func (b *builder) addLane(o *Owner, l *Lane) error {
	for _, it := range l.Items {
		it.numberID = b.ix.CellCount
		b.ix.CellCount++
		it.Cells = make([]*Cell, 0, len(it.Values))
		for _, v := range it.Values {
			// Seals are what variants differ in, so no other part is a witness to them.
			if v.Status == schema.Derived || v.Field == schema.Seals && v.Fault == "" {
				continue
			}
			meaning, err := b.meaning(v.Field)
			if err != nil {
				return fmt.Errorf("%s: %w", v.Source, err)
			}
			i := slices.IndexFunc(l.Columns, func(c *Column) bool { return c.Meaning == meaning })
			if i < 0 {
				i = len(l.Columns)
				l.Columns = append(l.Columns, b.columnFor(o, l, meaning, v.Field))
			}
			b.addEntry(l.Columns[i], it, v)
		}
	}
	return nil
}

func (b *builder) meaning(field schema.Field) (*schema.Meaning, error) {
	if b.meanings[field] == nil {
		meaning, err := field.Meaning()
		if err != nil {
			return nil, err
		}
		b.meanings[field] = &meaning
	}
	return b.meanings[field], nil
}

// rowOf returns the cells so far of the row in which a value is printed.
func (b *builder) rowOf(v *schema.Value) *[]*Cell {
	place := v.Source
	place.Column = 0
	if b.latestRow == nil || place != b.latestPlace {
		b.latestPlace = place
		b.latestRow = b.rows[place]
	}
	if b.latestRow == nil {
		b.latestRow = new(make([]*Cell, 0, usualRow))
		b.rows[place] = b.latestRow
	}
	return b.latestRow
}

// known returns the cell of a value that has been added before, or nil.
func (b *builder) known(v *schema.Value) *Cell {
	if v == nil {
		return nil
	}
	for _, c := range *b.rowOf(v) {
		if c.Source.Column == v.Source.Column && c.Field == v.Field {
			return c
		}
	}
	return nil
}

// columnFor returns the column that already holds one of a lane's cells, or else a new one.
func (b *builder) columnFor(o *Owner, l *Lane, meaning *schema.Meaning, field schema.Field) *Column {
	for _, it := range l.Items {
		if known := b.known(it.Values.Get(field)); known != nil && known.Item.Slot == it.Slot && known.Place == "" {
			return known.Column
		}
	}
	c := &Column{Meaning: meaning, ID: len(b.ix.Columns), Owner: o, Mixed: l.mixed, Entries: make([]Entry, 0, len(l.Items))}
	b.ix.Columns = append(b.ix.Columns, c)
	o.Columns = append(o.Columns, c)
	return c
}

func (b *builder) addEntry(col *Column, it *Item, v *schema.Value) {
	c := b.known(v)
	if c == nil {
		c = b.newCell(col, it, v)
	} else {
		c.more = append(c.more, it)
	}
	it.Cells = append(it.Cells, c)
	switch {
	case v.Number != nil:
		c.X = *v.Number
	case v.Fault != "":
		return
	default:
		c.X = b.numberOfText(v.Text())
	}
	col.Entries = append(col.Entries, Entry{c, it})
}

func (b *builder) newCell(col *Column, it *Item, v *schema.Value) *Cell {
	if len(b.spare) == 0 {
		b.spare = make([]Cell, cellsAtOnce)
	}
	c := &b.spare[0]
	b.spare = b.spare[1:]
	*c = Cell{Value: v, ID: b.ix.CellCount, Column: col, Item: it}
	b.ix.CellCount++
	row := b.rowOf(v)
	*row = append(*row, c)
	return c
}

var foldText = strings.NewReplacer(" ", "", "\n", "", "×", "x")

func (b *builder) numberOfText(text string) float64 {
	text = foldText.Replace(text)
	if b.texts[text] == 0 {
		b.texts[text] = float64(len(b.texts) + 1)
	}
	return b.texts[text]
}
