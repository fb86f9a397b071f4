package table

import (
	"slices"

	"github.com/catalogc/catalogc/ingest/grid"
)

// A merged cell that a page break cuts in two has its text on one page and is
// blank on the other. Only rules tell that from a cell that is simply empty.

// A piece is the ruled cell of one column that adjoins a page break.
type piece struct {
	table  *Placed
	column int
	// rows are those that it covers, from the break on.
	rows []int
	// open is set if it lacks the rule that closes other columns at the break.
	open bool
}

// carryMerges fills the blank piece of each merged cell that the break between two tables cuts.
func carryMerges(upper, lower *Placed) {
	body := 0
	for body < min(len(upper.Rows), len(lower.Rows)) && slices.EqualFunc(upper.Rows[body], lower.Rows[body], readAlike) {
		body++
	}
	if body == len(lower.Rows) || len(upper.Rows[0]) != len(lower.Rows[0]) {
		return
	}
	for column := range lower.Rows[0] {
		foot := upper.pieceAt(len(upper.Rows)-1, column, -1)
		head := lower.pieceAt(body, column, 1)
		filled, blank := foot, head
		if foot.cell().Text == "" {
			filled, blank = head, foot
		}
		if filled.cell().Text == "" || !blank.isBlank() || !isRowOfFigures(upper.Rows[foot.rows[0]]) {
			continue
		}
		// Where the writer closes the cell on both pages, the column must be one of merged cells, and have no other blank.
		hasMerges := len(blank.rows) > 1 || foot.hasMerges() || head.hasMerges()
		isOnlyBlank := foot.countBlanks()+head.countBlanks() == len(blank.rows)
		if foot.open || head.open || hasMerges && isOnlyBlank && (foot.isRuled() || head.isRuled()) {
			blank.fill(filled.cell())
		}
	}
}

// pieceAt returns the piece that begins in a row, and goes on by step for as long as only other columns have a rule.
func (t *Placed) pieceAt(row, column, step int) piece {
	// lacksRule is asked of the edge over a row, or under the last.
	lacksRule := func(edge int) bool { return !t.Roofed[edge][column] && slices.Contains(t.Roofed[edge], true) }
	p := piece{table: t, column: column, rows: []int{row}, open: lacksRule(max(row, row-step))}
	for ; 0 <= row+step && row+step < len(t.Rows) && lacksRule(max(row, row+step)); row += step {
		p.rows = append(p.rows, row+step)
	}
	// A column that has no rules at all says nothing by lacking one.
	p.open = p.open && p.isRuled()
	return p
}

func (p piece) cell() grid.Cell { return p.table.Rows[p.rows[0]][p.column] }

func (p piece) isBlank() bool {
	return !slices.ContainsFunc(p.rows, func(row int) bool { return p.table.Rows[row][p.column].Text != "" })
}

// isRuled reports whether the column has rules, and the table one between any two rows.
func (p piece) isRuled() bool {
	roofed := p.table.Roofed
	unruled := func(edge []bool) bool { return !slices.Contains(edge, true) }
	return slices.ContainsFunc(roofed, func(edge []bool) bool { return edge[p.column] }) && !slices.ContainsFunc(roofed[1:len(roofed)-1], unruled)
}

// hasMerges reports whether a cell of the column is merged over rows of figures.
func (p piece) hasMerges() bool {
	for i, row := range p.table.Rows[1:] {
		if SameCell(row[p.column], p.table.Rows[i][p.column]) && isRowOfFigures(row) {
			return true
		}
	}
	return false
}

// countBlanks counts the rows of figures in which the column is blank.
func (p piece) countBlanks() (n int) {
	for _, row := range p.table.Rows {
		if row[p.column].Text == "" && isRowOfFigures(row) {
			n++
		}
	}
	return n
}

func (p piece) fill(cell grid.Cell) {
	cell.Covered = true
	for _, row := range p.rows {
		p.table.Rows[row][p.column] = cell
	}
}
