package layout

import (
	"cmp"
	"iter"
	"math"
	"slices"
	"sort"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/content"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
)

// Thresholds of a line through text, in ems.
const (
	// lowestStrike and highestStrike bound its height over the baseline.
	lowestStrike  = 0.14
	highestStrike = 0.5
	// maxStrikeWidth is the thickest it gets.
	maxStrikeWidth = 0.25
	// maxStrikeOverhang is how far it reaches beyond the text, if it is drawn as part of it.
	maxStrikeOverhang = 0.6
)

// minStruckTexts is how many separate texts a longer line must be drawn over to strike out a row.
// A rule or a line of a drawing may happen to cross fewer.
const minStruckTexts = 3

// A lane is glyphs that follow each other on one baseline, as seen with them level.
type lane struct {
	glyphs []*content.Glyph
	x      geom.Span
	// middle is the height at which a line strikes them.
	middle geom.Span
}

// lanes returns those of one direction, from the top, and the height of the tallest middle.
func lanes(glyphs []*content.Glyph, turn geom.Turn) (all []lane, tallest float64) {
	var end geom.Point
	for i, g := range glyphs {
		if g.Turn != turn || g.Askew || g.Invisible {
			end.X = math.Inf(1)
			continue
		}
		at := turn.Level(g.Origin)
		if len(all) == 0 || math.Abs(at.Y-end.Y) > sameBaseline*g.Size || math.Abs(at.X-end.X) > wordGap*g.Size {
			middle := geom.Span{Lo: at.Y - highestStrike*g.Size, Hi: at.Y - lowestStrike*g.Size}
			all = append(all, lane{glyphs: glyphs[i:i], x: geom.Span{Lo: at.X, Hi: at.X}, middle: middle})
			tallest = max(tallest, middle.Len())
		}
		last := &all[len(all)-1]
		end = geom.Point{X: at.X + g.Width, Y: at.Y}
		last.glyphs = last.glyphs[:len(last.glyphs)+1]
		last.x = last.x.Union(geom.Span{Lo: at.X, Hi: end.X})
	}
	slices.SortFunc(all, func(a, b lane) int { return cmp.Compare(a.middle.Lo, b.middle.Lo) })
	return all, tallest
}

// A striker finds the lines through the text of one direction.
type striker struct {
	turn    geom.Turn
	lanes   []lane
	tallest float64
	shade   *shading
}

// at returns the lanes whose middle is at a height.
func (s *striker) at(y float64) iter.Seq[lane] {
	return func(yield func(lane) bool) {
		first := sort.Search(len(s.lanes), func(i int) bool { return s.lanes[i].middle.Lo >= y-s.tallest })
		for _, l := range s.lanes[first:] {
			if l.middle.Lo > y || l.middle.Has(y) && !yield(l) {
				return
			}
		}
	}
}

// sizeAt returns the font size of some text whose middle is at a height, or 0.
func (s *striker) sizeAt(y float64) float64 {
	for l := range s.at(y) {
		return l.glyphs[0].Size
	}
	return 0
}

// takeStrikes marks the glyphs that are struck out, and returns the lines that strike nothing. shade may be nil.
func takeStrikes(lines []content.Line, glyphs []*content.Glyph, shade *shading) []content.Line {
	var used [4]bool
	for _, g := range glyphs {
		used[g.Turn] = true
	}
	striking := make([]bool, len(lines))
	for turn := range geom.Turn(len(used)) {
		if used[turn] && len(lines) > 0 {
			s := striker{turn: turn, shade: shade}
			s.lanes, s.tallest = lanes(glyphs, turn)
			s.strike(lines, striking)
		}
	}
	rest := make([]content.Line, 0, len(lines))
	for i, line := range lines {
		if !striking[i] {
			rest = append(rest, line)
		}
	}
	return rest
}

// A piece is a line of the page that is level with the middle of some text.
type piece struct {
	Rule
	index int
}

// strike judges whole lines, since one dash of a long line fits any letter.
func (s *striker) strike(lines []content.Line, striking []bool) {
	var pieces []piece
	var rules []Rule
	for i, line := range lines {
		box := s.turn.LevelBox(line.Box)
		if line.Faint || box.X.Len() <= box.Y.Len() {
			continue
		}
		if size := s.sizeAt(box.Y.Mid()); size > 0 && line.Thickness <= maxStrikeWidth*size {
			rule := Rule{At: box.Y.Mid(), Span: box.X}
			rules = append(rules, rule)
			pieces = append(pieces, piece{rule, i})
		}
	}
	slices.SortFunc(pieces, func(a, b piece) int { return cmp.Compare(a.At, b.At) })
	for _, rule := range join(rules, maxBreak, 0) {
		var own []int
		first := sort.Search(len(pieces), func(i int) bool { return pieces[i].At >= rule.At-Snap })
		for _, p := range pieces[first:] {
			if p.At > rule.At+Snap {
				break
			}
			if rule.Covers(p.Span) {
				own = append(own, p.index)
			}
		}
		if len(own) > 0 && s.strikeWith(rule, slices.Max(own)) {
			for _, index := range own {
				striking[index] = true
			}
		}
	}
}

// strikeWith marks the glyphs under a rule if it strikes them out, and reports whether it does.
// index is that of the rule's last piece among the page's lines.
func (s *striker) strikeWith(rule Rule, index int) bool {
	var crossed []*content.Glyph
	var texts int
	reach := geom.Span{Lo: math.Inf(1), Hi: math.Inf(-1)}
	for l := range s.at(rule.At) {
		if l.x.Overlap(rule.Span) <= 0 {
			continue
		}
		hasText := false
		for _, g := range l.glyphs {
			x := s.turn.Level(g.Origin).X
			if rule.Has(x+g.Width/2) && (s.shade == nil || !s.shade.hidesLine(index, g.Mid())) {
				crossed = append(crossed, g)
				reach = reach.Union(geom.Span{Lo: x, Hi: x + g.Width}.Grow(maxStrikeOverhang * g.Size))
				hasText = hasText || isPlain(g.Text) || len(l.glyphs) == 1 // a dash for none
			}
		}
		if hasText {
			texts++
		}
	}
	strikesRow := texts >= minStruckTexts && index >= int(crossed[0].LinesBefore)
	if texts == 0 || !strikesRow && !reach.Covers(rule.Span) {
		return false
	}
	for _, g := range crossed {
		g.Struck = true
	}
	return true
}

// hidesLine reports whether a fill paints over the line with the given index at a point.
func (s *shading) hidesLine(index int, at geom.Point) bool {
	return slices.ContainsFunc(s.strips[s.strip(at.Y)], func(i int) bool { return s.fills[i].HidesLines > index && s.fills[i].Has(at) })
}
