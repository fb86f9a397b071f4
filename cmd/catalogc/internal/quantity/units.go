package quantity

import (
	"math/big"
	"slices"
)

// Exact by definition.
const (
	newtonsPerKgf = "9.80665"
	newtonsPerLbf = "4.4482216152605"
)

// Force is in N, which is also the unit of a bare number.
var Force = &Dimension{name: "force", example: "1.4kN", units: []unit{
	scaled("1", "N", ""),
	scaled("10", "daN"),
	scaled("1000", "kN"),
	scaled(newtonsPerKgf, "kgf"),
	scaled(newtonsPerLbf, "lbf", "lb", "lbs"),
}}

// Length is in mm. A bare number is refused: catalogs give strokes in mm and m.
var Length = &Dimension{name: "length", example: "200mm", units: []unit{
	scaled("1", "mm"),
	scaled("1000", "m"),
	scaled("10", "cm"),
	scaled("0.001", "µm", "um"),
	scaled("25.4", "in", `"`),
	scaled("304.8", "ft"),
}}

// Travel is a long distance, in km. A bare number is refused.
var Travel = &Dimension{name: "travel", example: "5000km", units: []unit{
	scaled("1", "km"),
	scaled("1e-3", "m"),
	scaled("1e-6", "mm"),
	scaled("25.4e-6", "in", `"`),
	scaled("304.8e-6", "ft"),
}}

// Kilometres is Travel for a flag whose name is the unit of a bare number.
var Kilometres = &Dimension{name: "travel", example: "5000", units: slices.Concat([]unit{scaled("1", "km", "")}, Travel.units[1:])}

// Size is a part's nominal size in mm, which is also the unit of a bare number.
var Size = &Dimension{name: "size", example: "20", units: []unit{scaled("1", "mm", ""), scaled("25.4", "in", `"`)}}

// Speed is in m/s. A bare number is refused: catalogs use m/s and m/min.
var Speed = &Dimension{name: "speed", example: "2m/s", units: []unit{
	scaled("1", "m/s"),
	scaled("1/60", "m/min"),
	scaled("0.001", "mm/s"),
}}

// Moment is in N·m. A bare number is refused: catalogs use N·m and N·mm.
var Moment = &Dimension{name: "moment", example: "12Nm", units: []unit{
	scaled("1", "Nm"),
	scaled("0.001", "Nmm"),
	scaled("0.01", "Ncm"),
	scaled("1000", "kNm"),
	scaled(newtonsPerKgf, "kgfm"),
	scaled("0.1129848290276167", "lbfin", "inlbf"),
	scaled("1.3558179483314004", "lbfft", "ftlbf"),
}}

// Angle is in degrees. A bare number is refused.
var Angle = &Dimension{name: "angle", example: "0.5deg", units: []unit{
	scaled("1", "deg", "°"),
	scaled("1/60", "arcmin", "'", "′"),
	scaled("1/3600", "arcsec", `"`, "″"),
	scaled("0.05729577951308232", "mrad"),
}}

// Temperature is in °C, which is also the unit of a bare number.
var Temperature = &Dimension{name: "temperature", example: "80C", units: []unit{
	scaled("1", "C", "°C", ""),
	{symbols: []string{"F", "°F"}, scale: exact("5/9"), offset: exact("-32")},
	{symbols: []string{"K"}, scale: exact("1"), offset: exact("-273.15")},
}}

// Dimensions with one unit, which may be left out.
var (
	Hours    = &Dimension{name: "time", example: "8000h", units: []unit{scaled("1", "h", "")}}
	Hardness = &Dimension{name: "hardness", example: "60HRC", units: []unit{scaled("1", "HRC", "")}}
	Number   = &Dimension{name: "number", example: "1.5", units: []unit{scaled("1", "")}}
)

func scaled(scale string, symbols ...string) unit {
	return unit{symbols: symbols, scale: exact(scale), offset: new(big.Rat)}
}

func exact(literal string) *big.Rat {
	r, ok := new(big.Rat).SetString(literal)
	if !ok {
		panic("quantity: bad constant " + literal)
	}
	return r
}
