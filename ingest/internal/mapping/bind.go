package mapping

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// A mismatch is why a table is not the one that an entry describes.
type mismatch struct {
	distance int // how many columns do not fit
	err      error
}

// hasHeaders is a quick test that every table passes in which findColumns succeeds.
func (b *binding) hasHeaders(columns []column) bool {
	if b.spec.Pinned {
		return len(columns) == len(b.Headers)
	}
	return !slices.ContainsFunc(columns, func(c column) bool { return table.Find(b.Headers, c.Header) == nil })
}

// findColumns places each column in the table.
func (b *binding) findColumns(columns []column) *mismatch {
	at := b.source(firstFilled(b.table.Rows[0]))
	if b.spec.Pinned && len(columns) != len(b.Headers) {
		err := manifest.Errorf(b.spec.At, "%d columns are pinned, but the table at %s has %d: %s", len(columns), at, len(b.Headers), listHeaders(b.Headers))
		return &mismatch{len(columns), err}
	}
	var errs []error
	note := func(c *column, err error) {
		if err != nil {
			errs = append(errs, manifest.Errorf(c.At, "in the table at %s: %w", at, err))
		}
	}
	b.columns = nil
	for i, c := range columns {
		var err error
		c.index, err = b.position(c.Column, i)
		b.columns = append(b.columns, &c)
		note(&c, err)
	}
	if len(errs) == 0 {
		for i, c := range b.columns {
			note(c, c.adopt(b.Headers[c.index], c.rivalAmong(b.columns[:i])))
			c.countPieces(b.columns)
		}
	}
	if len(errs) > 0 {
		return &mismatch{len(errs), errors.Join(errs...)}
	}
	return nil
}

// rivalAmong returns a column that reads the same cells, or nil. Pieces of one cell are no rivals.
func (c *column) rivalAmong(others []*column) *column {
	for _, other := range others {
		arePieces := c.Piece > 0 && other.Piece > 0 && c.Piece != other.Piece
		if other.index == c.index && !arePieces {
			return other
		}
	}
	return nil
}

func (c *column) countPieces(all []*column) {
	for _, other := range all {
		if other.index == c.index {
			c.pieces = max(c.pieces, other.Piece)
		}
	}
}

func (b *binding) position(c *manifest.Column, nth int) (int, error) {
	if b.spec.Pinned {
		if b.Headers[nth].Fit(c.Header) < table.WholeFit {
			return 0, fmt.Errorf("column %d is headed %q, not %q", nth+1, b.Headers[nth], c.Header)
		}
		return nth, nil
	}
	switch best := table.Find(b.Headers, c.Header); {
	case len(best) == 0:
		return 0, fmt.Errorf("no column is headed %q; the headers are %s", c.Header, listHeaders(b.Headers))
	case c.Nth > len(best):
		return 0, fmt.Errorf("nth is %d, but only %d columns are headed %q", c.Nth, len(best), c.Header)
	case c.Nth == 0 && len(best) > 1:
		return 0, fmt.Errorf("%q fits both %q and %q; give more of the header, or nth", c.Header, b.Headers[best[0]], b.Headers[best[1]])
	default:
		return best[max(c.Nth-1, 0)], nil
	}
}

// adopt takes what the column's header says, and refuses one that contradicts the manifest.
func (c *column) adopt(header table.Header, rival *column) error {
	if rival != nil {
		return fmt.Errorf("%q and %q both name the column %q", rival.Header, c.Header, header)
	}
	if c.Overflow && c.index == 0 {
		return errors.New("the first column cannot be an overflow")
	}
	if c.meaning.Unit == schema.Millimetre {
		c.tolerance = header.Tolerance(c.meaning.Label)
	}
	if c.unit == nil {
		return nil
	}
	printed := slices.DeleteFunc(header.Units(), func(u *figure.Unit) bool { return !convertsTo(u, c.meaning.Unit) })
	if len(printed) > 0 && !slices.Contains(printed, c.unit) && c.isBoundBy(header, printed[0]) {
		return fmt.Errorf("the header %q says %s, but the manifest says %s", header, printed[0].Symbol, c.unit.Symbol)
	}
	return nil
}

// isBoundBy reports whether a unit in the header rules out any other. One of length
// may be meant for a tolerance, so it only rules out reading inches as mm by default.
func (c *column) isBoundBy(header table.Header, printed *figure.Unit) bool {
	if slices.Contains(neverAssumed, c.meaning.Unit) {
		return true
	}
	return c.Unit == "" && printed.Symbol == "in" && !slices.Contains(header.Words(), "in")
}

func listHeaders(headers []table.Header) string {
	quoted := make([]string, len(headers))
	for i, header := range headers {
		quoted[i] = fmt.Sprintf("%q", header)
	}
	return strings.Join(quoted, ", ")
}
