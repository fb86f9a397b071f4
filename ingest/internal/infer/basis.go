package infer

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/evidence"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

func basisName(basis schema.Basis) string { return fmt.Sprintf("%dkm", basis) }

// agreed returns the first statement, if all give the same basis.
func agreed(statements []evidence.Statement) (evidence.Statement, bool) {
	if len(statements) == 0 || slices.ContainsFunc(statements, func(s evidence.Statement) bool { return s.Basis != statements[0].Basis }) {
		return evidence.Statement{}, false
	}
	return statements[0], true
}

// settleBasis gives the table the basis that the nearest words state, or else the user's.
func (r *reading) settleBasis(given string) {
	ratings := r.all(schema.C)
	if len(ratings) == 0 || r.family.IsRatedWithoutTravel() {
		return
	}
	asked := figure.ParseBasis(given)
	basisOf := func(c *column) schema.Basis {
		meaning, _ := r.fieldOf(c).Meaning() // its name is known
		return meaning.Basis
	}
	open := slices.IndexFunc(ratings, func(c *column) bool { return basisOf(c) == 0 })
	statements := r.Statements()
	stated, isStated := agreed(statements)
	switch perRow := r.first(manifest.BasisField); {
	case open < 0:
		c := ratings[0]
		stated = evidence.Statement{Basis: basisOf(c), Text: c.Name, At: c.At}
		isStated = c.Basis() != 0 && !slices.ContainsFunc(ratings, func(c *column) bool { return basisOf(c) == asked })
	case perRow != nil && len(perRow.Cells) > 0:
		cell := perRow.Cells[max(slices.IndexFunc(perRow.Cells, func(cell grid.Cell) bool { return figure.ParseBasis(cell.Text) != asked }), 0)]
		stated = evidence.Statement{Basis: figure.ParseBasis(cell.Text), Text: cell.Text, At: r.File.Source(r.Grid, cell)}
		isStated = true
		r.spec.Basis = given
	case isStated:
		r.spec.Basis = basisName(stated.Basis)
	default:
		r.spec.Basis = given
		if len(statements) > 0 {
			r.uses[ratings[open]].noting("may be for 50 km or for 100 km, as the document speaks of both")
		}
	}
	if isStated && asked != 0 && stated.Basis != asked {
		c := ratings[max(open, 0)]
		r.uses[c].questionAt = stated.At
		r.uses[c].ask("--basis %s contradicts the document, which says %q; leave the flag out, or overrule the document with %s",
			given, stated.Text, flagFor(c, schema.C+schema.Field(strconv.Itoa(int(asked)))))
	}
}
