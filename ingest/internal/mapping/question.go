package mapping

import "github.com/catalogc/catalogc/schema"

// openQuestions returns what the manifest leaves in doubt about a table and its columns.
func (b *binding) openQuestions() []schema.Gap {
	var gaps []schema.Gap
	if b.spec.Question != "" {
		gaps = append(gaps, gapAt(b, schema.GapDoubt, firstFilled(b.table.Rows[0]), b.spec.Question))
	}
	for _, c := range b.columns {
		if c.Question != "" {
			gaps = append(gaps, gapAt(b, schema.GapDoubt, b.columnCell(c.index), c.Question))
		}
	}
	return gaps
}

// openQuestions returns what a manifest leaves in doubt outside its tables.
func (in Input) openQuestions() []schema.Gap {
	var gaps []schema.Gap
	for _, q := range in.Manifest.Questions {
		at := in.Manifest.At
		if in.File != nil {
			at = schema.Source{File: in.File.Name, Page: q.Page, Sheet: q.Sheet, Row: q.Row}
		}
		gaps = append(gaps, schema.Gap{Kind: schema.GapDoubt, Vendor: in.Vendor, Message: q.Text, Source: at})
	}
	return gaps
}
