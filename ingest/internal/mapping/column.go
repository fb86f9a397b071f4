package mapping

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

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
	pick    *regexp.Regexp // nil if the whole cell is read

	index     int
	tolerance string // printed in the header
	pieces    int    // that its cells hold, if it reads one of them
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
	var err error
	if spec.Pick != "" {
		if c.pick, err = regexp.Compile(spec.Pick); err != nil {
			return c, fmt.Errorf("pick: %w", err)
		}
	}
	switch {
	case (spec.Pick != "" || spec.AllRows) && spec.Field != schema.PartNumber:
		return c, errors.New("pick and all_rows are for a column of part numbers")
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
