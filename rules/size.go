package rules

import (
	"fmt"
	"math"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

var sizeRule = &Rule{
	ID:      "size",
	Summary: "A row's size agrees with its part number and with its place in the table.",
	Doc: `The size is blamed, rather than the number, when the number holds another size, by the pattern of
the row above or below or by a bearing's bore code, and that size belongs in this place. Where no
number tells, it is a warning if the size is the only one out of order in its table, if related
tables print the row's figures for a size that it lacks, or if a large catalog uses it nowhere else.`,
	run: infallible(checkSizes),
}

func checkSizes(p *pass) {
	uses := map[float64]int{}
	for it := range p.Items {
		// A size that its own number contradicts may be a slip that was copied from table to table.
		if it.Part == nil || it.NumberTellsSize() {
			uses[it.Size]++
		}
	}
	tables := tablesBySize(p.Index)
	for _, o := range p.Owners {
		// Items stand as they were printed; lanes are sorted, and split by a size that repeats.
		byVariant := map[string][]*index.Item{}
		for i := range o.Items {
			if it := &o.Items[i]; it.Size > 0 && it.Part != nil {
				byVariant[it.Variant()] = append(byVariant[it.Variant()], it)
			}
		}
		for _, l := range o.Lanes {
			for _, rows := range printedRuns(byVariant[l.Variant]) {
				p.checkRun(rows, uses)
			}
			delete(byVariant, l.Variant)
		}
		p.checkByDigits(o, uses)
		sizes := printedSizes(o)
		p.checkSequence(sizes)
		p.checkByFigures(o)
		p.checkRarity(sizes, tables)
	}
}

// printedRuns cuts rows where the sizes start again on another sheet or page, or in another table.
func printedRuns(rows []*index.Item) (runs [][]*index.Item) {
	start := 0
	for i := 1; i < len(rows); i++ {
		if rows[i].Size < rows[i-1].Size && rows[i].Part.Source.Row < rows[i-1].Part.Source.Row {
			runs = append(runs, rows[start:i])
			start = i
		}
	}
	return append(runs, rows[start:])
}

func (p *pass) checkRun(rows []*index.Item, uses map[float64]int) {
	if len(rows) < minRows || len(rows) > index.MaxCurve {
		return
	}
	for i, it := range rows {
		if d := it.Figure(schema.ShaftDiameter); d != nil && d.X == it.Size && !it.Reversed {
			p.checkSize(d, rows, i, uses)
		}
	}
}

// minRows is how many rows show an order of sizes.
const minRows = 4

func (p *pass) checkSize(d *index.Cell, rows []*index.Item, i int, uses map[float64]int) {
	fits := func(size float64) bool {
		return (i == 0 || rows[i-1].Size < size) && (i == len(rows)-1 || size < rows[i+1].Size)
	}
	size := sizeByNumber(rows, i)
	if size == 0 || !fits(size) || slices.ContainsFunc(rows, func(it *index.Item) bool { return it.Size == size }) {
		return
	}
	// Where both sizes fit the place, the one that the catalog uses more is likelier, or else the one that the row's figures suit.
	if !fits(d.X) || uses[size] > uses[d.X] || uses[size] == uses[d.X] && suitsBetter(rows[i], size) {
		p.objectToSize(d, rows[i], size, schema.Error)
	}
}

// suitsBetter reports whether an item's figures would be nearer to their trends at another size.
func suitsBetter(it *index.Item, size float64) bool {
	var printed, moved float64
	for _, c := range it.Cells {
		if k := c.Column.Curve; k != nil && c.Number != nil && c.Field != schema.ShaftDiameter {
			i := index.Entry{Cell: c, At: it}.Position()
			printed += math.Abs(k.Departure(i, index.None))
			moved += math.Abs(k.DepartureAt(i, size))
		}
	}
	return moved < printed
}

// sizeByNumber returns the size that a row's number holds by the pattern of a
// neighbouring row. It is 0 if there is none, or if the printed size fits such a pattern.
func sizeByNumber(rows []*index.Item, i int) float64 {
	found := 0.0
	for _, j := range []int{i - 1, i + 1} {
		if j < 0 || j == len(rows) {
			continue
		}
		for _, t := range index.PatternsOf(rows[j].Part.Number, rows[j].Size) {
			switch size := t.SizeIn(rows[i].Part.Number); {
			case size == rows[i].Size:
				return 0
			case found == 0:
				found = size
			}
		}
	}
	return found
}

func (p *pass) isSizeBlamed(it *index.Item) bool {
	d := it.Figure(schema.ShaftDiameter)
	return d != nil && p.isBlamed(d)
}

func (p *pass) objectToSize(d *index.Cell, it *index.Item, size float64, severity schema.Severity) {
	right := d.Written(size)
	p.object(d, objection{
		severity: severity, why: fmt.Sprintf("its part number %s says %s", it.Part.Number, d.Shown(right)),
		suggested: right, slip: index.PenSlip(d, size), witnesses: []schema.Witness{it.NumberWitness(right)},
	})
}
