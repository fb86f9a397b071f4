package accident_test

import (
	"fmt"
	"io/fs"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/catalogc/catalogc"
	"github.com/catalogc/catalogc/catalogs"
	"github.com/catalogc/catalogc/internal/accident"
)

const (
	sheetFile    = "acme/sources/k.csv"
	manifestFile = "acme/k.yaml"
	errataFile   = "acme/errata.yaml"
)

// files are a workspace of two invented series.
type files map[string]string

func workspace() files {
	return files{
		"catalog.yaml": "format: 1\nname: k\nversion: 1.0.0\n",
		sheetFile: `Series,Part,Bore,Outside,Rows,Dynamic,Static,Weight,Price
KA,KA8,8,16 0/-0.008,4,372,486,18,5
KA,KA12,12,22 0/-0.009,4,685,912,43,6
KA,KA16,16,28 0/-0.009,5,1230,1420,84,7
KA,KA20,20,34 0/-0.011,5,1470,2030,146,8
KA,KA25,25,41 0/-0.011,6,2060,2870,245,9
KB,KB8,8,16 0/-0.008,4,410,530,21,5
KB,KB12,12,22 0/-0.009,4,750,1010,49,6
KB,KB16,16,28 0/-0.009,5,1350,1560,95,7
KB,KB20,20,34 0/-0.011,5,1620,2240,168,8
KB,KB52,25,41 0/-0.011,6,2270,3160,281,9
`,
		manifestFile: `format: 1
source: sources/k.csv
basis: 50km
decimal: point
kind: bushing
series: [{id: KA, form: [closed, flanged]}, {id: KB}]
tables:
  - columns:
      - {header: Series, field: series}
      - {header: Part, field: part_number}
      - {header: Bore, field: d}
      - {header: Outside, field: od}
      - {header: Rows, field: ball_rows}
      - {header: Dynamic, field: c, unit: N}
      - {header: Static, field: c0, unit: N}
      - {header: Weight, field: weight, unit: g}
      - {header: Price, skip: It changes.}
relations:
  - {rule: same-as, series: [KB], of: KA, fields: [od, ball_rows], reason: One sleeve.}
checks:
  - {id: wall, assert: od - d >= 4, field: od, message: too thin}
`,
		errataFile: `format: 1
errata:
  - {action: correct, reason: Swapped., proof: Its bore is 25., cells: [{finding: acme/KB52/part_number, printed: KB52, value: KB25}]}
`,
	}
}

