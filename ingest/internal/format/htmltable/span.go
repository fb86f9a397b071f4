package htmltable

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"github.com/catalogc/catalogc/ingest/internal/format/css"
	"github.com/catalogc/catalogc/ingest/internal/format/limit"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
)

// The largest spans, by the WHATWG's algorithm for processing rows.
const (
	widestSpan  = 1000
	tallestSpan = 65534
)

// span reads an attribute by the WHATWG's rules for parsing non-negative
// integers, which stop at the first character that is no digit: "2;" is 2.
func span(n *html.Node, key string, most int) int {
	const absent = 1
	text := strings.TrimLeft(css.Attr(n, key), " \t\n\f\r")
	text, negative := strings.CutPrefix(text, "-")
	if !negative {
		text = strings.TrimPrefix(text, "+")
	}
	value := 0
	digits := 0
	for ; digits < len(text) && '0' <= text[digits] && text[digits] <= '9'; digits++ {
		value = min(10*value+int(text[digits]-'0'), most)
	}
	if digits == 0 || negative && value > 0 {
		return absent
	}
	return value
}

type row struct {
	element
	slots []slot
}

func (r row) isRemoved() bool { return r.look.Removed }

// A slot is a cell and its place. Rows count from 0 within their group.
type slot struct {
	element
	at sheet.Range
}

// layOut gives the cells of a group their places.
//
// In a browser a rowspan does not count removed rows. Pages that a spreadsheet
// saved or a script filtered do count them, which shows in that only then all
// rows are equally long.
func layOut(rows []row) []row {
	ragged := place(rows, false)
	if ragged > 0 && slices.ContainsFunc(rows, row.isRemoved) && place(rows, true) >= ragged {
		place(rows, false)
	}
	return rows
}

// place sets the places, and returns how often a row is longer or shorter than the one above.
func place(rows []row, countRemoved bool) (ragged int) {
	var counted []int
	for i, r := range rows {
		if countRemoved || !r.isRemoved() {
			counted = append(counted, i)
			continue
		}
		for j := range r.slots {
			r.slots[j].at = sheet.Range{Top: i, Left: j + 1, Bottom: i, Right: j + 1}
		}
	}
	var taken columns
	previous := -1
	for n, i := range counted {
		column := 1
		for j := range rows[i].slots {
			s := &rows[i].slots[j]
			bottom := counted[len(counted)-1] // a rowspan of 0 is "to the end"
			if height := span(s.Node, "rowspan", tallestSpan); height > 0 && n+height <= len(counted) {
				bottom = counted[n+height-1]
			}
			s.at = taken.take(sheet.Range{Top: i, Left: column, Bottom: bottom}, max(1, span(s.Node, "colspan", widestSpan)))
			if column = s.at.Right + 1; s.at.Right > limit.Columns {
				return ragged // the table is refused at this cell
			}
		}
		if length := taken.firstFree(i, column); !rows[i].isRemoved() {
			if previous >= 0 && length != previous {
				ragged++
			}
			previous = length
		}
	}
	return ragged
}

// columns has for each column the first row that no cell so far covers.
type columns []int

func (c columns) firstFree(row, column int) int {
	for column <= len(c) && c[column-1] > row {
		column++
	}
	return column
}

// take moves a cell right to the first free column, and widens it as far as there is room.
func (c *columns) take(at sheet.Range, width int) sheet.Range {
	at.Left = c.firstFree(at.Top, at.Left)
	at.Right = at.Left - 1
	for range width {
		if at.Right == len(*c) {
			*c = append(*c, 0)
		}
		if (*c)[at.Right] > at.Top { // a colspan that runs into a rowspan
			break
		}
		(*c)[at.Right] = at.Bottom + 1
		at.Right++
	}
	return at
}
