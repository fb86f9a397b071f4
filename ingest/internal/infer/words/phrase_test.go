package words

import (
	"fmt"
	"testing"

	"github.com/catalogc/catalogc/internal/manifest"
)

func TestRead(t *testing.T) {
	v, err := New([]byte("{format: 1, terms: [{means: weight, words: [paino, -paino]}, {means: filler, words: [type]}]}"))
	if err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string]string{
		"Dyn. load C (N)":      "[dynamic load] [C] N",
		"Wellen-Ø d [mm]":      "[d] [d] mm",
		"Trag-\nzahl in kN":    "[load] [] kN",
		"基本静定格荷重Ｃｏ(kgf)":       "[filler static load load] [Co] kgf",
		"outerDiameterMm":      "[od] [] mm",
		"C_0_kN":               "[] [C0] kN",
		"стат. С0, Н":          "[static] [C0] N",
		"O.D. (in)":            "[] [OD] in",
		"P (N)":                "[] [P] N",
		"P/N":                  "[part_number] []",
		"Maße":                 "[dimension] []",
		"MASSE":                "[weight] []",
		"L 1)":                 "[] [L]",
		"Flanschdurchmesser D": "[flange_diameter] [D]",
		"Nettopaino":           "[weight] []",
		"Type":                 "[filler] []",
	} {
		p := v.Read(text)
		got := fmt.Sprint(p.notions, p.Symbols)
		for _, unit := range p.SureUnits() {
			got += " " + string(unit.Symbol)
		}
		if got != want {
			t.Errorf("%q is %s, want %s", text, got, want)
		}
	}
}

// The later of two meanings would win unseen.
func TestNoBuiltInWordHasTwoMeanings(t *testing.T) {
	file, err := manifest.Decode[manifest.Vocabulary](manifest.VocabularyFile, builtIn)
	if err != nil {
		t.Fatal(err)
	}
	meanings := map[string]string{}
	for _, term := range file.Terms {
		for _, text := range term.Words {
			key := keyOf(text)
			if first, seen := meanings[key]; seen && first != term.Means {
				t.Errorf("%q means both %s and %s", text, first, term.Means)
			}
			meanings[key] = term.Means
		}
	}
}
