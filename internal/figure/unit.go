package figure

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/catalogc/catalogc/schema"
)

// A Unit is a unit that catalogs print.
type Unit struct {
	Symbol schema.Unit
	// Base is the same for units that convert into each other.
	Base schema.Unit

	inBase    float64
	spellings string // besides Symbol, separated by spaces
}

// The standard gravity and the international pound and inch are exact by definition.
const (
	kilogramForce = 9.80665
	pound         = 453.59237
	poundForce    = pound / 1000 * kilogramForce
	inch          = 25.4
)

var units = []Unit{
	{"mm", "mm", 1, "мм 毫米 ㎜ ミリ"},
	{"µm", "mm", 0.001, "μm um µ μ мкм 微米 ㎛"},
	{"cm", "mm", 10, "см ㎝"},
	{"m", "mm", 1000, "м"},
	{"in", "mm", inch, `in. inch inches " ″ ” zoll дюйм 英寸`},
	{"N", "N", 1, "Н newton newtons 牛 牛顿"},
	{"daN", "N", 10, "даН"},
	{"kN", "N", 1000, "кН 千牛"},
	{"kgf", "N", kilogramForce, "kp кгс"},
	{"lbf", "N", poundForce, ""},
	{"N·m", "N·m", 1, "Nm N.m N-m N・m N⋅m N*m Нм Н·м"},
	{"N·cm", "N·m", 0.01, "Ncm"},
	{"N·mm", "N·m", 0.001, "Nmm"},
	{"kN·m", "N·m", 1000, "kNm kN.m kN-m kN・m кНм кН·м"},
	{"kgf·m", "N·m", kilogramForce, "kgfm kgf.m kgf-m"},
	{"lbf·in", "N·m", poundForce * inch / 1000, "lbf-in in-lbf in-lb"},
	{"g", "g", 1, "gr gram grams г 克"},
	{"kg", "g", 1000, "кг 千克 公斤 ㎏"},
	{"lb", "g", pound, "lbs lb. lbs."},
	{"oz", "g", pound / 16, "oz."},
	{"g/m", "g/m", 1, "г/м"},
	{"kg/m", "g/m", 1000, "кг/м"},
	{"°", "°", 1, "deg º"},
	{"°C", "°C", 1, "℃"},
	{"cm³", "cm³", 1, "cm3"},
	{"m/s", "m/s", 1, "м/с"},
	{"m/min", "m/s", 1.0 / 60, ""},
	{"m/s²", "m/s²", 1, "m/s2"},
	{"1/min", "1/min", 1, "rpm"},
	{"N·mm²", "N·mm²", 1, "Nmm2"},
}

var unitBySpelling = func() map[string]*Unit {
	bySpelling := map[string]*Unit{}
	for i, unit := range units {
		for _, spelling := range append(strings.Fields(unit.spellings), string(unit.Symbol)) {
			bySpelling[strings.ToLower(spelling)] = &units[i]
		}
	}
	return bySpelling
}()

// LookupUnit returns the unit with this spelling, in any letter case, or nil.
func LookupUnit(spelling string) *Unit { return unitBySpelling[strings.ToLower(spelling)] }

// UnitsFor lists the symbols of the units that convert to a canonical unit.
func UnitsFor(canonical schema.Unit) []string {
	var symbols []string
	for i := range units {
		if _, ok := units[i].Factor(canonical); ok {
			symbols = append(symbols, string(units[i].Symbol))
		}
	}
	return symbols
}

// Factor returns what a figure in u is multiplied by to be in the unit to.
func (u *Unit) Factor(to schema.Unit) (float64, bool) {
	target := LookupUnit(string(to))
	if target == nil || target.Base != u.Base {
		return 0, false
	}
	return u.inBase / target.inBase, true
}

const longestSpelling = 16 // bytes

// unitPrefix returns the longest unit that s starts with as a whole word.
func unitPrefix(s string) (unit *Unit, length int) {
	for length = min(len(s), longestSpelling); length > 0; length-- {
		next, _ := utf8.DecodeRuneInString(s[length:])
		if unit = LookupUnit(s[:length]); unit != nil && !unicode.IsLetter(next) && !isDigit(next) {
			return unit, length
		}
	}
	return nil, 0
}
