package manifest

import "github.com/catalogc/catalogc/schema"

// An Example is a calculation that the vendor prints, in figures or in symbols.
type Example struct {
	At schema.Source `yaml:"-" validate:"-"`
	// ID is unique among the vendor's examples.
	ID   string `yaml:"id" validate:"required"`
	Name string `yaml:"name,omitempty"`
	// Place is where the vendor prints it.
	Place string `yaml:"place" validate:"required"`
	// Steps are in order: each may use those before it.
	Steps []Step `yaml:"steps" validate:"required,dive"`
}

// A Step is one thing that an example prints: a figure, a choice, an equation,
// or with none of those a symbol and its unit.
type Step struct {
	At schema.Source `yaml:"-" validate:"-"`
	// Name is the symbol by which later steps use it.
	Name string `yaml:"name" validate:"required"`
	// Figure is a figure as printed, with its unit. It is taken as given unless
	// it has a formula, arithmetic or a part.
	Figure string `yaml:"figure,omitempty"`
	// Choice is the number of the part that the example selects.
	Choice string `yaml:"choice,omitempty"`
	// Equation is the right-hand side of a printed formula, such as "(C / P)^3 * 50".
	Equation string `yaml:"equation,omitempty"`
	// Unit is the unit that the vendor states for a symbol or an equation.
	Unit string `yaml:"unit,omitempty"`
	// Formula names the formula that the figure or the equation must agree with.
	Formula string `yaml:"formula,omitempty"`
	// With gives the formula's inputs, each as "input = step" or "input = number".
	With []string `yaml:"with,omitempty,flow"`
	// Arithmetic gives the figure from earlier ones, in their printed units.
	Arithmetic string `yaml:"arithmetic,omitempty"`
	// TolerancePercent is allowed beyond rounding, as for a figure read from a diagram.
	TolerancePercent float64 `yaml:"tolerance_percent,omitempty" validate:"gte=0"`
	// Part is the number of the part that the figure is quoted from.
	Part string `yaml:"part,omitempty"`
	// Field is the figure that is quoted, or the rating that a choice goes by.
	Field schema.Field `yaml:"field,omitempty"`
	// Needs names the step that gives the rating which a choice must reach.
	Needs string `yaml:"needs,omitempty"`
}
