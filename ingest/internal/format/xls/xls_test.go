package xls

import (
	"encoding/binary"
	"strings"
	"testing"

	"github.com/catalogc/catalogc/ingest/internal/format/gridtest"
)

func words(values ...int) string {
	var b []byte
	for _, v := range values {
		b = binary.LittleEndian.AppendUint16(b, uint16(v))
	}
	return string(b)
}

func rec(kind int, data string) string { return words(kind, len(data)) + data }

var bof, eof = rec(recBOF, words(0x0600)), rec(recEOF, "")

// book returns a stream with one sheet, whose cell A1 holds 8.
func book(globals, cells string) string {
	tab := func(offset int) string { return rec(recBoundSheet, words(offset, 0, 0)+"\x01\x00S") }
	return bof + tab(len(bof+tab(0)+globals+eof)) + globals + eof + bof + rec(recRK, words(0, 0, 0, 8<<2|2, 0)) + cells + eof
}

// b1 returns a record for cell B1.
func b1(kind int, data string) string { return rec(kind, words(0, 1, 0)+data) }

func fontRecord(color, level int, name string) string {
	return rec(recFont, words(200, 0, color, 400, level, 0, 0, len(name))+name)
}

func xfRecord(font int) string { return rec(recXF, words(font, 0, 0, 0, 0, 0, 0, 0, 0, 0)) }

var tests = []struct{ name, stream, want string }{
	{"packed numbers", book("", rec(recMulRK, words(0, 1, 0, 1234<<2|3, 0, 0, -9<<2|2, -1, 0, 0, 0x3FF8, 3))), "8|12.34|-9|1.5"},
	{
		"string that turns wide in its continuation",
		book(rec(recSST, words(1, 0, 1, 0, 3)+"\x00d ")+rec(recContinue, "\x01"+words('径')), b1(recLabelSST, words(0, 0))), "8|d 径",
	},
	{
		"phonetic guide", book(rec(recSST, words(2, 0, 2, 0, 1)+"\x04"+words(3, 0)+"ax")+rec(recContinue, "yz"+words(1)+"\x00b"),
			b1(recLabelSST, words(1, 0))), "8|b",
	},
	{
		"raised run in the sixth font", book(strings.Repeat(rec(recFont, words(0, 0, 0, 0, 0)), 4)+rec(recFont, words(0, 0, 0, 0, 1)),
			b1(recRString, words(4)+"\x005101"+words(1, 3, 5))), "8|510 {1}",
	},
	{
		"text before the first run has its cell's font", book(fontRecord(0, 1, "Arial")+fontRecord(0, 0, "Arial")+xfRecord(1)+xfRecord(0),
			rec(recRString, words(0, 1, 1, 5)+"\x001)510"+words(1, 2, 1))), "8|1) 510",
	},
	{
		"white by the palette", book(fontRecord(9, 0, "Arial")+fontRecord(8, 0, "Symbol")+xfRecord(0)+xfRecord(1)+rec(recPalette, words(2, -1, 0xFF, 0, 0)),
			rec(recRK, words(0, 1, 1, 9<<2|2, 0))), "8",
	},
	{
		"white under a conditional format", book(fontRecord(0, 0, "Arial")+fontRecord(9, 0, "Symbol")+xfRecord(0)+xfRecord(1),
			rec(recLabel, words(0, 1, 1, 1)+"\x00m")+rec(recCondFmt, words(1, 0, 0, 0, 1, 1))+rec(recCF, words(0, 0, 0, 0, 0x2000))), "8|µ",
	},
	{"damaged text box", book("", rec(recTxO, words(0, 0, 0, 0, 0, 5, 16))), "8"},
	{"label", book("", b1(recLabel, words(2)+"\x00\xD8d")), "8|Ød"},
	{"truth value", book("", b1(recBoolErr, "\x01\x00")), "8|TRUE"},
	{"error value", book("", b1(recBoolErr, "\x17\x01")), "8|#REF!!"},
	{"formula whose text is missing", book("", b1(recFormula, words(0, 0, 0, -1))), "8|=!"},
	{"cells of a chart", book("", bof+b1(recRK, words(2, 0))+eof), "8"},
	{"no end", strings.TrimSuffix(book("", ""), eof), `error: sheet "S", row 1: the workbook is damaged: its records break off`},
	{"blanked out", book("", strings.Repeat("\x00", 512)), "error: blanked out"},
	{"short record", book("", b1(recNumber, "")), `error: cell B1: the workbook is damaged: a record is too short`},
	{"missing string", book("", b1(recLabelSST, words(0, 0))), "error: shared string 0, is missing"},
	{"encrypted", book(rec(recFilePass, words(1)), ""), "error: password-protected"},
	{"Excel 95", rec(recBOF, words(0x0500)), "error: Excel 95"},
}

func TestRead(t *testing.T) {
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			doc, err := Read(t.Context(), []byte(tt.stream), func(int, int) {})
			gridtest.Expect(t, doc, err, tt.want)
		})
	}
}

func FuzzRead(f *testing.F) {
	for _, tt := range tests {
		f.Add([]byte(tt.stream))
	}
	f.Fuzz(func(t *testing.T, stream []byte) {
		doc, _ := Read(t.Context(), stream, func(int, int) {})
		gridtest.Check(t, doc)
	})
}
