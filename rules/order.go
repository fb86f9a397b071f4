package rules

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

var orderRule = &Rule{
	ID:      "order",
	Summary: "A min is at most its max, a lower limit at most its upper, and D is larger than d.",
	Doc: `Likewise a flange is larger than its body and its bolt circle, and a groove lies within the
bushing. Of two cells out of order, one that other tables bear out is not blamed. Figures that
are out of order carry no vote, however many tables repeat them. A run of rows in which two columns
have changed places is one finding.`,
	needs: with(slices.Concat(readingRules, declaredRules), sizeRule, rangeRule),
	run:   infallible(checkOrder),
}

func checkOrder(p *pass) {
	runs, lone := swappedRuns(p.Breaches)
	for _, run := range runs {
		p.objectToRun(run)
	}
	for _, b := range lone {
		p.objectToPair(b)
	}
	for _, col := range p.Columns {
		for _, e := range col.Entries {
			if t := e.Tolerance; t != nil && t.Upper != nil && t.Lower != nil && *t.Lower > *t.Upper {
				p.object(e.Cell, objection{severity: schema.Error, slip: index.LimitsSwapped, why: "its lower deviation is above its upper one"})
			}
		}
	}
}

// isCleared reports whether the fault of a breach seems to lie with the other cell.
func (p *pass) isCleared(c, other *index.Cell) bool {
	vouchedFor := p.poll.IsBorneOut(c) && !p.poll.IsBroken(c)
	onlyOtherBlamed := !p.isBlamed(c) && p.isBlamed(other)
	return vouchedFor || onlyOtherBlamed || c.Column.Role != schema.RoleLimits && index.FitsBetter(c, other)
}

// objectToPair blames the cell that is not cleared, or both if the evidence does not tell them apart.
func (p *pass) objectToPair(b index.Breach) {
	lowIsClear := p.isCleared(b.Low, b.High)
	highIsClear := p.isCleared(b.High, b.Low)
	low := objectionToOrder(b.High, "above")
	high := objectionToOrder(b.Low, "below")
	switch {
	case lowIsClear && !highIsClear:
		p.object(b.High, high)
	case highIsClear && !lowIsClear:
		p.object(b.Low, low)
	case b.Low.Field == schema.ShaftDiameter && !lowIsClear:
		// The size has a rule of its own.
		high.others = []*index.Cell{b.Low}
		p.object(b.High, high)
	default:
		if b.Swappable && b.Low.Source != b.High.Source && !lowIsClear {
			low.suggest(b.Low.Written(b.High.X), index.LimitsSwapped)
			high.suggest(b.High.Written(b.Low.X), index.LimitsSwapped)
		}
		low.others = []*index.Cell{b.High}
		high.others = []*index.Cell{b.Low}
		p.object(b.Low, low)
		p.object(b.High, high)
	}
}

func objectionToOrder(other *index.Cell, relation string) objection {
	return objection{
		severity:  schema.Error,
		why:       fmt.Sprintf("it cannot be %s the %s, %s", relation, other.Column.Meaning, other.Shown(other.Text())),
		witnesses: []schema.Witness{other.Witness("")},
	}
}

const (
	// shortestRun is how many rows out of order are put down to one cause.
	shortestRun = 3
	// widestGap is how many rows may part two of a run, as some lack a figure.
	widestGap = 12
)

// swappedRuns parts the breaches into runs of rows in the same two printed columns, and the rest.
func swappedRuns(breaches []index.Breach) (runs [][]index.Breach, lone []index.Breach) {
	breaches = slices.Clone(breaches)
	slices.SortStableFunc(breaches, func(a, b index.Breach) int {
		return cmp.Or(a.Low.PrintedColumn().Compare(b.Low.PrintedColumn()), a.High.PrintedColumn().Compare(b.High.PrintedColumn()), a.Low.Source.Compare(b.Low.Source))
	})
	breaches = slices.Compact(breaches)
	for len(breaches) > 0 {
		n := 1
		for n < len(breaches) && continuesRun(breaches[n-1], breaches[n]) {
			n++
		}
		if n >= shortestRun && hasAdjacentRows(breaches[:n]) {
			runs = append(runs, breaches[:n])
		} else {
			lone = append(lone, breaches[:n]...)
		}
		breaches = breaches[n:]
	}
	return runs, lone
}

func continuesRun(a, b index.Breach) bool {
	sameColumns := a.Low.PrintedColumn() == b.Low.PrintedColumn() && a.High.PrintedColumn() == b.High.PrintedColumn()
	return sameColumns && b.Low.Source.Row-a.Low.Source.Row <= widestGap
}

// hasAdjacentRows tells a run from slips that merely lie near each other. A record may take two lines.
func hasAdjacentRows(run []index.Breach) bool {
	adjacent := 0
	for i := 1; i < len(run); i++ {
		if run[i].Low.Source.Row-run[i-1].Low.Source.Row <= 2 {
			adjacent++
		}
	}
	return 2*adjacent >= len(run)
}

// objectToRun reports a run at the first of its cells.
func (p *pass) objectToRun(run []index.Breach) {
	first, last := run[0], run[len(run)-1]
	c, other, relation := first.Low, first.High, "above"
	if other.Source.Compare(c.Source) < 0 {
		c, other, relation = other, c, "below"
	}
	o := objection{
		severity: schema.Error, suggested: c.Written(other.X), slip: index.ColumnsSwapped, swaps: run,
		witnesses: []schema.Witness{other.Witness("")},
		why: fmt.Sprintf("it cannot be %s the %s: the two seem to have changed places in %d rows, from here to row %d",
			relation, stated(other), len(run), last.Low.Source.Row),
	}
	for _, b := range run {
		o.others = append(o.others, b.Low, b.High)
	}
	p.object(c, o)
}
