package replay

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"regexp"
	"slices"

	"github.com/expr-lang/expr"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

const (
	// equationTolerance allows for rounded constants, such as 3.1416.
	equationTolerance = 0.001
	trialCount        = 4
	// maxExpression bounds the search for a repair, in bytes.
	maxExpression = 400
)

// variables are figures by name.
type variables map[string]float64

// A computation gives a step's figure from those of earlier steps, each in its printed unit.
type computation func(variables) (float64, error)

func compileExpression(text string, known variables) (computation, error) {
	if len(text) > maxExpression {
		return nil, fmt.Errorf("an expression has at most %d bytes", maxExpression)
	}
	program, err := expr.Compile(text, expr.Env(known), expr.AsFloat64(), expr.DisableAllBuiltins())
	if err != nil {
		return nil, err
	}
	return func(v variables) (float64, error) {
		result, err := expr.Run(program, v)
		x, _ := result.(float64)
		if err == nil && (math.IsNaN(x) || math.IsInf(x, 0)) {
			err = errors.New("the result is not a finite number")
		}
		return x, err
	}, nil
}

// A trial is a value for each symbol, and the right result for those.
type trial struct {
	values variables
	right  float64
}

func (r *replay) checkEquation(step *schema.Step) error {
	if step.Kind != schema.StepEquation {
		return nil
	}
	c, err := r.bindFormula(step)
	if err != nil {
		return err
	}
	trials, err := c.trials(r.printed)
	if err != nil {
		return err
	}
	why, err := firstMiss(step, step.Text(), trials)
	if why == "" || err != nil {
		return err
	}
	repairs := slices.Concat(unitRepairs(step, c.symbols, trials), textRepairs(step, c.symbols, trials))
	if len(repairs) != 1 {
		r.blame(step, Fault{Why: "it " + why})
		return nil
	}
	fix := repairs[0]
	o := Fault{Why: "it " + why, Suggested: fix.text, Slip: fix.slip}
	if fix.step != step {
		o.Why = fmt.Sprintf("the formula for %s then %s, and holds only in %s", step.Name, why, fix.text)
		o.Witnesses = []schema.Witness{r.witness(step)}
	}
	r.blame(fix.step, o)
	return nil
}

// trials gives the symbols unrelated values, a little below those typical of their inputs.
func (c *call) trials(figures variables) ([]trial, error) {
	trials := make([]trial, trialCount)
	for i := range trials {
		t := &trials[i]
		t.values = maps.Clone(figures)
		for j, s := range c.symbols {
			_, scatter := math.Modf(math.Phi * float64((i+1)*(j+1)))
			t.values[s.Name] = s.typical * (1 - scatter/4)
		}
		var err error
		if t.right, err = c.compute(t.values); err != nil {
			return nil, err
		}
	}
	return trials, nil
}

// firstMiss says how an expression fails the trials of an equation, or "" if it passes them.
func firstMiss(step *schema.Step, text string, trials []trial) (string, error) {
	compute, err := compileExpression(text, trials[0].values)
	if err != nil {
		return "", err
	}
	for _, t := range trials {
		x, fault := compute(t.values)
		if fault != nil {
			return fmt.Sprintf("cannot be computed: %v", fault), nil
		}
		if math.Abs(x-t.right) > (equationTolerance+step.Tolerance)*math.Abs(t.right) {
			return fmt.Sprintf("gives %s where %s gives %s", index.FormatFigure(x), step.Formula, index.FormatFigure(t.right)), nil
		}
	}
	return "", nil
}

func passes(step *schema.Step, text string, trials []trial) bool {
	miss, err := firstMiss(step, text, trials)
	return miss == "" && err == nil
}

// A repair is a new text for one step, with which an equation holds.
type repair struct {
	step       *schema.Step
	text, slip string
}

func unitRepairs(step *schema.Step, symbols []symbol, trials []trial) (repairs []repair) {
	for _, s := range symbols {
		for _, unit := range unitsLike(s.Unit) {
			factor, _ := conversion(s.Unit, unit)
			restated := slices.Clone(trials)
			for i := range restated {
				restated[i].values = maps.Clone(restated[i].values)
				restated[i].values[s.Name] *= factor
			}
			if passes(step, step.Text(), restated) {
				repairs = append(repairs, repair{s.Step, string(unit), index.WrongUnit})
			}
		}
	}
	return repairs
}

var wordPattern = regexp.MustCompile(`\pL[\pL\d_]*|[-+]`)

func textRepairs(step *schema.Step, symbols []symbol, trials []trial) (repairs []repair) {
	text := step.Text()
	for _, span := range wordPattern.FindAllStringIndex(text, -1) {
		try := func(word, slip string) {
			if changed := text[:span[0]] + word + text[span[1]:]; passes(step, changed, trials) {
				repairs = append(repairs, repair{step, changed, slip})
			}
		}
		if word := text[span[0]:span[1]]; word == "+" || word == "-" {
			try("+", "wrong sign")
			try("-", "wrong sign")
			continue
		}
		for _, s := range symbols {
			try(s.Name, "wrong symbol")
		}
	}
	return repairs
}
