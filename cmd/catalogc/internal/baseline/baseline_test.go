package baseline

import (
	"slices"
	"testing"

	"github.com/catalogc/catalogc/schema"
)

func TestAges(t *testing.T) {
	typo := schema.Finding{
		ID: "acme/K8/c0", Rule: "same-as", Severity: schema.Error, Status: schema.FindingOpen,
		Printed: "2 770", Source: schema.Source{File: "a.csv", Row: 3, Column: 2},
	}
	gap := typo
	gap.ID, gap.Rule = "a.csv:3:2", "coverage"
	with := func(f schema.Finding, edit func(*schema.Finding)) schema.Finding {
		edit(&f)
		return f
	}
	accepted := with(typo, func(f *schema.Finding) { f.Status = schema.FindingAccepted })
	type list = []schema.Finding
	for _, test := range []struct {
		name          string
		before, after list
		want          []Age
	}{
		{"moved", list{typo}, list{with(typo, func(f *schema.Finding) { f.Source.Row++ })}, []Age{Old}},
		{"respaced", list{typo}, list{with(typo, func(f *schema.Finding) { f.Printed = "2\n770" })}, []Age{Old}},
		{"another misprint", list{typo}, list{with(typo, func(f *schema.Finding) { f.Printed = "2 870" })}, []Age{New}},
		{"another cell", list{typo}, list{with(typo, func(f *schema.Finding) { f.ID = "acme/K10/c0" })}, []Age{New}},
		{"decided", list{typo}, list{accepted}, []Age{Old}},
		{"erratum removed", list{accepted}, list{typo}, []Age{New}},
		{"no longer a note", list{with(typo, func(f *schema.Finding) { f.Severity = schema.Note })}, list{typo}, []Age{New}},
		{"a gap that moved", list{gap}, list{with(gap, func(f *schema.Finding) { f.ID, f.Source.Row = "a.csv:4:2", 4 })}, []Age{Old}},
		{"a second gap alike", list{gap}, list{gap, gap}, []Age{Old, New}},
	} {
		if got := (&Baseline{Findings: test.before}).Ages(test.after); !slices.Equal(got, test.want) {
			t.Errorf("%s: got %v, want %v", test.name, got, test.want)
		}
	}
}

// Services follow a finding by its fingerprint, so a change here reopens every alert.
func TestFingerprintIsStable(t *testing.T) {
	got := Fingerprints([]schema.Finding{{ID: "acme/K8/c0", Printed: "2,770"}})
	if want := "e64d406d63bc0c186c34a9f1:1"; got[0] != want {
		t.Errorf("got %s, want %s", got[0], want)
	}
}

func rated(version string, c0 float64) *schema.Catalog {
	values := schema.Values{{Field: schema.C0, Number: &c0, Source: schema.Source{File: "a.csv", Row: 2, Column: 3}}}
	return &schema.Catalog{Version: version, Series: []schema.Series{{
		Vendor: "acme", ID: "K", Parts: []schema.Part{{Number: "K8", Values: values}, {Number: "K8-S", Values: values}},
	}}}
}

func TestJudgeVersion(t *testing.T) {
	for _, test := range []struct {
		version string
		c0      float64
		least   string // "" if the version is enough
	}{
		{"1.4.2", 100, ""},
		{"1.4.1", 100, "1.4.2"},
		{"1.4.3", 110, "1.5.0"},
		{"1.5.0", 110, ""},
		{"1.5.0", 90, "2.0.0"},
		{"2.0.0-rc.1", 90, ""},
	} {
		findings, err := new(Baseline).JudgeVersion(rated("1.4.2", 100), rated(test.version, test.c0), nil)
		if err != nil {
			t.Fatal(err)
		}
		least := ""
		if len(findings) == 1 && findings[0].Blocks() {
			least = findings[0].Suggested
		}
		if least != test.least {
			t.Errorf("%s with %v N: demands %q, want %q", test.version, test.c0, least, test.least)
		}
	}
}

func TestVersionFindingShowsEachCellOnce(t *testing.T) {
	findings, err := new(Baseline).JudgeVersion(rated("1.0.0", 100), rated("1.0.0", 90), nil)
	if err != nil {
		t.Fatal(err)
	}
	if w := findings[0].Witnesses; len(w) != 1 || !slices.Equal(w[0].Parts, []string{"K8", "K8-S"}) {
		t.Errorf("witnesses: %+v", w)
	}
}

func TestVersionLine(t *testing.T) {
	for settings, want := range map[string]int{
		"format: 1\nname: x\nversion: 1.0.0\n":                    3,
		"# version: 0\r\nname: version\r\n\r\n'version': 1.0.0\n": 4,
		"name: 'version: 2'\nversion: 1.0.0\n":                    2,
		"\ufeffversion: 1.0.0\n":                                  1,
		"\n{format: 1, version: 1.0.0}":                           2,
	} {
		if got := versionLine([]byte(settings)); got != want {
			t.Errorf("%q: line %d, want %d", settings, got, want)
		}
	}
}
