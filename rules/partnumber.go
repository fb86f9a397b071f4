package rules

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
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

var duplicateRule = Rule{
	ID:      "duplicate",
	Summary: "A vendor uses a part number once.",
	Doc:     "Spacing and letter case are ignored. The later use is blamed, unless the earlier one breaks its series' pattern.",
	run:     infallible(checkDuplicates),
}

// minPattern is how many part numbers make a pattern.
const minPattern = 4

// A pattern is a part number around its size, which is padded with zeros to a width.
type pattern struct {
	before, after string
	width         int
}

func (t pattern) number(size float64) string {
	digits := formatSize(size)
	return t.before + strings.Repeat("0", max(t.width-len(digits), 0)) + digits + t.after
}

// patternsOf returns each way in which a number may hold its size, the likeliest first.
func patternsOf(number string, size float64) []pattern {
	var patterns []pattern
	digits := formatSize(size)
	for end := len(number); size > 0; end-- {
		if end = strings.LastIndex(number[:end], digits); end < 0 {
			break
		}
		before, after := number[:end], number[end+len(digits):]
		for width := len(digits); ; width++ {
			patterns = append(patterns, pattern{before, after, width})
			var padded bool
			if before, padded = strings.CutSuffix(before, "0"); !padded {
				break
			}
		}
		end += len(digits)
	}
	return patterns
}

// shapeOf returns what the part numbers of one variant have in common.
func shapeOf(number string, size float64) string {
	if patterns := patternsOf(number, size); len(patterns) > 0 {
		return strings.TrimRight(patterns[0].before, "0") + "#" + patterns[0].after
	}
	return strings.Map(func(r rune) rune {
		if '0' <= r && r <= '9' {
			return -1
		}
		return r
	}, number)
}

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
	if odd != nil && odd.size > 0 {
		p.objectToNumber(l, odd, kept)
	}
}

func (p *pass) objectToNumber(l *lane, odd *item, t pattern) {
	fitting := t.number(odd.size)
	// A suffix marks a special version, not a slip.
	if strings.HasPrefix(odd.part.Number, fitting) && len(odd.part.Number) > len(fitting)+1 {
		return
	}
	var witnesses []schema.Witness
	for _, it := range l.items {
		if it != odd && len(witnesses) < minPattern {
			witnesses = append(witnesses, it.numberWitness(fitting))
		}
	}
	digits := strings.TrimSuffix(strings.TrimPrefix(odd.part.Number, t.before), t.after)
	size, err := strconv.ParseFloat(digits, 64)
	if d := p.figureOf(odd, schema.ShaftDiameter); err == nil && d != nil && d.x == odd.size && !math.IsInf(size, 0) && l.fitsBetterAs(odd, size) {
		p.object(d, objection{
			severity: schema.Error, why: fmt.Sprintf("its part number %s says %s", odd.part.Number, d.shown(d.written(size))),
			suggested: d.written(size), slip: penSlip(d, size), witnesses: []schema.Witness{odd.numberWitness(d.written(size))},
		})
		return
	}
	severity := schema.Warning
	if number := odd.owner.series.Number; strings.HasPrefix(fitting, number) && !strings.HasPrefix(odd.part.Number, number) {
		severity = schema.Error
	}
	p.objectToPart(odd, objection{
		severity: severity, why: "by the pattern of the other sizes it would be " + fitting,
		suggested: fitting, slip: textSlip(odd.part.Number, fitting), witnesses: witnesses,
	})
}

// fitsBetterAs reports whether an item's printed size is the slip, and size the truth: the
// lane lacks that size, and the item lacks figures or stands where that size would.
func (l *lane) fitsBetterAs(odd *item, size float64) bool {
	printed := slices.SortedFunc(slices.Values(l.items), func(a, b *item) int { return a.part.Source.Compare(b.part.Source) })
	at := slices.Index(printed, odd)
	return !slices.ContainsFunc(printed, func(it *item) bool { return it.size == size }) &&
		(at == 0 || printed[at-1].size < size) && (at == len(printed)-1 || size < printed[at+1].size)
}

func checkDuplicates(p *pass) {
	var repeats []*item
	firsts := map[[2]string]*item{}
	keyOf := func(it *item) [2]string { return [2]string{it.owner.vendor, foldNumber(it.part.Number)} }
	for it := range p.items {
		if it.repeat > 0 {
			repeats, firsts[keyOf(it)] = append(repeats, it), nil
		}
	}
	for it := range p.items {
		if len(repeats) == 0 || it.part == nil || it.repeat > 0 {
			continue
		}
		if _, repeated := firsts[keyOf(it)]; repeated {
			firsts[keyOf(it)] = it
		}
	}
	for _, blamed := range repeats {
		other := firsts[keyOf(blamed)]
		if p.findings[other.part.Source] != nil && p.findings[blamed.part.Source] == nil {
			blamed, other = other, blamed
		}
		p.objectToPart(blamed, objection{
			severity: schema.Error, why: fmt.Sprintf("%s has the same number", other), witnesses: []schema.Witness{other.numberWitness("")},
		})
	}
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

func (p *pass) objectToPart(it *item, o objection) { p.object(it.numberCell(), o) }
