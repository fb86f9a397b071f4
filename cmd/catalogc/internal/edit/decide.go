package edit

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/rules"
	"github.com/catalogc/catalogc/schema"
)

// A Decision is what a person makes of some findings, or of cells that no rule objects to.
type Decision struct {
	// Action is "correct", "dispute" or "accept".
	Action string
	Selection
	// Value defaults to each finding's suggestion.
	Value, Reason, Proof string
}

func (d Decision) status() schema.FindingStatus { return manifest.StatusAfter(d.Action) }

// A choice is a cell to decide, and the value for it.
type choice struct {
	rules.Subject
	value string
}

// Record appends the decision to the errata of each vendor concerned. If the gate would reject any part of it, it records none.
func (d Decision) Record(ctx context.Context, dir string, opts ingest.Options) (Change, error) {
	if err := d.check(); err != nil {
		return Change{}, err
	}
	w, err := openWorkspace(ctx, dir, opts)
	if err != nil {
		return Change{}, err
	}
	defer w.close()
	choices, known, err := d.choose(w)
	if err != nil {
		return Change{}, err
	}
	done := Change{Known: known}
	for _, c := range choices {
		done.Errata = append(done.Errata, schema.Erratum{
			Finding: c.ID, Also: c.Also, Decision: d.status(), Printed: c.Printed, Value: c.value,
			Reason: d.Reason, Proof: d.Proof, Source: schema.Source{File: w.errataFileFor(&c.Finding)},
		})
	}
	after, err := w.examine(ctx, slices.Concat(w.sources.Errata, done.Errata))
	if err == nil {
		err = d.judge(w, choices, after)
	}
	if err != nil {
		return Change{}, fmt.Errorf("nothing was recorded: %w", err)
	}
	done.Open = countOpen(after.Findings)
	return done, w.rewrite(done.Errata, func(name string, old []byte, errata []schema.Erratum) ([]byte, error) {
		return extend(name, old, d.entry(errata), errata)
	})
}

func (d Decision) check() error {
	switch {
	case strings.TrimSpace(d.Reason) == "":
		return errors.New("a decision needs a --reason")
	case d.Proof != "" && strings.TrimSpace(d.Proof) == "":
		return errors.New("the --proof is blank")
	case d.status() == schema.FindingAccepted && d.Value != "":
		return errors.New("an accepted figure takes no --value")
	case d.status() == schema.FindingAccepted && d.Proof != "":
		return errors.New("only a correction or a dispute takes a --proof")
	}
	return nil
}

// choose returns the cells to decide, with the other cells of their slips, and the errata that already say the same of some.
func (d Decision) choose(w *workspace) (choices []choice, known []schema.Erratum, err error) {
	subjects, err := d.subjects(w)
	if err != nil {
		return nil, nil, err
	}
	chosen := map[schema.Source]bool{}
	add := func(s rules.Subject, value string) {
		if !chosen[s.Source] {
			chosen[s.Source] = true
			choices = append(choices, choice{s, value})
		}
	}
	var partners []rules.Subject
	for _, s := range subjects {
		value := cmp.Or(d.Value, d.defaultValue(s))
		if e, outcome := w.erratumOn(s.Source); outcome != nil && d.repeats(e) && len(outcome.Subject.Partners) > 0 {
			known = append(known, e)
			continue
		}
		if err := d.admit(w, s, value); err != nil {
			return nil, nil, err
		}
		add(s, value)
		if !d.Alone && value == d.defaultValue(s) {
			partners = append(partners, s.Partners...)
		}
	}
	for _, s := range partners {
		if _, outcome := w.erratumOn(s.Source); outcome == nil {
			add(s, d.defaultValue(s))
		}
	}
	return choices, known, nil
}

func (d Decision) repeats(e schema.Erratum) bool {
	return e.Decision == d.status() && (d.Value == "" || d.Value == e.Value)
}

