package ingest_test

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/xuri/excelize/v2"

	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/gridtest"
	"github.com/catalogc/catalogc/ingest/internal/format/limit"
)

// readContent reads a file whose name says nothing true about its format.
func readContent(ctx context.Context, content string, opts ingest.ReadOptions) (grid.Document, error) {
	return ingest.Read(ctx, fstest.MapFS{"list.xls": {Data: []byte(content)}}, "list.xls", opts)
}

// trapWorkbook returns one made-up workbook as LibreOffice saves it in a format.
func trapWorkbook(tb testing.TB, format string) string {
	tb.Helper()
	data, err := os.ReadFile("testdata/formats/traps." + format)
	if err != nil {
		tb.Fatal(err)
	}
	return string(data)
}

var workbookFormats = []string{"xlsx", "xls", "ods"}

const trapTable = `
	# Sample bushings
	Part|Größe Ø (mm)|Load (N)|^Load (N)|Mass
	^Part|^Größe Ø (mm)|C|C0|^Mass
	067008|8|1,060|510 {1)}|0.00
	AB-8-W|^8|2120|#DIV/0!!|4.4 kg
	AB-12|12.7|-9|2024-03-08!|1 1/2
	6.70E+11!|16|n/a|質量|123456.789`

func TestReadWorkbooks(t *testing.T) {
	for _, format := range workbookFormats {
		t.Run(format, func(t *testing.T) {
			doc, err := readContent(t.Context(), trapWorkbook(t, format), ingest.ReadOptions{})
			gridtest.Expect(t, doc, err, trapTable)
			mass := grid.Cell{Text: "0.00", Row: 5, Column: 5, Numeric: true, Number: 0.0045}
			if got := doc.Tables[0].Rows[2][4]; got != mass {
				t.Errorf("mass = %+v", got)
			}
			notes := []grid.Line{
				{Text: "row 6 is hidden and is left out", Sheet: "Bushings", Row: 6},
				{Text: "column F is hidden and is left out", Sheet: "Bushings"},
				{Text: "the sheet is hidden and is left out", Sheet: "Old"},
			}
			if !slices.Equal(doc.Notes, notes) {
				t.Errorf("notes = %+v", doc.Notes)
			}
		})
	}
}

func TestReadCutOffWorkbooks(t *testing.T) {
	for _, format := range workbookFormats {
		whole := trapWorkbook(t, format)
		for n := 8; n < len(whole); n += 97 {
			doc, err := readContent(t.Context(), whole[:n], ingest.ReadOptions{})
			if err == nil { // only padding was cut
				gridtest.Expect(t, doc, err, trapTable)
			} else {
				gridtest.Expect(t, doc, err, "error: damaged")
			}
		}
	}
}

func TestReadEncryptedWorkbook(t *testing.T) {
	locked, err := excelize.Encrypt([]byte(trapWorkbook(t, "xlsx")), &excelize.Options{Password: "right"})
	if err != nil {
		t.Fatal(err)
	}
	for password, want := range map[string]string{
		"right": trapTable,
		"wrong": "error: the password does not open the workbook",
		"":      "error: the workbook is password-protected",
	} {
		doc, err := readContent(t.Context(), string(locked), ingest.ReadOptions{Password: password})
		gridtest.Expect(t, doc, err, want)
	}
}

// zipOf returns an archive of one entry that declares the given size.
func zipOf(name string, size uint64) string {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	_, _ = w.CreateRaw(&zip.FileHeader{Name: name, UncompressedSize64: size}) // writing to a buffer cannot fail
	_ = w.Close()
	return b.String()
}

var contentTests = []struct{ name, content, want string }{
	{"CSV", "Part;Gr\xF6\xDFe\r\nAB8;8\r\n", "Part|Größe\nAB8|8"},
	{"UTF-16", "\xFF\xFEd\x00\t\x00D\x00\n\x008\x00\t\x009\x00", "d|D\n8|9"},
	{"CSV with tags", "<b>d</b>,Note\n8,<script>\n", "d|Note\n8|<script>"},
	{"Markdown", "d | D\n--|--\n8 | 15\n", "d|D\n8|15"},
	{"HTML", "<TABLE><TR><TD>d<TD>D<TR><TD>8<TD>15</TABLE>", "d|D\n8|15"},
	{"HTML in Markdown", "Sizes\n\n<table><tr><td>d<td>D<tr><td>8<td>15</table>", "# Sizes\nd|D\n8|15"},
	{
		"XML Spreadsheet", `<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet Name="S">` +
			`<Table><Row><Cell><Data Type="Number">8</Data></Cell></Row></Table></Worksheet></Workbook>`, "8",
	},
	{
		"flat ods", `<o:document xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"><o:spreadsheet><table name="S">` +
			`<table-row><table-cell value-type="float" value="8"/></table-row></table></o:spreadsheet></o:document>`, "8",
	},
	{"empty", "", "error: list.xls: the file is empty"},
	{"blank", "\xEF\xBB\xBF \r\n", "error: the file is empty"},
	{"picture", "\x89PNG\r\n", "error: the file is a picture"},
	{"binary", "\x00\x01\x02\x03\x00\x00\x04", "error: in a format that is not known"},
	{"JSON", `[{"d": 8, "D": 15}]`, "error: the file is JSON"},
	{"XML", `<?xml version="1.0"?><parts/>`, "error: the file is XML, but no spreadsheet"},
	{"mixed tables", "a|b\n-|-\n\n<table><tr></table>", "error: both HTML and Markdown tables"},
	{"Word", zipOf("word/document.xml", 0), "error: the file is a Word document"},
	{"xlsb", zipOf("xl/workbook.bin", 0), "error: save it as xlsx"},
	{"archive", zipOf("list.csv", 0), "error: unpack it"},
	{"vast when unzipped", zipOf("content.xml", 1<<40), "error: larger than the limit of 1024 MiB"},
	{"damaged PDF", "%PDF-1.7\n", "error: list.xls: "},
}

