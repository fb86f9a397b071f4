package manifest

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var (
	plainPattern = regexp.MustCompile(`^(?:\pL|\d+km$)(?:[\pL\d_./()-]| [\pL\d(])*$`)
	// Some YAML reader or other takes each of these for something that is not text.
	reservedWords = []string{"true", "false", "null", "yes", "no", "on", "off"}
)

// Scalar spells text so that YAML reads it back, in a block or in a flow mapping.
func Scalar(text string) string {
	if plainPattern.MatchString(text) && !slices.Contains(reservedWords, strings.ToLower(text)) {
		return text
	}
	return strconv.Quote(strings.ToValidUTF8(text, "\uFFFD"))
}
