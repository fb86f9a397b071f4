package figure

import (
	"regexp"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/catalogc/catalogc/schema"
)

// travelPattern matches 50 or 100 km, however it is spelled.
var travelPattern = regexp.MustCompile(`(?i)(?:^|[^\d.,])(?:` +
	`(50|100) ?(?:km|км|公里|千米|キロ|kilomet\pL*|километр\pL*)|` +
	`(?:(50|100)[ .,'’]?000|(5) ?[x×·] ?10[ ^]?4|(10)[ ^]5|(5|10) ?[万萬만]) ?(?:m|м|米|メートル|미터|met\pL+|mètres|метр\pL*)` +
	`)(?:$|[^a-zа-я/])`)

// Travels returns the rating bases that a text names as distances, in order.
func Travels(text string) []schema.Basis {
	var bases []schema.Basis
	for _, match := range travelPattern.FindAllStringSubmatch(norm.NFKC.String(strings.NewReplacer("⁴", "^4", "⁵", "^5", "\n", " ").Replace(text)), -1) {
		if strings.Join(match[1:], "")[0] == '5' {
			bases = append(bases, schema.Basis50)
		} else {
			bases = append(bases, schema.Basis100)
		}
	}
	return bases
}

// ParseBasis reads a cell that states a basis, with or without its unit. It returns 0 for any other.
func ParseBasis(text string) schema.Basis {
	switch text {
	case "50", "50000":
		return schema.Basis50
	case "100", "100000":
		return schema.Basis100
	}
	if bases := Travels(text); len(bases) == 1 {
		return bases[0]
	}
	return 0
}
