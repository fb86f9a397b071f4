package accident

import (
	"fmt"
	"slices"

	"github.com/catalogc/catalogc/schema"
)

// A tie is two figures that a relation holds together.
type tie struct {
	subject, object *row
	fields          schema.FieldPair
}

// weakenedRelations finds the relations that held figures together which none holds as tightly now.
// It goes by the figures, so relations may be split, joined or reworded, and may go with their series.
func (e *editions) weakenedRelations() []Accident {
	declared := map[owner][]*schema.Relation{}
	for i, r := range e.after.Relations {
		declared[ownerOf(r.Subject)] = append(declared[ownerOf(r.Subject)], &e.after.Relations[i])
	}
	var found []Accident
	for i := range e.before.Relations {
		old := &e.before.Relations[i]
		var loose []tie
		var heir *schema.Relation // one that still relates the two series
		for _, t := range e.tiesOf(old) {
			isHeld := slices.ContainsFunc(declared[t.subject.now.owner], func(r *schema.Relation) bool { return holds(r, t) && isAsTight(r, old, old.Factor) })
			isHeldInReverse := slices.ContainsFunc(declared[t.object.now.owner], func(r *schema.Relation) bool {
				return holds(r, t.reversed()) && isAsTight(r, old, 1/old.Factor)
			})
			if isHeld || isHeldInReverse {
				continue
			}
			loose = append(loose, t)
			for _, r := range declared[t.subject.now.owner] {
				if ownerOf(r.Object) == t.object.now.owner && (heir == nil || holds(r, t)) {
					heir = r
				}
			}
		}
		if len(loose) > 0 {
			found = append(found, weakenedRelation(old, heir, loose))
		}
	}
	return found
}

func ownerOf(m schema.Member) owner { return owner{m.Vendor, m.ID} }

func (t tie) reversed() tie {
	return tie{t.object, t.subject, schema.FieldPair{Subject: t.fields.Object, Object: t.fields.Subject}}
}

// tiesOf returns what a relation of the old edition held, of the figures that both editions have.
func (e *editions) tiesOf(r *schema.Relation) []tie {
	objects := map[float64][]*row{}
	for _, object := range e.rowsOf[ownerOf(r.Object)] {
		if object.isKept && isMember(&object.old, r.Object) {
			objects[object.old.size] = append(objects[object.old.size], object)
		}
	}
	var ties []tie
	for _, subject := range e.rowsOf[ownerOf(r.Subject)] {
		if !subject.isKept || !isMember(&subject.old, r.Subject) || !coversSize(r, subject.old.size) {
			continue
		}
		ours := subject.keptFields()
		for _, object := range objects[subject.old.size] {
			for _, theirs := range object.keptFields() {
				for _, field := range ours {
					if pair := (schema.FieldPair{Subject: field, Object: theirs}); relates(r, pair) {
						ties = append(ties, tie{subject, object, pair})
					}
				}
			}
		}
	}
	return ties
}

// keptFields lists the fields that both editions have for a row, dynamic ratings without their basis.
func (r *row) keptFields() []schema.Field {
	var fields []schema.Field
	for _, v := range r.old.values {
		if field := withoutBasis(v.Field); field != "" && v.Status != schema.Derived && r.now.values.Get(v.Field) != nil {
			fields = append(fields, field)
		}
	}
	return fields
}

func withoutBasis(field schema.Field) schema.Field {
	meaning := meaningOf(field)
	meaning.Basis = 0
	return meaning.Field()
}

func isMember(s *side, m schema.Member) bool {
	return s.owner == ownerOf(m) && (m.Variant == "" || m.Variant == s.variant())
}

func coversSize(r *schema.Relation, size float64) bool {
	return len(r.Sizes) == 0 || slices.Contains(r.Sizes, size)
}

func relates(r *schema.Relation, pair schema.FieldPair) bool {
	if len(r.Fields) > 0 {
		return slices.ContainsFunc(r.Fields, func(p schema.FieldPair) bool {
			return withoutBasis(p.Subject) == pair.Subject && withoutBasis(p.Object) == pair.Object
		})
	}
	if pair.Subject != pair.Object || r.Factor != 1 && pair.Subject == schema.ShaftDiameter {
		return false // sizes are matched, never scaled
	}
	return !slices.ContainsFunc(r.Except, func(f schema.Field) bool { return withoutBasis(f) == pair.Subject })
}

// holds reports whether a relation of the new edition covers a tie.
func holds(r *schema.Relation, t tie) bool {
	joins := isMember(&t.subject.now, r.Subject) && isMember(&t.object.now, r.Object)
	return joins && coversSize(r, t.subject.now.size) && relates(r, t.fields)
}

// crossVendor is the one rule of relations under which a breach is only a warning, and gets no vote.
const crossVendor = "cross-vendor"

func isAsTight(r, old *schema.Relation, factor float64) bool {
	isDemoted := r.Rule == crossVendor && old.Rule != crossVendor
	return isNear(r.Factor, factor) && r.Tolerance <= old.Tolerance && !isDemoted
}

func weakenedRelation(old, heir *schema.Relation, loose []tie) Accident {
	a := Accident{Shape: Weakened, Vendor: old.Subject.Vendor, Series: old.Subject.ID, Source: schema.Source{File: old.Source.File}}
	var fields, parts, facts []string
	for _, t := range loose {
		if !slices.Contains(fields, string(t.fields.Subject)) {
			fields = append(fields, string(t.fields.Subject))
		}
		parts = append(parts, t.subject.name)
		facts = append(facts, fmt.Sprint(t.subject.name, t.fields, t.object.name))
	}
	how := "is gone"
	if heir != nil {
		a.Source = heir.Source
		how = looseningOf(old, heir, loose[0])
	}
	a.Message = fmt.Sprintf("the %s relation of %s to %s %s; it held %s of %s",
		old.Rule, old.Subject.ID, old.Object.ID, how, some(fields), some(slices.Compact(parts)))
	return a.identified(append(facts, how)...)
}

func looseningOf(old, heir *schema.Relation, t tie) string {
	switch {
	case !holds(heir, t):
		return "covers less"
	case !isNear(heir.Factor, old.Factor):
		return fmt.Sprintf("has the factor %g, not %g", heir.Factor, old.Factor)
	case heir.Tolerance > old.Tolerance:
		return fmt.Sprintf("allows %.4g%%, not %.4g%%", 100*heir.Tolerance, 100*old.Tolerance)
	}
	return "is now " + heir.Rule
}
