package table

import (
	"cmp"
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/pdf/layout"
)

// alignedBlocks returns the regions where text lines up both ways, the largest
// first. Their unit is the quad: two neighbours, each above one of another two.
func (f *finder) alignedBlocks() (boxes []geom.Box) {
	var phrases []*layout.Phrase
	for _, line := range layout.Lines(f.free) {
		phrases = append(phrases, line.Phrases...)
	}
	index := make(map[*layout.Phrase]int, len(phrases))
	under := make([]*layout.Phrase, len(phrases))
	for i, p := range phrases {
		index[p] = i
		q := below(f.free, p, 3.5)
		if q != nil && p.Turn == 0 && !f.flowing[p] && !f.flowing[q] && (aligned(p.X, q.X, p.Size/2) || isFigure(p.Text) && isFigure(q.Text)) {
			under[i] = q
		}
	}
	linked := newSets(len(phrases))
	for i := 1; i < len(phrases); i++ {
		a, b := under[i-1], under[i]
		if a != nil && b != nil && a != b && phrases[i-1].Abreast(phrases[i]) && a.Abreast(b) {
			linked.join(i-1, i)
			linked.join(i, index[a])
			linked.join(i, index[b])
		}
	}
	groups := slices.DeleteFunc(linked.groups(), func(group []int) bool { return len(group) < 6 })
	slices.SortStableFunc(groups, func(a, b []int) int { return cmp.Compare(len(b), len(a)) })
	for _, group := range groups {
		box := phrases[group[0]].Box
		for _, i := range group {
			box = box.Union(phrases[i].Box)
		}
		boxes = append(boxes, box)
	}
	return boxes
}
