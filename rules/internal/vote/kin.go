package vote

import (
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
)

// minKinship is how many columns of one name two series must share to be kin.
const minKinship = 3

// linkKin links the remaining namesakes of series that agree in several columns
// already. Their kinship is evidence that a column of small round figures lacks.
func (p *Poll) linkKin() {
	kinship := map[[2]*index.Owner]int{}
	var kin [][2]*index.Owner
	for _, l := range p.Links {
		pair := [2]*index.Owner{l.Subject.Owner, l.Object.Owner}
		if !l.IsExact() || pair[0] == pair[1] || pair[0].Vendor != pair[1].Vendor || !l.Subject.IsNamesakeOf(l.Object) {
			continue
		}
		if pair[0].ID < pair[1].ID {
			pair[0], pair[1] = pair[1], pair[0]
		}
		if kinship[pair]++; kinship[pair] == minKinship {
			kin = append(kin, pair)
		}
	}
	for _, pair := range kin {
		for _, subject := range pair[0].Columns {
			i := slices.IndexFunc(pair[1].Columns, subject.IsNamesakeOf)
			if i >= 0 {
				p.linkNamesakes(subject, pair[1].Columns[i])
			}
		}
	}
}

func (p *Poll) linkNamesakes(subject, object *index.Column) {
	if p.linked(subject, object) || len(p.LinksOf(subject)) >= maxPeers || !isTelling(subject) || !isTelling(object) {
		return
	}
	l := Link{Rule: DiscoveredID, Subject: subject, Object: object, Factor: 1}
	if l.hasEvidence(evidenceForKin) {
		p.addLink(new(l))
	}
}
