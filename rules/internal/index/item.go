package index

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/schema"
)

// An Item is a part, or a row of a reference.
type Item struct {
	Owner *Owner
	Part  *schema.Part // nil for a row
	Slot
	Values   schema.Values
	Cells    []*Cell // of the values that are printed
	numberID int     // that of its number as a cell
	// Repeat counts the earlier parts of the vendor that have the same number, of which Original is the first.
	Repeat   int
	Original *Item
	// Reversed is set in a run of rows whose bores and outer diameters have changed places.
	Reversed bool
}

// String names an item in a message.
func (it *Item) String() string {
	switch {
	case it.Key != "":
		return fmt.Sprintf("%s %q", it.Owner.ID, it.Key)
	case it.Size == 0 && it.Part != nil:
		return it.Part.Number
	}
	return it.Owner.ID + " size " + FormatSize(it.Size)
}

// Variant returns the variant of a part, and "" for a row.
func (it *Item) Variant() string {
	if it.Part == nil {
		return ""
	}
	return it.Part.Variant
}

// Cell returns the item's cell for a field, or nil.
func (it *Item) Cell(field schema.Field) *Cell {
	for _, c := range it.Cells {
		if c.Field == field {
			return c
		}
	}
	return nil
}

// Figure returns the item's cell for a field, or nil if it has no such figure.
func (it *Item) Figure(field schema.Field) *Cell {
	if c := it.Cell(field); c != nil && c.Number != nil {
		return c
	}
	return nil
}

// FigureNamed finds a figure by its field. A dynamic rating is found on either
// basis and converted; one asked for without a basis is as printed.
func (it *Item) FigureNamed(field schema.Field) (*Cell, float64) {
	if c := it.Figure(field); c != nil {
		return c, c.X
	}
	wanted, err := field.Meaning()
	if err != nil || wanted.Name != schema.C {
		return nil, 0
	}
	asked := &Column{Meaning: &wanted}
	for _, c := range it.Cells {
		if c.Number != nil && c.Column.IsNamesakeOf(asked) {
			return c, c.X * BasisFactor(asked, c.Column)
		}
	}
	return nil, 0
}

// NumberCell presents a part's number as a cell.
func (it *Item) NumberCell() *Cell {
	meaning, _ := schema.PartNumber.Meaning() // a constant that the schema defines
	value := &schema.Value{
		Field: schema.PartNumber, Printed: cmp.Or(it.Part.Printed, it.Part.Number), Corrected: it.Part.Number, Source: it.Part.Source,
	}
	return &Cell{Value: value, ID: it.numberID, Column: &Column{Meaning: &meaning, Owner: it.Owner}, Item: it}
}

// NumberWitness presents the number as evidence.
func (it *Item) NumberWitness(implies string) schema.Witness { return it.NumberCell().Witness(implies) }

// FormatSize writes a size with no more digits than it needs.
func FormatSize(size float64) string { return strconv.FormatFloat(size, 'f', -1, 64) }

// FoldNumber returns a part number without regard to spacing and letter case.
func FoldNumber(number string) string { return strings.ToUpper(strings.ReplaceAll(number, " ", "")) }

// Named returns the item's first unlabelled figure of a canonical name, whatever its basis and direction, or nil.
func (it *Item) Named(name schema.Field) *Cell {
	for _, c := range it.Cells {
		if c.Column.Name == name && c.Column.Label == "" && c.Number != nil {
			return c
		}
	}
	return nil
}

// SteelRing returns what a part's ring of d × D × length would weigh in solid steel, in g, and those three cells.
// It returns 0 if it has no such ring.
func (it *Item) SteelRing() (grams float64, cells [3]*Cell) {
	for i, field := range [...]schema.Field{schema.ShaftDiameter, schema.OuterDiameter, schema.Length} {
		if cells[i] = it.Figure(field); cells[i] == nil {
			return 0, cells
		}
	}
	return SteelTube(cells[1].X, cells[0].X, cells[2].X), cells
}

// SteelTube returns a weight in g, or 0 for dimensions that make no tube.
func SteelTube(outer, inner, length float64) float64 {
	perMetre, _ := calc.ShaftMass(outer, inner)
	return max(perMetre*length/1000, 0)
}
