package rules

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// exampleRules judge what vendors print about calculating.
var exampleRules = []Rule{exampleRule, equationRule, ballRowsRule, inclinationRule}

var exampleRule = Rule{
	ID:      "example",
	Summary: "A vendor's worked example follows, step by step.",
	Doc: `Each printed result is recomputed from the printed figures before it, and must agree within
its rounding. A wrong step is blamed alone: those after it may follow from either figure. A
figure quoted from a part is the catalog's, and a chosen part is the smallest of its series
that is strong enough in any mounting.`,
	run: func(p *pass) error { return p.replayExamples((*replay).checkFigure) },
}

// A replay is an example, read up to some step.
type replay struct {
	*pass
	example *schema.Example
	earlier map[string]*schema.Step
	// printed has the earlier figures, each in its own unit. mended has the
	// right ones in place of those that were blamed.
	printed, mended variables
}

func (p *pass) replayExamples(check func(*replay, *schema.Step) error) error {
	errs := make([]error, len(p.catalog.Examples))
	for i := range p.catalog.Examples {
		r := &replay{pass: p, example: &p.catalog.Examples[i], earlier: map[string]*schema.Step{}, printed: variables{}, mended: variables{}}
		errs[i] = r.run(check)
	}
	return errors.Join(errs...)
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
		r.blame(step, objection{why: "it cannot be computed: " + err.Error(), witnesses: r.operands(step)})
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
	suggested := figure.StyleOf(text[:end], 0, step.Resolution, 1).Write(roundTo(right, step.Resolution)) + text[end:]
	r.blame(step, objection{why: source + " " + suggested, suggested: suggested, witnesses: witnesses})
}

func (r *replay) blame(step *schema.Step, o objection) {
	verb := "is"
	if step.Kind == schema.StepSymbol {
		verb = "is in"
	}
	r.report(schema.Finding{
		ID: slug(r.example.Vendor, r.example.ID, step.Name), Severity: schema.Error,
		Message: fmt.Sprintf("%s in the example %s %s %s; %s", step.Name, r.example.ID, verb, step.Text(), o.why),
		Vendor:  r.example.Vendor, Field: step.Field, Printed: step.Printed, Suggested: o.suggested, Slip: o.slip,
		Source: step.Source, Witnesses: o.witnesses,
	})
}

// roundTo rounds to a multiple of step. A step of 0, as of an inch fraction, is exact.
func roundTo(x, step float64) float64 {
	if step == 0 {
		return x
	}
	return figure.Scale(math.Round(x/step), step)
}

func formatFigure(x float64) string { return strconv.FormatFloat(figure.Round(x, 4), 'f', -1, 64) }