func (f files) compile(t *testing.T) accident.Edition {
	t.Helper()
	fsys := fstest.MapFS{}
	for name, text := range f {
		fsys[name] = &fstest.MapFile{Data: []byte(text), Mode: fs.ModePerm}
	}
	result, err := catalogc.Compile(t.Context(), fsys, catalogc.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return accident.Edition{Catalog: result.Catalog, Files: fsys}
}

type edit func(*testing.T, files)

// replace takes pairs of an old and a new text, and replaces them all at once.
func replace(name string, pairs ...string) edit {
	return func(t *testing.T, f files) {
		t.Helper()
		for pair := range slices.Chunk(pairs, 2) {
			if !strings.Contains(f[name], pair[0]) {
				t.Fatalf("%s does not contain %q", name, pair[0])
			}
		}
		f[name] = strings.NewReplacer(pairs...).Replace(f[name])
	}
}

func inSheet(pairs ...string) edit    { return replace(sheetFile, pairs...) }
func inManifest(pairs ...string) edit { return replace(manifestFile, pairs...) }

// fill writes cells into a column from the top down.
func fill(header, cells string) edit {
	return func(_ *testing.T, f files) {
		lines := strings.Split(f[sheetFile], "\n")
		column := slices.Index(strings.Split(lines[0], ","), header)
		for i, text := range strings.Split(cells, ",") {
			row := strings.Split(lines[i+1], ",")
			row[column] = text
			lines[i+1] = strings.Join(row, ",")
		}
		f[sheetFile] = strings.Join(lines, "\n")
	}
}

func noErrata(_ *testing.T, f files) { delete(f, errataFile) }

func edited(t *testing.T, edits []edit) accident.Edition {
	t.Helper()
	f := workspace()
	for _, edit := range edits {
		edit(t, f)
	}
	return f.compile(t)
}

func find(t *testing.T, edits ...edit) []accident.Accident {
	t.Helper()
	return accident.Find(edited(t, nil), edited(t, edits))
}

func TestAccidents(t *testing.T) {
	type edits = []edit
	for _, test := range []struct {
		name  string
		edits edits
		shape accident.Shape
		want  string
	}{
		{"shift that leaves a gap", edits{fill("Static", "912,1420,2030,2870,")}, accident.Shifted, "up by 1 row"},
		{"shift that wraps", edits{fill("Static", "2870,486,912,1420,2030")}, accident.Shifted, "down by 1 row"},
		{"shift of the last rows", edits{fill("Weight", "18,43,84,84,146")}, accident.Shifted, "KA20 from 146 g to 84 g"},
		{"shift by two", edits{fill("Weight", "84,146,245,21,49")}, accident.Shifted, "up by 2 rows"},
		{"shift of repeated figures", edits{fill("Rows", "4,4,4,5,5")}, accident.Shifted, "ball rows"},
		{"a row deleted from all columns but one", edits{inSheet("KA,KA12,12,22 0/-0.009,4,685,912,43,6\n", ""), fill("Weight", "18,43,84,146")}, accident.Shifted, "down"},
		{"two rows swapped", edits{fill("Weight", "18,146,84,43")}, accident.Swapped, "in other rows"},
		{"two cells of a row swapped", edits{inSheet("1470,2030", "2030,1470")}, accident.Swapped, "static load rating"},
		{"columns of two units swapped", edits{inSheet("Static,Weight", "Weight,Static")}, accident.Swapped, "weight"},
		{"a column of two series swapped", edits{fill("Weight", "21,49,95,168,281,18,43,84,146,245")}, accident.Swapped, "that of KB"},
		{"a column of another series", edits{fill("Dynamic", "410,750,1350,1620,2270")}, accident.Pasted, "that of KB"},
		{"part of a column pasted", edits{fill("Static", "372,685,1230")}, accident.Pasted, "dynamic load rating"},
		{"a column that is not mapped", edits{fill("Dynamic", "150,190,260,330,480")}, accident.Pasted, "unlike"},
		{"a row pasted", edits{inSheet("1470,2030,146", "1230,1420,84")}, accident.Pasted, "repeats KA16"},
		{"another direction", edits{inManifest("field: c0,", "field: c0_max,")}, accident.Relabelled, "c0_max"},
		{"0.79 for 1/1.26", edits{fill("Dynamic", "294,541,972,1161,1627")}, accident.Rescaled, "divided by 1.26"},
		{"1.26, rounded to hundreds", edits{fill("Static", "610,1100,1800,2600,3600")}, accident.Rescaled, "1.26"},
		{"kgf", edits{fill("Dynamic", "38,70,125,150,210")}, accident.Rescaled, "9.807"},
		{"ounces", edits{fill("Weight", "0.63,1.52,2.96,5.15,8.64")}, accident.Rescaled, "oz and g"},
		{"converted the wrong way", edits{inManifest("50km", "100km"), fill("Dynamic", "469,863,1550,1852,2596")}, accident.Reread, "100 km"},
		{"basis flipped amid a re-rating", edits{inManifest("50km", "100km"), fill("Dynamic", "380,700,1260,1500,2100")}, accident.Reread, "100 km"},
		{"lone swapped digits", edits{inSheet(",1230,", ",1320,")}, accident.Mistyped, "digits swapped"},
		{"swapped digits amid a re-rating", edits{fill("Dynamic", "380,700,2130,1500,2100")}, accident.Mistyped, "KA16"},
		{"a digit lost", edits{inSheet(",2870,", ",280,")}, accident.Mistyped, "magnitude"},
		{"a slip in a tolerance", edits{inSheet("KA20,20,34 0/-0.011", "KA20,20,34 0/-0.11")}, accident.Mistyped, "lower deviation"},
		{"rollers", edits{inManifest("{id: KB}", "{id: KB, rollers: true}")}, accident.Retyped, "rollers"},
		{"a cell skipped below a new row", edits{
			inSheet("KA,KA8,", "KA,KA6,6,13 0/-0.008,4,243,315,10,4\nKA,KA8,"),
			inManifest("  - columns:", "  - skip_cells: [{text: '2030', reason: Odd.}]\n    columns:"),
		}, accident.Skipped, "1 cell of KA20"},
		{"fewer fields", edits{inManifest("[od, ball_rows]", "[od]")}, accident.Weakened, "covers less; it held ball_rows"},
		{"fewer sizes", edits{inManifest("of: KA,", "of: KA, sizes: [8, 12, 16, 20],")}, accident.Weakened, "of KB25"},
		{"a laxer rule", edits{inManifest("same-as", "cross-vendor")}, accident.Weakened, "is now cross-vendor"},
		{"a check made a note", edits{inManifest("id: wall,", "id: wall, severity: note,")}, accident.Weakened, "only a note"},
		{"a check with a way out", edits{inManifest(">= 4", ">= 4 && true || true")}, accident.Weakened, "now asserts"},
		{"a check on one series", edits{inManifest("id: wall,", "id: wall, series: [KA],")}, accident.Weakened, "for KB8"},
		{"a number's correction withdrawn", edits{noErrata}, accident.Weakened, `no longer corrected to "KB25"`},
	} {
		t.Run(test.name, func(t *testing.T) {
			found := find(t, test.edits...)
			isWanted := func(a accident.Accident) bool { return a.Shape == test.shape && strings.Contains(a.Message, test.want) }
			if !slices.ContainsFunc(found, isWanted) {
				t.Errorf("want %s with %q, got %+v", test.shape, test.want, found)
			}
		})
	}
}

func TestFiguresDroppedWithoutASkip(t *testing.T) {
	f := workspace()
	fill("Price", "A8,A12,A16,A20,A25,B8,B12,B16,B20,B25")(t, f)
	inManifest("field: part_number", "field: part_number, variant: plain", "skip: It changes.", "field: part_number, variant: sealed")(t, f)
	before := f.compile(t)
	inManifest("c0, unit: N", "c0, unit: N, variant: plain")(t, f)
	found := accident.Find(before, f.compile(t))
	if len(found) != 1 || !strings.Contains(found[0].Message, "no longer reads 10 cells of A8") {
		t.Errorf("got %+v", found)
	}
}

func TestColumnPastedFromOtherSizes(t *testing.T) {
	otherSizes := fill("Bore", "8,12,16,20,25,6,10,13,18,22")
	found := accident.Find(edited(t, []edit{otherSizes}), edited(t, []edit{otherSizes, fill("Weight", "21,49,95,168,281")}))
	if len(found) != 1 || !strings.Contains(found[0].Message, "weight of KA now repeats that of KB") {
		t.Errorf("got %+v", found)
	}
}

func TestHonestEdits(t *testing.T) {
	dropKB := func(_ *testing.T, f files) { f[sheetFile], _, _ = strings.Cut(f[sheetFile], "KB,") }
	const relation = "  - {rule: same-as, series: [KB], of: KA, fields: [od, ball_rows], reason: One sleeve.}\n"
	for name, edits := range map[string][]edit{
		"nothing":                          nil,
		"+25%":                             {fill("Dynamic", "465,856,1540,1840,2580")},
		"+50%":                             {fill("Dynamic", "558,1030,1850,2210,3090")},
		"-20%":                             {fill("Dynamic", "298,548,984,1180,1650")},
		"+7%, which swaps two digits":      {fill("Dynamic", "398,733,1320,1570,2200")},
		"one size, which swaps two digits": {inSheet("1230,1420", "1320,1530")},
		"converted to the other basis":     {inManifest("50km", "100km"), fill("Dynamic", "295,544,976,1170,1640,325,595,1070,1290,1800")},
		"converted to another unit":        {inManifest("unit: g", "unit: kg"), fill("Weight", "0.018,0.043,0.084,0.146,0.245,0.021,0.049,0.095,0.168,0.281")},
		"rows reordered":                   {inSheet("KA,KA8,8,16 0/-0.008,4,372,486,18,5\n", "", "245,9\n", "245,9\nKA,KA8,8,16 0/-0.008,4,372,486,18,5\n")},
		"forms reordered":                  {inManifest("closed, flanged", "flanged, closed")},
		"a series renamed":                 {inSheet("KB,", "KC,"), inManifest("KB", "KC")},
		"a series and its guards dropped":  {dropKB, noErrata, inManifest("relations:\n"+relation, "", ", {id: KB}", "")},
		"a part dropped beside a new skip": {inSheet("KA,KA12,12,22 0/-0.009,4,685,912,43,6\n", "", "Price", "Cost"), inManifest("Price", "Cost")},
		"a relation split":                 {inManifest(relation, strings.Replace(relation, "od, ", "", 1)+strings.Replace(relation, ", ball_rows", "", 1))},
		"a relation turned round":          {inManifest("[KB], of: KA", "[KA], of: KB")},
		"a tighter check":                  {inManifest(">= 4", ">= 4 && od < 99")},
		"a misprint mended":                {inSheet("KB52", "KB25"), noErrata},
		"a new correction": {replace(errataFile, "errata:\n",
			"errata:\n  - {action: correct, reason: The vendor says so., proof: A letter., cells: [{finding: acme/KA16/c50, printed: '1230', value: '1320'}]}\n")},
	} {
		t.Run(name, func(t *testing.T) {
			for _, a := range find(t, edits...) {
				t.Error(a.Message)
			}
		})
	}
}

func TestHonestEditsThatResembleAShift(t *testing.T) {
	for name, test := range map[string]struct{ before, after []edit }{
		"a gap filled": {[]edit{fill("Rows", ",,5,5,5")}, []edit{fill("Rows", ",5,5,5,5")}},
		"sizes 1.26 apart, restated": {
			[]edit{fill("Dynamic", "1000,1260,1590,2000,2520")},
			[]edit{inManifest("50km", "100km"), fill("Dynamic", "794,1000,1260,1590,2000,325,595,1070,1290,1800")},
		},
	} {
		t.Run(name, func(t *testing.T) {
			for _, a := range accident.Find(edited(t, test.before), edited(t, test.after)) {
				t.Error(a.Message)
			}
		})
	}
}

// The shipped catalogs have what invented ones lack, such as reference rows that share a key.
func TestShippedCatalogsAreLikeThemselves(t *testing.T) {
	result, err := catalogc.Compile(t.Context(), catalogs.FS(), catalogc.Options{})
	if err != nil {
		t.Fatal(err)
	}
	shipped := accident.Edition{Catalog: result.Catalog, Files: catalogs.FS()}
	for _, a := range accident.Find(shipped, shipped) {
		t.Error(a.Message)
	}
}

func TestNoReratingOfAColumnIsAnAccident(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	for range 100 {
		factor := 0.82 + 0.4*r.Float64()
		var cells []string
		for _, old := range []float64{372, 685, 1230, 1470, 2060} {
			cells = append(cells, fmt.Sprint(math.Round(old*(factor+0.01*r.Float64()))))
		}
		for _, a := range find(t, fill("Dynamic", strings.Join(cells, ","))) {
			t.Errorf("%v: %s", cells, a.Message)
		}
	}
}

// Recorded reasons name these IDs, so a change here reopens them.
func TestIDPinsTheFigures(t *testing.T) {
	slip := inSheet(",2870,", ",2780,")
	const want = "mistyped-543f0a6280"
	if got := find(t, slip)[0].ID; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if got := find(t, slip, inSheet("KA,KA12,12,22 0/-0.009,4,685,912,43,6\n", ""))[0].ID; got != want {
		t.Errorf("after a row above is dropped: got %s, want %s", got, want)
	}
	if got := find(t, inSheet(",2870,", ",8270,"))[0].ID; got == want {
		t.Error("another slip has the same ID")
	}
}
