package bundle

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/schema"
)

// guards lists the changes to what guards the figures: relations, checks, examples and skips.
// differences tells those that it has words for, and makes a copy of the old declaration like
// the new one in them. Whatever still differs is listed key by key.
func guards[T any](d *differ, matched iter.Seq2[*T, *T], describe func(*T) (Change, string), differences func(old, now *T) []string) {
	for old, now := range matched {
		c, subject := describe(cmp.Or(old, now))
		if old != nil && now != nil {
			old = new(*old)
			for _, difference := range differences(old, now) {
				d.add(c, MetadataChanged, BumpPatch, subject+" "+difference)
			}
		}
		metadata(d, c, subject, old, now)
	}
}

func (d *differ) relations(before, after []schema.Relation) {
	sides := func(r *schema.Relation) identity { return identity{memberName(r.Subject), memberName(r.Object)} }
	sidesAnd := func(more func(*schema.Relation) string) func(*schema.Relation) identity {
		return func(r *schema.Relation) identity { return identity{sides(r)[0], sides(r)[1], more(r)} }
	}
	matched := pairs(before, after,
		sidesAnd(func(r *schema.Relation) string { return fmt.Sprint(r.Rule, r.Fields, r.Except, r.Sizes, r.Factor) }),
		sidesAnd(func(r *schema.Relation) string { return r.Reason }),
		sides)
	describe := func(r *schema.Relation) (Change, string) {
		subject := fmt.Sprintf("relation %s of %s to %s", r.Rule, shortName(r.Subject, r.Subject), shortName(r.Object, r.Subject))
		if len(r.Fields) > 0 {
			subject += " in " + joined(fieldNames(r.Fields))
		}
		return Change{Vendor: r.Subject.Vendor, Series: r.Subject.ID}, subject
	}
	guards(d, matched, describe, func(old, now *schema.Relation) []string {
		d.moved(&old.Source, now.Source)
		return relationDifferences(old, now)
	})
}

func relationDifferences(old, now *schema.Relation) []string {
	words := slices.Concat(
		narrowing("fields", fieldNames(old.Fields), fieldNames(now.Fields)),
		narrowing("sizes", old.Sizes, now.Sizes))
	if excepted := without(now.Except, old.Except); len(excepted) > 0 {
		words = append(words, "loosened: it now leaves out "+joined(excepted))
	}
	if included := without(old.Except, now.Except); len(included) > 0 {
		words = append(words, "tightened: it no longer leaves out "+joined(included))
	}
	if old.Tolerance != now.Tolerance {
		verb := "tightened"
		if now.Tolerance > old.Tolerance {
			verb = "loosened"
		}
		words = append(words, fmt.Sprintf("%s: it allows %.4g%%, not %.4g%%", verb, 100*now.Tolerance, 100*old.Tolerance))
	}
	old.Fields = now.Fields
	old.Sizes = now.Sizes
	old.Except = now.Except
	old.Tolerance = now.Tolerance
	return words
}

func memberName(m schema.Member) string { return m.Vendor + "/" + shortName(m, m) }

// shortName spells a member as the manifest of another one does.
func shortName(m, from schema.Member) string {
	name := m.ID
	if m.Vendor != from.Vendor {
		name = m.Vendor + "/" + name
	}
	if m.Variant != "" {
		name += ":" + m.Variant
	}
	return name
}

func fieldNames(fields []schema.FieldPair) []string {
	var names []string
	for _, pair := range fields {
		name := string(pair.Subject)
		if pair.Object != pair.Subject {
			name += " = " + string(pair.Object)
		}
		names = append(names, name)
	}
	return names
}

func (d *differ) checks(before, after []schema.Check) {
	matched := pairs(before, after,
		func(c *schema.Check) identity { return identity{c.Vendor, c.ID, c.Assert} },
		func(c *schema.Check) identity { return identity{c.Vendor, c.ID} })
	describe := func(c *schema.Check) (Change, string) {
		return Change{Vendor: c.Vendor, Field: c.Field}, fmt.Sprintf("check %s (%s)", c.ID, c.Assert)
	}
	guards(d, matched, describe, func(old, now *schema.Check) []string {
		d.moved(&old.Source, now.Source)
		return checkDifferences(old, now)
	})
}

func checkDifferences(old, now *schema.Check) []string {
	words := narrowing("series", old.Series, now.Series)
	if old.Assert != now.Assert {
		words = append(words, "now asserts "+now.Assert)
	}
	if old.When == "" && now.When != "" {
		words = append(words, "loosened: it now applies only when "+now.When)
		old.When = now.When
	}
	gravity := []schema.Severity{schema.Note, schema.Warning, schema.Error}
	if slices.Index(gravity, now.Severity) < slices.Index(gravity, old.Severity) {
		words = append(words, fmt.Sprintf("loosened: its severity is %s, not %s", now.Severity, old.Severity))
		old.Severity = now.Severity
	}
	old.Series = now.Series
	old.Assert = now.Assert
	return words
}

