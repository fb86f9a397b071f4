package table

import (
	"cmp"
	"slices"
	"unicode"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

// maxHeader is the most lines in a header.
const maxHeader = 12

// headerLines counts the lines above the first record, or above the last rule
// before it. A header may hold one line of numbers if a rule marks it off.
func (b *builder) headerLines() int {
	var firstRule, lastRule int
	firstRecord := -1
	for i, records := 0, 0; i < min(len(b.lines), maxHeader) && records <= 1; i++ {
		if i > 0 && b.ruledAbove(i) {
			if firstRule = cmp.Or(firstRule, i); firstRecord < 0 {
				lastRule = i
			}
		}
		if isRecord(b.lines[i]) {
			records++
		}
		if firstRecord < 0 && (records > 0 || b.isRowOfWords(i)) {
			firstRecord = i
		}
	}
	if firstRule > 0 && firstRecord >= 0 && (firstRule <= firstRecord || !areAlike(b.lines[firstRecord], b.lines[firstRule])) {
		return max(firstRule, lastRule)
	}
	if firstRecord < 0 {
		return firstRule
	}
	return b.bodyStart(firstRecord)
}

// areAlike reports whether two lines are records of one family of parts.
func areAlike(a, b layout.Line) bool {
	first, second := a.Phrases[0].Text, b.Phrases[0].Text
	return len(a.Phrases) == len(b.Phrases) && isFigure(first) && isFigure(second) && areSiblings(first, second)
}

// isRowOfWords reports whether a line is one of a run of full lines that each
// begin anew, as records of words do and the lines of a header do not.
func (b *builder) isRowOfWords(line int) bool {
	if line == 0 || line+1 == len(b.lines) || b.ruledAbove(line+1) {
		return false
	}
	columns := len(outlineOf(b.lines))
	return !slices.ContainsFunc(b.lines[line-1:line+2], func(l layout.Line) bool {
		return len(l.Phrases) < columns || !unicode.IsUpper(firstRune(l.Phrases[0].Text))
	}) && b.lines[line].Phrases[0].Bold == b.lines[line+1].Phrases[0].Bold && !isBracketed(b.lines[line].Phrases[columns-1].Text)
}

// bodyStart returns the first line of the body where no rule marks it, given
// the first record: the upper line of a stack, or the label of a group, may come before.
func (b *builder) bodyStart(line int) int {
	if line > 1 && b.interleaved(line) {
		line--
	}
	for line > 1 {
		label, above := b.lines[line-1], b.lines[line-2]
		if hasSeveral(label) || !outline(b.lines[line].Phrases).inFirst(label) || label.Y.Lo-above.Y.Hi < minTierGap*b.em {
			break
		}
		line--
	}
	return line
}

// ruledAbove reports whether rules run across the table just above a line.
func (b *builder) ruledAbove(line int) bool {
	var length float64
	for _, r := range layout.Merge(slices.Clone(layout.Within(b.across, between(b.lines[line-1].Y, b.lines[line].Y))), wideGap*b.em) {
		length = max(length, r.Overlap(b.X))
	}
	return length > fullRuleShare*b.X.Len()
}
