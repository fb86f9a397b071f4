// Package text reads tables from plain text: CSV and its kin, documents with
// tab-separated tables between their prose, and Markdown.
package text

import (
	"context"
	"fmt"
	"regexp"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/inline"
	"github.com/catalogc/catalogc/ingest/internal/format/limit"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
)

// lineEnds covers the doubled return that a CSV writer in text mode leaves on Windows.
var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

// Read reads decoded text.
func Read(ctx context.Context, text string) (grid.Document, error) {
	if strings.Contains(text, "\r") {
		text = lineEnds.Replace(text)
	}
	if err := checkLimits(text); err != nil {
		return grid.Document{}, err
	}
	book := sheet.NewBook(ctx)
	out := book.NewSheet("")
	var err error
	if HasPipeTable(text) {
		err = readMarkdown(out, text)
	} else {
		err = readDelimited(out, text)
	}
	if err == nil {
		err = book.Add(out)
	}
	if err != nil {
		return grid.Document{}, err
	}
	if len(book.Tables) == 0 {
		book.Notes = append(book.Notes, grid.Line{Text: "the text has no table: part the cells of a row by tabs, commas or semicolons"})
	}
	return book.Document, nil
}

func checkLimits(text string) error {
	number := 0
	for line := range strings.Lines(text) {
		if number++; number > limit.Rows {
			return limit.Exceeded(limit.Rows, "lines")
		}
		if len(line) > limit.LineBytes {
			return limit.TooLarge(fmt.Sprint("line ", number), limit.LineBytes)
		}
	}
	return nil
}

// A delimitedReader puts records on a sheet.
type delimitedReader struct {
	recordReader
	out *sheet.Sheet
	// Of the rows since the last blank line or prose: how many there are, how
	// wide they are, and whether any falls short of that.
	rows, width int
	ragged      bool
}

func readDelimited(out *sheet.Sheet, text string) error {
	r := delimitedReader{out: out}
	if m := sepLine.FindStringSubmatch(text); m != nil {
		r.rest, r.lastLine = text[len(m[0]):], 1
		r.dialect = withQuoting(r.rest, m[1][0])
	} else {
		r.rest, r.dialect = text, detect(text)
	}
	for r.next() {
		if err := r.addRecord(); err != nil {
			return err
		}
		if r.rest == "" && !strings.HasSuffix(text, "\n") && r.isCutOff() {
			return out.Errorf(r.line, 0, "the file ends after %d of this row's %d cells (it is cut off; if not, end the line)", len(r.cells), r.width)
		}
	}
	return r.err
}

func (r *delimitedReader) addRecord() error {
	switch {
	case r.filled() == 0:
		r.rows = 0
		return nil
	case r.isProse():
		r.out.Break(r.line, prose(r.cells[0]))
		r.rows, r.out.Marked = 0, true
		return nil
	case r.delimiter == '\t' && r.rows == 0 && len(r.cells) != r.width:
		r.out.Break(r.line, "")
	}
	fault := r.measure()
	if line, number, found := r.swallowedRow(); found {
		r.out.Doubt(number, line, "this line looks like a row, but it stands between quotes and is read as part of one cell")
	}
	r.out.Occupy(r.line+1, r.lastLine)
	for i, text := range r.cells {
		c := cell(text)
		if fault != "" && c.Text != "" {
			c.Fault = fault
		}
		if err := r.out.Set(r.line, i+1, c); err != nil {
			return err
		}
	}
	return nil
}

// isProse reports whether the record is a line of a tab-separated document that
// has no tab. Right below a row, such a line is a row too if another follows or
// if it ends in figures.
func (r *delimitedReader) isProse() bool {
	if len(r.cells) > 1 || r.delimiter != '\t' {
		return false
	}
	next, _, _ := strings.Cut(r.rest, "\n")
	return r.rows == 0 || heading.MatchString(r.raw) || !strings.Contains(next, "\t") && !endsInFigures.MatchString(r.raw)
}

var endsInFigures = regexp.MustCompile(`(^|\d +)[-+]?\d[\d.,]* *$`)

// measure notes the record's width. It returns a fault for a row of figures
// with more cells than the rows above, as an unquoted "1,060" gives.
func (r *delimitedReader) measure() (fault string) {
	if r.rows++; r.rows == 1 {
		r.width, r.ragged = len(r.cells), false
	}
	if len(r.cells) == r.width {
		return ""
	}
	if r.delimiter == ',' && r.width > 2 && r.filled() > r.width && hasSplitNumber(r.cells) {
		return fmt.Sprintf("its line has %d cells where the lines above have %d, so a comma in a number may have shifted them", r.filled(), r.width)
	}
	if len(r.cells) > r.width {
		r.width = len(r.cells)
	} else if r.rest != "" && len(r.cells) > 1 {
		r.ragged = true
	}
	return ""
}

var numberAcrossComma = regexp.MustCompile(`(^|,) *[-+]?\d+,\d`)

func hasSplitNumber(cells []string) bool {
	return numberAcrossComma.MatchString(strings.Join(cells, ","))
}

// isCutOff reports whether the record is the only short row of its table.
func (r *delimitedReader) isCutOff() bool {
	return r.rows > 2 && !r.ragged && 1 < len(r.cells) && len(r.cells) < r.width && strings.ContainsAny(r.raw, "0123456789")
}

func cell(text string) sheet.Cell {
	// ="067008" is how exports keep a spreadsheet from dropping zeros.
	if inner, ok := strings.CutPrefix(text, `="`); ok && strings.Index(inner, `"`) == len(inner)-1 {
		text = strings.TrimSuffix(inner, `"`)
	}
	return sheet.Text(inline.Clean(text))
}

var heading = regexp.MustCompile(`^ {0,3}#{1,6}( +|$)`)

// prose cleans a line outside the tables.
func prose(line string) string {
	return inline.Clean(line[len(heading.FindString(line)):]).Read()
}
