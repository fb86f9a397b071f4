package mapping

import (
	"testing"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

func TestSkippedLinesAreAccountedFor(t *testing.T) {
	plan, err := NewPlan([]Input{{
		Vendor:   "v",
		Manifest: &manifest.Manifest{SkipLines: []manifest.Skip{{Text: "X8 25", Reason: "Flattened."}, {Text: "gone", At: schema.Source{File: "v/m.yaml"}}}},
		File:     &File{Name: "v/a.tsv", Document: grid.Document{Prose: []grid.Line{{Text: "Title", Row: 1}, {Text: "Type L X8 25 X12 32", Row: 7}}}},
	}})
	if err != nil {
		t.Fatal(err)
	}
	catalog, err := plan.Build(t.Context(), nil)
	if err != nil {
		t.Fatal(err)
	}
	gaps := catalog.Coverage.Gaps
	if catalog.Coverage.Tables.Skipped != 1 || len(gaps) != 2 ||
		gaps[0].Kind != schema.GapSkipped || gaps[0].Source.Row != 7 || gaps[1].Kind != schema.GapUnaccounted || gaps[1].Printed != "gone" {
		t.Errorf("got %+v, want line 7 skipped and the unused skip reported", catalog.Coverage)
	}
}
