package table

import (
	"regexp"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/internal/figure"
)

var unitPower = regexp.MustCompile(`(?:^|\PL)(?:mm|cm|in|мм|см)\^[234]$`)

// Unmarked returns the text of a cell without its footnote mark. A raised
// tolerance, exponent or fraction is no mark.
func Unmarked(cell grid.Cell) string {
	if cell.Raised == "" {
		return cell.Text
	}
	body := strings.TrimSpace(strings.TrimSuffix(cell.Text, cell.Raised))
	tight := strings.ReplaceAll(body, " ", "")
	switch {
	case body == "", isSigned(cell.Raised), figure.IsZone(cell.Raised), strings.ContainsAny(cell.Raised, "/⁄"):
		return cell.Text
	case unitPower.MatchString(body + "^" + cell.Raised):
		return cell.Text
	case strings.HasSuffix(tight, "x10"), strings.HasSuffix(tight, "×10"), strings.HasSuffix(tight, "·10"):
		return cell.Text
	}
	return body
}
