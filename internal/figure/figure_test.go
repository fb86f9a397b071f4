package figure

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/catalogc/catalogc/schema"
)

// describe spells a figure: "2580|2.58" for two readings, then whatever follows.
func describe(f Figure) string {
	var words []string
	for _, n := range append([]Numeral{f.First}, f.More...) {
		word := fmt.Sprint(n.Read(Point).Value)
		if n.Ambiguous {
			word += fmt.Sprint("|", n.Read(Comma).Value)
		}
		words = append(words, word)
	}
	if f.Range {
		words = append(words, "range")
	}
	if f.Unit != nil {
		words = append(words, string(f.Unit.Symbol))
	}
	return strings.TrimSpace(strings.Join(append(words, f.Zone), " "))
}

var readable = map[string]string{
	"12": "12", "0.018": "0.018", "0,018": "0.018", "1,6": "1.6", ".500": "0.5", "１２．５": "12.5",
	"2,580": "2580|2.58", "2.580": "2.58|2580", "1234.567": "1234.567",
	"1,234.5": "1234.5", "1.234,5": "1234.5", "1 060": "1060", "1\u202f060,5": "1060.5", "1'060": "1060", "1,000,000": "1e+06",
	"−9": "-9", "+21": "21", "-0": "0", "1.5E+03": "1500", "8.35 x 10 5": "835000", "4.4000000000000004": "4.4",
	"1/2": "0.5", "1 1/4": "1.25", "1-1/4\"": "1.25 in", "1½": "1.5",
	"Ø 32 ±0.15": "32 0.15 -0.15", "12_0.013": "12 -0.013", "16\n0\n−0.009": "16 0 -0.009", "+8 0": "8 0", "0/-9": "0 -9",
	"20 h6": "20 h6", "25g": "25 g", "1,4 kN": "1.4 kN", "≈ 25": "25", "510 1)": "510", "510*": "510", "5 max.": "5",
	"1,0 ~ 1,3": "1 1.3 range",
}

func TestParse(t *testing.T) {
	for text, want := range readable {
		if f, err := Parse(text); err != nil || describe(f) != want {
			t.Errorf("Parse(%q) = %q, %v; want %q", text, describe(f), err, want)
		}
	}
}

func TestParseRefuses(t *testing.T) {
	for _, text := range []string{
		"", ".", "12.", "abc", "41/2", "1/3", "1 20", "2O5", "1.2.3", "1,23,456", "M5", "2.4×3.5×1", "2.4\uFFFD3", "5101)",
		"NaN", "Inf", "1e999", "372 (38)", "1 +2 +3 +4", "12 kN g", "1 ~", strings.Repeat("9", 30),
	} {
		if f, err := Parse(text); err == nil {
			t.Errorf("Parse(%q) = %q, want an error", text, describe(f))
		}
	}
}

func TestDeviations(t *testing.T) {
	for text, want := range map[string]string{
		"32": "<nil> <nil>", "32 ±0.15": "0.15 -0.15", "12 -0.013": "<nil> -0.013", "12 +0.02": "0.02 <nil>", "16 0/-0.009": "0 -0.009",
		"50-290": "error", "260/400": "error", "1 ~ 2": "error",
	} {
		f, err := Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		upper, lower, err := f.Deviations(Point)
		show := func(x *float64) string {
			if x == nil {
				return "<nil>"
			}
			return fmt.Sprint(*x)
		}
		if got := show(upper) + " " + show(lower); err == nil && got != want || err != nil && want != "error" {
			t.Errorf("%q has %s, %v; want %s", text, got, err, want)
		}
	}
}

func TestIsNone(t *testing.T) {
	for text, want := range map[string]bool{"": true, "–": true, "---": true, "N/A": true, "なし": true, "0": false, "-1": false, "on request": false} {
		if IsNone(text) != want {
			t.Errorf("IsNone(%q) = %v", text, !want)
		}
	}
}

