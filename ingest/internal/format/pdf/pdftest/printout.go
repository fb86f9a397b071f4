package pdftest

import (
	"context"
	"fmt"
	"strings"

	corefont "github.com/pdfcpu/pdfcpu/pkg/font"
)

// An Alignment is the share of a cell's spare width that lies left of its text.
type Alignment float64

// The alignments.
const (
	Left   Alignment = 0
	Centre Alignment = 0.5
	Right  Alignment = 1
)

// A Ruling says which lines a printout has.
type Ruling int

// The rulings.
const (
	Unruled     Ruling = iota
	UnderHeader        // one rule, under the header
	Level              // a rule between any two rows, and over and under all
	Boxed              // every cell in a box
	Striped            // every other row shaded
	Rulings            // their number
)

// Merged stands for a cell that is merged with the one above.
const Merged = "^"

// Size is the font size of a printout, in points.
const Size = 10

// A Printout is a table as a spreadsheet or a word processor prints it, in Helvetica.
type Printout struct {
	// Rows begin with the header.
	Rows    [][]string
	Columns []Column
	Ruling  Ruling
	// Pitch is the height of a row, and Padding the least space between a text and its cell's side.
	Pitch, Padding float64
	// OpenAtBreak leaves a merged cell without a rule where a page break cuts it.
	OpenAtBreak bool
}

// A Column says how one is set.
type Column struct {
	// Spare is its width beyond that of its longest text and the padding.
	Spare         float64
	Heading, Body Alignment
	// Spreadsheet sets any text without digits flush left.
	Spreadsheet bool
}

// Width returns that of an ASCII text in a printout.
func Width(text string) (width float64) {
	for _, r := range text {
		w, _ := corefont.CharWidth(context.Background(), "Helvetica", r) // cannot fail for a standard font
		width += float64(w) * Size / 1000
	}
	return width
}

// edges returns where each column begins, and where the last ends.
func (p Printout) edges(left float64) []float64 {
	edges := []float64{left}
	for c, column := range p.Columns {
		widest := 0.0
		for _, row := range p.Rows {
			widest = max(widest, Width(row[c]))
		}
		edges = append(edges, edges[c]+widest+2*p.Padding+column.Spare)
	}
	return edges
}

// Print returns content that shows the rows with the given indexes, from a point of the page on.
func (p Printout) Print(left, top float64, rows []int) string {
	var shapes, text strings.Builder
	edges := p.edges(left)
	line := func(x1, y1, x2, y2 float64) { fmt.Fprintf(&shapes, "%g %g m %g %g l S\n", x1, 800-y1, x2, 800-y2) }
	isMerged := func(r, c int) bool { return r < len(p.Rows) && p.Rows[r][c] == Merged }
	for i, r := range rows {
		y := top + float64(i)*p.Pitch
		if p.Ruling == Striped && r%2 == 0 {
			fmt.Fprintf(&shapes, "q 0.9 g %g %g %g %g re f Q\n", left, 800-y-p.Pitch, edges[len(edges)-1]-left, p.Pitch)
		}
		for c, cell := range p.Rows[r] {
			lo, hi := edges[c], edges[c+1]
			isFirst := i == 0 || rows[i-1] != r-1
			closesTop := !isMerged(r, c) || isFirst && (!p.OpenAtBreak || i > 0)
			closesBottom := i == len(rows)-1 && (!p.OpenAtBreak || !isMerged(r+1, c))
			hasLevel := p.Ruling == Level || p.Ruling == Boxed
			if hasLevel && closesTop {
				line(lo, y, hi, y)
			}
			if hasLevel && closesBottom || p.Ruling == UnderHeader && r == 0 {
				line(lo, y+p.Pitch, hi, y+p.Pitch)
			}
			if p.Ruling == Boxed {
				line(lo, y, lo, y+p.Pitch)
				line(hi, y, hi, y+p.Pitch)
			}
			alignment := p.Columns[c].Body
			if r == 0 {
				alignment = p.Columns[c].Heading
			}
			if p.Columns[c].Spreadsheet && !strings.ContainsAny(cell, "0123456789") {
				alignment = Left
			}
			if cell != Merged && cell != "" {
				x := lo + p.Padding + float64(alignment)*(hi-lo-2*p.Padding-Width(cell))
				text.WriteString(Text("H", Size, x, y+p.Pitch/2+0.3*Size, cell))
			}
		}
	}
	return shapes.String() + text.String()
}
