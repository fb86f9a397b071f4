package mapping

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// A cell is a printed cell on its way to becoming a value.
type cell struct {
	grid.Cell
	at        schema.Source
	corrected string
	aside     bool // a bracketed end is not read
	// piece is which of its pieces is read, from 1, or 0 for all of it.
	piece, pieces int
	tidy          bool // a footnote mark alone is no figure
}

// content is the text to be read: the correction, or else the print less any footnote mark.
func (c *cell) content() string {
	text := cmp.Or(c.corrected, table.Unmarked(c.Cell))
	if c.piece > 0 && c.isWhole(text) {
		return table.Pieces(text)[c.piece-1]
	}
	if c.aside {
		return figure.WithoutAside(text)
	}
	return text
}

// isWhole reports whether a text has all the pieces of the cell's column.
func (c *cell) isWhole(text string) bool { return len(table.Pieces(text)) == c.pieces }

func (c *cell) isNone() bool {
	if c.tidy && c.corrected == "" && isLoneMark(c.Text) {
		return true
	}
	if c.Raised == "" && c.corrected == "" && c.piece == 0 {
		return c.Fault == "" && figure.IsNone(c.Text)
	}
	return c.fault() == "" && figure.IsNone(c.content())
}

// isLoneMark reports whether a text is only a mark such as "1)". "(5)" is rather a figure for reference.
func isLoneMark(text string) bool {
	return len(text) == len("1)") && figure.LeadingMark(text) == text
}

func (c *cell) isStored() bool { return c.Numeric && c.corrected == "" }

func (c *cell) fault() string {
	// The sign between two pieces need not be known.
	onlySignsUnknown := c.piece > 0 && c.Origin != nil && c.isWhole(c.Text)
	if c.corrected != "" || onlySignsUnknown {
		return ""
	}
	return c.Fault
}

// name is the content on one line, as a part number or a key is spelled.
func (c *cell) name() string { return oneLine(c.content()) }

// oneLine also drops the apostrophe that keeps a spreadsheet from running a text.
func oneLine(text string) string {
	if len(text) > 1 && text[0] == '\'' && strings.IndexByte("=+-@", text[1]) >= 0 {
		text = text[1:]
	}
	if strings.IndexFunc(text, unicode.IsSpace) < 0 {
		return text
	}
	return strings.Join(strings.Fields(text), " ")
}

// parse reads the cell's figure. For a number that a workbook stores, that
// gives only its unit and rounding.
func (c *cell) parse() (figure.Figure, error) {
	if fault := c.fault(); fault != "" {
		return figure.Figure{}, errors.New(fault)
	}
	if c.piece > 0 && !c.isWhole(cmp.Or(c.corrected, table.Unmarked(c.Cell))) {
		return figure.Figure{}, fmt.Errorf("it should hold %d figures", c.pieces)
	}
	f, err := figure.Parse(c.content())
	if c.isStored() && (err != nil || len(f.More) > 0) {
		return figure.Parse(storedText(c.Number))
	}
	return f, err
}

func storedText(number float64) string {
	return strconv.FormatFloat(figure.Round(number, 15), 'f', -1, 64)
}

// first returns the reading of the cell's first numeral, and the text that shows it in full.
func (c *cell) first(f figure.Figure, mark figure.Decimal) (figure.Reading, string, error) {
	if !c.isStored() {
		return f.First.Read(mark), c.Text, nil
	}
	stored := figure.Round(c.Number, 15)
	var shown figure.Reading
	for _, mark := range [...]figure.Decimal{figure.Comma, figure.Point} {
		if shown = f.First.Read(mark); shown.Value == stored {
			return shown, c.Text, nil
		}
	}
	if f.Unit != nil && math.Abs(shown.Value-stored) > shown.Step {
		return shown, c.Text, fmt.Errorf("its number format rescales the stored %s", storedText(stored))
	}
	_, decimals, _ := strings.Cut(storedText(stored), ".")
	return figure.Reading{Value: stored, Step: math.Pow10(-len(decimals))}, storedText(stored), nil
}

// A reader turns the cells of one column into values.
type reader struct {
	*column
	mark      figure.Decimal
	fields    [2]schema.Field // of the first and, in a pair or range, the second figure
	direction schema.Direction
	spare     []schema.Value // allocated ahead, in growing batches
	batch     int
}

func newReader(c *column, mark figure.Decimal) *reader {
	r := &reader{column: c, mark: mark, direction: c.meaning.Direction()}
	first, second := c.meaning, c.meaning
	switch {
	case c.isPair():
		first.Bound, second.Bound = schema.Upper, schema.Lower
	case c.Range:
		first.Bound, second.Bound = schema.Least, schema.Most
	}
	r.fields = [2]schema.Field{first.Field(), second.Field()}
	return r
}

// read appends the values of a cell and of the cell stacked below it. A cell
// that cannot be read gives a value with a fault and no number.
func (r *reader) read(values schema.Values, top, below cell) schema.Values {
	stacked := !below.isNone()
	switch {
	case r.isPair() && stacked:
		return r.appendOne(r.appendOne(values, 0, &top), 1, &below)
	case top.isNone():
		return values
	case r.isPair() || r.Range:
		return r.appendBoth(values, &top)
	case stacked:
		// The cell below holds the tolerance.
		top.Text, top.Raised, top.Numeric = table.Unmarked(top.Cell)+"\n"+below.content(), "", false
	}
	return r.appendOne(values, 0, &top)
}

