package rules

import (
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

// Each rule judges one cell at a time. What their suggestions mean together is settled here.

// reconcileSuggestions takes back those that would do harm, and joins those that mend one slip.
func (r *run) reconcileSuggestions(findings []*finding, byPlace map[schema.Source]*finding) {
	var harmful []*finding
	for _, f := range findings {
		if f.wouldDisorder(byPlace) {
			harmful = append(harmful, f)
		}
	}
	for _, f := range harmful {
		f.Suggested = ""
		f.Slip = ""
	}
	r.joinSlips(findings, byPlace)
	for _, f := range findings {
		withholdRaise(f)
	}
}

// wouldDisorder reports whether the suggestions for a pair that is in order would put it out of
// order, or leave two limits no room between them. Tables that print it swapped may outvote it.
func (f *finding) wouldDisorder(byPlace map[schema.Source]*finding) bool {
	suggested := f.suggestedFigure()
	if suggested == nil {
		return false
	}
	other := f.cell.Entry().OtherEnd()
	if other == nil {
		return false
	}
	otherWouldBe := other.X
	if g := byPlace[other.Source]; g != nil && g.cell == other && g.suggestedFigure() != nil {
		otherWouldBe = *g.suggestedFigure()
	}
	room := other.X - f.cell.X
	roomLeft := otherWouldBe - *suggested
	if bound := f.cell.Column.Bound; bound == schema.Upper || bound == schema.Most {
		room = -room
		roomLeft = -roomLeft
	}
	return room > 0 && (roomLeft < 0 || roomLeft == 0 && f.cell.Column.Role == schema.RoleLimits)
}

// withholdRaise takes back a suggestion that would raise a rating, unless a slip explains the
// misprint. The vendor may have derated the part, and a rating that is too high breaks machines.
func withholdRaise(f *finding) {
	if f.cell == nil || f.cell.Column.Role != schema.RoleRating {
		return
	}
	if isExplained := f.Slip != "" || len(f.partners) > 0; isExplained {
		return
	}
	// A stray minus is a slip too.
	if x := f.suggestedFigure(); x != nil && *x > f.cell.X && *x != -f.cell.X {
		f.withheld = f.Suggested
		f.Suggested = ""
	}
}

func (f *finding) suggestedFigure() *float64 {
	if f.cell == nil {
		return nil
	}
	return figureIn(f.Suggested, f.cell.Value)
}

// suggests reports whether a finding suggests the figure of another cell for its own.
func (f *finding) suggests(other *index.Cell) bool {
	x := f.suggestedFigure()
	return x != nil && other.Number != nil && *x == other.X
}

// joinSlips makes partners of the findings that one slip explains. To mend some of its cells and
// not the others would leave figures that no table ever printed, and that may outvote the right ones.
func (r *run) joinSlips(findings []*finding, byPlace map[schema.Source]*finding) {
	byItem := map[*index.Item][]*finding{}
	byColumn := map[*index.Column][]*finding{}
	for _, f := range findings {
		if f.cell != nil && f.Suggested != "" && f.Severity != schema.Note {
			byItem[f.cell.Item] = append(byItem[f.cell.Item], f)
			byColumn[f.cell.Column] = append(byColumn[f.cell.Column], f)
		}
	}
	for _, f := range findings {
		if f.cell == nil || f.Suggested == "" {
			continue
		}
		for _, other := range byItem[f.cell.Item] {
			if areSwapped(f, other) || areCopiedAlike(f, other) {
				f.join(other)
			}
		}
		if inColumn := byColumn[f.cell.Column]; len(inColumn) <= mostSwapsPerColumn {
			for _, other := range inColumn {
				if areSwapped(f, other) {
					f.join(other)
				}
			}
		}
	}
	r.joinBreaches(byPlace)
}

// mostSwapsPerColumn is the number of findings in a column beyond which two that suggest each other's figures may be chance.
const mostSwapsPerColumn = 16

func areSwapped(a, b *finding) bool { return a.suggests(b.cell) && b.suggests(a.cell) }

func areCopiedAlike(a, b *finding) bool {
	return a.Slip == b.Slip && strings.Contains(a.Slip, "copied from")
}

// joinBreaches gives a cell that is to take the figure of the other end of its pair that end as a partner,
// even if no rule blames it.
func (r *run) joinBreaches(byPlace map[schema.Source]*finding) {
	join := func(c, other *index.Cell) {
		f := byPlace[c.Source]
		if f == nil || c.Source == other.Source {
			return
		}
		isJoined := slices.ContainsFunc(f.partners, func(p *finding) bool { return p.Source == other.Source })
		if f.cell == c && f.suggests(other) && !isJoined {
			f.join(r.otherHalf(f, other, c))
		}
	}
	for _, b := range r.index.Breaches {
		if b.Swappable {
			join(b.Low, b.High)
			join(b.High, b.Low)
		}
	}
	for _, f := range byPlace {
		for _, b := range f.swaps {
			f.join(r.otherHalf(f, b.Low, b.High))
			f.join(r.otherHalf(f, b.High, b.Low))
		}
	}
}

// otherHalf returns the finding on a cell that has changed places with another, in the slip that lead reports.
func (r *run) otherHalf(lead *finding, c, with *index.Cell) *finding {
	f := findingOnCell(c, objection{
		rule: lead.Rule, severity: lead.Severity, suggested: c.Written(with.X), slip: lead.Slip,
		why:       fmt.Sprintf("it has changed places with the %s, %s", with.Column.Meaning, with.Shown(with.Text())),
		witnesses: []schema.Witness{with.Witness("")},
	})
	f.ID = r.names.idOf(c.Item, c.Field)
	f.Status = schema.FindingOpen
	return &f
}

func (f *finding) join(partner *finding) {
	if partner.Source != f.Source && !slices.Contains(f.partners, partner) {
		f.partners = append(f.partners, partner)
	}
}
