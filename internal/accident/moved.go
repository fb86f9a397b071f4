package accident

import (
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/catalogc/catalogc/schema"
)

// furthestShift is in rows. A table whose parts take two rows each shifts by two.
const furthestShift = 2

// shifted finds a column, or a stretch of it, whose cells hold the old figures of their neighbours.
func shifted(c *column) *explanation {
	isOpen := map[*row]bool{}
	for _, changed := range c.open {
		isOpen[changed.row] = true
	}
	for distance := 1; distance <= furthestShift; distance++ {
		for _, way := range []struct {
			name string
			from int
		}{{"down", -distance}, {"up", distance}} {
			moved, stayed := c.followShift(way.from, isOpen)
			// The cells at one end take whatever stood beyond it.
			fits := moved >= beyondChance && isMostOf(moved, len(c.open)-distance)
			// In a column of repeated figures, a shift shows only where they step up, and by the gap that it leaves.
			isWhole := stayed == 0 && len(c.cells) > shortestSeries
			leavesGap := len(c.open) == beyondChance && slices.ContainsFunc(c.open, func(c cell) bool { return c.now == nil })
			if fits || distance == 1 && moved > 0 && (isWhole || leavesGap) {
				return &explanation{Shifted, fmt.Sprintf("is shifted %s by %s", way.name, count(distance, "row")), c.open}
			}
		}
	}
	return nil
}

// followShift counts the changed cells that hold the old figure of the cell at an offset, and all the cells that do not.
func (c *column) followShift(offset int, isOpen map[*row]bool) (moved, stayed int) {
	for i, to := range c.cells {
		if from := i + offset; from >= 0 && from < len(c.cells) && to.row.isKept {
			switch {
			case !isCopy(to.now, c.cells[from].old):
				stayed++
			case isOpen[to.row] && to.isOverwritten():
				moved++
			}
		}
	}
	return moved, stayed
}

// reordered finds a column whose changed cells hold each other's old figures, as after sorting it alone.
func reordered(c *column) *explanation {
	if len(c.open) < beyondChance {
		return nil
	}
	balance := map[string]int{}
	for _, changed := range c.open {
		balance[spell(changed.old)]++
		balance[spell(changed.now)]--
	}
	for _, surplus := range balance {
		if surplus != 0 {
			return nil
		}
	}
	if len(c.open) > beyondChance && shifted(c) != nil {
		return nil // a shift that wraps around
	}
	return &explanation{Swapped, "has its figures in other rows", c.open}
}

// A donor is another column, from which one may have got its figures.
type donor struct {
	name string
	// beside returns the donor's cell for a row of the column.
	beside func(*row) cell
	// isApart is set for another series, which shares figures by design rather than by chance.
	isApart bool
}

// A printing is a figure of the old edition, by which the tables that printed it are found.
type printing struct {
	vendor string
	field  schema.Field
	size   float64
	figure string
}

// mostDonors bounds the search in a list of thousands of like series.
const mostDonors = 50

// donors lists the table's other fields, and the same field in the tables that printed one of the new figures.
func (e *editions) donors(c *column) []donor {
	var donors []donor
	seen := map[schema.Field]bool{c.field: true}
	var tables []*table
	for _, changed := range c.open {
		for _, field := range changed.row.fields() {
			if !seen[field] {
				seen[field] = true
				donors = append(donors, donor{name: titleOf(field), beside: func(r *row) cell { return r.cell(field) }})
			}
		}
		for _, t := range e.printersOf(printing{c.table.vendor, c.field, changed.row.old.size, spell(changed.now)}) {
			if len(tables) == mostDonors {
				break
			}
			if t != c.table && !slices.Contains(tables, t) {
				tables = append(tables, t)
			}
		}
	}
	for _, t := range tables {
		donors = append(donors, donor{
			name: "that of " + t.String(), isApart: t.owner != c.table.owner,
			beside: func(r *row) cell { return t.bySize[r.old.size].cell(c.field) },
		})
	}
	return append(donors, e.donorsByPosition(c)...)
}

// topRow stands for the size in the printings of a table's first row.
const topRow = -1

// donorsByPosition lists the tables that began as a column now does. Their sizes may be others.
func (e *editions) donorsByPosition(c *column) []donor {
	tables := e.printersOf(printing{c.table.vendor, c.field, topRow, spell(c.cells[0].now)})
	positions := map[*row]int{}
	for i, r := range c.table.rows {
		positions[r] = i
	}
	var donors []donor
	for _, t := range tables[:min(len(tables), mostDonors)] {
		beside := func(r *row) cell {
			if positions[r] >= len(t.rows) {
				return cell{}
			}
			return t.rows[positions[r]].cell(c.field)
		}
		if t.owner != c.table.owner {
			donors = append(donors, donor{name: "that of " + t.String(), beside: beside, isApart: true})
		}
	}
	return donors
}

func (e *editions) printersOf(p printing) []*table {
	if e.printers == nil {
		e.printers = map[printing][]*table{}
		for _, t := range e.tables {
			rows := maps.Clone(t.bySize)
			rows[topRow] = t.rows[0]
			for size, r := range rows {
				for _, v := range r.old.values {
					printed := printing{t.vendor, v.Field, size, spell(v)}
					e.printers[printed] = append(e.printers[printed], t)
				}
			}
		}
	}
	return e.printers[p]
}

