package bundle

import (
	"slices"
	"strings"
	"unicode"

	"github.com/catalogc/catalogc/schema"
)

// An Entry is a part and the series that it belongs to.
type Entry struct {
	// Series may come without its Parts.
	Series *schema.Series
	Part   *schema.Part
}

// A Filter narrows [Bundle.Rated]. A field that is left zero admits every part.
type Filter struct {
	// Series is the ID or the number of a series; spacing and case are forgiven.
	Series string
	// Vendor is a vendor's name; spacing and case are forgiven.
	Vendor string
	Kind   schema.Kind
	// Form lists traits, of which a series must have all.
	Form []schema.Form
	// Stainless admits only the parts that are, or are not, stainless.
	Stainless *bool
	// MinSize and MaxSize are inclusive. A part with no size meets neither.
	MinSize, MaxSize float64
	// MinC100 is the least dynamic rating in N, on the 100 km basis, that a part
	// must have in the weakest load direction that is printed.
	MinC100 float64
}

func (f Filter) admits(e Entry) bool {
	s, size := e.Series, e.Part.Size
	r, rated := ratingsOf(e.Part.Values)
	return rated &&
		(f.Series == "" || alike(f.Series, s.ID) || alike(f.Series, s.Number)) &&
		(f.Vendor == "" || alike(f.Vendor, s.Vendor)) &&
		(f.Kind == "" || f.Kind == s.Kind) &&
		!slices.ContainsFunc(f.Form, func(form schema.Form) bool { return !slices.Contains(s.Form, form) }) &&
		(f.Stainless == nil || *f.Stainless == e.Part.Stainless) &&
		(f.MinSize == 0 || size != 0 && size >= f.MinSize) &&
		(f.MaxSize == 0 || size != 0 && size <= f.MaxSize) &&
		(f.MinC100 == 0 || r.c100.present && r.c100.number >= f.MinC100)
}

// searchKey is a name in upper case, without spaces or invisible characters.
func searchKey(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || r > unicode.MaxASCII && unicode.Is(unicode.Cf, r) {
			return -1
		}
		return unicode.ToUpper(r)
	}, name)
}

func alike(a, b string) bool { return searchKey(a) == searchKey(b) }

// bearsOn reports whether a finding names the part or, naming no parts, its series and size.
func bearsOn(f *schema.Finding, e Entry) bool {
	if f.Vendor != "" && f.Vendor != e.Series.Vendor {
		return false
	}
	if len(f.Parts) == 0 {
		return f.Series == e.Series.ID && (f.Size == 0 || f.Size == e.Part.Size)
	}
	// The misprint may be another part's true number, whose findings are not this part's.
	misprinted := e.Part.Printed != "" && f.Source == e.Part.Source && slices.Contains(f.Parts, e.Part.Printed)
	return misprinted || slices.Contains(f.Parts, e.Part.Number)
}

// ratings are the load ratings of a part in the weakest direction that is printed.
type ratings struct {
	c50, c100, c0 figure
	// basis is that of the printed dynamic rating; 100 km where both are printed.
	basis schema.Basis
}

// ratingsOf also counts a part as rated whose dynamic rating has no basis, as in a draft.
func ratingsOf(values schema.Values) (r ratings, rated bool) {
	read := func(field schema.Field, basis schema.Basis) figure {
		v := values.Rating(field)
		if v == nil {
			return figure{}
		}
		rated = true
		if v.Status != schema.Derived {
			r.basis = max(r.basis, basis)
		}
		return figureAt(v.Number)
	}
	r.c50, r.c100, r.c0 = read(schema.C50, schema.Basis50), read(schema.C100, schema.Basis100), read(schema.C0, 0)
	return r, rated || values.Rating(schema.C) != nil
}
