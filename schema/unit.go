package schema

// A Unit is a unit of measure. A value is stored in the canonical unit of its field.
type Unit string

// The canonical units. A count, a factor and a text have none.
const (
	Millimetre             Unit = "mm"
	Micrometre             Unit = "µm"
	Newton                 Unit = "N"
	NewtonMetre            Unit = "N·m"
	Gram                   Unit = "g"
	GramPerMetre           Unit = "g/m"
	Degree                 Unit = "°"
	Celsius                Unit = "°C"
	CubicCentimetre        Unit = "cm³"
	MetrePerSecond         Unit = "m/s"
	MetrePerSecondSquared  Unit = "m/s²"
	PerMinute              Unit = "1/min"
	NewtonSquareMillimetre Unit = "N·mm²"
)
