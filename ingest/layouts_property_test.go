package ingest

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/pdftest"
	"github.com/catalogc/catalogc/schema"
)

// An invented part has the figures that its list must give, in canonical units.
type invented struct {
	number  string
	figures map[schema.Field]float64
}

// A printedColumn is a header and a cell for each row. Its field is "" if it names the parts.
type printedColumn struct {
	field  schema.Field
	header string
	cells  []string
}

// A printing is an invented series on its way to the page. Each layout changes it, if it can.
type printing struct {
	*rand.Rand
	title   string
	titles  []string   // the size of each row, where only titles print it
	parts   []invented // one for each row, then those of further variants
	columns []printedColumn
	// rest are the columns of a second table, or of the facing page.
	rest                   []printedColumn
	facing, abreast, drawn bool
	used                   []string
}

var mainFields = []schema.Field{"d", "od", "length", "c", "c0", "weight"}

func newPrinting(seed uint64) *printing {
	p := &printing{Rand: rand.New(rand.NewPCG(seed, 0)), title: "Linear bushings"}
	lengthSymbol, odShare, lengthShare := "L", 1.5, 2.4
	if p.IntN(2) == 0 {
		p.title, lengthSymbol, odShare, lengthShare = "Deep groove ball bearings", "B", 2.2, 0.6
	}
	headers := []string{"d (mm)", "D (mm)", lengthSymbol + " (mm)", "C (N)", "C0 (N)", "Mass (g)"}
	p.columns = []printedColumn{{header: "Part no."}}
	for i, field := range mainFields {
		p.columns = append(p.columns, printedColumn{field: field, header: headers[i]})
	}
	perSize := 1 + p.IntN(2)
	for _, d := range []float64{10, 12, 16, 20, 25, 30}[:4+2*p.IntN(2)] {
		for nth := range perSize {
			grown := 1 + float64(nth)/2
			length := math.Round(lengthShare * d * grown)
			figures := []float64{d, math.Round(odShare*d) + 2, length, math.Round(3 * d * d * grown), math.Round(4.4 * d * d * grown), math.Round(d * d * length / 130)}
			part := invented{fmt.Sprintf("QX%v%c", d, "SL"[nth]), map[schema.Field]float64{}}
			p.columns[0].cells = append(p.columns[0].cells, part.number)
			for i, field := range mainFields {
				part.figures[field] = figures[i]
				p.columns[i+1].cells = append(p.columns[i+1].cells, fmt.Sprint(figures[i]))
			}
			p.parts = append(p.parts, part)
		}
	}
	return p
}

func (p *printing) index(field schema.Field) int {
	return slices.IndexFunc(p.columns, func(c printedColumn) bool { return c.field == field })
}

func (p *printing) has(layouts ...string) bool {
	return slices.ContainsFunc(layouts, func(name string) bool { return slices.Contains(p.used, name) })
}

// fuse prints some neighbouring columns as one.
func (p *printing) fuse(first schema.Field, n int, header, sign string) {
	at := p.index(first)
	fused := printedColumn{field: first, header: header}
	for row := range p.columns[at].cells {
		var pieces []string
		for _, c := range p.columns[at : at+n] {
			pieces = append(pieces, c.cells[row])
		}
		fused.cells = append(fused.cells, strings.Join(pieces, sign))
	}
	p.columns = slices.Replace(p.columns, at, at+n, fused)
}

