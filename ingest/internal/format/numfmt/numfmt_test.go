package numfmt

import (
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/catalogc/catalogc/ingest/internal/format/markup"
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
		{0.375, "# ?/?", "3/8", ""},
		{1.5, "?/?", "3/2", ""},
		{0.5, "# ?/8", "4/8", ""},
		{1.0625, `# ??/16\"`, `1 1/16"`, ""},
		{1.3, "# ??/100", "1 30/100", ""},
		{3.14159, "# ???/???", "3 16/113", ""},
		{1.999, "# ?/?", "2", ""},
		{0, "# ?/?", "0", ""},
		{2, "?/?", "2/1", ""},
		{0.25, "0 ?/?", "0 1/4", ""},
		{-1.25, `#\-?/?`, "-1-1/4", ""},
		{2, `#\-?/?`, "2", ""},
		{0.25, `#\-?/?`, "1/4", ""},
		{5.25, "???0.0??", "5.25", ""},
		{5, "0.??", "5", ""},
		{0.5, "#.##", "0.5", ""},
		{1234.5, "?,???.0", "1,234.5", ""},
		{12, ".00", "12.00", ""},
		{67002500, `\R0000\ 000\ 00`, "R0670 025 00", ""},
		{12345, "# ##0", "12 345", ""},
		{1234.5, `#,##0.00\ [$€-407]`, "1,234.50 €", ""},
		{1500, "[>=1000]#,##0;0.0", "1,500", ""},
		{-5, "[>=1000]#,##0;0.0", "-5.0", ""},
		{500, `[>=1000]0.0," kN";0" N"`, "500 N", ""},
		{1500, `[>=1000]0.0," kN";0" N"`, "1.5 kN", faultScaled},
		{-4.2, `[=0]"-";General`, "-4.2", ""},
		{4.5, "G/標準", "4.5", ""},
		{4.5, "General mm", "4.5 mm", ""},
		{12345, "##0.0E+0", "12.3E+3", ""},
		{0.00099999, "0.0E-0", "1.0E-3", ""},
		{-9, `0_);[Red]\(0\)`, "(9)", ""},
		{-5, "0;0", "5", faultUnsigned},
		{math.Inf(1), "0.0", "#NUM!", sheet.ErrorValue("#NUM!").Fault},
	} {
		var s Set
		s.Define(custom, tt.code)
		c := s.Number(tt.value, Style{Format: custom})
		if c.Text != tt.text || c.Fault != tt.fault || c.Fault == "" && (!c.Numeric || c.Number != tt.value) {
			t.Errorf("%v in %s = %+v, want %q with fault %q", tt.value, tt.code, c, tt.text, tt.fault)
		}
	}
}

func TestBuiltInFormats(t *testing.T) {
	var s Set
	for id, wantDate := range map[int]bool{0: false, 3: false, 9: false, 14: true, 22: true, 31: true, 38: false, 49: false, 56: true, 300: false} {
		if c := s.Number(45359, Style{Format: id}); (c.Fault == sheet.FaultDate) != wantDate || c.Numeric == wantDate || c.Text == "" {
			t.Errorf("format %d gave %+v", id, c)
		}
	}
}

func TestZeroShownAsDashIsNoFigure(t *testing.T) {
	var s Set
	s.Define(custom, `_(* #,##0.00_);_(* \(#,##0.00\);_(* "-"??_);_(@_)`)
	if c := s.Number(0, Style{Format: custom}); c.Text != "-" || c.Numeric || c.Fault != "" {
		t.Errorf("got %+v", c)
	}
}

func TestDecimalFormatsAgreeWithExcelize(t *testing.T) {
	var s Set
	codes := []string{"0", "0.0", "0.000", "00000", "#,##0", "#,##0.00", `0.0" kg"`, `"Ø"0`, "+0.0;-0.0", `#,##0;[Red]\(#,##0\)`}
	for i, code := range codes {
		s.Define(custom+i, code)
	}
	rapid.Check(t, func(t *rapid.T) {
		f := s.format(custom + rapid.IntRange(0, len(codes)-1).Draw(t, "format"))
		// Sixteenths are exact, so both sides round the same number.
		value := float64(rapid.IntRange(16, 1e8).Draw(t, "sixteenths")) / 16
		if len(f.numbers) > 1 && rapid.Bool().Draw(t, "negative") {
			value = -value
		}
		if got, want := s.Number(value, Style{Format: f.id}).Text, s.render(f, value); got != want {
			t.Fatalf("%v in %s = %q, excelize has %q", value, f.code, got, want)
		}
	})
}

func in(code string) (*Set, Style) {
	var s Set
	s.Define(custom, code)
	return &s, Style{Format: custom}
}

func TestWhatAFormatAddsCounts(t *testing.T) {
	for _, tt := range []struct {
		value      float64
		code, text string
		number     float64 // 0 for a cell that is read as its text
	}{
		{0.0094, `"-"0.000`, "-0.009", -0.0094},
		{8, `"LM-"0`, "LM-8", 8},
		{5, `0.0"×10³"`, "5.0×10 3", 0},
		{32, `0" ±0.1"`, "32 ±0.1", 0},
		{4.54, `0.0" cm²"`, "4.5 cm 2", 4.54},
		{25.4, `0"h6"`, "25h6", 25.4},
		{15, `0"00"`, "1500", 0},
	} {
		s, style := in(tt.code)
		if c := s.Number(tt.value, style); c.Text != tt.text || c.Number != tt.number || c.Numeric != (tt.number != 0) || c.Fault != "" {
			t.Errorf("%v in %s = %+v", tt.value, tt.code, c)
		}
	}
}

func TestAFormatsColourOverridesTheFonts(t *testing.T) {
	for code, want := range map[string]markup.Omission{"0": markup.Unseen, "[Red]0": 0, "[Color2]0": markup.Unseen, "[<5][Blue]0;[White]0": markup.Unseen} {
		s, style := in(code)
		style.Ink, style.Backdrop = markup.White, markup.White
		if c := s.Number(8, style); c.Whole != want {
			t.Errorf("8 in %s = %+v", code, c)
		}
	}
}

func TestTextSection(t *testing.T) {
	for code, want := range map[string]string{"0.0": "8", `"LM"@`: "LM8", `0;0;0;@" mm"`: "8 mm", `_(@_)`: "8", ";;;": ""} {
		s, style := in(code)
		if c := s.Text(markup.Plain("8"), style.Format); (markup.Text{Text: c.Text, Loss: c.Loss}).Read() != want {
			t.Errorf("the text 8 in %s = %+v", code, c)
		}
	}
}

func FuzzNumber(f *testing.F) {
	for _, code := range []string{"# ??/16", "?/?", `[>=1000]#,##0.0,"k";[Red]-0%;;@`, "##0.0E+0", `0000\-00`, "[$€-407]General", "d-mmm", `_(* "-"??_)`} {
		f.Add(code, -1234.5)
		f.Add(code, 0.375)
	}
	f.Fuzz(func(t *testing.T, code string, value float64) {
		s, style := in(code)
		c := s.Number(value, style)
		if c.Numeric && math.Abs(c.Number) != math.Abs(value) {
			t.Errorf("%v in %q has changed its value: %+v", value, code, c)
		}
		if value != 0 && c.IsEmpty() {
			t.Errorf("%v in %q is lost", value, code)
		}
		if text := s.Text(markup.Plain("a¹"), style.Format); !strings.HasSuffix(c.Text, c.Raised) || !strings.HasSuffix(text.Text, text.Raised) {
			t.Errorf("%v in %q gives malformed cells: %+v, %+v", value, code, c, text)
		}
	})
}
