package pdf_test

import (
	"bytes"
	"context"
	"encoding/hex"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/pdfcpu/pdfcpu/pkg/api"
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/model"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/object"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/pdftest"
)

var plainContent = pdftest.Sketch(plainSketch)

// withStream returns a file whose second page of three has the given content stream.
func withStream(entries, data string) []byte {
	var f pdftest.File
	f.Page(plainContent, "")
	f.Page("", "/Contents "+f.Stream(entries, data))
	f.Page(plainContent, "")
	return f.Bytes()
}

func replace(data []byte, pattern, with string) []byte {
	return regexp.MustCompile(pattern).ReplaceAll(data, []byte(with))
}

func TestOddFilesReadLikeSoundOnes(t *testing.T) {
	sound, deflated := withStream("", plainContent), pdftest.Deflate(plainContent)
	var packed bytes.Buffer
	if err := api.Optimize(t.Context(), bytes.NewReader(sound), &packed, model.NewStatelessConfiguration(), nil); err != nil {
		t.Fatal(err)
	}
	tests := map[string][]byte{
		"object streams":                   packed.Bytes(),
		"object streams without startxref": replace(packed.Bytes(), `startxref\s+\d+`, ""),
		"PDF 2.0":                          replace(sound, `PDF-1\.7`, "PDF-2.0"),
		"bytes before and after":           slices.Concat([]byte("\xEF\xBB\xBF\r\n"), sound, make([]byte, 2000)),
		"a wrong startxref":                replace(sound, `startxref\n\d+`, "startxref\n40"),
		"shifted offsets":                  replace(sound, `PDF-1\.7\n`, "PDF-1.7\n% a comment added later\n"),
		"no end":                           sound[:len(sound)-len("%%EOF\n")],
		"a cross-reference that loops":     replace(sound, `(?s)/Root 1 0 R>>\nstartxref\n(\d+)`, "/Root 1 0 R/Prev $1>>\nstartxref\n$1"),
		"too short a length":               replace(sound, `/Length \d`, "/Length 1"),
		"compression":                      withStream("/Filter/FlateDecode", deflated),
		"compression without checksum":     withStream("/Filter/FlateDecode", deflated[:len(deflated)-4]),
		"a rare filter":                    withStream("/Filter/ASCIIHexDecode", hex.EncodeToString([]byte(plainContent))+">"),
	}
	for name, data := range tests {
		t.Run(name, func(t *testing.T) { expect(t, read(t, data).Tables, strings.Repeat(plainTable+"\n", 3)) })
	}
}

func TestDamagedPageIsNamed(t *testing.T) {
	deflated := []byte(pdftest.Deflate(plainContent))
	badSum := slices.Clone(deflated)
	badSum[len(badSum)-1]++
	tests := []struct {
		name string
		data []byte
		want string
	}{
		{"cut-off compression", withStream("/Filter/FlateDecode", string(deflated[:len(deflated)/2])), "a stream is damaged"},
		{"a wrong checksum", withStream("/Filter/FlateDecode", string(badSum)), "a stream is damaged"},
		{"an unknown filter", withStream("/Filter/Private", plainContent), "unknown filter"},
		{"garbage", withStream("", "\x8f\x03garbage"), "garbled"},
		{"an open string", withStream("", "BT /H 9 Tf (never closed"), "never closed"},
		{"a lost font", withStream("", "BT /X 9 Tf (text) Tj ET"), "font that is missing"},
		{"a lost form", withStream("", "/Page Do"), `garbled at "Page"`},
		{"lost content", replace(withStream("", ""), `/Contents 5 0 R`, "/Contents 0 0 R"), "/Contents is missing"},
		{"a lost page", replace(withStream("", ""), `4 0 R 6 0 R`, "4 0 R 0 0 R"), "its object is missing"},
		{"too much content", withStream("/Filter/FlateDecode", pdftest.Deflate(strings.Repeat(" ", object.MaxStream+1))), "limit of 64 MiB"},
		{"too much text", withStream("", "BT /H 1 Tf 9 9 Td 0.001 Tz ("+strings.Repeat("x", 200_001)+") Tj"), "limit of 200000 characters"},
		{"too many words", withStream("", "BT /H 1 Tf 9 9 Td 0.1 TL "+strings.Repeat("("+strings.Repeat("x ", 200)+")' 0 4 Td ", 160)), "limit of 30000 words"},
		{"too deep a state", withStream("", strings.Repeat("q ", 10_000)), "limit of 4096 nested graphics states"},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			doc, err := pdf.Read(t.Context(), tt.data, pdf.Options{})
			if err == nil || !strings.HasPrefix(err.Error(), "page 2: ") || !strings.Contains(err.Error(), tt.want) {
				t.Errorf("error = %v, want page 2 and %q", err, tt.want)
			}
			expect(t, doc.Tables, plainTable+"\n"+plainTable)
		})
	}
}

