package schema

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A Field says what a value is. It is a canonical name, then any of: the basis
// of a dynamic rating, "_min" or "_max", "_upper" or "_lower", and ":" with the
// vendor's own label. So "c100_min", "radial_clearance_upper:h6/H7" and
// "dimension:E1" are fields.
type Field string

// The fields that programs ask for most. [Definitions] lists every canonical name.
const (
	PartNumber     Field = "part_number"
	ShaftDiameter  Field = "d"
	OuterDiameter  Field = "od"
	InnerDiameter  Field = "inner_diameter"
	Length         Field = "length"
	BallRows       Field = "ball_rows"
	Seals          Field = "seals"
	C              Field = "c" // a dynamic rating that is for no travel, or whose basis is not known
	C50            Field = "c50"
	C100           Field = "c100"
	C0             Field = "c0"
	Weight         Field = "weight"
	WeightPerMetre Field = "weight_per_m"
	MaxSpeed       Field = "speed_max"
	MinTemperature Field = "temperature_min"
	MaxTemperature Field = "temperature_max"
)

// A Role groups the fields that are judged, compared and versioned alike.
type Role string

// The roles of a field.
const (
	RoleDimension Role = "dimension" // a length or angle that other parts must fit
	RoleTolerance Role = "tolerance" // a small permitted error
	RoleLimits    Role = "limits"    // a signed upper or lower deviation
	RoleRating    Role = "rating"    // what the part can carry
	RoleMass      Role = "mass"
	RoleCount     Role = "count"
	RoleText      Role = "text"
	RoleOther     Role = "other"
)

// A Definition is a canonical field name and what it stands for.
type Definition struct {
	Name  Field  `json:"name"`
	Title string `json:"title"`
	Unit  Unit   `json:"unit,omitempty"`
	Role  Role   `json:"role"`
}

var definitions = []Definition{
	{PartNumber, "part number", "", RoleText},
	{ShaftDiameter, "shaft diameter d", Millimetre, RoleDimension},
	{OuterDiameter, "outer diameter D", Millimetre, RoleDimension},
	{InnerDiameter, "inner diameter", Millimetre, RoleDimension},
	{Length, "length", Millimetre, RoleDimension},
	{"flange_diameter", "flange diameter", Millimetre, RoleDimension},
	{"flange_width", "flange width", Millimetre, RoleDimension},
	{"flange_thickness", "flange thickness", Millimetre, RoleDimension},
	{"bolt_circle", "bolt circle diameter", Millimetre, RoleDimension},
	{"bolt_hole", "bolt hole diameter", Millimetre, RoleDimension},
	{"counterbore_diameter", "counterbore diameter", Millimetre, RoleDimension},
	{"counterbore_depth", "counterbore depth", Millimetre, RoleDimension},
	{"groove_span", "span of the ring grooves", Millimetre, RoleDimension},
	{"groove_width", "ring groove width", Millimetre, RoleDimension},
	{"groove_diameter", "ring groove diameter", Millimetre, RoleDimension},
	{"opening_width", "opening width", Millimetre, RoleDimension},
	{"opening_angle", "opening angle", Degree, RoleDimension},
	{"centre_height", "centre height", Millimetre, RoleDimension},
	{"dimension", "dimension", Millimetre, RoleDimension},
	{"angle", "angle", Degree, RoleDimension},
	{"squareness", "squareness", Micrometre, RoleTolerance},
	{"tolerance", "tolerance", Micrometre, RoleTolerance},
	{"radial_clearance", "radial clearance", Micrometre, RoleLimits},
	{"bore_tolerance", "working bore tolerance", Micrometre, RoleLimits},
	{"deviation", "deviation", Micrometre, RoleLimits},
	{BallRows, "number of ball rows", "", RoleCount},
	{Seals, "number of end seals", "", RoleCount},
	{C, "dynamic load rating C", Newton, RoleRating},
	{C0, "static load rating C0", Newton, RoleRating},
	{"mt", "dynamic torque rating Mt", NewtonMetre, RoleRating},
	{"mt0", "static torque rating Mt0", NewtonMetre, RoleRating},
	{"ml", "dynamic tilting moment rating ML", NewtonMetre, RoleRating},
	{"ml0", "static tilting moment rating ML0", NewtonMetre, RoleRating},
	{Weight, "weight", Gram, RoleMass},
	{WeightPerMetre, "weight per metre", GramPerMetre, RoleMass},
	{"friction", "seal friction", Newton, RoleOther},
	{"breakaway_force", "breakaway force", Newton, RoleOther},
	{"force", "force", Newton, RoleOther},
	{"tightening_torque", "tightening torque", NewtonMetre, RoleOther},
	{"moment", "moment", NewtonMetre, RoleOther},
	{"bending_stiffness", "bending stiffness E·I", NewtonSquareMillimetre, RoleOther},
	{"lubricant", "lubricant quantity", CubicCentimetre, RoleOther},
	{"speed", "speed", MetrePerSecond, RoleOther},
	{"acceleration", "acceleration", MetrePerSecondSquared, RoleOther},
	{"rotary_speed", "rotary speed", PerMinute, RoleOther},
	{"temperature", "temperature", Celsius, RoleOther},
	{"factor", "factor", "", RoleOther},
	{"number", "figure", "", RoleOther},
	{"text", "text", "", RoleText},
}

