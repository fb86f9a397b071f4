package infer

import (
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/evidence"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// addFillDowns finds the columns that print a cell once for a group of rows.
func addFillDowns(p plan) {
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
		isMainDimension := slices.Contains(dimensions, words.Notion(p.fieldOf(c)))
		switch {
		case len(gaps) == 0:
		case !slices.ContainsFunc(gaps, isOutsideGroup) && (mayBePartial || len(gaps) == len(leaderGaps)):
			p.uses[c].FillDown = true
			p.uses[c].noting("is printed once for each size; an empty cell is read as the one above it")
		case isMainDimension && p.Grid.Page > 0 && 4*len(gaps) > len(p.Rows):
			p.uses[c].noting("has many empty cells; if it is printed once for a group of rows, the others of the group lack it")
		}
	}
}

// A gap is a part's empty cell, as its row and the row that last filled the column.
type gap struct {
	index       int
	row, filled []grid.Cell
}

// judgedRows is how many rows from the top show how a table is grouped. Beyond them, a sample has breaks.
const judgedRows = 80

func gapsOf(p plan, c *column) (gaps []gap) {
	numbers := p.all(schema.PartNumber)
	var filled []grid.Cell
	for i, row := range p.Rows[:min(len(p.Rows), judgedRows)] {
		isPart := slices.ContainsFunc(numbers, func(n *column) bool {
			return p.uses[n].AppendSize || p.uses[n].FillDown || evidence.IsFilled(row[n.Index])
		})
		if row[c.Index].Text != "" {
			filled = row
		} else if filled != nil && isPart {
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
	return 2*len(gaps) >= sizes && (c.Index == 0 || groups >= fewestGroups)
}
