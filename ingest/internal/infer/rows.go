package infer

import (
	"slices"
	"strings"
	"unicode"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/evidence"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// rowsToSkip returns a skip for each total, each footer, and each row whose part number the user gives the place of.
func (j *job) rowsToSkip(p plan) (skips []manifest.Skip) {
	add := func(text, reason string) {
		if skip := (manifest.Skip{Text: text, Whole: true, Reason: reason}); text != "" && !slices.Contains(skips, skip) {
			skips = append(skips, skip)
		}
	}
	for _, total := range p.Totals {
		add(total, "it is a total")
	}
	for i, numbers := range p.all(schema.PartNumber) {
		for _, row := range p.Body {
			cell := row[numbers.Index]
			if len(j.skips) > 0 && j.skipsPlace(p.File.Source(p.Grid, cell)) {
				add(cell.Text, onRequest)
			} else if i == 0 && p.uses[numbers].Pick == "" && isFooter(p, row, numbers) {
				add(cell.Text, "it is a note or a footer")
			}
		}
	}
	return skips
}

// isFooter reports whether a row has some words for a part number, and hardly any figures.
func isFooter(p plan, row []grid.Cell, numbers *column) bool {
	const mostFigures = 2 // a page number and a year
	text := row[numbers.Index].Text
	hasWords := strings.Contains(text, " ") && strings.ContainsFunc(text, unicode.IsLower)
	if !hasWords || !numbers.IsCoded() || table.IsCode(text) {
		return false
	}
	if _, isLabel := table.Label(row); isLabel {
		return false // the mapper notes those
	}
	columns := p.Where((*column).IsNumeric)
	filled := p.Where(func(c *column) bool { return c.IsNumeric() && evidence.NumberOf(c.CellOf(row)).Present })
	return len(filled) <= mostFigures && 2*len(filled) <= len(columns)
}

// hasSubRows reports whether the rows without a part number, of which there are several, all give only some labelled figures again.
func hasSubRows(p plan) bool {
	const fewestRows, fewestFigures = 2, 2
	subRows := 0
	for _, row := range p.Rows {
		filled := p.Where(func(c *column) bool { return p.fieldOf(c) != "" && evidence.IsFilled(row[c.Index]) })
		isNumber := func(c *column) bool { return p.fieldOf(c) == schema.PartNumber }
		isUnlabelled := func(c *column) bool { return !strings.Contains(string(p.fieldOf(c)), ":") }
		switch {
		case len(filled) < fewestFigures || slices.ContainsFunc(filled, isNumber):
		case slices.ContainsFunc(filled, isUnlabelled):
			return false
		default:
			subRows++
		}
	}
	return subRows >= fewestRows && !p.HasTwinRows
}
