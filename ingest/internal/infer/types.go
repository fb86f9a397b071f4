package infer

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/evidence"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// typePattern matches a line that is one type, such as SSE2BW.
const typePattern = `(?m)^[A-Z][A-Z\d-]*$`

var typeLine = regexp.MustCompile(typePattern)

// isTypes reports whether each line of a cell is a type.
func isTypes(cell grid.Cell) bool {
	return len(typeLine.FindAllString(cell.Text, -1)) == strings.Count(cell.Text, "\n")+1
}

func holdsOnlyTypes(c *column) bool {
	return len(c.Cells) > 0 && !slices.ContainsFunc(c.Cells, func(cell grid.Cell) bool { return !isTypes(cell) })
}

func (p plan) hasSizesUnderNumberHeader() bool {
	return slices.ContainsFunc(p.Columns, func(c *column) bool { return c.IsUnderNumberHeader })
}

// findHalves finds part numbers that are printed in two columns under one header, as "NH15" and "AN" or "LM" and "8UU".
func (n *names) findHalves() bool {
	for i, end := range n.Columns[1:] {
		start := n.Columns[i]
		named, _ := naming(start)
		oneHeader := start.Name == end.Name || len(end.Own) == 0 || shareGroup(start, end) && start.Has(words.PartNumber)
		if named != words.PartNumber && named != words.Designation || !oneHeader || !n.isOpen(start) || !n.isOpen(end) {
			continue
		}
		startsWithType := holdsOnlyTypes(start) && !start.IsCoded() && end.Mostly(end.DigitFirst) && !end.IsNumeric()
		endsInSuffix := start.IsCoded() && holdsOnlyTypes(end) && !end.IsCoded() && !n.tellsRowsApart(start)
		if (startsWithType || endsInSuffix) && n.tellsRowsApart(start, end) {
			n.uses[start] = as(schema.PartNumber).noting("is read together with the column after it")
			n.uses[start].FillDown = true
			n.uses[end] = skipped("it ends the part numbers")
			n.uses[end].EndsNumber = true
			return true
		}
	}
	return false
}

// tellsRowsApart reports whether no two different rows agree in some columns, with an empty cell read as the one above.
func (p plan) tellsRowsApart(columns ...*column) bool {
	seen := map[string][]grid.Cell{}
	sameText := func(a, b grid.Cell) bool { return a.Text == b.Text }
	texts := make([]string, len(columns))
	for _, row := range p.Rows {
		if !slices.ContainsFunc(p.Columns, func(c *column) bool {
			return c.IsNumeric() && !c.Mostly(c.Deviations) && evidence.IsFilled(row[c.Index])
		}) {
			continue // it only carries on the row above
		}
		for i, c := range columns {
			texts[i] = cmp.Or(row[c.Index].Text, texts[i])
		}
		key := strings.Join(texts, "\x00")
		if seen[key] != nil && !slices.EqualFunc(seen[key], row, sameText) {
			return false
		}
		seen[key] = row
	}
	return true
}

// findTypes finds part numbers that are printed as a type, to which the size is added.
func (n *names) findTypes() {
	hasSizes := n.hasSizesUnderNumberHeader()
	var types []*column
	for _, c := range n.Where(n.isOpen) {
		named, _ := naming(c)
		isFurther := n.first(schema.PartNumber) != nil || len(types) > 0
		switch {
		case c.IsNumeric(), named != words.PartNumber && named != words.Designation, isFurther && !c.Has(words.PartNumber):
		case !hasSizes && (c.IsCoded() || holdsOnlyTypes(c) && c.Distinct == len(n.Rows)):
			n.uses[c] = as(schema.PartNumber) // each row has a name of its own
		case holdsOnlyTypes(c), hasSizes && c.Has(words.PartNumber):
			types = append(types, c)
		}
	}
	// Types that stand among notes, at heights of their own, are one cell that the reader has cut up.
	areLoose := slices.ContainsFunc(types, func(c *column) bool { return !holdsOnlyTypes(c) }) && n.hasRowOfOnly(types)
	areLoose = areLoose || len(types) == 1 && n.isOneCutCell(types[0])
	for _, c := range types {
		u := as(schema.PartNumber)
		u.AppendSize, u.AllRows = true, areLoose
		switch {
		case holdsOnlyTypes(c) && !areLoose:
			u.noting("holds types; each part number is read as its type followed by its size")
		case slices.ContainsFunc(c.Cells, func(cell grid.Cell) bool { return typeLine.MatchString(cell.Text) }):
			u.Pick = typePattern
			u.noting("holds types among other text; each is read with each size beside it")
		default:
			u.ask("%q holds types among other text, so the part numbers cannot be put together from types and sizes; "+
				"write a manifest, or leave those parts out with %s", c.Name, flagFor(c, skipField))
		}
		n.uses[c] = u
	}
}

