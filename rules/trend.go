package rules

import (
	"fmt"
	"math"
	"slices"

	"github.com/catalogc/catalogc/schema"
)

var trendRule = Rule{
	ID:      "trend",
	Summary: "A figure lies between those of the sizes before and after it.",
	Doc: `In a column that otherwise grows with size, a dip or a spike is a warning, and so is a figure far
off the curve through its neighbours, measured against how smooth the rest of the column is. It
suggests a figure where undoing a decimal shift or a swap of digits fits. An oddity that another
table repeats is a note.`,
	run: infallible(checkTrends),
}

// The limits of a trend, as natural logarithms of a figure over what its neighbours predict.
const (
	// A figure is off the curve beyond minDeparture, and beyond roughnessMultiple times the rest's worst.
	minDeparture      = 0.15
	roughnessMultiple = 2.2
	// A figure beyond grossDeparture is off whatever the rest does: a decimal shift is 2.3.
	grossDeparture = 1.5
	// One of two figures is the odd one if it is further off by this much.
	clearLead = 0.12
	// Swapped digits are suggested only if they bring a figure this close.
	closeFit = 0.05
)

const minTrend = 4

// A curve is a column's figures over its sizes, both as logarithms.
type curve struct{ sizes, figures []float64 }

// curveOf returns nil for a column that need not follow a trend.
func curveOf(c *column) *curve {
	if c.crowded || len(c.entries) < minTrend || !c.scales() && c.Role != schema.RoleTolerance {
		return nil
	}
	logs := make([]float64, 2*len(c.entries))
	k := &curve{logs[:len(c.entries)], logs[len(c.entries):]}
	for i, e := range c.entries {
		if e.x <= 0 || e.at.key != "" {
			return nil
		}
		k.sizes[i], k.figures[i] = math.Log(e.at.size), math.Log(e.x)
	}
	return k
}

// departure is how far figure i lies from the line through its nearest two neighbours, leaving out skip.
func (k *curve) departure(i, skip int) float64 {
	next := func(from, by int) int {
		if from += by; from == skip {
			from += by
		}
		return from
	}
	a, b := next(i, -1), next(i, 1)
	switch {
	case a < 0:
		a = next(b, 1)
	case b >= len(k.sizes):
		b = next(a, -1)
	}
	slope := (k.figures[b] - k.figures[a]) / (k.sizes[b] - k.sizes[a])
	return k.figures[i] - k.figures[a] - slope*(k.sizes[i]-k.sizes[a])
}

// A shape is how a curve behaves.
type shape struct {
	worst, total float64 // of the departures
	falls        int
}

// without returns the shape of the curve with one figure left out.
func (k *curve) without(skip int) shape {
	var s shape
	last := math.Inf(-1)
	for i, figure := range k.figures {
		if i == skip {
			continue
		}
		if figure < last {
			s.falls++
		}
		last = figure
		off := math.Abs(k.departure(i, skip))
		if k.isEnd(i, skip) {
			off /= 2 // a line drawn beyond its points is that much less sure
		}
		s.worst, s.total = max(s.worst, off), s.total+off
	}
	return s
}

func (k *curve) isEnd(i, skip int) bool {
	last := len(k.sizes) - 1
	return i == 0 || i == last || i == 1 && skip == 0 || i == last-1 && skip == last
}

// maxTrend bounds the sizes of a column that is searched for odd figures one by one.
const maxTrend = 200

func checkTrends(p *pass) {
	for _, col := range p.columns {
		if k := col.curve; k != nil && len(col.entries) <= maxTrend {
			if whole := k.without(-2); whole.falls > 0 || whole.worst > minDeparture/2 {
				p.checkTrend(col, k, whole)
			}
		}
	}
}

func (p *pass) checkTrend(col *column, k *curve, whole shape) {
	// A figure is odd if the curve is better without it than without either neighbour.
	shapes := make([]shape, len(col.entries))
	for i := range shapes {
		shapes[i] = k.without(i)
	}
	for i, e := range col.entries {
		off, rest := math.Abs(k.departure(i, -2)), shapes[i]
		limit := max(minDeparture, roughnessMultiple*rest.worst) + e.slack/e.x
		if k.isEnd(i, -2) {
			limit *= 2
		}
		breaksOrder := rest.falls < whole.falls && rest.falls <= len(shapes)/6
		if !breaksOrder && off < min(limit, max(grossDeparture, rest.worst)) {
			continue
		}
		if e.isBorneOut() {
			p.noteRepeatedFall(col, i)
		} else if !p.hasOdderNeighbour(col, shapes, i) {
			p.objectToTrend(col, k, i)
		}
	}
}

// hasOdderNeighbour reports whether a figure near entry i explains its departure better.
func (p *pass) hasOdderNeighbour(col *column, shapes []shape, i int) bool {
	for j := max(i-2, 0); j <= min(i+2, len(shapes)-1); j++ {
		other := col.entries[j]
		if j != i && (p.isBlamed(other.cell) || !other.isBorneOut() && shapes[j].falls <= shapes[i].falls && shapes[j].total+clearLead < shapes[i].total) {
			return true
		}
	}
	return false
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

func (p *pass) objectToTrend(col *column, k *curve, i int) {
	e, off := col.entries[i], k.departure(i, -2)
	expected := e.x / math.Exp(off)
	o := objection{severity: schema.Warning}
	for _, j := range []int{i - 1, i + 1} {
		if 0 <= j && j < len(col.entries) {
			o.witnesses = append(o.witnesses, col.entries[j].witness(""))
		}
	}
	shape := "a spike"
	if off < 0 {
		shape = "a dip"
	}
	o.why = fmt.Sprintf("%s: the neighbouring sizes point to about %s", shape, e.shown(e.implied(ally{e.cell, expected})))
	miss := func(x float64) float64 { return math.Abs(math.Log(x / expected)) }
	best := slices.MinFunc(e.undoings(), func(a, b float64) int { return int(math.Copysign(1, miss(a)-miss(b))) })
	if miss(best) < math.Abs(off)/4 && (miss(best) < closeFit || penSlip(e.cell, best) == decimalShift) {
		o.suggested, o.slip = e.written(best), penSlip(e.cell, best)
	} else if neighbour := e.sameAsNeighbour(); neighbour != nil {
		o.slip = "copied from size " + formatSize(neighbour.size)
	}
	p.object(e.cell, o)
}

// oddness is how far a cell lies off its column's trend, and false if there is no trend.
func (e entry) oddness() (float64, bool) {
	if e.column.curve == nil {
		return 0, false
	}
	return math.Abs(e.column.curve.departure(e.position(), -2)), true
}

// clearlyOdder is how much further off its trend, as a logarithm, one of two cells must be to take the blame.
const clearlyOdder = 0.3

// leanByTrend breaks a tie against the cell that is clearly further off its trend.
func (c conflict) leanByTrend() int {
	return compareBools(fitsBetter(c.rival.cell, c.accused.cell), fitsBetter(c.accused.cell, c.rival.cell))
}

func fitsBetter(c, other *cell) bool {
	ours, ok := entry{c, c.item}.oddness()
	theirs, otherOK := entry{other, other.item}.oddness()
	return ok && otherOK && ours+clearlyOdder < theirs && 2*ours < theirs
}
