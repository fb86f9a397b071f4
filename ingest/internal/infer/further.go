package infer

import (
	"slices"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/evidence"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// ownness ranks the columns of part numbers by how surely the figures beside them are theirs.
func (n *names) ownness(c *column) int {
	if namesOther(c) {
		return -1
	}
	// In "Part No.: Rail, Case" beside "Mass: Case", the case is the part.
	weighsIt := func(o *column) bool { return o.Quantity == schema.Gram && endAlike(c, o) }
	isBlock := len(c.Phrases()) > 1 && c.Phrases()[0].Has(words.Housed) // beside the whole unit
	if isBlock || slices.ContainsFunc(n.Columns, weighsIt) {
		return 1
	}
	return 0
}

// takeNumbers gives their uses to the best column of part numbers and to the others that may be some.
func (n *names) takeNumbers(best *column, rank int) {
	for _, c := range n.Columns {
		isUnweighed := n.ownness(best) > max(n.ownness(c), 0) && !c.Has(words.Form, words.Stainless)
		switch other := n.numberRank(c); {
		case c == best, !n.isOpen(c), other == notNumbers && (!c.IsCoded() || !c.IsUnique() || c.Says(words.Ignored)):
		case !isUnweighed && shareGroup(c, best) && n.resemble(c, best):
			n.uses[c] = as(schema.PartNumber) // such as "With flange"
		case other == notNumbers:
		case isUnweighed, namesOther(c) && !namesOther(best), other == byLook && namesComponent(c) && c.Name != best.Name:
			n.uses[c] = skipped("it names the parts that go with these")
		case n.isVariantOf(c, best, other == rank):
			n.uses[c] = as(schema.PartNumber)
		case isSuffixOf(c, best):
			n.uses[c] = skipped("it holds the suffixes of other versions, and no whole part numbers")
		case other >= bySizeWord && (c.IsCoded() || c.IsNumeric() && other >= byLooseWord):
			n.uses[c] = as(manifest.NameField)
			if shareGroup(c, best) {
				n.uses[c].noting("is read as further names of the parts; if it lists other parts, give %s", flagFor(c, schema.PartNumber))
			}
		case other == byLook && n.resemble(c, best):
			n.uses[c] = skipped(inDoubt).ask("%q may list further parts, or only name these; settle it with %s, %s or %s",
				c.Name, flagFor(c, schema.PartNumber), flagFor(c, manifest.NameField), flagFor(c, skipField))
			n.uses[c].isSoft = true
		}
	}
	n.uses[best] = as(schema.PartNumber)
	n.uses[best].Pick = pickBeforeLegend(best)
	if rank == byLook {
		n.uses[best].noting("is read as the part number, by the look of its cells")
	}
}

// shareGroup reports whether two columns stand under one header, each with its own below that.
func shareGroup(a, b *column) bool {
	return len(a.Phrases()) > 1 && len(b.Phrases()) > 1 && a.Phrases()[1] == b.Phrases()[1]
}

// isSuffixOf reports whether a column holds only a few short codes, such as ZZ, beside whole part numbers.
func isSuffixOf(c, numbers *column) bool {
	return 2*c.Distinct < numbers.Distinct && len(c.Cells[0].Text) < len(numbers.Cells[0].Text)
}

// resemble reports whether the cells of two columns start alike in most rows that fill both.
func (p plan) resemble(a, b *column) bool {
	const sharedStart = 2
	alike, both := 0, 0
	for _, row := range p.Rows {
		x, y := table.BareName(row[a.Index].Text), table.BareName(row[b.Index].Text)
		if len(x) >= sharedStart && len(y) >= sharedStart && x != y {
			both++
			if x[:sharedStart] == y[:sharedStart] {
				alike++
			}
		}
	}
	return 2*alike > both
}

// isVariantOf tells a column of further parts from one that gives the same parts another name.
func (n *names) isVariantOf(c, first *column, sameRank bool) bool {
	_, wording := naming(c)
	_, firstWording := naming(first)
	switch {
	case c.Cells[0].Text == first.Cells[0].Text, c.IsNumeric() != first.IsNumeric() && !c.IsCoded(), isSuffixOf(c, first) && (!c.IsUnique() || !slices.ContainsFunc(c.Cells, hasDigit)):
		return false
	case c.Has(words.Form, words.Stainless) && (sameRank || c.IsCoded()):
		return true
	case isStandardName(c):
		return false
	case wording == "":
		return sameRank && c.Cells[0].Text[0] == first.Cells[0].Text[0]
	}
	return sameRank && wording == firstWording && n.listsOwnParts(c, first)
}

// listsOwnParts reports whether something shows that a second column's numbers are not just other names:
// they look like the first's, stand where it has none, or have figures under a header like theirs.
func (n *names) listsOwnParts(c, first *column) bool {
	standsAlone := func(row []grid.Cell) bool {
		return evidence.IsFilled(row[c.Index]) && figure.IsNone(row[first.Index].Text)
	}
	isOwnFigure := func(o *column) bool { return o.IsNumeric() && o != c && endAlike(o, c) }
	return endAlike(c, first) || n.resemble(c, first) || slices.ContainsFunc(n.Rows, standsAlone) || slices.ContainsFunc(n.Columns, isOwnFigure)
}
