package bundle

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/schema"
)

// noise is the relative error that converting a unit may leave in a figure.
const noise = 1e-9

// A comparison holds the old and the new values of one part or row.
type comparison struct {
	before, after schema.Values
	rollers       bool
}

func (d *differ) values(subject Change, name string, m comparison) {
	list := func(field schema.Field) {
		c, changed := m.change(field)
		if changed {
			c.Vendor, c.Series, c.Part, c.Row = subject.Vendor, subject.Series, subject.Part, subject.Row
			d.add(c, c.Kind, c.Bump, name+": "+titleOf(field)+" "+c.Message)
		}
	}
	for _, v := range m.before {
		list(v.Field)
	}
	for _, v := range m.after {
		if m.before.Get(v.Field) == nil {
			list(v.Field)
		}
	}
}

// change returns what is to be listed for a field, if anything.
func (m comparison) change(field schema.Field) (c Change, changed bool) {
	c = m.substance(field)
	old, now := c.Before, c.After
	switch {
	case c.Kind != "":
		// A derived figure is listed only if the printed one does not explain it.
		return c, !isDerived(cmp.Or(now, old)) || m.substance(otherBasis(field)).Kind == ""
	case isDerived(old) || isDerived(now):
		return c, false
	}
	c.Kind, c.Bump, c.Message = ProvenanceChanged, BumpPatch, provenance(old, now)
	return c, c.Message != ""
}

// substance compares what a field says. The change has no Kind if that is the same.
func (m comparison) substance(field schema.Field) Change {
	old, now := m.before.Get(field), m.after.Get(field)
	c := Change{Field: field, Before: old, After: now}
	switch {
	case old == nil && now == nil:
	case now == nil || old != nil && old.Number != nil && now.Number == nil:
		c.Kind, c.Bump, c.Message = ValueRemoved, BumpMajor, "removed; it was "+quantity(old)
	case old == nil || old.Number == nil && now.Number != nil:
		c.Kind, c.Bump, c.Message = ValueAdded, BumpMinor, "added: "+quantity(now)
		if safe := m.undercut(now); safe != nil {
			c.Bump, c.Before = BumpMajor, safe
			c.Message += ", below the " + quantity(safe) + " that held so far" + m.measure(&c)
		}
	case old.Number == nil && old.Text() != now.Text():
		c.Kind, c.Bump, c.Message = ValueChanged, BumpPatch, fromTo("changed", old, now)
	case old.Number != nil && !near(*old.Number, *now.Number, m.slack(old, now)):
		c.Kind = ValueChanged
		c.Bump, c.Message = judgeFigure(old, now)
		c.Message += m.measure(&c)
	}
	if old != nil && now != nil {
		// Whichever of the figure and its tolerance needs the greater bump is told.
		bump := judgeTolerance(orZero(old.Tolerance), orZero(now.Tolerance))
		if bump.place() < cmp.Or(c.Bump, BumpNone).place() {
			c.Kind, c.Bump, c.Message = ValueChanged, bump, fromTo("changed", old, now)
		}
	}
	return c
}

func judgeFigure(old, now *schema.Value) (Bump, string) {
	meaning, err := now.Field.Meaning()
	switch role := meaning.Role; {
	case role == schema.RoleRating && *now.Number > *old.Number:
		return BumpMinor, fromTo("raised", old, now)
	case role == schema.RoleRating:
		return BumpMajor, fromTo("lowered", old, now)
	case role == schema.RoleDimension, role == schema.RoleTolerance, role == schema.RoleLimits,
		err != nil: // a field of a later release may be any of these
		return BumpMajor, fromTo("changed", old, now)
	default:
		return BumpPatch, fromTo("changed", old, now)
	}
}

// judgeTolerance takes a zone or deviation that was not stated before for an addition.
func judgeTolerance(old, now schema.Tolerance) Bump {
	lost := func(was, is *float64) bool { return was != nil && (is == nil || !near(*was, *is, noise)) }
	switch {
	case old.Zone != "" && old.Zone != now.Zone, lost(old.Upper, now.Upper), lost(old.Lower, now.Lower):
		return BumpMajor
	case old.Zone != now.Zone, lost(now.Upper, old.Upper), lost(now.Lower, old.Lower):
		return BumpMinor
	default:
		return BumpNone
	}
}

// undercut returns the old safe rating if a rating for a new load direction is below it.
func (m comparison) undercut(added *schema.Value) *schema.Value {
	meaning, err := added.Field.Meaning()
	if err != nil || meaning.Role != schema.RoleRating || added.Number == nil {
		return nil
	}
	meaning.Bound = ""
	safe := m.before.Rating(meaning.Field())
	if safe == nil || *added.Number > *safe.Number || near(*safe.Number, *added.Number, m.slack(safe, added)) {
		return nil
	}
	return safe
}

