package sheet

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"

	"github.com/catalogc/catalogc/ingest/grid"
)

const faultTypedDate = "it reads as a date, which a spreadsheet makes of entries such as 10-19 and 1/2 before they are exported"

// smallMonths are the short names that spreadsheets give the months in the main
// languages of catalogs. Capitals throughout, as in 10-MAR, are a code's.
const smallMonths = `jan|feb|mar|apr|may|jun|jul|aug|sep|sept|oct|nov|dec|jän|mär|mrz|mai|okt|dez|` +
	`janv|févr|mars|avr|juin|juil|août|déc|ene|abr|ago|dic|gen|mag|giu|lug|set|ott|fev|out|mrt|mei|maj|` +
	`sty|lut|kwi|cze|lip|sie|wrz|paź|lis|gru|янв|фев|мар|апр|май|июн|июл|авг|сен|окт|ноя|дек`

var capitalMonths = cases.Title(language.Und).String(smallMonths)

const (
	day     = `(?:0?[1-9]|[12]\d|3[01])`
	year    = `(?:19|20)\d\d`
	between = `(?:[-/]|\. ?)`
)

var (
	month = `(?:` + capitalMonths + `|` + smallMonths + `)\.?`
	// dayAndMonth is how a spreadsheet shows what it took for a date of this year.
	// Where months are written small, days have two digits, so a 2-lip seal is none.
	dayAndMonth = regexp.MustCompile(`^(?:[1-9]` + between + `(?:` + capitalMonths + `)|(?:0[1-9]|[12]\d|3[01])` + between + month +
		`|\d\d?[月월] ?` + day + `[日일])$`)
	// dateWithYear is also how people write the dates that they mean.
	dateWithYear = regexp.MustCompile(`^(?:(?:` + day + between + `)?` + month + `[-/ .](?:\d\d|` + year + `)` +
		`|` + day + `[-/.]` + day + `[-/.]` + year + `|` + year + `[-/.年]` + day + `[-/.月]` + day + `日?)(?:[ T]0?0:00(?::00)?)?$`)
)

// doubtDates marks the text of a table that a spreadsheet has turned into a
// date. A column that holds nothing but dates with years is taken as meant.
func doubtDates(rows [][]grid.Cell) {
	withYear := map[int][]*grid.Cell{} // by column
	for i, row := range rows {
		for column := range row {
			switch c := &row[column]; {
			case c.Numeric || c.Fault != "" || !mayBeDate(c.Text):
			case dayAndMonth.MatchString(c.Text):
				c.Fault = faultTypedDate
			case i > 0 && dateWithYear.MatchString(c.Text):
				withYear[column] = append(withYear[column], c)
			}
		}
	}
	for column, cells := range withYear {
		if slices.ContainsFunc(rows[1:], func(row []grid.Cell) bool { return isOtherData(row[column]) }) {
			for _, c := range cells {
				c.Fault = faultTypedDate
			}
		}
	}
}

// isOtherData reports whether a cell holds a code or a figure, and no date that is meant.
func isOtherData(c grid.Cell) bool {
	return isData(c) && c.Fault != FaultDate && !dateWithYear.MatchString(c.Text)
}

// mayBeDate spares nearly all figures and codes the regular expressions.
func mayBeDate(text string) bool {
	const shortest, longest = len("1-Jan"), len("2024-10-19 00:00:00")
	if len(text) < shortest || len(text) > longest {
		return false
	}
	var digits, capitals, small int
	for _, c := range []byte(text) {
		switch {
		case '0' <= c && c <= '9':
			digits++
		case 'A' <= c && c <= 'Z':
			capitals++
		case c >= 'a':
			small++
		}
	}
	const fewestDigits = len("112024") // of a date without a month's name
	return digits > 0 && capitals <= 1 && (small > 1 || digits >= fewestDigits && (capitals == 0 || strings.Contains(text, ":")))
}
