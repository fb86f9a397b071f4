// Package layout reads a page's glyphs and shapes as a person would: as
// phrases of text, and as the rules that part them.
package layout

import (
	"cmp"
	"math"
	"slices"
	"sort"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/content"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/object"
)

const maxWords = 30_000

// A Sheet is a page as seen from one of its four sides.
type Sheet struct {
	// Turn is the direction on the page of the text that is level here.
	Turn geom.Turn
	// Phrases are in order from top to bottom.
	Phrases []*Phrase
	// Across are the level rules and Down the upright ones, in order of position.
	Across, Down []Rule
	// Figures bound the pictures and the strokes of drawings.
	Figures []geom.Box
	// Unseen is the text that cannot be seen. Only the sheet that Analyse returns has it.
	Unseen []string
}

// Analyse returns the page as it is displayed.
func Analyse(page *content.Page) (*Sheet, error) {
	s := &Sheet{Figures: slices.Concat(page.Curves, page.Images, swarms(page.Specks))}
	var shade *shading
	if len(page.Fills) <= maxFills {
		shade = newShading(page)
	}
	visible, unseen := visibleGlyphs(page, shade)
	s.Unseen = spellLoosely(unseen)
	s.Across, s.Down = findRules(page, takeStrikes(page.Lines, visible, shade), shade)
	var byTurn [4][]*content.Glyph
	for _, g := range visible {
		byTurn[g.Turn] = append(byTurn[g.Turn], g)
	}
	for turn, glyphs := range byTurn {
		if len(glyphs) == 0 {
			continue
		}
		level := s.Turned(geom.Turn(turn), nil)
		words, askew := level.spell(glyphs)
		if len(s.Phrases)+len(words) > maxWords {
			return nil, object.Limit(maxWords, "words")
		}
		for _, p := range append(level.compose(words), askew...) {
			s.Phrases = append(s.Phrases, p.turned(-level.Turn))
		}
		if turn == 0 {
			s.Across = level.Across
		}
	}
	sortDown(s.Phrases)
	for _, p := range s.Phrases {
		p.Overlay = p.Overlay || s.liesAcrossText(p)
	}
	s.Figures = slices.DeleteFunc(s.Figures, s.isBackground)
	return s, nil
}

// swarms returns the squares of the page that are crowded with small paths,
// as a plotted line is. A few are symbols in the text.
func swarms(specks []geom.Point) (squares []geom.Box) {
	const side, crowd = 12, 6
	counts := map[geom.Point]int{}
	for _, p := range specks {
		corner := geom.Point{X: math.Floor(p.X/side) * side, Y: math.Floor(p.Y/side) * side}
		if counts[corner]++; counts[corner] == crowd {
			squares = append(squares, geom.Bounds(corner, geom.Point{X: corner.X + side, Y: corner.Y + side}))
		}
	}
	return squares
}

// liesAcrossText reports whether much smaller text stands within p.
func (s *Sheet) liesAcrossText(p *Phrase) bool {
	const minSize = 16
	return p.Size > minSize && slices.ContainsFunc(Level(s.Phrases, p.Y), func(q *Phrase) bool {
		return q.Size < p.Size/2 && p.X.Has(q.X.Mid())
	})
}

// isBackground reports whether text is set on a figure, as on a panel or a watermark.
func (s *Sheet) isBackground(figure geom.Box) bool {
	const few, many, minShare = 3, 12, 0.08
	n, area := 0, 0.0
	for _, p := range Level(s.Phrases, figure.Y) {
		if figure.X.Covers(p.X) {
			n, area = n+1, area+p.Area()
		}
	}
	return n >= many || n >= few && area > minShare*figure.Area()
}

// Level returns those of the sorted phrases whose centres lie at a height in y.
func Level(phrases []*Phrase, y geom.Span) []*Phrase {
	phrases = phrases[sort.Search(len(phrases), func(i int) bool { return phrases[i].Y.Mid() >= y.Lo }):]
	return phrases[:sort.Search(len(phrases), func(i int) bool { return phrases[i].Y.Mid() > y.Hi })]
}

// compose sets words that are level on the sheet into phrases. It takes
// underlines from the sheet's rules, and adds the rules that are typed.
func (s *Sheet) compose(words []*Word) []*Phrase {
	spaces := spacingOf(words)
	slices.SortStableFunc(words, func(a, b *Word) int { return cmp.Compare(a.baseline, b.baseline) })
	words = s.takeTypedRules(dropEchoes(words))
	s.attachScripts(words)
	phrases := s.phrase(words, spaces)
	s.dropUnderlines(phrases)
	return phrases
}

// Turned returns the sheet turned so that the text of direction t is level,
// with the given phrases on it.
func (s *Sheet) Turned(t geom.Turn, phrases []*Phrase) *Sheet {
	out := &Sheet{Turn: (s.Turn + t) & 3, Across: s.Across, Down: s.Down, Figures: s.Figures}
	for _, p := range phrases {
		out.Phrases = append(out.Phrases, p.turned(t))
	}
	sortDown(out.Phrases)
	if t&3 == 0 {
		return out
	}
	for range t & 3 {
		out.Across, out.Down = mirrored(out.Down, true), mirrored(out.Across, false)
	}
	out.Figures = make([]geom.Box, len(s.Figures))
	for i, box := range s.Figures {
		out.Figures[i] = t.LevelBox(box)
	}
	return out
}

// mirrored returns the rules after a quarter turn, which negates the position
// of those that were upright and the extent of those that were level.
func mirrored(rules []Rule, upright bool) []Rule {
	out := slices.Clone(rules)
	for i, r := range out {
		if upright {
			out[i].At = -r.At
		} else {
			out[i].Span = geom.Span{Lo: -r.Hi, Hi: -r.Lo}
		}
	}
	sortRules(out)
	return out
}

// MainTurn returns the direction of most of the text.
func MainTurn(phrases []*Phrase) geom.Turn {
	var amount [4]int
	for _, p := range phrases {
		amount[p.Turn] += len(p.Text)
	}
	return geom.Turn(slices.Index(amount[:], slices.Max(amount[:])))
}

func sortDown(phrases []*Phrase) {
	slices.SortStableFunc(phrases, func(a, b *Phrase) int { return cmp.Compare(a.Y.Mid(), b.Y.Mid()) })
}

// A Line is the phrases that share a baseline, from left to right.
type Line struct {
	geom.Box
	Phrases []*Phrase
}

// Lines groups phrases into lines, from top to bottom.
func Lines(phrases []*Phrase) []Line {
	sorted := slices.Clone(phrases)
	sortDown(sorted)
	var lines []Line
	for len(sorted) > 0 {
		n, box := 1, sorted[0].Box
		for ; n < len(sorted) && sorted[0].Abreast(sorted[n]); n++ {
			box = box.Union(sorted[n].Box)
		}
		slices.SortStableFunc(sorted[:n], func(a, b *Phrase) int { return cmp.Compare(a.X.Lo, b.X.Lo) })
		lines, sorted = append(lines, Line{box, sorted[:n:n]}), sorted[n:]
	}
	return lines
}

// Text returns the texts of the line's phrases, joined by spaces.
func (l Line) Text() string {
	texts := make([]string, len(l.Phrases))
	for i, p := range l.Phrases {
		texts[i] = p.Text
	}
	return strings.Join(texts, " ")
}
