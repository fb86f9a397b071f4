package edit

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// shorten takes the errata that are written at some places out of an errata file, and any entry that is left without cells.
func shorten(name string, old []byte, unwanted []schema.Source) ([]byte, error) {
	file, err := manifest.Decode[manifest.Errata](name, old)
	if err != nil {
		return nil, err
	}
	want, err := file.List()
	if err != nil {
		return nil, err
	}
	want = slices.DeleteFunc(want, func(e schema.Erratum) bool { return slices.Contains(unwanted, e.Source) })
	text := newListText(string(old))
	// From the end, so that the places before stay as they are.
	for _, d := range slices.Backward(file.Decisions) {
		cells := slices.DeleteFunc(slices.Clone(d.Cells), func(c manifest.Cell) bool { return !slices.Contains(unwanted, c.At) })
		if len(cells) == len(d.Cells) {
			text.cut(d.At)
			continue
		}
		for _, c := range slices.Backward(cells) {
			text.cut(c.At)
		}
	}
	shortened := []byte(text.text)
	if got, err := readList(name, shortened); err != nil || !areAlike(got, want) {
		return nil, fmt.Errorf("%s is not laid out as a plain UTF-8 list, so remove the erratum at %s yourself", name, unwanted[0])
	}
	return shortened, nil
}

// A listText is YAML from which elements of lists are cut, the last first.
type listText struct {
	text string
	// lineStarts are the offsets of the lines before any cut.
	lineStarts []int
}

func newListText(text string) *listText {
	t := &listText{text: text}
	start := 0
	for line := range strings.Lines(text) {
		t.lineStarts = append(t.lineStarts, start)
		start += len(line)
	}
	return t
}

// dashBefore matches the text from the line of a block element's dash up to its first key.
var dashBefore = regexp.MustCompile(`(?m)^( *)-\s+(?:\{\s*)?\z`)

// cut removes the element whose first key stands at a place.
func (t *listText) cut(at schema.Source) {
	key, ok := t.offsetOf(at)
	if !ok {
		return
	}
	// The dash and the brace may each have a line to themselves.
	from := t.lineStarts[max(at.Row-3, 0)]
	if dash := dashBefore.FindStringSubmatchIndex(t.text[from:key]); dash != nil {
		t.cutBlock(from+dash[0], dash[3]-dash[2])
	} else if brace := strings.LastIndexByte(t.text[:key], '{'); brace >= 0 {
		t.cutFlow(brace)
	}
}

func (t *listText) offsetOf(at schema.Source) (int, bool) {
	if at.Row < 1 || at.Row > len(t.lineStarts) || t.lineStarts[at.Row-1] > len(t.text) {
		return 0, false
	}
	start := t.lineStarts[at.Row-1]
	column := 1
	for i := range t.text[start:] {
		if column == at.Column {
			return start + i, true
		}
		column++
	}
	return 0, false
}

var (
	blankLinesBefore = regexp.MustCompile(`\n((?: *\r?\n)+)\z`)
	blankLinesAfter  = regexp.MustCompile(`\A(?: *\r?\n)+`)
)

// cutBlock removes the line at start, those after it that are indented further than its dash, and the blank lines on one side.
func (t *listText) cutBlock(start, indent int) {
	end := start
	next := start
	for line := range strings.Lines(t.text[start:]) {
		content := strings.TrimLeft(line, " ")
		isInside := next == start || len(line)-len(content) > indent
		next += len(line)
		content = strings.TrimSpace(content)
		if isInside && content != "" {
			end = next
		} else if content != "" && content[0] != '#' {
			break
		}
	}
	if blanks := blankLinesBefore.FindStringSubmatch(t.text[:start]); blanks != nil {
		start -= len(blanks[1])
	} else if isFirst := strings.HasSuffix(strings.TrimSpace(t.text[:start]), ":"); isFirst {
		end += len(blankLinesAfter.FindString(t.text[end:]))
	}
	t.text = t.text[:start] + t.text[end:]
}

var (
	// flowToken matches a quoted text or a brace.
	flowToken   = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|[\s:\[,]'(?:[^']|'')*'|[{}]`)
	commaAfter  = regexp.MustCompile(`\A\s*,\s*`)
	commaBefore = regexp.MustCompile(`,\s*\z`)
)

// cutFlow removes the mapping whose brace is at start, and a comma beside it.
func (t *listText) cutFlow(start int) {
	end := start
	for depth := 0; depth > 0 || end == start; {
		token := flowToken.FindStringIndex(t.text[end:])
		if token == nil {
			return
		}
		switch t.text[end+token[0]] {
		case '{':
			depth++
		case '}':
			depth--
		}
		end += token[1]
	}
	if comma := commaAfter.FindString(t.text[end:]); comma != "" {
		end += len(comma)
	} else {
		start -= len(commaBefore.FindString(t.text[:start]))
	}
	t.text = t.text[:start] + t.text[end:]
}
