package infer

import (
	"fmt"
	"slices"

	"github.com/catalogc/catalogc/schema"
)

// relate decides what each table adds: parts, more figures of parts that another lists, or nothing.
func (j *job) relate() {
	for i, r := range j.readings {
		if i > 0 && !r.listsParts() && j.readings[i-1].listsParts() {
			r.continueFrom(j.readings[i-1])
		}
	}
	listed := j.findRepeats()
	j.findJoins(listed)
	for _, r := range j.readings {
		if r.spec.Skip == "" && !r.listsParts() && r.spec.Join == "" {
			r.spec.Skip = "it has no columns that are known to describe parts"
		}
		r.askIfLikeParts()
	}
}

// continueFrom reads a table without headers as more rows of the one before it, if its columns are of the same sorts.
func (r *reading) continueFrom(before *reading) {
	isHeaded := len(r.Body) < len(r.Grid.Rows)
	isTurned := before.spec.Transposed || r.spec.Transposed
	if isHeaded || isTurned || r.spec.Skip != "" || len(r.Headers) != len(before.Headers) || r.Grid.Sheet != before.Grid.Sheet {
		return
	}
	isAlike := func(c, above *column) bool {
		return c.Index == above.Index && (len(c.Cells) == 0 || before.fieldOf(above) == "" || c.IsNumeric() == above.IsNumeric())
	}
	if !slices.EqualFunc(r.Columns, before.Columns, isAlike) {
		return
	}
	for i, c := range r.Columns {
		r.uses[c] = new(*before.uses[before.Columns[i]])
		r.uses[c].note = ""
	}
	r.family, r.isContinuation = before.family, true
	r.spec.SizePattern, r.spec.Basis, r.spec.Question = before.spec.SizePattern, before.spec.Basis, before.spec.Question
	r.notes = []string{fmt.Sprintf("the table has no header, and is read like the one at %s", before.At())}
}

// A listing is a table that lists parts, and the main figures that those parts have so far.
type listing struct {
	*reading
	figures []schema.Field
	// joined is the last table that gave it figures by size.
	joined *reading
}

// adopt takes in a table that adds figures. Its family is the parts' if theirs is not known, or cannot have its ratings.
func (l *listing) adopt(r *reading) {
	l.figures = append(l.figures, r.mainFigures()...)
	if l.family.Kind == schema.Other || r.isRated() && !l.family.Has(schema.C) {
		l.family = r.family
	}
}

// reread returns the reading of a table as one that adds to some parts. One without a header keeps that of the table before it.
func (j *job) reread(r *reading, parts *listing) *reading {
	if r.isContinuation {
		return r
	}
	return j.read(r.Table, parts.reading)
}
