package mapping

import (
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/schema"
)

// Numbered returns the field for the nth figure of a part that would have the same one.
func Numbered(field schema.Field, n int) schema.Field {
	if strings.Contains(string(field), ":") {
		return field + schema.Field(fmt.Sprintf(" #%d", n))
	}
	return field + schema.Field(fmt.Sprintf(":#%d", n))
}

// isSubRow reports whether a row only gives a further case of the labelled figures of the record above.
func (t *tableReader) isSubRow(row []grid.Cell, above *record) bool {
	addsMore := func(c *column) bool {
		_, isFresh := t.fresh(row, c)
		return isFresh && (c.meaning.Label == "" || t.isNone(above.top, c))
	}
	return t.spec.SubRows && !slices.ContainsFunc(t.columns, addsMore)
}

// addSubRowValues appends the values of a record's sub-rows to those of each reader.
func (t *tableReader) addSubRowValues(r *record, values []schema.Values) []schema.Values {
	if len(r.subRows) == 0 {
		return values
	}
	values = slices.Clone(values)
	for i, reader := range t.readers {
		values[i] = slices.Clone(values[i])
		for n, row := range r.subRows {
			printed := t.cell(row, reader.column)
			if printed.Covered {
				continue
			}
			for _, v := range reader.read(nil, printed, cell{}) {
				v.Field = Numbered(v.Field, n+2)
				values[i] = append(values[i], v)
			}
		}
	}
	return values
}
