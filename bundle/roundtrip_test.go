package bundle_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"testing"

	"pgregory.net/rapid"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/schema"
)

// A filler sets every field of a value, at any depth, to what its functions choose.
type filler struct {
	text   func() string
	number func() float64
	count  func() int // of a list; 0 also means false and nil
}

func (f filler) catalog() *schema.Catalog {
	c := new(schema.Catalog)
	f.fill(reflect.ValueOf(c).Elem(), true)
	c.FormatVersion = schema.FormatVersion
	return c
}

func (f filler) fill(v reflect.Value, required bool) {
	switch v.Kind() {
	case reflect.String:
		v.SetString(f.text())
	case reflect.Float64:
		v.SetFloat(f.number())
	case reflect.Int:
		v.SetInt(int64(int32(f.number())))
	case reflect.Bool:
		v.SetBool(f.count() > 0)
	case reflect.Pointer:
		if required || f.count() > 0 {
			v.Set(reflect.New(v.Type().Elem()))
			f.fill(v.Elem(), true)
		}
	case reflect.Slice:
		if n := f.count(); required || n > 0 {
			v.Set(reflect.MakeSlice(v.Type(), n, n))
		}
		for i := range v.Len() {
			f.fill(v.Index(i), true)
		}
	case reflect.Struct:
		for field, value := range v.Fields() {
			if tag := field.Tag.Get("json"); tag != "-" && field.IsExported() {
				f.fill(value, !bytes.ContainsRune([]byte(tag), ','))
			}
		}
	default:
		panic(fmt.Sprintf("the bundle cannot store a %s", v.Type()))
	}
}

// roundTrip returns an error unless every form of the bundle gives the catalog back.
func roundTrip(t *testing.T, dir string, c *schema.Catalog) error {
	t.Helper()
	if err := bundle.Write(t.Context(), dir, c); err != nil {
		return err
	}
	want, err := json.MarshalIndent(c, "", " ")
	check(t, err)
	for _, name := range []string{"catalog.json", "catalog.sqlite"} {
		b, err := bundle.Open(filepath.Join(dir, name))
		if err != nil {
			return err
		}
		got, err := b.Catalog()
		check(t, b.Close())
		if err != nil {
			return err
		}
		if !reflect.DeepEqual(got, c) {
			text, err := json.MarshalIndent(got, "", " ")
			check(t, err)
			return fmt.Errorf("%s does not give the catalog back: %s", name, firstOddLine(text, want))
		}
	}
	return nil
}

func firstOddLine(got, want []byte) string {
	gotLines, wantLines := bytes.Split(got, []byte("\n")), bytes.Split(want, []byte("\n"))
	for i := range min(len(gotLines), len(wantLines)) {
		if !bytes.Equal(bytes.TrimRight(gotLines[i], ","), bytes.TrimRight(wantLines[i], ",")) {
			return fmt.Sprintf("got %s, want %s", bytes.TrimSpace(gotLines[i]), bytes.TrimSpace(wantLines[i]))
		}
	}
	return "they differ in what JSON does not show"
}

func everyField() *schema.Catalog {
	n := 0
	return filler{
		text:   func() string { n++; return fmt.Sprint("text ", n) },
		number: func() float64 { n++; return float64(n) + 0.25 },
		count:  func() int { return 2 },
	}.catalog()
}

// A field that is added to the schema fails this test until it has a column in
// tables.sql and records.go. New lists of Catalog itself need neither.
func TestEveryFieldRoundTrips(t *testing.T) {
	check(t, roundTrip(t, t.TempDir(), everyField()))
}

func TestAnyCatalogRoundTrips(t *testing.T) {
	dir := t.TempDir()
	text := rapid.OneOf(rapid.String(), rapid.SampledFrom([]string{
		"", "007", "1e3", "2026-01-01", "a\x00b", "'); DROP TABLE parts; --", "<script>", "=1+1", "\"\n\x1b[31m", "null",
	}))
	number := rapid.OneOf(rapid.Float64(), rapid.SampledFrom([]float64{0, 1, 25, 0.1}))
	rapid.Check(t, func(r *rapid.T) {
		c := filler{
			text:   func() string { return text.Draw(r, "text") },
			number: func() float64 { return number.Draw(r, "number") },
			count:  func() int { return rapid.IntRange(0, 2).Draw(r, "count") },
		}.catalog()
		if err := roundTrip(t, dir, c); err != nil {
			r.Fatal(err)
		}
	})
}

func TestManyBatchesRoundTrip(t *testing.T) {
	for _, series := range []int{0, 32, 65} {
		dir := t.TempDir()
		check(t, roundTrip(t, dir, generated(series)))
		check(t, bundle.Verify(t.Context(), dir))
	}
}

func TestJSONIsTheStandardEncodingLaidOut(t *testing.T) {
	for _, c := range []*schema.Catalog{everyField(), sample()} {
		text, err := os.ReadFile(filepath.Join(write(t, c), "catalog.json"))
		check(t, err)
		var got bytes.Buffer
		check(t, json.Compact(&got, text))
		want, err := json.Marshal(c)
		check(t, err)
		if !bytes.Equal(got.Bytes(), want) {
			t.Errorf("got  %s\nwant %s", &got, want)
		}
		for line := range bytes.Lines(text) {
			if bytes.Count(line, []byte(`"status":`)) > 1 {
				t.Errorf("several values on one line: %s", line)
			}
		}
	}
}