func (d Decision) subjects(w *workspace) (subjects []rules.Subject, err error) {
	ids := slices.Clone(d.IDs)
	for _, f := range w.Findings {
		isAboutErratum := f.Rule == rules.ErratumID && f.Status == schema.FindingOpen
		switch {
		case isAboutErratum && slices.Contains(d.IDs, f.ID):
			return nil, fmt.Errorf("%s is about an erratum; mend that at %s, or use `catalogc errata remove`", f.ID, f.Source)
		case !isAboutErratum && f.Blocks() && d.fits(&f):
			ids = append(ids, f.ID)
		}
	}
	if d.hasFilter() && len(ids) == len(d.IDs) {
		return nil, fmt.Errorf("no open error or warning has %s", d.filter())
	}
	return w.Find(ids...)
}

func (d Decision) defaultValue(s rules.Subject) string {
	switch d.status() {
	case schema.FindingCorrected:
		return s.Suggested
	case schema.FindingDisputed:
		return s.Rival
	}
	return ""
}

// admit refuses a cell that is decided already, or that the decision has no grounds or no value for.
func (d Decision) admit(w *workspace, s rules.Subject, value string) error {
	isCorrection := d.status() == schema.FindingCorrected
	isUnopposed := s.Rule == rules.ErratumID
	// A corrected figure that is still odd may be accepted or disputed besides.
	e, outcome := w.erratumOn(s.Source)
	switch {
	case outcome != nil && (isCorrection || !s.Blocks()):
		return fmt.Errorf("%s is already %s; to decide it anew, first run `catalogc errata remove %s`", s.ID, e.Decision, e.Finding)
	case isUnopposed && d.status() == schema.FindingAccepted:
		return fmt.Errorf("no rule objects to %s, so there is nothing to accept", s.ID)
	case isUnopposed && d.Proof == "":
		return fmt.Errorf("no rule objects to %s, which prints %q; to %s it, give a --proof, such as the vendor's word", s.ID, s.Printed, d.Action)
	case isCorrection && value == "" && s.Rival != "":
		return fmt.Errorf("%s suggests no value, as no slip explains a rating that is too low; if the vendor confirms it, give --value %s", s.ID, s.Rival)
	case isCorrection && value == "":
		return fmt.Errorf("%s suggests no value; give one with --value", s.ID)
	case isCorrection && value == s.Printed && isUnopposed:
		return fmt.Errorf("%s already prints %q", s.ID, value)
	}
	return nil
}

// judge refuses a decision that is not wholly sound, that makes any erratum fail, or that leaves one of its cells open.
func (d Decision) judge(w *workspace, choices []choice, after *rules.Examination) error {
	stored := len(w.Outcomes)
	for i, outcome := range after.Outcomes {
		switch {
		case i >= stored && outcome.Remark != "":
			return fmt.Errorf("the erratum for %s %s", choices[i-stored].ID, outcome.Remark)
		case i < stored && outcome.Fails && !w.Outcomes[i].Fails:
			return fmt.Errorf("the erratum for %s %s", w.sources.Errata[i].Finding, outcome.Remark)
		}
	}
	for _, f := range after.Findings {
		// What the vendor confirms may well look odd. That warning is for a decision of its own.
		isLeftOpen := func(c choice) bool {
			return c.Source == f.Source && (c.Rule != rules.ErratumID || f.Severity == schema.Error)
		}
		if f.Blocks() && slices.ContainsFunc(choices, isLeftOpen) {
			return fmt.Errorf("the cell would still fail: %s", f.Message)
		}
	}
	return nil
}

// entry spells errata as the lines of one element of the list.
func (d Decision) entry(errata []schema.Erratum) []string {
	lines := []string{"- action: " + d.Action, "  reason: " + manifest.Scalar(d.Reason)}
	if d.Proof != "" {
		lines = append(lines, "  proof: "+manifest.Scalar(d.Proof))
	}
	lines = append(lines, "  cells:")
	for _, e := range errata {
		cell := "finding: " + manifest.Scalar(e.Finding) + ", printed: " + manifest.Scalar(e.Printed)
		if e.Value != "" {
			cell += ", value: " + manifest.Scalar(e.Value)
		}
		if ids := strings.Fields(e.Also); len(ids) > 0 {
			for i, id := range ids {
				ids[i] = manifest.Scalar(id)
			}
			cell += ", also: [" + strings.Join(ids, ", ") + "]"
		}
		lines = append(lines, "    - {"+cell+"}")
	}
	return lines
}
