package schema

import (
	"cmp"
	"strconv"
)

// A Value is one figure, or one piece of text, and the cell that printed it.
type Value struct {
	Field Field `json:"field" validate:"field"`
	// Number is in Unit. It is absent for text, and for a cell that could not be read.
	Number *float64 `json:"value,omitempty" validate:"omitnil,finite"`
	Unit   Unit     `json:"unit,omitempty"`
	// Basis is the travel in km that a dynamic rating is stated for.
	Basis Basis `json:"basis_km,omitempty" validate:"omitempty,oneof=50 100"`
	// Direction is the load direction that a load rating holds for.
	Direction Direction  `json:"direction,omitempty" validate:"omitempty,oneof=min max main"`
	Tolerance *Tolerance `json:"tolerance,omitempty"`
	// Printed is the text of the cell.
	Printed string `json:"printed"`
	// PrintedUnit is the unit of the printed figure, where that is not Unit.
	PrintedUnit Unit `json:"printed_unit,omitempty"`
	// Resolution is the worth of the last printed digit, in Unit.
	Resolution float64 `json:"resolution,omitempty" validate:"finite,gte=0"`
	Status     Status  `json:"status" validate:"oneof=printed corrected disputed derived"`
	// Corrected is the text that an erratum puts in the place of Printed.
	Corrected string `json:"corrected,omitempty"`
	// Alternative is the rival figure of a disputed value, in Unit.
	Alternative *float64 `json:"alternative,omitempty" validate:"omitnil,finite"`
	// Fault says why the cell could not be read.
	Fault  string `json:"fault,omitempty"`
	Source Source `json:"source"`
	// Place is where the vendor states a fact that was typed into a manifest.
	Place string `json:"place,omitempty"`
}

// Text returns the text that the value stands on: corrected, or else as printed.
func (v *Value) Text() string { return cmp.Or(v.Corrected, v.Printed) }

// Values are the figures of a part or row, one per field. A cell that feeds
// several parts may be one shared Value.
type Values []*Value

// Get returns the value of a field, or nil.
func (vs Values) Get(f Field) *Value {
	for _, v := range vs {
		if v.Field == f {
			return v
		}
	}
	return nil
}

// Number returns the figure of a field, and whether there is one.
func (vs Values) Number(f Field) (float64, bool) {
	if v := vs.Get(f); v != nil && v.Number != nil {
		return *v.Number, true
	}
	return 0, false
}

// Rating returns the lowest rating over the load directions that are printed,
// which may be only the main one. f is C50, C100 or C0. It returns nil for an unrated part.
func (vs Values) Rating(f Field) *Value {
	var lowest *Value
	for _, field := range [...]Field{f, f + "_min", f + "_max"} {
		v := vs.Get(field)
		if v != nil && v.Number != nil && (lowest == nil || *v.Number < *lowest.Number) {
			lowest = v
		}
	}
	return lowest
}

// A Status tells how a value relates to its printed cell.
type Status string

// The statuses of a value.
const (
	Printed   Status = "printed"   // as printed
	Corrected Status = "corrected" // changed by an erratum
	Disputed  Status = "disputed"  // as printed, but in doubt
	Derived   Status = "derived"   // calculated from the value with the same source
)

// A Basis is the travel, in km, that nine bushings in ten reach under their dynamic rating.
type Basis int

// The bases in use. There is no default.
const (
	Basis50  Basis = 50
	Basis100 Basis = 100
)

// A Direction is the direction of the load relative to the ball rows.
type Direction string

// The load directions.
const (
	Min  Direction = "min"  // the weakest orientation
	Max  Direction = "max"  // the strongest orientation
	Main Direction = "main" // the one direction that the vendor rates
)

// A Tolerance is what a cell or its header permits around a figure.
type Tolerance struct {
	// Zone is an ISO 286 zone, such as "h6".
	Zone string `json:"zone,omitempty"`
	// Upper is the upper deviation in the value's unit, where printed.
	Upper *float64 `json:"upper,omitempty" validate:"omitnil,finite"`
	// Lower is the lower deviation in the value's unit, where printed.
	Lower *float64 `json:"lower,omitempty" validate:"omitnil,finite"`
}

// A Source is the place of a cell.
type Source struct {
	// File is relative to the workspace, with forward slashes.
	File string `json:"file" validate:"required"`
	// Page counts from 1, in a PDF.
	Page int `json:"page,omitempty" validate:"gte=0"`
	// Table counts the tables of a PDF page from 1.
	Table int `json:"table,omitempty" validate:"gte=0"`
	// Sheet names the sheet of a workbook.
	Sheet string `json:"sheet,omitempty"`
	// Row counts from 1. In a text file it is the line.
	Row int `json:"row,omitempty" validate:"gte=0"`
	// Column counts from 1. In a text file it is the cell of the line.
	Column int `json:"column,omitempty" validate:"gte=0"`
}

// String spells the place as a compiler would: "a.tsv:21:13", "a.xlsx:Sheet!M21"
// or "a.pdf:p3:t1:r21:c13".
func (s Source) String() string {
	number := func(prefix string, n int) string {
		if n == 0 {
			return ""
		}
		return prefix + strconv.Itoa(n)
	}
	switch {
	case s.Page > 0:
		return s.File + number(":p", s.Page) + number(":t", s.Table) + number(":r", s.Row) + number(":c", s.Column)
	case s.Sheet != "":
		return s.File + ":" + s.Sheet + number("!"+columnLetters(s.Column), s.Row)
	default:
		return s.File + number(":", s.Row) + number(":", s.Column)
	}
}

// Compare orders places as they are read.
func (s Source) Compare(t Source) int {
	return cmp.Or(
		cmp.Compare(s.File, t.File), cmp.Compare(s.Page, t.Page), cmp.Compare(s.Table, t.Table),
		cmp.Compare(s.Sheet, t.Sheet), cmp.Compare(s.Row, t.Row), cmp.Compare(s.Column, t.Column))
}

func columnLetters(column int) string {
	letters := ""
	for ; column > 0; column = (column - 1) / 26 {
		letters = string(rune('A'+(column-1)%26)) + letters
	}
	return letters
}
