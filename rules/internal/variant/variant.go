// Package variant lets parts with like numbers bear witness for each other.
//
// 625, 625-2Z and 625-2RS1 have one core and differ in form. Which figures two forms share is
// learnt from the catalog: if "#" and "#-2Z" print the same D in 200 other cores, they should here,
// while their weights, which often differ, say nothing. A form that is too rare to tell is taken to
// behave as the other suffixes do. Where a family's numbers end in a bore code, 6008 and 16008
// are compared as well, and turn out to share their diameters.
package variant

import (
	"math"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

// A member is a part among those that have its core.
type member struct {
	*index.Item
	// stem is the number without its core and suffix, and form the stem with the suffix. Both are numbered.
	stem, form int32
}

// A group is the parts of one vendor and kind that have one core.
type group []member

// largestGroup bounds the comparisons of a part.
const largestGroup = 32

// Dissents returns the cells that differ from those of variants which usually agree with them.
func Dissents(ix *index.Index) []Dissent {
	groups := groupsOf(ix)
	h := habits{}
	for i, g := range groups {
		h.learn(g, i)
	}
	var dissents []Dissent
	for _, g := range groups {
		for _, m := range g {
			dissents = append(dissents, h.dissentsOf(m, g)...)
		}
	}
	return dissents
}

// diameterDigits is how many of a number's last digits give the two diameters, where it has a bore code.
const diameterDigits = 3

// mostStems is how many stems may share a core. Where there are more, the core is just a size
// that every series has, and only the forms of one stem are compared.
const mostStems = 128

// A core is what the members of a group share.
type core struct {
	vendor string
	kind   schema.Kind
	digits string
	// stem is set where it is too common to share among stems.
	stem int32
}

func groupsOf(ix *index.Index) []group {
	cores, members := membersByCore(ix)
	var groups []group
	places := map[core]int{}
	for _, shared := range cores {
		stems := map[int32]bool{}
		for _, m := range members[shared] {
			stems[m.stem] = true
		}
		for _, m := range members[shared] {
			k := shared
			if len(stems) > mostStems {
				k.stem = m.stem
			}
			if at, seen := places[k]; !seen || len(groups[at]) == largestGroup {
				places[k] = len(groups)
				groups = append(groups, nil)
			}
			groups[places[k]] = append(groups[places[k]], m)
		}
	}
	return slices.DeleteFunc(groups, func(g group) bool { return len(g) < 2 })
}

// membersByCore returns the cores in the catalog's order, and the parts of each.
func membersByCore(ix *index.Index) ([]core, map[core][]member) {
	type name struct{ vendor, prefix, head, suffix string }
	numbers := map[name]int32{}
	numberOf := func(n name) int32 {
		if numbers[n] == 0 {
			numbers[n] = int32(len(numbers) + 1)
		}
		return numbers[n]
	}
	var cores []core
	members := map[core][]member{}
	for it := range ix.Items {
		if it.Part == nil || it.Reversed {
			continue
		}
		n := it.Designation()
		if n.Core == "" {
			continue
		}
		stem := name{vendor: it.Owner.Vendor, prefix: n.Prefix}
		k := core{vendor: it.Owner.Vendor, kind: it.Owner.Series.Kind, digits: n.Core}
		if n.BoreCode != "" {
			cut := len(n.Core) - diameterDigits
			stem.head = n.Core[:cut]
			k.digits = "…" + n.Core[cut:]
		}
		form := stem
		form.suffix = "#" + n.Suffix
		if members[k] == nil {
			cores = append(cores, k)
		}
		members[k] = append(members[k], member{it, numberOf(stem), numberOf(form)})
	}
	return cores, members
}

// A Dissent is a cell that differs from a variant's.
type Dissent struct {
	index.Entry
	// Against print another figure, the commonest first, and With the same.
	Against, With []index.Entry
	// Shared and Of count the other cores in which it agrees with the first of Against, and in which both are printed.
	Shared, Of int
	// Assumed is set where its own form is too rare to show that it agrees with any of them.
	Assumed bool
}

func (h habits) dissentsOf(m member, g group) (dissents []Dissent) {
	for _, c := range m.Cells {
		if !isComparable(c) {
			continue
		}
		d := Dissent{Entry: index.Entry{Cell: c, At: m.Item}}
		var peers []member
		for _, peer := range g {
			if theirs := peer.Figure(c.Field); theirs != nil && !agree(c, theirs) && h.expectsSame(m, peer, c) {
				peers = append(peers, peer)
				d.Against = append(d.Against, index.Entry{Cell: theirs, At: peer.Item})
			}
		}
		if len(peers) == 0 {
			continue
		}
		for _, peer := range g {
			if theirs := peer.Figure(c.Field); theirs != nil && theirs != c && agree(c, theirs) && h.expectsSame(m, peer, c) {
				d.With = append(d.With, index.Entry{Cell: theirs, At: peer.Item})
			}
		}
		first := commonest(d.Against)
		d.Against[0], d.Against[first] = d.Against[first], d.Against[0]
		d.Assumed = !slices.ContainsFunc(peers, func(peer member) bool { return h.isShown(m, peer, c) })
		record := h.recordOf(m, peers[first], c)
		d.Shared = record.same
		d.Of = record.same + record.different
		dissents = append(dissents, d)
	}
	return dissents
}

// commonest returns the place of the first entry with the figure that most of them print.
func commonest(entries []index.Entry) (place int) {
	most := 0
	for i, e := range entries {
		if n := Count(entries, e.X); n > most {
			place = i
			most = n
		}
	}
	return place
}

// Count returns how many of the entries print a figure.
func Count(entries []index.Entry, x float64) (n int) {
	for _, e := range entries {
		if e.X == x {
			n++
		}
	}
	return n
}

// isComparable leaves out the figures that go by grade or by seal rather than by design.
func isComparable(c *index.Cell) bool {
	role := c.Column.Role
	return c.Number != nil && c.Place == "" && (role == schema.RoleDimension || role == schema.RoleRating || role == schema.RoleMass)
}

// agree reports whether two cells print one figure, or one the other rounded.
func agree(a, b *index.Cell) bool {
	return a.X == b.X || a.Resolution != b.Resolution && 2*math.Abs(a.X-b.X) < max(a.Resolution, b.Resolution)
}
