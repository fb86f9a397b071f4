package rules

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/schema"
)

// An Examination is the outcome of an [Audit], for programs that edit errata.
type Examination struct {
	Catalog  *schema.Catalog
	Findings []schema.Finding
	// Outcomes tell what became of each erratum, in their order.
	Outcomes []Outcome

	audit *audit
}

// An Outcome is what became of an erratum.
type Outcome struct {
	// Subject is what it is about, or nil if that is gone.
	Subject *Subject
	Applies bool
	// Spent is set if it is stale or needless, so that removing it changes no figure and opens no finding.
	Spent bool
	// Remark is what the rule "erratum" says of it, to follow "the erratum", or "".
	Remark string
	// Fails is set if the remark is an error.
	Fails bool
}

// A Subject is what an erratum can be about.
type Subject struct {
	// Finding has the rule [ErratumID] if no rule objects to the cell.
	schema.Finding
	// Also are the IDs that the cell has through other parts, as [schema.Erratum] records them.
	Also string
	// Rival is the text that the witnesses imply, even where it is not suggested.
	Rival string
	// Partners are the other cells of a slip that spans several. Their own Partners are not set.
	Partners []Subject
}

// Examine is like [Audit], but keeps what it takes to answer questions about errata.
func Examine(ctx context.Context, build Builder, errata []schema.Erratum) (*Examination, error) {
	a, err := runAudit(ctx, build, errata)
	if err != nil {
		return nil, err
	}
	x := &Examination{Catalog: a.catalog, Findings: a.findings(), audit: a}
	for _, r := range a.rulings {
		outcome := Outcome{Applies: r.applies, Spent: r.isSpent, Remark: r.remark, Fails: r.severity == schema.Error}
		if r.on != nil {
			outcome.Subject = new(a.subjectOf(r.on))
		}
		x.Outcomes = append(x.Outcomes, outcome)
	}
	return x, nil
}

// Find returns what each ID names in the corrected catalog, whether or not a rule objects to it.
// It fails for an ID that names nothing, or several cells.
func (x *Examination) Find(ids ...string) ([]Subject, error) {
	x.audit.lookUp(ids)
	var subjects []Subject
	for _, id := range ids {
		f, err := meantBy(id, x.audit.named[id])
		if err != nil {
			return nil, err
		}
		subjects = append(subjects, x.audit.subjectOf(f))
	}
	return subjects, nil
}

// meantBy picks the candidate that a person means by an ID.
func meantBy(id string, candidates []candidate) (*finding, error) {
	for _, isPreferred := range []func(candidate) bool{
		func(c candidate) bool { return !c.isAlias },
		func(c candidate) bool { return c.ID == id },
		func(c candidate) bool { return c.Blocks() },
	} {
		if slices.ContainsFunc(candidates, isPreferred) {
			candidates = slices.DeleteFunc(slices.Clone(candidates), func(c candidate) bool { return !isPreferred(c) })
		}
	}
	if len(candidates) == 0 {
		return nil, fmt.Errorf("no finding has the ID %q, and no cell; an ID is VENDOR/PART/FIELD, as `catalogc check` prints it", id)
	}
	for _, c := range candidates {
		if c.Source != candidates[0].Source {
			return nil, fmt.Errorf("%q fits two cells; name one, as %s or %s", id, candidates[0].ID, c.ID)
		}
	}
	return candidates[0].finding, nil
}

func (a *audit) subjectOf(f *finding) Subject {
	alone := func(f *finding) Subject {
		s := Subject{Finding: complete(f.Finding), Rival: f.rivalText()}
		if f.cell != nil {
			s.Also = strings.Join(a.names.otherIDs(f.cell), " ")
		}
		return s
	}
	s := alone(f)
	for _, partner := range f.partners {
		s.Partners = append(s.Partners, alone(partner))
	}
	return s
}
