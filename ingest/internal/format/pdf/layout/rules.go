package layout

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/content"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
)

const (
	// Snap is the distance in points within which rules meet or coincide.
	Snap = 2.0
	// maxBreak is the longest gap in a rule: between dashes, or between cells
	// that each have their own border.
	maxBreak = 4.5
	// minRule is the length of the shortest rule.
	minRule = 4
	// maxFills is the most rectangles that are compared with each other. A
	// page with more is a picture made of them.
	maxFills = 6000
)

// A Rule is a level or upright line: a stroke, or the edge of a shaded area.
type Rule struct {
	At float64
	geom.Span
	// Seam marks the invisible joint of two shaded cells of one colour.
	Seam bool
}

// Within returns those of the sorted rules whose position lies in s.
func Within(rules []Rule, s geom.Span) []Rule {
	rules = rules[sort.Search(len(rules), func(i int) bool { return rules[i].At >= s.Lo }):]
	return rules[:sort.Search(len(rules), func(i int) bool { return rules[i].At > s.Hi })]
}

func sortRules(rules []Rule) {
	slices.SortFunc(rules, func(a, b Rule) int { return cmp.Or(cmp.Compare(a.At, b.At), cmp.Compare(a.Lo, b.Lo)) })
}

// findRules returns the rules that some of a page's lines and its shading make. shade may be nil.
func findRules(page *content.Page, lines []content.Line, shade *shading) (across, down []Rule) {
	for _, line := range lines {
		// A dot belongs to both directions: it may be part of a dotted line.
		w, h := line.X.Len(), line.Y.Len()
		if w > 0 && w >= h/2 {
			across = append(across, Rule{At: line.Y.Mid(), Span: line.X})
		}
		if h > 0 && h >= w/2 {
			down = append(down, Rule{At: line.X.Mid(), Span: line.Y})
		}
	}
	var seams []Rule
	if shade != nil {
		for i := range page.Fills {
			a, d, s := shade.edges(i)
			across, down, seams = append(across, a...), append(down, d...), append(seams, s...)
		}
	}
	down = append(Merge(down, maxBreak), Merge(seams, Snap)...)
	sortRules(down)
	return Merge(across, maxBreak), down
}

// Merge joins the rules that lie on one line with gaps of at most gap. It
// reorders its argument.
func Merge(rules []Rule, gap float64) []Rule { return join(rules, gap, minRule) }

// join is Merge for rules of any least length.
func join(rules []Rule, gap, shortest float64) []Rule {
	sortRules(rules)
	var merged []Rule
	for len(rules) > 0 {
		n := 1
		for n < len(rules) && rules[n].At-rules[n-1].At <= Snap/2 && rules[n].At-rules[0].At <= Snap {
			n++
		}
		line := rules[:n]
		slices.SortFunc(line, func(a, b Rule) int { return cmp.Compare(a.Lo, b.Lo) })
		for len(line) > 0 {
			joined, longest := line[0], line[0].Len()
			for line = line[1:]; len(line) > 0 && line[0].Lo <= joined.Hi+gap; line = line[1:] {
				if joined.Span = joined.Union(line[0].Span); line[0].Len() > longest {
					joined.At, longest = line[0].At, line[0].Len()
				}
			}
			if joined.Len() >= shortest {
				merged = append(merged, joined)
			}
		}
		rules = rules[n:]
	}
	sortRules(merged)
	return merged
}

// shading answers what colour the fills leave at a point.
type shading struct {
	fills []content.Fill
	page  geom.Box
	// strips lists the fills that reach into each level strip of the page.
	strips [64][]int
}

func newShading(page *content.Page) *shading {
	s := &shading{fills: page.Fills, page: page.Box}
	for i, f := range page.Fills {
		for strip := s.strip(f.Y.Lo); strip <= s.strip(f.Y.Hi); strip++ {
			s.strips[strip] = append(s.strips[strip], i)
		}
	}
	return s
}

func (s *shading) strip(y float64) int {
	return min(max(int(y/s.page.Y.Hi*float64(len(s.strips))), 0), len(s.strips)-1)
}

