package quantity

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"github.com/catalogc/catalogc/calc"
)

// A Value is a flag that holds a quantity.
type Value struct {
	Amount float64 // in the dimension's first unit
	Given  bool    // tells a flag left out from one set to 0

	dimension *Dimension
}

// Flag defines a flag of this dimension.
func (d *Dimension) Flag(flags *pflag.FlagSet, name, usage string) *Value {
	v := &Value{dimension: d}
	flags.Var(v, name, usage)
	return v
}

// Or returns the amount, or fallback if the flag was left out.
func (v *Value) Or(fallback float64) float64 {
	if v.Given {
		return v.Amount
	}
	return fallback
}

// Set implements [pflag.Value].
func (v *Value) Set(text string) error {
	amount, err := v.dimension.Parse(text)
	if err != nil {
		return err
	}
	v.Amount, v.Given = amount, true
	return nil
}

// String implements [pflag.Value].
func (v *Value) String() string {
	if !v.Given {
		return ""
	}
	return strconv.FormatFloat(v.Amount, 'g', -1, 64) + v.dimension.units[0].symbols[0]
}

// Type implements [pflag.Value].
func (v *Value) Type() string { return v.dimension.name }

// BasisFlag defines a flag for a rating basis, which is 0 until it is given.
func BasisFlag(flags *pflag.FlagSet, name, usage string) *calc.Basis {
	basis := new(calc.Basis)
	flags.Var((*basisValue)(basis), name, usage)
	return basis
}

type basisValue calc.Basis

func (b *basisValue) Set(text string) error {
	switch strings.TrimSpace(strings.TrimSuffix(strings.ToLower(strings.TrimSpace(text)), "km")) {
	case "50":
		*b = basisValue(calc.Basis50)
	case "100":
		*b = basisValue(calc.Basis100)
	default:
		return errors.New("the rating basis must be 50km or 100km")
	}
	return nil
}

func (b *basisValue) String() string {
	if *b == 0 {
		return ""
	}
	return fmt.Sprintf("%dkm", *b)
}

func (*basisValue) Type() string { return "50km|100km" }
