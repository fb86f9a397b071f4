package table

import (
	"slices"
	"sort"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
)

// A spreadsheet sets headings flush left and figures flush right. A figure then
// stands nearer to the next heading than to its own:
//
//	Part    Bore        Load        Mass
//	A6                6         206         19
//
// White space alone cuts this into "Bore" over nothing, "Load" over 6, "Mass"
// over 206 and 19 under nothing. The empty column and the nameless one give it away.

// A strip is the text between two gutters.
type strip struct {
	// heading and body are their widths, and empty if there is none.
	heading, body geom.Span
}

func (s strip) isHeaded() bool { return s.heading.Len() > 0 }
func (s strip) isFilled() bool { return s.body.Len() > 0 }

// ink returns the width of all its text.
func (s strip) ink() geom.Span {
	if !s.isHeaded() {
		return s.body
	}
	return widened(s.body, s.heading)
}

func (b *builder) strips() []strip {
	strips := make([]strip, len(b.gutters)+1)
	for i, line := range b.lines {
		for _, p := range line.Phrases {
			r := b.columnsOf(p.Box)
			switch s := &strips[r.First]; {
			case r.len() > 1:
			case i < b.header:
				s.heading = widened(s.heading, p.X)
			default:
				s.body = widened(s.body, p.X)
			}
		}
	}
	return strips
}

// reuniteHeadings moves the gutters that part headings from their own columns.
func (b *builder) reuniteHeadings() {
	strips := b.strips()
	isNameless := func(s strip) bool { return s.isFilled() && !s.isHeaded() }
	isRuled := slices.ContainsFunc(b.gutters, func(g gutter) bool { return g.rules != nil })
	if b.header > 0 && !isRuled && slices.ContainsFunc(strips[1:], isNameless) {
		if gutters := b.guttersAtHeadings(); gutters != nil {
			b.gutters = gutters
			return
		}
	}
	for first := 0; first < len(strips); first++ {
		// A first column may well have no heading.
		if s := strips[first]; s.isHeaded() == s.isFilled() || first == 0 && s.isFilled() {
			continue
		}
		last := first + 1
		for last < len(strips) && strips[last].isHeaded() && strips[last].isFilled() {
			last++
		}
		if last == len(strips) || slices.ContainsFunc(b.gutters[first:last], func(g gutter) bool { return g.rules != nil }) {
			continue
		}
		if paired, gutters, ok := pairOff(strips[first : last+1]); ok {
			strips = slices.Replace(strips, first, last+1, paired...)
			b.gutters = slices.Replace(b.gutters, first, last, gutters...)
		}
	}
}

// guttersAtHeadings returns a gutter just before each heading of the header's last
// line, if that leaves every text of the body a cell of its own. It holds even
// where a column has some words flush left among its figures, or blanks.
func (b *builder) guttersAtHeadings() []gutter {
	headings := b.lines[b.header-1].Phrases
	inks := make([]geom.Span, len(headings))
	for i, p := range headings {
		inks[i] = p.X
	}
	for _, line := range b.lines[b.header:] {
		previous := -1
		for _, p := range line.Phrases {
			column := sort.Search(len(headings)-1, func(i int) bool { return headings[i+1].X.Lo > p.X.Mid() })
			if column == previous {
				return nil
			}
			if hasSeveral(line) { // a label may run on
				inks[column] = inks[column].Union(p.X)
			}
			previous = column
		}
	}
	return guttersBetween(inks)
}

// guttersBetween returns those between the texts of some columns, or nil if two of them meet.
func guttersBetween(inks []geom.Span) (gutters []gutter) {
	for i, ink := range inks[1:] {
		free := geom.Span{Lo: inks[i].Hi, Hi: ink.Lo}
		if free.Len() <= 0 {
			return nil
		}
		gutters = append(gutters, gutter{at: free.Mid(), clear: free})
	}
	return gutters
}

// pairOff gives each heading of a run of strips the body at the same place in
// their order, if that leaves gutters between them and none is over another's body.
func pairOff(run []strip) (paired []strip, gutters []gutter, ok bool) {
	var headings, bodies []geom.Span
	for _, s := range run {
		if s.heading.Overlap(s.body) > 0 {
			return nil, nil, false
		}
		if s.isHeaded() {
			headings = append(headings, s.heading)
		}
		if s.isFilled() {
			bodies = append(bodies, s.body)
		}
	}
	if len(headings) != len(run)-1 || len(bodies) != len(headings) {
		return nil, nil, false
	}
	var inks []geom.Span
	for i := range headings {
		paired = append(paired, strip{headings[i], bodies[i]})
		inks = append(inks, paired[i].ink())
	}
	gutters = guttersBetween(inks)
	return paired, gutters, len(gutters) == len(inks)-1
}
