package rules

import (
	"slices"
	"strings"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

var partNumberRule = &Rule{
	ID:      "part-number",
	Summary: "A part number agrees with its series and size.",
	Doc: `The numbers of one variant differ only in the digits of the size. One that departs from a pattern
which at least four others keep, and alone, is reported with the number that would fit.`,
	needs: with(readingRules, sizeRule),
	run:   infallible(checkPartNumbers),
}

// minPattern is how many part numbers make a pattern.
const minPattern = 4

func checkPartNumbers(p *pass) {
	for _, o := range p.Owners {
		for _, l := range o.Lanes {
			if o.Series != nil && len(l.Items) > minPattern {
				p.checkLane(l)
			}
		}
	}
}

func (p *pass) checkLane(l *index.Lane) {
	// With one odd number at most, one of the last two shows the pattern.
	var odd *index.Item
	var kept index.Pattern
	for _, model := range l.Items[len(l.Items)-2:] {
		for _, t := range index.PatternsOf(model.Part.Number, model.Size) {
			breaks := func(it *index.Item) bool {
				return index.FoldNumber(it.Part.Number) != index.FoldNumber(t.Number(it.Size))
			}
			first := slices.IndexFunc(l.Items, breaks)
			if first < 0 {
				return
			}
			if !slices.ContainsFunc(l.Items[first+1:], breaks) {
				odd = l.Items[first]
				kept = t
			}
		}
	}
	if odd != nil && odd.Size > 0 && !p.isSizeBlamed(odd) {
		p.objectToNumber(l, odd, kept)
	}
}

func (p *pass) objectToNumber(l *index.Lane, odd *index.Item, t index.Pattern) {
	fitting := t.Number(odd.Size)
	// A short suffix marks a special version, not a slip.
	if suffix, ok := strings.CutPrefix(odd.Part.Number, fitting); ok && len(suffix) > 1 && len(suffix) < len(fitting) {
		return
	}
	var witnesses []schema.Witness
	for _, it := range l.Items {
		if it != odd && len(witnesses) < minPattern {
			witnesses = append(witnesses, it.NumberWitness(fitting))
		}
	}
	severity := schema.Warning
	if number := odd.Owner.Series.Number; strings.HasPrefix(fitting, number) && !strings.HasPrefix(odd.Part.Number, number) {
		severity = schema.Error
	}
	p.object(odd.NumberCell(), objection{
		severity: severity, why: "by the pattern of the other sizes it would be " + fitting,
		suggested: fitting, slip: index.TextSlip(odd.Part.Number, fitting), witnesses: witnesses,
	})
}
