// Package figure reads the numbers, tolerances and units that catalogs print,
// and writes numbers in the same manner. It never guesses: text that it does
// not wholly understand is an error, and "2,580" keeps both of its readings.
package figure

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// A Figure is the content of a numeric cell.
type Figure struct {
	// First is the nominal figure, or the first of a pair.
	First Numeral
	// More are the numerals after it: deviations, or the rest of a pair.
	More []Numeral
	// Range is set if the numerals are joined by "to", "~" or the like.
	Range bool
	// Zone is an ISO 286 zone after the figure.
	Zone string
	// Unit is a unit printed in the cell, or nil.
	Unit *Unit
}

var errNotANumber = errors.New("it is not a number")

// Parse reads a cell such as "Ø 32 ±0.15", "1 060 N", "+21 −10" or "1,0 ~ 1,3".
func Parse(text string) (Figure, error) {
	if n, ok := plainNumeral(text); ok {
		return Figure{First: n}, nil
	}
	s := scanner{text: text}
	s.skipAny("≈", "≒", "ca.", "approx.", "env.", "ок.", "約", "约", "약")
	s.skipAny("Ø", "ø", "⌀", "∅", "φ", "Φ", "ϕ")
	first, err := s.numerals()
	if err != nil {
		return Figure{}, err
	}
	f := Figure{First: first[0], More: first[1:]}
	for !s.done() {
		before := s.at
		if err := f.parseSuffix(&s); err != nil {
			return Figure{}, err
		}
		if s.at == before {
			return Figure{}, fmt.Errorf("%q after the number is not understood", s.rest())
		}
	}
	if len(f.More) > 2 || f.Range && len(f.More) != 1 {
		return Figure{}, errors.New("it holds too many numbers")
	}
	return f, nil
}

var zonePattern = regexp.MustCompile(`^(?:js|JS|[fghjkFGHJKP])(?:[4-9]|1[0-8])\b`)

// IsZone reports whether a word is an ISO 286 zone that catalogs use.
func IsZone(word string) bool { return word != "" && zonePattern.FindString(word) == word }

// parseSuffix consumes one thing that may follow the first numeral, if there is one.
func (f *Figure) parseSuffix(s *scanner) error {
	spaced := s.spaced()
	if mark := LeadingMark(s.rest()); mark != "" && (spaced || !isDigit(rune(mark[0]))) {
		s.at += len(mark)
		return nil
	}
	if zone := zonePattern.FindString(s.rest()); zone != "" && f.Zone == "" {
		f.Zone, s.at = zone, s.at+len(zone)
		return nil
	}
	if s.skipAny("max.", "min.", "max", "min") {
		return nil
	}
	if unit, length := unitPrefix(s.rest()); unit != nil && (f.Unit == nil || f.Unit == unit) {
		f.Unit, s.at = unit, s.at+length
		return nil
	}
	switch {
	case s.skipAny("to", "~", "～", "〜", "...", "…"):
		f.Range = true
	case s.skipAny("/") || s.startsWithSign() || s.startsWithZero():
	default:
		return nil
	}
	more, err := s.numerals()
	f.More = append(f.More, more...)
	return err
}

var asidePattern = regexp.MustCompile(`\s*[(\[{（][^()\[\]{}（）]*[)\]}）]$|(?:\n| / )(?:[1-9]|0?[.,]\d)[\d.,]*$`)

// WithoutAside drops the second figure of a cell such as "372 (38)" or "372 / 38", or that on its second line.
func WithoutAside(text string) string {
	if at := asidePattern.FindStringIndex(text); at != nil && at[0] > 0 {
		return text[:at[0]]
	}
	return text
}

// Deviations returns the upper and lower deviation that follow the nominal
// figure; either may be nil. It fails if what follows cannot be a tolerance, as in "50-290".
func (f Figure) Deviations(mark Decimal) (upper, lower *float64, err error) {
	if f.Range {
		return nil, nil, errors.New("it is a range, not one figure")
	}
	values := make([]float64, len(f.More))
	for i, n := range f.More {
		values[i] = n.Read(mark).Value
		size := max(values[i], -values[i])
		if !n.Signed && size != 0 || size*2 > f.First.Read(mark).Value {
			return nil, nil, errors.New("it holds several numbers")
		}
	}
	switch {
	case len(values) == 2:
		return &values[0], &values[1], nil
	case len(values) == 1 && values[0] < 0:
		return nil, &values[0], nil
	case len(values) == 1:
		return &values[0], nil, nil
	}
	return nil, nil, nil
}

var nones = []string{"", "n/a", "na", "n.a.", "k.a.", "n/d", "n.d.", "s/d", "none", "null", "nan", "/", "нет", "н/д", "なし", "無", "无", "없음"}

// IsNone reports whether a cell says that there is no figure.
func IsNone(text string) bool {
	if text == "" || isDigit(rune(text[0])) || isDigit(rune(text[len(text)-1])) {
		return text == ""
	}
	return slices.Contains(nones, strings.ToLower(strings.Trim(text, "-‐‑‒–—―−－ー─_ \n")))
}

// IsDitto reports whether a cell stands for the one above it.
func IsDitto(text string) bool {
	switch text {
	case "〃", `"`, "″", "”", "„", "''", "»", `-"-`, "-//-", "ditto", "dto.", "idem", "то же", "同上", "상동":
		return true
	}
	return false
}
