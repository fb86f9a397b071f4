package cut

import (
	"slices"

	"github.com/catalogc/catalogc/ingest/grid"
)

// A strip is the part of a block between two blank columns.
type strip struct {
	Span
	rows []Row // those with a cell in the strip
}

// beside cuts a block at the blank columns that part tables, and returns the
// rows of each part. It returns nothing for a block that is one table.
func (s *Sheet) beside(b block) [][]Row {
	columns := s.usedColumns(b.table())
	if len(columns) == 1 {
		columns = b.table()[0].repeats(columns[0])
	}
	if len(columns) < 2 {
		return nil
	}
	// Titles go to the strip in or after which they start.
	strips := distribute(b.rows, columns)
	parts := Spans{columns[0]}
	left := strips[0]
	for i, right := range strips[1:] {
		if part := &parts[len(parts)-1]; part.First < part.Last && s.areApart(left, right, right.First-strips[i].Last-1) {
			parts, left = append(parts, right.Span), right
		} else {
			part.Last = right.Last
		}
	}
	if len(parts) == 1 {
		return nil
	}
	var sides [][]Row
	for _, side := range distribute(b.rows, parts) {
		sides = append(sides, side.rows)
	}
	return sides
}

// repeats cuts the columns of a header that is one run of labels several times over.
func (r Row) repeats(columns Span) Spans {
	const fewest = 3
	same := func(a, b grid.Cell) bool { return a.Text == b.Text }
	period := 1 + slices.IndexFunc(r.Cells[1:], func(c grid.Cell) bool { return same(c, r.Cells[0]) })
	if period < fewest || len(r.Cells)%period != 0 || r.hasFigure() || !slices.EqualFunc(r.Cells[period:], r.Cells[:len(r.Cells)-period], same) {
		return nil
	}
	parts := Spans{columns}
	for i := period; i < len(r.Cells); i += period {
		parts[len(parts)-1].Last = r.Column(i) - 1
		parts = append(parts, Span{r.Column(i), columns.Last})
	}
	return parts
}

// usedColumns returns the runs of columns that hold or are covered by a cell.
func (s *Sheet) usedColumns(rows []Row) Spans {
	var used Spans
	for _, column := range filledColumns(rows) {
		used.Add(column, column)
	}
	if len(used) > 1 && len(s.Merges) > 0 {
		for _, r := range rows {
			for i := range r.Cells {
				if m, ok := s.Merges[Position{r.Number, r.Column(i)}]; ok && len(r.Cells) > 1 {
					used.Add(m.Left, m.Right)
				}
			}
		}
		used.Tidy()
	}
	return used
}

// distribute deals the cells of rows out to runs of columns.
func distribute(rows []Row, columns Spans) []strip {
	strips := make([]strip, len(columns))
	for i := range strips {
		strips[i].Span = columns[i]
	}
	for _, r := range rows {
		for len(r.Cells) > 0 {
			i, _ := columns.Find(r.Column(0))
			n := len(r.Cells)
			if i = min(i, len(columns)-1); i+1 < len(columns) {
				n = r.index(columns[i].Last + 1)
			}
			strips[i].rows = append(strips[i].rows, Row{r.Number, r.Columns[:n:n], r.Cells[:n:n]})
			r.Columns, r.Cells = r.Columns[n:], r.Cells[n:]
		}
	}
	return strips
}

// An outline is what tells whether a strip can stand as a table of its own.
type outline struct {
	titled bool
	label  string // the first of its header
	key    kind   // of the first cell of its body
	// The rows where the header and the body start and where the body ends.
	top, bodyTop, bottom int
}

func (s strip) outline() (o outline, ok bool) {
	start := slices.IndexFunc(s.rows, func(r Row) bool { return len(r.Cells) > 1 })
	if start < 0 {
		return o, false
	}
	rows := s.rows[start:]
	o = outline{
		titled: start > 0 && s.rows[start-1].Column(0) <= s.First,
		label:  rows[0].Cells[0].Text,
		top:    rows[0].Number,
	}
	body := rows[min(1, len(rows)-1):]
	body = body[max(0, slices.IndexFunc(body, Row.hasFigure)):]
	o.key, o.bodyTop = kindOf(&body[0].Cells[0]), body[0].Number
	for _, r := range rows {
		if !r.isText() {
			o.bottom = r.Number
		}
	}
	return o, kindOf(&rows[0].Cells[0]) == word && len(rows) > 1
}

// areApart reports whether two strips are separate tables. A blank column alone
// does not say so: people also use one as a rule between groups of columns.
func (s *Sheet) areApart(left, right strip, gap int) bool {
	l, _ := left.outline()
	r, headed := right.outline()
	switch {
	case !headed || l.top == 0:
		return false
	case l.label == r.label, l.key == code && r.key == code:
		return true
	case s.Marked: // the format says that it is one table, and weaker signs do not outweigh that
		return false
	case r.top >= l.bodyTop, l.top >= r.bodyTop:
		return true
	}
	signs := 0
	for _, sign := range []bool{l.titled && r.titled, r.key == word || r.key == code, l.bottom != r.bottom, r.bottom > l.bottom+1, gap > 1} {
		if sign {
			signs++
		}
	}
	return signs >= 2
}
