package infer

import (
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/evidence"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// askIfLikeParts makes a question of a table that is left out although it looks like one of parts.
func (r *reading) askIfLikeParts() {
	const fewestRows, fewestColumns = 2, 2
	if r.spec.Skip == "" || r.isAccountedFor || r.stops {
		return
	}
	r.spec.Question = ""
	figures := r.Where(func(c *column) bool { return c.IsNumeric() && !c.Says(words.Ignored) && !c.Mostly(c.Deviations) })
	numbers := r.first(schema.PartNumber)
	hasNumbers := numbers != nil && holdsNumbers(numbers) && len(figures) >= fewestColumns
	known := r.Where(func(c *column) bool {
		return slices.Contains(mainFields, nameOf(r.fieldOf(c))) && c.IsNumeric() && c.OddUnit() == ""
	})
	hasMainFigures := len(known) >= richTable || r.isRated() && len(known) >= fewestColumns
	if len(r.Rows) >= fewestRows && (hasNumbers || hasMainFigures) || r.IsTooWide() {
		r.spec.Question = fmt.Sprintf("catalogc has not read this table, which looks like one of parts: %s; or leave it out with %s",
			strings.Replace(r.whyNoParts(), "the table has", "it has", 1), SkipFlag(r.At()))
	}
}

// What makes lines of text look like a table of parts that no reader has seen as one.
const (
	fewestLostRows    = 3
	fewestLostFigures = 3
)

// findLostPages asks about each page or sheet whose text has the look of rows of parts, and
// skips the lines that the readers doubt where the user says so.
func (j *job) findLostPages() {
	doubted := map[string]bool{}
	for _, doubt := range j.File.Doubts {
		doubted[doubt.Text] = true
		if at := j.File.PlaceOfDoubt(doubt); j.skipsPlace(at) && doubt.Text != "" {
			j.leftOut = append(j.leftOut, manifest.Skip{Text: doubt.Text, Reason: onRequest})
		}
	}
	rows := map[evidence.Place][]grid.Line{}
	for _, line := range j.File.Prose {
		place := evidence.PlaceOf(&grid.Table{Page: line.Page, Sheet: line.Sheet})
		if doubted[line.Text] || !looksLikeRow(line.Text) {
			continue
		}
		if rows[place] = append(rows[place], line); len(rows[place]) != fewestLostRows {
			continue
		}
		first := rows[place][0]
		if at := (schema.Source{File: j.File.Name, Page: first.Page, Sheet: first.Sheet, Row: first.Row}); !j.skipsPlace(at) {
			j.questions = append(j.questions, manifest.Question{Page: at.Page, Sheet: at.Sheet, Row: at.Row, Text: fmt.Sprintf(
				"catalogc has found no table around lines that look like rows of parts, such as %q; if they list none, give %s", first.Text, SkipFlag(at))})
		}
	}
}

// looksLikeRow reports whether a line is a part number and figures, with hardly a word.
func looksLikeRow(line string) bool {
	figures, codes, others := 0, 0, 0
	for word := range strings.FieldsSeq(line) {
		switch {
		case evidence.NumberOf(grid.Cell{Text: word}).Present:
			figures++
		case table.IsCode(word):
			codes++
		default:
			others++
		}
	}
	return codes > 0 && figures >= fewestLostFigures && figures > codes+others
}
