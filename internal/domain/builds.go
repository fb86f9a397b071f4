package domain

import (
	"sync"

	"github.com/catalogc/catalogc/schema"
)

// A Ring is what holds for a family whose parts fill the space between two diameters.
type Ring struct {
	Kind schema.Kind `yaml:"kind" validate:"kind"`
	// Lightest and Heaviest bound a part's weight, as shares of its envelope in solid steel.
	Lightest float64 `yaml:"lightest" validate:"gt=0"`
	Heaviest float64 `yaml:"heaviest" validate:"gtfield=Lightest"`
	// Flanged is how many times its bare ring a part may weigh if it has a flange of unknown size.
	Flanged float64 `yaml:"flanged"`
	// Within are the further diameters that lie between the bore and the outer diameter.
	Within []schema.Field `yaml:"within"`
	// BoreCode is set where a number's last two digits stand for the bore, and its last three for the outer diameter.
	BoreCode bool `yaml:"bore_code"`
}

type order struct {
	Field schema.Field   `yaml:"field" validate:"required"`
	Below []schema.Field `yaml:"below" validate:"required"`
}

type buildsFile struct {
	Orders []order `yaml:"orders" validate:"dive"`
	Rings  []*Ring `yaml:"rings" validate:"dive"`
}

var builds = sync.OnceValue(func() *buildsFile { return load[buildsFile]("builds.yaml") })

// RingOf returns nil for a family whose parts are not known to be rings.
func RingOf(kind schema.Kind) *Ring {
	for _, ring := range builds().Rings {
		if ring.Kind == kind {
			return ring
		}
	}
	return nil
}

// LargerThan returns the fields that a dimension stays below.
func LargerThan(field schema.Field) []schema.Field {
	for _, o := range builds().Orders {
		if o.Field == field {
			return o.Below
		}
	}
	return nil
}
