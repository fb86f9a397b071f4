package table

import "github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"

const (
	// maxCloseLeading is the most white space between two lines of which one vouches for the other's gutter.
	maxCloseLeading = 0.7
	// maxNarrowGutter is the widest gutter over which a neighbouring line's cells may have run together.
	maxNarrowGutter = 5
)

// splitFused parts the phrases that ran together over a narrow gutter.
func (b *builder) splitFused() {
	for i, line := range b.lines {
		var phrases []*layout.Phrase
		for _, p := range line.Phrases {
			for _, g := range b.gutters {
				if !p.X.Has(g.at) {
					continue
				}
				// A gutter that is open just above and below runs through this line too.
				through := b.partedAt(i-1, g, line) && b.partedAt(i+1, g, line)
				if l, r, ok := p.Split(g.clear, through); ok && (through || len(line.Phrases) > 1 && !isWordy(p)) {
					phrases = append(phrases, l)
					p = r
				}
			}
			phrases = append(phrases, p)
		}
		b.lines[i].Phrases = phrases
	}
}

// partedAt reports whether a line close to another has text on both sides of a
// gutter and none across it.
func (b *builder) partedAt(index int, g gutter, other layout.Line) bool {
	if index < 0 || index >= len(b.lines) || !hasSeveral(other) {
		return false
	}
	line := b.lines[index]
	next := firstBeyond(line, g.at)
	if next == 0 || next == len(line.Phrases) {
		return false
	}
	left, right := line.Phrases[next-1].X, line.Phrases[next].X
	isClose := line.Y.Overlap(other.Y) >= -maxCloseLeading*b.em && len(layout.Within(b.across, between(line.Y, other.Y))) == 0
	return isClose && right.Lo > g.at && right.Lo-left.Hi < maxNarrowGutter*b.em
}
