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

	"format: 1\norigin: Kugelb\xFCchsen":                             "m.yaml:2:15: the file is not UTF-8: it has the byte 0xFC here",
	"format: 1\norigin: 'a # \xFC'":                                  "m.yaml:2:14: the file is not UTF-8",
	"\uFEFFformat: 1\norigin: \xFC":                                  "m.yaml:2:9: the file is not UTF-8",
	"f\x00o\x00r\x00m\x00":                                           "m.yaml:1:2: the file is not UTF-8",
	"format:\u00A01\norigin: a":                                      "m.yaml:1:8: a no-break space (U+00A0) stands here",
	"format: 1\ntables:\n\u00A0\u00A0- nth: 1":                       "m.yaml:3:1: a no-break space",
	"format: 1\ntables:\n  - nth: 1\n \u00A0  sheet: a":              "m.yaml:4:2: a no-break space",
	"format: 1\ntables:\n  -\u202Fnth: 1":                            "m.yaml:3:4: a no-break space (U+202F)",
	"format: 1\norigin: a\u00A0b\ntables: [{nth: 1,\u00A0sheet: a}]": "m.yaml:3:18: a no-break space",
	"format: 1\norigin: a\u00A0# why":                                "m.yaml:2:10: a no-break space",
	"format: 1\n\u200Borigin: a":                                     "m.yaml:2:1: a zero-width space",
	"format: 1\norigin:\u3000a":                                      "m.yaml:2:8: a special space (U+3000)",
	"format: 1\norigin: a\u00A0b\nsorce: a":                          `m.yaml:3:1: unknown key "sorce"`,
	"format: 1\ntables:\n\t- nth: 1":                                 "m.yaml:3:1: a tab stands here",
	"format: 1\ntables:\n  - nth: 1\n\tsheet: a":                     "m.yaml:4:1: a tab stands here",
	"format: 1\ntables:\n  - sheet: a\n  \tnth: 1":                   "m.yaml:4:3: a tab stands here",
	"format: 1\n\t# why\nsorce: a":                                   `m.yaml:3:1: unknown key "sorce"`,
	"format: 1\ntables: [{nth: 1\t2}]":                               "want a whole number",
	"%YAML 2.0\n---\nformat: 1":                                      "m.yaml:1:1: YAML 2.0 is not known",
	"%YAML 1.2\n---\nformat: 1\nsorce: a":                            "m.yaml:4:1: unknown key",
	"format: 1\n---\nformat: 1":                                      "want one YAML document",
	"format: 1\ntables: [{<<: [a]}]":                                 "m.yaml:2:16: want keys with values to merge",
	"format: 1\ntables: &a [*a]":                                     "m.yaml:2:13: no anchor of this name stands above",
	"format: 1\norigin: &a b\ntables: *a":                            "m.yaml:3:9: want a list",
	"tables: " + strings.Repeat("[", 200):                            "m.yaml:1:109: lists and mappings nest deeper than the limit of 100",
	"tables:\n" + strings.Repeat("- ", 200):                          "nest deeper than the limit of 100",
	nestedAliases(100):                                               "repeat more than the limit of 250000 values",
}

// nestedAliases describes n examples of n steps with n words each.
func nestedAliases(n int) string {
	more := func(alias string) string { return strings.Repeat(", *"+alias, n-1) }
	return "format: 1\nexamples: [&e {id: a, place: b, steps: [&s {name: c, with: [&w d" + more("w") + "]}" + more("s") + "]}" + more("e") + "]"
}

func TestAliasesWithinTheLimit(t *testing.T) {
	m, err := Decode[Manifest]("m.yaml", []byte(nestedAliases(50)))
	if err != nil || m.Examples[49].Steps[49].With[49] != "d" {
		t.Errorf("got error %v", err)
	}
}

func TestOriginAsTyped(t *testing.T) {
	for text, want := range map[string]string{
		"format: 1\norigin: a\tb":                                                "a\tb",
		"format: 1\norigin:\ta \t b\t# why\tso":                                  "a \t b",
		"origin: \"a\\\"\tb\"\nformat: 1":                                        "a\"\tb",
		"origin: 'a''\tb'\nformat: 1":                                            "a'\tb",
		"origin: a\tb\t\n  c\td\nformat: 1":                                      "a\tb c\td",
		"origin: |\n  a\tb\n  \tc\nformat: 1":                                    "a\tb\n\tc\n",
		"{format: 1,\torigin: Größe\t8}":                                         "Größe\t8",
		"{\n\t\"format\": 1,\n\t\"origin\": \"a\"\n}":                            "a",
		"format: 1\n\t\n\t# why\norigin: a":                                      "a",
		"format: 1\norigin: a\u00A0b\u00A0":                                      "a\u00A0b",
		"format: 1\norigin: '\u00A0a'":                                           "\u00A0a",
		"# Gr\xF6\xDFe\nformat: 1 # \xFC\norigin: a":                             "a",
		"%YAML 1.2\n---\nformat: 1\norigin: a":                                   "a",
		"# why\n%YAML 1.1\n%TAG ! tag:a,2000:\n---\nformat: 1\norigin: a\n...\n": "a",
		"---\nformat: 1\norigin: a\n---\n":                                       "a",
		"format: &one 1\norigin: *one":                                           "1",
	} {
		if m, err := Decode[Manifest]("m.yaml", []byte(text)); err != nil || m.Origin != want {
			t.Errorf("%q: got %+v and error %v, want %q", text, m, err, want)
		}
	}
}

func TestMergeKeys(t *testing.T) {
	const anchors = "format: 1\ntables:\n  - &a {sheet: a, nth: 1, spread: true}\n  - &b {sheet: b, after: b}\n  - &c {<<: *b, nth: 3}\n  - "
	for table, want := range map[string]string{
		"{<<: *a}":                                "a  1 true",
		"{<<: [*a, *b]}":                          "a b 1 true",
		"{<<: [*b, *a]}":                          "b b 1 true",
		"{spread: false, <<: [*c, *a]}":           "b b 3 false",
		"{<<: [{nth: 0}, *a], sheet: null}":       "  0 true",
		"<<:\n      - *b\n      - *a\n    nth: 2": "b b 2 true",
	} {
		m, err := Decode[Manifest]("m.yaml", []byte(anchors+table))
		if err != nil {
			t.Fatalf("%s: %v", table, err)
		}
		last := m.Tables[3]
		if got := fmt.Sprintf("%s %s %d %t", last.Sheet, last.After, last.Nth, last.Spread); got != want || last.At.Row != 6 {
			t.Errorf("%s: got %q at %v, want %q", table, got, last.At, want)
		}
	}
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
