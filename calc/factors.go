package calc

import (
	"cmp"
	"errors"
	"fmt"
)

// Factors adapt a rating to the conditions of use. A factor of 0 is an error
// rather than a default, so start from [UnitFactors].
type Factors struct {
	Hardness    float64 // fH, at most 1: a shaft softer than 58 HRC
	Temperature float64 // fT, at most 1: running above 100 °C
	Contact     float64 // fC, at most 1: bushings close together on one shaft
	Direction   float64 // fD: a load from another direction than the rated one
	ShortStroke float64 // fS, at most 1: a stroke under three bushing lengths
	Load        float64 // fW, at least 1: shock and vibration
}

// UnitFactors returns the factors of ideal conditions, which are all 1.
func UnitFactors() Factors {
	return Factors{Hardness: 1, Temperature: 1, Contact: 1, Direction: 1, ShortStroke: 1, Load: 1}
}

// Static returns fH·fT·fC·fD, which multiplies a static rating. It ignores the
// short-stroke and load factors, which concern fatigue.
func (f Factors) Static() (float64, error) {
	if err := cmp.Or(
		fraction("hardness factor", f.Hardness),
		fraction("temperature factor", f.Temperature),
		fraction("contact factor", f.Contact),
		positive("direction factor", f.Direction),
	); err != nil {
		return 0, err
	}
	return positiveResult("product of the factors", f.Hardness*f.Temperature*f.Contact*f.Direction)
}

// Dynamic returns fH·fT·fC·fD·fS / fW, which multiplies a dynamic rating.
func (f Factors) Dynamic() (float64, error) {
	static, err := f.Static()
	if err := cmp.Or(
		err,
		fraction("short-stroke factor", f.ShortStroke),
		require(f.Load >= 1, "load factor", f.Load, "1 or more"),
	); err != nil {
		return 0, err
	}
	return positiveResult("product of the factors", static*f.ShortStroke/f.Load)
}

// ErrFactorNeeded is matched by the error for conditions under which a factor
// follows no formula and has to be read from the maker's diagram.
var ErrFactorNeeded = errors.New("read it from the maker's diagram")

// HardnessFactor returns 1 for a shaft of 58 to 64 HRC. For any other hardness
// on the Rockwell C scale its error matches [ErrFactorNeeded].
func HardnessFactor(hrc float64) (float64, error) {
	if err := require(hrc > 0 && hrc <= 100, "shaft hardness", hrc, "greater than 0 and at most 100 HRC"); err != nil {
		return 0, err
	}
	if hrc < 58 || hrc > 64 {
		return 0, fmt.Errorf("the hardness factor is known only from 58 to 64 HRC; for %g HRC, %w", hrc, ErrFactorNeeded)
	}
	return 1, nil
}

// TemperatureFactor returns 1 up to 100 °C. Above that its error matches
// [ErrFactorNeeded]. Seals and plastic retainers often set a lower limit.
func TemperatureFactor(celsius float64) (float64, error) {
	if err := require(celsius > -273.15, "temperature", celsius, "above -273.15 °C"); err != nil {
		return 0, err
	}
	if celsius > 100 {
		return 0, fmt.Errorf("the temperature factor is known only up to 100 °C; for %g °C, %w", celsius, ErrFactorNeeded)
	}
	return 1, nil
}

// ShortStrokeFactor returns 1 for a stroke of at least three bushing lengths.
// For a shorter one its error matches [ErrFactorNeeded].
func ShortStrokeFactor(strokeMM, bushingLengthMM float64) (float64, error) {
	if err := cmp.Or(positive("stroke", strokeMM), positive("bushing length", bushingLengthMM)); err != nil {
		return 0, err
	}
	const rounding = 1e-12 // 3 × 10.3 is a little more than 30.9 in a float64
	if strokeMM/bushingLengthMM < 3-rounding {
		return 0, fmt.Errorf("the short-stroke factor is known only for strokes of three bushing lengths or more; for a stroke of %g mm and a length of %g mm, %w",
			strokeMM, bushingLengthMM, ErrFactorNeeded)
	}
	return 1, nil
}
