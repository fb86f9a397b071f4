package cut

import (
	"slices"
)

// A block is a table, or several side by side, with the lines of text above.
// It is a run of the rows that were given to stack.
type block struct {
	rows   []Row
	titles int // how many of the rows are text
	widest int // the most cells in a row
	left   int // the first column
	right  int // the last column
	body   Row // the latest row with a figure
}

func (b *block) table() []Row { return b.rows[b.titles:] }

func (b *block) hasBody() bool { return len(b.body.Cells) > 0 }

// grow takes in the rows that follow the block, the last of which is r.
func (b *block) grow(n int, r Row) {
	b.rows = b.rows[:len(b.rows)+n]
	b.widest = max(b.widest, len(r.Cells))
	b.left, b.right = min(b.left, r.Column(0)), max(b.right, r.Column(len(r.Cells)-1))
	if r.hasFigure() {
		b.body = r
	}
}

// stack cuts rows into blocks, one above the other. The rest is text below them.
func (s *Sheet) stack(rows []Row) (blocks []block, rest []Row) {
	done := 0 // rows before this belong to a block
	for i, r := range rows {
		var last *block
		if len(blocks) > 0 {
			last = &blocks[len(blocks)-1]
		}
		if s.isLine(rows, i) && (last == nil || done < i || !s.trails(last, rows[i:])) {
			continue
		}
		if last == nil || !s.continues(last, rows[done:i], r) || last.changesHeader(rows[i:]) {
			blocks = append(blocks, block{rows: rows[done:done], titles: s.countTitles(rows[done:i], r), left: r.Column(0)})
			last = &blocks[len(blocks)-1]
		}
		last.grow(i+1-done, r)
		done = i + 1
	}
	return joinTitles(blocks, rows[done:])
}

// isLine reports whether rows[i] may be a title or a note.
func (s *Sheet) isLine(rows []Row, i int) bool {
	if s.Marked && (i > 0 && s.adjacent(rows[i-1], rows[i]) || i+1 < len(rows) && s.adjacent(rows[i], rows[i+1])) {
		return false
	}
	return rows[i].isText()
}

// adjacent reports whether no blank row lies between two rows.
func (s *Sheet) adjacent(above, below Row) bool {
	return s.Occupied.NextOutside(above.Number+1) >= below.Number
}

// trails reports whether rows[0], a lone text right below a block, is a row of
// its table: the rest of a wrapped cell or header, or a part that has no figures yet.
func (s *Sheet) trails(b *block, rows []Row) bool {
	r := rows[0]
	if len(r.Cells) > 1 || !s.adjacent(b.rows[len(b.rows)-1], r) {
		return false
	}
	withinHeader := !b.hasBody() && b.widest > 2 && len(rows) > 1 && s.adjacent(r, rows[1])
	if r.Column(0) > b.left || withinHeader {
		return !isSentence(r.Cells[0].Text)
	}
	isTitle := len(rows) > 1 && !rows[1].isText() && b.hasBody() && b.isHeader(rows[1])
	return IsCode(r.Cells[0]) && !isTitle
}

// countTitles returns how many of the lines above a header are titles. The
// last may instead be the header's top row, as "Load (N)" is over two columns.
func (s *Sheet) countTitles(lines []Row, header Row) int {
	n := len(lines)
	if n == 0 || len(lines[n-1].Cells) > 1 || !s.adjacent(lines[n-1], header) {
		return n
	}
	top := lines[n-1]
	merge, merged := s.Merges[Position{top.Number, top.Column(0)}]
	switch {
	case merged && merge.Bottom >= header.Number:
		return n - 1
	case top.Column(0) > header.Column(0) && !isSentence(top.Cells[0].Text):
		return n - 1
	case merged && merge.Right < header.Column(len(header.Cells)-1) && endsInUnit.MatchString(top.Cells[0].Text):
		return n - 1
	}
	return n
}

