// Package selection finds the parts of a bundle that last long enough under a load.
package selection

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/schema"
)

// A Filter narrows a selection. A field that is left zero admits every part.
type Filter struct {
	// Series are IDs or numbers, of which a part must have one.
	Series []string
	Vendor string
	Kind   schema.Kind
	// Form lists traits, of which a part must have all.
	Form             []schema.Form
	Stainless        *bool
	MinSize, MaxSize float64
}

// A Result is a selection.
type Result struct {
	// Candidates are smallest size first, then in the order of the filter's series or of the catalog.
	Candidates []Candidate `json:"candidates"`
	// Truncated is set if the limit left candidates out.
	Truncated bool `json:"truncated"`
	// LeftOutGrooved is set if a part that needs a grooved shaft would have been listed, had it been asked for.
	LeftOutGrooved bool `json:"-"`
}

// basisSlack covers the rounding of 1.26, by which a rating and its twin on the other basis differ.
const basisSlack = 0.999

// Select returns the smallest parts that meet a duty: at most limit of them,
// unless that is 0. A part on rollers must also have the rating that balls need.
func Select(b *bundle.Bundle, duty Duty, filter Filter, limit int) (Result, error) {
	required, err := calc.RequiredRating(duty.Load, duty.LifeKM, calc.Basis100, calc.Ball, duty.Factors)
	if err := cmp.Or(err, checkNames(b, filter)); err != nil {
		return Result{}, err
	}
	s := &search{bundle: b, duty: duty, filter: filter, limit: limit}
	found, err := s.all(required * basisSlack)
	if err != nil {
		return Result{}, err
	}
	r := Result{Candidates: []Candidate{}, Truncated: limit > 0 && len(found) > limit, LeftOutGrooved: s.leftOutGrooved}
	if r.Truncated {
		found = found[:limit]
	}
	for _, f := range found {
		if err := f.warnOfOpenFindings(b); err != nil {
			return Result{}, err
		}
		c, err := duty.candidate(f)
		if err != nil {
			return Result{}, fmt.Errorf("%s: %w", c.PartNumber, err)
		}
		r.Candidates = append(r.Candidates, c)
	}
	return r, nil
}

// checkNames refuses a mistyped name, which would look as if no part were strong enough.
func checkNames(b *bundle.Bundle, filter Filter) error {
	check := func(what, name string, f bundle.Filter) error {
		for _, err := range b.Rated(f) {
			return err
		}
		return fmt.Errorf("the bundle has no rated part of the %s %q", what, name)
	}
	var errs []error
	if filter.Vendor != "" {
		errs = append(errs, check("vendor", filter.Vendor, bundle.Filter{Vendor: filter.Vendor}))
	}
	for _, series := range filter.Series {
		errs = append(errs, check("series", series, bundle.Filter{Series: series}))
	}
	return errors.Join(errs...)
}

type search struct {
	bundle *bundle.Bundle
	duty   Duty
	filter Filter
	limit  int

	leftOutGrooved bool
}

// admitsGrooved reports whether the user has asked for parts that run only on a grooved shaft.
func (s *search) admitsGrooved() bool {
	return s.duty.Torque != 0 || len(s.filter.Series) > 0 || slices.Contains(s.filter.Form, schema.TorqueResistant)
}

// all returns the parts that meet the duty, in order, and at least one beyond the limit if there is one.
func (s *search) all(minC100 float64) ([]*Figures, error) {
	query := bundle.Filter{
		Vendor: s.filter.Vendor, Kind: s.filter.Kind, Form: s.filter.Form, Stainless: s.filter.Stainless,
		MinSize: s.filter.MinSize, MaxSize: s.filter.MaxSize, MinC100: minC100,
	}
	if len(s.filter.Series) == 0 {
		return s.first(query)
	}
	var found []*Figures
	// Two names may fit one series: its ID and its number.
	seen := map[[3]string]bool{}
	for _, query.Series = range s.filter.Series {
		more, err := s.first(query)
		if err != nil {
			return nil, err
		}
		for _, f := range more {
			if key := [3]string{f.entry.Series.Vendor, f.entry.Series.ID, f.entry.Part.Number}; !seen[key] {
				seen[key], found = true, append(found, f)
			}
		}
	}
	sizeOf := func(f *Figures) float64 { return cmp.Or(f.entry.Part.Size, math.Inf(1)) }
	slices.SortStableFunc(found, func(a, b *Figures) int { return cmp.Compare(sizeOf(a), sizeOf(b)) })
	return found, nil
}

func (s *search) first(query bundle.Filter) (found []*Figures, err error) {
	for e, err := range s.bundle.Rated(query) {
		if err != nil {
			return nil, err
		}
		switch f := figuresOf(e); {
		case !s.duty.isMetBy(f):
		case slices.Contains(e.Series.Form, schema.TorqueResistant) && !s.admitsGrooved():
			s.leftOutGrooved = true
		default:
			found = append(found, f)
		}
		if s.limit > 0 && len(found) > s.limit {
			break
		}
	}
	return found, nil
}
