package sheet

import (
	"slices"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/table/cut"
	"github.com/catalogc/catalogc/internal/figure"
)

const faultRepeatsStruck = "it is a ditto mark under a cell that is struck out"

// An omitter takes the cells that are struck out or invisible off a sheet.
type omitter struct {
	*Sheet
	// strips are the runs of columns between blank ones, each of which may be a table.
	strips cut.Spans
	// live are the columns with a code or a figure that is not struck out.
	live map[int]bool
	// reachDown are the cells that are merged with the row below.
	reachDown map[cut.Position]bool

	struckRows, unseenRows   cut.Spans
	struckCells, unseenCells []cut.Position
}

// omit leaves out what is struck out or invisible, and notes it.
func (s *Sheet) omit() error {
	if len(s.losses) == 0 {
		return nil
	}
	if err := s.keepRepainted(); err != nil {
		return err
	}
	o := omitter{Sheet: s}
	o.survey()
	for i, r := range s.rows {
		if _, hidden := s.hiddenRows.Find(r.Number); !hidden {
			o.omitFrom(i)
		}
	}
	s.noteRows(o.struckRows, "struck out")
	s.noteCells(o.struckCells, "struck out")
	s.noteRows(o.unseenRows, "invisible")
	s.noteCells(o.unseenCells, "invisible")
	s.hiddenRows = append(s.hiddenRows, s.withdrawn...)
	s.hiddenRows.Tidy()
	return nil
}

// keepRepainted takes back the loss of invisible cells whose colours are not known after all.
func (s *Sheet) keepRepainted() error {
	const rangesPerCell = 64 // looking at this many takes as long as setting a cell
	var figures []cut.Position
	for _, r := range s.rows {
		for i := 0; i < len(r.Cells) && len(s.repainted) > 0; i++ {
			at := r.Position(i)
			if s.losses[at].Whole != markup.Unseen {
				continue
			}
			if err := s.spend(&s.book.cells, len(s.repainted)/rangesPerCell, at.Row); err != nil {
				return err
			}
			if !slices.ContainsFunc(s.repainted, func(painted Range) bool { return painted.Holds(at) }) {
				continue
			}
			if delete(s.losses, at); cut.IsFigure(r.Cells[i]) {
				figures = append(figures, at)
			}
		}
	}
	if len(figures) > 0 {
		s.Note(figures[0].Row, "figures that only conditional formatting or a table's style can make visible are read: "+list(figures, s.cellName))
	}
	return nil
}

func (o *omitter) survey() {
	o.live = map[int]bool{}
	used := map[int]bool{}
	for _, r := range o.rows {
		for i := range r.Cells {
			column := r.Column(i)
			if !used[column] {
				used[column] = true
				o.strips.Add(column, column)
			}
			if !o.live[column] && o.loss(r, i).Whole == 0 {
				o.live[column] = isData(r.Cells[i])
			}
		}
	}
	o.strips = append(o.strips, o.hiddenColumns...)
	o.strips.Tidy()
	o.reachDown = map[cut.Position]bool{}
	for _, m := range o.ranges {
		if m.Bottom > m.Top {
			o.reachDown[cut.Position{Row: m.Top, Column: m.Left}] = true
		}
	}
}

func isData(c grid.Cell) bool { return cut.IsCode(c) || cut.IsFigure(c) }

func (o *omitter) loss(r cut.Row, i int) markup.Loss { return o.losses[r.Position(i)] }

func (o *omitter) isHidden(column int) bool {
	_, hidden := o.hiddenColumns.Find(column)
	return hidden
}

func (o *omitter) hasLoss(r cut.Row) bool {
	for i := range r.Cells {
		if o.loss(r, i) != (markup.Loss{}) {
			return true
		}
	}
	return false
}

