package bundle

import (
	"fmt"
	"iter"
	"reflect"
	"strings"

	"github.com/catalogc/catalogc/schema"
)

// A difference is a place where two values of one type differ.
type difference struct {
	// pointer is the JSON pointer to the place.
	pointer string
	a, b    string
}

func (d *difference) asChange() string {
	return fmt.Sprintf("%s changed from %s to %s", d.pointer[1:], d.a, d.b)
}

// firstDifference compares two values of the schema's types, and returns nil if
// they hold the same data. An empty list equals an absent one.
func firstDifference[T any](a, b *T) *difference {
	return compare(reflect.ValueOf(a), reflect.ValueOf(b))
}

// fieldDifferences yields the first difference in each field of two structs.
func fieldDifferences(a, b reflect.Value) iter.Seq[*difference] {
	return func(yield func(*difference) bool) {
		for i := range a.NumField() {
			if d := compare(a.Field(i), b.Field(i)); d != nil {
				key, _, _ := strings.Cut(a.Type().Field(i).Tag.Get("json"), ",")
				d.pointer = "/" + key + d.pointer
				if !yield(d) {
					return
				}
			}
		}
	}
}

// compareStreams drains two lists of series, and returns their first difference or nil.
func compareStreams(as, bs <-chan *schema.Series) (first *difference) {
	for countA, countB := 0, 0; ; {
		a, b := <-as, <-bs
		if a != nil && b != nil && first == nil {
			if first = firstDifference(a, b); first != nil {
				first.pointer = fmt.Sprintf("/series/%d%s", countA, first.pointer)
			}
		}
		if a != nil {
			countA++
		}
		if b != nil {
			countB++
		}
		switch {
		case a != nil || b != nil:
		case countA != countB:
			return &difference{"/series", spellList(countA), spellList(countB)}
		default:
			return first
		}
	}
}

func compare(a, b reflect.Value) *difference {
	switch a.Kind() {
	case reflect.Struct:
		for d := range fieldDifferences(a, b) {
			return d
		}
		return nil
	case reflect.Slice:
		if a.Len() != b.Len() {
			return &difference{a: spell(a), b: spell(b)}
		}
		for i := range a.Len() {
			if d := compare(a.Index(i), b.Index(i)); d != nil {
				d.pointer = fmt.Sprintf("/%d%s", i, d.pointer)
				return d
			}
		}
		return nil
	case reflect.Pointer:
		if !a.IsNil() && !b.IsNil() {
			return compare(a.Elem(), b.Elem())
		}
	}
	if a.Equal(b) {
		return nil
	}
	return &difference{a: spell(a), b: spell(b)}
}

func spell(v reflect.Value) string {
	if isObjectList(v.Type()) {
		return spellList(v.Len())
	}
	text, err := compactJSON(v.Interface())
	if err != nil { // an infinity
		return fmt.Sprint(reflect.Indirect(v))
	}
	return text
}

func spellList(length int) string { return fmt.Sprint("a list of ", length) }
