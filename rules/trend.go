package rules

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

var trendRule = &Rule{
	ID:      "trend",
	Summary: "A figure lies between those of the sizes before and after it.",
	Doc: `In a column that otherwise grows with size, a dip, a spike or a repeated figure is a warning, and
so is a figure far off the curve through its neighbours, measured against how smooth the rest of
the column is. It suggests a figure where undoing a decimal shift or a swap of digits fits. It is a
note if another table repeats it, or if the part's size, ratings or weight depart together.`,
	needs: with(massRule.needs, shaftSectionRule, massRule),
	run:   infallible(checkTrends),
}

// The limits of a trend, as natural logarithms of a figure over what its neighbours predict.
const (
	// A figure is off the curve beyond minOddness plus roughnessMultiple times the rest's roughness.
	minOddness        = 0.08
	roughnessMultiple = 5
	chanceRoughness   = 0.1
	// At either end, where designs often change, it must also be beyond endOddness.
	endOddness = 0.45
	// A figure beyond grossOddness is off in any field: a decimal shift is 2.3, or half that at an end.
	grossOddness = 0.9
	// A figure that repeats its neighbour, where all others grow, is odd beyond repeatOddness.
	repeatOddness = 0.12
	// Of two odd figures, one is to blame alone if leaving it out smooths the curve this much more.
	clearLead = 0.25
	// A departure is a figure's own if this share of it remains without a wrong neighbour.
	keptShare = 0.75
	// A companion departs by at least this share of the figure's departure, and excuses no fall beyond steepFall.
	companionShare = 0.4
	steepFall      = 0.1
	// Swapped digits are suggested only if they bring a figure this close.
	closeFit = 0.05
)

func checkTrends(p *pass) {
	var shapes []index.Shape
	for _, col := range p.Columns {
		if col.Curve == nil {
			continue
		}
		whole := col.Curve.Without(index.None)
		if whole.Falls+whole.Flats == 0 && whole.Worst < minOddness {
			continue
		}
		shapes = shapes[:0]
		for i := range col.Entries {
			shapes = append(shapes, col.Curve.Without(i))
		}
		for i, e := range col.Entries {
			switch {
			case p.isVouchedFor(e.Cell) || !p.isOdd(col, i, whole, shapes[i]):
			case p.poll.IsBorneOut(e.Cell):
				p.noteRepeatedFall(col, i)
			case !p.hasOdderNeighbour(col, shapes, i):
				p.objectToTrend(col, i)
			}
		}
	}
}

// isOdd judges entry i by the shape of the whole curve and that of the rest.
func (p *pass) isOdd(c *index.Column, i int, whole, rest index.Shape) bool {
	e := c.Entries[i]
	odd := c.Curve.Oddness(i, index.None) - math.Abs(e.Slack/e.X)
	switch {
	case odd > max(grossOddness, rest.Worst):
		return true
	case c.Role == schema.RoleLimits:
		return false
	case rest.Falls < whole.Falls && rest.Falls <= len(c.Entries)/6 && rest.Rises > rest.Falls:
		return odd > rest.Roughness() || p.poll.IsBorneOut(e.Cell) || c.Role == schema.RoleRating
	case c.Role == schema.RoleOther && c.Unit != schema.Newton:
		return false // such figures go in steps
	case rest.Flats+rest.Falls == 0 && whole.Flats > 0:
		return odd > max(repeatOddness, 2*rest.Roughness()) || c.Role == schema.RoleMass && e.SameAsNeighbour() != nil
	case rest.Flats > 0 && whole.Falls == 0 && e.SameAsNeighbour() != nil:
		return false // a step among other steps
	}
	// A few figures may lie on a line by chance.
	roughness := max(rest.Roughness(), chanceRoughness/float64(len(c.Entries)-2))
	return odd > minOddness+roughnessMultiple*roughness && (odd > endOddness || !c.Curve.IsEnd(i, index.None))
}

