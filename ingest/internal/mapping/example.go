package mapping

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// addExample reads an example's steps. Whether they follow from each other is for the rules to say.
func (b *builder) addExample(catalog *schema.Catalog, in Input, e manifest.Example) error {
	if slices.ContainsFunc(catalog.Examples, func(other schema.Example) bool { return other.Vendor == in.Vendor && other.ID == e.ID }) {
		return manifest.Errorf(e.At, "the example %s is already declared", e.ID)
	}
	example := schema.Example{Vendor: in.Vendor, ID: e.ID, Name: e.Name, Place: e.Place}
	err := each(e.Steps, func(typed manifest.Step) error {
		if slices.ContainsFunc(example.Steps, func(s schema.Step) bool { return s.Name == typed.Name }) {
			return manifest.Errorf(typed.At, "the example already has a step named %s", typed.Name)
		}
		step, err := readStep(typed, b.corrections[typed.At], figure.Decimal(in.Manifest.Decimal))
		if err != nil {
			return manifest.Errorf(typed.At, "step %s: %w", typed.Name, err)
		}
		example.Steps = append(example.Steps, step)
		return nil
	})
	catalog.Examples = append(catalog.Examples, example)
	return err
}

var symbolPattern = regexp.MustCompile(`^\pL[\pL\d_]*$`)

func readStep(typed manifest.Step, corrected string, mark figure.Decimal) (schema.Step, error) {
	step := schema.Step{
		Name: typed.Name, Printed: cmp.Or(typed.Figure, typed.Choice, typed.Equation, typed.Unit), Corrected: corrected,
		Unit: schema.Unit(typed.Unit), Formula: typed.Formula, Expression: typed.Arithmetic, Tolerance: typed.TolerancePercent / 100,
		Part: typed.Part, Field: typed.Field, Needs: typed.Needs, Source: typed.At,
	}
	if !symbolPattern.MatchString(typed.Name) {
		return step, errors.New("a name is a letter, then letters, digits and underscores")
	}
	var err error
	if step.Kind, err = kindOf(typed); err != nil {
		return step, err
	}
	if step.Inputs, err = readInputs(typed.With); err != nil {
		return step, err
	}
	if _, err := typed.Field.Meaning(); typed.Field != "" && err != nil {
		return step, err
	}
	switch {
	case step.Kind == schema.StepSymbol:
		step.Unit = schema.Unit(step.Text())
	case typed.Figure != "":
		err = readQuantity(&step, mark)
	}
	return step, err
}

// stepShapes lists the keys that make each kind of step, in the order of keysOf.
var stepShapes = []struct {
	keys string
	kind schema.StepKind
}{
	{"figure", schema.StepGiven},
	{"figure + formula + with", schema.StepResult},
	{"figure + arithmetic", schema.StepResult},
	{"figure + part + field", schema.StepQuote},
	{"choice + field + needs", schema.StepChoice},
	{"equation + formula + with", schema.StepEquation},
	{"", schema.StepSymbol},
}

func kindOf(s manifest.Step) (schema.StepKind, error) {
	if s.Unit != "" && s.Figure+s.Choice != "" {
		return "", errors.New("only a symbol or an equation takes a unit; a figure holds its own")
	}
	keys := keysOf(s)
	var shapes []string
	for _, shape := range stepShapes {
		if shape.keys == keys {
			return shape.kind, nil
		}
		shapes = append(shapes, cmp.Or(shape.keys, "none of these, for a symbol"))
	}
	return "", fmt.Errorf("it has %s, but a step has one of: %s", keys, strings.Join(shapes, "; "))
}

func keysOf(s manifest.Step) string {
	var keys []string
	for _, pair := range [][2]string{
		{"figure", s.Figure}, {"choice", s.Choice}, {"equation", s.Equation}, {"formula", s.Formula}, {"with", strings.Join(s.With, ",")},
		{"arithmetic", s.Arithmetic}, {"part", s.Part}, {"field", string(s.Field)}, {"needs", s.Needs},
	} {
		if pair[1] != "" {
			keys = append(keys, pair[0])
		}
	}
	return strings.Join(keys, " + ")
}

func readInputs(with []string) ([]schema.Input, error) {
	var inputs []schema.Input
	for _, text := range with {
		name, value, _ := strings.Cut(text, "=")
		input := schema.Input{Name: strings.TrimSpace(name), Value: strings.TrimSpace(value)}
		switch {
		case input.Name == "" || input.Value == "":
			return nil, fmt.Errorf(`%q is neither "input = step" nor "input = number"`, text)
		case slices.ContainsFunc(inputs, func(other schema.Input) bool { return other.Name == input.Name }):
			return nil, fmt.Errorf("the input %s is given twice", input.Name)
		}
		inputs = append(inputs, input)
	}
	return inputs, nil
}

// readQuantity reads a step's text as a number and, after its last digit, a unit.
func readQuantity(step *schema.Step, mark figure.Decimal) error {
	text := step.Text()
	end := strings.LastIndexAny(text, "0123456789") + 1
	f, err := figure.Parse(text[:end])
	switch {
	case err != nil || len(f.More) > 0 || f.Unit != nil || f.Zone != "":
		return fmt.Errorf("%q is not one number with its unit", text)
	case f.First.Ambiguous && mark == "":
		return fmt.Errorf("%q has two readings; set the manifest's decimal to point or comma", text)
	}
	reading := f.First.Read(mark)
	step.Number, step.Resolution, step.Unit = &reading.Value, reading.Step, schema.Unit(strings.TrimSpace(text[end:]))
	return nil
}
