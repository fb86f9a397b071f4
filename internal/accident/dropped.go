package accident

import (
	"bytes"
	"cmp"
	"fmt"
	"io/fs"
	"math"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/schema"
)

// droppedFigures finds the cells that the vendor still prints, but that are no longer read.
// A part that the vendor has dropped is gone from the source too.
func (e *editions) droppedFigures(before, after fs.FS) []Accident {
	lost, kept := e.lostCells()
	skips := e.newSkips()
	isUnread := e.unreadTest(before, after)

	type cause struct{ vendor, file, skip string }
	var losses groups[cause, cell]
	places := map[cause]schema.Source{}
	for _, c := range lost {
		at := c.old.Source
		why := cause{vendor: c.row.old.vendor, file: at.File}
		place := schema.Source{File: at.File}
		if skip := skipOf(at, skips[sheetOf(at)], kept[columnOf(at)]); skip != nil {
			why.skip = skip.Message
			place = skip.Source
		} else if !isUnread(c) {
			continue
		}
		if losses.byKey[why] == nil {
			places[why] = place
		}
		losses.add(why, c)
	}

	var found []Accident
	for why, cells := range losses.all {
		a := Accident{Shape: Skipped, Vendor: why.vendor, Source: places[why]}
		var names, facts []string
		for _, c := range cells {
			a.Cells = append(a.Cells, c.witness())
			names = append(names, c.row.name)
			facts = append(facts, fmt.Sprint(c.old.Field, c))
		}
		what := fmt.Sprintf("%s of %s", count(len(cells), "cell"), some(slices.Compact(names)))
		a.Message = fmt.Sprintf("a new skip (%s) drops %s", why.skip, what)
		if why.skip == "" {
			a.Message = "the file is as it was, but the manifest no longer reads " + what
		}
		found = append(found, a.identified(facts...))
	}
	return found
}

// A move is the row of a cell in the old edition and in the new.
type move struct{ from, to int }

// lostCells returns each old cell that a row has lost, and for each printed column how its other cells moved, from the top down.
func (e *editions) lostCells() (lost []cell, kept map[schema.Source][]move) {
	kept = map[schema.Source][]move{}
	seen := map[schema.Source]bool{}
	for _, r := range e.rows {
		for _, c := range r.printedCells() {
			switch at := c.old.Source; {
			case c.now != nil:
				kept[columnOf(at)] = append(kept[columnOf(at)], move{at.Row, c.now.Source.Row})
			case !seen[at]:
				seen[at] = true
				lost = append(lost, c)
			}
		}
	}
	for _, moves := range kept {
		slices.SortFunc(moves, func(a, b move) int { return cmp.Compare(a.from, b.from) })
	}
	return lost, kept
}

// printedCells returns the cells that fed a row in the old edition, its part number among them.
func (r *row) printedCells() []cell {
	var cells []cell
	if r.old.part != nil {
		cells = append(cells, cell{r, numberOf(r.old.part), numberOf(r.now.part)})
	}
	for _, v := range r.old.values {
		if v.Status != schema.Derived && v.Place == "" {
			cells = append(cells, r.cell(v.Field))
		}
	}
	return cells
}

func numberOf(p *schema.Part) *schema.Value {
	if p == nil {
		return nil
	}
	return &schema.Value{Field: schema.PartNumber, Printed: p.Number, Source: p.Source}
}

func columnOf(at schema.Source) schema.Source {
	at.Row = 0
	return at
}

func sheetOf(at schema.Source) schema.Source { return schema.Source{File: at.File, Sheet: at.Sheet} }

