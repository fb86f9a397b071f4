package domain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/internal/rating"
	"github.com/catalogc/catalogc/schema"
)

// The topics of the reference tables that rules look up.
const (
	OrientationTopic  = "orientation_factor"
	ShaftSectionTopic = "shaft_section"
)

// The labelled fields that rules and selection look up.
const (
	// ShortStrokeFactor is 1 on a part whose maker reduces no rating for a short stroke.
	ShortStrokeFactor schema.Field = "factor:short_stroke"
	// MaxInclination is the greatest angle between the part and its shaft.
	MaxInclination    schema.Field = "angle_max:inclination"
	FactorOnRow       schema.Field = "factor:on_row"
	FactorBetweenRows schema.Field = "factor:between_rows"
	OrientationGain   schema.Field = "factor:gain"
)

var (
	topics = []string{OrientationTopic, ShaftSectionTopic}
	labels = []schema.Field{
		rating.WeakestFactorOfC, rating.WeakestFactorOfC0, ShortStrokeFactor, MaxInclination,
		FactorOnRow, FactorBetweenRows, OrientationGain,
	}
)

// CheckTopic refuses a near miss of a topic that is looked up, which would turn a rule off unseen. Any other topic is free.
func CheckTopic(topic string) error {
	for _, known := range topics {
		if isNearMiss(topic, known) {
			return fmt.Errorf("the topic %q would be ignored; write %s, or a topic that is less like it", topic, known)
		}
	}
	return nil
}

// CheckLabel refuses a near miss of a labelled field that is looked up. Any other label is free.
func CheckLabel(field schema.Field) error {
	if slices.Contains(labels, field) {
		return nil
	}
	name, label, _ := strings.Cut(string(field), ":")
	for _, known := range labels {
		knownName, knownLabel, _ := strings.Cut(string(known), ":")
		if name == knownName && isNearMiss(label, knownLabel) {
			return fmt.Errorf("the field %q would be ignored; write %s, or a label that is less like it", field, known)
		}
	}
	return nil
}

// shortestWithTypos is the length from which a word that is one letter off is taken for a typo.
const shortestWithTypos = 6

// isNearMiss reports whether a word differs from a known one, but only in case, separators, look-alikes or one letter.
func isNearMiss(word, known string) bool {
	if word == known {
		return false
	}
	a, b := plain(word), plain(known)
	return a == b || len(b) >= shortestWithTypos && isOneEditApart(a, b)
}

// plainly also folds the Cyrillic с and о, and the o that is typed for the zero of C0.
var plainly = strings.NewReplacer("_", "", "-", "", " ", "", ".", "", "с", "c", "о", "0", "o", "0")

func plain(word string) string { return plainly.Replace(strings.ToLower(word)) }

// isOneEditApart reports whether a letter added, dropped or changed, or two swapped, turns a into b.
func isOneEditApart(a, b string) bool {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for a != "" && b != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	swapped := len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0]
	return swapped || len(a) <= 1 && len(b) <= 1
}
