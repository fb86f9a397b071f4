// Package grid is what every reader produces, whatever the file format:
// tables of cells that know where they were printed.
package grid

// A Document is everything read from one file.
type Document struct {
	// Tables are in reading order.
	Tables []Table
	// Prose is the text outside the tables, a line each.
	Prose []Line
	// Notes name what the reader saw and left out, such as hidden rows or a
	// page that is only a picture.
	Notes []Line
	// Doubts name where figures may have been lost or misplaced. Unlike a note,
	// a doubt blocks a build until a person settles it.
	Doubts []Doubt
}

// A Doubt is a place that may have been read wrongly.
type Doubt struct {
	// Line is what is printed there, by which a manifest can settle the doubt.
	Line
	// Table and Column place a cell as its Origin and Column do, and are 0 in prose.
	Table, Column int
	// Reason says what may be wrong, as a sentence without its full stop.
	Reason string
}

// A Line is a piece of text and where it stands.
type Line struct {
	Text  string
	Page  int    // in a PDF
	Sheet string // in a workbook
	Row   int    // in a sheet or a text file
}

// A Table is a rectangle of cells, header rows included.
type Table struct {
	Page  int    // in a PDF, from 1
	Sheet string // in a workbook
	// Headings are the lines of text between the table before and this one,
	// the nearest last.
	Headings []string
	// Rows all have the same length.
	Rows [][]Cell
	// HeaderRows is how many of the rows are its header, in a table that was read as joined.
	HeaderRows int
	// Continues tells how the table carries on one from the page before.
	Continues Continuation
}

// A Continuation is the way in which a table runs on across a page break.
type Continuation uint8

// The ways in which a table runs on.
const (
	Standalone Continuation = iota
	Below                   // more rows, under a repeated header or none
	Beside                  // more columns of the same rows, on the facing page
)

// A Cell is one position of a table.
//
// A merged cell is repeated in every position that it covers, with the Row and
// Column of its top-left position; all but that one are Covered. In a PDF that
// one may be on the next page or the one before, if a page break cuts the cell.
type Cell struct {
	// Text is what the cell shows, trimmed and without markup. Stacked lines
	// are joined by "\n". A subscript joins its base ("C0"); raised text is set
	// off by a space ("510 1)").
	Text string
	// Raised is the end of Text when that is printed raised: a footnote mark,
	// an exponent or a tolerance.
	Raised string
	// Row and Column count from 1: within the sheet in a workbook, within the
	// table in a PDF, and as line and cell in a text file.
	Row, Column int
	// Covered marks the further positions of a merged cell.
	Covered bool
	// Numeric is set when the file stores the cell as a number. Number is then
	// its exact value, whatever Text rounds it to.
	Numeric bool
	Number  float64
	// Fault says why the cell cannot be trusted as a figure, as a clause:
	// "it is a formula with no stored result".
	Fault string
	// Origin is set in a PDF.
	Origin *Origin
}

// An Origin places a cell in a PDF. It outlives the joining of tables across pages.
type Origin struct {
	Page  int // from 1
	Table int // on the page, from 1
	// Left, Top, Right and Bottom are in points from the top-left corner of the
	// page as it is displayed.
	Left, Top, Right, Bottom float64
}
