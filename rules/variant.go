package rules

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/rules/internal/variant"
	"github.com/catalogc/catalogc/rules/internal/vote"
	"github.com/catalogc/catalogc/schema"
)

var variantRule = &Rule{
	ID:      "variant",
	Summary: "Variants of one number share the figures that they usually share.",
	Doc: `625 and 625-2Z, or LM40 and LMF40, are compared in the fields in which such forms agree in 85%
of their other numbers. A cell loses if it is absurd, if its row repeats the one printed beside it,
if it leaves its trend, or else if it is outvoted; a tie marks both. A part that differs in several
of its diameter, length and ratings, and is no copy, is another design and only noted. So is a
small difference in a rating or weight, or one of a rare form that nothing else speaks against.`,
	needs: firmRules,
	run:   infallible(checkVariants),
}

const (
	// revision is by how much, as a logarithm, makers rate or weigh the variants of one part differently.
	revision = 0.25
	// besideVotes is what it counts that the row beside a figure prints the same: for it in a column that goes in steps, else against it.
	besideVotes = 1.5
	// special is by how much a rare suffix may well change a figure.
	special = 0.4
	// offTrend is how much nearer to its trend, as a logarithm, the rival figure must bring a cell.
	offTrend = 0.03
)

// A hearing is the dissents among a catalog's variants.
type hearing struct {
	*pass
	byCell map[*index.Cell]variant.Dissent
	byItem map[*index.Item][]variant.Dissent
	rows   variant.Rows
}

func checkVariants(p *pass) {
	dissents := variant.Dissents(p.Index)
	if len(dissents) == 0 {
		return
	}
	h := hearing{pass: p, byCell: map[*index.Cell]variant.Dissent{}, byItem: map[*index.Item][]variant.Dissent{}, rows: variant.RowsOf(p.Index)}
	for _, d := range dissents {
		h.byCell[d.Cell] = d
		h.byItem[d.At] = append(h.byItem[d.At], d)
	}
	designs := otherDesigns{}
	for _, d := range dissents {
		switch lean := h.lean(d, h.byCell[d.Against[0].Cell]); {
		case lean < 0:
		case h.isOtherDesign(d) && !h.isCopiedRow(d):
			p.addDifference(designs, d.Entry, d.Against[0].Cell)
		default:
			h.objectToDissent(d, lean == 0)
		}
	}
	p.noteDesigns(designs)
}

// lean is positive if the evidence is against a dissent, negative if against its rival, and 0 for a tie.
func (h hearing) lean(d, rival variant.Dissent) int {
	for _, speaksAgainst := range []func(variant.Dissent) bool{h.isWrong, h.isCopiedRow, isOffTrend} {
		switch ours, theirs := speaksAgainst(d), speaksAgainst(rival); {
		case ours && !theirs:
			return 1
		case theirs && !ours:
			return -1
		}
	}
	return cmp.Compare(h.votesFor(rival), h.votesFor(d))
}

func (h hearing) isWrong(d variant.Dissent) bool { return h.isBlamed(d.Cell) }

func (h hearing) isCopiedRow(d variant.Dissent) bool { return h.originalOf(d.At) != nil }

// isOffTrend reports whether the rival figure would clearly suit the trend of a cell, or of one on its side.
func isOffTrend(d variant.Dissent) bool {
	return slices.ContainsFunc(append([]index.Entry{d.Entry}, d.With...), func(e index.Entry) bool {
		printed, _ := e.OddnessAs(e.X)
		implied, _ := e.OddnessAs(d.Against[0].X)
		return printed > 2*implied+offTrend
	})
}

func (h hearing) votesFor(d variant.Dissent) float64 {
	votes := float64(1 + len(d.With))
	switch {
	case h.rows.RepeatedBeside(d.At, d.Cell) == nil:
		return votes
	case h.rows.GoesInSteps(d.Cell):
		return votes + besideVotes
	}
	return votes - besideVotes
}

// originalOf returns the part, printed beside an item, whose figures it has wherever it differs from its variants, or nil.
func (h hearing) originalOf(it *index.Item) *index.Item {
	var cells []*index.Cell
	for _, d := range h.byItem[it] {
		if d.Column.IsLeading() {
			cells = append(cells, d.Cell)
		}
	}
	if len(cells) < 2 || !slices.ContainsFunc(cells, func(c *index.Cell) bool { return !h.rows.GoesInSteps(c) }) {
		return nil
	}
	return h.rows.RepeatedBeside(it, cells...)
}

// isOtherDesign reports whether a part differs from a variant in several leading figures.
func (h hearing) isOtherDesign(d variant.Dissent) bool {
	names := map[schema.Field]bool{}
	for _, other := range h.byItem[d.At] {
		isSameRival := func(e index.Entry) bool { return e.At == d.Against[0].At }
		if other.Column.IsLeading() && slices.ContainsFunc(other.Against, isSameRival) {
			names[other.Column.Name] = true
		}
	}
	return len(names) > 1
}

// mayBeSpecial reports whether a difference may be what a rare suffix stands for, as nothing else speaks against it.
func (h hearing) mayBeSpecial(d variant.Dissent) bool {
	isRare := d.Assumed || h.byCell[d.Against[0].Cell].Assumed
	isCopy := h.rows.RepeatedBeside(d.At, d.Cell) != nil && !h.rows.GoesInSteps(d.Cell)
	isFar := math.Abs(math.Log(d.X/d.Against[0].X)) > special
	return isRare && !isCopy && !isFar && !isOffTrend(d) && !index.IsPenSlip(d.Cell, d.Against[0].X)
}

func (h hearing) objectToDissent(d variant.Dissent, tie bool) {
	rival := d.Against[0]
	right := d.Written(rival.X)
	o := objection{severity: schema.Warning, slip: index.PenSlip(d.Cell, rival.X)}
	o.why = fmt.Sprintf("%s has %s, and such variants agree in %d of %d other cases", rival.At.Part.Number, d.Shown(right), d.Shared, d.Of)
	isRevised := d.Column.Role != schema.RoleDimension && math.Abs(math.Log(d.X/rival.X)) < revision && !index.IsPenSlip(d.Cell, rival.X)
	switch original := h.originalOf(d.At); {
	case original != nil:
		o.slip = "row copied from " + original.Part.Number
	case isRevised || h.mayBeSpecial(d):
		o.severity = schema.Note
	}
	if o.severity == schema.Note {
		o.slip = ""
		right = ""
	}
	if tie {
		o.why += ": a tie"
		o.rivals = []index.Ally{{Cell: rival.Cell, Implies: d.X}}
	}
	o.suggested = right
	for _, e := range d.Against {
		if e.X == rival.X && len(o.witnesses) < vote.MaxWitnesses {
			o.witnesses = append(o.witnesses, e.Witness(right))
		}
	}
	h.object(d.Cell, o)
}
