package bundle

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"io"
	"reflect"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/schema"
)

// writeJSON streams the catalog as encoding/json would spell it, but with each
// top-level key and each object of a list on a line of its own. A changed
// figure is then one changed line.
func writeJSON(ctx context.Context, w io.Writer, c *schema.Catalog) error {
	out := bufio.NewWriterSize(w, 1<<18)
	l := newLayout(ctx, out)
	l.object(reflect.ValueOf(c).Elem(), 0)
	l.write("\n")
	if l.err != nil {
		return l.err
	}
	return out.Flush()
}

// seriesDepth is how far a series is indented in catalog.json.
const seriesDepth = 2

func newEncoder(w io.Writer) *json.Encoder {
	e := json.NewEncoder(w)
	e.SetEscapeHTML(false)
	return e
}

func compactJSON(v any) (string, error) {
	var text strings.Builder
	err := newEncoder(&text).Encode(v)
	return strings.TrimSuffix(text.String(), "\n"), err
}

// withLists returns findings whose required lists are empty rather than nil,
// which JSON would spell as null.
func withLists(findings []schema.Finding) []schema.Finding {
	findings = slices.Clone(findings)
	for i := range findings {
		f := &findings[i]
		f.Parts = append([]string{}, f.Parts...)
		f.Witnesses = append([]schema.Witness{}, f.Witnesses...)
		for j := range f.Witnesses {
			f.Witnesses[j].Parts = append([]string{}, f.Witnesses[j].Parts...)
		}
	}
	return findings
}

// A layout writes the frame of a JSON text and leaves the rest to its encoder.
// After the first error it does nothing.
type layout struct {
	ctx     context.Context
	out     textWriter
	encoder *json.Encoder
	scratch bytes.Buffer
	shapes  map[reflect.Type]*shape
	err     error
}

type textWriter interface {
	io.Writer
	io.StringWriter
}

func newLayout(ctx context.Context, out textWriter) *layout {
	l := &layout{ctx: ctx, out: out, shapes: map[reflect.Type]*shape{}}
	l.encoder = newEncoder(&l.scratch)
	return l
}

// A shape is how a struct type is written.
type shape struct {
	members []member
	// spread is set where the struct holds a list of objects, at any depth.
	spread bool
}

type member struct {
	index     int
	key       string // with its quotes and colon
	omitEmpty bool
}

func (l *layout) shapeOf(t reflect.Type) *shape {
	if s, ok := l.shapes[t]; ok {
		return s
	}
	s := new(shape)
	l.shapes[t] = s
	for i := range t.NumField() {
		field := t.Field(i)
		key, option, _ := strings.Cut(field.Tag.Get("json"), ",")
		if key == "-" || !field.IsExported() {
			continue
		}
		s.members = append(s.members, member{i, `"` + key + `":`, option != ""})
		s.spread = s.spread || isObjectList(field.Type) || l.spreads(field.Type)
	}
	return s
}

func (l *layout) spreads(t reflect.Type) bool {
	return t.Kind() == reflect.Struct && l.shapeOf(t).spread
}

func isObjectList(t reflect.Type) bool {
	if t.Kind() != reflect.Slice {
		return false
	}
	if t = t.Elem(); t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	return t.Kind() == reflect.Struct
}

func (l *layout) value(v reflect.Value, depth int) {
	switch {
	case l.err != nil:
	case isObjectList(v.Type()) && v.Len() > 0:
		l.list(v, depth)
	case l.spreads(v.Type()):
		l.object(v, depth)
	default:
		l.scratch.Reset()
		// Passing the address spares a copy.
		if l.err = l.encoder.Encode(v.Addr().Interface()); l.err == nil {
			_, l.err = l.out.Write(l.scratch.Bytes()[:l.scratch.Len()-1])
		}
	}
}

func (l *layout) object(v reflect.Value, depth int) {
	separator := "{"
	for _, m := range l.shapeOf(v.Type()).members {
		field := v.Field(m.index)
		if m.omitEmpty && (field.IsZero() || field.Kind() == reflect.Slice && field.Len() == 0) {
			continue
		}
		l.write(separator)
		if depth == 0 {
			l.newline(1)
		}
		l.write(m.key)
		l.value(field, max(depth, 1))
		separator = ","
	}
	if separator == "{" {
		l.write(separator)
	}
	if depth == 0 {
		l.newline(0)
	}
	l.write("}")
}

func (l *layout) list(v reflect.Value, depth int) {
	l.err = l.ctx.Err()
	separator := "["
	for i := 0; i < v.Len() && l.err == nil; i++ {
		l.write(separator)
		l.newline(depth + 1)
		l.value(v.Index(i), depth+1)
		separator = ","
	}
	l.newline(depth)
	l.write("]")
}

func (l *layout) newline(depth int) {
	l.write("\n")
	for range depth {
		l.write("  ")
	}
}

func (l *layout) write(s string) {
	if l.err == nil {
		_, l.err = l.out.WriteString(s)
	}
}