func (r *reader) newValue(nth int, c *cell) *schema.Value {
	if len(r.spare) == 0 {
		const largestBatch = 512
		r.batch = min(2*r.batch+1, largestBatch)
		r.spare = make([]schema.Value, r.batch)
	}
	v := &r.spare[0]
	r.spare = r.spare[1:]
	v.Field, v.Unit, v.Basis, v.Direction = r.fields[nth], r.meaning.Unit, r.meaning.Basis, r.direction
	v.Printed, v.Status, v.Source = c.Text, schema.Printed, c.at
	if c.corrected != "" {
		v.Corrected, v.Status = c.corrected, schema.Corrected
	}
	return v
}

func (r *reader) appendOne(values schema.Values, nth int, c *cell) schema.Values {
	if c.isNone() {
		return values
	}
	v := r.newValue(nth, c)
	if r.isText() {
		v.Fault = c.fault()
	} else if err := r.readFigure(v, c); err != nil {
		v.Number, v.Fault = nil, err.Error()
	}
	return append(values, v)
}

func (r *reader) readFigure(v *schema.Value, c *cell) error {
	f, err := c.parse()
	if err != nil {
		return err
	}
	factor, err := r.factor(v, c, f)
	if err != nil {
		return err
	}
	reading, printed, err := c.first(f, r.mark)
	if err != nil {
		return err
	}
	v.Printed = printed
	setNumber(v, reading, factor)
	if f.Zone == "" && len(f.More) == 0 {
		if r.tolerance == "" {
			return nil
		}
		if f, err = figure.Parse(storedText(reading.Value) + " " + r.tolerance); err != nil {
			return fmt.Errorf("the tolerance %q in its header: %w", r.tolerance, err)
		}
	}
	v.Tolerance, err = toleranceOf(f, r.mark, factor)
	return err
}

// appendBoth reads a pair of limits, or a range, from one cell.
func (r *reader) appendBoth(values schema.Values, c *cell) schema.Values {
	f, err := c.parse()
	if err != nil || len(f.More) == 0 {
		if values = r.appendOne(values, 0, c); r.Range && err == nil {
			values = r.appendOne(values, 1, c)
		}
		return values
	}
	readings := [2]figure.Reading{f.First.Read(r.mark), f.More[0].Read(r.mark)}
	switch {
	case r.Range:
		// In "1.0-1.5" the dash is no sign.
		if !f.Range {
			readings[1].Value = math.Abs(readings[1].Value)
		}
	case r.LowerFirst, f.Range && readings[0].Value < readings[1].Value:
		readings[0], readings[1] = readings[1], readings[0]
	}
	for nth, reading := range readings {
		v := r.newValue(nth, c)
		factor, err := r.factor(v, c, f)
		if len(f.More) > 1 {
			err = errors.New("it holds more than two numbers")
		}
		if err != nil {
			v.Fault = err.Error()
			return append(values, v)
		}
		setNumber(v, reading, factor)
		values = append(values, v)
	}
	return values
}

// factor returns what converts the cell's figures to the canonical unit, and notes the printed one.
func (r *reader) factor(v *schema.Value, c *cell, f figure.Figure) (float64, error) {
	if n := f.First; r.decimal != "" && n.Mark != "" && n.Mark != r.decimal && !c.isStored() {
		return 0, fmt.Errorf("it has a decimal %s, but the setting is decimal: %s", n.Mark, r.decimal)
	}
	unit := cmp.Or(f.Unit.For(v.Unit), f.Unit, r.unit)
	switch {
	case f.First.Fraction && (unit == nil || unit.Symbol != "in"):
		return 0, errors.New("it is a fraction, which only a figure in inches may be")
	case unit == nil && v.Unit == "":
		return 1, nil
	case unit == nil:
		return 0, errors.New("neither it nor its column has a unit")
	}
	factor, ok := unit.Factor(v.Unit)
	if !ok {
		return 0, fmt.Errorf("a %s cannot be in %s", r.meaning.Title, unit.Symbol)
	}
	if unit.Symbol != v.Unit {
		v.PrintedUnit = unit.Symbol
	}
	return factor, nil
}

func setNumber(v *schema.Value, reading figure.Reading, factor float64) {
	v.Number, v.Resolution = new(figure.Scale(reading.Value, factor)), figure.Scale(reading.Step, factor)
}

func toleranceOf(f figure.Figure, mark figure.Decimal, factor float64) (*schema.Tolerance, error) {
	upper, lower, err := f.Deviations(mark)
	if err != nil {
		return nil, err
	}
	for _, deviation := range []*float64{upper, lower} {
		if deviation != nil {
			*deviation = figure.Scale(*deviation, factor)
		}
	}
	return &schema.Tolerance{Zone: f.Zone, Upper: upper, Lower: lower}, nil
}
