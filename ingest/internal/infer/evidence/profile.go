package evidence

import (
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/figure"
)

// A Profile is what a sample of a column's cells holds.
type Profile struct {
	Cells []grid.Cell // that are filled
	// Of those cells, the ones that are:
	Figures    int // one figure, with or without a tolerance
	Deviations int // signed, or zero
	Pairs      int // two deviations
	Asides     int // a figure and another in brackets
	Fractions  int
	Ranges     int // such as "50 ~ 290"
	Faults     int // such as a formula with no result
	Codes      int // like a part number
	DigitFirst int
	Distinct   int
	Misfits    []grid.Cell // not figures
	// Typical is the median figure, as printed.
	Typical float64

	units       []*figure.Unit // in the cells, one for each that has any
	listedUnits []*figure.Unit // that are a whole cell, one for each
}

// sampleRuns are the lengths of the runs of rows that stand for a long table: its start, middle and end.
const sampleRuns = 80

// sample returns some of the rows that hold more than a label.
func sample(body [][]grid.Cell) [][]grid.Cell {
	if n := len(body); n > 3*sampleRuns {
		body = slices.Concat(body[:sampleRuns], body[n/2:n/2+sampleRuns], body[n-sampleRuns:])
	}
	return slices.DeleteFunc(slices.Clone(body), table.IsLabel)
}

// IsFilled reports whether a cell prints something of its own.
func IsFilled(cell grid.Cell) bool {
	if cell.Covered || cell.Text == "\uFFFD" { // a lone sign that the font does not identify is a dash
		return false
	}
	return cell.Fault != "" || !figure.IsNone(cell.Text) && !figure.IsDitto(cell.Text)
}

func filledCells(rows [][]grid.Cell, index int) []grid.Cell {
	var cells []grid.Cell
	for _, row := range rows {
		cell := row[index]
		if cell.Text == "" && cell.Fault == "" {
			continue
		}
		// A cell that is merged sideways fills each of its columns.
		isFromLeft := index > 0 && table.SameCell(cell, row[index-1])
		isCounted := len(cells) > 0 && table.SameCell(cell, cells[len(cells)-1])
		cell.Covered = cell.Covered && (!isFromLeft || isCounted)
		if IsFilled(cell) && !table.IsLabel(row) {
			if cells = append(cells, cell); len(cells) == 3*sampleRuns {
				break
			}
		}
	}
	return cells
}

func newProfile(cells []grid.Cell) Profile {
	p := Profile{Cells: cells}
	var plain, doubtful []float64
	seen := map[string]bool{}
	for _, cell := range cells {
		seen[cell.Text] = true
		if unit := figure.LookupUnit(cell.Text); unit != nil {
			p.listedUnits = append(p.listedUnits, unit)
		}
		f, ok := p.count(cell)
		if n := numberOf(cell, f); ok && n.Low == n.High {
			plain = append(plain, n.Low)
		} else if ok {
			doubtful = append(doubtful, n.Low)
		}
	}
	if len(plain) == 0 {
		plain = doubtful
	}
	if slices.Sort(plain); len(plain) > 0 {
		p.Typical = plain[len(plain)/2]
	}
	p.Distinct = len(seen)
	return p
}

// count tallies a cell, and returns its figure if it has one.
func (p *Profile) count(cell grid.Cell) (figure.Figure, bool) {
	text := table.Unmarked(cell)
	if text != "" && '0' <= text[0] && text[0] <= '9' {
		p.DigitFirst++
	}
	if cell.Fault != "" {
		p.Faults++
	}
	f, err := FigureOf(cell)
	if err != nil || cell.Fault != "" {
		p.countMisfit(cell)
		return f, false
	}
	if figure.WithoutAside(text) != text && !cell.Numeric {
		p.Asides++
	}
	if f.Unit != nil {
		p.units = append(p.units, f.Unit)
	}
	if f.First.Fraction {
		p.Fractions++
	}
	if isDeviation(cell, f) {
		p.Deviations++
		p.Pairs += min(len(f.More), 1)
	} else if _, _, err := f.Deviations(figure.Point); err != nil && !f.First.Ambiguous && !slices.ContainsFunc(f.More, isAmbiguous) {
		p.countMisfit(cell)
		return f, false
	}
	p.Figures++
	return f, true
}

