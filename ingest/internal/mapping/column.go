package mapping

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// A column is a manifest's column with its words resolved and, once bound, its position.
type column struct {
	*manifest.Column
	meaning schema.Meaning
	unit    *figure.Unit // nil if each cell must name its own, or the field has none
	decimal figure.Decimal

	index     int
	tolerance string // printed in the header
}

func (c *column) isText() bool { return c.meaning.Role == schema.RoleText }

// isPair reports whether the column gives both an upper and a lower limit.
func (c *column) isPair() bool { return c.meaning.Role == schema.RoleLimits && c.meaning.Bound == "" }

// isRead reports whether the column's own cells are read.
func (c *column) isRead() bool { return c.Field != "" }

// describes reports whether the column's cells become values.
func (c *column) describes() bool {
	return c.isRead() && !slices.Contains(placingFields, c.Field)
}

var placingFields = append(manifest.Placing(), schema.PartNumber)

var basisNamed = map[string]schema.Basis{"50km": schema.Basis50, "100km": schema.Basis100}

func compileColumns(m *manifest.Manifest, spec *manifest.Table) ([]column, error) {
	columns := make([]column, len(spec.Columns))
	var errs []error
	for i := range spec.Columns {
		if spec.Skip != "" {
			// Its columns only tell which table is meant.
			columns[i] = column{Column: &spec.Columns[i]}
			continue
		}
		c, err := compileColumn(&spec.Columns[i], cmp.Or(spec.Basis, m.Basis), m.Decimal)
		if err != nil {
			errs = append(errs, manifest.Errorf(spec.Columns[i].At, "%w", err))
		}
		columns[i] = c
	}
	return columns, errors.Join(errs...)
}

func compileColumn(spec *manifest.Column, basis, decimal string) (column, error) {
	c := column{Column: spec, decimal: figure.Decimal(cmp.Or(spec.Decimal, decimal))}
	switch {
	case spec.Overflow && (spec.Field != "" || spec.Skip != ""):
		return c, errors.New("an overflow column takes no field and no skip")
	case !spec.Overflow && (spec.Field == "") == (spec.Skip == ""):
		return c, errors.New("a column needs either a field or a reason to skip it")
	case spec.Field == manifest.SizeField:
		c.meaning.Title = "size"
		if c.unit = figure.LookupUnit(spec.Unit).For(schema.Millimetre); c.unit != nil {
			c.meaning.Unit = schema.Millimetre
		}
		return c, nil
	case !c.isRead(), slices.Contains(manifest.Placing(), spec.Field):
		c.meaning.Role = schema.RoleText
		return c, nil
	}
	var err error
	if c.meaning, err = spec.Field.Meaning(); err != nil {
		return c, fmt.Errorf("%w; `catalogc rules --fields` lists the fields", err)
	}
	if err := domain.CheckLabel(spec.Field); err != nil {
		return c, err
	}
	if c.meaning.Name == schema.C {
		c.meaning.Basis = cmp.Or(c.meaning.Basis, basisNamed[basis])
	}
	switch canonical := c.meaning.Unit; {
	case spec.Unit != "":
		c.unit = figure.LookupUnit(spec.Unit)
		if !convertsTo(c.unit, canonical) {
			return c, fmt.Errorf("%s cannot be in %q; its units are: %s", c.meaning, spec.Unit, cmp.Or(strings.Join(figure.UnitsFor(canonical), ", "), "none"))
		}
	case !slices.Contains(neverAssumed, canonical):
		c.unit = figure.LookupUnit(string(canonical))
	}
	return c, nil
}

// neverAssumed are the canonical units that vendors are as likely not to use.
var neverAssumed = []schema.Unit{schema.Newton, schema.NewtonMetre, schema.Gram, schema.GramPerMetre}

func convertsTo(unit *figure.Unit, canonical schema.Unit) bool {
	if unit == nil {
		return false
	}
	_, ok := unit.Factor(canonical)
	return ok
}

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
		taken := map[int]*column{}
		for _, c := range b.columns {
			note(c, c.adopt(b.Headers[c.index], taken[c.index]))
			taken[c.index] = c
		}
	}
	if len(errs) > 0 {
		return &mismatch{len(errs), errors.Join(errs...)}
	}
	return nil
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
