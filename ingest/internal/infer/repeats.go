package infer

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/evidence"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/ingest/internal/mapping"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// A register holds the part numbers of the tables so far, each with the first that lists it.
type register struct {
	listedBy map[string]*listing
	sorted   []string // the numbers, if that is up to date
}

// findRepeats goes through the tables of part numbers, the richest first. It tells those that
// list parts from those that add to parts already listed, and from those that only speak of their types.
func (j *job) findRepeats() map[*reading]*listing {
	listings := map[*reading]*listing{}
	known := register{listedBy: map[string]*listing{}}
	richest, hasTwice := 0, false
	for _, r := range j.richestFirst() {
		if !r.hasNumbers() || r.isExport {
			continue
		}
		numbers := r.numbers()
		first := known.listerOfMost(numbers)
		switch richest = max(richest, r.worth()); {
		case first != nil && mapping.Signature(first.Layout) != mapping.Signature(r.Layout):
			*r = *j.reread(r, first)
			r.repeat(first)
			listings[r] = first
			continue
		case r.isThin() && known.areTypes(numbers):
			r.spec.Skip, r.isAccountedFor = "it speaks of types, whose parts other tables list", true
		case r.isThin() && richest >= richTable && r.isGuesswork():
			r.spec.Skip = "it has too few known figures to be taken for a table of parts"
		}
		if !r.listsParts() {
			continue
		}
		listings[r] = &listing{reading: r, figures: r.mainFigures()}
		hasTwice = known.add(numbers, listings[r]) || hasTwice
	}
	for r := range listings {
		r.spec.IdenticalRows = hasTwice && !r.spec.Repeats
	}
	return listings
}

// richTable is how many main figures make a table one of parts beyond doubt.
const richTable = 3

func (r *reading) isThin() bool { return r.worth() < richTable && !r.isRated() }

// isGuesswork reports whether a thin table has no diameter and hardly a figure, or has part numbers only by their look.
func (r *reading) isGuesswork() bool {
	const fewestFigures = 3
	named, _ := naming(r.first(schema.PartNumber))
	figures := r.Where(func(c *column) bool { return canonicalUnit(r.fieldOf(c)) != "" })
	isSettled := r.uses[r.first(schema.PartNumber)].isSettled
	return !isSettled && (named == "" && r.worth() < 2 || r.sizeColumn() == nil && len(figures) < fewestFigures)
}

// numbers returns the part numbers that the table prints whole, without their spacing.
func (r *reading) numbers() (numbers []string) {
	if slices.ContainsFunc(r.Columns, func(c *column) bool { return r.uses[c].EndsNumber || r.uses[c].AppendSize }) {
		return nil
	}
	for _, c := range r.all(schema.PartNumber) {
		for _, row := range r.Body {
			if cell := row[c.Index]; evidence.IsFilled(cell) {
				numbers = append(numbers, r.numberIn(row, c))
			}
		}
	}
	return numbers
}

func (r *reading) numberIn(row []grid.Cell, c *column) string {
	text := table.Unmarked(row[c.Index])
	if r.uses[c].Pick != "" {
		text, _, _ = strings.Cut(text, " ")
	}
	return table.Fold(table.BareName(text))
}

// add enters a table's numbers, and reports whether any is there already.
func (g *register) add(numbers []string, l *listing) (twice bool) {
	g.sorted = nil
	for _, number := range numbers {
		if g.listedBy[number] != nil {
			twice = true
		} else {
			g.listedBy[number] = l
		}
	}
	return twice
}

// listerOfMost returns a table that lists some of these numbers, if most are listed. Otherwise it returns nil.
func (g *register) listerOfMost(numbers []string) (first *listing) {
	known := 0
	for _, number := range numbers {
		if l := g.listedBy[number]; l != nil {
			first = cmp.Or(first, l)
			known++
		}
	}
	if 2*known <= len(numbers) {
		return nil
	}
	return first
}

// typeOfNumber matches the start of "NH15AN,EM" up to the end of its size.
var typeOfNumber = regexp.MustCompile(`^\D*\d+`)

// areTypes reports whether most of some names are only the starts of listed numbers, as NH15 is of NH15AN.
func (g *register) areTypes(names []string) bool {
	if g.sorted == nil {
		g.sorted = slices.Sorted(maps.Keys(g.listedBy))
	}
	starts := 0
	for _, name := range names {
		if strings.ContainsAny(name, ",/") {
			name = typeOfNumber.FindString(name)
		}
		i, _ := slices.BinarySearch(g.sorted, name)
		if name != "" && i < len(g.sorted) && strings.HasPrefix(g.sorted[i], name) {
			starts++
		}
	}
	return 2*starts > len(names)
}

// repeat makes the table add to the parts that another lists. A column whose field
// those have with other figures, as a rail's length beside a carriage's, keeps its label instead.
func (r *reading) repeat(first *listing) {
	r.spec.Repeats = true
	isOfOther := r.Heading().Has(words.Feature) && !r.Heading().Has(words.Housed, words.Load)
	for _, c := range r.Where(func(c *column) bool { return canonicalUnit(r.fieldOf(c)) != "" }) {
		u := r.uses[c]
		isOwnFigure := slices.Contains(mainFields, nameOf(u.Field)) && u.Field != schema.ShaftDiameter
		if u.isSettled || !r.contradicts(first.reading, c) && (!isOfOther || !isOwnFigure) {
			continue
		}
		field := u.Field
		if general := generalField[canonicalUnit(field)]; general != "" {
			field = general + ":" + schema.Field(c.Label())
		}
		for n, plain := 2, field; field == u.Field || first.first(field) != nil || r.first(field) != nil; n++ {
			field = mapping.Numbered(plain, n)
		}
		u.Field = field
		u.noting("is kept under its label, as it is not the figure of the parts at %s", first.At())
	}
	first.adopt(r)
	r.family = first.family
}

// contradicts reports whether a column gives most parts another figure than an earlier table does for its field.
func (r *reading) contradicts(earlier *reading, c *column) bool {
	field := r.fieldOf(c)
	rivals := earlier.Where(func(o *column) bool { return earlier.fieldOf(o) == field })
	if len(rivals) == 0 {
		return false
	}
	theirs := earlier.figuresByNumber(rivals[0])
	agree, differ := 0, 0
	for number, ours := range r.figuresByNumber(c) {
		if their, known := theirs[number]; known && ours.May(their, func(x, y float64) bool { return figure.Round(x, 6) == figure.Round(y, 6) }) {
			agree++
		} else if known {
			differ++
		}
	}
	return differ > agree
}

func (r *reading) figuresByNumber(c *column) map[string]evidence.Number {
	factor, _ := r.factorOf(c, r.fieldOf(c))
	figures := map[string]evidence.Number{}
	for _, numbers := range r.all(schema.PartNumber) {
		for i, row := range r.Rows {
			if c.Numbers[i].Present && evidence.IsFilled(row[numbers.Index]) {
				figures[r.numberIn(row, numbers)] = c.Numbers[i].Times(factor)
			}
		}
	}
	return figures
}
