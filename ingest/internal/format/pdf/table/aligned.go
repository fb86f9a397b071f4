package table

import (
	"cmp"
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

const (
	// minAlignedPhrases is the fewest that make a block: two rows of three, or three of two.
	minAlignedPhrases = 6
	// maxQuadColumns is how far apart the sides of a quad may be, as sparse columns may lie between.
	maxQuadColumns = 3
	// maxRowPitch is how far below a cell the next one of its column is looked for.
	maxRowPitch = 3.5
	// roughlyAligned is how far the edges or centres of two texts of one column may differ.
	roughlyAligned = 0.5
)

// alignedBlocks returns the regions where text lines up both ways, the largest
// first. Their unit is the quad: two phrases on a line, each above one of two
// on another line.
func (f *finder) alignedBlocks() (boxes []geom.Box) {
	var phrases []*layout.Phrase
	index := map[*layout.Phrase]int{}
	for _, line := range layout.Lines(f.free) {
		for _, p := range line.Phrases {
			index[p] = len(phrases)
			phrases = append(phrases, p)
		}
	}
	under := make([]*layout.Phrase, len(phrases))
	linked := newSets(len(phrases))
	for i, p := range phrases {
		if under[i] = f.alignedBelow(p); under[i] == nil {
			continue
		}
		for j := i - 1; j >= max(i-maxQuadColumns, 0) && phrases[j].Abreast(p) && !f.flowing[phrases[j]]; j-- {
			if under[j] != nil && under[j] != under[i] && under[j].Abreast(under[i]) {
				linked.join(i, j)
				linked.join(i, index[under[i]])
				linked.join(i, index[under[j]])
			}
		}
	}
	groups := slices.DeleteFunc(linked.groups(), func(group []int) bool { return len(group) < minAlignedPhrases })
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

// alignedBelow returns what could be the next cell down in p's column, or nil.
func (f *finder) alignedBelow(p *layout.Phrase) *layout.Phrase {
	q := below(f.free, p, maxRowPitch)
	if q == nil || p.Turn != 0 || f.flowing[p] || f.flowing[q] {
		return nil
	}
	if aligned(p.X, q.X, roughlyAligned*p.Size) || isFigure(p.Text) && isFigure(q.Text) {
		return q
	}
	return nil
}
