package calc

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// ErrUnknownZone is matched by the error of [ZoneLimits] for a tolerance zone,
// or a size in that zone, that it does not cover.
var ErrUnknownZone = errors.New("unknown tolerance zone")

// Limits are the deviations of a dimension from its nominal size, in µm.
type Limits struct{ Upper, Lower float64 }

var zonePattern = regexp.MustCompile(`^([d-hjkmnp]|js|[D-HJKMNP]|JS|Js)([3-9]|1[0-8])$`)

// ZoneLimits returns the limits of an ISO 286 tolerance zone, such as "h6" for
// a shaft or "H7" for a bore, at a nominal size.
//
// It covers the positions d, e, f, g, h, js, j, k, m, n and p and their
// capitals, in grades 3 to 18 and up to 500 mm, wherever the standard defines
// them. Anything else gives an error that matches [ErrUnknownZone], except that
// a size that is not a positive number gives a [*RangeError].
//
// The js and JS zones are exactly ±IT/2; older tables round some of them down
// to whole micrometres.
func ZoneLimits(zone string, nominalMM float64) (Limits, error) {
	if err := positive("nominal size", nominalMM); err != nil {
		return Limits{}, err
	}
	m := zonePattern.FindStringSubmatch(zone)
	if m == nil {
		return Limits{}, fmt.Errorf("%w %q: want d, e, f, g, h, js, j, k, m, n or p (capitals for a bore) and a grade from 3 to 18, as in h6 or H7", ErrUnknownZone, zone)
	}
	step, _ := slices.BinarySearch(sizeSteps[:], nominalMM)
	if step == len(sizeSteps) {
		return Limits{}, fmt.Errorf("%w %s at %g mm: the nominal size must be at most %g mm", ErrUnknownZone, zone, nominalMM, sizeSteps[step-1])
	}
	position := strings.ToLower(m[1])
	grade, _ := strconv.Atoi(m[2]) // the pattern admits only digits
	limitsOf := boreLimits
	if position == m[1] {
		limitsOf = shaftLimits
	}
	limits, ok := limitsOf(position, grade, step)
	tooCoarse := nominalMM <= 1 && (grade >= 14 || m[1] == "N" && grade > 8)
	if !ok || tooCoarse {
		return Limits{}, fmt.Errorf("%w %s at %g mm: ISO 286 does not define it", ErrUnknownZone, zone, nominalMM)
	}
	return limits, nil
}

// tolerance returns the width of a zone. From IT12 on, each grade is ten times
// the fifth before it.
func tolerance(grade, step int) float64 {
	if grade >= len(standardTolerances) {
		return 10 * tolerance(grade-5, step)
	}
	return standardTolerances[grade][step]
}

func shaftLimits(position string, grade, step int) (Limits, bool) {
	width := tolerance(grade, step)
	if upper, ok := shaftUpperDeviations[position]; ok {
		return Limits{upper[step], upper[step] - width}, true
	}
	lower := shaftLowerDeviations[position][step]
	switch position {
	case "js":
		lower = -width / 2
	case "j":
		row, ok := shaftJLowerDeviations[grade]
		if !ok || row[step] == 0 {
			return Limits{}, false
		}
		lower = row[step]
	case "k":
		if grade < 4 || grade > 7 {
			lower = 0
		}
	}
	return Limits{lower + width, lower}, true
}

func boreLimits(position string, grade, step int) (Limits, bool) {
	width := tolerance(grade, step)
	if shaftUpper, ok := shaftUpperDeviations[position]; ok {
		lower := 0 - shaftUpper[step] // a plain negation would give H a lower limit of -0
		return Limits{lower + width, lower}, true
	}
	upper, ok := boreUpperDeviation(position, grade, step)
	return Limits{upper, upper - width}, ok
}

// boreUpperDeviation mirrors the shaft's deviation. Fine grades add Δ, so that
// a fit such as K7/h6 equals H7/k6.
func boreUpperDeviation(position string, grade, step int) (float64, bool) {
	switch {
	case position == "js":
		return tolerance(grade, step) / 2, true
	case position == "j":
		row, ok := boreJUpperDeviations[grade]
		return row[step], ok
	case position == "m" && grade == 6 && sizeSteps[step] == 315:
		return -9, true // the standard's one exception
	case position == "k" && grade > 8:
		return 0, step == 0
	case position == "n" && grade > 8 && step > 0:
		return 0, true
	}
	var delta float64
	if step > 0 && (grade <= 7 || grade == 8 && position != "p") {
		delta = tolerance(grade, step) - tolerance(grade-1, step)
	}
	return delta - shaftLowerDeviations[position][step], true
}