// continues reports whether r, after any lines of text, is a row of b's table.
// Those lines then stay in the table, as the labels of its sections.
func (s *Sheet) continues(b *block, lines []Row, r Row) bool {
	if !s.Marked && b.hasBody() && b.widest > 3 && len(r.Cells) == 2 && r.isLabelled() && !b.body.isLabelled() {
		return false // a date or the like under the table
	}
	if len(lines) == 0 && s.adjacent(b.rows[len(b.rows)-1], r) {
		// Only a list of properties ("Edition", 2024) ends without a gap.
		isPairs := b.hasBody() && b.widest <= 2 && b.right <= b.left+1 || b.rows[len(b.rows)-1].isLabelled() && !r.isLabelled()
		isProperties := isPairs && len(r.Cells) > max(b.widest, 3) && r.Column(0) <= b.left
		return s.Marked || !isProperties || r.hasFigure()
	}
	switch {
	case r.Column(0) > b.right, r.Column(len(r.Cells)-1) < b.left:
		return false
	case b.hasBody():
		return !b.isHeader(r)
	case b.repeatsHeader(r):
		return false
	case r.hasFigure(), slices.ContainsFunc(r.Cells, IsCode) && (b.widest > 2 || len(r.Cells) <= b.widest):
		return true // the body, set off from its header
	}
	// Words below words: the units under a header, unless text lies between.
	return len(lines) == 0 && (len(b.table()) == 1 && len(r.Cells) <= b.widest || b.lacksRestOfHeader(r))
}

// tallestHeader is how many rows of a header may stand above an empty row within it.
const tallestHeader = 3

// lacksRestOfHeader reports whether r, after one empty row, finishes the header that b
// holds so far. The rest of a header leaves the first column to the top of it.
func (b *block) lacksRestOfHeader(r Row) bool {
	afterOneEmptyRow := r.Number == b.rows[len(b.rows)-1].Number+2
	leavesFirstColumn := r.Column(0) > b.left || kindOf(&r.Cells[0]) == filler
	return len(b.table()) <= tallestHeader && afterOneEmptyRow && leavesFirstColumn
}

// repeatsHeader reports whether r starts with the label that the table starts with.
func (b *block) repeatsHeader(r Row) bool {
	table := b.table()
	first := &table[0].Cells[0]
	return len(table) > 1 && r.Cells[0].Text == first.Text && kindOf(first) == word && table[1].Cells[0].Text != first.Text
}

// changesHeader reports whether rows start with the table's header over again, but with other units or columns.
func (b *block) changesHeader(rows []Row) bool {
	if !b.hasBody() || rows[0].hasFigure() || !b.repeatsHeader(rows[0]) && !rows[0].sharesLabels(b.table()[0]) {
		return false
	}
	for i, above := range b.table() {
		if i == len(rows) || above.hasFigure() || rows[i].hasFigure() {
			break
		}
		if len(above.Cells) > 2 && len(rows[i].Cells) > 2 && above.text() != rows[i].text() {
			return true
		}
	}
	return false
}

// isHeader reports whether r heads a new table: it has words where b has figures.
func (b *block) isHeader(r Row) bool {
	if b.repeatsHeader(r) {
		return true
	}
	if key, ok := b.body.At(r.Column(0)); ok && kindOf(key) == kindOf(&r.Cells[0]) && (kindOf(key) == code || kindOf(key) == number) {
		return false
	}
	labels, figures := 0, 0
	for i := range r.Cells {
		if above, ok := b.body.At(r.Column(i)); ok && kindOf(above) == number {
			switch kindOf(&r.Cells[i]) {
			case word, code:
				labels++
			case number, filler:
				figures++
			}
		}
	}
	if labels+figures == 0 {
		return !r.hasFigure()
	}
	return labels > figures
}

// joinTitles treats as text each block that is only one row of words and
// narrower than the table next to it, such as a title with a date beside it.
func joinTitles(blocks []block, rest []Row) ([]block, []Row) {
	var kept []block
	var text []Row
	for i, b := range blocks {
		narrow := i > 0 && b.widest < blocks[i-1].widest || i+1 < len(blocks) && b.widest < blocks[i+1].widest
		if narrow && len(b.table()) == 1 && !b.hasBody() {
			text = append(text, b.rows...)
			continue
		}
		if len(text) > 0 {
			b.rows, b.titles = append(text, b.rows...), b.titles+len(text)
		}
		kept, text = append(kept, b), nil
	}
	return kept, append(text, rest...)
}
