package calc

import (
	"cmp"
	"math"
)

// Life returns the nominal life in km, which 90% of bushings reach:
//
//	L = (f·C / P)^p × basis
//
// where f is [Factors.Dynamic] and p is 3 for balls and 10/3 for rollers.
func Life(r Rating, load float64, f Factors) (km float64, err error) {
	if err := cmp.Or(r.check("dynamic load rating"), positive("load", load)); err != nil {
		return 0, err
	}
	return life(r, load, f)
}

// TorqueLife is [Life] for a torque-resistant bushing under torque alone. The
// rating and the torque are in N·m.
func TorqueLife(r Rating, torque float64, f Factors) (km float64, err error) {
	if err := cmp.Or(r.check("dynamic torque rating"), positive("torque", torque)); err != nil {
		return 0, err
	}
	return life(r, torque, f)
}

func life(r Rating, load float64, f Factors) (float64, error) {
	factor, err := f.Dynamic()
	if err != nil {
		return 0, err
	}
	return positiveResult("life", math.Pow(factor*r.C/load, r.Element.lifeExponent())*float64(r.Basis))
}

// LifeFactor returns fL = (basis / L)^(1/p), the share of its rating that a
// bushing can carry for a life of km.
func LifeFactor(km float64, b Basis, e Element) (float64, error) {
	if err := cmp.Or(positive("life", km), b.check(), e.check()); err != nil {
		return 0, err
	}
	return positiveResult("life factor", math.Pow(float64(b)/km, 1/e.lifeExponent()))
}

// RequiredRating returns the dynamic load rating C = P / (f·fL), on the basis
// b, that gives a life of km. It is the inverse of [Life].
func RequiredRating(load, km float64, b Basis, e Element, f Factors) (float64, error) {
	lifeFactor, lifeErr := LifeFactor(km, b, e)
	factor, factorErr := f.Dynamic()
	if err := cmp.Or(positive("load", load), lifeErr, factorErr); err != nil {
		return 0, err
	}
	return positiveResult("required rating", load/(factor*lifeFactor))
}

// StaticSafety returns the static safety factor f·C0 / P, where f is
// [Factors.Static] and P the highest load, however brief.
func StaticSafety(c0, peakLoad float64, f Factors) (float64, error) {
	if err := cmp.Or(positive("static load rating", c0), positive("load", peakLoad)); err != nil {
		return 0, err
	}
	return safety(c0, peakLoad, f)
}

// MomentSafety is [StaticSafety] for a tilting moment or a torque, in N·m.
func MomentSafety(m0, peakMoment float64, f Factors) (float64, error) {
	if err := cmp.Or(positive("static moment rating", m0), positive("moment", peakMoment)); err != nil {
		return 0, err
	}
	return safety(m0, peakMoment, f)
}

func safety(rating, peak float64, f Factors) (float64, error) {
	factor, err := f.Static()
	if err != nil {
		return 0, err
	}
	return positiveResult("static safety factor", factor*rating/peak)
}
