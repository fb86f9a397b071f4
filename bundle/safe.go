package bundle

import (
	"cmp"

	"github.com/catalogc/catalogc/internal/rating"
	"github.com/catalogc/catalogc/schema"
)

// sizing is what tells how far the load ratings of a part can be relied on.
type sizing struct {
	direction schema.Direction
	status    schema.Status
	// c is the dynamic rating on the basis that is printed, if any is.
	c                figure
	c100Safe, c0Safe figure
}

func sizingOf(e Entry) sizing {
	dynamic := rating.Of(e.Series, e.Part, schema.C)
	static := rating.Of(e.Series, e.Part, schema.C0)
	weakest := cmp.Or(dynamic.Weakest, static.Weakest)
	if weakest == nil {
		return sizing{}
	}
	meaning, _ := weakest.Field.Meaning() // it is known as a rating
	s := sizing{direction: meaning.Direction(), status: rating.StatusOf(e.Part)}
	s.c0Safe.number, s.c0Safe.present = static.Safe()
	if dynamic.Weakest != nil {
		s.c = figureAt(dynamic.Weakest.Number)
	}
	if dynamic.Weakest != nil && dynamic.Weakest.Basis != 0 {
		s.c100Safe.number, s.c100Safe.present = dynamic.Safe()
	}
	return s
}
