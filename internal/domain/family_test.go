package domain

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/catalogc/catalogc/schema"
)

func TestEveryKindHasASoundFamily(t *testing.T) {
	var kinds []schema.Kind
	for _, family := range Families() {
		kinds = append(kinds, family.Kind)
		if _, err := regexp.Compile(family.Numbers); err != nil {
			t.Errorf("%s: %v", family.Kind, err)
		}
		for _, law := range slices.Concat(family.Laws, family.Typical) {
			if !family.Has(law.Field) || !family.Has(law.Of) || law.Above >= law.Most {
				t.Errorf("%s cannot keep %+v", family.Kind, law)
			}
		}
		for _, title := range slices.Concat(family.Titles, family.Hints) {
			if title != strings.ToLower(title) {
				t.Errorf("%s: %q would never match", family.Kind, title)
			}
		}
	}
	if !slices.Equal(slices.Sorted(slices.Values(kinds)), slices.Sorted(slices.Values(schema.Kinds()))) {
		t.Errorf("the families are %v, but the kinds %v", kinds, schema.Kinds())
	}
}
