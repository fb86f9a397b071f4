package inline

import (
	"strings"
	"testing"

	"github.com/catalogc/catalogc/ingest/internal/format/markup"
)

func TestClean(t *testing.T) {
	for _, tt := range []struct{ in, text, raised string }{
		{"  two \u00a0 words\u200b ", "two words", ""},
		{"Gro\u0308ße", "Größe", ""},
		{"<b>C</b> <sub>1</sub>", "C1", ""},
		{"i <b>ngs</b>", "i ngs", ""},
		{"$C_1$", "C1", ""},
		{`$\mathbf{d}_1$`, "d1", ""},
		{"d ₁", "d1", ""},
		{"Static load C ₀ N", "Static load C0 N", ""},
		{"v <sub>max</sub> (m/s)", "vmax (m/s)", ""},
		{"12 <sup>1)</sup>", "12 1)", "1)"},
		{"510¹⁾", "510 1)", "1)"},
		{"32 <sup>±0.15</sup>", "32 ±0.15", "±0.15"},
		{`$45^{\pm 0.20}$`, "45 ±0.20", "±0.20"},
		{"H <sub>1</sub> <sup>2), 3)</sup>", "H1 2), 3)", "2), 3)"},
		{"Load <sup>1)</sup> (N)", "Load 1) (N)", ""},
		{"5<sup>1</sup>0", "5 1 0", ""},
		{"100<sub>3</sub>", "100 3", ""},
		{"10₂", "10 2", ""},
		{"$112_{-0.3}$", "112 -0.3", ""},
		{"A<sub>-0.2</sub>", "A -0.2", ""},
		{"32<sup>+0.1</sup><sub>-0.2</sub>", "32 +0.1 -0.2", ""},
		{"+5<br>-18<BR/>", "+5\n-18", ""},
		{"<ul> <li>a</li> <li>b</li> </ul>", "a\nb", ""},
		{`Shaft $\varnothing d_1$`, "Shaft Ø d1", ""},
		{`$(\mu m)$`, "(µm)", ""},
		{`$2 \times 10^5 \text{ m}$`, "2 × 10 5 m", ""},
		{`$1\frac{1}{2}$`, "1 1/2", ""},
		{`$\frac{a+b}{2}$`, "(a+b)/2", ""},
		{`$45^\circ$`, "45°", ""},
		{`$\unknown{x}$`, `\unknown x`, ""},
		{"**Size** &amp; &#216;", "Size & Ø", ""},
		{"С Н", "С Н", ""}, // Cyrillic
	} {
		if got, want := Clean(tt.in), (markup.Text{Text: tt.text, Raised: tt.raised}); got != want {
			t.Errorf("Clean(%q) = %+v, want %+v", tt.in, got, want)
		}
	}
}

func TestCleanKeepsWhatIsNotMarkup(t *testing.T) {
	for _, s := range []string{
		"<script>alert(1)</script>", "a<b", "a<b and c>d", "<5", "$5", "$5 to $10", "$5/$10", "5$/10$",
		"R&D", "a &note; b", "12_0.013", "12**", "1** 2**", `C:\mu`, "=A1*2", "10~20", "~5 to ~8", "~~", "Time <s>", "👩‍🔧",
	} {
		if got := Clean(s); got != (markup.Text{Text: s}) {
			t.Errorf("Clean(%q) = %+v", s, got)
		}
	}
}

func FuzzClean(f *testing.F) {
	f.Add(`<b>C</b><sub>0</sub> $\frac{a_1}{2}^{\pm 1}$ &amp; **x**²`)
	f.Fuzz(func(t *testing.T, s string) {
		got := Clean(s)
		if !strings.HasSuffix(got.Text, got.Raised) || got.Text != strings.TrimSpace(got.Text) {
			t.Errorf("Clean(%q) = %+v", s, got)
		}
	})
}

func TestCleanReadsStyles(t *testing.T) {
	for in, want := range map[string]string{
		"~~490~~ 510":         "510",
		"~~4~~5~~6~~":         "5",
		"~~**490**~~ **510**": "510",
		"~~10~20~~":           "",
		"<s>490</s>510":       "510",
		"<DEL>490<sup>1</sup></DEL><ins>510</ins>": "510",
		"<strike>490":                                  "",
		`<font face="Symbol">m</font>m`:                "µm",
		`<span style="display: none">0380</span>380`:   "380",
		`<span hidden>0<b>3</b>80</span>380`:           "380",
		`5<span style="vertical-align:super">1</span>`: "5 1",
		`<font color="white">on any page</font>`:       "on any page",
	} {
		if got := Clean(in).Read(); got != want {
			t.Errorf("Clean(%q) = %q, want %q", in, got, want)
		}
	}
}
