package infer

import (
	"regexp"
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/schema"
)

// shareFamilies gives the tables whose part numbers start alike the family that most of their rows have, where
// that suits them as well. The small sizes of a series often have the proportions of another family.
func (j *job) shareFamilies() {
	rows := map[string]map[*domain.Family]int{}
	for _, r := range j.readings {
		if stem := r.stem(); stem != "" && r.family.Kind != schema.Other {
			if rows[stem] == nil {
				rows[stem] = map[*domain.Family]int{}
			}
			rows[stem][r.family] += len(r.Body)
		}
	}
	for i, r := range j.readings {
		counts := rows[r.stem()]
		usual := slices.MaxFunc(domain.Families(), func(a, b *domain.Family) int { return counts[a] - counts[b] })
		if counts[usual] <= counts[r.family] || r.family.Kind != schema.Other && usual.Housed != r.family.Housed {
			continue
		}
		if trial := j.readAs(r.named, []*domain.Family{usual}); trial.spec.Question == "" && trial.worth() >= r.worth() {
			j.readings[i] = trial
		}
	}
}

var stemPattern = regexp.MustCompile(`^\pL{2,}`)

// stem returns the letters that the table's first part number starts with, or "".
func (r *reading) stem() string {
	if r.isExport || !r.listsParts() {
		return ""
	}
	numbers := r.first(schema.PartNumber).Cells
	if len(numbers) == 0 {
		return ""
	}
	return stemPattern.FindString(table.BareName(numbers[0].Text))
}
