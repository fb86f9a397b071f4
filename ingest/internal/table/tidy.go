package table

import "github.com/catalogc/catalogc/ingest/grid"

// Tidy mends the tables of a document as a person does at a glance, and joins them as [Assemble] does.
//
// It moves to the prose what a page's table took in from around it, pairs the
// halves of a spread whichever holds the part numbers, parts tables that stand
// side by side, gives a size to the rows that it is centred on, joins stacked part
// numbers, and looks at more than figures to count header rows.
func Tidy(doc *grid.Document) {
	trimmed := make([]grid.Table, len(doc.Tables))
	for i, t := range doc.Tables {
		var strays []string
		if t.Page > 0 {
			t, strays = trim(t)
		}
		for _, text := range strays {
			doc.Prose = append(doc.Prose, grid.Line{Text: text, Page: t.Page})
		}
		trimmed[i] = t
	}
	pairFacing(trimmed)
	doc.Tables = nil
	for _, t := range Assemble(trimmed) {
		if t.Page > 0 { // only now, as a column may be blank on one page and filled on the next
			t.Rows = withoutIdleColumns(t.Rows)
		}
		t.HeaderRows = tidyHeaderRows(t.Rows)
		if t.Page > 0 {
			t = mergeCentredSizes(joinStackedNumbers(t))
		}
		doc.Tables = append(doc.Tables, partAbreast(t)...)
	}
}
