package infer

import (
	"fmt"
	"iter"
	"slices"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/evidence"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// findJoins gives the figures of each table without part numbers to the parts above
// or below it, if they have its sizes and lack its figures.
func (j *job) findJoins(listings map[*reading]*listing) {
	nearest := func(readings iter.Seq2[int, *reading]) *listing {
		for _, r := range readings {
			if l := listings[r]; l != nil {
				return l
			}
		}
		return nil
	}
	for i, r := range j.readings {
		if r.spec.Skip == "" && !r.listsParts() {
			j.join(r, nearest(slices.Backward(j.readings[:i])), nearest(slices.All(j.readings[i+1:])))
		}
	}
	j.doubtOddJoins()
}

// doubtOddJoins takes back the joins that go against the file's usual order. Such a table
// is as likely to be for parts whose own table is lost, or that already have their figures.
func (j *job) doubtOddJoins() {
	joins := map[string]int{}
	for _, r := range j.readings {
		joins[r.spec.Join]++
	}
	odd := "below"
	if joins["below"] > joins["above"] {
		odd = "above"
	}
	for _, r := range j.readings {
		if r.spec.Join == odd && joins["above"] > 0 && joins["below"] > 0 {
			r.spec.Join, r.spec.Skip, r.isAccountedFor = "", inDoubt, true
			r.spec.Question = fmt.Sprintf("the table has no part numbers and fits the parts %s it, unlike the file's other such tables; "+
				`say "join: %[1]s" in a manifest, or leave it out with %s`, odd, SkipFlag(r.At()))
		}
	}
}

func (j *job) join(r *reading, above, below *listing) {
	isHere := func(l *listing) bool { return l != nil && evidence.PlaceOf(l.Grid) == evidence.PlaceOf(r.Grid) }
	sides := []struct {
		name string
		*listing
	}{{"above", above}, {"below", below}}
	if isHere(below) && !isHere(above) {
		slices.Reverse(sides)
	}
	switch {
	case r.IsTooWide():
		r.spec.Skip = fmt.Sprintf("it has more than %d columns", evidence.MaxColumns)
		return
	case len(r.adds()) == 0:
		return
	case r.Heading().Has(words.Mounting) && !r.isRated():
		r.spec.Skip, r.isAccountedFor = "it gives mounting dimensions, which are not the parts' own", true
		return
	}
	for _, side := range sides {
		if side.listing == nil {
			continue
		}
		trial := j.reread(r, side.listing)
		if trial.takeSizeOf(side.reading); side.needs(trial) && trial.sharesSizes(side.reading) {
			*r = *trial
			r.spec.Join, side.joined = side.name, r
			side.adopt(r)
			return
		}
	}
	r.spec.Skip = "it has no part numbers, and no table beside it lists parts that need its figures"
	if above != nil && above.joined != nil && r.sharesSizes(above.reading) {
		above.joined.contest(r, above)
	}
}

// adds returns the main figures that a table gives beyond its sizes.
func (r *reading) adds() []schema.Field {
	return slices.DeleteFunc(r.mainFigures(), func(f schema.Field) bool { return f == schema.ShaftDiameter })
}

// needs reports whether the parts lack most of the figures that a table gives.
func (l *listing) needs(r *reading) bool {
	had := slices.DeleteFunc(r.adds(), func(f schema.Field) bool { return !slices.Contains(l.figures, f) })
	return 2*len(had) < len(r.adds())
}

// takeSizeOf finds the sizes of a table that has none under the label that a table of parts has for them, such as H.
func (r *reading) takeSizeOf(parts *reading) {
	theirs := parts.sizeColumn()
	if theirs == nil || r.sizeColumn() != nil {
		return
	}
	if i := slices.IndexFunc(r.Columns, func(c *column) bool { return c.IsNumeric() && c.Label() == theirs.Label() }); i >= 0 {
		r.uses[r.Columns[i]] = asSize(r.Columns[i])
	}
}

// contest points out a second table that fits the parts that r is joined to. If
// it gives the same figures, one of them is for parts whose numbers are lost.
func (r *reading) contest(rival *reading, parts *listing) {
	text := fmt.Sprintf("the table has no part numbers and fits the parts at %s, but so does the one at %s", parts.At(), rival.At())
	if !slices.Equal(r.mainFigures(), rival.mainFigures()) {
		r.notes = append(r.notes, text)
		return
	}
	r.spec.Skip, r.spec.Join = inDoubt, ""
	r.spec.Question = fmt.Sprintf("%s; leave the wrong one out with %s or %s, or a manifest must say which is theirs", text, SkipFlag(r.At()), SkipFlag(rival.At()))
	r.stops, parts.stops, rival.isAccountedFor = true, true, true
}

// sharesSizes reports whether most of the table's sizes are also another's.
func (r *reading) sharesSizes(other *reading) bool {
	ours, theirs := r.sizes(), other.sizes()
	shared := slices.DeleteFunc(slices.Clone(ours), func(size float64) bool { return !slices.Contains(theirs, size) })
	return 2*len(shared) > len(ours)
}

func (r *reading) sizes() (sizes []float64) {
	add := func(cell grid.Cell) {
		if n := evidence.NumberOf(cell); n.Present {
			sizes = append(sizes, figure.Round(n.Low, 3))
		}
	}
	if c := r.sizeColumn(); c != nil {
		for _, cell := range c.Cells {
			add(cell)
		}
	} else if r.spec.SizePattern != "" {
		for _, cell := range r.first(schema.PartNumber).Cells {
			if match := sizeInNumberPattern.FindStringSubmatch(cell.Text); match != nil {
				add(grid.Cell{Text: match[1]})
			}
		}
	}
	return sizes
}
