// Package limit states how much input the spreadsheet and text readers accept.
package limit

import "fmt"

// The limits, all far above any real catalog. docs/formats.md repeats them.
const (
	FileBytes     = 256 << 20
	UnzippedBytes = 1 << 30
	StyleBytes    = 64 << 20 // of a workbook's styles, unzipped
	HTMLBytes     = 64 << 20 // a page is parsed whole, at many times its size
	LineBytes     = 4 << 20  // of a text file
	Rows          = 1 << 21  // of one sheet or text file
	Columns       = 1 << 14
	Cells         = 1 << 24 // of all sheets together
	CellBytes     = 1 << 20
	Nesting       = 512 // of XML elements; x/net/html has the same limit
)

// Exceeded is the error for input that has more of something than is allowed.
func Exceeded(limit int, what string) error {
	return fmt.Errorf("more than the limit of %d %s (remove what is not catalog data, or split the file)", limit, what)
}

// TooLarge is the error for something whose size in bytes is beyond a limit.
func TooLarge(what string, limit int) error {
	return fmt.Errorf("%s is larger than the limit of %d MiB (remove what is not catalog data, or split the file)", what, limit>>20)
}
