package rules_test

import (
	"testing"
	"testing/fstest"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/catalogc/catalogc/schema"
)

func TestDisputedColumnMarksEveryFigure(t *testing.T) {
	fsys, _ := workspaceOf(txtar.Parse([]byte(`
-- t.csv --
series,part_number,d,c0 kN
A,A-08,8,410
A,A-12,12,780
B,B-08,8,520
B,B-12,12,990
-- t.yaml --
kind: bushing
-- errata.yaml --
format: 1
errata:
- {action: dispute, reason: Test., cells: [{finding: v/A-08/c0, printed: "410", value: "0.41"}]}
`)).Files)
	catalog, findings := audit(t, fsys)
	if len(findings) != 1 || len(findings[0].Parts) != 4 {
		t.Fatalf("got %+v, want one finding on four parts", findings)
	}
	for _, series := range catalog.Series {
		for _, part := range series.Parts {
			d, c0 := part.Values.Get(schema.ShaftDiameter), part.Values.Get(schema.C0)
			if d.Status != schema.Printed || c0.Status != schema.Disputed {
				t.Errorf("%s: d is %s and C0 %s, want only C0 disputed", part.Number, d.Status, c0.Status)
			}
			if rivalled := c0.Alternative != nil; rivalled != (part.Number == "A-08") {
				t.Errorf("%s: has a rival figure: %v; want one for the pinned cell only", part.Number, rivalled)
			}
		}
	}
}

// tie is two series that are declared alike and differ in one figure, with the errata given.
func tie(errata string) fstest.MapFS {
	fsys, _ := workspaceOf(txtar.Parse([]byte(`
-- t.csv --
series,part_number,d,dimension:E
A,A-08,8,12
A,A-12,12,15
B,B-08,8,12
B,B-12,12,17
-- t.yaml --
relations:
- {rule: same-as, series: [B], of: A, reason: Test.}
-- errata.yaml --
format: 1
errata:
` + errata)).Files)
	return fsys
}

func TestDisputedTieMarksBothCells(t *testing.T) {
	catalog, findings := audit(t, tie(`- {action: dispute, reason: Test., cells: [{finding: "v/B-12/dimension:E", printed: "17"}]}`))
	for _, f := range findings {
		if f.Status != schema.FindingDisputed {
			t.Errorf("%s is %s, want it disputed", f.ID, f.Status)
		}
	}
	for i, rival := range []float64{17, 15} {
		v := catalog.Series[i].Parts[1].Values.Get("dimension:E")
		if v.Status != schema.Disputed || v.Alternative == nil || *v.Alternative != rival {
			t.Errorf("%s: got %+v, want it disputed in favour of %v", catalog.Series[i].ID, v, rival)
		}
	}
}

func TestErrataThatNoRuleNeedsStillApply(t *testing.T) {
	catalog, _ := audit(t, tie(`
- {action: correct, reason: Test., cells: [{finding: "v/A-08/dimension:E", printed: "12", value: "12.0"}]}
- {action: dispute, reason: Test., cells: [{finding: "v/B-08/dimension:E", printed: "12", value: "13"}]}`))
	if v := catalog.Series[0].Parts[0].Values.Get("dimension:E"); v.Status != schema.Corrected || v.Corrected != "12.0" {
		t.Errorf("got %+v, want it corrected", v)
	}
	if v := catalog.Series[1].Parts[0].Values.Get("dimension:E"); v.Status != schema.Disputed || v.Alternative == nil || *v.Alternative != 13 {
		t.Errorf("got %+v, want it disputed in favour of 13", v)
	}
}
