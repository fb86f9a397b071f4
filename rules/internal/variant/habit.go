package variant

import (
	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

// A pairing is two forms, or two stems, and one field. Both are 0 for any two suffixes of one stem.
type pairing struct {
	a, b  int32
	field *schema.Meaning
}

// A record counts the groups in which a pairing agrees throughout, and those in which it does not.
type record struct {
	same, different int
	// The latest group counts once, however many pairs it has.
	group     int
	disagrees bool
}

// habits are what the variants of a catalog usually share.
type habits map[pairing]*record

// pairingsOf returns the pairing of two members' forms, and the wider one of their stems.
func pairingsOf(m, peer member, c *index.Cell) (narrow, wide pairing) {
	narrow = pairing{min(m.form, peer.form), max(m.form, peer.form), c.Column.Meaning}
	wide = pairing{field: c.Column.Meaning}
	if m.stem != peer.stem {
		wide.a = min(m.stem, peer.stem)
		wide.b = max(m.stem, peer.stem)
	}
	return narrow, wide
}

func (h habits) learn(g group, number int) {
	for i, m := range g {
		for _, c := range m.Cells {
			if !isComparable(c) {
				continue
			}
			for _, peer := range g[:i] {
				// A cell that feeds both says nothing of their habits.
				if theirs := peer.Figure(c.Field); theirs != nil && theirs != c {
					narrow, wide := pairingsOf(m, peer, c)
					h.count(narrow, number, agree(c, theirs))
					h.count(wide, number, agree(c, theirs))
				}
			}
		}
	}
}

func (h habits) count(p pairing, group int, agrees bool) {
	r := h[p]
	if r == nil {
		r = &record{group: -1}
		h[p] = r
	}
	if r.group != group {
		r.group = group
		r.disagrees = false
		r.same++
	}
	if !agrees && !r.disagrees {
		r.disagrees = true
		r.same--
		r.different++
	}
}

const (
	// usually is the share of other groups in which a pairing must agree.
	usually = 0.85
	// priorWeight is how many groups of its own a pairing needs to count as much as what is assumed of it.
	priorWeight = 3
	// evenOdds is assumed of a pairing of stems.
	evenOdds = 0.5
)

// others returns a pairing's record without the group in question, which is taken to disagree.
func (h habits) others(p pairing) record {
	r := h[p]
	if r == nil {
		return record{}
	}
	return record{same: r.same, different: max(r.different-1, 0)}
}

func (r record) share(assumed float64) float64 {
	return (float64(r.same) + priorWeight*assumed) / float64(r.same+r.different+priorWeight)
}

// expectsSame reports whether two members usually print the same in a cell's field.
func (h habits) expectsSame(m, peer member, c *index.Cell) bool {
	narrow, wide := pairingsOf(m, peer, c)
	own := h.others(narrow)
	all := h.others(wide)
	rest := record{same: max(all.same-own.same, 0), different: max(all.different-own.different, 0)}
	return own.share(rest.share(evenOdds)) >= usually
}

// isShown reports whether two members' own forms agree often enough in a cell's field to speak for themselves.
func (h habits) isShown(m, peer member, c *index.Cell) bool {
	narrow, _ := pairingsOf(m, peer, c)
	return h.others(narrow).same >= priorWeight
}

// recordOf returns the record of two members' own forms or, where that is short, of their stems.
func (h habits) recordOf(m, peer member, c *index.Cell) record {
	narrow, wide := pairingsOf(m, peer, c)
	if h.isShown(m, peer, c) {
		return h.others(narrow)
	}
	return h.others(wide)
}
