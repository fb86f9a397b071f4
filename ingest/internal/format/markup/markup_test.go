package markup

import "testing"

func TestBuilder(t *testing.T) {
	type run struct {
		text  string
		style Style
	}
	plain := Style{}
	struck := Style{Struck: true}
	hidden := Style{Hidden: true}
	greek := Style{Symbol: true}
	on := func(ink, backdrop string) Style { return Style{Ink: Hex(ink), Backdrop: Hex(backdrop)} }
	for name, tt := range map[string]struct {
		runs []run
		want Text
	}{
		"old figure":               {[]run{{"490", struck}, {"510", plain}}, Text{Text: "510", Loss: Loss{Part: Struck}}},
		"struck space still parts": {[]run{{"A", plain}, {" B ", struck}, {"C", plain}}, Text{Text: "A C", Loss: Loss{Part: Struck}}},
		"hidden space does not":    {[]run{{"1", plain}, {" x ", hidden}, {"0", plain}}, Text{Text: "10", Loss: Loss{Part: Unseen}}},
		"struck space alone":       {[]run{{"510", plain}, {" ", struck}}, Text{Text: "510"}},
		"all struck":               {[]run{{"490", struck}, {"0", hidden}}, Text{Text: "490", Loss: Loss{Whole: Struck, Part: Unseen}}},
		"combining strokes":        {[]run{{"4\u03369\u03360\u0336 510", plain}}, Text{Text: "510", Loss: Loss{Part: Struck}}},
		"white on white":           {[]run{{"9", on("FFFFFF", "#ffffff")}}, Text{Text: "9", Loss: Loss{Whole: Unseen}}},
		"faintest grey":            {[]run{{"9", on("F2F2F2", "FFFFFF")}}, Text{Text: "9", Loss: Loss{Whole: Unseen}}},
		"light grey":               {[]run{{"9", on("D9D9D9", "FFFFFF")}}, Text{Text: "9"}},
		"yellow on white":          {[]run{{"9", on("FFFF00", "FFFFFF")}}, Text{Text: "9"}},
		"unknown colours":          {[]run{{"9", on("", "")}, {"8", on("000000", "")}}, Text{Text: "98"}},
		"Symbol":                   {[]run{{"mÆ´±£°D -12.5 ÷ þ質", greek}}, Text{Text: "µØ×±≤°Δ -12.5 ⎟ ⎭質"}},
		"Symbol's private codes":   {[]run{{"\uF06D\uF0C6\uF031", greek}, {"m", plain}}, Text{Text: "µØ1m"}},
	} {
		var b Builder
		for _, r := range tt.runs {
			b.Write(r.text, r.style)
		}
		if got := b.Text(); got != tt.want {
			t.Errorf("%s: got %+v, want %+v", name, got, tt.want)
		}
	}
}

func TestIsSymbolFont(t *testing.T) {
	for name, want := range map[string]bool{"Symbol": true, "'symbol'": true, "Symbol MT": true, "Segoe UI Symbol": false, "OpenSymbol": false, "": false} {
		if IsSymbolFont(name) != want {
			t.Errorf("%q is not %v", name, want)
		}
	}
}
