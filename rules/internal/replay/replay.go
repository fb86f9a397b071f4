// Package replay works through the examples that vendors print, one step at a time.
//
// Each result is recomputed from the figures before it. A wrong step is blamed alone, as the
// steps after it may follow from the printed figure or from the right one.
package replay

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

// A replay is an example, read up to some step.
type replay struct {
	Parts
	example *schema.Example
	earlier map[string]*schema.Step
	// printed has the earlier figures, each in its own unit. mended has the
	// right ones in place of those that were blamed.
	printed, mended variables
	faults          []Fault
}

// A Fault is a step that does not follow.
type Fault struct {
	Step *schema.Step
	// Why follows the statement of the step.
	Why string
	// Suggested is the likely right text, or "".
	Suggested string
	Slip      string
	Witnesses []schema.Witness
}

// Parts are what an example may quote and choose from.
type Parts struct {
	Index *index.Index
	// IsBlamed tells the cells that are too doubtful to judge a step by.
	IsBlamed func(*index.Cell) bool
}

// Figures returns the faults among an example's results, quotes and choices. It fails for a step that is declared wrongly.
func Figures(example *schema.Example, catalog Parts) ([]Fault, error) {
	return play(example, catalog, (*replay).checkFigure)
}

// Equations returns the faults among an example's printed formulas. It fails for a step that is declared wrongly.
func Equations(example *schema.Example, catalog Parts) ([]Fault, error) {
	return play(example, catalog, (*replay).checkEquation)
}

func play(example *schema.Example, catalog Parts, check func(*replay, *schema.Step) error) ([]Fault, error) {
	r := &replay{Parts: catalog, example: example, earlier: map[string]*schema.Step{}, printed: variables{}, mended: variables{}}
	err := r.run(check)
	return r.faults, err
}

func (r *replay) run(check func(*replay, *schema.Step) error) error {
	for i := range r.example.Steps {
		step := &r.example.Steps[i]
		_, err := scaleOf(step.Unit)
		if err == nil {
			err = check(r, step)
		}
		if err != nil {
			return fmt.Errorf("%s: step %s: %w", step.Source, step.Name, err)
		}
		r.earlier[step.Name] = step
		if step.Number != nil {
			r.printed[step.Name] = *step.Number
			if _, blamed := r.mended[step.Name]; !blamed {
				r.mended[step.Name] = *step.Number
			}
		}
	}
	return nil
}

func (r *replay) checkFigure(step *schema.Step) error {
	switch {
	case step.Kind == schema.StepChoice:
		return r.checkChoice(step)
	case step.Kind != schema.StepResult && step.Kind != schema.StepQuote:
		return nil
	case step.Number == nil:
		return errors.New("it has no figure")
	case step.Kind == schema.StepQuote:
		return r.checkQuote(step)
	}
	return r.checkResult(step)
}

func (r *replay) checkResult(step *schema.Step) error {
	compute, err := r.computation(step)
	if err != nil {
		return err
	}
	if x, err := compute(r.printed); err == nil && isRounded(step, x) {
		return nil
	}
	switch right, err := compute(r.mended); {
	case err != nil:
		r.blame(step, Fault{Why: "it cannot be computed: " + err.Error(), Witnesses: r.operands(step)})
	case !isRounded(step, right):
		r.blameFigure(step, right, "the figures before it give", r.operands(step)...)
	}
	return nil
}

func (r *replay) computation(step *schema.Step) (computation, error) {
	if step.Formula == "" {
		return compileExpression(step.Expression, r.printed)
	}
	c, err := r.bindFormula(step)
	if err != nil {
		return nil, err
	}
	if len(c.symbols) > 0 {
		return nil, fmt.Errorf("%s has no figure", c.symbols[0].Name)
	}
	return c.compute, nil
}

// isRounded reports whether a step prints x.
func isRounded(step *schema.Step, x float64) bool {
	return math.Abs(*step.Number-x) <= step.Resolution/2+(step.Tolerance+1e-9)*math.Abs(x)
}

// operands presents the earlier figures that a step uses.
func (r *replay) operands(step *schema.Step) []schema.Witness {
	names := append(wordPattern.FindAllString(step.Expression, -1), step.Needs)
	for _, input := range step.Inputs {
		names = append(names, input.Value)
	}
	var witnesses []schema.Witness
	for i := range r.example.Steps {
		if s := &r.example.Steps[i]; s.Number != nil && slices.Contains(names, s.Name) {
			witnesses = append(witnesses, r.witness(s))
		}
	}
	return witnesses
}

func (r *replay) witness(step *schema.Step) schema.Witness {
	return schema.Witness{Vendor: r.example.Vendor, Series: step.Name, Parts: []string{}, Printed: step.Text(), Source: step.Source}
}

// blameFigure reports a figure that should be another. source leads up to the right one.
func (r *replay) blameFigure(step *schema.Step, right float64, source string, witnesses ...schema.Witness) {
	r.mended[step.Name] = right
	text := step.Text()
	end := strings.LastIndexAny(text, "0123456789") + 1
	suggested := figure.StyleOf(text[:end], 0, step.Resolution, 1).Write(index.RoundTo(right, step.Resolution)) + text[end:]
	r.blame(step, Fault{Why: source + " " + suggested, Suggested: suggested, Witnesses: witnesses})
}

func (r *replay) blame(step *schema.Step, f Fault) {
	f.Step = step
	r.faults = append(r.faults, f)
}
