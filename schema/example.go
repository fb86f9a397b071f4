package schema

import "cmp"

// An Example is a calculation that a vendor prints, in figures or in symbols.
type Example struct {
	Vendor string `json:"vendor" validate:"required"`
	// ID is unique among the vendor's examples.
	ID   string `json:"id" validate:"required"`
	Name string `json:"name,omitempty"`
	// Place is where the vendor prints it.
	Place string `json:"place" validate:"required"`
	// Steps are in order: each may use those before it.
	Steps []Step `json:"steps,omitempty" validate:"dive"`
}

// A Step is one thing that an example prints.
type Step struct {
	// Name is unique in the example. Later steps use it as a symbol.
	Name string   `json:"name" validate:"required"`
	Kind StepKind `json:"kind" validate:"oneof=given result quote choice symbol equation"`
	// Printed is a figure, a part number, a unit or an expression, as Kind says.
	Printed string `json:"printed"`
	// Corrected is the text that an erratum puts in the place of Printed.
	Corrected string `json:"corrected,omitempty"`
	// Number is the figure, in Unit.
	Number *float64 `json:"value,omitempty" validate:"omitnil,finite"`
	// Unit is as printed, unlike that of a Value.
	Unit Unit `json:"unit,omitempty"`
	// Resolution is the worth of the last printed digit, in Unit.
	Resolution float64 `json:"resolution,omitempty" validate:"finite,gte=0"`
	// Formula names the formula that a result or an equation must agree with.
	Formula string  `json:"formula,omitempty"`
	Inputs  []Input `json:"inputs,omitempty" validate:"dive"`
	// Expression is the arithmetic of a result that has no Formula.
	Expression string `json:"expression,omitempty"`
	// Tolerance is the relative difference allowed beyond rounding.
	Tolerance float64 `json:"tolerance,omitempty" validate:"finite,gte=0"`
	// Part is the number of the part that a figure is quoted from.
	Part string `json:"part_number,omitempty"`
	// Field is the figure that is quoted, or the rating that a choice goes by.
	Field Field `json:"field,omitempty" validate:"omitempty,field"`
	// Needs names the step that gives the rating which a choice must reach.
	Needs string `json:"needs,omitempty"`
	// Source is where the step is typed.
	Source Source `json:"source"`
}

// Text returns the text that the step stands on: corrected, or else as printed.
func (s *Step) Text() string { return cmp.Or(s.Corrected, s.Printed) }

// A StepKind is what a step prints.
type StepKind string

// The kinds of step.
const (
	StepGiven    StepKind = "given"    // a figure that is assumed
	StepResult   StepKind = "result"   // a figure that follows from earlier ones
	StepQuote    StepKind = "quote"    // a figure of a part in the catalog
	StepChoice   StepKind = "choice"   // the number of the smallest part that is strong enough
	StepSymbol   StepKind = "symbol"   // the unit of a symbol that may have any value
	StepEquation StepKind = "equation" // an expression that holds for any values of its symbols
)

// An Input is one argument of a formula.
type Input struct {
	Name string `json:"name" validate:"required"`
	// Value is the name of an earlier step, or a number in the input's own unit.
	Value string `json:"value" validate:"required"`
}
