package rules_test

import (
	"testing"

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
