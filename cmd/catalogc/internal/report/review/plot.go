package review

import (
	"maps"
	"slices"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// maxCurves is as many as the page has colours for.
const maxCurves = 6

// A plot shows a finding's figure among the other sizes, and beside the related series.
type plot struct {
	// Curves are indexes of the page's curves. The first is the finding's own.
	Curves []int       `json:"curves"`
	Unit   schema.Unit `json:"unit,omitempty"`
	// Printed and Suggested are the finding's texts in Unit, where they are one figure.
	Printed   *float64 `json:"printed,omitempty"`
	Suggested *float64 `json:"suggested,omitempty"`
}

// A curve is one field of one series over its sizes.
type curve struct {
	Vendor string `json:"vendor"`
	Series string `json:"series"`
	// Points are sizes and figures, smallest size first.
	Points [][2]float64 `json:"points"`

	values map[float64]*schema.Value // by size
	mark   figure.Decimal            // the one that its cells were read with
}

type seriesKey struct{ vendor, id string }

type curveKey struct {
	seriesKey
	variant string
	field   schema.Field
}

// An entry is a part, or a row of a reference table.
type entry struct {
	size    float64
	variant string
	values  schema.Values
}

type plotter struct {
	entries  map[seriesKey][]entry
	variants map[seriesKey]map[string]string // by part number
	related  map[seriesKey][]seriesKey

	curves  []curve
	indexes map[curveKey]int // -1 where there is no curve
}

func newPlotter(catalog *schema.Catalog) *plotter {
	p := &plotter{
		entries: map[seriesKey][]entry{}, variants: map[seriesKey]map[string]string{},
		related: map[seriesKey][]seriesKey{}, indexes: map[curveKey]int{},
	}
	for _, series := range catalog.Series {
		key := seriesKey{series.Vendor, series.ID}
		p.variants[key] = map[string]string{}
		for _, part := range series.Parts {
			p.entries[key] = append(p.entries[key], entry{part.Size, part.Variant, part.Values})
			p.variants[key][part.Number] = part.Variant
		}
	}
	for _, reference := range catalog.References {
		key := seriesKey{reference.Vendor, reference.ID}
		for _, row := range reference.Rows {
			p.entries[key] = append(p.entries[key], entry{size: row.Size, values: row.Values})
		}
	}
	for _, r := range catalog.Relations {
		subject, object := seriesKey{r.Subject.Vendor, r.Subject.ID}, seriesKey{r.Object.Vendor, r.Object.ID}
		p.related[subject], p.related[object] = append(p.related[subject], object), append(p.related[object], subject)
	}
	return p
}

// plot returns nil for a finding that is about no figure of a sized series.
func (p *plotter) plot(f *schema.Finding) *plot {
	own := p.keyOf(seriesKey{f.Vendor, f.Series}, f.Parts, f.Field)
	index := p.curve(own)
	if index < 0 || p.curves[index].values[f.Size] == nil {
		return nil
	}
	c := p.curves[index]
	v := c.values[f.Size]
	result := &plot{Curves: []int{index}, Unit: v.Unit, Printed: read(f.Printed, v, c.mark), Suggested: read(f.Suggested, v, c.mark)}
	shown := []seriesKey{own.seriesKey}
	for _, key := range p.candidates(f, own) {
		if len(shown) == maxCurves || slices.Contains(shown, key.seriesKey) {
			continue
		}
		if i := p.curve(key); i >= 0 {
			result.Curves, shown = append(result.Curves, i), append(shown, key.seriesKey)
		}
	}
	return result
}

// candidates lists the curves of the witnesses, and then those of the declared relations.
func (p *plotter) candidates(f *schema.Finding, own curveKey) []curveKey {
	var keys []curveKey
	wanted, _ := f.Field.Meaning()
	for _, w := range f.Witnesses {
		meaning, err := w.Field.Meaning()
		if err != nil || meaning.Unit != wanted.Unit {
			continue
		}
		if meaning.Basis != 0 && wanted.Basis != 0 { // every rating is also derived for the other basis
			meaning.Basis = wanted.Basis
		}
		keys = append(keys, p.keyOf(seriesKey{w.Vendor, w.Series}, w.Parts, meaning.Field()))
	}
	for _, series := range p.related[own.seriesKey] {
		keys = append(keys, curveKey{series, own.variant, f.Field})
	}
	return keys
}

func (p *plotter) keyOf(series seriesKey, parts []string, field schema.Field) curveKey {
	key := curveKey{seriesKey: series, field: field}
	if len(parts) > 0 {
		key.variant = p.variants[series][parts[0]]
	}
	return key
}

// curve returns the index of a curve, or -1 if it has fewer than two sizes.
// A size that lacks the variant is stood in for by another.
func (p *plotter) curve(key curveKey) int {
	if index, known := p.indexes[key]; known {
		return index
	}
	c := curve{Vendor: key.vendor, Series: key.id, values: map[float64]*schema.Value{}, mark: figure.Point}
	for _, e := range p.entries[key.seriesKey] {
		if v := e.values.Get(key.field); e.size > 0 && v != nil && v.Number != nil && (c.values[e.size] == nil || e.variant == key.variant) {
			c.values[e.size] = v
		}
	}
	for _, size := range slices.Sorted(maps.Keys(c.values)) {
		v := c.values[size]
		c.Points = append(c.Points, [2]float64{size, *v.Number})
		if x := read(v.Text(), v, figure.Point); x != nil && *x != *v.Number && *read(v.Text(), v, figure.Comma) == *v.Number {
			c.mark = figure.Comma
		}
	}
	p.indexes[key] = -1
	if len(c.Points) > 1 {
		p.indexes[key], p.curves = len(p.curves), append(p.curves, c)
	}
	return p.indexes[key]
}

// read reads a text as if it stood in a value's cell. It returns nil unless that gives one figure.
func read(text string, v *schema.Value, mark figure.Decimal) *float64 {
	f, err := figure.Parse(text)
	if err != nil || len(f.More) > 0 && v.Tolerance == nil {
		return nil
	}
	x := f.First.Read(mark).Value
	if unit := figure.LookupUnit(string(v.PrintedUnit)); unit != nil {
		if factor, ok := unit.Factor(v.Unit); ok {
			x = figure.Scale(x, factor)
		}
	}
	return &x
}
