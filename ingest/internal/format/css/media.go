package css

import (
	"regexp"
	"strings"
)

var (
	mediaTerm  = regexp.MustCompile(`\([^()]*\)|[a-z-]+`)
	comparison = regexp.MustCompile(`[<>]=?|[=:]`)
)

// matchesScreen reports whether a list of media queries holds on a desktop screen.
func matchesScreen(queries string) bool {
	for query := range strings.SplitSeq(strings.ToLower(queries), ",") {
		for alternative := range strings.SplitSeq(query, " or ") {
			if holds(alternative) {
				return true
			}
		}
	}
	return false
}

// holds judges a query such as "not print" or "screen and (min-width: 48em)".
func holds(query string) bool {
	negated := false
	all := true
	for _, term := range mediaTerm.FindAllString(query, -1) {
		switch term {
		case "not":
			negated = true
		case "only", "and", "all", "screen":
		default:
			all = all && hasFeature(strings.ReplaceAll(strings.Trim(term, "()"), " ", ""))
		}
	}
	return all != negated
}

// hasFeature judges "max-width:600px", "400px<=width<700px" and the like.
func hasFeature(feature string) bool {
	switch feature {
	case "orientation:landscape", "hover:hover", "pointer:fine", "prefers-color-scheme:light":
		return true
	}
	operands := comparison.Split(feature, -1)
	operators := comparison.FindAllString(feature, -1)
	if name, ok := strings.CutPrefix(operands[0], "min-"); ok {
		operands[0], operators = name, []string{">="}
	} else if name, ok := strings.CutPrefix(operands[0], "max-"); ok {
		operands[0], operators = name, []string{"<="}
	}
	if len(operands) < 2 || len(operands) != len(operators)+1 {
		return false
	}
	for i, operator := range operators {
		if !compare(operands[i], operator, operands[i+1]) {
			return false
		}
	}
	return true
}

func compare(left, operator, right string) bool {
	a, aKnown := measure(left)
	b, bKnown := measure(right)
	switch {
	case !aKnown || !bKnown:
		return false
	case a == b:
		return operator != "<" && operator != ">"
	}
	return a < b && operator[0] == '<' || a > b && operator[0] == '>'
}

func measure(operand string) (float64, bool) {
	switch strings.TrimPrefix(operand, "device-") {
	case "width":
		return screenWidth, true
	case "height":
		return screenHeight, true
	}
	return pixels(operand)
}
