package figure

import (
	"math/big"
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
	kilogramForce = "9.80665"
	pound         = "453.59237"
	poundForce    = pound + " × " + kilogramForce + " / 1000"
	inch          = "25.4"
)

// onlyTyped stands for the spellings of a unit that people type in flags, but that is not looked for in catalogs.
const onlyTyped = "-"

// unitTable is the one table of units. A size is in the base unit, as exact arithmetic.
var unitTable = []struct {
	symbol, base    schema.Unit
	size, spellings string
}{
	{"mm", "mm", "1", "мм 毫米 公釐 公厘 밀리미터 ㎜ ミリ millimeter millimeters millimetre millimetres millimètres millimetri milímetros миллиметрах"},
	{"µm", "mm", "0.001", "μm um µ μ мкм 微米 ㎛"},
	{"cm", "mm", "10", "см ㎝"},
	{"m", "mm", "1000", "м"},
	{"in", "mm", inch, `in. inch inches " ″ ” '' zoll pouce pouces pollici pulg pulgadas дюйм дюймы дюймах 英寸 インチ 인치`},
	{"N", "N", "1", "Н newton newtons 牛 牛顿 牛頓 ニュートン 뉴턴 ньютон"},
	{"daN", "N", "10", "даН даH"},
	{"hN", "N", "100", ""},
	{"kN", "N", "1000", "кН кH kН 千牛 kilonewton kilonewtons"},
	{"kgf", "N", kilogramForce, "kp kg-f kg.f kg·f кгс 公斤力 千克力"},
	{"lbf", "N", poundForce, "lb-f lb.f lbf. lbsf"},
	{"N·m", "N·m", "1", "Nm N.m N-m N・m N⋅m N*m Нм Н·м"},
	{"N·cm", "N·m", "0.01", "Ncm"},
	{"N·mm", "N·m", "0.001", "Nmm"},
	{"kN·m", "N·m", "1000", "kNm kN.m kN-m kN・m кНм кН·м"},
	{"kgf·m", "N·m", kilogramForce, "kgfm kgf.m kgf-m kgf・m kg-m"},
	{"lbf·in", "N·m", poundForce + " × " + inch + " / 1000", "lbf-in in-lbf in-lb in·lbf lb-in"},
	{"lbf·ft", "N·m", poundForce + " × " + inch + " × 12 / 1000", "lbf-ft ft-lbf ft-lb ft·lbf lb-ft"},
	{"g", "g", "1", "gr grs gms gf gram grams gramm grammes grammi gramos г гр грамм 克 公克 グラム 그램"},
	{"kg", "g", "1000", "kgs kilo kilos kilogram kilograms kilogramm кг 千克 公斤 ㎏"},
	{"lb", "g", pound, "lbs lb. lbs. lbm pound pounds 磅"},
	{"oz", "g", pound + " / 16", "oz. ounce ounces"},
	{"g/m", "g/m", "1", "г/м"},
	{"kg/m", "g/m", "1000", "кг/м kgf/m"},
	{"lb/in", "g/m", pound + " / " + inch + " × 1000", "lbs/in"},
	{"lb/ft", "g/m", pound + " / " + inch + " / 12 × 1000", "lbs/ft"},
	{"°", "°", "1", "deg º"},
	{"°C", "°C", "1", "℃"},
	{"cm³", "cm³", "1", "cm3"},
	{"m/s", "m/s", "1", "м/с"},
	{"m/min", "m/s", "1 / 60", ""},
	{"m/s²", "m/s²", "1", "m/s2"},
	{"1/min", "1/min", "1", "rpm r/min u/min min-1 min−1 об/мин мин-1 tr/min giri/min"},
	{"N·mm²", "N·mm²", "1", "Nmm2 N·mm2"},
	{"ft", "mm", inch + " × 12", onlyTyped},
	{"km", "mm", "1000000", onlyTyped},
	{"mm/s", "m/s", "0.001", onlyTyped},
	{"arcmin", "°", "1 / 60", onlyTyped},
	{"arcsec", "°", "1 / 3600", onlyTyped},
	{"mrad", "°", "0.05729577951308232", onlyTyped},
}

// evaluate works out a size such as "25.4 × 12 / 1000" from left to right.
func evaluate(size string) *big.Rat {
	result := big.NewRat(1, 1)
	apply := result.Mul
	for word := range strings.FieldsSeq(size) {
		switch word {
		case "×":
			apply = result.Mul
		case "/":
			apply = result.Quo
		default:
			number, _ := new(big.Rat).SetString(word) // a constant of the table
			apply(result, number)
		}
	}
	return result
}

// ExactSize returns how many of the unit in make one of the unit with a symbol. Both must be in the table.
func ExactSize(symbol, in schema.Unit) *big.Rat {
	sizeOf := func(symbol schema.Unit) *big.Rat {
		for _, row := range unitTable {
			if row.symbol == symbol {
				return evaluate(row.size)
			}
		}
		panic("figure: no unit " + symbol)
	}
	return new(big.Rat).Quo(sizeOf(symbol), sizeOf(in))
}

// Size is [ExactSize], rounded once.
func Size(symbol, in schema.Unit) float64 {
	size, _ := ExactSize(symbol, in).Float64()
	return size
}

// units are those that catalogs print.
var units = func() (printed []Unit) {
	for _, row := range unitTable {
		if row.spellings != onlyTyped {
			size, _ := evaluate(row.size).Float64()
			printed = append(printed, Unit{row.symbol, row.base, size, row.spellings})
		}
	}
	return printed
}()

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

// UnitsEndingIn lists the units that are spelled as a text, or as one more letter before it.
func UnitsEndingIn(text string) []*Unit {
	var found []*Unit
	for i := range units {
		for _, spelling := range append(strings.Fields(units[i].spellings), string(units[i].Symbol)) {
			_, first := utf8.DecodeRuneInString(spelling)
			if spelling == text || spelling[first:] == text {
				found = append(found, &units[i])
				break
			}
		}
	}
	return found
}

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

// forceOf pairs each unit of mass with the force that catalogs write the same way.
var forceOf = map[schema.Unit]schema.Unit{"kg": "kgf", "lb": "lbf"}

// For returns the unit that u stands for in a figure whose canonical unit is
// given, or nil if it cannot. A load in "lb" is in lbf, and a weight in "kgf" in kg.
func (u *Unit) For(canonical schema.Unit) *Unit {
	if u == nil {
		return nil
	}
	if _, ok := u.Factor(canonical); ok {
		return u
	}
	for mass, force := range forceOf {
		switch {
		case u.Symbol == mass && canonical == schema.Newton:
			return unitBySpelling[string(force)]
		case u.Symbol == force && canonical == schema.Gram:
			return unitBySpelling[string(mass)]
		}
	}
	return nil
}

// Times returns the unit that is a multiple of u, as kN is of N, or nil.
func (u *Unit) Times(multiple float64) *Unit {
	for i := range units {
		if units[i].Base == u.Base && units[i].inBase == Scale(u.inBase, multiple) {
			return &units[i]
		}
	}
	return nil
}

// Factor returns what a figure in u is multiplied by to be in the unit to.
func (u *Unit) Factor(to schema.Unit) (float64, bool) {
	if to == u.Base {
		return u.inBase, true
	}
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
