package infer

import (
	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/evidence"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/schema"
)

// fieldOfTitle returns the main dimension that no column gives and the titles over the rows do, or "".
func fieldOfTitle(p plan, family *domain.Family) schema.Field {
	title, rows := firstTitle(p)
	printed, ok := table.FigureOfTitle(title.Text)
	if !ok || p.first(schema.PartNumber) == nil {
		return ""
	}
	field := fieldNamedBy(p, title)
	// A bare "8 mm" is the shaft's if the part numbers under it say so.
	underTitle := func(row int) evidence.Number {
		if row >= rows {
			return evidence.Number{}
		}
		return evidence.NumberOf(grid.Cell{Text: printed})
	}
	if field == "" && p.numbersHold(underTitle) {
		field = schema.ShaftDiameter
	}
	if field == "" || p.first(field) != nil || !family.Has(field) {
		return ""
	}
	return field
}

// firstTitle returns the title over the first rows, within the table or else above it, and how many rows it heads.
func firstTitle(p plan) (title *words.Phrase, rows int) {
	title = p.Heading()
	for _, row := range p.Body {
		label, isLabel := table.Label(row)
		switch {
		case !isLabel:
			rows++
		case rows > 0:
			return title, rows
		default:
			title = p.Words.Read(label.Text)
		}
	}
	return title, rows
}

func fieldNamedBy(p plan, title *words.Phrase) schema.Field {
	if title.Has(words.Feature) {
		return ""
	}
	for _, n := range dimensions {
		if p.Words.Names(title, n) {
			return schema.Field(n)
		}
	}
	if title.Has(words.Shaft) {
		return schema.ShaftDiameter
	}
	return ""
}
