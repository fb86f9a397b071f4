package calc

import (
	"cmp"
	"fmt"
)

// Clearance returns the worst cases of the diametral clearance between a bore
// and a shaft of one nominal size, in µm. A negative clearance is interference,
// which in a bushing is preload.
func Clearance(bore, shaft Limits) (Limits, error) {
	if err := cmp.Or(bore.check("bore"), shaft.check("shaft")); err != nil {
		return Limits{}, err
	}
	loosest, looseErr := result("clearance", bore.Upper-shaft.Lower)
	tightest, tightErr := result("clearance", bore.Lower-shaft.Upper)
	if err := cmp.Or(looseErr, tightErr); err != nil {
		return Limits{}, err
	}
	return Limits{Upper: loosest, Lower: tightest}, nil
}

func (l Limits) check(of string) error {
	return cmp.Or(
		finite("lower limit of the "+of, l.Lower),
		require(l.Upper >= l.Lower, "upper limit of the "+of, l.Upper, fmt.Sprintf("at least its lower limit of %g µm", l.Lower)),
	)
}
