package replay

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// A call is a formula whose inputs are bound to earlier steps and to constants.
type call struct {
	formula   formula
	constants variables // by input
	operands  []operand
	symbols   []symbol
	toPrinted float64 // converts the result to the step's unit
}

// An operand is a step that gives an input.
type operand struct {
	input, step string
	toInput     float64
}

// A symbol is an operand that has no figure, and a plausible one in its unit.
type symbol struct {
	*schema.Step
	typical float64
}

func (c *call) compute(figures variables) (float64, error) {
	inputs := maps.Clone(c.constants)
	for _, o := range c.operands {
		inputs[o.input] = figures[o.step] * o.toInput
	}
	x, err := c.formula.compute(inputs)
	return x * c.toPrinted, err
}

func (r *replay) bindFormula(step *schema.Step) (*call, error) {
	f, known := formulas[step.Formula]
	if !known {
		return nil, fmt.Errorf("unknown formula %q; the formulas are %s", step.Formula, strings.Join(slices.Sorted(maps.Keys(formulas)), ", "))
	}
	names := strings.Fields(f.required + " " + f.optional)
	for _, name := range strings.Fields(f.required) {
		if !slices.ContainsFunc(step.Inputs, func(in schema.Input) bool { return in.Name == name }) {
			return nil, fmt.Errorf("%s needs the input %s", step.Formula, name)
		}
	}
	c := &call{formula: f, constants: variables{}}
	for _, name := range names {
		c.constants[name] = parameters[name].absent
	}
	for _, in := range step.Inputs {
		if !slices.Contains(names, in.Name) {
			return nil, fmt.Errorf("%s has no input %s; its inputs are %s", step.Formula, in.Name, strings.Join(names, ", "))
		}
		if err := c.bind(in, r.earlier[in.Value]); err != nil {
			return nil, fmt.Errorf("the input %s: %w", in.Name, err)
		}
	}
	var err error
	c.toPrinted, err = conversion(f.unit, step.Unit)
	return c, err
}

// bind takes an input from a step or, if from is nil, as a constant.
func (c *call) bind(in schema.Input, from *schema.Step) (err error) {
	if from == nil {
		if c.constants[in.Name], err = strconv.ParseFloat(in.Value, 64); err != nil {
			return fmt.Errorf("%q is neither an earlier step nor a number", in.Value)
		}
		return nil
	}
	p := parameters[in.Name]
	toInput, err := conversion(from.Unit, p.unit)
	switch {
	case err != nil:
		return err
	case from.Kind == schema.StepSymbol:
		c.symbols = append(c.symbols, symbol{from, p.typical / toInput})
	case from.Number == nil:
		return fmt.Errorf("%s has no figure", from.Name)
	}
	c.operands = append(c.operands, operand{in.Name, from.Name, toInput})
	return nil
}

// A scale is a unit as a multiple of the one that its dimension is reckoned in.
type scale struct {
	base   schema.Unit
	factor float64
}

// exampleUnits are those that calculations print and tables of parts do not.
var exampleUnits = map[schema.Unit]scale{
	"":       {"", 1},
	"%":      {"", 0.01},
	"km":     {schema.Millimetre, 1e6},
	"h":      {"h", 1},
	"mm/min": {schema.MetrePerSecond, 1.0 / 60_000},
}

func scaleOf(unit schema.Unit) (scale, error) {
	if s, ok := exampleUnits[unit]; ok {
		return s, nil
	}
	u := figure.LookupUnit(string(unit))
	if u == nil {
		return scale{}, fmt.Errorf("unknown unit %q", unit)
	}
	factor, _ := u.Factor(u.Base)
	return scale{u.Base, factor}, nil
}

// conversion returns what a figure in one unit is multiplied by to be in another.
func conversion(from, to schema.Unit) (float64, error) {
	a, errFrom := scaleOf(from)
	b, errTo := scaleOf(to)
	if errFrom != nil || errTo != nil || a.base != b.base {
		return 0, fmt.Errorf("%s cannot be restated as %s", describeUnit(from), describeUnit(to))
	}
	return a.factor / b.factor, nil
}

func describeUnit(unit schema.Unit) string {
	if unit == "" {
		return "a plain number"
	}
	return "a figure in " + string(unit)
}

// unitsLike lists the units of a unit's dimension.
func unitsLike(unit schema.Unit) (units []schema.Unit) {
	s, _ := scaleOf(unit)
	for _, symbol := range figure.UnitsFor(s.base) {
		units = append(units, schema.Unit(symbol))
	}
	for other, t := range exampleUnits {
		if t.base == s.base {
			units = append(units, other)
		}
	}
	return units
}
