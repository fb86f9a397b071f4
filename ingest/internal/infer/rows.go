package infer

import (
	"cmp"
	"fmt"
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
	if table.IsLabel(row) {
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

// askAboutBareNumbers leaves out the rows of a page that have a part number and no figure, with one question for all.
// Such a row is a piece of the header or of the row above, as a printed table has no use for it otherwise.
func (r *reading) askAboutBareNumbers() {
	numbers := r.first(schema.PartNumber)
	if r.Grid.Page == 0 || numbers == nil || r.uses[numbers].AppendSize || r.worth() == 0 {
		return
	}
	for i, row := range r.Body {
		cell := row[numbers.Index]
		isSkipped := slices.ContainsFunc(r.spec.SkipRows, func(s manifest.Skip) bool { return s.Text == cell.Text })
		isTitle := i+1 < len(r.Body) && strings.HasPrefix(r.Body[i+1][numbers.Index].Text, cell.Text)
		hasFigure := slices.ContainsFunc(r.Columns, func(c *column) bool {
			return r.fieldOf(c) != schema.PartNumber && row[c.Index].Text != "" && !table.SameCell(row[c.Index], cell)
		})
		if isSkipped || isTitle || hasFigure || !evidence.IsFilled(cell) || !looksLikeOneOf(cell, numbers) {
			continue
		}
		r.spec.SkipRows = append(r.spec.SkipRows, manifest.Skip{Text: cell.Text, Whole: true, Reason: inDoubt})
		r.spec.Question = cmp.Or(r.spec.Question, fmt.Sprintf("%q looks like a part number, but its row has no figures, so it is left out; if it is no part, give %s",
			cell.Text, SkipFlag(r.File.Source(r.Grid, cell))))
	}
}

// looksLikeOneOf reports whether a cell is a number of digits, or a code that starts as another of a column does.
func looksLikeOneOf(cell grid.Cell, numbers *column) bool {
	const sharedStart = 2
	if numbers.IsNumeric() {
		return evidence.NumberOf(cell).Present
	}
	startsAlike := func(other grid.Cell) bool {
		return other.Text != cell.Text && strings.HasPrefix(other.Text, cell.Text[:sharedStart])
	}
	return table.IsCode(cell.Text) && len(cell.Text) > sharedStart && slices.ContainsFunc(numbers.Cells, startsAlike)
}
