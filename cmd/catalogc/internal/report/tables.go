package report

import (
	"bufio"
	"encoding/csv"
	"fmt"
	"io"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// A Table is a table of a file, as text.
type Table struct {
	File  string `json:"file"`
	Page  int    `json:"page,omitempty"`
	Sheet string `json:"sheet,omitempty"`
	// Row is the first row's number in its sheet or text file.
	Row int `json:"row,omitempty"`
	// Continues is "below" or "beside" for a table that carries on the page before.
	Continues string `json:"continues,omitempty"`
	// HeaderRows is how many of the rows are the header, in a joined table.
	HeaderRows int        `json:"header_rows,omitempty"`
	Rows       [][]string `json:"rows"`
	// Boxes holds each cell's left, top, right and bottom in a PDF, if asked for.
	Boxes [][][4]float64 `json:"boxes,omitempty"`
}

// TableOptions choose what a [Table] shows.
type TableOptions struct {
	// Fill repeats a merged cell in every position; otherwise it stands top-left only.
	Fill  bool
	Boxes bool
}

var continuations = map[grid.Continuation]string{grid.Below: "below", grid.Beside: "beside"}

// NewTable takes the text of a grid.
func NewTable(file string, t grid.Table, opts TableOptions) Table {
	table := Table{File: file, Page: t.Page, Sheet: t.Sheet, Continues: continuations[t.Continues], HeaderRows: t.HeaderRows, Rows: make([][]string, len(t.Rows))}
	for i, row := range t.Rows {
		table.Rows[i] = make([]string, len(row))
		var boxes [][4]float64
		for j, cell := range row {
			if opts.Fill || !cell.Covered {
				table.Rows[i][j] = cell.Text
			}
			if o := cell.Origin; opts.Boxes && o != nil {
				boxes = append(boxes, [4]float64{figure.Round(o.Left, 5), figure.Round(o.Top, 5), figure.Round(o.Right, 5), figure.Round(o.Bottom, 5)})
			}
		}
		if boxes != nil {
			table.Boxes = append(table.Boxes, boxes)
		}
	}
	if t.Page == 0 {
		table.Row = t.Rows[0][0].Row
	}
	return table
}

// TablesJSON writes the tables as one document, a table to a line.
func TablesJSON(w io.Writer, tables []Table) error {
	out := bufio.NewWriter(w)
	out.WriteString("{\"tables\": [\n")
	for i, table := range tables {
		if i > 0 {
			out.WriteString(",")
		}
		if err := encodeJSON(out, table, ""); err != nil {
			return err
		}
	}
	out.WriteString("]}\n")
	return out.Flush()
}

// TablesText writes each table under its place, with aligned columns.
func TablesText(w io.Writer, tables []Table) error {
	out := bufio.NewWriter(w)
	for i, t := range tables {
		if i > 0 {
			out.WriteString("\n")
		}
		at := schema.Source{File: t.File, Page: t.Page, Sheet: t.Sheet, Row: t.Row}
		fmt.Fprintf(out, "%s: %s × %s", Plain(at.String()), count(len(t.Rows), "row"), count(len(t.Rows[0]), "column"))
		if t.HeaderRows > 0 {
			fmt.Fprintf(out, ", with %s", count(t.HeaderRows, "header row"))
		}
		out.WriteString("\n")
		writeColumns(out, "  ", t.Rows)
	}
	return out.Flush()
}

// TablesCSV writes the tables with an empty line between them.
func TablesCSV(w io.Writer, tables []Table) error {
	out := csv.NewWriter(w)
	var rows [][]string
	for i, t := range tables {
		if i > 0 {
			rows = append(rows, nil)
		}
		for _, row := range t.Rows {
			inert := make([]string, len(row))
			for j, text := range row {
				inert[j] = Inert(text)
			}
			rows = append(rows, inert)
		}
	}
	return out.WriteAll(rows)
}

// Inert keeps a spreadsheet from running a CSV cell as a formula, by putting an
// apostrophe before it. A signed figure and a lone dash are left alone.
func Inert(text string) string {
	trimmed := strings.TrimLeft(text, " \t\r\n")
	if trimmed == "" || !strings.ContainsRune("=+-@", rune(trimmed[0])) || figure.IsNone(text) {
		return text
	}
	if f, err := figure.Parse(text); err == nil && len(f.More) == 0 && !f.First.Fraction {
		return text
	}
	return "'" + text
}
