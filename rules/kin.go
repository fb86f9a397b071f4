package rules

import "slices"

// minKinship is how many columns of one name two series must share to be kin.
const minKinship = 3

// linkKin links the remaining namesakes of series that agree in several columns
// already. Their kinship is evidence that a column of small round figures lacks.
func (p *pass) linkKin() {
	kinship := map[[2]*owner]int{}
	var kin [][2]*owner
	for _, l := range p.links {
		pair := [2]*owner{l.subject.owner, l.object.owner}
		if !l.isExact() || pair[0] == pair[1] || pair[0].vendor != pair[1].vendor || !l.subject.isNamesakeOf(l.object) {
			continue
		}
		if pair[0].id < pair[1].id {
			pair[0], pair[1] = pair[1], pair[0]
		}
		if kinship[pair]++; kinship[pair] == minKinship {
			kin = append(kin, pair)
		}
	}
	for _, pair := range kin {
		for _, subject := range pair[0].columns {
			i := slices.IndexFunc(pair[1].columns, subject.isNamesakeOf)
			if i >= 0 {
				p.linkNamesakes(subject, pair[1].columns[i])
			}
		}
	}
}

func (p *pass) linkNamesakes(subject, object *column) {
	if linked(subject, object) || len(subject.links) >= maxPeers || !subject.isTelling() || !object.isTelling() {
		return
	}
	l := link{rule: discoveredID, subject: subject, object: object, factor: 1}
	if l.hasEvidence(evidenceForKin) {
		p.addLink(new(l))
	}
}
