package infer

import (
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/mapping"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// An alike is the tables that one entry describes.
type alike struct {
	spec     manifest.Table
	readings []*reading
}

// merge gives the tables that read alike one entry. Of those that have the same
// headers but read differently, all but the commonest get an entry with a condition.
func (j *job) merge() (entries []*alike) {
	byText, commonest := map[string]*alike{}, map[string]*alike{}
	of := make([]*alike, len(j.readings))
	signatures := make([]string, len(j.readings))
	for i, r := range j.readings {
		spec := r.entry()
		if j.opts.Kind != "" {
			spec.Kind = ""
		}
		var text strings.Builder
		writeTable(&text, spec, nil)
		if byText[text.String()] == nil {
			byText[text.String()] = &alike{spec: spec}
		}
		of[i] = byText[text.String()]
		of[i].readings = append(of[i].readings, r)
		signatures[i] = mapping.Signature(r.Layout)
		if top := commonest[signatures[i]]; top == nil || len(of[i].readings) > len(top.readings) {
			commonest[signatures[i]] = of[i]
		}
	}
	for i, r := range j.readings {
		if of[i] != commonest[signatures[i]] || r.IsTooWide() {
			entries = append(entries, &alike{j.singleOut(r.entry(), i), []*reading{r}})
		} else if of[i].readings[0] == r {
			entries = append(entries, of[i])
		}
	}
	return entries
}

// singleOut adds to an entry a condition that only one table of the file meets.
func (j *job) singleOut(spec manifest.Table, index int) manifest.Table {
	const mostCompared = 200 // tables
	own := &j.File.Tables[index]
	conditions := []manifest.Table{{Sheet: own.Sheet}}
	for _, heading := range slices.Backward(own.Headings[max(len(own.Headings)-2, 0):]) {
		conditions = append(conditions, manifest.Table{Heading: heading})
	}
	spec.Columns = slices.Clone(spec.Columns)
	for _, c := range conditions {
		meeting := 0
		for i := 0; i < len(j.File.Tables) && len(j.File.Tables) <= mostCompared; i++ {
			if mapping.Meets(&j.File.Tables[i], &c) {
				meeting++
			}
		}
		if meeting == 1 {
			spec.Sheet, spec.Heading = c.Sheet, c.Heading
			return spec
		}
	}
	spec.Nth = index + 1
	return spec
}

// hoistBasis states the basis once, if every table with ratings has the same.
func hoistBasis(m *manifest.Manifest) {
	var bases []string
	for _, t := range m.Tables {
		if slices.ContainsFunc(t.Columns, func(c manifest.Column) bool { return nameOf(c.Field) == schema.C }) {
			bases = append(bases, t.Basis)
		}
	}
	if bases = slices.Compact(bases); len(bases) == 1 {
		m.Basis = bases[0]
		for i := range m.Tables {
			m.Tables[i].Basis = ""
		}
	}
}
