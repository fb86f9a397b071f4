package table

import (
	"math"
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/pdf/layout"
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
		band := &b.bands[i]
		band.rows = Range{len(b.rows), len(b.rows)}
		b.rows = append(b.rows, row{Span: band.Span, band: i})
		if len(entries[i]) == 0 {
			continue
		}
		c := b.newCutter(entries[i], inBand[i])
		open := c.cut(band.header, b.holdsBody(c.lines))
		for k, e := range entries[i] {
			if k > 0 && e.line != entries[i][k-1].line {
				if y, ok := c.cutAbove(entries[i][k-1].line, e.line); ok {
					y = min(max(y, b.rows[len(b.rows)-1].Lo), band.Hi)
					b.rows[len(b.rows)-1].Hi = y
					b.rows = append(b.rows, row{Span: geom.Span{Lo: y, Hi: band.Hi}, band: i})
				}
			}
			e.row = len(b.rows) - 1
		}
		band.rows.Last = len(b.rows) - 1
		band.open = open && band.rows.len() > 1
	}
	for i, r := range b.rows {
		b.rows[i].text = geom.Span{Lo: r.Mid(), Hi: r.Mid()}
	}
	for _, e := range b.entries {
		if r := &b.rows[e.row]; r.Covers(e.Y) && r.text.Len() == 0 {
			r.text = e.Y
		} else if r.Covers(e.Y) {
			r.text = r.text.Union(e.Y)
		}
	}
}

// holdsBody reports whether so many lines in one band show that the table does
// not rule off its rows.
func (b *builder) holdsBody(lines []layout.Line) bool {
	body := len(b.lines) - b.header
	return len(lines) == body || len(b.down) == 0 && len(lines) > 3 && 5*len(lines) > 2*body && count(b.bands, func(b band) bool { return !b.header }) <= 3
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
	made := 0
	for c.cutBest(func(v vote) bool { return v.figures > 0 && v.score >= separate+broken }) {
		made++
	}
	if header || made < 2 && !holdsBody {
		return false
	}
	for c.cutBest(func(v vote) bool {
		return v.score >= broken && (v.figures > 0 || v.key || v.score >= 2*broken) ||
			v.keyed && !v.runsOn && v.links >= 3 && 3*v.links >= 2*c.columns
	}) {
	}
	c.cutLoose(pitch)
	return true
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

// cutBest cuts at the best of the acceptable positions, if there is one.
func (c *cutter) cutBest(acceptable func(vote) bool) bool {
	votes := make([]vote, len(c.lines))
	for _, l := range c.links {
		from, to := l.upper.line+1-c.first, l.lower.line-c.first
		for i := from; i <= to; i++ {
			v := &votes[i]
			if l.apart == stacked {
				v.stacks++
				continue
			}
			v.score += l.apart
			v.links++
			v.runsOn = v.runsOn || l.apart == runOn
			if l.upper.columns.First == 0 {
				v.keyed, v.key = true, l.apart > 0
			}
			v.starts = v.starts || i == to && to > from
			if l.apart >= separate {
				v.figures++
			}
		}
	}
	best, bestScore := 0, math.Inf(-1)
	for i := 1; i < len(votes); i++ {
		score := votes[i].score + stacked*float64(votes[i].stacks) + 0.8*min((c.lines[i].Y.Lo-c.lines[i-1].Y.Hi)/c.em, 2)
		if votes[i].starts {
			score += 0.3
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
// common, such as a label and the row under it.
func (c *cutter) cutLoose(pitch float64) {
	for i := 1; i < len(c.lines); i++ {
		linked := slices.ContainsFunc(c.links, func(l link) bool { return l.upper.line < c.first+i && c.first+i <= l.lower.line })
		if math.IsNaN(c.cuts[i]) && !linked && c.lines[i].Y.Mid()-c.lines[i-1].Y.Mid() > 0.75*pitch {
			c.cutAt(i)
		}
	}
}
