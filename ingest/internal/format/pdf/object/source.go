package object

import (
	"bytes"
	"errors"
	"io"
	"reflect"
	"regexp"
	"runtime"
	"strconv"
	"sync/atomic"

	"github.com/ledongthuc/pdf"
)

const (
	maxObjects = 5_000_000
	// maxCallDepth is well above the library's own limit on nested objects.
	maxCallDepth = 4096
	// header is the only kind of first line that the library accepts.
	header = "%PDF-1.7\n"
)

// ErrNotPDF reports data without a PDF header.
var ErrNotPDF = errors.New("it is not a PDF: it does not begin with %PDF-")

// A source feeds a file to the library and stops the library where it has no
// limits of its own: it follows loops for ever and allocates what a file asks.
type source struct {
	data []byte
	// allowance is the number of bytes that opening may still read, and is nil
	// once the file is open.
	allowance *int
	reads     atomic.Uint32
	closed    atomic.Bool
}

// fromHeader drops whatever precedes the header, from which offsets count.
func fromHeader(data []byte) ([]byte, error) {
	start := bytes.Index(data[:min(len(data), 4096)], []byte("%PDF-"))
	if start < 0 {
		return nil, ErrNotPDF
	}
	return data[start:], nil
}

func newSource(data []byte) (*source, error) {
	data, err := fromHeader(data)
	if err != nil {
		return nil, err
	}
	const trailer = "%%EOF"
	end := bytes.LastIndex(data, []byte(trailer))
	if end < 0 || bytes.Contains(data[end:], []byte(" obj")) {
		return nil, errors.New("it is cut short")
	}
	return &source{data: data[:end+len(trailer)]}, nil
}

// open returns the file's trailer.
func (s *source) open() (Value, error) {
	if err := checkTableSizes(s.data); err != nil {
		return Value{}, err
	}
	s.allowance = new(2*len(s.data) + 4<<20)
	reader, err := pdf.NewReader(s, int64(len(s.data)))
	s.allowance = nil
	switch {
	case err != nil:
		return Value{}, malformed(err.Error())
	case nestsObjectStreams(reader):
		return Value{}, errors.New("an object stream lies within an object stream")
	case !reader.Trailer().Key("Encrypt").IsNull():
		// The library accepts some ciphers that it then gets wrong.
		return Value{}, errors.New("it is encrypted")
	}
	return reader.Trailer(), nil
}

// ReadAt implements io.ReaderAt.
func (s *source) ReadAt(p []byte, offset int64) (int, error) {
	if s.allowance != nil {
		if *s.allowance -= len(p); *s.allowance < 0 {
			return 0, errors.New("the cross-reference tables loop")
		}
	}
	if s.closed.Load() {
		return 0, io.ErrClosedPipe
	}
	// A stack overflow cannot be recovered from, so look at the depth now and then.
	if s.reads.Add(1)%256 == 0 && runtime.Callers(maxCallDepth, make([]uintptr, 1)) > 0 {
		return 0, errors.New("an object is defined by itself")
	}
	n, err := bytes.NewReader(s.data).ReadAt(p, offset)
	if offset == 0 {
		copy(p[:n], header)
	}
	return n, err
}

var (
	integer = regexp.MustCompile(`\d+`)
	// tableSizes are the entries by which the library sizes its tables, and
	// what may follow each.
	tableSizes = map[string]*regexp.Regexp{
		"/Size":    regexp.MustCompile(`^\s+\d+`),
		"/Columns": regexp.MustCompile(`^\s+\d+`),
		"/Index":   regexp.MustCompile(`^\s*\[[\d\s]*`),
		"/W":       regexp.MustCompile(`^\s*\[\s*\d+\s+\d+\s+\d+`),
	}
)

// checkTableSizes refuses counts that would exhaust memory as the file opens.
func checkTableSizes(data []byte) error {
	var counts [][]byte
	for key, value := range tableSizes {
		for _, rest := range bytes.Split(data, []byte(key))[1:] {
			counts = append(counts, integer.FindAll(value.Find(rest), -1)...)
		}
	}
	for _, rest := range bytes.Split(data, []byte("xref"))[1:] {
		if table, _, ok := bytes.Cut(rest, []byte("trailer")); ok {
			counts = append(counts, subsectionStarts(table)...)
		}
	}
	for _, count := range counts {
		if n, err := strconv.Atoi(string(count)); err != nil || n > maxObjects {
			return Limit(maxObjects, "objects")
		}
	}
	return nil
}

// subsectionStarts returns the first object number of each subsection of a
// cross-reference table. An entry has two numbers and a letter, a heading only
// the numbers.
func subsectionStarts(table []byte) (starts [][]byte) {
	var numbers [][]byte
	for field := range bytes.FieldsSeq(table) {
		switch {
		case string(field) == "n" || string(field) == "f":
			if len(numbers) > 2 {
				starts = append(starts, numbers[len(numbers)-4+len(numbers)%2])
			}
			numbers = numbers[:0]
		case field[0] < '0' || field[0] > '9':
			return starts
		default:
			numbers = append(numbers, field)
		}
	}
	return starts
}

// nestsObjectStreams reports whether an object stream is itself compressed,
// which the format forbids and on which the library can recurse without ever
// reading. Its cross-reference table is not exported, hence the reflection.
func nestsObjectStreams(reader *pdf.Reader) bool {
	table := reflect.ValueOf(reader).Elem().FieldByName("xref")
	compressed, _ := table.Type().Elem().FieldByName("inStream")
	container, _ := table.Type().Elem().FieldByName("stream")
	for i := range table.Len() {
		if entry := table.Index(i); entry.FieldByIndex(compressed.Index).Bool() {
			id := int(entry.FieldByIndex(container.Index).Field(0).Uint())
			if id < table.Len() && table.Index(id).FieldByIndex(compressed.Index).Bool() {
				return true
			}
		}
	}
	return false
}

// trueLength returns the length of the stream at an offset by where it ends,
// and reports whether that differs from the length that the file claims.
func trueLength(data []byte, offset, claimed int64) (int64, bool) {
	if offset <= 0 || offset > int64(len(data)) {
		return claimed, false
	}
	data, end := data[offset:], []byte("endstream")
	if claimed >= 0 && claimed <= int64(len(data)) && bytes.HasPrefix(bytes.TrimLeft(data[claimed:], " \t\r\n\x00"), end) {
		return claimed, false
	}
	length := bytes.Index(data, end)
	return int64(length), length >= 0
}
