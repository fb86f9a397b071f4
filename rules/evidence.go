package rules

import (
	"math"
	"slices"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// What it takes for agreement not to be chance. Evidence is counted in the
// significant digits of the figures that agree.
const (
	minAgreeing = 3
	// Columns of one name need less evidence than others, and less again in series that are kin.
	evidenceForKin       = 3
	evidenceForNamesakes = 6
	evidenceForStrangers = 9
	evidenceForRatio     = 7
	// Each dissenting size after the first needs this much more.
	evidencePerDissent = 5
	// A figure that repeats the size before it says little that is new.
	evidenceOfRepeat = 0.5
	// ratioTolerance is allowed beyond rounding in a discovered ratio.
	ratioTolerance = 0.01
)

// relate returns the link that two columns' figures show, or nil.
func relate(subject, object *column) *link {
	if linked(subject, object) {
		return nil
	}
	l := link{rule: discoveredID, subject: subject, object: object, factor: 1}
	needed := float64(evidenceForStrangers)
	if subject.isNamesakeOf(object) {
		needed = evidenceForNamesakes
	}
	if l.hasEvidence(needed) {
		return new(l)
	}
	// Among all the columns of a catalog, some ratio always fits by chance.
	if !subject.scales() || subject.owner != object.owner && (subject.Name != object.Name || subject.Label != object.Label) {
		return nil
	}
	if l.factor = l.medianRatio(); l.factor <= 0 || l.factor == 1 {
		return nil
	}
	if l.rigid = subject.Role == schema.RoleDimension; !l.rigid {
		l.tolerance = ratioTolerance
	}
	if l.hasEvidence(evidenceForRatio) {
		return new(l)
	}
	return nil
}

func (l *link) medianRatio() float64 {
	ratios := make([]float64, 0, 16)
	for a, b := range l.pairs() {
		if b.x != 0 {
			ratios = append(ratios, a.x/b.x)
		}
	}
	return median(ratios)
}

// median sorts xs. It returns 0 for none.
func median(xs []float64) float64 {
	if len(xs) == 0 {
		return 0
	}
	slices.Sort(xs)
	return xs[len(xs)/2]
}

func (l *link) hasEvidence(needed float64) bool {
	// Most candidates fail at once, so the count stops when a third of the sizes have.
	held, loose, failed, most := 0, 0, 0, min(len(l.subject.entries), len(l.object.entries))/3
	for a, b := range l.pairs() {
		switch {
		case l.holds(a.cell, b.cell):
			held++
		case l.nearlyHolds(a.cell, b.cell):
			loose++
		default:
			failed++
		}
		if failed+loose > most {
			return false
		}
	}
	mostlyHolds := held >= minAgreeing && held > 2*failed
	// A ratio is fitted to the figures, so it needs a size more, and fewer dissents.
	firmRatio := held > minAgreeing && failed <= max(1, held/6)
	return mostlyHolds && (l.factor == 1 || firmRatio) && l.agreesIn(needed+evidencePerDissent*float64(max(failed-1, 0)))
}

// agreesIn reports whether the sizes in which the link holds have the digits needed in common.
func (l *link) agreesIn(needed float64) bool {
	last := math.NaN()
	for a, b := range l.pairs() {
		switch {
		case !l.holds(a.cell, b.cell):
		case a.x == last:
			needed -= evidenceOfRepeat
		default:
			needed, last = needed-l.evidence(a.cell, b.cell), a.x
		}
		if needed <= 0 {
			return true
		}
	}
	return false
}

// nearlyHolds reports whether a ratio misses by too little to blame either cell.
func (l *link) nearlyHolds(subject, object *cell) bool {
	return l.tolerance > 0 && math.Abs(subject.x-l.factor*object.x) < subject.slack+nearMiss*math.Abs(subject.x)
}

// evidence is how many digits two agreeing cells have in common.
func (l *link) evidence(a, b *cell) float64 {
	switch {
	case l.subject.isText():
		return 2
	case l.tolerance > 0:
		return math.Log10(a.x / (a.slack + l.factor*b.slack + l.tolerance*a.x))
	}
	digits := 1
	for digits < 4 && figure.Round(a.x, digits) != a.x && figure.Round(b.x, digits) != b.x {
		digits++
	}
	return float64(digits)
}

// isNatural reports whether a discovered link is one that a catalog would be expected to
// have: within a series, or of one field between products of one kind. Weights of
// different products keep a ratio only roughly.
func (l *link) isNatural() bool {
	a, b := l.subject.owner, l.object.owner
	switch {
	case a == b:
		return true
	case a.vendor != b.vendor || l.subject.Role == schema.RoleMass && !l.isExact():
		return false
	case l.subject.Role == schema.RoleRating:
		return l.subject.Name == l.object.Name
	}
	return l.subject.isNamesakeOf(l.object) && (a.series == nil || b.series == nil || a.series.Kind == b.series.Kind)
}

// mayBeChance reports whether a ratio is too weak to bear a figure out. Between two series
// some ratio nearly fits as a rule, so a discovered one must be natural and hold in every size.
func (l *link) mayBeChance() bool {
	if !l.isDiscovered() || l.subject.owner == l.object.owner {
		return false
	}
	_, failed := l.tally()
	return failed > 0 || !l.isNatural()
}

// Where many cells of one field dissent by a little, the designs are merely similar.
const (
	minScattered  = 30
	widestScatter = 0.2
	// nearMiss is the difference within which a ratio is too loose to blame anyone.
	nearMiss = 0.03
	// nearTie is the same for a ratio that only two columns show, which may be chance.
	nearTie = 0.15
)

// withoutScatter drops the discovered conflicts that are no surprise: near misses of a
// ratio, and differences like those that many other cells of the field show.
func withoutScatter(conflicts []conflict) []conflict {
	type dissent struct {
		cells       map[*cell]bool
		differences []float64
		scatter     float64
	}
	byField := map[*schema.Meaning]*dissent{}
	for _, c := range conflicts {
		if c.isDiscovered() && !c.subject.isText() {
			if byField[c.subject.Meaning] == nil {
				byField[c.subject.Meaning] = &dissent{cells: map[*cell]bool{}}
			}
			d := byField[c.subject.Meaning]
			d.cells[c.accused.cell], d.differences = true, append(d.differences, c.difference())
		}
	}
	for _, d := range byField {
		if typical := median(d.differences); len(d.cells) >= minScattered && typical < widestScatter/2 {
			d.scatter = min(2*d.differences[len(d.differences)*95/100], widestScatter)
		}
	}
	return slices.DeleteFunc(conflicts, func(c conflict) bool {
		d := byField[c.subject.Meaning]
		return c.isDiscovered() && d != nil && (c.difference() <= d.scatter || c.nearlyHolds(c.accused.cell, c.rival.cell))
	})
}

// difference is how far the two sides are apart, as a share of the larger.
func (c conflict) difference() float64 {
	x, y := c.accused.x, c.implied()
	return math.Abs(x-y) / max(math.Abs(x), math.Abs(y))
}
