package domain

import (
	"testing"

	"github.com/catalogc/catalogc/schema"
)

func TestNearMissesAreRefused(t *testing.T) {
	for topic, refused := range map[string]bool{
		"orientation_factor": false, "orientation-factor": true, "Orientation Factors": true, "orientation_facxor": true,
		"direction_factor": false, "shaft_selection": false, "": false,
	} {
		if err := CheckTopic(topic); (err != nil) != refused {
			t.Errorf("CheckTopic(%q) = %v", topic, err)
		}
	}
	for field, refused := range map[schema.Field]bool{
		"factor_min:c": false, "factor_min:c0": false, "factor_min:C": true, "factor_min:Co": true, "factor_min:С": true,
		"factor:on-row": true, "factor:between_row": true, "factor:main": false, "dimension:C": false, "factor": false,
	} {
		if err := CheckLabel(field); (err != nil) != refused {
			t.Errorf("CheckLabel(%q) = %v", field, err)
		}
	}
}
