package rules

import (
	"fmt"

	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

var proportionRule = &Rule{
	ID:      "proportion",
	Summary: "A part has the proportions of its family.",
	Doc: `A bearing's shoulders and recesses lie between its bore and its outer diameter. D, the length and
C0 are not far beyond the multiples of d and C that parts of the kind have. Either is a warning only
where the rest of the printed column keeps to it.`,
	needs: with(firmRules, variantRule),
	run:   infallible(checkProportions),
}

const (
	// farBeyond is the factor by which one part must leave the range in which its family's tables mostly stay.
	farBeyond = 1.5
	// A proportion is a column's own if at most one row in so many breaks it, or only one of a few.
	rowsPerMisfit = 20
)

// A misfit is a cell that is out of proportion to another of its part.
type misfit struct {
	cell, other *index.Cell
	// column is the one under which it is counted.
	column schema.Source
	why    string
}

// A survey gathers how each printed column keeps one proportion.
type survey struct {
	rows, broken map[schema.Source]int
	misfits      []misfit
}

func newSurvey() *survey {
	return &survey{rows: map[schema.Source]int{}, broken: map[schema.Source]int{}}
}

func (s *survey) count(c *index.Cell, keeps bool) {
	s.rows[c.PrintedColumn()]++
	if !keeps {
		s.broken[c.PrintedColumn()]++
	}
}

func checkProportions(p *pass) {
	diameters := newSurvey()
	multiples := newSurvey()
	for _, o := range p.Owners {
		if o.Series == nil {
			continue
		}
		ring := o.Ring()
		laws := domain.FamilyOf(o.Series.Kind).Laws
		if o.Has(schema.Rotary) {
			laws = nil // it includes a rotary bearing
		}
		for i := range o.Items {
			if it := &o.Items[i]; !it.Reversed {
				diameters.addDiameters(it, ring)
				multiples.addMultiples(it, laws)
			}
		}
	}
	p.reportMisfits(diameters)
	p.reportMisfits(multiples)
}

func (s *survey) addDiameters(it *index.Item, ring *domain.Ring) {
	d, od := it.Figure(schema.ShaftDiameter), it.Figure(schema.OuterDiameter)
	if ring == nil || d == nil || od == nil {
		return
	}
	for _, field := range ring.Within {
		c := it.Figure(field)
		if c == nil {
			continue
		}
		s.count(c, d.X <= c.X && c.X <= od.X)
		switch {
		case c.X > od.X:
			s.misfits = append(s.misfits, misfit{c, od, c.PrintedColumn(), "it cannot be above the " + stated(od)})
		case c.X < d.X:
			s.misfits = append(s.misfits, misfit{c, d, c.PrintedColumn(), "it cannot be below the " + stated(d)})
		}
	}
}

func (s *survey) addMultiples(it *index.Item, laws []domain.Law) {
	for _, law := range laws {
		c, of := it.Named(law.Field), it.Named(law.Of)
		if c == nil || of == nil || c.X <= 0 || of.X <= 0 {
			continue
		}
		s.count(c, law.Holds(c.X, of.X))
		wide := domain.Law{Above: law.Above / farBeyond, Most: law.Most * farBeyond}
		if wide.Holds(c.X, of.X) {
			continue
		}
		column := c.PrintedColumn()
		if index.FitsBetter(c, of) {
			c, of = of, c
		}
		family := domain.FamilyOf(it.Owner.Series.Kind).Name
		s.misfits = append(s.misfits, misfit{c, of, column, fmt.Sprintf("no %s has that with a %s", family, stated(of))})
	}
}

// stated names a cell's field and figure.
func stated(c *index.Cell) string {
	return fmt.Sprintf("%s of %s", c.Column.Meaning, c.Shown(c.Text()))
}

func (p *pass) reportMisfits(s *survey) {
	for _, m := range s.misfits {
		rows := s.rows[m.column]
		isRare := rows >= minRows && s.broken[m.column] <= max(1, rows/rowsPerMisfit)
		if isRare && !p.isBlamed(m.other) {
			p.object(m.cell, objection{severity: schema.Warning, why: m.why, witnesses: []schema.Witness{m.other.Witness("")}})
		}
	}
}
