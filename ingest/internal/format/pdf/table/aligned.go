package table

import (
	"cmp"
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

// alignedBlocks returns the regions where text lines up both ways, the largest
// first. Their unit is the quad: two phrases on a line, each above one of two
// on another line.
func (f *finder) alignedBlocks() (boxes []geom.Box) {
	const minPhrases, maxSkip = 6, 3
	var phrases []*layout.Phrase
	index := map[*layout.Phrase]int{}
	for _, line := range layout.Lines(f.free) {
		for _, p := range line.Phrases {
			index[p], phrases = len(phrases), append(phrases, p)
		}
	}
	under := make([]*layout.Phrase, len(phrases))
	linked := newSets(len(phrases))
	for i, p := range phrases {
		under[i] = f.alignedBelow(p)
		// A sparse column may lie between the two sides of a quad.
		for j := i - 1; under[i] != nil && j >= max(i-maxSkip, 0) && phrases[j].Abreast(p) && !f.flowing[phrases[j]]; j-- {
			if under[j] != nil && under[j] != under[i] && under[j].Abreast(under[i]) {
				linked.join(i, j)
				linked.join(i, index[under[i]])
				linked.join(i, index[under[j]])
			}
		}
	}
	groups := slices.DeleteFunc(linked.groups(), func(group []int) bool { return len(group) < minPhrases })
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
	const reach = 3.5
	q := below(f.free, p, reach)
	if q == nil || p.Turn != 0 || f.flowing[p] || f.flowing[q] {
		return nil
	}
	if aligned(p.X, q.X, p.Size/2) || isFigure(p.Text) && isFigure(q.Text) {
		return q
	}
	return nil
}

// remainder returns a long line of figures at the top of the sheet, with at
// most a running head over it. The numbers along a scale are none.
func (f *finder) remainder() (geom.Box, bool) {
	const minCells = 5
	lines := layout.Lines(f.free)
	for _, line := range lines[:min(2, len(lines))] {
		n := len(line.Phrases)
		underTable := slices.ContainsFunc(f.tables, func(t *Table) bool { return t.Y.Lo < line.Y.Hi })
		if n >= minCells && 5*countTexts(line.Phrases, isFigure) >= 4*n && isRecord(line) && evenStep(numbers(line.Phrases)) == 0 && !underTable {
			return line.Grow(layout.Snap), true
		}
	}
	return geom.Box{}, false
}
