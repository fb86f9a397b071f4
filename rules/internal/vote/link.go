package vote

import (
	"iter"
	"math"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
)

// A Link says that one column is another times a factor, size by size.
// Declared relations, discovered ones and the two bases are all links.
type Link struct {
	Rule            string
	Subject, Object *index.Column
	Factor          float64
	tolerance       float64 // relative, beyond rounding
	// rigid links allow nothing for rounding, as dimensions are exact.
	rigid bool
	sizes []float64 // nil for all
	// Misscale is the factor by which the whole link was found to be off, or 0.
	Misscale float64
}

// IsDiscovered reports whether the figures alone show the link.
func (l *Link) IsDiscovered() bool { return l.Rule == DiscoveredID }

// IsExact reports whether both columns should print the same figures.
func (l *Link) IsExact() bool { return l.Factor == 1 && l.tolerance == 0 }

func (l *Link) covers(size float64) bool { return l.sizes == nil || slices.Contains(l.sizes, size) }

// Pairs yields the subject's and the object's entry of each slot that both have.
func (l *Link) Pairs() iter.Seq2[index.Entry, index.Entry] {
	return func(yield func(index.Entry, index.Entry) bool) {
		a, b := l.Subject.Entries, l.Object.Entries
		for len(a) > 0 && len(b) > 0 {
			switch order := a[0].At.Compare(b[0].At.Slot); {
			case order < 0:
				a = a[1:]
			case order > 0:
				b = b[1:]
			default:
				if l.covers(a[0].At.Size) && !yield(a[0], b[0]) {
					return
				}
				a, b = a[1:], b[1:]
			}
		}
	}
}

// Holds reports whether two cells keep the link.
func (l *Link) Holds(subject, object *index.Cell) bool {
	gap := math.Abs(subject.X - l.Factor*object.X)
	switch {
	case gap <= 1e-9*math.Abs(subject.X):
		return true
	case l.rigid || l.Subject.IsText():
		return false
	case l.IsExact():
		// One may be the other, rounded.
		return subject.Resolution != object.Resolution && gap < 0.499*max(subject.Resolution, object.Resolution)
	}
	return gap <= subject.Slack+l.Factor*object.Slack+l.tolerance*math.Abs(subject.X)
}

// Tally counts the slots in which the link holds and fails.
func (l *Link) Tally() (held, failed int) {
	for a, b := range l.Pairs() {
		if l.Holds(a.Cell, b.Cell) {
			held++
		} else {
			failed++
		}
	}
	return held, failed
}

func (p *Poll) addLink(l *Link) {
	p.Links = append(p.Links, l)
	p.attach(l)
}

func (p *Poll) attach(l *Link) {
	for _, c := range []*index.Column{l.Subject, l.Object} {
		p.linksByColumn[c.ID] = append(p.linksByColumn[c.ID], l)
	}
}

func (p *Poll) linked(a, b *index.Column) bool {
	return slices.ContainsFunc(p.LinksOf(a), func(l *Link) bool { return l.Subject == b || l.Object == b })
}

// The rules of the links that no manifest declares, and of those that no vote decides.
const (
	DiscoveredID  = "discovered"
	BasisRatioID  = "basis-ratio"
	CrossVendorID = "cross-vendor"
)

// Counterpart returns the figure that a declared link implies for a slot of one of its columns.
func (l *Link) Counterpart(of *index.Column, at index.Slot) (index.Ally, bool) {
	other, factor := l.Object, l.Factor
	if of == l.Object {
		other, factor = l.Subject, 1/l.Factor
	}
	i, found := other.Search(at)
	if !found || l.IsDiscovered() || l.Rule == BasisRatioID || l.Rule == CrossVendorID || !l.covers(at.Size) {
		return index.Ally{}, false
	}
	return index.Ally{Cell: other.Entries[i].Cell, Implies: other.Entries[i].X * factor}, true
}

// Unpaired yields the entries of the other column that would keep the link with a cell, in slots that the cell's own column lacks.
func (l *Link) Unpaired(c *index.Cell) iter.Seq[index.Entry] {
	return func(yield func(index.Entry) bool) {
		other := l.Object
		holds := func(e index.Entry) bool { return l.Holds(c, e.Cell) }
		if c.Column == l.Object {
			other = l.Subject
			holds = func(e index.Entry) bool { return l.Holds(e.Cell, c) }
		}
		for _, e := range other.Entries {
			if !holds(e) {
				continue
			}
			if _, paired := c.Column.Search(e.At.Slot); !paired && !yield(e) {
				return
			}
		}
	}
}
