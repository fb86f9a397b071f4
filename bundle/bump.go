package bundle

import (
	"fmt"
	"slices"

	"golang.org/x/mod/semver"
)

// A Bump is the part of a semantic version that a change must raise.
type Bump string

// The bumps, in rising order.
const (
	BumpNone  Bump = "none"
	BumpPatch Bump = "patch" // masses, notes, provenance
	BumpMinor Bump = "minor" // additions, or a rating raised
	BumpMajor Bump = "major" // a removal, a rating lowered, or a dimension or tolerance changed
)

// bumps is in the order of a version's numbers.
var bumps = []Bump{BumpMajor, BumpMinor, BumpPatch, BumpNone}

func (b Bump) place() int { return slices.Index(bumps, b) }

// MetBy reports whether going from one semantic version to another is enough for
// the bump, and names the least release that would be.
//
// Versions below 1.0.0 get no allowance. A pre-release counts as the release that
// it leads to: 2.0.0-rc.1 is a major step from 1.4.0, and may itself be followed
// by 2.0.0-rc.2 or 2.0.0 whatever has changed.
func (b Bump) MetBy(from, to string) (enough bool, least string, err error) {
	old, err := releaseOf(from)
	if err != nil {
		return false, "", err
	}
	next, err := releaseOf(to)
	if err != nil {
		return false, "", err
	}
	order, place := semver.Compare("v"+to, "v"+from), b.place()
	switch {
	case place < 0:
		return false, "", fmt.Errorf("unknown bump %q", b)
	case b == BumpNone:
		return order >= 0, from, nil
	}
	needed := old
	clear(needed[place+1:])
	if needed != old || semver.Prerelease("v"+from) == "" {
		needed[place]++
	}
	enough = order > 0 && slices.Compare(next[:], needed[:]) >= 0
	return enough, fmt.Sprintf("%d.%d.%d", needed[0], needed[1], needed[2]), nil
}

// releaseOf returns the major, minor and patch number of a version.
func releaseOf(version string) (numbers [3]uint64, err error) {
	_, err = fmt.Sscanf(version, "%d.%d.%d", &numbers[0], &numbers[1], &numbers[2])
	if err != nil || !semver.IsValid("v"+version) {
		return numbers, fmt.Errorf("%q is not a semantic version such as 1.4.0", version)
	}
	return numbers, nil
}
