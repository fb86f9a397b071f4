package manifest

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/goccy/go-yaml/lexer"
	"github.com/goccy/go-yaml/token"
)

// tokenize mends the library's handling of tabs. It drops one inside a plain
// value, so that "1<tab>2" is 12, and refuses many that YAML allows.
func tokenize(text string) token.Tokens {
	if !strings.Contains(text, "\t") {
		return lexer.Tokenize(text)
	}
	standIn := '\uFDD0' // the first of the code points that Unicode keeps for such use
	for strings.ContainsRune(text, standIn) {
		standIn++
	}
	tokens := lexer.Tokenize(replaceTabs(strings.ToValidUTF8(text, "?"), string(standIn)))
	for _, t := range tokens {
		t.Value = strings.ReplaceAll(t.Value, string(standIn), "\t")
	}
	return tokens
}

// replaceTabs writes standIn for each tab in a value, and a space for one that
// parts things. Tabs that indent stay, for the library to refuse.
func replaceTabs(text, standIn string) string {
	roles := rolesOf(text)
	var out strings.Builder
	offset := 0
	for line := range strings.Lines(text) {
		first := len(line) - len(strings.TrimLeft(line, " \t"))
		last := len(strings.TrimRight(line, " \t\n"))
		hasContent := first < last && line[first] != '#'
		for i := range len(line) {
			switch in := roles[offset+i]; {
			case line[i] != '\t', in == inBlockText, in == inStructure && i < first && hasContent:
				out.WriteByte(line[i])
			case (in == inPlainValue || in == inQuotes) && first < i && i < last:
				out.WriteString(standIn)
			default:
				out.WriteByte(' ')
			}
		}
		offset += len(line)
	}
	return out.String()
}

// isOddSpace reports whether r looks like a space or like nothing, but is text to YAML.
// Web pages and word processors leave these in what is copied from them.
func isOddSpace(r rune) bool {
	return r != ' ' && unicode.Is(unicode.Zs, r) || r == '\u200B' || r == '\uFEFF'
}

func spaceName(r rune) string {
	switch r {
	case '\t':
		return "a tab"
	case '\u00A0', '\u2007', '\u202F':
		return fmt.Sprintf("a no-break space (%U)", r)
	case '\u200B', '\uFEFF':
		return fmt.Sprintf("a zero-width space (%U)", r)
	}
	return fmt.Sprintf("a special space (%U)", r)
}

// oddSpaceError names the character at an offset.
func (f yamlFile) oddSpaceError(offset int) error {
	r, _ := utf8.DecodeRuneInString(f.text[offset:])
	return Errorf(f.place(offset), "%s stands here, where YAML needs ordinary spaces (type them in its place)", spaceName(r))
}

// blameSpace looks for a tab or an odd space that explains why the file did not
// decode. One is to blame if the outcome changes with spaces in its place.
func (f yamlFile) blameSpace(failure error, decode func(yamlFile) error) error {
	if !utf8.ValidString(f.text) {
		f.text = strings.ToValidUTF8(f.text, "?") // in comments
	}
	suspects, mended := f.withOrdinarySpaces()
	if len(suspects) == 0 {
		return failure
	}
	if err := decode(yamlFile{f.name, mended}); err != nil && err.Error() == failure.Error() {
		return failure
	}
	return f.oddSpaceError(suspects[0])
}

// withOrdinarySpaces replaces the odd spaces that stand between the parts of
// YAML and the tabs that indent, and returns their offsets.
func (f yamlFile) withOrdinarySpaces() (offsets []int, mended string) {
	// With as many bytes, so that offsets hold.
	spaced := []byte(f.text)
	for i, r := range f.text {
		if isOddSpace(r) {
			copy(spaced[i:], strings.Repeat(" ", utf8.RuneLen(r)))
		}
	}
	roles := rolesOf(string(spaced))
	var out strings.Builder
	indenting := true
	for i, r := range f.text {
		isBetweenParts := roles[i] == inStructure || roles[i] == inBrackets
		indents := indenting && roles[i] != inBlockText && roles[i] != inQuotes
		indenting = r == '\n' || indenting && (r == ' ' || r == '\t' || isOddSpace(r))
		if isOddSpace(r) && (isBetweenParts || indents) || r == '\t' && indents && roles[i] != inBrackets && !blankRest.MatchString(f.text[i:]) {
			offsets = append(offsets, i)
			r = ' '
		}
		out.WriteRune(r)
	}
	return offsets, out.String()
}

var blankRest = regexp.MustCompile(`^[ \t]*(?:[#\n]|$)`)

// swallowedComment finds a comment that an odd space before it has made part of a plain value.
func swallowedComment(value string) (space rune, found bool) {
	before, _, found := strings.Cut(value, "# ")
	space, _ = utf8.DecodeLastRuneInString(before)
	return space, found && isOddSpace(space)
}
