package quantity

import (
	"io"
	"math"
	"strings"
	"testing"

	"github.com/spf13/pflag"

	"github.com/catalogc/catalogc/calc"
)

func TestParse(t *testing.T) {
	for d, cases := range map[*Dimension]map[string]float64{
		Force: {
			"250": 250, "1.4kN": 1400, "1.1 KN": 1100, "5daN": 50, "30kgf": 294.1995, "400lbf": 1779.2886461042,
			"400 lbs.": 1779.2886461042, "1e3N": 1000, "-5": -5, "−5 N": -5, " .5 ": 0.5, "010": 10,
		},
		Length:      {"200mm": 200, "0.25m": 250, "0.018m": 18, "8in": 203.2, `8"`: 203.2, "2ft": 609.6, "3cm": 30, "5µm": 0.005, "5μm": 0.005, "0": 0},
		Travel:      {"50km": 50, "57.6e5m": 5760, "25e6in": 635, "1e6ft": 304.8, "2e6mm": 2},
		Moment:      {"12Nm": 12, "12 N·m": 12, "500Nmm": 0.5, "400Ncm": 4, "1kgf*m": 9.80665, "12lbf-in": 1.3558179483314004, "1ft-lbf": 1.3558179483314004},
		Angle:       {"0.5deg": 0.5, "0.5°": 0.5, "30arcmin": 0.5, "30'": 0.5, "36arcsec": 0.01, "1000mrad": 180 / math.Pi},
		Temperature: {"80": 80, "-20°C": -20, "212F": 100, "373.15K": 100},
		Hours:       {"8000": 8000, "8000h": 8000},
		Hardness:    {"60": 60, "58 HRC": 58},
		Number:      {"1.6": 1.6, "+9": 9},
	} {
		for text, want := range cases {
			if got, err := d.Parse(text); got != want || err != nil {
				t.Errorf("%s %q: got %v, %v; want %v", d.name, text, got, err, want)
			}
		}
	}
}

func TestParseErrors(t *testing.T) {
	for _, tt := range []struct {
		d          *Dimension
		text, want string
	}{
		{Length, "200", "200 could be in mm or in m; add the unit, as in 200mm"},
		{Moment, "12", "12 could be in Nm or in Nmm"},
		{Travel, "5000", "could be in km or in m"},
		{Angle, "0.5", "could be in deg or in arcmin"},
		{Force, "2,580", "a comma could mark decimals or thousands"},
		{Force, "30kg", `"kg" is not a unit of force; use N, daN, kN, kgf, lbf`},
		{Force, "200mm", "not a unit of force"},
		{Force, "2 580", "not a unit of force"},
		{Force, "1.2.", "not a unit of force"},
		{Force, "5-", "not a unit of force"},
		{Force, "0x10", "not a unit of force"},
		{Force, "", "want a finite number"},
		{Force, "NaN", "want a finite number"},
		{Force, "Inf", "want a finite number"},
		{Force, "1e308kN", "too large or too small"},
		{Force, "1e-400", "too large or too small"},
		{Force, "1e99999999999", "too large or too small"},
		{Number, "1.6x", "want a plain number"},
	} {
		if _, err := tt.d.Parse(tt.text); err == nil || !strings.Contains(err.Error(), tt.want) {
			t.Errorf("%s %q: got %v, want %q", tt.d.name, tt.text, err, tt.want)
		}
	}
}

func TestValueTellsZeroFromAbsent(t *testing.T) {
	flags := pflag.NewFlagSet("", pflag.ContinueOnError)
	given, absent := Number.Flag(flags, "given", ""), Number.Flag(flags, "absent", "")
	if err := flags.Parse([]string{"--given", "0"}); err != nil {
		t.Fatal(err)
	}
	if given.Or(1) != 0 || absent.Or(1) != 1 {
		t.Errorf("got %v and %v, want 0 and 1", given.Or(1), absent.Or(1))
	}
}

func TestBasisFlag(t *testing.T) {
	for text, want := range map[string]calc.Basis{"50": 50, "50km": 50, "100": 100, "100 KM": 100, "75km": 0, "50m": 0, "": 0} {
		flags := pflag.NewFlagSet("", pflag.ContinueOnError)
		flags.SetOutput(io.Discard)
		got := BasisFlag(flags, "basis", "")
		if err := flags.Parse([]string{"--basis", text}); *got != want || (err != nil) != (want == 0) {
			t.Errorf("%q: got %v, %v; want %v", text, *got, err, want)
		}
	}
}

// Whatever is accepted is finite, and prints as text that reads back the same.
func FuzzParse(f *testing.F) {
	for _, seed := range []string{"1.4kN", "200mm", "0.25 m", `8"`, "12 N·m", "-40°F", "30'", "1e308", "1,5", "0"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, d := range []*Dimension{Force, Length, Travel, Moment, Angle, Temperature, Hours, Hardness, Number} {
			v := Value{dimension: d}
			if v.Set(text) != nil {
				continue
			}
			again, err := d.Parse(v.String())
			if err != nil || again != v.Amount || math.IsInf(again, 0) {
				t.Errorf("%s %q prints as %q, which reads as %v, %v", d.name, text, v.String(), again, err)
			}
		}
	})
}
