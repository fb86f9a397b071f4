package accident

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/schema"
)

// weakenedChecks finds the workspace's own checks that no longer guard a part as they did.
func (e *editions) weakenedChecks() []Accident {
	var found []Accident
	for _, old := range e.before.Checks {
		var bare []string
		for _, r := range e.rows {
			if !r.isKept || !covers(old, &r.old) || !r.keeps(old.Field) {
				continue
			}
			if !slices.ContainsFunc(e.after.Checks, func(c schema.Check) bool { return covers(c, &r.now) && laxity(old, c) == "" }) {
				bare = append(bare, r.name)
			}
		}
		if len(bare) == 0 {
			continue
		}
		a := Accident{Shape: Weakened, Vendor: old.Vendor, Source: schema.Source{File: old.Source.File}}
		how := "is gone"
		if heir := e.heirOf(old); heir != nil {
			a.Source = heir.Source
			if how = laxity(old, *heir); how == "" {
				how = "covers fewer series"
			}
		}
		a.Message = fmt.Sprintf("the check %s %s; it held %s for %s", old.ID, how, old.Assert, some(bare))
		found = append(found, a.identified(append(bare, old.Assert, how)...))
	}
	return found
}

func covers(c schema.Check, s *side) bool {
	return c.Vendor == s.vendor && (len(c.Series) == 0 && s.part != nil || slices.Contains(c.Series, s.id))
}

func (r *row) keeps(field schema.Field) bool {
	return field == schema.PartNumber || slices.Contains(r.keptFields(), withoutBasis(field))
}

// heirOf returns the new check that takes the place of an old one, or nil. Several checks may share an ID.
func (e *editions) heirOf(old schema.Check) *schema.Check {
	for i, c := range e.after.Checks {
		if c.Vendor == old.Vendor && c.ID == old.ID && c.Field == old.Field {
			return &e.after.Checks[i]
		}
	}
	return nil
}

// laxity says how a check may let pass what an old one stopped, or "" if it cannot.
func laxity(old, now schema.Check) string {
	gravity := []schema.Severity{schema.Note, schema.Warning, schema.Error}
	switch {
	case !implies(now.Assert, old.Assert):
		return "now asserts " + now.Assert
	case now.When != "" && !implies(old.When, now.When):
		return "now applies only when " + now.When
	case slices.Index(gravity, now.Severity) < slices.Index(gravity, old.Severity):
		return "is now only a " + string(now.Severity)
	}
	return ""
}

// bounded matches a lone comparison with a number, such as "od-d>=4".
var bounded = regexp.MustCompile(`^([^<>=!&|?]+)([<>]=?)(-?[\d.]+)$`)

// negation finds the words under which a tighter bound is not a tighter check.
var negation = regexp.MustCompile(`\b(not|or|if|let)\b`)

// implies reports whether one expression is plainly at least as strict as another:
// the same, the same with a tighter bound, or the same and something more.
func implies(strict, lax string) bool {
	squeeze := func(s string) string { return strings.Join(strings.Fields(s), "") }
	if squeeze(strict) == squeeze(lax) {
		return true
	}
	if negation.MatchString(strict) || strings.Contains(strict, "||") || strings.Contains(strict, "?") {
		return false
	}
	strict = squeeze(strict)
	lax = squeeze(lax)
	if strings.HasPrefix(strict, lax+"&&") {
		return true
	}
	ours := bounded.FindStringSubmatch(strict)
	theirs := bounded.FindStringSubmatch(lax)
	if ours == nil || theirs == nil || !slices.Equal(ours[1:3], theirs[1:3]) {
		return false
	}
	bound, errOurs := strconv.ParseFloat(ours[3], 64)
	old, errTheirs := strconv.ParseFloat(theirs[3], 64)
	isUpperBound := ours[2][0] == '<'
	return errOurs == nil && errTheirs == nil && (bound == old || (bound < old) == isUpperBound)
}