func TestWithoutAside(t *testing.T) {
	for text, want := range map[string]string{"372 (38)": "372", "372\n{38}": "372", "(38)": "(38)", "510 1)": "510 1)"} {
		if got := WithoutAside(text); got != want {
			t.Errorf("WithoutAside(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestDecide(t *testing.T) {
	tests := []struct {
		name, column string
		least, most  float64
		proven, want Decimal
	}{
		{name: "thousands follow hundreds", column: "830 1,140 1,400", want: Point},
		{name: "units follow tenths", column: "0,83 1,140 1,400", want: Comma},
		{name: "grouping beside a decimal comma", column: "900,5 2,580", want: Point},
		{name: "only one reading is plausible", column: "1,140 1,400", least: 100, most: 9000, want: Point},
		{name: "the table writes points", column: "1,140 1,400", proven: Point, want: Point},
		{name: "the table's commas prove nothing", column: "1,140 1,400", proven: Comma},
		{name: "no evidence", column: "1.140"},
	}
	for _, tt := range tests {
		var samples []Sample
		for text := range strings.FieldsSeq(tt.column) {
			f, _ := Parse(text)
			samples = append(samples, Sample{f.First, tt.least, tt.most})
		}
		if got := Decide(samples, tt.proven); got != tt.want {
			t.Errorf("%s: got %q, want %q", tt.name, got, tt.want)
		}
	}
}

func TestUnits(t *testing.T) {
	tests := []struct {
		spelling string
		to       schema.Unit
		want     float64 // 0 if it does not convert
	}{
		{"KN", schema.Newton, 1000}, {"даН", schema.Newton, 10}, {"kgf", schema.Newton, 9.80665}, {"kg", schema.Newton, 9.80665},
		{"lbs", schema.Newton, 4.4482216152605}, {"lbs", schema.Gram, 453.59237}, {"oz", schema.Gram, 28.349523125},
		{"inch", schema.Micrometre, 25400}, {"lb/ft", schema.GramPerMetre, 1488.163943570}, {"g", schema.Newton, 0}, {"furlong", schema.Millimetre, 0},
	}
	for _, tt := range tests {
		var got float64
		if unit := LookupUnit(tt.spelling).For(tt.to); unit != nil {
			got, _ = unit.Factor(tt.to)
		}
		if math.Abs(got-tt.want) > 1e-9 {
			t.Errorf("1 %s is %v %s, want %v", tt.spelling, got, tt.to, tt.want)
		}
	}
}

func TestTravels(t *testing.T) {
	for text, want := range map[string]string{
		"50Km": "[50]", "100,000 m, or 50 000 m": "[100 50]", "10⁵ m": "[100]", "5×10⁴ m": "[50]", "ресурс 100 км": "[100]", "寿命50kmの": "[50]",
		"150 km": "[]", "50 km/h": "[]", "50,000 mm": "[]", "0.50 km": "[]",
	} {
		if got := fmt.Sprint(Travels(text)); got != want {
			t.Errorf("Travels(%q) = %s, want %s", text, got, want)
		}
	}
}

func TestStyle(t *testing.T) {
	tests := []struct {
		text                string
		nth                 int
		step, factor, value float64
		want                string
	}{
		{"2,770", 0, 1, 1, 2470, "2,470"},
		{"2,770", 0, 1, 1000, 2470, "2,470"},
		{"0,081", 0, 1, 1000, 18, "0,018"},
		{"1 060 N", 0, 1, 1, 12500, "12 500 N"},
		{"+21 −10", 1, 1, 1, -12, "+21 -12"},
		{"Ø 32 ±0.15", 0, 1, 1, 23, "Ø 23 ±0.15"},
		{"12", 0, 1, 1, 1.2, "1.2"},
	}
	for _, tt := range tests {
		if got := StyleOf(tt.text, tt.nth, tt.step, tt.factor).Write(tt.value); got != tt.want {
			t.Errorf("%v in the style of %q is %q, want %q", tt.value, tt.text, got, tt.want)
		}
	}
}

// printed draws a number as some catalog prints it.
func printed(t *rapid.T) (text string, value float64, mark Decimal) {
	whole := strconv.Itoa(rapid.IntRange(0, 9_999_999).Draw(t, "whole"))
	fraction := rapid.StringMatching(`\d{0,4}`).Draw(t, "fraction")
	value, _ = strconv.ParseFloat(whole+"."+fraction, 64)
	marks := rapid.SampledFrom([][2]string{{".", ""}, {".", ","}, {".", " "}, {".", "'"}, {",", ""}, {",", "."}, {",", "\u00a0"}}).Draw(t, "marks")
	for i := len(whole) - 3; i > 0; i -= 3 {
		whole = whole[:i] + marks[1] + whole[i:]
	}
	return strings.TrimSuffix(whole+marks[0]+fraction, marks[0]), value, map[string]Decimal{".": Point, ",": Comma}[marks[0]]
}

func TestAnyNumberReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text, value, mark := printed(t)
		suffix := rapid.SampledFrom([]string{"", " N", "mm", " h6", " 1)", " ±0.1"}).Draw(t, "suffix")
		f, err := Parse(text + suffix)
		if err != nil || f.First.Read(mark).Value != value {
			t.Fatalf("%q reads as %s, %v", text+suffix, describe(f), err)
		}
		// Only a numeral that says so may read otherwise under the other mark.
		if !f.First.Ambiguous && f.First.Read(mark.other()).Value != value {
			t.Fatalf("%q is not marked as ambiguous", text)
		}
	})
}

func TestAnyToleranceReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := [2]float64{float64(rapid.IntRange(-99, 99).Draw(t, "upper")) / 100, float64(rapid.IntRange(-99, 99).Draw(t, "lower")) / 100}
		between := rapid.SampledFrom([]string{" ", "\n", "/", " / "}).Draw(t, "between")
		text := fmt.Sprintf("%d %+.2f%s%+.2f", rapid.IntRange(2, 900).Draw(t, "size"), want[0], between, want[1])
		f, err := Parse(strings.ReplaceAll(text, "-", rapid.SampledFrom([]string{"-", "−", "–"}).Draw(t, "minus")))
		if err != nil {
			t.Fatal(err)
		}
		if upper, lower, err := f.Deviations(Point); err != nil || [2]float64{*upper, *lower} != want {
			t.Fatalf("%q reads as %s, %v", text, describe(f), err)
		}
	})
}

func TestRoundAgreesWithDecimalRounding(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x := float64(rapid.IntRange(-1e7, 1e7).Draw(t, "x")) / 1000 * rapid.SampledFrom([]float64{1, 1000, 25.4, 9.80665, 0.001}).Draw(t, "factor")
		digits := rapid.IntRange(1, 15).Draw(t, "digits")
		if want, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', digits-1, 64), 64); Round(x, digits) != want {
			t.Fatalf("got %v, want %v", Round(x, digits), want)
		}
	})
}

func FuzzParse(f *testing.F) {
	for text := range readable {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		figure, err := Parse(text)
		// A space at the end takes a plain numeral the long way round.
		if again, errAgain := Parse(text + " "); (err == nil) != (errAgain == nil) || err == nil && again.First != figure.First {
			t.Fatalf("%q reads as %+v, %v, but with a space as %+v, %v", text, figure, err, again, errAgain)
		}
		if err != nil {
			return
		}
		for nth, n := range append([]Numeral{figure.First}, figure.More...) {
			r := n.Read(Point)
			if math.IsNaN(r.Value) || math.IsInf(r.Value, 0) || n.Ambiguous == (r == n.Read(Comma)) {
				t.Fatalf("%q reads as %+v", text, n)
			}
			if written := StyleOf(text, nth, r.Step, 1).Write(r.Value); written == "" {
				t.Fatalf("%q cannot be written again", text)
			}
		}
	})
}
