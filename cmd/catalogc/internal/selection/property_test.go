package selection_test

import (
	"database/sql"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"testing"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/selection"
	"github.com/catalogc/catalogc/schema"
)

// randomPart returns a part with some dynamic ratings, and every C100 that they may mean in some direction.
func randomPart(random *rand.Rand, number string) (part schema.Part, meant []float64) {
	part.Number = number
	factor := 1.0
	if random.IntN(2) == 0 {
		factor = 0.5 + random.Float64()/2
	}
	bounds := [][]schema.Field{{""}, {"_min"}, {"_max"}, {"_min", "_max"}}[random.IntN(4)]
	for _, bound := range bounds {
		printed := 1000 + 9000*random.Float64()
		rival := printed * (0.5 + random.Float64())
		field, per100 := schema.C100, 1.0
		if random.IntN(2) == 0 {
			field, per100 = schema.C50, 1/1.26
		}
		v := value(field+bound, printed)
		meant = append(meant, printed*per100)
		if random.IntN(3) == 0 {
			disputed(v, rival)
			meant = append(meant, rival*per100)
		}
		part.Values = append(part.Values, v)
		if field == schema.C50 {
			part.Values = append(part.Values, derived(value(schema.C100+bound, printed*per100)))
		}
	}
	if factor < 1 && !slices.Contains(bounds, "_min") {
		part.Values = append(part.Values, value("factor_min:c", factor))
		meant = append(meant, slices.Min(meant)*factor)
	}
	return part, meant
}

func TestNoLifeExceedsThatOfAPrintedDirection(t *testing.T) {
	const (
		parts = 400
		slack = 1.001 // 1.26 is a rounded figure
	)
	random := rand.New(rand.NewPCG(1, 2))
	series := schema.Series{ID: "Q", Kind: schema.Bushing}
	meant := map[string][]float64{}
	for i := range parts {
		part, ratings := randomPart(random, fmt.Sprint("Q", i))
		series.Parts = append(series.Parts, part)
		meant[part.Number] = ratings
	}
	dir := write(t, series)
	b := open(t, dir)
	defer b.Close()
	db, err := sql.Open("sqlite", filepath.Join(dir, "catalog.sqlite"))
	if err != nil {
		t.Fatal(err)
	}
	defer db.Close()
	light := selection.Duty{Load: 100, LifeKM: 1, Factors: calc.UnitFactors()}
	plain, err := selection.Select(b, light, selection.Filter{}, 0)
	if err != nil || len(plain.Candidates) != parts {
		t.Fatalf("got %d candidates, %v", len(plain.Candidates), err)
	}
	lifeAt := func(c100 float64) float64 { return 100 * (c100 / 100) * (c100 / 100) * (c100 / 100) * slack }
	for _, c := range plain.Candidates {
		var safe sql.NullFloat64
		if err := db.QueryRowContext(t.Context(), "SELECT c100_safe_n FROM part_ratings WHERE part_number = ?", c.PartNumber).Scan(&safe); err != nil {
			t.Fatal(err)
		}
		isWarned := slices.ContainsFunc(c.Warnings, func(w selection.Warning) bool { return w.Code == selection.OneDirection })
		weakest := slices.Min(meant[c.PartNumber])
		if c.LifeKM > lifeAt(weakest) || safe.Valid == isWarned || safe.Valid && (safe.Float64 > c.C100*slack || safe.Float64 < c.C100/slack) {
			t.Errorf("%+v has the safe rating %v, and may mean %v", c, safe, meant[c.PartNumber])
		}
	}

	light.Factors.Direction = 50
	turned, err := selection.Select(b, light, selection.Filter{}, 0)
	if err != nil {
		t.Fatal(err)
	}
	for i, c := range turned.Candidates {
		printsMaximum := slices.ContainsFunc(series.Parts[i].Values, func(v *schema.Value) bool { return v.Direction == schema.Main || v.Direction == schema.Max })
		if printsMaximum && c.LifeKM > lifeAt(slices.Max(meant[c.PartNumber])) {
			t.Errorf("a direction factor lifts %+v above %v", c, meant[c.PartNumber])
		}
	}
}
