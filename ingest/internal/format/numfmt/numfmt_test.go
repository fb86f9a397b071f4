package numfmt

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
)

const custom = 164 // the first id that a workbook defines

func TestCell(t *testing.T) {
	for _, tt := range []struct {
		value       float64
		code        string
		text, fault string
	}{
		{4.4000000000000004, "General", "4.4", ""},
		{0.30000000000000004, "General", "0.3", ""},
		{0.0000045, "General", "0.0000045", ""},
		{0.0045, "0.00", "0.00", ""},
		{1.005, "0.00", "1.01", ""},
		{999.96, "#,##0.0", "1,000.0", ""},
		{-0.004, "0.00", "0.00", ""},
		{67008, "000000", "067008", ""},
		{1.5, `0.0" kN"`, "1.5 kN", ""},
		{1.5, `0.0\ \k\g`, "1.5 kg", ""},
		{8, `0 mm`, "8 mm", ""},
		{8, `"Ø"General" mm"`, "Ø8 mm", ""},
		{8, `[Blue]0" mm, smooth"`, "8 mm, smooth", ""},
		{38, "+0;-0;0", "+38", ""},
		{-5, "+0;-0;0", "-5", ""},
		{0, "+0;-0;0", "0", ""},
		{0.25, "0%", "25%", ""},
		{1.5, "# ?/?", "1 1/2", ""},
		{1200, "0.00E+00", "1.20E+03", ""},
		{670082000123, "0", "670082000123", ""},
		{670082000123, "General", "6.70082E+11", sheet.FaultScientific},
		{45359, "d-mmm", "8-Mar", sheet.FaultDate},
		{0.5, "[h]:mm", "12:00", sheet.FaultDate},
		{1500, `0.0,`, "1.5", faultScaled},
		{7, ";;;", "7", faultUnseen},
		{math.Inf(1), "0.0", "#NUM!", sheet.ErrorValue("#NUM!").Fault},
	} {
		var s Set
		s.Define(custom, tt.code)
		c := s.Cell(tt.value, custom)
		if c.Text != tt.text || c.Fault != tt.fault || c.Fault == "" && (!c.Numeric || c.Number != tt.value) {
			t.Errorf("%v in %s = %+v, want %q with fault %q", tt.value, tt.code, c, tt.text, tt.fault)
		}
	}
}

func TestBuiltInFormats(t *testing.T) {
	var s Set
	for id, wantDate := range map[int]bool{0: false, 3: false, 9: false, 14: true, 22: true, 31: true, 38: false, 49: false, 56: true, 300: false} {
		if c := s.Cell(45359, id); (c.Fault == sheet.FaultDate) != wantDate || c.Numeric == wantDate || c.Text == "" {
			t.Errorf("format %d gave %+v", id, c)
		}
	}
}

func TestZeroShownAsDashIsNoFigure(t *testing.T) {
	var s Set
	s.Define(custom, `_(* #,##0.00_);_(* \(#,##0.00\);_(* "-"??_);_(@_)`)
	if c := s.Cell(0, custom); c.Text != "-" || c.Numeric || c.Fault != "" {
		t.Errorf("got %+v", c)
	}
}

func TestPlainFormatsAgreeWithExcelize(t *testing.T) {
	var s Set
	codes := []string{"0", "0.0", "0.000", "00000", "#,##0", "#,##0.00", `0.0" kg"`, `"Ø"0`, "+0.0;-0.0", `#,##0;[Red]\(#,##0\)`}
	for i, code := range codes {
		s.Define(custom+i, code)
	}
	rapid.Check(t, func(t *rapid.T) {
		f := s.format(custom + rapid.IntRange(0, len(codes)-1).Draw(t, "format"))
		// Sixteenths are exact, so both sides round the same number.
		value := float64(rapid.IntRange(16, 1e8).Draw(t, "sixteenths")) / 16
		if len(f.plain) > 1 && rapid.Bool().Draw(t, "negative") {
			value = -value
		}
		if got, want := f.plain.show(value), s.render(f, value); got != want {
			t.Fatalf("%v in %s = %q, excelize has %q", value, f.code, got, want)
		}
	})
}
