package infer

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/infer/evidence"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// A column is the evidence on one column.
type column = evidence.Column

// A use is what a manifest is to say of one column.
type use struct {
	manifest.Column
	// isSettled is set for a column that the user has named, and unit is the one that they give.
	isSettled bool
	unit      *figure.Unit
	// note tells of a choice that a person should look at.
	note string
	// questionAt is the place that its question is about, if that is not its header.
	questionAt schema.Source
	// isSoft marks a question that leaves the rest of the table sure.
	isSoft bool
}

func as(field schema.Field) *use { return &use{Column: manifest.Column{Field: field}} }

func skipped(format string, args ...any) *use {
	return &use{Column: manifest.Column{Skip: fmt.Sprintf(format, args...)}}
}

// ask keeps the column out until the user has answered. A first question stands.
func (u *use) ask(format string, args ...any) *use {
	u.Question = cmp.Or(u.Question, fmt.Sprintf(format, args...))
	return u
}

func (u *use) noting(format string, args ...any) *use {
	u.note = strings.TrimPrefix(u.note+"; it "+fmt.Sprintf(format, args...), "; it ")
	return u
}

// A plan is the uses of some columns of a table. The others are open.
type plan struct {
	*evidence.Table
	uses map[*column]*use
}

// clone returns a plan that a later stage may add to.
func (p plan) clone() plan {
	uses := make(map[*column]*use, len(p.Columns))
	for c, u := range p.uses {
		uses[c] = new(*u)
	}
	return plan{p.Table, uses}
}

func (p plan) isOpen(c *column) bool { return p.uses[c] == nil }

func (p plan) fieldOf(c *column) schema.Field {
	if u := p.uses[c]; u != nil {
		return u.Field
	}
	return ""
}

// gives reports whether a column's cells or its header give a field.
func (p plan) gives(c *column, field schema.Field) bool {
	u := p.uses[c]
	return u != nil && (u.Field == field || u.FromHeader == field)
}

// all returns the columns with a field of this name, whatever its basis and bound.
func (p plan) all(name schema.Field) []*column {
	return p.Where(func(c *column) bool { return nameOf(p.fieldOf(c)) == name })
}

// first returns the first column with a field of this name, or nil.
func (p plan) first(name schema.Field) *column {
	if all := p.all(name); len(all) > 0 {
		return all[0]
	}
	return nil
}

func (p plan) sizeColumn() *column {
	return cmp.Or(p.first(manifest.SizeField), p.first(schema.ShaftDiameter))
}

// unitOf returns the unit of a column, taken as a field.
func (p plan) unitOf(c *column, field schema.Field) evidence.Unit {
	if u := p.uses[c]; u != nil && u.unit != nil {
		return evidence.Unit{Unit: u.unit}
	}
	return p.UnitOf(c, canonicalUnit(field))
}

// mainFields are the figures that make a table worth reading.
var mainFields = []schema.Field{schema.ShaftDiameter, schema.OuterDiameter, schema.Length, schema.C, schema.C0, schema.Weight}

// mainFigures returns the main fields that the table has figures for.
func (p plan) mainFigures() []schema.Field {
	return slices.DeleteFunc(slices.Clone(mainFields), func(name schema.Field) bool {
		c := p.first(name)
		return c == nil || !c.IsNumeric()
	})
}

func (p plan) worth() int { return len(p.mainFigures()) }

func (p plan) isRated() bool { return p.first(schema.C) != nil || p.first(schema.C0) != nil }

// nameOf returns a field without its basis and bound. A labelled field keeps all, as it is no main figure.
func nameOf(field schema.Field) schema.Field {
	if field == "" {
		return ""
	}
	if meaning, err := field.Meaning(); err == nil && meaning.Label == "" {
		return meaning.Name
	}
	return field
}

func canonicalUnit(field schema.Field) schema.Unit {
	meaning, _ := field.Meaning() // a field that places the row has no unit
	return meaning.Unit
}

// titleOf names one of our own fields in words.
func titleOf(field schema.Field) string {
	meaning, _ := field.Meaning()
	return meaning.String()
}

// flagFor spells the flag that gives a column a field.
func flagFor(c *column, field schema.Field) string {
	name := c.Name
	if c.Nth > 0 {
		name += fmt.Sprintf("#%d", c.Nth)
	}
	return "--column " + quoted(name+"="+string(field))
}

// quoted spells an argument for a shell.
func quoted(text string) string { return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'" }