// hasOdderNeighbour reports whether a figure near entry i explains its departure better.
func (p *pass) hasOdderNeighbour(col *index.Column, shapes []index.Shape, i int) bool {
	for j := max(i-2, 0); j <= min(i+2, len(shapes)-1); j++ {
		if j == i {
			continue
		}
		other := col.Entries[j]
		smoother := shapes[j].Falls <= shapes[i].Falls && shapes[j].Total+clearLead < shapes[i].Total
		// A wrong figure excuses only the departure that it causes.
		misleads := p.isBlamed(other.Cell) && col.Curve.Oddness(i, j) < max(minOddness, col.Curve.Oddness(i, index.None)*keptShare)
		if misleads || smoother && !p.poll.IsBorneOut(other.Cell) {
			return true
		}
	}
	return false
}

// leading are the fields that move together where a design changes.
var leading = []schema.Field{schema.OuterDiameter, schema.Length, schema.C, schema.C0, schema.Weight}

// companionOf returns another leading figure of entry i's part that departs from its trend in the
// same way, or nil. A typo moves one figure and a change of design several, but never steeply down.
func (p *pass) companionOf(col *index.Column, i int) *index.Cell {
	k := col.Curve
	fallsTo := func(j int) bool { return 0 < j && j < len(k.Figures) && k.Figures[j] < k.Figures[j-1]-steepFall }
	if !slices.Contains(leading, col.Name) || fallsTo(i) || fallsTo(i+1) || k.Oddness(i, index.None) > grossOddness {
		return nil
	}
	at, off := col.Entries[i].At, k.Departure(i, index.None)
	for _, c := range at.Cells {
		if c.Column.Curve == nil || c.Column.Name == col.Name || !slices.Contains(leading, c.Column.Name) || c.Number == nil {
			continue
		}
		if theirs := c.Column.Curve.Departure(index.Entry{Cell: c, At: at}.Position(), index.None); theirs/off > companionShare && math.Abs(theirs) > minOddness {
			return c
		}
	}
	return nil
}

func (p *pass) noteRepeatedFall(col *index.Column, i int) {
	if i == 0 || col.Entries[i].X >= col.Entries[i-1].X || !p.poll.IsBorneOut(col.Entries[i-1].Cell) {
		return
	}
	e, before := col.Entries[i], col.Entries[i-1]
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

func (p *pass) objectToTrend(col *index.Column, i int) {
	e, off := col.Entries[i], col.Curve.Departure(i, index.None)
	expected := e.X / math.Exp(off)
	o := objection{severity: schema.Warning}
	for _, j := range []int{i - 1, i + 1} {
		if 0 <= j && j < len(col.Entries) {
			o.witnesses = append(o.witnesses, col.Entries[j].Witness(""))
		}
	}
	bump := "a spike"
	if off < 0 {
		bump = "a dip"
	}
	o.why = fmt.Sprintf("%s: the neighbouring sizes point to about %s", bump, e.Shown(e.Implied(index.Ally{Cell: e.Cell, Implies: expected})))
	miss := func(x float64) float64 { return math.Abs(math.Log(x / expected)) }
	if companion := p.companionOf(col, i); companion != nil {
		o.severity, o.witnesses = schema.Note, append(o.witnesses, companion.Witness(""))
		o.why += fmt.Sprintf(", but its %s departs likewise", companion.Column.Meaning)
		p.object(e.Cell, o)
		return
	}
	best := slices.MinFunc(e.Undoings(), func(a, b float64) int { return cmp.Compare(miss(a), miss(b)) })
	if miss(best) < math.Abs(off)/4 && (miss(best) < closeFit || index.PenSlip(e.Cell, best) == index.DecimalShift) {
		o.suggested, o.slip = e.Written(best), index.PenSlip(e.Cell, best)
	} else if neighbour := e.SameAsNeighbour(); neighbour != nil {
		o.slip = "copied from size " + index.FormatSize(neighbour.Size)
	}
	p.object(e.Cell, o)
}
