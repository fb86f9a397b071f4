// Package pdftest writes small PDFs for tests.
package pdftest

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"strings"
)

// Fonts are the resources of a page that names none: /H is Helvetica, /B its
// bold and /C Courier.
const Fonts = `/Font<</H<</Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>` +
	`/B<</Subtype/Type1/BaseFont/Helvetica-Bold/Encoding/WinAnsiEncoding>>` +
	`/C<</Subtype/Type1/BaseFont/Courier/Encoding/WinAnsiEncoding>>>>`

// A File is a PDF in the making, with pages of 600 by 800 points. Its catalog
// is object 1 and its page tree object 2.
type File struct {
	// Catalog holds further entries of the document catalog.
	Catalog string

	objects, pages []string
}

// Pages returns a PDF with a page for each content stream.
func Pages(contents ...string) []byte {
	var f File
	for _, content := range contents {
		f.Page(content, "")
	}
	return f.Bytes()
}

// Add adds an object and returns a reference to it.
func (f *File) Add(object string) string {
	f.objects = append(f.objects, object)
	return fmt.Sprintf("%d 0 R", len(f.objects)+2)
}

// Stream adds a stream with the given further entries and returns a reference to it.
func (f *File) Stream(entries, data string) string {
	return f.Add(fmt.Sprintf("<<%s/Length %d>>\nstream\n%s\nendstream", entries, len(data), data))
}

// Page adds a page. The entries come last in its dictionary, and may give it
// other /Contents or /Resources.
func (f *File) Page(content, entries string) {
	if !strings.Contains(entries, "/Contents") {
		entries += "/Contents " + f.Stream("", content)
	}
	f.pages = append(f.pages, f.Add("<</Type/Page/Parent 2 0 R"+entries+">>"))
}

// Bytes returns the finished file.
func (f *File) Bytes() []byte {
	objects := append([]string{
		"<</Type/Catalog/Pages 2 0 R" + f.Catalog + ">>",
		fmt.Sprintf("<</Type/Pages/Count %d/Kids[%s]/MediaBox[0 0 600 800]/Resources<<%s>>>>", len(f.pages), strings.Join(f.pages, " "), Fonts),
	}, f.objects...)
	out := []byte("%PDF-1.7\n%\xE2\xE3\xCF\xD3\n")
	table := fmt.Sprintf("xref\n0 %d\n0000000000 65535 f \n", len(objects)+1)
	for i, object := range objects {
		table += fmt.Sprintf("%010d 00000 n \n", len(out))
		out = fmt.Appendf(out, "%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	return fmt.Appendf(out, "%strailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n", table, len(objects)+1, len(out))
}

// Deflate compresses data for /FlateDecode.
func Deflate(data string) string {
	var buf bytes.Buffer
	w, _ := zlib.NewWriterLevel(&buf, zlib.BestSpeed) // neither a valid level nor a buffer fails
	_, _ = w.Write([]byte(data))
	_ = w.Close()
	return buf.String()
}
