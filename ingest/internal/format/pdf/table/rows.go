package table

import (
	"math"
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

const (
	// minOpenCuts is how many rows of figures must part within a band to show that rules do not part its rows.
	minOpenCuts = 2
	// minBegunShare is in how many of the columns a row of words begins anew.
	minBegunShare = 2.0 / 3
	// spaceWeight is what an em of white space adds to the score of a cut.
	spaceWeight = 0.8
	// startWeight is what the first line of a cell adds to the score of a cut above it.
	startWeight = 0.3
	// looseStep is the share of the usual pitch from which unrelated lines are two rows,
	// and labelStep that from which a label and a figure are.
	looseStep = 0.75
	labelStep = 0.95
)

type row struct {
	geom.Span
	band int
	// text is the height of the lines that lie wholly in the row.
	text geom.Span
}

// cutRows divides each band into rows and puts the entries in them.
func (b *builder) cutRows(links []link) {
	entries, inBand := make([][]*entry, len(b.bands)), make([][]link, len(b.bands))
	for _, e := range b.entries {
		entries[e.band] = append(entries[e.band], e)
	}
	for _, l := range links {
		if l.upper.band == l.lower.band {
			inBand[l.upper.band] = append(inBand[l.upper.band], l)
		}
	}
	for i := range b.bands {
		b.cutBand(i, entries[i], inBand[i])
	}
	for i, r := range b.rows {
		b.rows[i].text = geom.Span{Lo: r.Mid(), Hi: r.Mid()}
	}
	for _, e := range b.entries {
		if r := &b.rows[e.row]; r.Covers(e.Y) {
			r.text = widened(r.text, e.Y)
		}
	}
}

// widened returns the union of two spans, of which the first may be still empty.
func widened(s, by geom.Span) geom.Span {
	if s.Len() == 0 {
		return by
	}
	return s.Union(by)
}

// cutBand appends the rows of one band.
func (b *builder) cutBand(index int, entries []*entry, links []link) {
	band := &b.bands[index]
	band.rows = Range{len(b.rows), len(b.rows)}
	b.rows = append(b.rows, row{Span: band.Span, band: index})
	if len(entries) == 0 {
		return
	}
	c := b.newCutter(entries, links)
	holdsBody := len(c.lines) == len(b.lines)-b.header
	open := c.cut(band.header, holdsBody)
	previous := entries[0].line
	for _, e := range entries {
		if y, ok := c.cutAbove(previous, e.line); ok {
			last := &b.rows[len(b.rows)-1]
			last.Hi = min(max(y, last.Lo), band.Hi)
			b.rows = append(b.rows, row{Span: geom.Span{Lo: last.Hi, Hi: band.Hi}, band: index})
		}
		e.row = len(b.rows) - 1
		previous = e.line
	}
	band.rows.Last = len(b.rows) - 1
	band.open = open && band.rows.len() > 1
}

// A cutter chooses where the rows of one band begin. A position is the index
// of a line in the band, and stands for the space above that line.
type cutter struct {
	em      float64
	columns int
	first   int // the table's line at position 0
	lines   []layout.Line
	// links are those that no cut has severed yet.
	links []link
	// cuts holds the height of the cut at each position, or NaN.
	cuts []float64
}

func (b *builder) newCutter(entries []*entry, links []link) *cutter {
	first, last := entries[0].line, entries[len(entries)-1].line
	c := &cutter{em: b.em, columns: len(b.columns), first: first, lines: b.lines[first : last+1], links: links}
	c.cuts = slices.Repeat([]float64{math.NaN()}, len(c.lines))
	return c
}

// cutAbove returns the height of a cut between two lines of the table.
func (c *cutter) cutAbove(previous, line int) (float64, bool) {
	for _, y := range c.cuts[previous+1-c.first : line+1-c.first] {
		if !math.IsNaN(y) {
			return y, true
		}
	}
	return 0, false
}

// cut makes the cuts and reports whether the band is open. Figures part rows
// anywhere. The weaker evidence of text counts only in an open band: between
// rules, a line break is more often within a cell.
func (c *cutter) cut(header, holdsBody bool) (open bool) {
	pitch := c.pitch()
	made := c.cutAll(func(v vote) bool { return v.figures > 0 && v.score >= separate+broken })
	if header || made < minOpenCuts && !holdsBody {
		return false
	}
	c.cutAll(c.endsRow)
	c.cutLoose(pitch)
	return true
}

// endsRow reports whether text is seen to break at a position, or begins in
// most columns and runs on in none.
func (c *cutter) endsRow(v vote) bool {
	breaks := v.score >= broken && (v.figures > 0 || v.key || v.score >= 2*broken)
	beginsAnew := v.keyed && !v.runsOn && share(v.links, c.columns) >= minBegunShare
	// Of two columns, the first must be seen to break.
	return breaks || beginsAnew && (v.links > 2 || v.links == 2 && v.key)
}

// A vote sums the links that a cut at one position would sever.
type vote struct {
	score float64
	// links counts all but the stacks, and figures those between two figures.
	links, figures, stacks int
	runsOn                 bool
	// keyed is set if the first column has a link here, and key if that is a break.
	keyed, key bool
	// starts is set if a cell begins here after lines that were blank in its column.
	starts bool
}

func (v *vote) add(l link, starts bool) {
	if l.apart == stacked {
		v.stacks++
		return
	}
	v.score += l.apart
	v.links++
	v.runsOn = v.runsOn || l.apart == runOn
	v.starts = v.starts || starts
	if l.upper.columns.First == 0 {
		v.keyed = true
		v.key = l.apart > 0
	}
	if l.apart >= separate {
		v.figures++
	}
}

// cutAll cuts for as long as a position is acceptable, and counts the cuts.
func (c *cutter) cutAll(acceptable func(vote) bool) (made int) {
	for c.cutBest(acceptable) {
		made++
	}
	return made
}

// cutBest cuts at the best of the acceptable positions, if there is one.
func (c *cutter) cutBest(acceptable func(vote) bool) bool {
	votes := make([]vote, len(c.lines))
	for _, l := range c.links {
		from, to := l.upper.line+1-c.first, l.lower.line-c.first
		for i := from; i <= to; i++ {
			votes[i].add(l, i == to && to > from)
		}
	}
	best, bestScore := 0, math.Inf(-1)
	for i := 1; i < len(votes); i++ {
		// White space and a cell's first line settle what the links leave open.
		space := (c.lines[i].Y.Lo - c.lines[i-1].Y.Hi) / c.em
		score := votes[i].score + stacked*float64(votes[i].stacks) + spaceWeight*space
		if votes[i].starts {
			score += startWeight
		}
		if score > bestScore && acceptable(votes[i]) {
			best, bestScore = i, score
		}
	}
	if best > 0 {
		c.cutAt(best)
	}
	return best > 0
}

func (c *cutter) cutAt(position int) {
	free := geom.Span{Lo: math.Inf(-1), Hi: math.Inf(1)}
	c.links = slices.DeleteFunc(c.links, func(l link) bool {
		severed := l.upper.line < c.first+position && c.first+position <= l.lower.line
		if severed {
			free = free.Intersect(geom.Span{Lo: l.upper.Y.Hi, Hi: l.lower.Y.Lo})
		}
		return severed
	})
	if math.IsInf(free.Lo, 0) {
		free = geom.Span{Lo: c.lines[position-1].Y.Hi, Hi: c.lines[position].Y.Lo}
	}
	c.cuts[position] = free.Mid()
}

// pitch returns the usual distance from one row of figures to the next.
func (c *cutter) pitch() float64 {
	var steps []float64
	for _, l := range c.links {
		if l.apart >= separate {
			steps = append(steps, l.lower.Y.Mid()-l.upper.Y.Mid())
		}
	}
	return max(median(steps), c.em)
}

// cutLoose parts lines that are a whole row apart and have no column in
// common, or of which one is a label and the other figures.
func (c *cutter) cutLoose(pitch float64) {
	for i := 1; i < len(c.lines); i++ {
		step := (c.lines[i].Y.Mid() - c.lines[i-1].Y.Mid()) / pitch
		linked := slices.ContainsFunc(c.links, func(l link) bool {
			return l.upper.line < c.first+i && c.first+i <= l.lower.line && (step < labelStep || !c.tiesLabel(l))
		})
		if math.IsNaN(c.cuts[i]) && !linked && step > looseStep {
			c.cutAt(i)
		}
	}
}

// tiesLabel reports whether a link is between a figure and a text that has its line to itself.
func (c *cutter) tiesLabel(l link) bool {
	isLabel := func(e *entry) bool { return !e.figure && len(c.lines[e.line-c.first].Phrases) == 1 }
	return l.apart >= 0 && (l.upper.figure && isLabel(l.lower) || isLabel(l.upper) && l.lower.figure)
}