// omitFrom takes the lost cells out of one row.
func (o *omitter) omitFrom(index int) {
	r := o.rows[index]
	if !o.hasLoss(r) {
		return
	}
	kept := cut.Row{Number: r.Number}
	var struck, unseen []cut.Position
	anyWithdrawn := false
	standing := 0 // cells that stay, and belong to this row alone
	for rest := r; len(rest.Cells) > 0; {
		strip, _ := o.strips.Find(rest.Column(0))
		part := rest.Within(0, o.strips[strip].Last+1)
		rest = cut.Row{Number: r.Number, Columns: rest.Columns[len(part.Cells):], Cells: rest.Cells[len(part.Cells):]}
		withdrawn := o.isWithdrawn(part)
		anyWithdrawn = anyWithdrawn || withdrawn
		for i, c := range part.Cells {
			at := part.Position(i)
			loss := o.losses[at]
			if withdrawn && loss.Whole == 0 && !o.reachDown[at] {
				loss.Whole = markup.Struck
			}
			if o.isHidden(at.Column) {
				loss = markup.Loss{}
			} else if loss.Whole == 0 && !o.reachDown[at] {
				standing++
			}
			struck = appendIfLost(struck, at, loss, markup.Struck)
			unseen = appendIfLost(unseen, at, loss, markup.Unseen)
			switch loss.Whole {
			case 0:
				kept.Columns = append(kept.Columns, part.Columns[i])
				kept.Cells = append(kept.Cells, c)
			case markup.Struck:
				o.doubtDittoBelow(index, at.Column, c)
			}
		}
	}
	o.rows[index] = kept
	o.occupied.Add(r.Number, r.Number)
	switch {
	case standing == 0 && anyWithdrawn:
		o.struckRows.Add(r.Number, r.Number)
		o.withdrawn.Add(r.Number, r.Number)
	case len(kept.Cells) == 0 && len(struck) == 0:
		o.unseenRows.Add(r.Number, r.Number)
	default:
		o.struckCells = append(o.struckCells, struck...)
		o.unseenCells = append(o.unseenCells, unseen...)
	}
}

func appendIfLost(places []cut.Position, at cut.Position, loss markup.Loss, why markup.Omission) []cut.Position {
	if (loss.Whole|loss.Part)&why == 0 {
		return places
	}
	return append(places, at)
}

// isWithdrawn reports whether a row is struck out as a whole. People strike all
// of it, or all but a remark, or only the name of the part.
func (o *omitter) isWithdrawn(r cut.Row) bool {
	var struck, standing tally
	nameIsStruck := false
	for i, c := range r.Cells {
		at := r.Position(i)
		switch whole := o.losses[at].Whole; {
		case o.isHidden(at.Column), whole == markup.Unseen:
		case whole == markup.Struck:
			isFirst := struck.cells+standing.cells == 0
			// A column that is struck out from top to bottom says nothing of a row.
			nameIsStruck = nameIsStruck || o.live[at.Column] && (cut.IsCode(c) || isFirst && cut.IsFigure(c))
			struck.add(c)
		case !o.reachDown[at]:
			standing.add(c)
		}
	}
	switch {
	case struck.cells == 0:
		return false
	case standing.cells == 0, nameIsStruck && standing.codes == 0:
		return true
	}
	return struck.figures > 1 && standing.figures == 0
}

// A tally counts cells, and among them those like part numbers and like figures.
type tally struct{ cells, codes, figures int }

func (t *tally) add(c grid.Cell) {
	t.cells++
	if cut.IsCode(c) {
		t.codes++
	} else if cut.IsFigure(c) {
		t.figures++
	}
}

// doubtDittoBelow keeps a ditto mark from repeating the wrong row once the cell above it is gone.
func (o *omitter) doubtDittoBelow(index, column int, gone grid.Cell) {
	repeatsLiveCell := figure.IsDitto(gone.Text) && gone.Fault == ""
	if repeatsLiveCell || index+1 == len(o.rows) {
		return
	}
	if below, ok := o.rows[index+1].At(column); ok && figure.IsDitto(below.Text) {
		below.Fault = faultRepeatsStruck
	}
}