func (p *Profile) countMisfit(cell grid.Cell) {
	p.Misfits = append(p.Misfits, cell)
	if f, err := FigureOf(cell); err == nil && len(f.More) == 1 {
		p.Ranges++
	}
	if table.IsCode(table.Unmarked(cell)) {
		p.Codes++
	}
}

func isDeviation(cell grid.Cell, f figure.Figure) bool {
	if cell.Numeric {
		return f.First.Signed || cell.Number <= 0
	}
	return f.First.Signed || f.First.Read(figure.Point).Value == 0
}

func isAmbiguous(n figure.Numeral) bool { return n.Ambiguous }

// FigureOf reads a cell leniently, as inference only needs its magnitude.
func FigureOf(cell grid.Cell) (figure.Figure, error) {
	f, err := figure.Parse(figure.WithoutAside(table.Unmarked(cell)))
	if err != nil && cell.Numeric {
		return figure.Figure{First: figure.Exactly(cell.Number)}, nil
	}
	return f, err
}

// A Number is a cell's figure as printed. One such as "2,580" has two readings.
type Number struct {
	Low, High float64
	// Step is the worth of the last digit of the lower reading.
	Step float64
	// Present is not set for a cell without a figure.
	Present bool
}

func numberOf(cell grid.Cell, f figure.Figure) Number {
	point, comma := f.First.Read(figure.Point), f.First.Read(figure.Comma)
	n := Number{min(point.Value, comma.Value), max(point.Value, comma.Value), min(point.Step, comma.Step), true}
	if cell.Numeric {
		n.Low, n.High = cell.Number, cell.Number
	}
	return n
}

// NumberOf returns the figure of a cell.
func NumberOf(cell grid.Cell) Number {
	f, err := FigureOf(cell)
	if err != nil {
		return Number{}
	}
	return numberOf(cell, f)
}

// Times returns the number in another unit.
func (n Number) Times(factor float64) Number {
	return Number{n.Low * factor, n.High * factor, n.Step * factor, n.Present}
}

// May reports whether some readings of two numbers pass a test.
func (n Number) May(other Number, pass func(x, y float64) bool) bool {
	return pass(n.Low, other.Low) || pass(n.Low, other.High) || pass(n.High, other.Low) || pass(n.High, other.High)
}

// Mostly reports whether n is more than half of the cells.
func (p *Profile) Mostly(n int) bool { return 2*n > len(p.Cells) }

// IsNumeric reports whether most cells are figures.
func (p *Profile) IsNumeric() bool { return p.Mostly(p.Figures) }

// IsCoded reports whether most cells look like part numbers.
func (p *Profile) IsCoded() bool { return p.Mostly(p.Codes) }

// IsUnique allows for a list that repeats a few of its parts.
func (p *Profile) IsUnique() bool { return 4*p.Distinct >= 3*len(p.Cells) }

// IsCounter reports whether the column only numbers the rows.
func (p *Profile) IsCounter() bool {
	return len(p.Cells) > 1 && p.Cells[0].Text == "1" && p.Cells[1].Text == "2"
}

// IsClean reports whether every cell is a figure, but for the odd misprint.
func (p *Profile) IsClean() bool {
	const figuresPerMisprint = 4
	isNoMisprint := func(cell grid.Cell) bool {
		return cell.Fault == "" && (strings.ContainsAny(cell.Text, " \n(x×/~-") || cell.Text[0] > '9')
	}
	return p.Asides == 0 && len(p.Misfits)*figuresPerMisprint <= p.Figures && !slices.ContainsFunc(p.Misfits, isNoMisprint)
}
