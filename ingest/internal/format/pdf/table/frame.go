package table

import (
	"math"
	"slices"
	"sort"
	"strings"
	"unicode"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

// minFitShare is how many of a table's columns a further row fills, and how many of its cells line up with them.
const minFitShare = 0.5

// A frame is the columns of a table, by which its rows are known on another page.
type frame struct {
	columns []frameColumn
	em      float64
	// headings holds the text of each line of the header, without spaces.
	headings []string
	// headerLeft is where the last of them begins.
	headerLeft float64
}

type frameColumn struct {
	geom.Span
	// heading and ink are the widths of its own heading and of its body's text, and empty if there is none.
	heading, ink geom.Span
	// numeric is set if most of that is numbers.
	numeric bool
}

func squeezed(line layout.Line) string { return strings.ReplaceAll(line.Text(), " ", "") }

func (t *Table) frame() frame {
	f := frame{columns: make([]frameColumn, len(t.Columns)), em: t.Size}
	bodyTop := math.Inf(-1)
	for _, line := range t.header {
		f.headings = append(f.headings, squeezed(line))
		f.headerLeft = line.X.Lo
		bodyTop = line.Y.Hi
	}
	for i, x := range t.Columns {
		c := frameColumn{Span: x}
		var texts, numbers int
		for _, p := range t.column(i) {
			if p.Y.Mid() < bodyTop {
				c.heading = widened(c.heading, p.X)
				continue
			}
			c.ink = widened(c.ink, p.X)
			if texts++; isQuantity(p.Text) {
				numbers++
			}
		}
		c.numeric = most(numbers, texts)
		f.columns[i] = c
	}
	return f
}

func (f frame) width() geom.Span { return f.columns[0].Union(f.columns[len(f.columns)-1].Span) }

func (f frame) hasBody() bool {
	return slices.ContainsFunc(f.columns, func(c frameColumn) bool { return c.ink.Len() > 0 })
}

func (f frame) columnAt(x float64) int {
	return sort.Search(len(f.columns)-1, func(i int) bool { return f.columns[i].Hi > x })
}

func (f frame) isHeading(line layout.Line) bool { return slices.Contains(f.headings, squeezed(line)) }

// shifted returns the frame on a page with another margin.
func (f frame) shifted(by float64) frame {
	move := func(s geom.Span) geom.Span { return geom.Span{Lo: s.Lo + by, Hi: s.Hi + by} }
	f.headerLeft += by
	f.columns = slices.Clone(f.columns)
	for i, c := range f.columns {
		f.columns[i].Span = move(c.Span)
		f.columns[i].ink = move(c.ink)
	}
	return f
}

// fitted returns the frame, moved if need be, in which a line is a record.
func (f frame) fitted(line layout.Line) (frame, bool) {
	if !f.hasBody() {
		return f.over(line)
	}
	fits := func(moved frame) bool { return moved.holdsRecord(line) && moved.inLine(line) == len(line.Phrases) }
	// Any line can be moved to fit a few of the columns, so it must lack no more than one cell.
	lacking := len(f.columns) - len(line.Phrases)
	if fits(f) || lacking > 1 || lacking == 1 && len(line.Phrases) < minLoneHeadings {
		return f, f.holdsRecord(line)
	}
	fromLeft, leftFits := f.alignedTo(line.Phrases[0].X, 0, fits)
	fromRight, rightFits := f.alignedTo(line.Phrases[len(line.Phrases)-1].X, len(f.columns)-1, fits)
	beginsAs := func(moved frame) bool {
		first := line.Phrases[0]
		return isQuantity(first.Text) == moved.columns[moved.columnAt(first.X.Mid())].numeric
	}
	leftFits = leftFits && beginsAs(fromLeft)
	rightFits = rightFits && beginsAs(fromRight)
	switch {
	case leftFits && rightFits && fromLeft.columnAt(line.X.Lo) != fromRight.columnAt(line.X.Lo):
		return f, false // it would be a guess whether the first cell is lacking or the last
	case leftFits:
		return fromLeft, true
	case rightFits:
		return fromRight, true
	}
	return f, f.holdsRecord(line)
}

// alignedTo returns the frame moved so that a column shares an edge or its centre with a text, if it then fits.
func (f frame) alignedTo(text geom.Span, column int, fits func(frame) bool) (frame, bool) {
	ink := f.columns[column].ink
	for _, shift := range []float64{text.Lo - ink.Lo, text.Hi - ink.Hi, text.Mid() - ink.Mid()} {
		if moved := f.shifted(shift); fits(moved) {
			return moved, true
		}
	}
	return f, false
}

// inLine counts the texts of a line that line up with those of their columns.
func (f frame) inLine(line layout.Line) int {
	return count(line.Phrases, func(p *layout.Phrase) bool {
		ink := f.columns[f.columnAt(p.X.Mid())].ink
		return aligned(p.X, ink, roughlyAligned*f.em) || ink.Covers(p.X)
	})
}

// over gives a frame that is only a header its columns, from a record that has
// a cell for each heading and can be moved to stand clear of the other headings.
func (f frame) over(line layout.Line) (frame, bool) {
	if len(line.Phrases) != len(f.columns) || !isRecord(line) {
		return f, false
	}
	shifts := geom.Span{Lo: math.Inf(-1), Hi: math.Inf(1)}
	columns := make([]frameColumn, len(f.columns))
	for i, p := range line.Phrases {
		columns[i] = frameColumn{Span: p.X, ink: p.X, numeric: isQuantity(p.Text)}
		if i == 0 {
			continue
		}
		before := line.Phrases[i-1].X
		shifts = shifts.Intersect(geom.Span{Lo: before.Hi - f.columns[i].heading.Lo, Hi: p.X.Lo - f.columns[i-1].heading.Hi})
		columns[i].Lo = (before.Hi + p.X.Lo) / 2
		columns[i-1].Hi = columns[i].Lo
	}
	f.columns = columns
	return f, shifts.Len() > 0
}

// holds reports whether each text of a line keeps to a column of its own.
func (f frame) holds(line layout.Line) bool {
	previous := -1
	for _, p := range line.Phrases {
		i := f.columnAt(p.X.Mid())
		reaches := func(c frameColumn) bool { return c.ink.Len() > 0 && c.ink.Overlap(p.X) > 0 }
		if i == previous || slices.ContainsFunc(f.columns[:i], reaches) || slices.ContainsFunc(f.columns[i+1:], reaches) {
			return false
		}
		previous = i
	}
	return math.Abs(fontSize(line.Phrases)-f.em) < sameSizeInRow*f.em && f.width().Grow(maxStickOut*f.em).Covers(line.X)
}

// holdsRecord reports whether a line is a row of figures in the frame's columns.
func (f frame) holdsRecord(line layout.Line) bool {
	if !hasSeveral(line) || !f.holds(line) {
		return false
	}
	var numbers, words int
	for _, p := range line.Phrases {
		switch c := f.columns[f.columnAt(p.X.Mid())]; {
		case c.numeric && isQuantity(p.Text):
			numbers++
		case c.numeric && strings.ContainsFunc(p.Text, unicode.IsLetter):
			words++
		}
	}
	inLine := f.inLine(line)
	filled := count(f.columns, func(c frameColumn) bool { return c.ink.Len() > 0 })
	return share(words, numbers+words) <= maxStrayShare && inLine > 1 && share(inLine, max(filled, len(line.Phrases))) >= minFitShare
}

// gutters returns those between the frame's columns, with any of the rules that run down them.
func (f frame) gutters(down []layout.Rule) (gutters []gutter) {
	for i, c := range f.columns[1:] {
		g := gutter{at: c.Lo, clear: geom.Span{Lo: c.Lo, Hi: c.Lo}}
		if rules := layout.Within(down, g.clear.Grow(minColumnWidth*f.em)); len(rules) > 0 {
			g.rules = rules
		} else if before := f.columns[i].ink; before.Len() > 0 && c.ink.Len() > 0 {
			g.clear = g.clear.Union(geom.Span{Lo: before.Hi, Hi: c.ink.Lo})
		}
		gutters = append(gutters, g)
	}
	return gutters
}