func (s *shading) at(x, y float64) content.Color {
	for _, i := range slices.Backward(s.strips[s.strip(y)]) {
		if s.fills[i].Has(geom.Point{X: x, Y: y}) {
			return s.fills[i].Color
		}
	}
	return content.Paper
}

// shows reports whether the colour changes along most of an edge.
func (s *shading) shows(edge Rule, upright bool) bool {
	const reach = 0.4
	changes := 0
	for _, share := range []float64{0.13, 0.47, 0.89} {
		along := edge.Lo + share*edge.Len()
		if upright && s.at(edge.At-reach, along) != s.at(edge.At+reach, along) ||
			!upright && s.at(along, edge.At-reach) != s.at(along, edge.At+reach) {
			changes++
		}
	}
	return changes >= 2
}

// appendShown appends the stretches of a level edge along which the colour changes.
// Where a stripe adjoins a taller cell of its own colour, that is only some of them.
func (s *shading) appendShown(rules []Rule, edge Rule) []Rule {
	const piece = 24 // points
	n := min(max(int(edge.Len()/piece), 1), 40)
	for i := range n {
		part := Rule{At: edge.At, Span: geom.Span{Lo: edge.Lo + edge.Len()*float64(i)/float64(n), Hi: edge.Lo + edge.Len()*float64(i+1)/float64(n)}}
		if s.shows(part, false) {
			rules = append(rules, part)
		}
	}
	return rules
}

// edges returns the visible sides of a fill, and its upright seams.
func (s *shading) edges(index int) (across, down, seams []Rule) {
	f := s.fills[index]
	for _, y := range []float64{f.Y.Lo, f.Y.Hi} {
		across = s.appendShown(across, Rule{At: y, Span: f.X})
	}
	for _, x := range []float64{f.X.Lo, f.X.Hi} {
		if edge := (Rule{At: x, Span: f.Y}); s.shows(edge, true) {
			down = append(down, edge)
		} else if s.abuts(f, x) {
			seams = append(seams, Rule{At: x, Span: f.Y, Seam: true})
		}
	}
	return across, down, seams
}

// abuts reports whether another fill begins where f ends at x, as the next
// cell of a row does and a highlight within a cell does not.
func (s *shading) abuts(f content.Fill, x float64) bool {
	return slices.ContainsFunc(s.strips[s.strip(f.Y.Mid())], func(i int) bool {
		next := s.fills[i]
		return next.Y.Has(f.Y.Mid()) && next.X.Grow(0.5).Has(x) && next.X.Overlap(f.X) < 1 && next.X.Len() > 2*minRule && f.X.Len() > 2*minRule
	})
}

// parted reports whether a drawn rule runs down through the gap x at height y.
func (s *Sheet) parted(x geom.Span, y float64) bool {
	return slices.ContainsFunc(Within(s.Down, x), func(r Rule) bool { return !r.Seam && r.Has(y) })
}

// takeTypedRules turns rows of dashes or underscores into rules.
func (s *Sheet) takeTypedRules(words []*Word) []*Word {
	var typed []Rule
	words = slices.DeleteFunc(words, func(w *Word) bool {
		if w.X.Len() < 3.5*w.Size || strings.Trim(w.Text, "-_=─━═—+") != "" {
			return false
		}
		typed = append(typed, Rule{At: w.Y.Mid(), Span: w.X})
		return true
	})
	if len(typed) > 0 {
		s.Across = Merge(append(typed, s.Across...), Snap)
	}
	return words
}

// dropUnderlines removes the rules that only underline a phrase.
func (s *Sheet) dropUnderlines(phrases []*Phrase) {
	underlines := map[Rule]bool{}
	for _, p := range phrases {
		for _, r := range Within(s.Across, geom.Span{Lo: p.Y.Mid(), Hi: p.Y.Hi + 0.2*p.Size}) {
			if p.X.Grow(0.3*p.Size).Covers(r.Span) && !s.parted(geom.Span{Lo: r.Lo - 1, Hi: r.Lo + 1}, p.Y.Mid()) {
				underlines[r] = true
			}
		}
	}
	s.Across = slices.DeleteFunc(slices.Clone(s.Across), func(r Rule) bool { return underlines[r] })
}
