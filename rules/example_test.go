package rules_test

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/rules"
	"github.com/catalogc/catalogc/schema"
)

// checkSteps checks an example whose steps stand from line 6 of v/t.yaml.
func checkSteps(t *testing.T, steps ...string) ([]schema.Finding, error) {
	t.Helper()
	manifest := "format: 1\nexamples:\n- id: e\n  place: Test.\n  steps:\n  - {" + strings.Join(steps, "}\n  - {") + "}\n"
	workspace, err := ingest.Load(t.Context(), fstest.MapFS{
		"catalog.yaml": {Data: []byte("{format: 1, name: test, version: 1.0.0}")},
		"v/t.yaml":     {Data: []byte(manifest)},
	}, ingest.Options{})
	if err != nil {
		return nil, err
	}
	_, findings, err := rules.Audit(t.Context(), workspace.Catalog, nil)
	return findings, err
}

func TestEveryFormula(t *testing.T) {
	const (
		carriage = "bushing = 4, bushing_spacing = 200, shaft_spacing = 400, x = 50, y = 40, "
		beam     = "case = 4, rigidity = 1e9, span = 900, position = 300, load = 100"
	)
	for _, c := range []struct{ formula, with, right string }{
		{"life", "c = 1000, load = 100, basis = 50, fh = 0.5, fw = 2.5", "400 km"},
		{"life_factor", "life = 800, basis = 100", "0.50"},
		{"required_rating", "load = 100, life = 400, basis = 50, fc = 0.8", "250 N"},
		{"convert_rating", "c = 1260, basis = 50, to_basis = 100", "1000 N"},
		{"static_safety", "c0 = 900, load = 150, fd = 0.5", "3.0"},
		{"combined_load", "load = 100, torque = 2, c = 3000, mt = 20", "400 N"},
		{"hours", "life = 720, stroke = 200, rate = 30", "1000 h"},
		{"travel", "hours = 1000, stroke = 200, rate = 30", "720 km"},
		{"cycles", "life = 2, stroke = 250", "4000"},
		{"mean_speed", "stroke = 250, rate = 60", "30 m/min"},
		{"friction", "mu = 0.002, load = 1000, drag = 3", "5.0 N"},
		{"factored_load", "load = 100, kh = 0.5, kl = 0.8", "250 N"},
		{"margin_of_safety", "c = 150, load = 100", "50%"},
		{"rotary_travel", "d = 10, revolutions = 1e6, linear = 1", "32.4 km"},
		{"equilibrium_y", carriage + "force_y = 800", "300 N"},
		{"equilibrium_z", carriage + "force_z = 800", "340 N"},
		{"shaft_rigidity", "d = 20, inner_diameter = 10", "1.55e9 N·mm²"},
		{"deflection", beam, "1.20 mm"},
		{"max_deflection", beam, "1.31 mm"},
		{"slope", beam, "0.0020"},
	} {
		findings, err := checkSteps(t, fmt.Sprintf("name: r, figure: %q, formula: %s, with: [%s]", c.right, c.formula, c.with))
		if err != nil || len(findings) > 0 {
			t.Errorf("%s: got %v, %v; want it to give %s", c.formula, findings, err, c.right)
		}
	}
}

func TestFaultyStepsAreRefusedAtTheirLine(t *testing.T) {
	const cycles = "name: r, figure: 1, formula: cycles, with: "
	for step, want := range map[string]string{
		"name: P, figure: 1":                                      "already has a step named P",
		"name: 2x, figure: 1":                                     "a name is a letter",
		"name: r, figure: many":                                   "not one number with its unit",
		"name: r, figure: 1 to 2":                                 "not one number with its unit",
		`name: r, figure: "2,580 N"`:                              "two readings",
		"name: r, figure: 3 ells":                                 `unknown unit "ells"`,
		"name: r, figure: 3, unit: N":                             "a figure holds its own",
		"name: r, figure: 3, formula: life":                       "it has figure + formula, but",
		"name: r, figure: 3, part: A, field: cc":                  `unknown field "cc"`,
		"name: r, choice: A, field: c50, needs: s":                "no earlier figure is named s",
		"name: r, figure: 3, arithmetic: Q / 4":                   "unknown name Q",
		"name: r, figure: 3, arithmetic: P > 4":                   "expected float64",
		"name: r, figure: 3, formula: lief, with: [c = P]":        "the formulas are combined_load, ",
		"name: r, figure: 1 N, formula: cycles, with: [life = 1]": "cycles needs the input stroke",

		cycles + "[life]":                           `neither "input = step"`,
		cycles + "[life = 1, life = 2]":             "given twice",
		cycles + "[life = 1, stroke = 1, load = P]": "has no input load",
		cycles + "[life = 1, stroke = P]":           "a figure in N cannot be restated as a figure in mm",
		cycles + "[life = 1, stroke = r]":           "neither an earlier step nor a number",
		cycles + "[life = 1, stroke = s]":           "s has no figure",

		"name: r, equation: 1 / (s, formula: cycles, with: [life = 1, stroke = s]":                             "unexpected token",
		"name: r, equation: " + strings.Repeat("s+", 200) + "s, formula: cycles, with: [life = 1, stroke = s]": "at most 400 bytes",
	} {
		_, err := checkSteps(t, "name: P, figure: 200 N", "name: s, unit: mm", step)
		if err == nil || !strings.HasPrefix(err.Error(), "v/t.yaml:8:") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want an error at line 8 with %q", step, err, want)
		}
	}
}