// layouts are applied in this order, each by chance unless one that rules it out has been.
var layouts = []struct {
	name    string
	notWith []string
	apply   func(p *printing)
}{
	{"two variants to a row", nil, func(p *printing) {
		numbers, weights := printedColumn{header: "Part no. sealed"}, printedColumn{field: "weight", header: "Mass sealed (g)"}
		for _, open := range slices.Clone(p.parts) {
			sealed := invented{open.number + "-2R", map[schema.Field]float64{}}
			for field, x := range open.figures {
				sealed.figures[field] = x
			}
			sealed.figures["weight"] += 3
			numbers.cells, weights.cells = append(numbers.cells, sealed.number), append(weights.cells, fmt.Sprint(sealed.figures["weight"]))
			p.parts = append(p.parts, sealed)
		}
		p.columns[0].header, p.columns[p.index("weight")].header = "Part no. open", "Mass open (g)"
		p.columns = append(p.columns, numbers, weights)
	}},
	{"an article number beside the designation", []string{"two variants to a row"}, func(p *printing) {
		articles := printedColumn{header: "Article no."}
		for i := range p.parts {
			p.parts[i].number = strconv.Itoa(47100 + 7*i)
			articles.cells = append(articles.cells, p.parts[i].number)
		}
		p.columns[0].header = "Designation"
		p.columns = slices.Insert(p.columns, 0, articles)
	}},
	{"a number in two columns", []string{"two variants to a row", "an article number beside the designation"}, func(p *printing) {
		types, sizes := printedColumn{header: "Part no."}, printedColumn{header: "Part no."}
		for _, number := range p.columns[0].cells {
			types.cells, sizes.cells = append(types.cells, number[:2]), append(sizes.cells, number[2:])
		}
		p.columns = slices.Replace(p.columns, 0, 1, types, sizes)
	}},
	{"a type and a size", []string{"two variants to a row", "an article number beside the designation", "a number in two columns"}, func(p *printing) {
		p.columns[0].header = "Type"
		for row, number := range p.columns[0].cells {
			p.columns[0].cells[row] = "QX" + number[len(number)-1:]
			p.parts[row].number = p.columns[0].cells[row] + p.columns[1].cells[row]
		}
	}},
	{"the size in the titles", []string{"a type and a size"}, func(p *printing) {
		at := p.index("d")
		p.titles = p.columns[at].cells
		p.columns = slices.Delete(p.columns, at, at+1)
	}},
	{"both ratings in a cell", nil, func(p *printing) { p.fuse("c", 2, "C / C0 (N)", " / ") }},
	{"three dimensions in a cell", []string{"the size in the titles", "a type and a size"}, func(p *printing) { p.fuse("d", 3, "dxDx"+p.columns[p.index("length")].header, "x") }},
	{"a size once per group", []string{"the size in the titles", "three dimensions in a cell"}, func(p *printing) {
		for _, field := range []schema.Field{"d", "od"} {
			cells := p.columns[p.index(field)].cells
			for row := len(cells) - 1; row > 0; row-- {
				if cells[row] == cells[row-1] {
					cells[row] = ""
				}
			}
		}
	}},
	{"the number last or in the middle", []string{"two variants to a row", "a number in two columns"}, func(p *printing) {
		p.columns = slices.Insert(p.columns[1:], 1+p.IntN(len(p.columns)-1), p.columns[0])
	}},
	{"an accessory", []string{"two variants to a row"}, func(p *printing) {
		rings, weights := printedColumn{header: "Ring no."}, printedColumn{field: "other", header: "Mass (g)"}
		for row := range p.columns[0].cells {
			rings.cells, weights.cells = append(rings.cells, fmt.Sprintf("WR%d", 100+row)), append(weights.cells, fmt.Sprint(2+row))
		}
		p.columns = append(p.columns, rings, weights)
	}},
	{"inch and mm lines", []string{"the size in the titles", "a type and a size", "three dimensions in a cell", "a size once per group"}, func(p *printing) {
		for i, c := range p.columns {
			isLength := slices.Contains(mainFields[:3], c.field)
			p.columns[i].cells = nil
			for _, cell := range c.cells {
				lines := []string{cell, ""}
				if mm, _ := strconv.ParseFloat(cell, 64); isLength {
					lines = []string{fmt.Sprintf("%.4f", mm/25.4), cell}
					p.columns[i].header = strings.Replace(c.header, "(mm)", "in/mm", 1)
				}
				p.columns[i].cells = append(p.columns[i].cells, lines...)
			}
		}
	}},
	{"a repeated row", []string{"inch and mm lines"}, func(p *printing) {
		for i, c := range p.columns {
			p.columns[i].cells = append(c.cells, c.cells[len(c.cells)-1])
		}
	}},
	{"ratings in a second table", []string{"a type and a size", "two variants to a row", "a number in two columns", "inch and mm lines"}, func(p *printing) {
		isRating := func(c printedColumn) bool { return c.field == "c" || c.field == "c0" }
		p.rest = slices.DeleteFunc(slices.Clone(p.columns), func(c printedColumn) bool { return !isRating(c) && c.header != "Part no." && c.header != "Article no." })
		p.columns = slices.DeleteFunc(p.columns, isRating)
	}},
	{"a spread", []string{"the size in the titles", "ratings in a second table", "inch and mm lines"}, func(p *printing) {
		half := len(p.columns) / 2
		p.columns, p.rest = p.columns[:half], p.columns[half:]
		p.facing, p.drawn = true, true
	}},
	{"side by side", []string{"the size in the titles", "a spread", "a size once per group", "inch and mm lines", "a repeated row"}, func(p *printing) { p.abreast = true }},
	{"a PDF", []string{"side by side", "inch and mm lines"}, func(p *printing) { p.drawn = true }},
}