// newSkips returns, by sheet, the skips of a text that is skipped more often than it was.
func (e *editions) newSkips() map[schema.Source][]schema.Gap {
	type key struct{ file, printed, what string }
	keyOf := func(gap schema.Gap) key { return key{gap.Source.File, gap.Printed, extentOf(gap)} }
	isSkip := func(gap schema.Gap) bool { return gap.Kind == schema.GapSkipped }
	growth := map[key]int{}
	for _, gap := range filter(e.before.Coverage.Gaps, isSkip) {
		growth[keyOf(gap)]--
	}
	skips := filter(e.after.Coverage.Gaps, isSkip)
	for _, gap := range skips {
		growth[keyOf(gap)]++
	}
	fresh := map[schema.Source][]schema.Gap{}
	for _, gap := range skips {
		if growth[keyOf(gap)] > 0 {
			fresh[sheetOf(gap.Source)] = append(fresh[sheetOf(gap.Source)], gap)
		}
	}
	return fresh
}

// extentOf returns the first word of a skip's message: table, row, column or cell.
func extentOf(skip schema.Gap) string {
	word, _, _ := strings.Cut(skip.Message, " ")
	return strings.TrimSuffix(word, ":")
}

// skipOf returns the skip that covers a lost cell, or nil. Rows may have come
// and gone, but if the cell is still printed, it lies between its kept neighbours.
func skipOf(lost schema.Source, skips []schema.Gap, kept []move) *schema.Gap {
	if len(skips) == 0 {
		return nil
	}
	above := move{}
	below := move{math.MaxInt, math.MaxInt}
	next, isShared := slices.BinarySearchFunc(kept, lost.Row, func(m move, row int) int { return cmp.Compare(m.from, row) })
	if next < len(kept) {
		below = kept[next]
	}
	if isShared { // the cell still feeds another part
		above = below
	} else if next > 0 {
		above = kept[next-1]
	}
	var nearest *schema.Gap
	expected := lost.Row + above.to - above.from
	offBy := func(skip *schema.Gap) int { return max(skip.Source.Row-expected, expected-skip.Source.Row) }
	for i, skip := range skips {
		at := skip.Source
		isBetween := above.to <= at.Row && at.Row <= below.to
		// In a transposed table, a column of the manifest is a row of the source.
		isInLine := extentOf(skip) != "column" || at.Column == lost.Column || at.Row == lost.Row
		if isBetween && isInLine && (nearest == nil || offBy(&skips[i]) < offBy(nearest)) {
			nearest = &skips[i]
		}
	}
	return nearest
}

// unreadTest returns a test for a lost cell that no longer feeds its row, though
// no source changed: the work of a manifest, as when its pages are narrowed.
func (e *editions) unreadTest(before, after fs.FS) func(cell) bool {
	if before == nil || after == nil {
		return func(cell) bool { return false }
	}
	intact := map[string]bool{}
	isIntact := func(file string) bool {
		if _, known := intact[file]; !known {
			old, errOld := fs.ReadFile(before, file)
			now, errNow := fs.ReadFile(after, file)
			intact[file] = errOld == nil && errNow == nil && bytes.Equal(old, now)
		}
		return intact[file]
	}
	var read map[schema.Source]bool
	return func(c cell) bool {
		isDroppedByVendor := !c.row.isKept && c.row.old.part != nil && !isIntact(c.row.old.part.Source.File)
		if isDroppedByVendor || !isIntact(c.old.Source.File) {
			return false
		}
		if c.row.isKept {
			return !slices.ContainsFunc(c.row.now.values, func(v *schema.Value) bool { return v.Source == c.old.Source })
		}
		// A part whose number was corrected goes on under another.
		if read == nil {
			read = cellsOf(e.after)
		}
		return !read[c.old.Source]
	}
}

func cellsOf(c *schema.Catalog) map[schema.Source]bool {
	cells := map[schema.Source]bool{}
	eachRow(c, func(_ string, s side) {
		for _, v := range s.values {
			cells[v.Source] = true
		}
		if s.part != nil {
			cells[s.part.Source] = true
			for _, name := range s.part.Names {
				cells[name.Source] = true
			}
		}
	})
	return cells
}
