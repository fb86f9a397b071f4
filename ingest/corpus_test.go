package ingest_test

import (
	"math"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"testing"
	"testing/fstest"

	"github.com/catalogc/catalogc"
	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/rules"
	"github.com/catalogc/catalogc/schema"
)

func corpusFile(t *testing.T, name string) *fstest.MapFile {
	t.Helper()
	corpus := os.Getenv("CATALOGC_CORPUS")
	if corpus == "" {
		t.Skip("CATALOGC_CORPUS is not set")
	}
	return fileAt(t, filepath.Join(corpus, name))
}

func fileAt(t *testing.T, path string) *fstest.MapFile {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return &fstest.MapFile{Data: data}
}

func compileCorpusFile(t *testing.T, bare ingest.BareFile) *catalogc.Result {
	t.Helper()
	result, err := catalogc.Compile(t.Context(), fstest.MapFS{bare.Name: corpusFile(t, bare.Name)}, catalogc.Options{Options: ingest.Options{File: &bare}})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func compileCorpusManifest(t *testing.T, vendor, source string) *catalogc.Result {
	t.Helper()
	result, err := catalogc.Compile(t.Context(), fstest.MapFS{
		"catalog.yaml":                {Data: []byte("{format: 1, name: corpus, version: 1.0.0}")},
		vendor + "/manifest.yaml":     fileAt(t, "testdata/corpus/"+vendor+".yaml"),
		vendor + "/sources/" + source: corpusFile(t, "real-files/"+source),
	}, catalogc.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

type figures = map[schema.Field]float64

// printedFigures returns each part's figures by its number, and the number of parts.
func printedFigures(catalog *schema.Catalog) (byNumber map[string]figures, parts int) {
	byNumber = map[string]figures{}
	for _, series := range catalog.Series {
		for _, part := range series.Parts {
			parts++
			byNumber[part.Number] = figures{}
			for _, v := range part.Values {
				if v.Number != nil && v.Status != schema.Derived {
					byNumber[part.Number][v.Field] = *v.Number
				}
			}
		}
	}
	return byNumber, parts
}

func TestBareCorpus(t *testing.T) {
	tests := []struct {
		file  ingest.BareFile
		parts int
		part  string
		want  figures
	}{
		{ingest.BareFile{Name: "real-files/user_lm_dims.ods"}, 8, "LME12UU", figures{"d": 12, "od": 22, "length": 32}},
		{ingest.BareFile{Name: "real-files/ko_bearing_list.xlsx"}, 15631, "1204 5", figures{"d": 20, "od": 47, "length": 14, "weight": 120}},
		{
			ingest.BareFile{Name: "real-files/skf_deep_groove_user.csv", ForceUnit: "kN", MassUnit: "kg"},
			781, "618/4", figures{"d": 4, "od": 9, "length": 2.5, "c": 423, "c0": 180, "weight": 1.7},
		},
		{
			ingest.BareFile{Name: "retypeset/automotion-flanged.pdf"},
			62, "L1719.006-1", figures{"d": 6, "od": 12, "length": 19, "c50": 200, "c0": 260, "weight": 26.5, "dimension:d3": 3.4},
		},
		{
			ingest.BareFile{Name: "retypeset/rexroth-super.xlsx", Basis: "100km"},
			74, "R0670 212 40", figures{"d": 12, "od": 22, "length": 32, "c100_min": 830, "c100_max": 1140, "weight": 23, "radial_clearance_lower:h6/K7": -5},
		},
		{ingest.BareFile{Name: "real-files/cnc4you_sbr.pdf"}, 16, "SBR12 UU", figures{"d": 12, "od": 0, "c": 490, "c0": 760, "weight": 90}},
		{ingest.BareFile{Name: "real-files/nsk_nh_ns_guides_ru.pdf", Pages: "16-25"}, 62, "NH15BN", figures{"length": 74, "c50": 18100, "c100": 14400, "weight": 260}},
		{ingest.BareFile{Name: "real-files/skf_composite_bushings.pdf", Pages: "28-43"}, 504, "PCZ 0203 E", figures{"d": 3.175, "od": 4.763, "c": 1200, "weight": 0.34}},
	}
	for _, tt := range tests {
		t.Run(tt.file.Name, func(t *testing.T) {
			got, parts := printedFigures(compileCorpusFile(t, tt.file).Catalog)
			if parts != tt.parts {
				t.Errorf("got %d parts, want %d", parts, tt.parts)
			}
			for field, want := range tt.want {
				if got[tt.part][field] != want {
					t.Errorf("%s has %v, want %s %v", tt.part, got[tt.part], field, want)
				}
			}
		})
	}
}

func TestOneCatalogAsPDFAndWorkbook(t *testing.T) {
	pdf, _ := printedFigures(compileCorpusFile(t, ingest.BareFile{Name: "retypeset/rexroth-super.pdf"}).Catalog)
	workbook, _ := printedFigures(compileCorpusFile(t, ingest.BareFile{Name: "retypeset/rexroth-super.xlsx"}).Catalog)
	if !reflect.DeepEqual(pdf, workbook) {
		t.Errorf("the %d parts of the PDF differ from the %d of the workbook", len(pdf), len(workbook))
	}
}

func TestMisprintsAreFoundInBareFiles(t *testing.T) {
	for _, tt := range []struct{ file, part, printed string }{
		{"retypeset/rexroth-super.xlsx", "R0673 025 00", "2,770"},
		{"retypeset/rexroth-super.pdf", "R0673 025 00", "2,770"},
		{"retypeset/automotion-flanged.pdf", "L1730.030", "2940"},
	} {
		t.Run(tt.file, func(t *testing.T) {
			if !slices.ContainsFunc(compileCorpusFile(t, ingest.BareFile{Name: tt.file}).Findings, func(f schema.Finding) bool {
				return f.Blocks() && f.Printed == tt.printed && slices.Contains(f.Parts, tt.part)
			}) {
				t.Errorf("the %s of %s is not reported", tt.printed, tt.part)
			}
		})
	}
}

func TestBothBasesAgreeInARealCatalog(t *testing.T) {
	result := compileCorpusManifest(t, "nsk", "nsk_nh_ns_guides_ru.pdf")
	all, parts := printedFigures(result.Catalog)
	if parts != 62 {
		t.Errorf("got %d parts, want 62", parts)
	}
	for number, part := range all {
		if ratio := part[schema.C50] / part[schema.C100]; !(math.Abs(ratio-1.26) < 0.02) {
			t.Errorf("%s has %v", number, part)
		}
	}
	objects := func(f schema.Finding) bool {
		return f.Rule == "basis-ratio" || slices.Contains(f.OtherRules, "basis-ratio")
	}
	if i := slices.IndexFunc(result.Findings, objects); i >= 0 {
		t.Errorf("a sound rating is reported: %s", result.Findings[i].Message)
	}
	*result.Catalog.Series[0].Parts[0].Values.Get(schema.C100).Number *= 1.1
	if findings, err := rules.Check(t.Context(), result.Catalog); err != nil || !slices.ContainsFunc(findings, objects) {
		t.Errorf("a rating that is 10%% off is not reported: %v", err)
	}
}

func TestARealMisprintIsNotMisread(t *testing.T) {
	result := compileCorpusManifest(t, "skf", "skf_composite_bushings.pdf")
	all, parts := printedFigures(result.Catalog)
	if want := (figures{"d": 140, "od": 145, "length": 100, "c100": 1.1e6, "c0": 3.45e6, "weight": 840}); parts != 504 || !reflect.DeepEqual(all["PCM 140145100 E"], want) {
		t.Errorf("got %d parts, and %v; want 504, and %v", parts, all["PCM 140145100 E"], want)
	}
	if c0, read := all["PCZ 0808 E"][schema.C0]; read {
		t.Errorf("41/2 is read as %v", c0)
	}
	if !slices.ContainsFunc(result.Findings, func(f schema.Finding) bool {
		return f.Rule == "unreadable" && f.Printed == "41/2" && f.Source.Page == 38 && slices.Contains(f.Parts, "PCZ 0808 E")
	}) {
		t.Error("41/2 is not reported")
	}
}
