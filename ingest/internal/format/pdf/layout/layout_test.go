package layout_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/content"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/object"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/pdftest"
)

func analyse(t *testing.T, data string) *layout.Sheet {
	t.Helper()
	file, err := object.Open(pdftest.Pages(data))
	if err != nil {
		t.Fatal(err)
	}
	page, err := content.NewReader(file).Page(t.Context(), 0)
	if err != nil {
		t.Fatal(err)
	}
	sheet, err := layout.Analyse(page)
	if err != nil {
		t.Fatal(err)
	}
	return sheet
}

func TestPhrases(t *testing.T) {
	const (
		raised  = "/H 6 Tf 4 Ts "
		lowered = "/H 6 Tf -2 Ts "
		normal  = "/H 10 Tf 0 Ts "
	)
	tests := []struct{ name, text, want string }{
		{"words", "[(Load rating) -1500 (Mass)] TJ", "Load rating|Mass"},
		{"spaces that are only gaps", "[(Load) -300 (rating)] TJ", "Load rating"},
		{"letter spacing", "2 Tc (Mass) Tj", "Mass"},
		{"columns by character spacing", "30 Tc (68) Tj", "6|8"},
		{"thousands", "[(14) -200 (100)] TJ", "14 100"},
		{"two wide numbers", "[(1,234.5) -200 (6,789.0)] TJ", "1,234.5|6,789.0"},
		{"numbers padded with spaces", "(12   15) Tj", "12|15"},
		{"a part number at a fixed pitch", "/C 10 Tf (R0670 010 00) Tj", "R0670 010 00"},
		{"a rule between close numbers", "(12) Tj 12 0 Td (34) Tj ET 111.5 690 m 111.5 720 l S", "12|34"},
		{"a subscript", "(C) Tj " + lowered + "(0) Tj " + normal + "( N) Tj", "C0 N"},
		{"a footnote mark", "(510) Tj " + raised + "(1) Tj", "510 1 ^1"},
		{"a full-sized mark", "(510) Tj 4 Ts (1) Tj", "510 1 ^1"},
		{"a mark before a word", raised + "(2) Tj " + normal + "(Load) Tj", "2 Load"},
		{"an exponent within brackets", `(\(mm) Tj ` + raised + "(2) Tj " + normal + `(\)) Tj`, "(mm 2)"},
		{"an index and a mark", "(c) Tj " + lowered + "(1) Tj " + raised + "(a) Tj", "c1 a ^a"},
		{"a lowered digit after a number", "(12) Tj " + lowered + "(0) Tj", "12 0 ^0"},
		{"a stacked tolerance", "(32) Tj " + lowered + "(-0.1) Tj 15 0 Td " + raised + "(0) Tj", "32 0\n-0.1 ^0\n-0.1"},
		{"a fraction", "(1) Tj " + raised + "(3) Tj " + normal + "(/) Tj /H 6 Tf (16) Tj", "1 3/16"},
		{"letters printed twice", "[(1) 540 (1) 16 (1) 540 (1)] TJ", "11"},
		{"a currency sign", "[($) -2000 (12)] TJ", "$ 12"},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			var got []string
			for _, line := range layout.Lines(analyse(t, "BT 100 700 Td "+normal+tt.text).Phrases) {
				for _, p := range line.Phrases {
					got = append(got, strings.TrimSuffix(p.Text+" ^"+p.Raised, " ^"))
				}
			}
			if strings.Join(got, "|") != tt.want {
				t.Errorf("got %q, want %q", strings.Join(got, "|"), tt.want)
			}
		})
	}
}

func TestRules(t *testing.T) {
	tests := []struct{ name, content, across, down string }{
		{"pieces of one rule", "10 700 m 50 700 l 51 700 m 90 700 l S", "[{100 {10 90} false}]", "[]"},
		{"an underline", "BT /C 10 Tf 10 700 Td (word) Tj ET 10 699 m 34 699 l S", "[]", "[]"},
		{"a typed rule", "BT /C 10 Tf 10 697 Td (--------) Tj ET", "[{100 {10 58} false}]", "[]"},
		{
			"a stripe over a cell of its own colour", "0.5 g 10 680 120 20 re f 10 660 24 20 re f",
			"[{100 {10 130} false} {120 {34 130} false} {140 {10 34} false}]", "[{10 {100 140} false} {34 {120 140} false} {130 {100 120} false}]",
		},
		{"white on white", "1 g 10 680 40 20 re f", "[]", "[]"},
		{
			"two shaded cells, one with a highlight of its own colour", "0.5 g 10 680 40 20 re f 50 680 40 20 re f 15 685 30 10 re f",
			"[{100 {10 90} false} {120 {10 90} false}]", "[{10 {100 120} false} {50 {100 120} true} {90 {100 120} false}]",
		},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			sheet := analyse(t, tt.content)
			if across, down := fmt.Sprint(sheet.Across), fmt.Sprint(sheet.Down); across != tt.across || down != tt.down {
				t.Errorf("got %s and %s, want %s and %s", across, down, tt.across, tt.down)
			}
		})
	}
}
