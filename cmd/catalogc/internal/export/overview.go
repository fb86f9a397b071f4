package export

import (
	"cmp"
	"iter"
	"slices"

	"github.com/catalogc/catalogc/internal/rating"
	"github.com/catalogc/catalogc/schema"
)

// overviewHeaders are those of the sheet that parts are chosen from.
var overviewHeaders = slices.Concat(leading, []string{
	"status", "d (mm)", "od (mm)", "length (mm)", "c100_safe (N)", "c0_safe (N)", "c (N)", "basis (km)", "c0 (N)", "direction", "weight (g)", "source",
})

func overviewRows(all []schema.Series) iter.Seq[[]cell] {
	return func(yield func([]cell) bool) {
		for i := range all {
			for j := range all[i].Parts {
				if !yield(overviewRow(&all[i], &all[i].Parts[j])) {
					return
				}
			}
		}
	}
}

func overviewRow(series *schema.Series, part *schema.Part) []cell {
	dynamic := rating.Of(series, part, schema.C)
	static := rating.Of(series, part, schema.C0)
	var c100Safe, basis, direction cell
	if v := dynamic.Weakest; v != nil && v.Basis != 0 {
		c100Safe = safeCell(dynamic)
		basis.number = new(float64(v.Basis))
	}
	if v := cmp.Or(dynamic.Weakest, static.Weakest); v != nil {
		direction.text = string(v.Direction)
	}
	status := statusOf(part)
	get := func(field schema.Field) cell { return cellOf(part.Values.Get(field)) }
	return append(leadingCells(series, part),
		cell{text: string(status), status: status}, get(schema.ShaftDiameter), get(schema.OuterDiameter), get(schema.Length),
		c100Safe, safeCell(static), cellOf(dynamic.Weakest), basis, cellOf(static.Weakest), direction, get(schema.Weight),
		cell{text: part.Source.String()})
}

func safeCell(r rating.Rating) cell {
	if figure, known := r.Safe(); known {
		return cell{number: &figure, status: schema.Derived}
	}
	return cell{}
}

// statusOf returns the most doubtful status among all of a part's values and its number.
func statusOf(part *schema.Part) schema.Status {
	has := func(status schema.Status) bool {
		return slices.ContainsFunc(part.Values, func(v *schema.Value) bool { return v.Status == status })
	}
	switch {
	case has(schema.Disputed):
		return schema.Disputed
	case has(schema.Corrected), part.Printed != "":
		return schema.Corrected
	}
	return schema.Printed
}