// narrowing tells the change of a list that limits a declaration, and that means all if it is empty.
func narrowing[T comparable](noun string, old, now []T) (words []string) {
	switch {
	case len(old) == 0 && len(now) > 0:
		return []string{fmt.Sprintf("loosened: it now covers only the %s %s", noun, joined(now))}
	case len(old) > 0 && len(now) == 0:
		return []string{"tightened: it now covers all " + noun}
	}
	if lost := without(old, now); len(lost) > 0 {
		words = append(words, fmt.Sprintf("loosened: it no longer covers the %s %s", noun, joined(lost)))
	}
	if gained := without(now, old); len(gained) > 0 {
		words = append(words, fmt.Sprintf("tightened: it now covers the %s %s too", noun, joined(gained)))
	}
	return words
}

func without[T comparable](all, some []T) []T {
	return slices.DeleteFunc(slices.Clone(all), func(x T) bool { return slices.Contains(some, x) })
}

func joined[T any](list []T) string {
	words := make([]string, len(list))
	for i, x := range list {
		words[i] = fmt.Sprint(x)
	}
	return strings.Join(words, ", ")
}

func (d *differ) examples(before, after []schema.Example) {
	matched := pairs(before, after, func(e *schema.Example) identity { return identity{e.Vendor, e.ID} })
	describe := func(e *schema.Example) (Change, string) { return Change{Vendor: e.Vendor}, "worked example " + e.ID }
	guards(d, matched, describe, func(old, now *schema.Example) (words []string) {
		for was, is := range pairs(old.Steps, now.Steps, func(s *schema.Step) identity { return identity{s.Name} }) {
			if was != nil && is != nil {
				was = new(*was)
				d.moved(&was.Source, is.Source)
			}
			c, subject := describe(old)
			metadata(d, c, subject+", step "+cmp.Or(was, is).Name, was, is)
		}
		old.Steps = now.Steps
		return nil
	})
}

func (d *differ) documents(before, after []schema.Document) {
	sameFile := func(f *schema.Document) identity { return identity{f.Vendor, f.File} }
	renamed := func(f *schema.Document) identity { return identity{f.Vendor, f.Origin} }
	for old, now := range pairs(before, after, sameFile, renamed) {
		f := cmp.Or(now, old)
		metadata(d, Change{Vendor: f.Vendor}, "document "+f.File, old, now)
	}
}

// gaps lists what is newly left out of the documents, and what no longer is.
func (d *differ) gaps(before, after []schema.Gap) {
	matched := pairs(before, after,
		func(g *schema.Gap) identity { return identity{g.Source.String(), g.Printed, g.Message} },
		func(g *schema.Gap) identity { return identity{g.Source.File, g.Printed, g.Message} },
		func(g *schema.Gap) identity { return identity{g.Source.String(), g.Printed, string(g.Kind)} })
	describe := func(g *schema.Gap) (Change, string) {
		noun := string(g.Kind) + " gap"
		if g.Kind == schema.GapSkipped {
			noun = "skip"
		}
		return Change{Vendor: g.Vendor}, fmt.Sprintf("%s of %q at %s (%s)", noun, g.Printed, g.Source, g.Message)
	}
	guards(d, matched, describe, func(old, now *schema.Gap) []string {
		d.moved(&old.Source, now.Source)
		return nil
	})
}

// moved notes that a declaration or a gap has another place, and gives it that.
// One inserted line moves all below it, so they are told once for their file.
func (d *differ) moved(old *schema.Source, now schema.Source) {
	if *old != now && !slices.Contains(d.movedIn, now.File) {
		d.movedIn = append(d.movedIn, now.File)
		d.add(Change{}, MetadataChanged, BumpPatch, "unchanged declarations or skips moved to another place in "+now.File)
	}
	*old = now
}

// decision tells how the erratum on a finding changed, and makes the old finding like the new one in that.
func decision(old, now *schema.Finding) (words []string) {
	firmness := []schema.FindingStatus{schema.FindingOpen, schema.FindingAccepted, schema.FindingDisputed, schema.FindingCorrected}
	if old.Status != now.Status {
		verb := "changed"
		if slices.Index(firmness, now.Status) < slices.Index(firmness, old.Status) {
			verb = "loosened"
		}
		words = append(words, fmt.Sprintf("%s: it is now %s", verb, now.Status))
	}
	if old.Proof != "" && now.Proof == "" {
		words = append(words, "loosened: its proof is gone")
		old.Proof = ""
	}
	// The rest is the rules' doing, and follows from changes that are listed themselves.
	decided := *now
	decided.Printed = old.Printed
	decided.Suggested = old.Suggested
	decided.Reason = old.Reason
	decided.Proof = old.Proof
	old.Status = now.Status
	if firstDifference(old, &decided) != nil {
		words = append(words, "now has other evidence")
	}
	*old = decided
	return words
}

// findingName names a finding by its erratum, if it has one.
func findingName(f *schema.Finding) string {
	switch f.Status {
	case schema.FindingOpen:
		return "open finding " + f.ID
	case schema.FindingCorrected:
		return fmt.Sprintf("erratum on %s (%q corrected to %q)", f.ID, f.Printed, f.Suggested)
	}
	return fmt.Sprintf("erratum on %s (%q %s)", f.ID, f.Printed, f.Status)
}
