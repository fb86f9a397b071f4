package mapping

import (
	"slices"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// SkipLinesAdvice is how a manifest settles a reader's doubt.
const SkipLinesAdvice = "name the text in a manifest's skip_lines"

// accountDoubts reports the readers' doubts that no manifest settles.
func (c *coverage) accountDoubts(p *Plan) {
	sharers := map[*File][]Input{}
	for _, in := range p.inputs {
		if in.File != nil {
			sharers[in.File] = append(sharers[in.File], in)
		}
	}
	for file, inputs := range sharers {
		for _, doubt := range file.Doubts {
			if c.skipsLine(inputs, doubt.Text) || p.allowsFor(inputs[0], doubt) {
				continue
			}
			c.gaps = append(c.gaps, schema.Gap{
				Kind: schema.GapDoubt, Vendor: inputs[0].Vendor, Printed: doubt.Text, Source: file.PlaceOfDoubt(doubt),
				Message: doubt.Reason + " (mend the file, or " + SkipLinesAdvice + ")",
			})
		}
	}
}

// skipsLine reports whether the skip_lines of any of the manifests name a text.
func (c *coverage) skipsLine(inputs []Input, text string) (skipped bool) {
	for _, in := range inputs {
		for i := range in.Manifest.SkipLines {
			if skip := &in.Manifest.SkipLines[i]; table.Containing(skip.Text)(text) {
				c.usedSkips[skip] = true
				skipped = true
			}
		}
	}
	return skipped
}

// allowsFor reports whether a stored manifest has dealt with the table of a
// doubted cell: it skips the table, or says what a column without a header means.
// An inferred manifest, which has no source, may do so just because the table was misread.
func (p *Plan) allowsFor(in Input, doubt grid.Doubt) bool {
	if doubt.Column == 0 || in.Manifest.Source == "" {
		return false
	}
	t := in.File.tableAt(in.File.PlaceOfDoubt(doubt))
	_, skipped := p.skips[t]
	return skipped || slices.ContainsFunc(p.bindings, func(b *binding) bool { return b.table == t && b.mapsNameless() })
}

// mapsNameless reports whether a column without a header is given a meaning.
func (b *binding) mapsNameless() bool {
	return slices.ContainsFunc(b.columns, func(c *column) bool { return c.Skip == "" && len(b.Headers[c.index].Cells) == 0 })
}

// tableAt returns the table that has a cell at a place, or nil.
func (f *File) tableAt(at schema.Source) *grid.Table {
	for i := range f.Tables {
		t := &f.Tables[i]
		for _, row := range t.Rows {
			if slices.ContainsFunc(row, func(cell grid.Cell) bool { return f.Source(t, cell) == at }) {
				return t
			}
		}
	}
	return nil
}

// PlaceOfDoubt returns where a reader's doubt points.
func (f *File) PlaceOfDoubt(doubt grid.Doubt) schema.Source {
	at := f.place(doubt.Line)
	at.Table = doubt.Table
	at.Column = doubt.Column
	return at
}

// skipsFragment reports whether an entry only skips rows without a header in a
// PDF. It need not find them, as they may be read as part of the table before.
func (e *entry) skipsFragment() bool {
	isPDF := len(e.File.Tables) > 0 && e.File.Tables[0].Page > 0
	isNamed := func(c manifest.Column) bool { return c.Header != "" }
	return isPDF && e.Skip != "" && len(e.Columns) > 0 && !slices.ContainsFunc(e.Columns, isNamed)
}
