package rules

import (
	"fmt"
	"math"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/rules/internal/trend"
	"github.com/catalogc/catalogc/schema"
)

var trendRule = &Rule{
	ID:      "trend",
	Summary: "A figure follows from those of the sizes before and after it.",
	Doc: `It is measured against its part's other figures and against like series, so a step that they share
is no oddity, and then against how far the other sizes are off, beyond rounding. Less is needed for a
warning where it falls in a growing column, repeats its neighbour, is less round than the others or is
a slip of the pen from fitting, which is then suggested. More is needed where the column is long or
uneven, or the part's size, ratings or weight depart together. Lesser oddities are notes, as is a
fall that other tables repeat. Without a trend, only a shifted decimal point or a break in a run of
equal figures shows.`,
	needs: with(firmRules, iso286Rule, shaftSectionRule, variantRule, proportionRule, discoveredRule, lawRule, toleranceRule),
	run:   infallible(checkTrends),
}

// mostPerColumn bounds how often a column is read, and so its warnings. More show once those are corrected.
const mostPerColumn = 3

func checkTrends(p *pass) {
	// A column that is wrong throughout, as in its unit, still has a trend.
	isWrongThroughout := make([]bool, len(p.Columns))
	for _, col := range p.Columns {
		isWrongThroughout[col.ID] = !slices.ContainsFunc(col.Entries, func(e index.Entry) bool { return !p.isBlamed(e.Cell) })
	}
	misplaced := p.cellsOfWrongSize()
	reader := trend.NewReader(p.Index, func(c *index.Cell) bool {
		return !p.own.blamed.has(c) && !misplaced.has(c) && (!p.isBlamed(c) || isWrongThroughout[c.Column.ID])
	})
	for _, col := range p.Columns {
		if col.Curve == nil {
			p.checkOutliers(col)
		} else {
			p.noteRepeatedFalls(col)
		}
		// A wrong figure makes its neighbours look odd and hides others, so the rest are read again without it.
		for range mostPerColumn {
			if !slices.ContainsFunc(col.Entries, p.standsAlone) || !p.objectToOddest(col, reader) {
				break
			}
		}
	}
}

// objectToOddest reports the most doubtful figure of a column, and whether that is a warning.
func (p *pass) objectToOddest(col *index.Column, reader *trend.Reader) bool {
	var oddest trend.Reading
	most := 0.0
	for _, r := range reader.Read(col) {
		if !p.standsAlone(r.Entry) {
			continue
		}
		if doubt := doubtOf(r, reader); doubt > most {
			oddest = r
			most = doubt
		}
	}
	if most < worthNote {
		return false
	}
	p.objectToTrend(oddest, most)
	return p.own.blamed.has(oddest.Cell)
}

// cellsOfWrongSize returns the cells of the rows whose size is blamed, which stand in the wrong place of their columns.
func (p *pass) cellsOfWrongSize() (cells marks) {
	for it := range p.Items {
		if p.isSizeBlamed(it) {
			for _, c := range it.Cells {
				cells.add(c.ID)
			}
		}
	}
	return cells
}

// standsAlone reports whether nothing else bears a figure out.
func (p *pass) standsAlone(e index.Entry) bool {
	return !p.isVouchedFor(e.Cell) && !p.poll.IsBorneOut(e.Cell)
}

func (p *pass) objectToTrend(r trend.Reading, doubt float64) {
	bump := "a spike"
	if r.Off < 0 {
		bump = "a dip"
	}
	o := objection{severity: schema.Note, why: fmt.Sprintf("%s: the other sizes point to about %s", bump, r.About(r.Expected()))}
	for _, beside := range []index.Entry{r.Before, r.After} {
		if beside.Cell != nil {
			o.witnesses = append(o.witnesses, beside.Witness(""))
		}
	}
	companions := r.Companions()
	if len(companions) > 0 {
		o.why += fmt.Sprintf(", but its %s departs likewise", companions[0].Column.Meaning)
		o.witnesses = append(o.witnesses, companions[0].Witness(""))
	}
	isOtherDesign := len(companions) > 1 && math.Abs(r.Off) < grossDeparture
	if doubt >= worthWarning && !isOtherDesign {
		o.severity = schema.Warning
		if right := r.Undone(); right != 0 {
			o.suggested = r.Written(right)
			o.slip = index.PenSlip(r.Cell, right)
		} else if original := r.Repeated(); original != nil && original.Size != 0 {
			o.slip = "copied from size " + index.FormatSize(original.Size)
		}
	}
	p.object(r.Cell, o)
}

// noteRepeatedFalls notes where a growing column falls once, and other tables print the same.
func (p *pass) noteRepeatedFalls(col *index.Column) {
	whole := col.Curve.Without(index.None)
	if whole.Falls != 1 || whole.Rises <= whole.Falls || col.Role == schema.RoleLimits {
		return
	}
	for i, e := range col.Entries[1:] {
		before := col.Entries[i]
		if e.X >= before.X || !p.poll.IsBorneOut(e.Cell) || !p.poll.IsBorneOut(before.Cell) || p.isBlamed(before.Cell) || p.isBlamed(e.Cell) {
			continue
		}
		o := objection{
			severity:  schema.Note,
			why:       fmt.Sprintf("it is below size %s's %s, but other tables repeat that", index.FormatSize(before.At.Size), before.Shown(before.Text())),
			witnesses: []schema.Witness{before.Witness("")},
		}
		for _, a := range p.poll.Supporters(e.Cell, e.X)[1:] {
			o.witnesses = append(o.witnesses, a.Witness(e.Text()))
		}
		p.object(e.Cell, o)
	}
}
