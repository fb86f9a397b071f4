package selection

import (
	"fmt"

	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/schema"
)

// Limits are the conditions that a part's maker allows. One that is not known is nil.
type Limits struct {
	speed, coldest, hottest *float64
	// Inclination is the greatest of the shaft within the part, in degrees.
	Inclination *float64
	// TakesShortStroke is set where the maker reduces no rating for a short stroke.
	TakesShortStroke bool
}

func limitsOf(values schema.Values) Limits {
	get := func(field schema.Field) *float64 {
		if x, ok := values.Number(field); ok {
			return &x
		}
		return nil
	}
	factor, _ := values.Number(domain.ShortStrokeFactor)
	return Limits{
		speed: get(schema.MaxSpeed), coldest: get(schema.MinTemperature), hottest: get(schema.MaxTemperature),
		Inclination: get(domain.MaxInclination), TakesShortStroke: factor == 1,
	}
}

// Check warns of each limit that a speed in m/s, or a temperature in °C that may be nil, passes.
func (l Limits) Check(speed float64, temperature *float64) (warnings []Warning) {
	if l.speed != nil && speed > *l.speed {
		warnings = append(warnings, Warning{Speed, fmt.Sprintf("the speed of %.4g m/s is above the limit of %v m/s", speed, *l.speed)})
	}
	if temperature != nil && l.hottest != nil && *temperature > *l.hottest {
		warnings = append(warnings, Warning{Temperature, fmt.Sprintf("%.4g °C is above the limit of %v °C", *temperature, *l.hottest)})
	}
	if temperature != nil && l.coldest != nil && *temperature < *l.coldest {
		warnings = append(warnings, Warning{Temperature, fmt.Sprintf("%.4g °C is below the limit of %v °C", *temperature, *l.coldest)})
	}
	return warnings
}
