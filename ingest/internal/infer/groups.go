package infer

import (
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/evidence"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// addFillDowns finds the columns that print a cell once for a group of rows.
// It returns a question if a page's column of a main figure may do so too.
func addFillDowns(p plan) (question string) {
	var leaderGaps []gap
	for _, c := range p.Columns {
		u, gaps := p.uses[c], gapsOf(p, c)
		switch {
		case len(gaps) == 0:
		case u.Field == manifest.SeriesField, u.Field == manifest.VendorField, u.AppendSize && !u.AllRows:
			u.FillDown = true
		case (u.Field == schema.ShaftDiameter || u.Field == manifest.SizeField) && groupsBySize(p, c, gaps):
			u.FillDown, leaderGaps = true, gaps
			u.noting("prints each size once; an empty cell is read as the one above it")
		}
	}
	// Another figure is the group's if it is empty in just the same rows. An outer diameter may change within a group.
	for _, c := range p.Where(func(c *column) bool { return canonicalUnit(p.fieldOf(c)) != "" && !p.uses[c].FillDown }) {
		gaps := gapsOf(p, c)
		isOutsideGroup := func(g gap) bool {
			return !slices.ContainsFunc(leaderGaps, func(l gap) bool { return l.index == g.index })
		}
		mayBePartial := p.fieldOf(c) == schema.OuterDiameter
		switch {
		case len(gaps) > 0 && !slices.ContainsFunc(gaps, isOutsideGroup) && (mayBePartial || len(gaps) == len(leaderGaps)):
			p.uses[c].FillDown = true
			p.uses[c].noting("is printed once for each size; an empty cell is read as the one above it")
		case question == "" && mayBeGrouped(p, c):
			question = fmt.Sprintf("%q is blank for many parts, so it may be printed once for a group of rows; "+
				`if so, say "fill_down: true" in a manifest, and if those parts have none, give %s`, c.Name, flagFor(c, p.fieldOf(c)))
		}
	}
	return question
}

// mayBeGrouped reports whether a page leaves a main figure blank for many parts. A printed table has a dash for none.
func mayBeGrouped(p plan, c *column) bool {
	const partsPerBlank = 5
	u := p.uses[c]
	if p.Grid.Page == 0 || u.isSettled || !slices.Contains(mainFields, nameOf(u.Field)) {
		return false
	}
	sharing := p.Where(func(o *column) bool { return p.fieldOf(o) == u.Field && p.uses[o].Variant == u.Variant })
	parts, blanks := 0, 0
	for _, row := range p.Rows {
		if !p.hasPartIn(row, u.Variant) {
			continue
		}
		parts++
		if !slices.ContainsFunc(sharing, func(o *column) bool { return row[o.Index].Text != "" }) {
			blanks++
		}
	}
	return partsPerBlank*blanks > parts
}

// hasPartIn reports whether a row lists a part of a variant, or of any for "".
func (p plan) hasPartIn(row []grid.Cell, variant string) bool {
	return slices.ContainsFunc(p.all(schema.PartNumber), func(n *column) bool {
		u := p.uses[n]
		return (variant == "" || u.Variant == variant) && (u.AppendSize || u.FillDown || evidence.IsFilled(row[n.Index]))
	})
}

// A gap is a part's empty cell, as its row and the row that last filled the column.
type gap struct {
	index       int
	row, filled []grid.Cell
}

// judgedRows is how many rows from the top show how a table is grouped. Beyond them, a sample has breaks.
const judgedRows = 80

func gapsOf(p plan, c *column) (gaps []gap) {
	var filled []grid.Cell
	for i, row := range p.Rows[:min(len(p.Rows), judgedRows)] {
		if row[c.Index].Text != "" {
			filled = row
		} else if filled != nil && p.hasPartIn(row, "") {
			gaps = append(gaps, gap{i, row, filled})
		}
	}
	return gaps
}

// groupsBySize reports whether the rows with no size have that of the row above,
// going by their part numbers or their outer diameters, or as the sizes lead the rows.
func groupsBySize(p plan, c *column, gaps []gap) bool {
	if c.IsUnderNumberHeader || leadsGroups(p, c, gaps) {
		return true
	}
	od, numbers := p.first(schema.OuterDiameter), p.all(schema.PartNumber)
	agreeing := 0
	for _, g := range gaps {
		size := g.filled[c.Index].Text
		if f, err := figure.Parse(size); err == nil {
			size = size[f.First.Start:f.First.End] // without its Ø and its unit
		}
		holds := func(n *column) bool { return strings.Contains(g.row[n.Index].Text, size) }
		if slices.ContainsFunc(numbers, holds) || od != nil && g.row[od.Index].Text == g.filled[od.Index].Text {
			agreeing++
		}
	}
	return 5*agreeing >= 4*len(gaps)
}

// leadsGroups reports whether a column has many gaps and never prints one size twice running,
// and stands first or has gaps in several groups. Sizes that are merely missing do not look so.
func leadsGroups(p plan, c *column, gaps []gap) bool {
	const fewestGroups = 3
	sizes, last := 0, ""
	for _, row := range p.Rows[:min(len(p.Rows), judgedRows)] {
		if cell := row[c.Index]; evidence.IsFilled(cell) {
			if cell.Text == last {
				return false
			}
			sizes++
			last = cell.Text
		}
	}
	groups := len(slices.CompactFunc(slices.Clone(gaps), func(a, b gap) bool { return &a.filled[0] == &b.filled[0] }))
	leadsPrintedRows := c.Index == 0 && p.Grid.Page > 0 // where a missing size would have a dash
	return leadsPrintedRows || 2*len(gaps) >= sizes && (c.Index == 0 || groups >= fewestGroups)
}
