package mapping

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/figure"
)

// A section is the rows under a title within a table.
type section struct {
	title string
	cell  grid.Cell
}

type sheetKey struct {
	file  *File
	sheet string
}

// longestTitle tells a title from a note, in bytes.
const longestTitle = 80

// takeLabel accounts for a row that holds only text, and reports whether it is one.
func (t *tableReader) takeLabel(row []grid.Cell) bool {
	label, ok := table.Label(row)
	if !ok {
		return false
	}
	text := oneLine(label.Text)
	if t.changesUnit(row) {
		return true
	}
	if len(text) <= longestTitle && !strings.ContainsAny(text[:1], "*(") && !strings.HasSuffix(text, ".") && !t.isLoneNumber(text) {
		t.sections = append(t.sections, &section{text, label})
	}
	t.coverage.noteRow(t.binding, row, fmt.Sprintf("the row %s holds only text, and lists no part", quote(text)))
	return true
}

// wholeNumber matches a text with the long run of digits and the suffix of a part number, which a series' name lacks.
var wholeNumber = regexp.MustCompile(`\d{3}.*[\pL/-].*\d`)

// isLoneNumber reports whether a label of a tidied table is a part number without figures.
func (t *tableReader) isLoneNumber(text string) bool {
	return t.Manifest.Tidy && table.IsCode(text) && wholeNumber.MatchString(text)
}

// changesUnit reports a row that states another unit than the header does.
func (t *tableReader) changesUnit(row []grid.Cell) bool {
	unit := t.foreignUnit(row)
	if unit != nil {
		t.coverage.loseRow(t.binding, row, cell{}, fmt.Sprintf("it may put the rows below in %s; give them a table of their own", unit.Symbol))
	}
	return unit != nil
}

// foreignUnit returns a unit that a label states and that the columns of its quantity are not in.
func (t *tableReader) foreignUnit(row []grid.Cell) *figure.Unit {
	for _, printed := range row {
		if _, isSize := table.FigureOfTitle(printed.Text); isSize {
			continue // "10 mm" is no multiple of a unit here
		}
		tokens := table.Tokens(printed.Text)
		for i, token := range tokens {
			stated := (token.SetOff || len(token.Text) > 1 || i == 0) && i == len(tokens)-1 || i > 0 && tokens[i-1].Text == "in"
			if token.Unit == nil || !stated || strings.ContainsAny(tokens[max(i-1, 0)].Text, "0123456789") {
				continue
			}
			alike := func(c *column) bool { return c.unit != nil && c.unit.Base == token.Unit.Base }
			if slices.ContainsFunc(t.columns, alike) && !slices.ContainsFunc(t.columns, func(c *column) bool { return c.unit == token.Unit }) {
				return token.Unit
			}
		}
	}
	return nil
}

func (t *tableReader) lastSection() *section {
	if len(t.sections) == 0 {
		return nil
	}
	return t.sections[len(t.sections)-1]
}

// nameSeries names a part's series by the stem of its number. Where the numbers
// do not hold the size, a stem may be no more than the vendor's prefix, so the
// title takes over if the stem is empty or has stood under another title.
func (t *tableReader) nameSeries(r *record, c *column, number string) string {
	s := t.stemsOf(c)
	stem := s.of(number)
	if s.sized && stem != "" {
		return stem
	}
	// An article number says little, but the designation beside it may hold the size.
	for _, names := range t.names {
		if byName := t.stemsOf(names); byName.sized {
			if stem := byName.of(t.name(r.top, names)); stem != "" {
				return stem
			}
		}
	}
	title, key := s.title, ownerKey{t.Vendor, stem}
	if r.section != nil {
		title = r.section.title
	}
	first, seen := t.titles[key]
	if !seen {
		t.titles[key], first = title, title
	}
	if stem == "" || first != title {
		return title
	}
	return stem
}

func (t *tableReader) stemsOf(c *column) stems {
	if known, ok := t.stems[c]; ok {
		return known
	}
	numbers := make([]sizedNumber, 0, len(t.records))
	for i := range t.records {
		r := &t.records[i]
		for _, number := range t.numbersOf(r, c, make([]partNumber, 0, 1)) {
			numbers = append(numbers, sizedNumber{number.text, r.size})
		}
	}
	s := newStems(numbers)
	s.title = t.title()
	s.endsBeforeSuffix = t.Manifest.Tidy
	t.stems[c] = s
	return s
}

// title is the table's sheet if it has that to itself among others, or else its heading.
func (t *tableReader) title() string {
	sheet, tables := t.table.Sheet, t.File.Tables
	if t.listings[sheetKey{t.File, sheet}] == 1 && tables[0].Sheet != tables[len(tables)-1].Sheet {
		return sheet
	}
	for _, heading := range slices.Backward(t.table.Headings) {
		if heading = oneLine(heading); t.mayNameSeries(heading) {
			return heading
		}
	}
	return cmp.Or(sheet, "parts")
}

// noTitlePattern matches, without its spaces, what stands over a table and does not name its parts: a property
// such as "Material: steel", a sentence, a remark in brackets, a caption such as "Table 3", and a line with no word.
var noTitlePattern = regexp.MustCompile(`:|^\(|[.,;]$|^(?i:table|tab\.|tabelle|tableau|tabella|tabla|таблица|page|seite|стр\.)\d+$|^\PL*\pL?\PL*$`)

func (t *tableReader) mayNameSeries(heading string) bool {
	namesUnit := slices.ContainsFunc(table.Tokens(heading), func(t table.Token) bool { return t.Unit != nil && len(t.Text) > 1 })
	if namesUnit || heading == "" {
		return false
	}
	if !t.Manifest.Tidy {
		return len(heading) <= longestTitle
	}
	// A running head is mostly the numbers of the document and the page.
	digits, letters := 0, 0
	for _, r := range heading {
		if unicode.IsDigit(r) {
			digits++
		} else if unicode.IsLetter(r) {
			letters++
		}
	}
	return digits <= letters && utf8.RuneCountInString(heading) <= longestTitle && !noTitlePattern.MatchString(strings.ReplaceAll(heading, " ", ""))
}
