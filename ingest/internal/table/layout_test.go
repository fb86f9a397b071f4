package table

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/catalogc/catalogc/ingest/grid"
)

// rowsOf reads rows that end in "/" and cells that end in ";". "<" and "^" continue a merged cell.
func rowsOf(text string) [][]grid.Cell {
	var rows [][]grid.Cell
	for r, line := range strings.Split(text, " / ") {
		var row []grid.Cell
		for c, text := range strings.Split(line, ";") {
			cell := grid.Cell{Text: text, Row: r + 1, Column: c + 1}
			switch text {
			case "<":
				cell = row[c-1]
			case "^":
				cell = rows[r-1][c]
			}
			cell.Covered = text == "<" || text == "^"
			row = append(row, cell)
		}
		rows = append(rows, row)
	}
	return rows
}

func TestSplit(t *testing.T) {
	tests := []struct {
		name, table string
		shape       Shape
		headers     string
		body        int
	}{
		{name: "one row", table: "Model;d / A6;6 / A8;8", headers: "Model; d", body: 2},
		{name: "merged", table: "Model;Load;< / ^;C;C0 / A6;200;260", headers: "Model; Load | C; Load | C0", body: 1},
		{name: "tolerances in the header", table: "d;H / ;+0.008 / 6;12 / 8;15", headers: "d; H | +0.008", body: 2},
		{name: "repeated", table: "Model;d / A6;6 / Model;d / A8;8", headers: "Model; d", body: 2},
		{name: "a title under the header", table: "Model;d / Closed;< / A6;6 / A8;8", headers: "Model; d", body: 3},
		{name: "a first row of dashes", table: "Model;C;C0 / A5;-;- / A6;200;260 / A8;270;390", headers: "Model; C; C0", body: 3},
		{name: "words only", table: "Name;Steel / shaft;Cf / rail;Al", headers: "Name; Steel", body: 2},
		{name: "no header", table: "6;12 / 8;15", headers: "; ", body: 2},
		{name: "transposed", table: "Model;A6;A8 / d;6;8 / D;12;15", shape: Shape{Transposed: true}, headers: "Model; d; D", body: 2},
		{
			name: "spread", table: "Size;;Load;;Mass / d;D;C;C0; / 6;12;200;260;8", shape: Shape{Spread: true},
			headers: "Size | d; Size | D; Load | C; Load | C0; Mass", body: 1,
		},
		{
			name: "a merged header does not spread", table: "Size;<; / d;D;Mass / 6;12;8", shape: Shape{Spread: true},
			headers: "Size | d; Size | D; Mass", body: 1,
		},
	}
	for _, tt := range tests {
		tt.shape.HeaderRows = Detect
		l := Split(rowsOf(tt.table), tt.shape)
		if got := strings.Join(l.Texts(), "; "); got != tt.headers || len(l.Body) != tt.body {
			t.Errorf("%s: got %q and %d rows, want %q and %d", tt.name, got, len(l.Body), tt.headers, tt.body)
		}
	}
}

func TestFind(t *testing.T) {
	headers := Split(rowsOf("Dimensions;<;<;Load ratings (N);<;<; / Ø d;D;C h13;dyn. С;<;stat. C₀; / ^;^;^;min.;max.;^;"), Shape{HeaderRows: 3}).Headers
	for text, want := range map[string][]int{
		"⌀d": {0}, "D": {1}, "d": {0}, "C h13": {2}, "dyn. C | max.": {4}, "DYN. C": {3, 4}, "stat.C0": {5}, "": {6},
		"max. | dyn. C": nil, "c": nil, "Dimension": nil,
	} {
		if got := Find(headers, text); !slices.Equal(got, want) {
			t.Errorf("Find(%q) = %v, want %v", text, got, want)
		}
	}
}

func TestTolerance(t *testing.T) {
	for text, want := range map[string]string{"C h13": "h13", "H +0.008 -0.016": "+0.008 -0.016", "h6": "", "Length (mm)": ""} {
		if got := headerOf(rowsOf(text), 0).Tolerance(""); got != want {
			t.Errorf("the tolerance of %q is %q, want %q", text, got, want)
		}
	}
}