// swappedColumns finds cells that changed places with those of another column. One such pair is no chance.
func (e *editions) swappedColumns(c *column) *explanation {
	var best *explanation
	for _, d := range e.donors(c) {
		var ours, theirs []cell
		for _, changed := range c.open {
			other := d.beside(changed.row)
			if other.isChanged() && isCopy(changed.now, other.old) && isCopy(other.now, changed.old) {
				ours = append(ours, changed)
				theirs = append(theirs, other)
			}
		}
		if !slices.ContainsFunc(ours, cell.isOverwritten) {
			continue // figures that only went to an empty column are relabelled
		}
		isBetter := best == nil || len(ours)+len(theirs) > len(best.cells)
		if isBetter && (len(ours) >= beyondChance || isMostOf(len(ours), len(c.open))) {
			best = &explanation{Swapped, "is swapped with " + d.name, slices.Concat(ours, theirs)}
		}
	}
	return best
}

// pastedColumn finds cells that took the old figures of another column.
func (e *editions) pastedColumn(c *column) *explanation {
	overwritten := filter(c.open, cell.isOverwritten)
	var best *explanation
	most := beyondChance - 1
	for _, d := range e.donors(c) {
		isFromDonor := func(to cell) bool { return isCopy(to.now, d.beside(to.row).old) }
		copies := len(filter(overwritten, isFromDonor))
		if d.isApart && copies == beyondChance && len(filter(c.cells, isFromDonor)) < len(c.cells) {
			continue
		}
		if copies > most && isMostOf(copies, len(overwritten)) {
			most = copies
			best = &explanation{Pasted, "now repeats " + d.name, c.open}
		}
	}
	return best
}

// widestRerating is the factor by which a re-rating may move a column, or part one size from another.
const widestRerating = 2

// replaced finds a column whose new figures bear no likeness to the old, as
// when they come from one that the catalog does not hold.
func replaced(c *column) *explanation {
	if role := meaningOf(c.field).Role; role != schema.RoleRating && role != schema.RoleDimension && role != schema.RoleMass {
		return nil
	}
	// A change of the last digit may double a coarse figure.
	changes := filter(c.open, func(changed cell) bool {
		if !changed.hasFigures() || *changed.old.Number <= 0 || *changed.now.Number <= 0 {
			return false
		}
		step := math.Abs(*changed.now.Number - *changed.old.Number)
		return !isNear(step, changed.old.Resolution)
	})
	if len(changes) <= beyondChance || !isMostOf(len(changes), len(filter(c.cells, cell.hasFigures))) {
		return nil
	}
	var ratios []float64
	for _, changed := range changes {
		ratios = append(ratios, changed.ratio())
	}
	slices.Sort(ratios)
	// One wild figure is a slip of its own, so the ends do not count.
	isScattered := ratios[len(ratios)-2]/ratios[1] > widestRerating
	isFar := distance(ratios[len(ratios)/2]) > distance(widestRerating)
	if !isScattered && !isFar {
		return nil
	}
	return &explanation{Pasted, "has figures unlike those that it had", c.open}
}

// furthestRow is how many rows away a copied row is looked for.
const furthestRow = 30

// pastedRow finds a row whose changed figures are all those of one other row.
func (e *editions) pastedRow(c *column) *explanation {
	for i, at := range c.cells {
		if !e.isOpen(at) {
			continue
		}
		var changes []cell
		for _, field := range at.row.fields() {
			if changed := at.row.cell(field); changed.isOverwritten() && e.isOpen(changed) {
				changes = append(changes, changed)
			}
		}
		if len(changes) < beyondChance {
			continue
		}
		for _, other := range c.cells[max(i-furthestRow, 0):min(i+furthestRow, len(c.cells))] {
			isOwn := func(changed cell) bool { return !isSame(changed.now, other.row.old.values.Get(changed.old.Field)) }
			if !slices.ContainsFunc(changes, isOwn) {
				return &explanation{Pasted, "is in a row that now repeats " + other.row.name, changes}
			}
		}
	}
	return nil
}

// relabelled finds a column whose figures are now another field's. A vendor's
// own label, such as dimension:E1, may be given a better name.
func relabelled(c *column) *explanation {
	meaning := meaningOf(c.field)
	if meaning.Name == "" || meaning.Label != "" && meaning.Role != schema.RoleRating {
		return nil
	}
	var heirs groups[schema.Field, cell]
	for _, lost := range c.open {
		if !isFigure(lost.old) || lost.now != nil {
			continue
		}
		for _, field := range lost.row.fields() {
			if heir := lost.row.cell(field); heir.old == nil && isCopy(heir.now, lost.old) {
				heirs.add(field, cell{lost.row, lost.old, heir.now})
			}
		}
	}
	for field, cells := range heirs.all {
		if isMostOf(len(cells), len(c.open)) {
			return &explanation{Relabelled, fmt.Sprintf("is now read as %s, not %s", field, c.field), cells}
		}
	}
	return nil
}
