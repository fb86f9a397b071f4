package manifest

import (
	"fmt"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"github.com/catalogc/catalogc/schema"
)

const sample = `format: 1
source: sources/a.csv
tables:
  - columns: &columns
      - {header: 0.010, field: d}
  - sheet: 2024
    columns: *columns
`

func TestDecode(t *testing.T) {
	utf16 := []byte{0xFF, 0xFE}
	for _, b := range []byte(sample) {
		utf16 = append(utf16, b, 0)
	}
	for name, text := range map[string]string{"plain": sample, "Windows": "\uFEFF" + strings.ReplaceAll(sample, "\n", "\r\n"), "UTF-16": string(utf16)} {
		m, err := Decode[Manifest]("m.yaml", []byte(text))
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		second := m.Tables[1]
		if second.Sheet != "2024" || second.Columns[0].Header != "0.010" || second.At != (schema.Source{File: "m.yaml", Row: 6, Column: 5}) {
			t.Errorf("%s: got %+v", name, second)
		}
	}
}

var faulty = map[string]string{
	"":                                   `m.yaml: want one YAML document that starts with "format: 1"`,
	"format: 2":                          "format 2 is newer than this catalogc",
	"source: a":                          "format must be 1",
	"format: 1\nsorce: a":                `m.yaml:2:1: unknown key "sorce"; the keys here are format, source`,
	"format: 1\nbasis: 70km":             "m.yaml:2:8: basis must be 50km or 100km",
	"format: 1\nseries:\n  - name: a":    "m.yaml:3:5: id is missing",
	"format: 1\ntables:\n  - nth: -1":    "m.yaml:3:10: nth must be at least 0",
	"format: 1\ntables: [":               "m.yaml:2:",
	"format: 1\ntables: yes":             "m.yaml:2:9:",
	"format: 1\nsource: a\nsource: b":    "m.yaml:3:1:",
	"format: 1\ntables:\n  - *elsewhere": "m.yaml:3:",
}

func TestDecodeRefuses(t *testing.T) {
	for text, want := range faulty {
		if _, err := Decode[Manifest]("m.yaml", []byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestErrataList(t *testing.T) {
	for decision, want := range map[string]string{
		"action: correct, cells: [{finding: a, value: 2.50}]":     "corrected a 2.50",
		"action: dispute, cells: [{finding: a}, {finding: b}]":    "disputed a disputed b",
		"action: correct, cells: [{finding: a}]":                  "a correction needs a value",
		"action: accept, cells: [{finding: a, value: 'to this'}]": "an accepted figure takes no value",
	} {
		file, err := Decode[Errata]("e.yaml", []byte("{format: 1, errata: [{reason: r, "+decision+"}]}"))
		if err != nil {
			t.Fatal(err)
		}
		list, err := file.List()
		got := fmt.Sprint(err)
		for _, e := range list {
			got += strings.TrimRight(fmt.Sprint(" ", e.Decision, " ", e.Finding, " ", e.Value), " ")
		}
		if !strings.Contains(got, want) {
			t.Errorf("%s: got %q, want %q", decision, got, want)
		}
	}
}

func readsBack(text string) error {
	m, err := Decode[Manifest]("m.yaml", fmt.Appendf(nil, "format: 1\norigin: %s\nseries:\n  - {name: %[1]s, id: a}\n", Scalar(text)))
	if err == nil && (m.Origin != text || m.Series[0].Name != text) {
		err = fmt.Errorf("%s reads as %q and %q", Scalar(text), m.Origin, m.Series[0].Name)
	}
	return err
}

func TestAnyTextReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		pieces := rapid.OneOf(rapid.String(), rapid.SampledFrom([]string{"a", " ", "#", ": ", ",", "}", "- ", "\n", `\`, `"`, "'", "null", "1e3", "\x1b", "50km"}))
		if err := readsBack(strings.Join(rapid.SliceOfN(pieces, 0, 4).Draw(t, "text"), "")); err != nil {
			t.Fatal(err)
		}
	})
}

func FuzzDecode(f *testing.F) {
	f.Add(sample)
	for text := range faulty {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := Decode[Manifest]("m.yaml", []byte(text)); err != nil && !strings.HasPrefix(err.Error(), "m.yaml") {
			t.Errorf("the error does not name the file: %v", err)
		}
		if err := readsBack(text); err != nil && utf8.ValidString(text) {
			t.Error(err)
		}
	})
}
