package mapping

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/internal/figure"
)

// typicalSize stands in, in mm, for the size of a row that has none.
const typicalSize = 20

// decimalMark decides how a column's ambiguous numerals read.
func (t *tableReader) decimalMark(c *column) (figure.Decimal, error) {
	if c.decimal != "" || c.isText() || !t.hasAmbiguous(c) {
		return cmp.Or(c.decimal, figure.Point), nil
	}
	var samples []figure.Sample
	var doubt cell
	for i := range t.records {
		top := t.cell(t.records[i].top, c)
		f, err := top.parse()
		if err != nil {
			continue
		}
		if top.isStored() {
			f.First = figure.Exactly(top.Number)
		} else if f.First.Ambiguous && doubt.Text == "" {
			doubt = top
		}
		samples = append(samples, c.sample(f, cmp.Or(t.records[i].size, typicalSize)))
	}
	if mark := figure.Decide(samples, t.provenMark()); mark != "" {
		return mark, nil
	}
	f, _ := doubt.parse()
	header := c.Header
	if c.index < len(t.Headers) {
		header = t.Headers[c.index].String()
	}
	err := fmt.Errorf("%s: %q under %q is %v or %v; settle it with --decimal point|comma, or \"decimal:\" in a manifest",
		doubt.at, doubt.Text, header, f.First.Read(figure.Point).Value, f.First.Read(figure.Comma).Value)
	return "", &TableError{Table: t.index, Column: c.Column, error: err}
}

func (t *tableReader) hasAmbiguous(c *column) bool {
	for i := range t.records {
		if t.records[i].top[c.index].Numeric && len(t.corrections) == 0 {
			continue
		}
		if top := t.cell(t.records[i].top, c); !top.isStored() && strings.ContainsAny(top.content(), ".,") {
			if f, err := top.parse(); err == nil && f.First.Ambiguous {
				return true
			}
		}
	}
	return false
}

func (c *column) sample(f figure.Figure, size float64) figure.Sample {
	sample := figure.Sample{Numeral: f.First}
	if unit := cmp.Or(f.Unit.For(c.meaning.Unit), c.unit); unit != nil {
		if factor, ok := unit.Factor(c.meaning.Unit); ok {
			likely, _ := domain.Likely(c.meaning.Name) // without one, both bounds are 0
			least, most := likely.At(size)
			sample.Least, sample.Most = least/factor, most/factor
		}
	}
	return sample
}

// provenMark is the decimal mark that the table's figures prove, if they agree.
func (t *tableReader) provenMark() figure.Decimal {
	var proven figure.Decimal
	for _, c := range t.columns {
		for i := 0; i < len(t.records) && !c.isText(); i++ {
			top := t.cell(t.records[i].top, c)
			if f, err := top.parse(); err == nil && !top.isStored() && f.First.Mark != "" {
				if proven != "" && proven != f.First.Mark {
					return ""
				}
				proven = f.First.Mark
			}
		}
	}
	return proven
}
