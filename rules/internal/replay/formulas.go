package replay

import (
	"errors"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/schema"
)

// A parameter is an input of formulas.
type parameter struct {
	unit schema.Unit
	// typical is a value at which printed equations are tried.
	typical float64
	// absent is the value of an optional input that is left out.
	absent float64
}

var parameters = map[string]parameter{
	"c": {"N", 3000, 0}, "c0": {"N", 2000, 0}, "load": {"N", 400, 0}, "drag": {"N", 3, 0}, "mu": {"", 0.003, 0},
	"mt": {"N·m", 30, 0}, "torque": {"N·m", 4, 0},
	"basis": {"km", 50, 0}, "to_basis": {"km", 100, 0},
	"life": {"km", 9000, 0}, "hours": {"h", 8000, 0}, "stroke": {"mm", 300, 0}, "rate": {"", 40, 0},
	"fh": {"", 0.9, 1}, "ft": {"", 0.9, 1}, "fc": {"", 0.8, 1}, "fd": {"", 0.8, 1}, "fs": {"", 0.9, 1}, "fw": {"", 2, 1},
	"kh": {"", 0.8, 0}, "kl": {"", 0.7, 0},
	"d": {"mm", 25, 0}, "inner_diameter": {"mm", 12, 0}, "revolutions": {"", 1e7, 0}, "linear": {"km", 500, 0},
	"bushing": {"", 1, 0}, "bushing_spacing": {"mm", 200, 0}, "shaft_spacing": {"mm", 330, 0},
	"force_x": {"N", 800, 0}, "force_y": {"N", 800, 0}, "force_z": {"N", 800, 0},
	"x": {"mm", 40, 0}, "y": {"mm", 30, 0}, "z": {"mm", 70, 0},
	"case": {"", 1, 0}, "rigidity": {"N·mm²", 2e9, 0}, "span": {"mm", 900, 0}, "position": {"mm", 200, 0},
}

// A formula is a function of package calc, as examples name it.
type formula struct {
	unit schema.Unit
	// The names of its parameters, separated by spaces.
	required, optional string
	compute            computation
}

const (
	staticFactors  = "fh ft fc fd"
	dynamicFactors = staticFactors + " fs fw"
	carriageInputs = "bushing bushing_spacing shaft_spacing"
	forceInputs    = "force_x force_y force_z x y z"
	beamInputs     = "case rigidity span load"
)

var formulas = map[string]formula{
	"life": {"km", "c basis load", dynamicFactors, func(v variables) (float64, error) {
		return calc.Life(calc.Rating{C: v["c"], Basis: v.basis("basis")}, v["load"], v.factors())
	}},
	"life_factor": {"", "life basis", "", func(v variables) (float64, error) {
		return calc.LifeFactor(v["life"], v.basis("basis"), calc.Ball)
	}},
	"required_rating": {"N", "load life basis", dynamicFactors, func(v variables) (float64, error) {
		return calc.RequiredRating(v["load"], v["life"], v.basis("basis"), calc.Ball, v.factors())
	}},
	"convert_rating": {"N", "c basis to_basis", "", func(v variables) (float64, error) {
		return calc.ConvertRating(v["c"], v.basis("basis"), v.basis("to_basis"), calc.Ball)
	}},
	"static_safety": {"", "c0 load", staticFactors, func(v variables) (float64, error) {
		return calc.StaticSafety(v["c0"], v["load"], v.factors())
	}},
	"combined_load": {"N", "load torque c mt", "", func(v variables) (float64, error) {
		return calc.CombinedLoad(v["load"], v["torque"], v["c"], v["mt"])
	}},
	"hours":      {"h", "life stroke rate", "", func(v variables) (float64, error) { return v.motion().Hours(v["life"]) }},
	"travel":     {"km", "hours stroke rate", "", func(v variables) (float64, error) { return v.motion().Travel(v["hours"]) }},
	"cycles":     {"", "life stroke", "", func(v variables) (float64, error) { return calc.Cycles(v["life"], v["stroke"]) }},
	"mean_speed": {"m/s", "stroke rate", "", func(v variables) (float64, error) { return v.motion().MeanSpeed() }},
	"friction":   {"N", "mu load", "drag", func(v variables) (float64, error) { return calc.Friction(v["mu"], v["load"], v["drag"]) }},
	"factored_load": {"N", "load kh kl", "", func(v variables) (float64, error) {
		return calc.FactoredLoad(v["load"], v["kh"], v["kl"])
	}},
	"margin_of_safety": {"", "c load", "", func(v variables) (float64, error) { return calc.MarginOfSafety(v["c"], v["load"]) }},
	"rotary_travel": {"km", "d revolutions", "linear", func(v variables) (float64, error) {
		return calc.RotaryTravel(v["d"], v["revolutions"], v["linear"])
	}},
	"equilibrium_y": {"N", carriageInputs, forceInputs, func(v variables) (float64, error) {
		load, err := v.bushingLoad()
		return load.Y, err
	}},
	"equilibrium_z": {"N", carriageInputs, forceInputs, func(v variables) (float64, error) {
		load, err := v.bushingLoad()
		return load.Z, err
	}},
	"shaft_rigidity": {"N·mm²", "d", "inner_diameter", func(v variables) (float64, error) {
		return calc.ShaftRigidity(v["d"], v["inner_diameter"])
	}},
	"deflection": {"mm", beamInputs, "position", func(v variables) (float64, error) {
		bending, err := v.bend()
		return bending.AtLoad, err
	}},
	"max_deflection": {"mm", beamInputs, "position", func(v variables) (float64, error) {
		bending, err := v.bend()
		return bending.Max, err
	}},
	"slope": {"", beamInputs, "position", func(v variables) (float64, error) {
		bending, err := v.bend()
		return bending.Slope, err
	}},
}

// whole returns a figure that has to be a whole number, or else 0, which no formula takes.
func (v variables) whole(name string) int {
	if n := int(v[name]); float64(n) == v[name] {
		return n
	}
	return 0
}

func (v variables) basis(name string) calc.Basis { return calc.Basis(v.whole(name)) }

func (v variables) motion() calc.Motion {
	return calc.Motion{Stroke: v["stroke"], CyclesPerMin: v["rate"]}
}

func (v variables) factors() calc.Factors {
	return calc.Factors{Hardness: v["fh"], Temperature: v["ft"], Contact: v["fc"], Direction: v["fd"], ShortStroke: v["fs"], Load: v["fw"]}
}

func (v variables) bushingLoad() (calc.BushingLoad, error) {
	carriage := calc.Carriage{BushingSpacing: v["bushing_spacing"], ShaftSpacing: v["shaft_spacing"]}
	loads, err := carriage.Loads(calc.Vector{X: v["force_x"], Y: v["force_y"], Z: v["force_z"]}, calc.Vector{X: v["x"], Y: v["y"], Z: v["z"]})
	if n := v.whole("bushing"); 1 <= n && n <= len(loads) {
		return loads[n-1], err
	}
	return calc.BushingLoad{}, errors.New("the bushing must be 1, 2, 3 or 4")
}

func (v variables) bend() (calc.Bending, error) {
	return calc.Beam{Case: calc.LoadCase(v.whole("case")), Rigidity: v["rigidity"], Span: v["span"], Load: v["load"], Position: v["position"]}.Bend()
}
