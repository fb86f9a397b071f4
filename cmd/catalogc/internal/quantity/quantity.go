// Package quantity reads figures with units, such as 1.4kN or 8in, from the
// command line, and converts them to the units of package calc.
package quantity

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"regexp"
	"slices"
	"strings"
)

// A Dimension is a kind of quantity and the units that it may be given in.
type Dimension struct {
	name string
	// The first unit is the one that Parse returns. An empty symbol lets a
	// number stand without a unit.
	units []unit
	// example shows a well-formed value in messages.
	example string
}

// A unit is worth scale of its dimension's first unit, after adding offset.
type unit struct {
	symbols       []string
	scale, offset *big.Rat
}

var numberAndUnit = regexp.MustCompile(`^([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)\s*(.*)$`)

// Parse reads a number and its unit. It converts exactly and rounds once, so
// that 0.018m is 18 mm and not a hair more, which is another tolerance range.
func (d *Dimension) Parse(text string) (float64, error) {
	if strings.Contains(text, ",") {
		return 0, fmt.Errorf("a comma could mark decimals or thousands; use a decimal point and no grouping, as in %s", d.example)
	}
	m := numberAndUnit.FindStringSubmatch(strings.TrimSpace(strings.ReplaceAll(text, "−", "-")))
	if m == nil {
		return 0, fmt.Errorf("want a finite number, as in %s", d.example)
	}
	number, symbol := m[1], m[2]
	amount, ok := new(big.Rat).SetString(number)
	if !ok {
		return 0, errOutOfRange
	}
	u, ok := d.unit(symbol)
	switch {
	case ok:
	case symbol == "" && amount.Sign() == 0:
		return 0, nil
	case symbol == "":
		return 0, fmt.Errorf("%s could be in %s or in %s; add the unit, as in %s%s", number, d.units[0].symbols[0], d.units[1].symbols[0], number, d.units[0].symbols[0])
	case d.symbols() == "":
		return 0, fmt.Errorf("want a plain number, as in %s", d.example)
	default:
		return 0, fmt.Errorf("%q is not a unit of %s; use %s", symbol, d.name, d.symbols())
	}
	amount.Mul(amount.Add(amount, u.offset), u.scale)
	v, _ := amount.Float64()
	if math.IsInf(v, 0) || v == 0 && amount.Sign() != 0 {
		return 0, errOutOfRange
	}
	return v, nil
}

var errOutOfRange = errors.New("the number is too large or too small to compute with")

// joiners are the ways of writing a product of units, as in N·m or lbf-ft.
var joiners = strings.NewReplacer("·", "", "⋅", "", "*", "", "-", "", ".", "", " ", "")

// unit ignores case, which is safe because no dimension has both a milli and a
// mega unit of one name.
func (d *Dimension) unit(symbol string) (unit, bool) {
	joined := joiners.Replace(symbol)
	if symbol != "" && (joined == "" || joined[0] != symbol[0]) {
		return unit{}, false // a joiner has to follow a unit
	}
	for _, u := range d.units {
		if slices.ContainsFunc(u.symbols, func(s string) bool { return strings.EqualFold(s, joined) }) {
			return u, true
		}
	}
	return unit{}, false
}

func (d *Dimension) symbols() string {
	var symbols []string
	for _, u := range d.units {
		symbols = append(symbols, u.symbols[0])
	}
	return strings.Join(symbols, ", ")
}