func TestReadTellsFormatByContent(t *testing.T) {
	for _, tt := range contentTests {
		t.Run(tt.name, func(t *testing.T) {
			doc, err := readContent(t.Context(), tt.content, ingest.ReadOptions{})
			gridtest.Expect(t, doc, err, tt.want)
		})
	}
}

func TestReadOptions(t *testing.T) {
	doc, err := readContent(t.Context(), "d,\xD8\n8,1\n", ingest.ReadOptions{Encoding: "windows-1251"})
	gridtest.Expect(t, doc, err, "d|Ш\n8|1")

	var steps []string
	progress := func(done, total int) { steps = append(steps, fmt.Sprint(done, "/", total)) }
	if _, err := readContent(t.Context(), trapWorkbook(t, "xlsx"), ingest.ReadOptions{Progress: progress}); err != nil || !slices.Equal(steps, []string{"1/2", "2/2"}) {
		t.Errorf("progress = %v, %v", steps, err)
	}
}

func TestReadStopsWhenCanceled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := readContent(ctx, "d,D\n8,15\n", ingest.ReadOptions{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestReadUnreadableFiles(t *testing.T) {
	dir := t.TempDir()
	huge := filepath.Join(dir, "huge.csv")
	if err := errors.Join(os.WriteFile(huge, nil, 0o600), os.Truncate(huge, limit.FileBytes+1)); err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{"huge.csv": "huge.csv: the file is larger than the limit of 256 MiB", ".": "it is a folder"} {
		doc, err := ingest.Read(t.Context(), os.DirFS(dir), name, ingest.ReadOptions{})
		gridtest.Expect(t, doc, err, "error: "+want)
	}
	_, err := ingest.Read(t.Context(), os.DirFS(dir), "gone.csv", ingest.ReadOptions{})
	if !errors.Is(err, fs.ErrNotExist) || strings.Count(err.Error(), "gone.csv") != 1 {
		t.Errorf("got %v", err)
	}
}

func TestReadCorpusLists(t *testing.T) {
	corpus := os.Getenv("CATALOGC_CORPUS")
	if corpus == "" {
		t.Skip("CATALOGC_CORPUS is not set")
	}
	for name, want := range map[string][3]int{ // tables, and rows and columns of the first
		"real-files/skf_deep_groove_user.csv": {1, 797, 19},
		"real-files/ko_bearing_list.xlsx":     {1, 15940, 6},
		"real-files/user_lm_dims.ods":         {1, 9, 4},
		"retypeset/rexroth-super.xlsx":        {8, 10, 4},
		"vendor-docs/cyrus-technical.txt":     {7, 4, 2},
	} {
		doc, err := ingest.Read(t.Context(), os.DirFS(corpus), name, ingest.ReadOptions{})
		if err != nil {
			t.Fatal(err)
		}
		if rows := doc.Tables[0].Rows; [3]int{len(doc.Tables), len(rows), len(rows[0])} != want {
			t.Errorf("%s: %d tables, the first %d × %d; want %v", name, len(doc.Tables), len(rows), len(rows[0]), want)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, tt := range contentTests {
		f.Add(tt.content)
	}
	for _, format := range workbookFormats {
		f.Add(trapWorkbook(f, format))
	}
	f.Fuzz(func(t *testing.T, content string) {
		doc, err := readContent(t.Context(), content, ingest.ReadOptions{})
		if err != nil && strings.Contains(err.Error(), "stopped its reader") {
			t.Error(err)
		}
		gridtest.Check(t, doc)
	})
}

func BenchmarkReadXLSX(b *testing.B) {
	for _, size := range []struct{ rows, merges int }{{10_000, 0}, {100_000, 0}, {100_000, 5_000}, {100_000, 50_000}} {
		b.Run(fmt.Sprintf("rows=%d/merges=%d", size.rows, size.merges), func(b *testing.B) {
			files := fstest.MapFS{"parts.xlsx": {Data: partsWorkbook(b, size.rows, size.merges)}}
			b.ReportAllocs()
			for b.Loop() {
				if _, err := ingest.Read(b.Context(), files, "parts.xlsx", ingest.ReadOptions{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

// partsWorkbook returns eight columns of parts, with some series cells merged in pairs.
func partsWorkbook(b *testing.B, rows, merges int) []byte {
	b.Helper()
	check := func(err error) {
		if err != nil {
			b.Fatal(err)
		}
	}
	f := excelize.NewFile()
	defer f.Close()
	w, err := f.NewStreamWriter("Sheet1")
	check(err)
	check(w.SetRow("A1", []any{"Part", "Series", "d", "D", "L", "C", "C0", "Mass"}))
	for i := range rows {
		series, d := fmt.Sprint("S", i/10), 5+i%10*5
		check(w.SetRow(fmt.Sprint("A", i+2), []any{fmt.Sprint(series, "-", d), series, d, d + 7, d * 3, d*40 + i%97, d*60 + i%89, float64(d*d+i%83) / 10}))
	}
	for i := range merges {
		check(w.MergeCell(fmt.Sprint("B", 2*i+2), fmt.Sprint("B", 2*i+3)))
	}
	check(w.Flush())
	data, err := f.WriteToBuffer()
	check(err)
	return data.Bytes()
}
