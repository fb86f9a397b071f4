package quantity

import (
	"math/big"
	"slices"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// Force is in N, which is also the unit of a bare number.
var Force = &Dimension{name: "force", example: "1.4kN", units: []unit{
	worth("N", "N", "N", ""),
	worth("daN", "N", "daN"),
	worth("kN", "N", "kN"),
	worth("kgf", "N", "kgf"),
	worth("lbf", "N", "lbf", "lb", "lbs"),
}}

// Length is in mm. A bare number is refused: catalogs give strokes in mm and m.
var Length = &Dimension{name: "length", example: "200mm", units: []unit{
	worth("mm", "mm", "mm"),
	worth("m", "mm", "m"),
	worth("cm", "mm", "cm"),
	worth("µm", "mm", "µm", "um"),
	worth("in", "mm", "in", `"`),
	worth("ft", "mm", "ft"),
}}

// Travel is a long distance, in km. A bare number is refused.
var Travel = &Dimension{name: "travel", example: "5000km", units: []unit{
	worth("km", "km", "km"),
	worth("m", "km", "m"),
	worth("mm", "km", "mm"),
	worth("in", "km", "in", `"`),
	worth("ft", "km", "ft"),
}}

// Kilometres is Travel for a flag whose name is the unit of a bare number.
var Kilometres = &Dimension{name: "travel", example: "5000", units: slices.Concat([]unit{worth("km", "km", "km", "")}, Travel.units[1:])}

// Size is a part's nominal size in mm, which is also the unit of a bare number.
var Size = &Dimension{name: "size", example: "20", units: []unit{worth("mm", "mm", "mm", ""), worth("in", "mm", "in", `"`)}}

// Speed is in m/s. A bare number is refused: catalogs use m/s and m/min.
var Speed = &Dimension{name: "speed", example: "2m/s", units: []unit{
	worth("m/s", "m/s", "m/s"),
	worth("m/min", "m/s", "m/min"),
	worth("mm/s", "m/s", "mm/s"),
}}

// Moment is in N·m. A bare number is refused: catalogs use N·m and N·mm.
var Moment = &Dimension{name: "moment", example: "12Nm", units: []unit{
	worth("N·m", "N·m", "Nm"),
	worth("N·mm", "N·m", "Nmm"),
	worth("N·cm", "N·m", "Ncm"),
	worth("kN·m", "N·m", "kNm"),
	worth("kgf·m", "N·m", "kgfm"),
	worth("lbf·in", "N·m", "lbfin", "inlbf"),
	worth("lbf·ft", "N·m", "lbfft", "ftlbf"),
}}

// Angle is in degrees. A bare number is refused.
var Angle = &Dimension{name: "angle", example: "0.5deg", units: []unit{
	worth("°", "°", "deg", "°"),
	worth("arcmin", "°", "arcmin", "'", "′"),
	worth("arcsec", "°", "arcsec", `"`, "″"),
	worth("mrad", "°", "mrad"),
}}

// Temperature is in °C, which is also the unit of a bare number.
var Temperature = &Dimension{name: "temperature", example: "80C", units: []unit{
	only("C", "°C", ""),
	{symbols: []string{"F", "°F"}, scale: exact("5/9"), offset: exact("-32")},
	{symbols: []string{"K"}, scale: exact("1"), offset: exact("-273.15")},
}}

// Dimensions with one unit, which may be left out.
var (
	Hours    = &Dimension{name: "time", example: "8000h", units: []unit{only("h", "")}}
	Hardness = &Dimension{name: "hardness", example: "60HRC", units: []unit{only("HRC", "")}}
	Number   = &Dimension{name: "number", example: "1.5", units: []unit{only("")}}
)

// worth returns a unit of the table in package figure, measured in another, and the ways to type it.
func worth(symbol, in schema.Unit, typed ...string) unit {
	return unit{symbols: typed, scale: figure.ExactSize(symbol, in), offset: new(big.Rat)}
}

// only returns a unit that needs no conversion.
func only(typed ...string) unit {
	return unit{symbols: typed, scale: exact("1"), offset: new(big.Rat)}
}

func exact(literal string) *big.Rat {
	r, ok := new(big.Rat).SetString(literal)
	if !ok {
		panic("quantity: bad constant " + literal)
	}
	return r
}
