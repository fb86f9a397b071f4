package layout

import (
	"math"
	"sort"
	"unicode/utf8"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
)

// attachScripts finds the base of every superscript and subscript among words
// that are sorted by baseline.
func (s *Sheet) attachScripts(words []*Word) {
	var scripts []*Word
	for _, w := range words {
		for _, other := range near(words, w) {
			if other.X.Overlap(w.X) > -w.Size && s.isScript(w, other) && (w.base == nil || remoteness(w, other) < remoteness(w, w.base)) {
				w.base = other
			}
		}
		if w.base != nil {
			scripts = append(scripts, w)
		}
	}
	// A script may lean on another: the rest of "1) 2)", or the other half of a tolerance.
	for i := 0; i < len(scripts); i++ {
		for _, w := range near(words, scripts[i]) {
			if w.base == nil && s.extendsScript(w, scripts[i]) {
				w.base, scripts = scripts[i].base, append(scripts, w)
			}
		}
	}
	for _, w := range scripts {
		for hops := 0; w.base.base != nil && hops < 4; hops++ {
			w.base = w.base.base
		}
	}
}

// near returns those of the sorted words whose baseline is within reach of w's.
func near(words []*Word, w *Word) []*Word {
	reach := 1.4 * w.Size
	words = words[sort.Search(len(words), func(i int) bool { return words[i].baseline >= w.baseline-reach }):]
	return words[:sort.Search(len(words), func(i int) bool { return words[i].baseline > w.baseline+reach })]
}

// remoteness ranks the possible bases of a script, which most often follows its base.
func remoteness(script, base *Word) float64 {
	d := math.Abs(script.X.Overlap(base.X)) + math.Abs(script.baseline-base.baseline)/2
	if script.X.Lo < base.X.Lo {
		d += base.Size
	}
	return d
}

func (s *Sheet) isScript(w, base *Word) bool {
	if w == base {
		return false
	}
	rise, gap := (base.baseline-w.baseline)/base.Size, -w.X.Overlap(base.X)/base.Size
	after := w.X.Mid() > base.X.Mid()
	switch {
	case gap < -0.35 || rise > 0.75 || rise < -0.45 && (rise < -0.55 || gap > 0.05) || s.parted(between(w.X, base.X), base.Y.Mid()):
		return false
	case w.Size > scriptSize*base.Size:
		// At full size, only a short mark that touches its base is a script.
		return w.Size < 1.05*base.Size && after && gap < 0.08 && rise > 0.22 && rise < 0.55 && len(w.Text) <= 3
	case w.Size < 0.35*base.Size:
		return false
	case !after:
		return rise > 0.2 && gap < 0.25 && utf8.RuneCountInString(w.Text) <= 3
	}
	return rise > 0.17 && gap < 0.45 || rise < -0.06 && gap < 0.25 || gap < 0.6 && isSigned(w.Text) && (math.Abs(rise) > 0.06 || gap < 0.3)
}

// extendsScript reports whether w goes on after a script or is stacked on it.
func (s *Sheet) extendsScript(w, script *Word) bool {
	if math.Abs(w.Size-script.Size) > 0.1*w.Size || w.Size > scriptSize*script.base.Size {
		return false
	}
	if math.Abs(w.baseline-script.baseline) < sameBaseline*w.Size {
		return w.X.Overlap(script.X) > -0.45*w.Size && !s.parted(between(w.X, script.X), w.Y.Mid())
	}
	rise := (script.base.baseline - w.baseline) / script.base.Size
	return w.X.Overlap(script.X) > 0 && rise > -0.5 && rise < 0.85 && w.X.Lo > script.base.X.Hi-0.2*w.Size
}

// between returns the stretch from the edge of one span to the facing edge of
// the other, a little widened.
func between(a, b geom.Span) geom.Span {
	lo, hi := min(a.Hi, b.Hi), max(a.Lo, b.Lo)
	return geom.Span{Lo: min(lo, hi), Hi: max(lo, hi)}.Grow(0.3)
}
