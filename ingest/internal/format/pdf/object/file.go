// Package object opens a PDF file and gives bounded access to its pages and
// streams.
//
// The underlying library reports damage by panicking, from any method of a
// Value. Code that touches a Value therefore runs under Guard.
package object

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/ledongthuc/pdf"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
)

// A Value is a PDF object.
type Value = pdf.Value

const (
	// MaxStream is the most bytes that a stream, or all the content of one
	// page, may decompress to.
	MaxStream = 64 << 20

	maxPages     = 20_000
	maxTreeDepth = 64
)

var (
	// ErrLimit is wrapped by the errors for input that is too large rather than damaged.
	ErrLimit = errors.New("it exceeds the limit")
	// ErrTooLarge reports content beyond MaxStream.
	ErrTooLarge = Limit(MaxStream>>20, "MiB of decompressed content")
)

// Limit returns the error for more than the given number of something.
func Limit(limit int, what string) error { return fmt.Errorf("%w of %d %s", ErrLimit, limit, what) }

// A File is an open PDF. It is safe for concurrent use.
type File struct {
	// Root is the document catalog.
	Root Value
	// Pages are in their order in the file.
	Pages  []Page
	source *source
}

// A Page is a leaf of the page tree, with the attributes that it inherits.
type Page struct {
	// Err is set if the page's own object is damaged.
	Err error

	dict, resources, mediaBox, cropBox, rotate Value
}

// Open opens a well-formed, unencrypted PDF. Repairs opens most others.
func Open(data []byte) (*File, error) {
	src, err := newSource(data)
	if err != nil {
		return nil, err
	}
	f := &File{source: src}
	err = Guard(func() error {
		trailer, err := src.open()
		if err != nil {
			return err
		}
		f.Root = trailer.Key("Root")
		tree := f.Root.Key("Pages")
		if tree.Key("Kids").Kind() != pdf.Array {
			return errors.New("it has no page tree")
		}
		return f.collect(tree, Page{}, map[string]bool{}, 0)
	})
	if err != nil {
		return nil, err
	}
	return f, nil
}

// Close makes every further read fail, which ends any abandoned work on f.
func (f *File) Close() { f.source.closed.Store(true) }

// collect appends the pages under a node of the page tree.
func (f *File) collect(node Value, page Page, seen map[string]bool, depth int) error {
	if _, err := Lookup(node, "Resources"); err != nil {
		return err
	}
	page.inherit(node)
	kids := node.Key("Kids")
	if kids.Kind() != pdf.Array {
		if node.Kind() != pdf.Dict || node.Key("Type").Name() == "Pages" {
			return errors.New("its object is missing")
		}
		f.Pages = append(f.Pages, page)
		return nil
	}
	id := kids.String()
	if kids.Len() > 0 && seen[id] || depth > maxTreeDepth {
		return errTreeLoops
	}
	seen[id] = true
	for i := range kids.Len() {
		err := Guard(func() error { return f.collect(kids.Index(i), page, seen, depth+1) })
		if errors.Is(err, errTreeLoops) || errors.Is(err, ErrLimit) {
			return err
		}
		if err != nil {
			f.Pages = append(f.Pages, Page{Err: err})
		}
		if len(f.Pages) > maxPages {
			return Limit(maxPages, "pages")
		}
	}
	return nil
}

var errTreeLoops = errors.New("its page tree loops")

func (p *Page) inherit(node Value) {
	p.dict = node
	for key, field := range map[string]*Value{
		"Resources": &p.resources, "MediaBox": &p.mediaBox, "CropBox": &p.cropBox, "Rotate": &p.rotate,
	} {
		if v := node.Key(key); !v.IsNull() {
			*field = v
		}
	}
}

// Resources returns the page's resource dictionary.
func (p Page) Resources() Value { return p.resources }

// Annotations returns the page's array of annotations.
func (p Page) Annotations() Value { return p.dict.Key("Annots") }

// View returns the page as displayed, with its corner at the origin, and the
// transform from the page's own coordinates to that view.
func (p Page) View() (geom.Box, geom.Matrix) {
	box, ok := Rect(p.mediaBox)
	if !ok || box.Area() == 0 {
		box = geom.Bounds(geom.Point{}, geom.Point{X: 612, Y: 792})
	}
	if crop, ok := Rect(p.cropBox); ok && crop.Intersect(box).Area() > 0 {
		box = crop.Intersect(box)
	}
	m := geom.Matrix{1, 0, 0, -1, 0, 0}
	if unit := p.dict.Key("UserUnit").Float64(); unit > 0 {
		m = geom.Matrix{unit, 0, 0, -unit, 0, 0}
	}
	for range int(p.rotate.Float64()/90) & 3 {
		m = m.Then(geom.Matrix{0, 1, -1, 0, 0, 0})
	}
	turned := m.ApplyBox(box)
	m = m.Then(geom.Translation(-turned.X.Lo, -turned.Y.Lo))
	return m.ApplyBox(box), m
}

