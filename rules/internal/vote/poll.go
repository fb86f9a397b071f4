// Package vote lets the tables of a catalog judge each other's figures.
//
// A [Link] says that one column is another times a factor. It is declared in a manifest, or
// discovered from the figures. At each size, the cells that linked columns print alike form a
// camp, and a cell that agrees through a factor is that camp's ally. Where a link fails there is
// a [Conflict], which the side with fewer votes loses. A [Verdict] gathers what one cell has lost.
//
// Say that B and C are declared the same as A, and the tandem T twice A. They print this C0:
//
//	size    A     B     C     T
//	20    1790  1790  1790  3580
//	25    2470  2770  2470  4940
//
// In size 25, A and C form a camp, with T as its ally, and B stands alone. The link between B
// and A fails there, so B loses by one vote to three, and 2470 is what its witnesses imply.
// With only A and B it would be a tie, unless one of the two broke its own column's trend.
package vote

import (
	"context"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

// A Poll is the links among the columns of an index, and how the votes on them came out.
type Poll struct {
	ix       *index.Index
	Links    []*Link
	Verdicts []*Verdict

	linksByColumn [][]*Link               // by the column's ID
	campByCell    []*camp                 // by the cell's ID; nil for a cell that stands alone
	twins         map[twinKey]*index.Cell // built on first use
}

// Take links the columns, and lets them vote. It fails for a relation that relates nothing.
func Take(ctx context.Context, ix *index.Index, relations []schema.Relation) (*Poll, error) {
	p := &Poll{ix: ix, linksByColumn: make([][]*Link, len(ix.Columns)), campByCell: make([]*camp, ix.CellCount)}
	if err := p.linkDeclared(relations); err != nil {
		return nil, err
	}
	p.linkBases()
	if err := p.discover(ctx); err != nil {
		return nil, err
	}
	p.vote()
	return p, nil
}

// LinksOf returns the links of which a column is the subject or the object.
func (p *Poll) LinksOf(c *index.Column) []*Link { return p.linksByColumn[c.ID] }
