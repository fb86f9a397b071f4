package calccmd

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/quantity"
)

type fitFlags struct {
	size        *quantity.Value
	bore, shaft *string
}

type fitReport struct {
	Size      float64       `json:"size_mm"`
	Bore      *limitsReport `json:"bore,omitempty"`
	Shaft     *limitsReport `json:"shaft,omitempty"`
	Clearance *limitsReport `json:"clearance,omitempty"`
	Kind      string        `json:"fit,omitempty"`
	sheet
}

type limitsReport struct {
	Upper float64 `json:"upper_um"`
	Lower float64 `json:"lower_um"`
}

func newFit() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "fit",
		Short: "ISO 286 limits, and the worst-case clearance of a fit",
		Long: `Look up the limits of a bore, a shaft or both, and the clearance between them.

Give each as an ISO 286 zone, or as upper/lower deviations in µm, which is how
catalogs print a bushing's bore. A negative clearance is interference.`,
		Example: `  catalogc calc fit --size 32mm --bore H7 --shaft h6
  catalogc calc fit --size 20mm --bore +9/-1 --shaft g6`,
	}
	f := fitFlags{
		size:  quantity.Length.Flag(cmd.Flags(), "size", "nominal diameter"),
		bore:  cmd.Flags().String("bore", "", "the bore's `tolerance`, such as H7 or +9/-1"),
		shaft: cmd.Flags().String("shaft", "", "the shaft's `tolerance`, such as h6 or 0/-13"),
	}
	require(cmd, "size")
	return finish(cmd, f.run)
}

func (f fitFlags) run() (*fitReport, error) {
	r := &fitReport{Size: f.size.Amount}
	switch {
	case *f.bore == "" && *f.shaft == "":
		return nil, errors.New("the tolerance is missing: give --bore, --shaft or both")
	case r.Size <= 0:
		return nil, &calc.RangeError{Quantity: "nominal size", Value: r.Size, Want: "greater than 0"}
	}
	r.given("nominal size", "d", fill("{} mm", r.Size))
	bore, boreErr := r.limits("bore", "ES, EI", *f.bore)
	shaft, shaftErr := r.limits("shaft", "es, ei", *f.shaft)
	r.Bore, r.Shaft = bore, shaft
	if err := cmp.Or(boreErr, shaftErr); err != nil || bore == nil || shaft == nil {
		return r, err
	}
	c, err := calc.Clearance(calc.Limits(*bore), calc.Limits(*shaft))
	if err != nil {
		return nil, err
	}
	r.Clearance, r.Kind = new(limitsReport(c)), fitKind(c)
	r.step("greatest clearance", "", "ES - ei", signed(c.Upper)+" µm")
	r.step("least clearance", "", "EI - es", signed(c.Lower)+" µm")
	r.step("kind of fit", "", r.Kind)
	return r, nil
}

func fitKind(clearance calc.Limits) string {
	switch {
	case clearance.Lower >= 0:
		return "clearance"
	case clearance.Upper <= 0:
		return "interference"
	}
	return "transition"
}

// limits resolves the tolerance of the bore or the shaft, and is nil without one.
func (r *fitReport) limits(member, symbols, text string) (*limitsReport, error) {
	if text == "" {
		return nil, nil
	}
	l, err := parseLimits(member, strings.TrimSpace(text), r.Size)
	if err != nil {
		return nil, fmt.Errorf("--%s: %w", member, err)
	}
	r.given(member, "", text)
	r.step("limits of the "+member, symbols, signed(l.Upper)+" µm, "+signed(l.Lower)+" µm")
	return new(limitsReport(l)), nil
}

func parseLimits(member, text string, size float64) (calc.Limits, error) {
	upperText, lowerText, pair := strings.Cut(text, "/")
	if pair {
		upper, upperErr := quantity.Number.Parse(upperText)
		lower, lowerErr := quantity.Number.Parse(lowerText)
		if upperErr != nil || lowerErr != nil || upper < lower {
			return calc.Limits{}, fmt.Errorf("want one zone, or the upper and then the lower deviation in µm, as in +9/-1; got %q", text)
		}
		return calc.Limits{Upper: upper, Lower: lower}, nil
	}
	l, err := calc.ZoneLimits(text, size)
	first, _ := utf8.DecodeRuneInString(text)
	if err == nil && unicode.IsUpper(first) != (member == "bore") {
		err = fmt.Errorf("%s is not a zone for a %s: bores take capitals (H7) and shafts small letters (h6)", text, member)
	}
	return l, err
}
