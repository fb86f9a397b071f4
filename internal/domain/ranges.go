package domain

import (
	"math"
	"slices"
	"sync"

	"github.com/catalogc/catalogc/schema"
)

// A Range bounds a field's figure by the size of its part.
type Range struct {
	Field schema.Field `yaml:"field" validate:"required"`
	Least float64      `yaml:"least"`
	Most  float64      `yaml:"most"`
	Power float64      `yaml:"power"`
}

// At returns the bounds for a size in mm.
func (r Range) At(size float64) (least, most float64) {
	scale := math.Pow(size, r.Power)
	return r.Least * scale, r.Most * scale
}

type rangesFile struct {
	Likely   []Range `yaml:"likely" validate:"dive"`
	Possible []Range `yaml:"possible" validate:"dive"`
}

var ranges = sync.OnceValue(func() *rangesFile { return load[rangesFile]("ranges.yaml") })

// Likely returns the range in which nearly all figures of a canonical field lie, if it has one.
func Likely(name schema.Field) (Range, bool) { return rangeOf(ranges().Likely, name) }

// Possible returns the range outside which a canonical field's figures must be in another unit, if it has one.
func Possible(name schema.Field) (Range, bool) { return rangeOf(ranges().Possible, name) }

func rangeOf(all []Range, name schema.Field) (Range, bool) {
	if i := slices.IndexFunc(all, func(r Range) bool { return r.Field == name }); i >= 0 {
		return all[i], true
	}
	return Range{}, false
}