func TestEveryDamagedPageIsNamed(t *testing.T) {
	_, err := pdf.Read(t.Context(), pdftest.Pages("(", plainContent, "("), pdf.Options{})
	if got := regexp.MustCompile(`page \d`).FindAllString(fmt.Sprint(err), -1); !slices.Equal(got, []string{"page 1", "page 3"}) {
		t.Errorf("error = %v, want pages 1 and 3", err)
	}
}

func TestUnreadableFile(t *testing.T) {
	sound := pdftest.Pages(plainContent)
	tests := []struct {
		name string
		data []byte
		want string
	}{
		{"empty", nil, "not a PDF"},
		{"a web page", []byte("<html>Not found</html>"), "not a PDF"},
		{"only a header", sound[:12], "cut short"},
		{"a page tree that loops", replace(sound, `Kids\[4`, "Kids[2"), "page tree loops"},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			if _, err := pdf.Read(t.Context(), tt.data, pdf.Options{}); err == nil || !strings.Contains(err.Error(), tt.want) {
				t.Errorf("error = %v, want %q", err, tt.want)
			}
		})
	}
}

func TestEncryption(t *testing.T) {
	tests := []struct {
		name        string
		aes         bool
		bits        int
		user, given string
		want        error
	}{
		{"RC4-40 without a password", false, 40, "", "", nil},
		{"AES-256 without a password", true, 256, "", "", nil},
		{"a password that is not needed", true, 128, "", "secret", nil},
		{"RC4-128", false, 128, "secret", "secret", nil},
		{"AES-128 with an accent", true, 128, "s\xE9same", "sésame", nil},
		{"AES-256", true, 256, "secret", "secret", nil},
		{"the owner's password", true, 256, "secret", "owner", nil},
		{"a missing password", true, 256, "secret", "", pdf.ErrPassword},
		{"a wrong password", true, 128, "secret", "guess", pdf.ErrPassword},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			conf := model.NewStatelessConfiguration()
			conf.UserPW, conf.OwnerPW, conf.EncryptUsingAES, conf.EncryptKeyLength = tt.user, "owner", tt.aes, tt.bits
			conf.Permissions = model.PermissionsNone
			var locked bytes.Buffer
			if err := api.Encrypt(t.Context(), bytes.NewReader(pdftest.Pages(plainContent)), &locked, conf); err != nil {
				t.Fatal(err)
			}
			doc, err := pdf.Read(t.Context(), locked.Bytes(), pdf.Options{Password: tt.given})
			if !errors.Is(err, tt.want) {
				t.Fatalf("error = %v, want %v", err, tt.want)
			}
			if tt.want == nil {
				expect(t, doc.Tables, plainTable)
			}
		})
	}
}

func TestNotes(t *testing.T) {
	picture := func(width, height int) string {
		return fmt.Sprintf("q %d 0 0 %d 20 %d cm BI /W 1/H 1/BPC 8/CS/G ID x EI Q ", width, height, 780-height)
	}
	tests := []struct {
		name, content, want string
		tables              int
	}{
		{"a table as a picture", picture(500, 200) + pdftest.Text("H", 10, 30, 400, "See the table above."), "can be read only after OCR", 0},
		{"text as outlines", strings.Repeat("10 10 m 14 18 l 18 10 l f ", 300), "outlines", 0},
		{"an OCR layer", picture(560, 760) + "3 Tr " + plainContent, "OCR layer", 1},
		{"a logo", picture(60, 30), "", 0},
		{"a table beside a photograph", picture(500, 100) + "1 0 0 1 0 -200 cm " + plainContent, "", 1},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			doc := read(t, pdftest.Pages(tt.content))
			if got := fmt.Sprint(doc.Notes); !strings.Contains(got, tt.want) || (tt.want == "") != (doc.Notes == nil) {
				t.Errorf("notes = %s, want %q", got, tt.want)
			}
			if len(doc.Tables) != tt.tables {
				t.Errorf("found %d tables, want %d", len(doc.Tables), tt.tables)
			}
		})
	}
}

func TestPagesAndProgress(t *testing.T) {
	var progress []string
	doc, err := pdf.Read(t.Context(), pdftest.Pages(plainContent, "(damaged", plainContent), pdf.Options{
		Pages:    func(page int) bool { return page != 2 },
		Progress: func(done, total int) { progress = append(progress, fmt.Sprint(done, "/", total)) },
	})
	if err != nil || len(doc.Tables) != 2 || doc.Tables[1].Page != 3 {
		t.Errorf("got %d tables and error %v, want those of pages 1 and 3", len(doc.Tables), err)
	}
	if want := []string{"1/2", "2/2"}; !slices.Equal(progress, want) {
		t.Errorf("progress = %v, want %v", progress, want)
	}
}

func TestCancel(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	data := pdftest.Pages(slices.Repeat([]string{plainContent}, 20)...)
	if _, err := pdf.Read(ctx, data, pdf.Options{Progress: func(int, int) { cancel() }}); !errors.Is(err, context.Canceled) {
		t.Errorf("error = %v, want %v", err, context.Canceled)
	}
}
