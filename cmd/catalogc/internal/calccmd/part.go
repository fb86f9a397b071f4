package calccmd

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/quantity"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/selection"
	"github.com/catalogc/catalogc/internal/rating"
)

// PartLookup finds the part with the given number in the bundle in dir.
type PartLookup func(dir, number string) (Part, error)

// A Part holds what sizing needs from a bundle. A figure that the part lacks
// is 0. Where a figure is disputed, or printed for several load directions, it
// is the lowest.
type Part struct {
	Number  string     // as the vendor prints it
	Basis   calc.Basis // as printed, of C and Mt
	Element calc.Element

	C, C0   float64 // dynamic and static load ratings, in N
	Mt, Mt0 float64 // dynamic and static torque ratings about the shaft, in N·m
	M0      float64 // static rating for a tilting moment, in N·m

	Diameter      float64 // of the shaft, in mm
	InnerDiameter float64 // of a part that is a hollow shaft, in mm
	Length        float64 // of the bushing, in mm

	// Dynamic and Static bound the direction factors on C and C0.
	Dynamic, Static rating.Rating
	Limits          selection.Limits

	Notes []string // shown with the result, such as that a figure is disputed
}

// partFlags let a part in a bundle stand in for the flags that give its figures.
type partFlags struct {
	cmd            *cobra.Command
	lookup         PartLookup
	number, bundle *string
	replaced       []string
}

func addPartFlags(cmd *cobra.Command, lookup PartLookup, replaced ...string) partFlags {
	return partFlags{
		cmd: cmd, lookup: lookup, replaced: replaced,
		number: cmd.Flags().String("part", "", "take the figures of this part `number` from the bundle"),
		bundle: addBundleFlag(cmd, "the `bundle` to read, for --part"),
	}
}

func addBundleFlag(cmd *cobra.Command, usage string) *string {
	return cmd.Flags().String("bundle", "out", usage)
}

// find returns the part, which is zero if --part was left out.
func (f partFlags) find(s *sheet) (Part, error) {
	flags := f.cmd.Flags()
	if !flags.Changed("part") {
		if flags.Changed("bundle") {
			return Part{}, errors.New("--bundle needs --part")
		}
		return Part{}, nil
	}
	for _, name := range f.replaced {
		if flags.Changed(name) {
			return Part{}, fmt.Errorf("--part takes that figure from the bundle; give either --part or --%s", name)
		}
	}
	part, err := f.lookup(*f.bundle, *f.number)
	if err != nil {
		return Part{}, err
	}
	s.given("part", "", part.Number)
	s.Notes = append(s.Notes, part.Notes...)
	return part, nil
}

// figure returns the flag's amount if it was given, or else the part's own.
func (p Part) figure(own float64, flag *quantity.Value, name, label string) (float64, error) {
	switch {
	case flag.Given:
		return flag.Amount, nil
	case p.Number == "":
		return 0, fmt.Errorf("the %s is missing: give --%s or --part", label, name)
	case own == 0:
		return 0, fmt.Errorf("the bundle has no %s for %s", label, p.Number)
	}
	return own, nil
}

// capDirection lowers the direction factor if it would lift a rating above its printed maximum.
func capDirection(s *sheet, k *calc.Factors, r rating.Rating) {
	if capped := r.Cap(k.Direction); capped < k.Direction {
		s.note(fill("fD is lowered to {}, as {} would lift the rating above the printed maximum.", capped, k.Direction))
		k.Direction = capped
	}
}

// noteLimits tells of each limit of the part that a speed in m/s or a given temperature passes.
func (p Part) noteLimits(s *sheet, speed float64, temperature *quantity.Value) {
	var given *float64
	if temperature.Given {
		given = &temperature.Amount
	}
	for _, w := range p.Limits.Check(speed, given) {
		s.note(fmt.Sprintf("%s: %s.", p.Number, w.Message))
	}
}

// ratingFlags give a dynamic load rating, directly or through a part.
type ratingFlags struct {
	c      *quantity.Value
	basis  *calc.Basis
	roller *bool
}

func addRatingFlags(cmd *cobra.Command) ratingFlags {
	return ratingFlags{
		c:      quantity.Force.Flag(cmd.Flags(), "c", "dynamic load rating"),
		basis:  quantity.BasisFlag(cmd.Flags(), "basis", "the travel that the rating is based on; there is no default"),
		roller: addRollerFlag(cmd),
	}
}

func (f ratingFlags) loadRating(p Part) (calc.Rating, error) {
	c, err := p.figure(p.C, f.c, "c", "dynamic load rating")
	if err != nil {
		return calc.Rating{}, err
	}
	return f.withBasis(c, p)
}

func (f ratingFlags) withBasis(c float64, p Part) (calc.Rating, error) {
	if p.Number != "" && p.Basis == 0 {
		return calc.Rating{}, fmt.Errorf("the bundle has no rating basis for %s", p.Number)
	}
	if p.Number != "" {
		return calc.Rating{C: c, Basis: p.Basis, Element: p.Element}, nil
	}
	if *f.basis == 0 {
		return calc.Rating{}, errors.New("the rating basis is missing: give --basis 50km or --basis 100km, as the maker's catalog states; the wrong one halves or doubles the life")
	}
	return calc.Rating{C: c, Basis: *f.basis, Element: element(*f.roller)}, nil
}

func addRollerFlag(cmd *cobra.Command) *bool {
	return cmd.Flags().Bool("roller", false, "the bearing runs on rollers, not balls")
}

func element(roller bool) calc.Element {
	if roller {
		return calc.Roller
	}
	return calc.Ball
}

// exponent is the life exponent as the working shows it.
func exponent(e calc.Element) string {
	if e == calc.Roller {
		return "(10/3)"
	}
	return "3"
}

// root is the reciprocal of exponent.
func root(e calc.Element) string {
	if e == calc.Roller {
		return "0.3"
	}
	return "(1/3)"
}
