package manifest

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/lexer"
	"github.com/goccy/go-yaml/parser"
	"github.com/goccy/go-yaml/token"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/catalogc/catalogc/schema"
)

// A yamlFile is the text of a YAML file, with "\n" for its line ends.
type yamlFile struct{ name, text string }

// newYAMLFile decodes UTF-8, or UTF-16 with a byte-order mark.
func newYAMLFile(name string, data []byte) (yamlFile, error) {
	text, _, err := transform.String(unicode.BOMOverride(transform.Nop), strings.TrimPrefix(string(data), "\uFEFF"))
	if err != nil {
		return yamlFile{}, fmt.Errorf("%s: %w", name, err)
	}
	f := yamlFile{name, strings.ReplaceAll(text, "\r\n", "\n")}
	if i := f.firstForeignByte(); i >= 0 {
		return f, Errorf(f.place(i), "the file is not UTF-8: it has the byte 0x%02X here (save it as UTF-8)", f.text[i])
	}
	return f, nil
}

// firstForeignByte returns the offset of the first byte that is not UTF-8 text,
// or -1. Those in comments do no harm, and are let be.
func (f yamlFile) firstForeignByte() int {
	if zero := strings.IndexByte(f.text, 0); zero >= 0 || utf8.ValidString(f.text) { // zeros are UTF-16 without its mark
		return zero
	}
	masked := []byte(f.text)
	var foreign []int
	for i, r := range f.text {
		if r == utf8.RuneError && !strings.HasPrefix(f.text[i:], string(utf8.RuneError)) {
			masked[i] = 'x'
			foreign = append(foreign, i)
		}
	}
	roles := rolesOf(string(masked))
	for _, i := range foreign {
		if roles[i] != inComment {
			return i
		}
	}
	return -1
}

// place returns the line and column of an offset.
func (f yamlFile) place(offset int) schema.Source {
	before := f.text[:offset]
	line := before[strings.LastIndexByte(before, '\n')+1:]
	return schema.Source{File: f.name, Row: strings.Count(before, "\n") + 1, Column: utf8.RuneCountInString(line) + 1}
}

// parse returns the body of the file's one document.
func (f yamlFile) parse() (ast.Node, error) {
	text, err := f.withoutDirectives()
	if err != nil {
		return nil, err
	}
	tokens := tokenize(text)
	if deep := tooDeep(tokens); deep != nil {
		return nil, Errorf(f.placeOf(deep), "lists and mappings nest deeper than the limit of %d levels", deepestNesting)
	}
	file, err := parser.Parse(tokens, 0)
	if err != nil {
		return nil, f.syntaxError(err)
	}
	documents := slices.DeleteFunc(file.Docs, func(d *ast.DocumentNode) bool { return d.Body == nil })
	if len(documents) != 1 {
		return nil, fmt.Errorf("%s: want one YAML document that starts with \"format: %d\"", f.name, Format)
	}
	return documents[0].Body, nil
}

var (
	prologue  = regexp.MustCompile(`^(?:(?:%.*|[ \t]*(?:#.*)?)\n)*`)
	directive = regexp.MustCompile(`(?m)^%.*`)
	version   = regexp.MustCompile(`(?m)^%YAML[ \t]+(\S+)`)
)

// withoutDirectives empties the lines such as "%YAML 1.2", which change nothing
// here and which the library takes for documents.
func (f yamlFile) withoutDirectives() (string, error) {
	head := prologue.FindString(f.text)
	if at := version.FindStringSubmatchIndex(head); at != nil && !strings.HasPrefix(head[at[2]:], "1.") {
		return "", Errorf(f.place(at[0]), "YAML %s is not known; catalogc reads YAML 1.2", head[at[2]:at[3]])
	}
	return directive.ReplaceAllString(head, "") + f.text[len(head):], nil
}

// deepestNesting is far beyond any manifest. The library takes quadratic time and memory in the depth.
const deepestNesting = 100

// tooDeep returns the token at which brackets, or the dashes of one line, go beyond the limit.
func tooDeep(tokens token.Tokens) *token.Token {
	brackets := 0
	dashes := 0
	for _, t := range tokens {
		brackets += bracketStep(t)
		if dashes++; t.Type != token.SequenceEntryType && t.Type != token.MappingKeyType || t.Prev != nil && t.Prev.Position.Line != t.Position.Line {
			dashes = 0
		}
		if brackets+dashes > deepestNesting {
			return t
		}
	}
	return nil
}

func bracketStep(t *token.Token) int {
	switch t.Type {
	case token.SequenceStartType, token.MappingStartType:
		return 1
	case token.SequenceEndType, token.MappingEndType:
		return -1
	}
	return 0
}

func (f yamlFile) placeOf(t *token.Token) schema.Source {
	return schema.Source{File: f.name, Row: t.Position.Line, Column: t.Position.Column}
}

func (f yamlFile) syntaxError(err error) error {
	located, ok := errors.AsType[yaml.Error](err)
	if !ok || located.GetToken() == nil {
		return fmt.Errorf("%s: %w", f.name, err)
	}
	return Errorf(f.placeOf(located.GetToken()), "%s", located.GetMessage())
}

// A role is what a byte of YAML text is part of.
type role uint8

const (
	inStructure role = iota // outside brackets
	inBrackets
	inPlainValue
	inQuotes
	inBlockText
	inComment
)

// rolesOf returns the role of each byte of valid UTF-8.
func rolesOf(text string) []role {
	text = strings.ReplaceAll(text, "\t", " ") // the library stumbles over tabs
	roles := make([]role, len(text))
	done := 0
	brackets := 0
	for _, t := range lexer.Tokenize(text) {
		start, end := locate(t, text, done)
		around := inStructure
		if brackets > 0 {
			around = inBrackets
		}
		own := roleOf(t, around)
		for ; done < end; done++ {
			if roles[done] = own; done < start && own != inBlockText {
				roles[done] = around
			}
		}
		brackets += bracketStep(t)
	}
	return roles
}

// locate finds a token in text from an offset on. It goes word by word, as the
// library keeps neither true offsets nor all white space.
func locate(t *token.Token, text string, from int) (start, end int) {
	start, end = from, from
	for word := range strings.FieldsFuncSeq(t.Origin, func(r rune) bool { return r == ' ' || r == '\n' }) {
		gap := strings.Index(text[end:], word)
		if gap < 0 {
			break
		}
		if end == from {
			start += gap
		}
		end += gap + len(word)
	}
	return start, end
}

func roleOf(t *token.Token, around role) role {
	before := t.Prev
	if before != nil && before.Type == token.CommentType {
		before = before.Prev
	}
	switch {
	case t.Type == token.CommentType:
		return inComment
	case before != nil && (before.Type == token.LiteralType || before.Type == token.FoldedType):
		return inBlockText
	case t.Indicator == token.QuotedScalarIndicator:
		return inQuotes
	case t.Indicator == token.NotIndicator:
		return inPlainValue
	}
	return around
}
