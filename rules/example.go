package rules

import (
	"errors"
	"fmt"

	"github.com/catalogc/catalogc/rules/internal/replay"
	"github.com/catalogc/catalogc/schema"
)

var exampleRule = &Rule{
	ID:      "example",
	Summary: "A vendor's worked example follows, step by step.",
	Doc: `Each printed result is recomputed from the printed figures before it, and must agree within
its rounding. A wrong step is blamed alone: those after it may follow from either figure. A
figure quoted from a part is the catalog's, and a chosen part is the smallest of its series
that is strong enough in any mounting.`,
	needs: with(figureRules, crossVendorRule),
	run:   func(p *pass) error { return p.replayExamples(replay.Figures) },
}

var equationRule = &Rule{
	ID:      "equation",
	Summary: "A formula that a vendor prints gives the right result, in the units that it states.",
	Doc: `The printed formula is evaluated at several values of its symbols, and must agree within 0.1%
with the formula that it stands for. For the loads on a carriage, that is the equilibrium of
forces and moments. Where exactly one change of a unit, a sign or a symbol mends it, that is suggested.`,
	run: func(p *pass) error { return p.replayExamples(replay.Equations) },
}

// replayExamples reports the faults that one kind of replay finds in the catalog's examples.
func (p *pass) replayExamples(find func(*schema.Example, replay.Parts) ([]replay.Fault, error)) error {
	var errs []error
	for i := range p.catalog.Examples {
		example := &p.catalog.Examples[i]
		faults, err := find(example, replay.Parts{Index: p.Index, IsBlamed: p.isBlamed})
		errs = append(errs, err)
		for _, f := range faults {
			p.report(findingOnStep(example, f))
		}
	}
	return errors.Join(errs...)
}

func findingOnStep(example *schema.Example, f replay.Fault) schema.Finding {
	step := f.Step
	verb := "is"
	if step.Kind == schema.StepSymbol {
		verb = "is in"
	}
	return schema.Finding{
		ID: slug(example.Vendor, example.ID, step.Name), Severity: schema.Error,
		Message: fmt.Sprintf("%s in the example %s %s %s; %s", step.Name, example.ID, verb, step.Text(), f.Why),
		Vendor:  example.Vendor, Field: step.Field, Printed: step.Printed, Suggested: f.Suggested, Slip: f.Slip,
		Source: step.Source, Witnesses: f.Witnesses,
	}
}
