package main

// A kind is a way to edit a workspace.
type kind struct {
	name string
	// make reports false if the edit cannot be made at the place that it drew.
	make     func(*edit) bool
	isHonest bool
	// isUndone makes the edited workspace the old edition.
	isUndone bool
}

var kinds = []kind{
	{name: "a column shifted by a row", make: shiftColumn},
	{name: "two columns swapped in the source", make: swapColumns},
	{name: "two columns swapped in the manifest", make: swapFields},
	{name: "two variants swapped", make: swapVariants},
	{name: "a column pasted over another", make: pasteColumn},
	{name: "a column × or ÷ 1.26", make: scaleRatings},
	{name: "a column × or ÷ a unit's factor", make: scaleByUnit},
	{name: "a column × or ÷ a power of ten", make: scaleByTens},
	{name: "the basis flipped", make: flipBasis},
	{name: "another unit in the manifest", make: changeUnit},
	{name: "two digits swapped", make: swapDigits},
	{name: "a decimal point shifted", make: shiftDecimal},
	{name: "a kind, form or stainless flag changed", make: changeTrait},
	{name: "a new skip", make: addSkip},
	{name: "a relation weakened", make: weakenRelation},
	{name: "a correction weakened", make: weakenCorrection},

	{name: "a series re-rated by one percentage", make: rerateEvenly, isHonest: true},
	{name: "a series re-rated size by size", make: rerateUnevenly, isHonest: true},
	{name: "one size re-rated", make: rerateSize, isHonest: true},
	{name: "a new size", make: dropSize, isHonest: true, isUndone: true},
	{name: "a dropped size", make: dropSize, isHonest: true},
}
