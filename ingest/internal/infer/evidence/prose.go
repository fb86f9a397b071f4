package evidence

import (
	"regexp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// A Place is a sheet or a page. All of a text file is one place.
type Place struct {
	sheet string
	page  int
}

// PlaceOf returns where a table stands.
func PlaceOf(t *grid.Table) Place { return Place{t.Sheet, t.Page} }

// gatherProse sorts the text outside the tables by place, with the notes that stand within them.
func (d *Document) gatherProse() {
	const smallTable = 40 // rows
	d.prose = map[Place][]grid.Line{}
	for _, line := range d.File.Prose {
		at := Place{line.Sheet, line.Page}
		d.prose[at] = append(d.prose[at], line)
	}
	for i := range d.File.Tables {
		t := &d.File.Tables[i]
		rows := t.Rows
		if len(rows) > 2*smallTable {
			rows = slices.Concat(rows[:smallTable], rows[len(rows)-smallTable:])
		}
		for _, row := range rows {
			for _, text := range remarksIn(row) {
				d.prose[PlaceOf(t)] = append(d.prose[PlaceOf(t)], grid.Line{Text: text + ".", Page: t.Page, Sheet: t.Sheet, Row: row[0].Row})
			}
		}
	}
}

// remarksIn returns the notes that a row holds. A pair of cells may be one too: "Rating basis", "100 km".
func remarksIn(row []grid.Cell) []string {
	cells := slices.DeleteFunc(slices.Clone(row), func(c grid.Cell) bool { return c.Text == "" || c.Covered })
	var remarks []string
	for i, cell := range cells {
		label, hasColon := strings.CutSuffix(cell.Text, ":")
		if i+1 < len(cells) && (hasColon || len(cells) == 2 && len(row) <= 3) {
			remarks = append(remarks, label+": "+cells[i+1].Text)
		} else if len(cells) == 1 && !cell.Numeric {
			remarks = append(remarks, cell.Text)
		}
	}
	return remarks
}

// nearHeadings are the lines just above a table.
func nearHeadings(t *grid.Table) []string {
	const near = 6
	return t.Headings[max(len(t.Headings)-near, 0):]
}

// Heading returns what the line just above the table means.
func (t *Table) Heading() *words.Phrase {
	if n := len(t.Grid.Headings); n > 0 {
		return t.Words.Read(t.Grid.Headings[n-1])
	}
	return t.Words.Read("")
}

// statedUnit returns the one unit that the table's headings, or else its page or sheet, give for a quantity.
func (t *Table) statedUnit(quantity schema.Unit) *figure.Unit {
	units := unitsStated(t.Words, nearHeadings(t.Grid), quantity)
	if len(units) == 0 {
		key := placeAndQuantity{PlaceOf(t.Grid), quantity}
		if _, known := t.statedUnits[key]; !known {
			var texts []string
			for _, line := range t.prose[key.Place] {
				texts = append(texts, line.Text)
			}
			t.statedUnits[key] = unitsStated(t.Words, texts, quantity)
		}
		units = t.statedUnits[key]
	}
	if len(units) != 1 {
		return nil
	}
	return units[0]
}

type placeAndQuantity struct {
	Place
	quantity schema.Unit
}

var (
	clausePattern = regexp.MustCompile(`[;；。]|[.,，、] ?\s|\s{2,}|\s[-–—/|·]\s`)
	// A figure before a unit makes it a quantity, and no statement of the table's unit.
	quantityPattern = regexp.MustCompile(`(?:^|[\s=≒≈:(x×])\d[\d.,]*\s?(?:[=≒≈]|(?:k|da)?[NН]|kg|lb|g\b|mm|мм|in\b|inch|")`)
)

// unitsStated finds clauses such as "Unit: mm" and "loads in kN".
func unitsStated(v *words.Vocabulary, lines []string, quantity schema.Unit) []*figure.Unit {
	var units []*figure.Unit
	for _, line := range lines {
		listsUnits := false
		for _, clause := range clausePattern.Split(line, -1) {
			g := v.Read(strings.TrimSuffix(clause, "."))
			spoken := g.Quantities()
			listsUnits = listsUnits || g.Has(words.UnitWord)
			speaksOfIt := slices.Contains(spoken, quantity) || listsUnits && len(spoken) == 0
			isAside := g.Scaled || g.Has(words.Tolerance, words.Clearance, words.Feature, words.Conversion)
			if !speaksOfIt || isAside || quantityPattern.MatchString(clause) {
				continue
			}
			for _, unit := range g.UnitsFor(quantity, false) {
				// Only the word "load" makes a force of "kg".
				borrowed := !slices.ContainsFunc(g.Units, func(m words.Mention) bool { return m.Unit == unit })
				if !slices.Contains(units, unit) && unit.Symbol != schema.Micrometre && (!borrowed || len(spoken) == 1) {
					units = append(units, unit)
				}
			}
		}
	}
	return units
}