func TestUnmarked(t *testing.T) {
	for _, tt := range [][3]string{{"510 1)", "1)", "510"}, {"32 ±0.1", "±0.1", "32 ±0.1"}, {"8 x 10 5", "5", "8 x 10 5"}, {"1)", "1)", "1)"}} {
		if got := Unmarked(grid.Cell{Text: tt[0], Raised: tt[1]}); got != tt[2] {
			t.Errorf("%q without its mark is %q, want %q", tt[0], got, tt[2])
		}
	}
}

func TestLabel(t *testing.T) {
	for row, want := range map[string]bool{"Closed;<;<": true, ";Note:;see above": true, "A6;6;": false, "A6;-;": false, "a;b;c": false, ";;": false} {
		if _, got := Label(rowsOf(row)[0]); got != want {
			t.Errorf("Label(%q) = %v", row, got)
		}
	}
}

var unitsIn = map[string]string{
	"C (kN)": "[kN]", "重量g": "[g]", "d/mm": "[mm]", "kg/m": "[kg/m]", "kg/100": "[]", "Масса, кг.": "[kg]", "ｋＮ": "[kN]", "K N": "[kN]",
	"N {kgf}": "[N kgf]", "N • m": "[N·m]", "×10 N": "[daN]", "10³ N": "[kN]", "×10 kgf": "[kgf scaled]", "x100": "[scaled]", "100 km": "[]",
}

func TestTokens(t *testing.T) {
	for text, want := range unitsIn {
		var found []string
		for _, token := range Tokens(text) {
			if token.Unit != nil {
				found = append(found, string(token.Unit.Symbol))
			} else if token.Scaled {
				found = append(found, "scaled")
			}
		}
		if got := fmt.Sprint(found); got != want {
			t.Errorf("%q names %s, want %s", text, got, want)
		}
	}
}

func TestAToleranceInRowsOfTheHeader(t *testing.T) {
	rows := rowsOf("Part;d;D / Part;0;0 / Part;-0.009;-0.011 / A100;6;12 / A200;8;15 / A300;10;19 / A400;12;21")
	rows[1][0].Covered, rows[2][0].Covered = true, true
	if got := Split(rows, Shape{HeaderRows: Detect}).HeaderRows; got != 3 {
		t.Errorf("got %d header rows, want 3", got)
	}
}

func TestEveryRowIsHeaderOrBody(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		cell := rapid.SampledFrom([]string{"", "-", "d", "mm", "6", "+9", "A100"})
		var lines []string
		for r, cells := range rapid.SliceOfN(rapid.SliceOfN(cell, 3, 3), 1, 9).Draw(t, "rows") {
			lines = append(lines, fmt.Sprintf("%c;%s", 'a'+r, strings.Join(cells, ";")))
		}
		l := Split(rowsOf(strings.Join(lines, " / ")), Shape{Spread: rapid.Bool().Draw(t, "spread"), HeaderRows: Detect})
		unitsBelow := l.HeaderRows < len(lines) && slices.ContainsFunc(l.Headers[0].Cells, func(c grid.Cell) bool { return c.Text == lines[len(lines)-1][:1] })
		if missing := len(lines) - l.HeaderRows - len(l.Body); missing != 0 && (missing != 1 || !unitsBelow) {
			t.Fatalf("%d header rows and %d others", l.HeaderRows, len(l.Body))
		}
	})
}

// A drafted manifest depends on this: a header's own spelling finds it.
func FuzzHeader(f *testing.F) {
	for text := range unitsIn {
		f.Add("Load", text)
	}
	f.Fuzz(func(t *testing.T, above, below string) {
		header := headerOf([][]grid.Cell{{{Text: above, Row: 1}}, {{Text: below, Row: 2}}}, 0)
		if !slices.Equal(Find([]Header{header}, header.String()), []int{0}) {
			t.Errorf("%q does not find itself", header)
		}
		if units := header.Units(); len(units) > len(above+below) {
			t.Errorf("%q names %d units", header, len(units))
		}
	})
}