// isOneCutCell reports whether a page's types stand line under line, beside more sizes than that, none of which comes again.
func (p plan) isOneCutCell(types *column) bool {
	isType := func(row []grid.Cell) bool { return row[types.Index].Text != "" }
	first := slices.IndexFunc(p.Rows, isType)
	end := first + len(types.Cells)
	if p.Grid.Page == 0 || len(types.Cells) < 2 || first < 0 || end > len(p.Rows) || len(types.Cells) == len(p.Rows) {
		return false
	}
	hasOwnSize := func(c *column) bool { return c.Index == types.Index+1 && c.IsNumeric() && c.Distinct == len(p.Rows) }
	return !slices.ContainsFunc(p.Rows[end:], isType) && slices.ContainsFunc(p.Columns, hasOwnSize)
}

// hasRowOfOnly reports whether some row prints nothing new but in these columns.
func (p plan) hasRowOfOnly(columns []*column) bool {
	return slices.ContainsFunc(p.Body, func(row []grid.Cell) bool {
		filled := p.Where(func(c *column) bool { return evidence.IsFilled(row[c.Index]) })
		return len(filled) > 0 && !slices.ContainsFunc(filled, func(c *column) bool { return !slices.Contains(columns, c) })
	})
}

// sizeInNumber finds the size in a part number such as "AB12X".
const sizeInNumber = `^\pL+[ -]?(\d{1,2})(?:\D|$)`

var sizeInNumberPattern = regexp.MustCompile(sizeInNumber)

// addSize finds the sizes of a table that has no shaft diameters, and what completes the numbers of a column of types.
func addSize(p plan, spec *manifest.Table) {
	for _, c := range p.Where(func(c *column) bool { return p.isOpen(c) && c.IsNumeric() }) {
		named, _ := naming(c)
		// A first column of small figures under "Model" holds sizes too.
		leadsRows := c.Index == 0 && (named == words.Designation || named == words.PartNumber) && !c.IsCounter() && p.first(schema.PartNumber) == nil
		if p.sizeColumn() == nil && (named == words.Size && !c.Has(words.Feature) || c.IsUnderNumberHeader || leadsRows) {
			p.uses[c] = asSize(c)
		}
	}
	numbers := p.first(schema.PartNumber)
	lacksSize := func(cell grid.Cell) bool { return !sizeInNumberPattern.MatchString(cell.Text) }
	switch {
	case numbers == nil:
	case p.uses[numbers].AppendSize:
		completeTypes(p, numbers)
	case p.sizeColumn() == nil && spec.FromTitle != schema.ShaftDiameter && !slices.ContainsFunc(numbers.Cells, lacksSize):
		spec.SizePattern = sizeInNumber
	}
}

func asSize(c *column) *use {
	u := as(manifest.SizeField)
	if c.Fractions > 0 {
		u.Unit = string(evidence.Inch.Symbol)
	}
	return u
}

// completeTypes adds the length to the numbers where type and size leave two rows alike, or there is no size.
func completeTypes(p plan, types *column) {
	size, length := p.sizeColumn(), p.first(schema.Length)
	if size != nil && (p.uses[types].AllRows || p.tellsRowsApart(types, size)) {
		return
	}
	if size == nil && length != nil && !p.tellsRowsApart(types, length) {
		length = nil
	}
	if length != nil {
		p.uses[length].EndsNumber = true
		p.uses[length].noting("is read as the end of each part number, as nothing else tells the rows apart")
	}
	for _, c := range p.all(schema.PartNumber) {
		switch {
		case size != nil:
		case length != nil:
			p.uses[c].AppendSize, p.uses[c].FillDown, p.uses[c].note = false, true, ""
		default:
			p.uses[c] = as(schema.PartNumber).ask("%q holds types, but no column is known to give their sizes; name one as in --column 'HEADER=size'", c.Name)
		}
	}
}
