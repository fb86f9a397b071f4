package main

import (
	"fmt"
	"math"
	"path"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/schema"
)

// percentage draws the factor of a re-rating: 2 to 20% either way.
func (e *edit) percentage() float64 { return 1 + pick(e, -1.0, 1)*float64(2+e.IntN(19))/100 }

// rerate multiplies the ratings of a series, and of all whose ratings are declared to follow
// it, each by a factor for its size. It fails where one of them cannot be edited or has an erratum.
func (e *edit) rerate(series *schema.Series, factorOf func(size float64) float64) bool {
	related := e.from.ratedLike(schema.Member{Vendor: series.Vendor, ID: series.ID})
	for _, member := range related {
		i := slices.IndexFunc(e.from.Catalog.Series, func(s schema.Series) bool { return s.Vendor == member.Vendor && s.ID == member.ID })
		if i < 0 {
			return false // a summary table
		}
		for _, part := range e.from.Catalog.Series[i].Parts {
			factor := factorOf(part.Size)
			for _, v := range part.Values {
				if v.Direction == "" || v.Status == schema.Derived || factor == 1 {
					continue
				}
				isDecided := slices.ContainsFunc(e.from.Catalog.Findings, func(f schema.Finding) bool { return f.Source == v.Source })
				if isDecided || v.Number == nil || path.Ext(v.Source.File) != ".tsv" {
					return false
				}
				e.rewrite(v, math.Round(*v.Number*factor/v.Resolution)*v.Resolution)
			}
		}
	}
	return true
}

// ratedLike returns a series and all that relations or shared cells tie to its load ratings, however indirectly.
func (w *workspace) ratedLike(series schema.Member) []schema.Member {
	isRating := func(pair schema.FieldPair) bool {
		meaning, _ := pair.Subject.Meaning()
		return meaning.Direction() != ""
	}
	related := []schema.Member{series}
	for next := 0; next < len(related); next++ {
		for _, other := range w.printedWith(related[next]) {
			if !slices.Contains(related, other) {
				related = append(related, other)
			}
		}
		for _, r := range w.Catalog.Relations {
			sides := []schema.Member{{Vendor: r.Subject.Vendor, ID: r.Subject.ID}, {Vendor: r.Object.Vendor, ID: r.Object.ID}}
			tiesRatings := len(r.Fields) == 0 || slices.ContainsFunc(r.Fields, isRating)
			for _, side := range sides {
				if tiesRatings && slices.Contains(sides, related[next]) && !slices.Contains(related, side) {
					related = append(related, side)
				}
			}
		}
	}
	return related
}

// printedWith returns the series that take their ratings from the same cells as one.
func (w *workspace) printedWith(series schema.Member) []schema.Member {
	memberOf := func(c column) schema.Member { return schema.Member{Vendor: c.series.Vendor, ID: c.series.ID} }
	var sharers []schema.Member
	for _, ours := range w.columns {
		if memberOf(ours) != series || ours.role() != schema.RoleRating {
			continue
		}
		isOurs := func(v *schema.Value) bool {
			return slices.ContainsFunc(ours.cells, func(our *schema.Value) bool { return our.Source == v.Source })
		}
		for _, theirs := range w.columns {
			if slices.ContainsFunc(theirs.cells, isOurs) {
				sharers = append(sharers, memberOf(theirs))
			}
		}
	}
	return sharers
}

// strands reports whether deleting some lines would leave a part without its figures.
func (w *workspace) strands(lines []schema.Source) bool {
	isDeleted := func(at schema.Source) bool { return slices.Contains(lines, schema.Source{File: at.File, Row: at.Row}) }
	for _, series := range w.Catalog.Series {
		for _, part := range series.Parts {
			if !isDeleted(part.Source) && slices.ContainsFunc(part.Values, func(v *schema.Value) bool { return isDeleted(v.Source) }) {
				return true
			}
		}
	}
	return false
}

func rerateEvenly(e *edit) bool {
	factor := e.percentage()
	return e.rerate(e.ratings().series, func(float64) float64 { return factor })
}

func rerateUnevenly(e *edit) bool {
	const scatter = 0.04
	factor := e.percentage()
	factors := map[float64]float64{}
	return e.rerate(e.ratings().series, func(size float64) float64 {
		if factors[size] == 0 {
			factors[size] = factor + scatter*(e.Float64()-0.5)
		}
		return factors[size]
	})
}

func rerateSize(e *edit) bool {
	series := e.ratings().series
	chosen := pick(e, series.Parts...).Size
	factor := 1 + (e.percentage()-1)/2
	return e.rerate(series, func(size float64) float64 {
		if size == chosen {
			return factor
		}
		return 1
	})
}

// dropSize deletes the lines that print one size of a series, and the errata on its cells.
func dropSize(e *edit) bool {
	series := e.column().series
	size := pick(e, series.Parts...).Size
	var places []schema.Source
	for _, part := range series.Parts {
		if part.Size != size {
			continue
		}
		places = append(places, part.Source)
		for _, v := range part.Values {
			if v.Place == "" {
				places = append(places, v.Source)
			}
		}
	}
	for i := range places {
		places[i].Column = 0
	}
	slices.SortFunc(places, schema.Source.Compare)
	places = slices.Compact(places)
	if e.from.strands(places) {
		return false
	}
	for _, at := range slices.Backward(places) {
		if path.Ext(at.File) != ".tsv" {
			return false
		}
		e.story = append(e.story, fmt.Sprint(at, " deleted"))
		e.write(at.File, slices.Delete(linesOf(e.files, at.File), at.Row-1, at.Row))
	}
	for _, f := range e.from.Catalog.Findings {
		if slices.Contains(places, schema.Source{File: f.Source.File, Row: f.Source.Row}) {
			e.dropErratum(f)
		}
	}
	return true
}

// dropErratum deletes the line of a finding's cell, and the decision if it has no other.
func (e *edit) dropErratum(f schema.Finding) {
	for _, name := range e.from.errata {
		lines := linesOf(e.files, name)
		at := slices.IndexFunc(lines, func(line string) bool {
			return strings.Contains(line, "finding: "+f.ID+",") || strings.Contains(line, `finding: "`+f.ID+`",`)
		})
		if at < 0 {
			continue
		}
		start, end := entryAround(lines, at)
		if strings.Count(strings.Join(lines[start:end], "\n"), "{finding:") > 1 {
			start, end = at, at+1
		}
		e.story = append(e.story, "the erratum on "+f.ID+" deleted")
		e.write(name, slices.Delete(lines, start, end))
	}
}
