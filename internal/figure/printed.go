package figure

import "github.com/catalogc/catalogc/schema"

// PrintedFactor returns what converts a value's printed unit to its canonical one.
func PrintedFactor(v *schema.Value) float64 {
	if unit := LookupUnit(string(v.PrintedUnit)); unit != nil {
		if factor, ok := unit.Factor(v.Unit); ok {
			return factor
		}
	}
	return 1
}
