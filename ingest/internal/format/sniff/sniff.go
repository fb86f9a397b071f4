// Package sniff tells the format of a file by its content, and says what to do
// with a file whose format is not read.
package sniff

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"strings"
)

// A Format is a kind of file that has a reader.
type Format uint8

// The formats. File tells the first four, and Text refines Plain.
const (
	Plain Format = iota
	PDF
	Zip
	Compound
	HTML
	XMLSpreadsheet
	FlatODS
)

const supported = "use PDF, xlsx, xls, ods, CSV, tab-separated text, Markdown or HTML"

// ErrUnknown is the error for a file that is neither text nor any known format.
var ErrUnknown = errors.New("the file is damaged, or in a format that is not known (" + supported + ")")

var errEmpty = errors.New("the file is empty")

// foreign lists formats that people try, with how their files start.
var foreign = []struct {
	what, advice string
	starts       []string
}{
	{
		"a picture", "run text recognition on it, or ask the vendor for a PDF or a spreadsheet",
		[]string{"\x89PNG", "\xFF\xD8\xFF", "GIF87a", "GIF89a", "II*\x00", "MM\x00*"},
	},
	{
		"a compressed archive", "unpack it and name the file inside",
		[]string{"\x1F\x8B", "7z\xBC\xAF", "Rar!\x1A", "\xFD7zXZ", "\x28\xB5\x2F\xFD", "BZh91AY"},
	},
	{"a Rich Text document", "export it as PDF, or copy its tables into a spreadsheet", []string{`{\rtf`}},
	{"a database or a Parquet file", "export its table as CSV", []string{"SQLite format 3\x00", "PAR1\x15", "\x00\x01\x00\x00Standard "}},
	{
		"in an old spreadsheet format", "open it in a spreadsheet program and save it as xlsx",
		[]string{"\x09\x00\x04\x00", "\x09\x02\x06\x00", "\x09\x04\x06\x00", "\x09\x08\x08\x00", "\x09\x08\x10\x00", "ID;PWXL", "ID;PCALC"},
	},
	{"a web archive", "open it and save it as xlsx or as plain HTML", []string{"MIME-Version:", "From: <Saved by"}},
	{"only a Git LFS pointer", "fetch its content with git lfs pull", []string{"version https://git-lfs"}},
}

var pdfHeader = regexp.MustCompile(`%PDF-\d\.\d`)

// File tells a binary format from Plain, which may be text in any encoding.
func File(data []byte) (Format, error) {
	head := data[:min(len(data), 1024)] // a PDF may start with this much rubbish
	switch {
	case len(data) == 0:
		return 0, errEmpty
	case bytes.HasPrefix(head, []byte("PK\x03\x04")), bytes.HasPrefix(head, []byte("PK\x05\x06")):
		return Zip, nil
	case bytes.HasPrefix(head, []byte("\xD0\xCF\x11\xE0")):
		return Compound, nil
	case bytes.HasPrefix(head, []byte("%PDF")), pdfHeader.Match(head) && bytes.Contains(data, []byte("endobj")):
		return PDF, nil
	}
	for _, f := range foreign {
		for _, start := range f.starts {
			if bytes.HasPrefix(head, []byte(start)) {
				return 0, fmt.Errorf("the file is %s (%s)", f.what, f.advice)
			}
		}
	}
	return Plain, nil
}

var (
	// root matches up to the name of a document's first element.
	root       = regexp.MustCompile(`^(?s:\s|<\?.*?\?>|<!--.*?-->|<![^>]*>)*<(?:[\w-]+:)?([\w-]+)[\s>/]`)
	tableStart = regexp.MustCompile(`^(?i)<table[\s>]`)
	json       = regexp.MustCompile(`^(\[\s*)?\{\s*"[^"\n]*"\s*:|^\[\s*\[\s*"`)
)

// Text tells the format of decoded text.
func Text(text string) (Format, error) {
	if text = strings.TrimSpace(text); text == "" {
		return 0, errEmpty
	}
	head := text[:min(len(text), 16<<10)]
	element := ""
	if m := root.FindStringSubmatch(head); m != nil {
		element = strings.ToLower(m[1])
	}
	switch {
	case element == "workbook" && strings.Contains(head, "urn:schemas-microsoft-com:office:spreadsheet"):
		return XMLSpreadsheet, nil
	case element == "document" && strings.Contains(head, "urn:oasis:names:tc:opendocument"):
		return FlatODS, nil
	case element == "html", element == "head", element == "body", hasHTMLTable(text, element != ""):
		return HTML, nil
	case strings.HasPrefix(head, "<?xml"):
		return 0, fmt.Errorf("the file is XML, but no spreadsheet (%s)", supported)
	case json.MatchString(head):
		return 0, fmt.Errorf("the file is JSON (%s)", supported)
	}
	return Plain, nil
}

// hasHTMLTable looks for a table element. Unless the text starts with a tag, the
// element must start a line: elsewhere it may be the content of a cell.
func hasHTMLTable(text string, tagged bool) bool {
	for rest := text; ; rest = rest[1:] {
		i := strings.IndexByte(rest, '<')
		if i < 0 {
			return false
		}
		rest = rest[i:]
		if tableStart.MatchString(rest) && (tagged || strings.HasSuffix(text[:len(text)-len(rest)], "\n")) {
			return strings.Contains(rest, "<tr") || strings.Contains(rest, "<TR")
		}
	}
}
