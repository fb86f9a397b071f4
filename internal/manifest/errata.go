package manifest

import (
	"errors"
	"strings"

	"github.com/catalogc/catalogc/schema"
)

// Errata are a vendor's errata.yaml: the only way in which a figure changes.
type Errata struct {
	// Format is the version of this file's format.
	Format int `yaml:"format" validate:"oneof=1"`
	// Provenance says who made the decisions, and whether the vendor confirmed them.
	Provenance string     `yaml:"provenance,omitempty"`
	Decisions  []Decision `yaml:"errata,omitempty" validate:"dive"`
}

// A Decision settles one or more findings for one reason.
type Decision struct {
	At schema.Source `yaml:"-" validate:"-"`
	// Action is "correct" (change the figure), "dispute" (ship it as printed,
	// flagged) or "accept" (it is odd but right).
	Action string `yaml:"action" validate:"oneof=correct dispute accept"`
	Reason string `yaml:"reason" validate:"required"`
	// Proof is what backs a correction that has no two witnesses, or a dispute of
	// a figure that no rule objects to: arithmetic, or the vendor's word.
	Proof string `yaml:"proof,omitempty"`
	Cells []Cell `yaml:"cells" validate:"required,dive"`
}

// A Cell is a finding that a decision settles.
type Cell struct {
	At schema.Source `yaml:"-" validate:"-"`
	// Finding is the finding's ID.
	Finding string `yaml:"finding" validate:"required"`
	// Printed pins the cell's text: if that changes, the erratum is stale.
	Printed string `yaml:"printed"`
	// Value is the right text of a corrected cell, or the rival of a disputed one.
	Value string `yaml:"value,omitempty"`
	// Also are the IDs that the cell has through its other parts. They find it once the first part is dropped.
	Also []string `yaml:"also,omitempty,flow"`
}

var statusAfter = map[string]schema.FindingStatus{
	"correct": schema.FindingCorrected,
	"dispute": schema.FindingDisputed,
	"accept":  schema.FindingAccepted,
}

// StatusAfter returns what an action makes of a finding, or "" for a word that is no action.
func StatusAfter(action string) schema.FindingStatus { return statusAfter[action] }

// List returns an erratum for each decided finding.
func (e *Errata) List() ([]schema.Erratum, error) {
	var list []schema.Erratum
	var errs []error
	for _, d := range e.Decisions {
		for _, c := range d.Cells {
			switch {
			case d.Action == "correct" && c.Value == "":
				errs = append(errs, Errorf(c.At, "a correction needs a value"))
			case d.Action == "accept" && c.Value != "":
				errs = append(errs, Errorf(c.At, "an accepted figure takes no value"))
			}
			list = append(list, schema.Erratum{
				Finding: c.Finding, Decision: statusAfter[d.Action], Printed: c.Printed, Value: c.Value,
				Reason: d.Reason, Proof: d.Proof, Source: c.At, Also: strings.Join(c.Also, " "),
			})
		}
	}
	return list, errors.Join(errs...)
}
