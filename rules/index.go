package rules

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/schema"
)

// An index is a catalog arranged for the rules: by printed cell and by column.
type index struct {
	owners  []*owner
	columns []*column
	cells   map[*schema.Value]*cell
	// texts numbers each text, so that columns of text compare like columns of figures.
	texts    map[string]float64
	meanings map[schema.Field]*schema.Meaning
	spare    []cell // allocated together, so that a series' cells lie together
}

// An owner is a series or a reference.
type owner struct {
	vendor, id string
	series     *schema.Series // nil for a reference
	topic      string
	items      []item
	lanes      []*lane
	columns    []*column // those that its lanes are the first to hold
}

// An item is a part, or a row of a reference.
type item struct {
	owner *owner
	part  *schema.Part // nil for a row
	slot
	values schema.Values
	// repeat counts the earlier parts of the vendor that have the same number, of which original is the first.
	repeat   int
	original *item
}

// A cell is a printed value.
type cell struct {
	*schema.Value
	column *column
	item   *item   // the first that it feeds
	more   []*item // the others
	x      float64 // the figure, or the number of the text
	slack  float64 // how far rounding may have moved it
	camp   *camp
	proven bool // by a formula
}

func newIndex(catalog *schema.Catalog) (*index, error) {
	ix := &index{texts: map[string]float64{}, meanings: map[schema.Field]*schema.Meaning{}}
	values := 0
	for i := range catalog.Series {
		s := &catalog.Series[i]
		o := &owner{vendor: s.Vendor, id: s.ID, series: s, items: make([]item, len(s.Parts))}
		for j := range s.Parts {
			o.items[j] = item{owner: o, part: &s.Parts[j], slot: slot{size: s.Parts[j].Size}, values: s.Parts[j].Values}
			values += len(s.Parts[j].Values)
		}
		ix.owners = append(ix.owners, o)
	}
	for _, r := range catalog.References {
		o := &owner{vendor: r.Vendor, id: r.ID, topic: r.Topic}
		for _, row := range r.Rows {
			at := slot{size: row.Size}
			if row.Key != formatSize(row.Size) {
				at.key = row.Key
			}
			o.items = append(o.items, item{owner: o, slot: at, values: row.Values})
		}
		ix.owners = append(ix.owners, o)
	}
	ix.cells = make(map[*schema.Value]*cell, values)
	for _, o := range ix.owners {
		o.splitLanes()
		for _, l := range o.lanes {
			if err := ix.addLane(o, l); err != nil {
				return nil, err
			}
		}
	}
	for _, c := range ix.columns {
		c.finish()
	}
	ix.findRepeats()
	return ix, nil
}

func (ix *index) addLane(o *owner, l *lane) error {
	for _, it := range l.items {
		for _, v := range it.values {
			if v.Status == schema.Derived {
				continue
			}
			meaning, err := ix.meaning(v.Field)
			if err != nil {
				return fmt.Errorf("%s: %w", v.Source, err)
			}
			i := slices.IndexFunc(l.columns, func(c *column) bool { return c.Meaning == meaning })
			if i < 0 {
				i, l.columns = len(l.columns), append(l.columns, ix.columnFor(o, l, meaning, v.Field))
			}
			ix.addEntry(l.columns[i], it, v)
		}
	}
	return nil
}

func (ix *index) meaning(field schema.Field) (*schema.Meaning, error) {
	if ix.meanings[field] == nil {
		meaning, err := field.Meaning()
		if err != nil {
			return nil, err
		}
		ix.meanings[field] = &meaning
	}
	return ix.meanings[field], nil
}

// columnFor returns the column that already holds one of a lane's cells, or else a new one.
func (ix *index) columnFor(o *owner, l *lane, meaning *schema.Meaning, field schema.Field) *column {
	for _, it := range l.items {
		if known := ix.cells[it.values.Get(field)]; known != nil && known.item.slot == it.slot && known.Place == "" {
			return known.column
		}
	}
	c := &column{Meaning: meaning, owner: o, mixed: l.mixed, entries: make([]entry, 0, len(l.items))}
	ix.columns, o.columns = append(ix.columns, c), append(o.columns, c)
	return c
}

func (ix *index) addEntry(col *column, it *item, v *schema.Value) {
	c := ix.cells[v]
	if c == nil {
		if len(ix.spare) == 0 {
			ix.spare = make([]cell, 1024)
		}
		c, ix.spare = &ix.spare[0], ix.spare[1:]
		*c = cell{Value: v, column: col, item: it}
		ix.cells[v] = c
	} else {
		c.more = append(c.more, it)
	}
	switch {
	case v.Number != nil:
		c.x = *v.Number
	case v.Fault != "":
		return
	default:
		text := foldText.Replace(v.Text())
		if ix.texts[text] == 0 {
			ix.texts[text] = float64(len(ix.texts) + 1)
		}
		c.x = ix.texts[text]
	}
	col.entries = append(col.entries, entry{c, it})
}

var foldText = strings.NewReplacer(" ", "", "\n", "", "×", "x")

func foldNumber(number string) string { return strings.ToUpper(strings.ReplaceAll(number, " ", "")) }

// items yields every part and row.
func (ix *index) items(yield func(*item) bool) {
	for _, o := range ix.owners {
		for i := range o.items {
			if !yield(&o.items[i]) {
				return
			}
		}
	}
}

// figureOf returns an item's cell for a field, or nil if it has no such figure.
func (ix *index) figureOf(it *item, field schema.Field) *cell {
	if v := it.values.Get(field); v != nil && v.Number != nil {
		return ix.cells[v]
	}
	return nil
}

func (it *item) variant() string {
	if it.part == nil {
		return ""
	}
	return it.part.Variant
}

func (o *owner) is(kinds ...schema.Kind) bool {
	return o.series != nil && slices.Contains(kinds, o.series.Kind)
}

func (o *owner) has(form schema.Form) bool {
	return o.series != nil && slices.Contains(o.series.Form, form)
}

func (o *owner) element() calc.Element {
	if o.series != nil && o.series.Rollers {
		return calc.Roller
	}
	return calc.Ball
}

func formatSize(size float64) string { return strconv.FormatFloat(size, 'f', -1, 64) }