// rowsOf sets columns as a table, whose second half may stand beside its first.
func rowsOf(columns []printedColumn, abreast bool) (rows list) {
	rows = make(list, 1+len(columns[0].cells))
	for _, c := range columns {
		for i, text := range append([]string{c.header}, c.cells...) {
			rows[i] = append(rows[i], text)
		}
	}
	if half := len(rows) / 2; abreast {
		rows[0] = slices.Concat(rows[0], rows[0])
		for i := 1; i <= half; i++ {
			rows[i] = slices.Concat(rows[i], rows[i+half])
		}
		return rows[:half+1]
	}
	return rows
}

// draw sets rows as a ruled table in small type.
func draw(rows list, top float64) string {
	const left, width, pitch, size = 20, 46, 14, 5
	var page strings.Builder
	right, bottom := float64(left+width*len(rows[0])), top+float64(pitch*len(rows))
	for i := range len(rows) + 1 {
		fmt.Fprintf(&page, "%d %g m %g %[2]g l S\n", left, 800-top-float64(pitch*i), right)
	}
	for j := range len(rows[0]) + 1 {
		fmt.Fprintf(&page, "%d %g m %[1]d %[3]g l S\n", left+width*j, 800-top, 800-bottom)
	}
	for i, row := range rows {
		for j, text := range row {
			page.WriteString(pdftest.Text("H", size, float64(left+width*j+2), top+float64(pitch*i+9), text))
		}
	}
	return page.String()
}

func (p *printing) file() []byte {
	first := rowsOf(p.columns, p.abreast)
	for row := len(p.titles) - 1; row >= 0; row-- {
		if row == 0 || p.titles[row] != p.titles[row-1] {
			title := make([]string, len(p.columns))
			title[0] = "Shaft " + p.titles[row] + " mm"
			first = slices.Insert(first, 1+row, title)
		}
	}
	if !p.drawn {
		rows := slices.Concat(list{{p.title}}, first)
		if p.rest != nil {
			rows = slices.Concat(rows, list{{""}, {"Load ratings"}}, rowsOf(p.rest, p.abreast))
		}
		return rows.merged()
	}
	page := pdftest.Text("B", 12, 20, 40, p.title) + draw(first, 60)
	switch {
	case p.facing:
		return pdftest.Pages(page, draw(rowsOf(p.rest, false), 60))
	case p.rest != nil:
		page += pdftest.Text("B", 12, 20, 380, "Load ratings") + draw(rowsOf(p.rest, false), 400)
	}
	return pdftest.Pages(page)
}

// misreadings returns how a catalog differs from the invented parts.
func (p *printing) misreadings(catalog *schema.Catalog) (wrong, missing []string) {
	got := figures(catalog)
	for _, part := range p.parts {
		for _, field := range mainFields {
			have, want := got[part.number][field], part.figures[field]
			if have == 0 {
				missing = append(missing, fmt.Sprintf("%s %s", part.number, field))
			} else if math.Abs(have-want) > want/1000 {
				wrong = append(wrong, fmt.Sprintf("%s has %s %v, not %v", part.number, field, have, want))
			}
		}
		delete(got, part.number)
	}
	for number := range got {
		wrong = append(wrong, number+" is no part")
	}
	return wrong, missing
}

// blockerOf returns the first gap that fails the gate, as an error.
func blockerOf(catalog *schema.Catalog) error {
	for _, gap := range catalog.Coverage.Gaps {
		if gap.Kind != schema.GapUnread && gap.Kind != schema.GapSkipped {
			return fmt.Errorf("%s: %s", gap.Source, gap.Message)
		}
	}
	return nil
}

// However its layouts are combined, a series comes out right or blocks, and its draft reads the same.
func TestRandomLayoutsAreRightOrBlock(t *testing.T) {
	const runs, leastRight = 400, 380
	right := 0
	for seed := range uint64(runs) {
		p := newPrinting(seed)
		for _, layout := range layouts {
			if p.IntN(3) == 0 && !p.has(layout.notWith...) {
				layout.apply(p)
				p.used = append(p.used, layout.name)
			}
		}
		file := p.file()
		catalog, err := compileBare(t, file, BareFile{})
		if err == nil {
			err = blockerOf(catalog)
		}
		if err != nil {
			t.Logf("seed %d %q blocks: %v", seed, p.used, err)
			continue
		}
		if wrong, missing := p.misreadings(catalog); len(wrong)+len(missing) > 0 {
			t.Errorf("seed %d %q passes, but %q, and it lacks %q", seed, p.used, wrong, missing)
			continue
		}
		if imported, err := compileImported(t, file, file, BareFile{}); err != nil || !reflect.DeepEqual(figures(imported), figures(catalog)) {
			t.Errorf("seed %d %q reads differently once imported: %v", seed, p.used, err)
		}
		right++
	}
	if right < leastRight {
		t.Errorf("only %d of %d come out right, and blocking is no way to pass", right, runs)
	}
}