var definitionOf = func() map[Field]*Definition {
	byName := make(map[Field]*Definition, len(definitions))
	for i := range definitions {
		byName[definitions[i].Name] = &definitions[i]
	}
	return byName
}()

// Definitions returns every canonical field name.
func Definitions() []Definition { return slices.Clone(definitions) }

// A Bound marks a figure as one end of a pair.
type Bound string

// The ends of a pair. For a load rating, Least and Most are the weakest and the
// strongest load direction.
const (
	Least Bound = "min"
	Most  Bound = "max"
	Upper Bound = "upper"
	Lower Bound = "lower"
)

// A Meaning is a [Field] taken apart.
type Meaning struct {
	Definition
	Basis Basis
	Bound Bound
	// Label is the vendor's own name, which means nothing outside its table.
	Label string
}

// Meaning takes the field apart. It fails for a name that this version does not know.
func (f Field) Meaning() (Meaning, error) {
	var m Meaning
	name, label, _ := strings.Cut(string(f), ":")
	m.Label = label
	if i := strings.LastIndexByte(name, '_'); i >= 0 {
		switch bound := Bound(name[i+1:]); bound {
		case Least, Most, Upper, Lower:
			name, m.Bound = name[:i], bound
		}
	}
	switch Field(name) {
	case C50:
		name, m.Basis = string(C), Basis50
	case C100:
		name, m.Basis = string(C), Basis100
	}
	definition, ok := definitionOf[Field(name)]
	if !ok {
		return Meaning{}, fmt.Errorf("unknown field %q", f)
	}
	m.Definition = *definition
	return m, nil
}

// Field puts the meaning together again.
func (m Meaning) Field() Field {
	field := string(m.Name)
	if m.Basis != 0 {
		field += strconv.Itoa(int(m.Basis))
	}
	if m.Bound != "" {
		field += "_" + string(m.Bound)
	}
	if m.Label != "" {
		field += ":" + m.Label
	}
	return Field(field)
}

// Direction returns the load direction of a load rating, and "" for any other field.
func (m Meaning) Direction() Direction {
	switch {
	case m.Name != C && m.Name != C0:
		return ""
	case m.Bound == "":
		return Main
	default:
		return Direction(m.Bound)
	}
}

// String names the field in words: "dynamic load rating C (min)".
func (m Meaning) String() string {
	title := m.Title
	if m.Label != "" {
		title += " " + m.Label
	}
	if m.Bound != "" {
		title += " (" + string(m.Bound) + ")"
	}
	return title
}
