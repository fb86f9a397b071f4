package domain

import (
	"slices"
	"testing"

	"github.com/catalogc/catalogc/schema"
)

// A misspelt field would turn its law off unseen.
func TestBuildsNameKnownFields(t *testing.T) {
	var fields []schema.Field
	for _, o := range builds().Orders {
		fields = slices.Concat(fields, o.Below, []schema.Field{o.Field})
	}
	for _, ring := range builds().Rings {
		fields = append(fields, ring.Within...)
	}
	for _, field := range fields {
		if m, err := field.Meaning(); err != nil || m.Unit != schema.Millimetre {
			t.Errorf("%s is no length: %v", field, err)
		}
	}
}
