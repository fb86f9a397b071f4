package ods

import (
	"cmp"
	"regexp"

	"github.com/xuri/excelize/v2"

	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
)

// readConditionalFormats tells the sheet where cells may look other than their styles say.
func (r *reader) readConditionalFormats() {
	for depth := r.x.Depth(); r.x.Child(depth); {
		ranges := parseRanges(string(r.x.Attr("target-range-address")))
		strikes := false
		for r.x.Child(depth + 1) {
			name := r.x.Attr("apply-style-name")
			strikes = strikes || name != nil && r.styles.cell(string(name)).Struck
		}
		for _, cells := range ranges {
			if r.out.Repaint(cells); strikes {
				r.out.NoteConditional(cells)
			}
		}
	}
}

var cellRange = regexp.MustCompile(`\.\$?([A-Z]+\$?\d+)(?::(?:'[^']*'|[^.]*)\.\$?([A-Z]+\$?\d+))?(?: |$)`)

// parseRanges reads a list such as "Sheet1.A2:Sheet1.G7 'Old parts'.A9".
func parseRanges(addresses string) (ranges []sheet.Range) {
	for _, m := range cellRange.FindAllStringSubmatch(addresses, -1) {
		left, top, fromErr := excelize.CellNameToCoordinates(m[1])
		right, bottom, toErr := excelize.CellNameToCoordinates(cmp.Or(m[2], m[1]))
		if fromErr == nil && toErr == nil {
			ranges = append(ranges, sheet.Range{Top: top, Left: left, Bottom: bottom, Right: right})
		}
	}
	return ranges
}
