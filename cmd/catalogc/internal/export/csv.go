package export

import (
	"encoding/csv"
	"io"
	"strconv"

	"github.com/catalogc/catalogc/cmd/catalogc/internal/report"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// CSV writes the parts in UTF-8, with the byte-order mark by which spreadsheets know it.
func CSV(w io.Writer, catalog *schema.Catalog) error {
	if _, err := io.WriteString(w, "\uFEFF"); err != nil {
		return err
	}
	t, out := newTable(catalog.Series), csv.NewWriter(w)
	if err := out.Write(t.headers); err != nil {
		return err
	}
	record := make([]string, len(t.headers))
	for row := range t.rows() {
		for i, c := range row {
			if record[i] = report.Inert(c.text); c.number != nil {
				record[i] = unambiguous(*c.number)
			}
		}
		if err := out.Write(record); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

// unambiguous writes 1.058 as 1.0580, which nobody takes for 1058.
func unambiguous(x float64) string {
	text := strconv.FormatFloat(x, 'f', -1, 64)
	if f, err := figure.Parse(text); err == nil && f.First.Ambiguous {
		return text + "0"
	}
	return text
}
