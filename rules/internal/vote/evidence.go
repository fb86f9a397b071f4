package vote

import (
	"math"
	"slices"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

// What it takes for agreement not to be chance. Evidence is counted in the
// significant digits of the figures that agree.
const (
	MinAgreeing = 3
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
func (p *Poll) relate(subject, object *index.Column) *Link {
	if p.linked(subject, object) {
		return nil
	}
	l := Link{Rule: DiscoveredID, Subject: subject, Object: object, Factor: 1}
	needed := float64(evidenceForStrangers)
	if subject.IsNamesakeOf(object) {
		needed = evidenceForNamesakes
	}
	if l.hasEvidence(needed) {
		return new(l)
	}
	// Among all the columns of a catalog, some ratio always fits by chance.
	if !scales(subject) || subject.Owner != object.Owner && (subject.Name != object.Name || subject.Label != object.Label) {
		return nil
	}
	if l.Factor = l.medianRatio(); l.Factor <= 0 || l.Factor == 1 {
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

func (l *Link) medianRatio() float64 {
	ratios := make([]float64, 0, 16)
	for a, b := range l.Pairs() {
		if b.X != 0 {
			ratios = append(ratios, a.X/b.X)
		}
	}
	return index.Median(ratios)
}

func (l *Link) hasEvidence(needed float64) bool {
	// Most candidates fail at once, so the count stops when a third of the sizes have.
	var held, loose, failed int
	most := min(len(l.Subject.Entries), len(l.Object.Entries)) / 3
	for a, b := range l.Pairs() {
		switch {
		case l.Holds(a.Cell, b.Cell):
			held++
		case l.nearlyHolds(a.Cell, b.Cell):
			loose++
		default:
			failed++
		}
		if failed+loose > most {
			return false
		}
	}
	mostlyHolds := held >= MinAgreeing && held > 2*failed
	// A ratio is fitted to the figures, so it needs a size more, and fewer dissents.
	firmRatio := held > MinAgreeing && failed <= max(1, held/6)
	return mostlyHolds && (l.Factor == 1 || firmRatio) && l.agreesIn(needed+evidencePerDissent*float64(max(failed-1, 0)))
}

// agreesIn reports whether the sizes in which the link holds have the digits needed in common.
func (l *Link) agreesIn(needed float64) bool {
	last := math.NaN()
	for a, b := range l.Pairs() {
		switch {
		case !l.Holds(a.Cell, b.Cell):
		case a.X == last:
			needed -= evidenceOfRepeat
		default:
			needed -= l.evidence(a.Cell, b.Cell)
			last = a.X
		}
		if needed <= 0 {
			return true
		}
	}
	return false
}

// nearlyHolds reports whether a ratio misses by too little to blame either cell.
func (l *Link) nearlyHolds(subject, object *index.Cell) bool {
	return l.tolerance > 0 && math.Abs(subject.X-l.Factor*object.X) < subject.Slack+nearMiss*math.Abs(subject.X)
}

// evidence is how many digits two agreeing cells have in common.
func (l *Link) evidence(a, b *index.Cell) float64 {
	switch {
	case l.Subject.IsText():
		return 2
	case l.tolerance > 0:
		return math.Log10(a.X / (a.Slack + l.Factor*b.Slack + l.tolerance*a.X))
	}
	digits := 1
	for digits < 4 && figure.Round(a.X, digits) != a.X && figure.Round(b.X, digits) != b.X {
		digits++
	}
	return float64(digits)
}

// IsNatural reports whether a discovered link is one that a catalog would be expected to
// have: within a series, or of one field between products of one kind. Weights of
// different products keep a ratio only roughly.
func (l *Link) IsNatural() bool {
	a, b := l.Subject.Owner, l.Object.Owner
	switch {
	case a == b:
		return true
	case a.Vendor != b.Vendor || l.Subject.Role == schema.RoleMass && !l.IsExact():
		return false
	case l.Subject.Role == schema.RoleRating:
		return l.Subject.Name == l.Object.Name
	}
	return l.Subject.IsNamesakeOf(l.Object) && (a.Series == nil || b.Series == nil || a.Series.Kind == b.Series.Kind)
}

// mayBeChance reports whether a ratio is too weak to bear a figure out. Between two series
// some ratio nearly fits as a rule, so a discovered one must be natural and hold in every size.
func (l *Link) mayBeChance() bool {
	if !l.IsDiscovered() || l.Subject.Owner == l.Object.Owner {
		return false
	}
	_, failed := l.Tally()
	return failed > 0 || !l.IsNatural()
}

// Where many cells of one field dissent by a little, the designs are merely similar.
const (
	minScattered  = 30
	widestScatter = 0.2
	// nearMiss is the difference within which a ratio is too loose to blame anyone.
	nearMiss = 0.03
)

// withoutScatter drops the discovered conflicts that are no surprise: near misses of a
// ratio, and differences like those that many other cells of the field show.
func withoutScatter(conflicts []Conflict) []Conflict {
	type dissent struct {
		cells       map[*index.Cell]bool
		differences []float64
		scatter     float64
	}
	byField := map[*schema.Meaning]*dissent{}
	for _, c := range conflicts {
		if c.IsDiscovered() && !c.Subject.IsText() {
			if byField[c.Subject.Meaning] == nil {
				byField[c.Subject.Meaning] = &dissent{cells: map[*index.Cell]bool{}}
			}
			d := byField[c.Subject.Meaning]
			d.cells[c.Accused.Cell] = true
			d.differences = append(d.differences, c.difference())
		}
	}
	for _, d := range byField {
		if typical := index.Median(d.differences); len(d.cells) >= minScattered && typical < widestScatter/2 {
			d.scatter = min(2*d.differences[len(d.differences)*95/100], widestScatter)
		}
	}
	return slices.DeleteFunc(conflicts, func(c Conflict) bool {
		d := byField[c.Subject.Meaning]
		return c.IsDiscovered() && d != nil && (c.difference() <= d.scatter || c.nearlyHolds(c.Accused.Cell, c.Rival.Cell))
	})
}

// difference is how far the two sides are apart, as a share of the larger.
func (c Conflict) difference() float64 {
	x, y := c.Accused.X, c.Implied()
	return math.Abs(x-y) / max(math.Abs(x), math.Abs(y))
}
