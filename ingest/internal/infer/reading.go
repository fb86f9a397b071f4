package infer

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/evidence"
	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// A reading is one way to understand a whole table.
type reading struct {
	plan
	family *domain.Family
	// named is what it was worked out from, unless it is an export of ours, which needs no guessing.
	named    names
	isExport bool
	// spec is the table's entry, without its columns.
	spec manifest.Table
	// notes tell of choices about the whole table that a person should look at.
	notes []string
	// stops is set where the table's question leaves nothing of it sure.
	stops bool
	// isContinuation is set where it has no header, and is read like the table before it.
	isContinuation bool
	// isAccountedFor is set where the table is left out for a reason that needs no look.
	isAccountedFor bool
}

// readTable reads a table as it stands or, if that gives more, on its side.
func (j *job) readTable(g *grid.Table) *reading {
	upright := j.read(j.Table(g, false), nil)
	if upright.listsParts() && upright.worth() > 1 || len(g.Rows) > evidence.MaxColumns {
		return upright
	}
	if turned := j.read(j.Table(g, true), nil); turned.worth() > max(upright.worth(), 1) {
		return turned
	}
	return upright
}

// read takes a table through the stages. parts is the table whose parts it adds to, or nil.
func (j *job) read(t *evidence.Table, parts *reading) *reading {
	settled := j.settledPlan(t)
	if exported, ok := j.exportPlan(settled); ok {
		r := j.complete(exported, domain.FamilyOf(schema.Other), manifest.Table{Skip: j.whyOverviewIsLeftOut(t)})
		r.isExport = true
		return r
	}
	named := findNames(settled, j.opts.VendorColumn)
	if parts != nil && named.first(schema.PartNumber) == nil {
		named.variantOf = variantsOfFigures(named.plan, parts.plan)
	}
	return j.readAs(named, j.familiesOf(named, parts))
}

// readAs takes a table through the stages after its part numbers are known.
func (j *job) readAs(named names, families []*domain.Family) *reading {
	best := firstLawful(named, families)
	spec := manifest.Table{Skip: named.skip, Question: best.question}
	p := best.clone()
	spec.FromTitle = fieldOfTitle(p, best.family)
	addSize(p, &spec)
	addOthers(p, named, best.family)
	spec.SubRows = hasSubRows(p)
	if question := addFillDowns(p); spec.Question == "" {
		spec.Question = question
	}
	r := j.complete(p, best.family, spec)
	r.named = named
	return r
}

// familiesOf returns the families to try: the user's, that of the parts that the table adds to, or else the likely ones.
func (j *job) familiesOf(named names, parts *reading) []*domain.Family {
	switch {
	case j.opts.Kind != "":
		return []*domain.Family{domain.FamilyOf(j.opts.Kind)}
	case parts != nil && parts.family.Has(schema.C) && parts.family.Kind != schema.Other:
		return []*domain.Family{parts.family}
	}
	return rankFamilies(named, j.opts.Basis != "")
}

// firstLawful returns the assignment of the first family whose laws the figures keep, or else that of the likeliest.
func firstLawful(named names, families []*domain.Family) assignment {
	var likeliest assignment
	for i, family := range families {
		a := assign(named, claimsOf(named, family), family)
		if a.question == "" {
			return a
		}
		if i == 0 {
			likeliest = a
		}
	}
	return likeliest
}

// complete gives a plan its units and basis, and says how its table is laid out.
func (j *job) complete(p plan, family *domain.Family, spec manifest.Table) *reading {
	r := &reading{plan: p, family: family, spec: spec, isAccountedFor: spec.Skip != ""}
	r.spec.Labels, r.spec.TwinRows = true, p.HasTwinRows
	r.spec.Transposed, r.spec.Spread = p.Shape.Transposed, p.Shape.Spread
	r.spec.SkipRows = j.rowsToSkip(p)
	r.askAboutBareNumbers()
	addUnits(p)
	r.settleBasis(j.opts.Basis)
	if j.skipsPlace(p.At()) {
		r.spec.Skip, r.spec.Question = onRequest, ""
		r.isAccountedFor = true
	}
	return r
}

// hasNumbers reports whether the table has part numbers, and nothing says to leave it out.
func (r *reading) hasNumbers() bool { return r.spec.Skip == "" && r.first(schema.PartNumber) != nil }

func (r *reading) listsParts() bool {
	return r.hasNumbers() && (r.isExport || r.worth() > 0 || r.sizeColumn() != nil || r.spec.Repeats || r.spec.Question != "")
}

// isSure reports whether the table lists parts, and nothing about their numbers or main figures is left open.
func (r *reading) isSure() bool {
	isOpen := func(c *column) bool { return r.uses[c].Question != "" && !r.uses[c].isSoft }
	return r.listsParts() && !r.stops && !slices.ContainsFunc(r.Columns, isOpen)
}

// hasOnlyDoubtedFigures reports whether there is a question on each main figure, so that the rows may be no parts at all.
func (r *reading) hasOnlyDoubtedFigures() bool {
	main := r.Where(func(c *column) bool { return slices.Contains(mainFields, nameOf(r.fieldOf(c))) })
	isSure := func(c *column) bool { return r.uses[c].Question == "" }
	return len(main) > 0 && !slices.ContainsFunc(main, isSure) && r.first(manifest.SizeField) == nil
}

// questions returns what is left open, each with its place.
func (r *reading) questions() (errs []error) {
	if r.spec.Question != "" {
		errs = append(errs, manifest.Errorf(r.At(), "%s", r.spec.Question))
	}
	for _, c := range r.Columns {
		if question := r.uses[c].Question; question != "" && r.spec.Skip == "" {
			errs = append(errs, manifest.Errorf(cmp.Or(r.uses[c].questionAt, c.At), "%s", question))
		}
	}
	return errs
}

// whyNoParts says what keeps a table from listing parts, and how to supply it.
func (r *reading) whyNoParts() string {
	const mostHeaders = 20
	lack, example := "no column of part numbers", "part_number"
	switch {
	case r.IsTooWide() || r.spec.Skip == onRequest:
		return r.spec.Skip
	case len(r.Body) == 0:
		return "the table has no rows under its header"
	case r.first(schema.PartNumber) != nil:
		lack, example = "no known column of figures", "d:mm"
	}
	headers := r.Texts()
	return fmt.Sprintf("the table has %s; name one as in --column 'HEADER=%s'; its headers are %.40q", lack, example, headers[:min(len(headers), mostHeaders)])
}
