package object_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/object"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/pdftest"
)

// indexed returns a file whose catalog is object 1 and whose object 2 is the
// given object stream. Each entry of its cross-reference stream has three bytes.
func indexed(objectStream, entries string) string {
	body := "%PDF-1.7\n2 0 obj\n" + objectStream + "\nendobj\n"
	return fmt.Sprintf("%s3 0 obj\n<</Type/XRef/Size 3/W[1 1 1]/Root 1 0 R/Length 9>>\nstream\n\x00\x00\x00%s\nendstream\nendobj\nstartxref\n%d\n%%%%EOF\n",
		body, entries, len(body))
}

// TestOpenRefuses covers the files on which the library alone would run out
// of memory or stack, or never return.
func TestOpenRefuses(t *testing.T) {
	sound := string(pdftest.Pages(""))
	offset := strings.Fields(sound[strings.LastIndex(sound, "startxref"):])[1]
	const stream = "<</Type/ObjStm/N 1/First 4/Length 1 0 R>>\nstream\n1 0 9\nendstream"
	tests := []struct{ name, data, want string }{
		{"a huge table", strings.Replace(indexed(stream, ""), "/Size 3", "/Size 9000000000", 1), "limit of 5000000 objects"},
		{"a huge object number", strings.Replace(sound, "xref\n0 ", "xref\n9000000000 ", 1), "limit of 5000000 objects"},
		{"tables that loop", strings.Replace(sound, "/Root", "/Prev "+offset+"/Root", 1), "tables loop"},
		{"an object stream within itself", indexed(stream, "\x02\x02\x00\x02\x02\x00"), "within an object stream"},
		{"an object stream that holds its own length", indexed(stream, "\x02\x02\x00\x01\x09\x00"), "defined by itself"},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			if _, err := object.Open([]byte(tt.data)); err == nil || !strings.Contains(err.Error(), tt.want) {
				t.Errorf("error = %v, want %q", err, tt.want)
			}
		})
	}
}