// PageContent returns a page's content streams, joined.
func (f *File) PageContent(p Page) ([]byte, error) {
	contents, err := Lookup(p.dict, "Contents")
	if err != nil || contents.IsNull() {
		return nil, err
	}
	if contents.Kind() != pdf.Array {
		return f.Content(contents)
	}
	var all []byte
	for i := range contents.Len() {
		part, err := f.Content(contents.Index(i))
		if err != nil {
			return nil, err
		}
		if all = append(append(all, part...), '\n'); len(all) > MaxStream {
			return nil, ErrTooLarge
		}
	}
	return all, nil
}

// Content is Stream for drawing instructions, of which none may go missing. It
// refuses a wrong length, which would cut an uncompressed stream short unnoticed.
func (f *File) Content(v Value) ([]byte, error) {
	if IsStream(v) {
		printed := v.String() // ends in "@" and the offset, which the library gives away nowhere else
		offset, _ := strconv.ParseInt(printed[strings.LastIndexByte(printed, '@')+1:], 10, 64)
		if _, wrong := trueLength(f.source.data, offset, v.Key("Length").Int64()); wrong {
			return nil, errors.New("a stream is damaged: its length is wrong")
		}
	}
	return Stream(v)
}

// Lookup returns a dictionary's entry. Unlike Value.Key, it tells an absent
// entry, which is null, from one that refers to a lost object.
func Lookup(dict Value, key string) (Value, error) {
	v := dict.Key(key)
	if v.IsNull() && slices.Contains(dict.Keys(), key) && !strings.Contains(dict.String(), "/"+key+" <nil>") {
		return v, fmt.Errorf("the object of /%s is missing", key)
	}
	return v, nil
}

// Number returns the number of the indirect object that v is or lies in, which
// alone tells apart two objects that read alike. The library does not export it.
func Number(v Value) uint64 {
	return reflect.ValueOf(v).FieldByName("ptr").FieldByName("id").Uint()
}

// Elements returns those of an array, or else v alone unless it is null.
func Elements(v Value) (elements []Value) {
	if v.Kind() != pdf.Array && !v.IsNull() {
		return []Value{v}
	}
	for i := range v.Len() {
		elements = append(elements, v.Index(i))
	}
	return elements
}

// IsStream reports whether v is a stream.
func IsStream(v Value) bool { return v.Kind() == pdf.Stream }

// Stream returns the decoded bytes of a stream.
func Stream(v Value) ([]byte, error) {
	if !IsStream(v) {
		return nil, errors.New("a stream is missing")
	}
	length := v.Key("Length")
	if length.Kind() != pdf.Integer {
		return nil, errors.New("a stream has no length")
	}
	var buf bytes.Buffer
	buf.Grow(int(min(max(length.Int64(), 0), 1<<20)) * 4)
	if _, err := buf.ReadFrom(io.LimitReader(v.Reader(), MaxStream+1)); err != nil {
		return nil, fmt.Errorf("a stream is damaged: %w", err)
	}
	if buf.Len() > MaxStream {
		return nil, ErrTooLarge
	}
	return buf.Bytes(), nil
}

// Numbers returns the elements of an array of numbers.
func Numbers(array Value) []float64 {
	numbers := make([]float64, array.Len())
	for i := range numbers {
		numbers[i] = array.Index(i).Float64()
	}
	return numbers
}

// Rect returns the rectangle that an array describes, if it does.
func Rect(array Value) (geom.Box, bool) {
	n := Numbers(array)
	if len(n) < 4 {
		return geom.Box{}, false
	}
	return geom.Bounds(geom.Point{X: n[0], Y: n[1]}, geom.Point{X: n[2], Y: n[3]}), true
}

// Guard calls f and turns a panic into an error.
func Guard(f func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = malformed(fmt.Sprint(cause))
		}
	}()
	return f()
}

// malformed words a complaint of the library, which may quote whole buffers of the file.
func malformed(cause string) error {
	return fmt.Errorf("it is malformed: %.100q", strings.TrimPrefix(cause, "malformed PDF: "))
}
