package schema

import (
	_ "embed" // for the JSON Schema
	"errors"
	"fmt"
	"math"
	"runtime"
	"slices"
	"sync"

	"github.com/go-playground/validator/v10"
)

//go:generate go run ../internal/tools/schemagen/cmd ..

//go:embed catalog.schema.json
var jsonSchema string

// JSONSchema returns the JSON Schema of a [Catalog].
func JSONSchema() []byte { return []byte(jsonSchema) }

// Validate checks the structure of the catalog. Whether its figures are
// believable is for the rules to say.
func (c *Catalog) Validate() error {
	// The series are nearly all of the work, so the cores share them.
	errs, cores := make([]error, len(c.Series)), runtime.GOMAXPROCS(0)
	var workers sync.WaitGroup
	for first := range cores {
		workers.Go(func() {
			for i := first; i < len(c.Series); i += cores {
				errs[i] = c.Series[i].Validate()
			}
		})
	}
	rest := *c
	rest.Series = nil
	err := structure().Struct(&rest)
	if err != nil {
		err = fmt.Errorf("malformed catalog: %w", err)
	}
	workers.Wait()
	return errors.Join(append(errs, err)...)
}

// Validate checks the structure of one series, as [Catalog.Validate] does of all.
func (s *Series) Validate() error {
	if structure().Struct(s.thinned()) == nil {
		return nil
	}
	// The whole series gives the error its place.
	if err := structure().Struct(s); err != nil {
		return fmt.Errorf("malformed catalog: series %q: %w", s.ID, err)
	}
	return nil
}

// thinned returns the series without the values that must get the same verdict as an earlier
// one, which are most: those that differ from it only in a finite figure, its text and a real cell.
func (s *Series) thinned() *Series {
	thin, seen := *s, map[Value]bool{}
	thin.Parts = slices.Clone(s.Parts)
	for i := range thin.Parts {
		thin.Parts[i].Values = slices.DeleteFunc(slices.Clone(thin.Parts[i].Values), func(v *Value) bool {
			if v == nil || v.Number == nil || !isFinite(*v.Number) || v.Source.Row < 0 || v.Source.Column < 0 {
				return false
			}
			like := *v
			like.Number, like.Printed, like.Source.Row, like.Source.Column = nil, "", 0, 0
			repeats := seen[like]
			seen[like] = true
			return repeats
		})
	}
	return &thin
}

func isFinite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }

var structure = sync.OnceValue(func() *validator.Validate {
	v := validator.New(validator.WithRequiredStructEnabled())
	for tag, holds := range map[string]validator.Func{
		// The library's own bounds let +Inf through.
		"finite": func(fl validator.FieldLevel) bool { return isFinite(fl.Field().Float()) },
		"kind":   func(fl validator.FieldLevel) bool { return slices.Contains(Kinds(), Kind(fl.Field().String())) },
		"field": func(fl validator.FieldLevel) bool {
			_, err := Field(fl.Field().String()).Meaning()
			return err == nil
		},
	} {
		if err := v.RegisterValidation(tag, holds); err != nil {
			panic(err) // only for an empty tag
		}
	}
	return v
})
