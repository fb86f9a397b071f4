package calc

import (
	"fmt"
	"math"
)

// A RangeError reports an input that a formula does not cover, or a result
// that overflows or underflows.
type RangeError struct {
	Quantity string  // such as "load" or "stroke"
	Value    float64 // the refused value, in the package's unit for the quantity
	Want     string  // the range, worded to follow "must be"; empty for a result
}

func (e *RangeError) Error() string {
	if e.Want == "" {
		return e.Quantity + " is too large or too small to compute; check the inputs and their units"
	}
	return fmt.Sprintf("%s must be %s, got %g", e.Quantity, e.Want, e.Value)
}

// require checks an input: v must be finite and ok must hold.
func require(ok bool, quantity string, v float64, want string) error {
	switch {
	case !isFinite(v):
		return &RangeError{Quantity: quantity, Value: v, Want: "a finite number"}
	case !ok:
		return &RangeError{Quantity: quantity, Value: v, Want: want}
	}
	return nil
}

func finite(quantity string, v float64) error {
	return require(true, quantity, v, "")
}

func positive(quantity string, v float64) error {
	return require(v > 0, quantity, v, "greater than 0")
}

func nonNegative(quantity string, v float64) error {
	return require(v >= 0, quantity, v, "0 or more")
}

func fraction(quantity string, v float64) error {
	return require(v > 0 && v <= 1, quantity, v, "greater than 0 and at most 1")
}

// result passes on a computed value unless it overflowed.
func result(quantity string, v float64) (float64, error) {
	if !isFinite(v) {
		return 0, &RangeError{Quantity: quantity, Value: v}
	}
	return v, nil
}

// positiveResult is result for a formula that yields 0 only by underflow.
func positiveResult(quantity string, v float64) (float64, error) {
	if v == 0 {
		return 0, &RangeError{Quantity: quantity}
	}
	return result(quantity, v)
}

func isFinite(v float64) bool {
	return !math.IsNaN(v) && !math.IsInf(v, 0)
}
