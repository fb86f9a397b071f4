// Package calc holds the formulas for sizing linear bushings and their shafts:
// life, static safety, load distribution, shaft bending, fits and friction.
//
// # Units
//
// Forces are in N, lengths in mm and moments in N·m. Travel is in km, time in
// hours, mass per length in g/m, and tolerances and clearances are in µm.
//
// # Errors
//
// No function returns NaN or an infinity. An input that a formula does not
// cover, and a result that a float64 cannot hold, give a [*RangeError] that
// names the quantity, and the other results are then zero.
//
// Every function is pure and safe for concurrent use.
package calc
