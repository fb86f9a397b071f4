package bundle

import (
	"database/sql/driver"
	"encoding/json"
	"fmt"
	"reflect"
	"unicode/utf8"
)

// A figure is a number that may be absent, where 0 is a number like any other.
type figure struct {
	number  float64
	present bool
}

func figureAt(p *float64) figure {
	if p == nil {
		return figure{}
	}
	return figure{*p, true}
}

func (f figure) pointer() *float64 {
	if !f.present {
		return nil
	}
	return new(f.number)
}

// A column converts between a field of a record and SQLite. An empty text, a
// zero and an empty list are NULL; a list is stored as JSON.
type column struct{ field reflect.Value }

func columnsOf(r record) []column {
	var columns []column
	for _, pointer := range r.columns() {
		columns = append(columns, column{reflect.ValueOf(pointer).Elem()})
	}
	return columns
}

// Value implements [driver.Valuer].
func (c column) Value() (driver.Value, error) {
	switch f := c.field; f.Kind() {
	case reflect.Bool:
		return f.Bool(), nil
	case reflect.Int:
		return unlessZero(f.Int()), nil
	case reflect.Float64:
		return unlessZero(f.Float()), nil
	case reflect.String:
		return unlessZero(validText(f.String())), nil
	case reflect.Slice:
		if f.Len() == 0 {
			return nil, nil
		}
		return compactJSON(f.Interface())
	default:
		if n := f.Addr().Interface().(*figure); n.present {
			return n.number, nil
		}
		return nil, nil
	}
}

func unlessZero[T comparable](v T) driver.Value {
	var zero T
	if v == zero {
		return nil
	}
	return v
}

// validText replaces each byte that is not UTF-8, as the JSON encoder does.
func validText(s string) string {
	if utf8.ValidString(s) {
		return s
	}
	return string([]rune(s))
}

// Scan implements [sql.Scanner].
func (c column) Scan(stored any) error {
	f := c.field
	f.SetZero()
	switch v := stored.(type) {
	case nil:
		return nil
	case int64:
		switch f.Kind() {
		case reflect.Int:
			f.SetInt(v)
			return nil
		case reflect.Bool:
			f.SetBool(v != 0)
			return nil
		}
	case float64:
		if f.Kind() == reflect.Float64 {
			f.SetFloat(v)
			return nil
		}
		if n, ok := f.Addr().Interface().(*figure); ok {
			*n = figure{v, true}
			return nil
		}
	case string:
		switch f.Kind() {
		case reflect.String:
			f.SetString(v)
			return nil
		case reflect.Slice:
			return json.Unmarshal([]byte(v), f.Addr().Interface())
		}
	}
	return fmt.Errorf("%#v is of the wrong type", stored)
}
