package infer

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/figure"
)

// A profile is what a sample of a column's cells holds.
type profile struct {
	cells []grid.Cell // that are filled
	// Of those cells, the ones that are:
	figures    int // one figure, with or without a tolerance
	deviations int // signed, or zero
	pairs      int // two deviations
	asides     int // a figure and another in brackets
	fractions  int
	faults     int // such as a formula with no result
	codes      int // like a part number
	digitFirst int
	distinct   int
	misfits    []grid.Cell // not figures

	units       []*figure.Unit // in the cells, one for each that has any
	listedUnits []*figure.Unit // that are a whole cell, one for each
	typical     float64        // the median figure, as printed
}

// sampleRuns are the lengths of the runs of rows that stand for a long table: its start, middle and end.
const sampleRuns = 80

// sample returns some of the rows that hold more than a label.
func sample(body [][]grid.Cell) [][]grid.Cell {
	if n := len(body); n > 3*sampleRuns {
		body = slices.Concat(body[:sampleRuns], body[n/2:n/2+sampleRuns], body[n-sampleRuns:])
	}
	return slices.DeleteFunc(slices.Clone(body), func(row []grid.Cell) bool {
		_, isLabel := table.Label(row)
		return isLabel
	})
}

func isFilled(cell grid.Cell) bool {
	return !cell.Covered && (cell.Fault != "" || !figure.IsNone(cell.Text) && !figure.IsDitto(cell.Text))
}

func filledCells(rows [][]grid.Cell, index int) []grid.Cell {
	var cells []grid.Cell
	for _, row := range rows {
		if row[index].Text == "" && row[index].Fault == "" {
			continue
		}
		cell := row[index]
		// A cell that is merged sideways fills each of its columns.
		cell.Covered = cell.Covered && (index == 0 || !table.SameCell(cell, row[index-1]) || len(cells) > 0 && table.SameCell(cell, cells[len(cells)-1]))
		if _, isLabel := table.Label(row); isFilled(cell) && !isLabel {
			if cells = append(cells, cell); len(cells) == 3*sampleRuns {
				break
			}
		}
	}
	return cells
}

var (
	codePattern = regexp.MustCompile(`^[\pL\d][\pL\d ./+_()-]+$`)
	// A thread, or a product of dimensions, is no part number.
	sizesPattern = regexp.MustCompile(`^(?:\d+-)?M ?\d[\d.,]*(?:$| ?[x×])|\d ?[x×] ?\d|\p{Ll}{4}`)
)

func isCode(text string) bool {
	const shortest, longest = 3, 31
	text, _, _ = strings.Cut(text, "\n")
	if n := utf8.RuneCountInString(text); n < shortest || n > longest {
		return false
	}
	return strings.ContainsAny(text, "0123456789") && codePattern.MatchString(text) && !sizesPattern.MatchString(text)
}

func newProfile(cells []grid.Cell) profile {
	p := profile{cells: cells}
	var plain, doubtful []float64
	seen := map[string]bool{}
	for _, cell := range cells {
		seen[cell.Text] = true
		if unit := figure.LookupUnit(cell.Text); unit != nil {
			p.listedUnits = append(p.listedUnits, unit)
		}
		f, ok := p.count(cell)
		if low, high := readings(cell, f); ok && low == high {
			plain = append(plain, low)
		} else if ok {
			doubtful = append(doubtful, low)
		}
	}
	if len(plain) == 0 {
		plain = doubtful
	}
	if slices.Sort(plain); len(plain) > 0 {
		p.typical = plain[len(plain)/2]
	}
	p.distinct = len(seen)
	return p
}

// count tallies a cell, and returns its figure if it has one.
func (p *profile) count(cell grid.Cell) (figure.Figure, bool) {
	text := table.Unmarked(cell)
	if text != "" && '0' <= text[0] && text[0] <= '9' {
		p.digitFirst++
	}
	if cell.Fault != "" {
		p.faults++
	}
	f, err := figureOf(cell)
	if err != nil || cell.Fault != "" {
		if p.misfits = append(p.misfits, cell); isCode(text) {
			p.codes++
		}
		return f, false
	}
	if figure.WithoutAside(text) != text && !cell.Numeric {
		p.asides++
	}
	if f.Unit != nil {
		p.units = append(p.units, f.Unit)
	}
	if f.First.Fraction {
		p.fractions++
	}
	if f.First.Signed || f.First.Read(figure.Point).Value == 0 && !cell.Numeric || cell.Numeric && cell.Number <= 0 {
		p.deviations++
		p.pairs += min(len(f.More), 1)
	} else if _, _, err := f.Deviations(figure.Point); err != nil && !f.First.Ambiguous && !slices.ContainsFunc(f.More, isAmbiguous) {
		if p.misfits = append(p.misfits, cell); isCode(text) {
			p.codes++
		}
		return f, false
	}
	p.figures++
	return f, true
}

func isAmbiguous(n figure.Numeral) bool { return n.Ambiguous }

// figureOf reads a cell leniently, as inference only needs its magnitude.
func figureOf(cell grid.Cell) (figure.Figure, error) {
	f, err := figure.Parse(figure.WithoutAside(table.Unmarked(cell)))
	if err != nil && cell.Numeric {
		return figure.Figure{First: figure.Exactly(cell.Number)}, nil
	}
	return f, err
}

// readings returns the lower and the higher reading of a cell's figure.
func readings(cell grid.Cell, f figure.Figure) (low, high float64) {
	if cell.Numeric {
		return cell.Number, cell.Number
	}
	point, comma := f.First.Read(figure.Point).Value, f.First.Read(figure.Comma).Value
	return min(point, comma), max(point, comma)
}

func (p *profile) mostly(n int) bool { return 2*n > len(p.cells) }

func (p *profile) isNumeric() bool { return p.mostly(p.figures) }

// isUnique allows for a list that repeats a few of its parts.
func (p *profile) isUnique() bool { return 4*p.distinct >= 3*len(p.cells) }

// isClean reports whether every cell is a figure, but for the odd misprint.
func (p *profile) isClean() bool {
	const figuresPerMisprint = 4
	return p.asides == 0 && len(p.misfits)*figuresPerMisprint <= p.figures && !slices.ContainsFunc(p.misfits, func(cell grid.Cell) bool {
		return cell.Fault == "" && (strings.ContainsAny(cell.Text, " \n(x×/~-") || cell.Text[0] > '9')
	})
}
