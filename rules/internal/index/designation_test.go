package index

import (
	"strings"
	"testing"

	"github.com/catalogc/catalogc/schema"
)

func TestDesignation(t *testing.T) {
	bearings := &Owner{Series: &schema.Series{Kind: schema.Bearing}}
	for number, want := range map[string]Designation{
		"8205-2Z":     {Core: "8205", Suffix: "-2Z", BoreCode: "05"},
		"QX 205 EC":   {Prefix: "QX", Core: "205", Suffix: "EC", BoreCode: "05"},
		"697-2RS1":    {Core: "697", Suffix: "-2RS1"},
		"819/6-2Z":    {Core: "819/6", Suffix: "-2Z"},
		"2QL180-2 UP": {Prefix: "2QL", Core: "180-2", Suffix: "UP"},
		"KB40-75X115": {Prefix: "KB", Core: "40-75X115"},
		"LB40L":       {Prefix: "LB", Core: "40", Suffix: "L"},
		"SPARE":       {Prefix: "SPARE"},
		"7-":          {Core: "7", Suffix: "-"},
	} {
		it := &Item{Owner: bearings, Part: &schema.Part{Number: number}}
		if got := it.Designation(); got != want {
			t.Errorf("%s: got %+v, want %+v", number, got, want)
		}
	}
}

func FuzzDesignation(f *testing.F) {
	f.Add("QX 205×3,5-2Z")
	f.Fuzz(func(t *testing.T, number string) {
		it := &Item{Owner: &Owner{Series: &schema.Series{Kind: schema.Bearing}}, Part: &schema.Part{Number: number}}
		n := it.Designation()
		if !strings.Contains(number, n.Core) || !strings.HasSuffix(n.Core, n.BoreCode) || (n.Core != "") != strings.ContainsAny(number, digits) {
			t.Errorf("%q: got %+v", number, n)
		}
	})
}
