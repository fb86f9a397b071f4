package domain

import (
	"slices"
	"sync"

	"github.com/catalogc/catalogc/schema"
)

// A Family is what holds for all parts of one kind.
type Family struct {
	Kind schema.Kind `yaml:"kind" validate:"kind"`
	// Name is what a person calls one of its parts.
	Name string `yaml:"name" validate:"required"`
	// Rating is what its dynamic load rating refers to.
	Rating Rating `yaml:"rating" validate:"oneof=travel revolutions load_limit none"`
	// Figures are the main figures that its parts have.
	Figures []schema.Field `yaml:"figures"`
	// Laws are the proportions that its figures keep.
	Laws []Law `yaml:"laws" validate:"dive"`
	// Symbols say what its usual symbols mean, the most usual first.
	Symbols []Symbols `yaml:"symbols" validate:"dive"`

	// The rest tells the family's tables from others'.

	// Titles name the family, and Hints only suggest it. Each is the stems of some words, in lower case.
	Titles []string `yaml:"titles"`
	Hints  []string `yaml:"hints"`
	// Numbers is a regular expression for the part numbers that many vendors share.
	Numbers string `yaml:"numbers"`
	// Signs are symbols that other families seldom print.
	Signs []string `yaml:"signs"`
	// Typical are proportions that other families seldom have.
	Typical []Law `yaml:"typical" validate:"dive"`
	// Housed is set where a part stands higher and wider than its shaft.
	Housed bool `yaml:"housed"`
}

// Symbols are the symbols of one field.
type Symbols struct {
	Field schema.Field `yaml:"field" validate:"required"`
	Are   []string     `yaml:"are" validate:"required"`
	// Also are its symbols only where no column is clearer.
	Also []string `yaml:"also"`
}

// A Rating is what a dynamic load rating refers to.
type Rating string

// The ratings.
const (
	ForTravel      Rating = "travel"      // 50 or 100 km
	ForRevolutions Rating = "revolutions" // a million
	LoadLimit      Rating = "load_limit"  // no life formula
)

// A Law bounds one figure of a part as a multiple of another.
type Law struct {
	Field schema.Field `yaml:"field" validate:"required"`
	Of    schema.Field `yaml:"of" validate:"required"`
	// Above is excluded from the range, and Most included.
	Above float64 `yaml:"above"`
	Most  float64 `yaml:"most" validate:"required"`
}

// Holds reports whether a figure of the law's field and the one that it is measured by keep the law.
func (l Law) Holds(figure, of float64) bool { return l.Above*of < figure && figure <= l.Most*of }

type familiesFile struct {
	Families []*Family `yaml:"families" validate:"dive"`
}

// Families returns every family. Callers must not change them.
var Families = sync.OnceValue(func() []*Family { return load[familiesFile]("families.yaml").Families })

// FamilyOf returns the family of a kind. A kind that this release does not know counts as "other".
func FamilyOf(kind schema.Kind) *Family {
	all := Families()
	if i := slices.IndexFunc(all, func(f *Family) bool { return f.Kind == kind }); i >= 0 {
		return all[i]
	}
	return FamilyOf(schema.Other)
}

// IsRatedWithoutTravel reports whether the family has a dynamic rating that takes no basis, and is never converted.
func (f *Family) IsRatedWithoutTravel() bool {
	return f.Rating == ForRevolutions || f.Rating == LoadLimit
}

// Has reports whether the family's parts have a main figure.
func (f *Family) Has(name schema.Field) bool { return slices.Contains(f.Figures, name) }

// SymbolsOf returns the family's symbols for a field.
func (f *Family) SymbolsOf(name schema.Field) Symbols {
	for _, symbols := range f.Symbols {
		if symbols.Field == name {
			return symbols
		}
	}
	return Symbols{}
}
