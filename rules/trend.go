package rules

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/catalogc/catalogc/schema"
)

var trendRule = Rule{
	ID:      "trend",
	Summary: "A figure lies between those of the sizes before and after it.",
	Doc: `In a column that otherwise grows with size, a dip, a spike or a repeated figure is a warning, and
so is a figure far off the curve through its neighbours, measured against how smooth the rest of
the column is. It suggests a figure where undoing a decimal shift or a swap of digits fits. It is a
note if another table repeats it, or if the part's size, ratings or weight depart together.`,
	run: infallible(checkTrends),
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
	var shapes []shape
	for _, col := range p.columns {
		if col.curve == nil {
			continue
		}
		whole := col.curve.without(none)
		if whole.falls+whole.flats == 0 && whole.worst < minOddness {
			continue
		}
		shapes = shapes[:0]
		for i := range col.entries {
			shapes = append(shapes, col.curve.without(i))
		}
		for i, e := range col.entries {
			switch {
			case e.proven || !col.isOdd(i, whole, shapes[i]):
			case e.isBorneOut():
				p.noteRepeatedFall(col, i)
			case !p.hasOdderNeighbour(col, shapes, i):
				p.objectToTrend(col, i)
			}
		}
	}
}

// isOdd judges entry i by the shape of the whole curve and that of the rest.
func (c *column) isOdd(i int, whole, rest shape) bool {
	e := c.entries[i]
	odd := c.curve.oddness(i, none) - math.Abs(e.slack/e.x)
	switch {
	case odd > max(grossOddness, rest.worst):
		return true
	case c.Role == schema.RoleLimits:
		return false
	case rest.falls < whole.falls && rest.falls <= len(c.entries)/6 && rest.rises > rest.falls:
		return odd > rest.roughness() || e.isBorneOut() || c.Role == schema.RoleRating
	case c.Role == schema.RoleOther && c.Unit != schema.Newton:
		return false // such figures go in steps
	case rest.flats+rest.falls == 0 && whole.flats > 0:
		return odd > max(repeatOddness, 2*rest.roughness()) || c.Role == schema.RoleMass && e.sameAsNeighbour() != nil
	case rest.flats > 0 && whole.falls == 0 && e.sameAsNeighbour() != nil:
		return false // a step among other steps
	}
	// A few figures may lie on a line by chance.
	roughness := max(rest.roughness(), chanceRoughness/float64(len(c.entries)-2))
	return odd > minOddness+roughnessMultiple*roughness && (odd > endOddness || !c.curve.isEnd(i, none))
}

// hasOdderNeighbour reports whether a figure near entry i explains its departure better.
func (p *pass) hasOdderNeighbour(col *column, shapes []shape, i int) bool {
	for j := max(i-2, 0); j <= min(i+2, len(shapes)-1); j++ {
		if j == i {
			continue
		}
		other := col.entries[j]
		smoother := shapes[j].falls <= shapes[i].falls && shapes[j].total+clearLead < shapes[i].total
		// A wrong figure excuses only the departure that it causes.
		misleads := p.isBlamed(other.cell) && col.curve.oddness(i, j) < max(minOddness, col.curve.oddness(i, none)*keptShare)
		if misleads || smoother && !other.isBorneOut() {
			return true
		}
	}
	return false
}

// leading are the fields that move together where a design changes.
var leading = []schema.Field{schema.OuterDiameter, schema.Length, schema.C, schema.C0, schema.Weight}

// companionOf returns another leading figure of entry i's part that departs from its trend in the
// same way, or nil. A typo moves one figure and a change of design several, but never steeply down.
func (p *pass) companionOf(col *column, i int) *cell {
	k := col.curve
	fallsTo := func(j int) bool { return 0 < j && j < len(k.figures) && k.figures[j] < k.figures[j-1]-steepFall }
	if !slices.Contains(leading, col.Name) || fallsTo(i) || fallsTo(i+1) || k.oddness(i, none) > grossOddness {
		return nil
	}
	at, off := col.entries[i].at, k.departure(i, none)
	for _, v := range at.values {
		c := p.cells[v]
		if c == nil || c.column.curve == nil || c.column.Name == col.Name || !slices.Contains(leading, c.column.Name) || v.Number == nil {
			continue
		}
		if theirs := c.column.curve.departure(entry{c, at}.position(), none); theirs/off > companionShare && math.Abs(theirs) > minOddness {
			return c
		}
	}
	return nil
}

func (p *pass) noteRepeatedFall(col *column, i int) {
	if i == 0 || col.entries[i].x >= col.entries[i-1].x || !col.entries[i-1].isBorneOut() {
		return
	}
	e, before := col.entries[i], col.entries[i-1]
	o := objection{
		severity:  schema.Note,
		why:       fmt.Sprintf("it is below size %s's %s, but other tables repeat that", formatSize(before.at.size), before.shown(before.Text())),
		witnesses: []schema.Witness{before.witness("")},
	}
	for _, a := range supporters(e.cell, e.x)[1:] {
		o.witnesses = append(o.witnesses, a.witness(e.Text()))
	}
	p.object(e.cell, o)
}

func (p *pass) objectToTrend(col *column, i int) {
	e, off := col.entries[i], col.curve.departure(i, none)
	expected := e.x / math.Exp(off)
	o := objection{severity: schema.Warning}
	for _, j := range []int{i - 1, i + 1} {
		if 0 <= j && j < len(col.entries) {
			o.witnesses = append(o.witnesses, col.entries[j].witness(""))
		}
	}
	bump := "a spike"
	if off < 0 {
		bump = "a dip"
	}
	o.why = fmt.Sprintf("%s: the neighbouring sizes point to about %s", bump, e.shown(e.implied(ally{e.cell, expected})))
	miss := func(x float64) float64 { return math.Abs(math.Log(x / expected)) }
	if companion := p.companionOf(col, i); companion != nil {
		o.severity, o.witnesses = schema.Note, append(o.witnesses, companion.witness(""))
		o.why += fmt.Sprintf(", but its %s departs likewise", companion.column.Meaning)
		p.object(e.cell, o)
		return
	}
	best := slices.MinFunc(e.undoings(), func(a, b float64) int { return cmp.Compare(miss(a), miss(b)) })
	if miss(best) < math.Abs(off)/4 && (miss(best) < closeFit || penSlip(e.cell, best) == decimalShift) {
		o.suggested, o.slip = e.written(best), penSlip(e.cell, best)
	} else if neighbour := e.sameAsNeighbour(); neighbour != nil {
		o.slip = "copied from size " + formatSize(neighbour.size)
	}
	p.object(e.cell, o)
}