// measure sets the percentages of a change between two figures, and spells them.
func (m comparison) measure(c *Change) string {
	old, now := *c.Before.Number, *c.After.Number
	if c.Percent = percent((now - old) / math.Abs(old)); c.Percent == nil {
		return ""
	}
	if meaning, _ := c.Field.Meaning(); meaning.Name == schema.C {
		exponent := 3.0 // of the nominal life, ISO 14728-1
		if m.rollers {
			exponent = 10.0 / 3
		}
		if c.LifePercent = percent(math.Pow(now/old, exponent) - 1); c.LifePercent != nil {
			return fmt.Sprintf(" (%+.1f%%, life %+.1f%%)", *c.Percent, *c.LifePercent)
		}
	}
	return fmt.Sprintf(" (%+.1f%%)", *c.Percent)
}

// percent returns nil for what is no number, as after a division by zero.
func percent(fraction float64) *float64 {
	p := math.Round(fraction*1e4) / 100
	if math.IsNaN(p) || math.IsInf(p, 0) {
		return nil
	}
	return &p
}

func near(a, b, slack float64) bool { return math.Abs(a-b) <= slack*max(math.Abs(a), math.Abs(b)) }

// slack is the relative difference up to which two values give the same figure.
// Only a rating that was restated on the other basis is allowed its rounding.
func (m comparison) slack(old, now *schema.Value) float64 {
	if isDerived(old) == isDerived(now) {
		return noise
	}
	return noise + rounding(printedOf(old, m.before)) + rounding(printedOf(now, m.after))
}

// rounding is the relative error that printing may have left in a figure. Zeros
// after the third digit are taken for rounding: 4,980 may stand for 4,977.
func rounding(v *schema.Value) float64 {
	n := math.Abs(orZero(v.Number))
	if n == 0 {
		return 0
	}
	step := v.Resolution
	for power := 1.0; n >= 100*power && math.Mod(n, power) == 0; power *= 10 {
		step = max(step, power)
	}
	return step / 2 / n
}

func isDerived(v *schema.Value) bool { return v != nil && v.Status == schema.Derived }

// printedOf returns the value that v was derived from, or else v.
func printedOf(v *schema.Value, among schema.Values) *schema.Value {
	if isDerived(v) {
		return cmp.Or(among.Get(otherBasis(v.Field)), v)
	}
	return v
}

// otherBasis returns the same dynamic rating on the other basis, and "" for any other field.
func otherBasis(field schema.Field) schema.Field {
	meaning, _ := field.Meaning()
	switch meaning.Basis {
	case schema.Basis50:
		meaning.Basis = schema.Basis100
	case schema.Basis100:
		meaning.Basis = schema.Basis50
	default:
		return ""
	}
	return meaning.Field()
}

// provenance says how two values with the same substance differ, or "" if they do not.
func provenance(old, now *schema.Value) string {
	switch difference := firstDifference(old, now); {
	case difference == nil:
		return ""
	case old.Status != now.Status:
		return fmt.Sprintf("is now %s; it was %s", now.Status, old.Status)
	case old.Printed != now.Printed:
		return fmt.Sprintf("is now printed as %q; it was %q", now.Printed, old.Printed)
	case old.Source != now.Source:
		return fmt.Sprintf("moved from %s to %s", old.Source, now.Source)
	default:
		return "had its " + difference.asChange()
	}
}

func titleOf(field schema.Field) string {
	meaning, err := field.Meaning()
	switch {
	case err != nil:
		return string(field)
	case meaning.Basis != 0:
		return fmt.Sprintf("%s for %d km", meaning, meaning.Basis)
	default:
		return meaning.String()
	}
}

func fromTo(verb string, old, now *schema.Value) string {
	return fmt.Sprintf("%s from %s to %s", verb, quantity(old), quantity(now))
}

// quantity spells a value for a message: "32 mm h5 0/-0.011".
func quantity(v *schema.Value) string {
	if v.Number == nil {
		return strconv.Quote(v.Text())
	}
	digits := 10 // enough for any printed figure, too few for noise
	if isDerived(v) {
		digits = 6
	}
	spell := func(n *float64) string {
		if n == nil {
			return "?"
		}
		return strconv.FormatFloat(*n, 'g', digits, 64)
	}
	t := orZero(v.Tolerance)
	text := spell(v.Number) + " " + string(v.Unit) + " " + t.Zone
	if t.Upper != nil || t.Lower != nil {
		text += " " + spell(t.Upper) + "/" + spell(t.Lower)
	}
	return strings.Join(strings.Fields(text), " ")
}
