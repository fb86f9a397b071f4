package infer

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// A setting is the user's word on one column: HEADER[#N]=FIELD[:UNIT], or HEADER=skip.
type setting struct {
	text, header string
	nth          int
	field        schema.Field // "" to skip
	unit         *figure.Unit
	used         bool
}

var settingPattern = regexp.MustCompile(`(?s)^(.*?)(?:#([1-9]\d{0,3}))?=([^=]+)$`)

func parseSetting(text string) (*setting, error) {
	match := settingPattern.FindStringSubmatch(text)
	if match == nil {
		return nil, fmt.Errorf("--column %q: want HEADER=FIELD, HEADER=FIELD:UNIT or HEADER=skip", text)
	}
	s := &setting{text: text, header: match[1], field: schema.Field(strings.TrimSpace(match[3]))}
	s.nth, _ = strconv.Atoi(match[2]) // 0 if absent
	if s.field == "skip" {
		s.field = ""
		return s, nil
	}
	if i := strings.LastIndexByte(string(s.field), ':'); i >= 0 {
		field, spelling := s.field[:i], string(s.field[i+1:])
		if s.unit = figure.LookupUnit(spelling).For(canonicalUnit(field)); s.unit != nil {
			s.field = field
		} else if slices.Contains(mainFields, nameOf(field)) {
			return nil, fmt.Errorf("--column %q: the units of %s are %s", text, field, strings.Join(figure.UnitsFor(canonicalUnit(field)), ", "))
		}
	}
	if !isField(s.field) {
		return nil, fmt.Errorf("--column %q: unknown field %q; `catalogc rules --fields` lists the fields", text, s.field)
	}
	return s, nil
}

func isField(field schema.Field) bool {
	_, err := field.Meaning()
	return err == nil || slices.Contains(manifest.Placing(), field) && field != manifest.KeyField
}

// readOptions checks what the user has said.
func (d *document) readOptions() error {
	var errs []error
	for _, text := range d.opts.Columns {
		s, err := parseSetting(text)
		d.settings, errs = append(d.settings, s), append(errs, err)
	}
	for _, flag := range []struct {
		quantity schema.Unit
		spelling string
	}{{schema.Millimetre, d.opts.LengthUnit}, {schema.Newton, d.opts.ForceUnit}, {schema.Gram, d.opts.MassUnit}} {
		unit := figure.LookupUnit(flag.spelling).For(flag.quantity)
		if d.flagUnits[flag.quantity] = unit; unit == nil && flag.spelling != "" {
			errs = append(errs, fmt.Errorf("%s %q: want %s", unitFlags[flag.quantity], flag.spelling, strings.Join(figure.UnitsFor(flag.quantity), ", ")))
		}
	}
	for _, choice := range [][]string{
		{"--basis", d.opts.Basis, "50km", "100km"},
		{"--decimal", d.opts.Decimal, string(figure.Point), string(figure.Comma)},
		append([]string{"--kind", string(d.opts.Kind)}, manifest.Kinds()...),
	} {
		if flag, word, words := choice[0], choice[1], choice[2:]; word != "" && !slices.Contains(words, word) {
			errs = append(errs, fmt.Errorf("%s %q: want %s", flag, word, strings.Join(words, " or ")))
		}
	}
	return errors.Join(errs...)
}

// takeSettings gives their fields to the columns that the user has named.
func (t *reading) takeSettings() {
	for _, s := range t.settings {
		named := table.Find(t.Headers, s.header)
		if s.nth > 0 {
			named = named[min(s.nth-1, len(named)):min(s.nth, len(named))]
		}
		for _, c := range t.where(func(c *column) bool { return slices.Contains(named, c.index) }) {
			s.used = true
			c.Field, c.Skip, c.quantity = s.field, "", canonicalUnit(s.field)
			switch {
			case s.field == "":
				c.Skip = "it is left out on request"
			case len(named) > 1 && s.field != schema.PartNumber && c.index == named[0]:
				t.ask(c, "--column %q names %d columns; give more of the header, as in %s", s.text, len(named), t.setting(c, string(s.field)))
			case s.unit != nil:
				c.unit, c.Unit = s.unit, string(s.unit.Symbol)
			}
		}
	}
}

var canonicalPattern = regexp.MustCompile(`^(.+) \(([^()]+)\)$`)

// splitCanonical takes the unit, if there is one, off a header such as "c0 (N)".
func splitCanonical(header string) (schema.Field, *figure.Unit) {
	if match := canonicalPattern.FindStringSubmatch(header); match != nil {
		// A reader sets the exponent of m/s² off by a space.
		if unit := figure.LookupUnit(strings.ReplaceAll(match[2], " ", "")); unit != nil {
			return schema.Field(match[1]), unit
		}
	}
	return schema.Field(header), nil
}

// takeCanonical maps a table whose headers are field names, as an export's are, and reports whether it is one.
func (t *reading) takeCanonical() bool {
	for _, field := range []schema.Field{schema.PartNumber, manifest.VendorField, manifest.SeriesField, manifest.KindField} {
		if !slices.ContainsFunc(t.columns, func(c *column) bool { return c.Header == string(field) }) {
			return false
		}
	}
	for _, c := range t.where((*column).isOpen) {
		field, unit := splitCanonical(c.Header)
		switch {
		case !isField(field):
			c.Skip = "its header is no field"
		case field == manifest.VendorField && !t.opts.VendorColumn:
			c.Skip = "the vendor is given"
		default:
			c.Field, c.unit = field, unit
		}
	}
	return true
}
