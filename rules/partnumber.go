package rules

import (
	"cmp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/schema"
)

var partNumberRule = Rule{
	ID:      "part-number",
	Summary: "A part number agrees with its series and size.",
	Doc: `The numbers of one variant differ only in the digits of the size. One that departs from a pattern
which at least four others keep, and alone, is reported with the number that would fit.`,
	run: infallible(checkPartNumbers),
}

// minPattern is how many part numbers make a pattern.
const minPattern = 4

func checkPartNumbers(p *pass) {
	for _, o := range p.owners {
		for _, l := range o.lanes {
			if o.series != nil && len(l.items) > minPattern {
				p.checkLane(l)
			}
		}
	}
}

func (p *pass) checkLane(l *lane) {
	// With one odd number at most, one of the last two shows the pattern.
	var odd *item
	var kept pattern
	for _, model := range l.items[len(l.items)-2:] {
		for _, t := range patternsOf(model.part.Number, model.size) {
			breaks := func(it *item) bool { return foldNumber(it.part.Number) != foldNumber(t.number(it.size)) }
			first := slices.IndexFunc(l.items, breaks)
			if first < 0 {
				return
			}
			if !slices.ContainsFunc(l.items[first+1:], breaks) {
				odd, kept = l.items[first], t
			}
		}
	}
	if odd != nil && odd.size > 0 && !p.isSizeBlamed(odd) {
		p.objectToNumber(l, odd, kept)
	}
}

func (p *pass) objectToNumber(l *lane, odd *item, t pattern) {
	fitting := t.number(odd.size)
	// A short suffix marks a special version, not a slip.
	if suffix, ok := strings.CutPrefix(odd.part.Number, fitting); ok && len(suffix) > 1 && len(suffix) < len(fitting) {
		return
	}
	var witnesses []schema.Witness
	for _, it := range l.items {
		if it != odd && len(witnesses) < minPattern {
			witnesses = append(witnesses, it.numberWitness(fitting))
		}
	}
	severity := schema.Warning
	if number := odd.owner.series.Number; strings.HasPrefix(fitting, number) && !strings.HasPrefix(odd.part.Number, number) {
		severity = schema.Error
	}
	p.object(odd.numberCell(), objection{
		severity: severity, why: "by the pattern of the other sizes it would be " + fitting,
		suggested: fitting, slip: textSlip(odd.part.Number, fitting), witnesses: witnesses,
	})
}

// numberCell presents a part's number as a cell.
func (it *item) numberCell() *cell {
	meaning, _ := schema.PartNumber.Meaning() // a constant that the schema defines
	value := &schema.Value{
		Field: schema.PartNumber, Printed: cmp.Or(it.part.Printed, it.part.Number), Corrected: it.part.Number, Source: it.part.Source,
	}
	return &cell{Value: value, column: &column{Meaning: &meaning, owner: it.owner}, item: it}
}

func (it *item) numberWitness(implies string) schema.Witness { return it.numberCell().witness(implies) }
