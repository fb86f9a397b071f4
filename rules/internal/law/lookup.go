package law

import (
	"math"
	"slices"

	"github.com/catalogc/catalogc/rules/internal/index"
)

// One column is fixed by another if the rows that agree in the key agree in the value, as a screw's size fixes its torque.
const (
	// fewestRepeats is how many rows must repeat an earlier one's key and value.
	fewestRepeats = 12
	// repeatsPerStray is how many of those it takes for each row that does not.
	repeatsPerStray = 12
	// fewestAgreeing is how many other rows must have a stray's key.
	fewestAgreeing = 2
	// In a smaller class than wellAttested, a stray counts only if the law has no other exception.
	wellAttested = 4
	// digitsPerRepeat is the evidence of one. It is little, as neighbouring rows repeat much anyway.
	digitsPerRepeat = 0.5
)

func (s *search) lookups() {
	if len(s.rows) <= fewestRepeats {
		return
	}
	columns := s.pick(func(*column) bool { return true })
	for _, key := range columns {
		classes := s.classesOf(key)
		for _, value := range columns {
			if value != key && !value.isMass() && len(classes) >= fewestValues {
				s.tryLookup(key, value, classes)
			}
		}
	}
}

// classesOf returns the rows that share each figure of a column, where several do. Variants that print all alike count once.
func (s *search) classesOf(key *column) (classes [][]int) {
	places := map[float64]int{}
	for row, x := range key.xs {
		if math.IsNaN(x) || s.repeatsRowBefore(row) {
			continue
		}
		if _, seen := places[x]; !seen {
			places[x] = len(classes)
			classes = append(classes, nil)
		}
		classes[places[x]] = append(classes[places[x]], row)
	}
	return slices.DeleteFunc(classes, func(rows []int) bool { return len(rows) < 2 })
}

func (s *search) repeatsRowBefore(row int) bool {
	return row > 0 && index.BySizeAndLength(s.rows[row-1], s.rows[row]) == 0
}

// A stray is a row whose value is not that of the others with its key, of which model is one.
type stray struct{ row, model, agreeing int }

func (s *search) tryLookup(key, value *column, classes [][]int) {
	var kept, broken, counted int
	var strays []stray
	var usuals []float64
	for _, rows := range classes {
		model := majorityOf(value, rows)
		var others []int
		agreeing := 0
		for _, row := range rows {
			switch x := value.xs[row]; {
			case x == value.xs[model]:
				agreeing++
			case !math.IsNaN(x):
				others = append(others, row)
			}
		}
		if agreeing > 0 {
			counted++
			usuals = append(usuals, value.xs[model])
		}
		kept += agreeing
		broken += len(others)
		if len(others) == 1 && agreeing >= fewestAgreeing && !takesStep(value, others[0], rows) {
			strays = append(strays, stray{others[0], model, agreeing})
		}
	}
	repeats := kept - counted
	slices.Sort(usuals)
	if repeats < max(fewestRepeats, broken*repeatsPerStray) || len(slices.Compact(usuals)) < fewestValues {
		return
	}
	for _, odd := range strays {
		if odd.agreeing < wellAttested && broken > 1 {
			continue
		}
		model := value.cells[odd.model]
		s.found.Breaks = append(s.found.Breaks, Break{
			Law: key.symbol() + " fixes " + value.symbol(), Kept: kept, Rows: kept + broken,
			Certainty: digitsPerRepeat*float64(repeats) - digitsPerBreak*float64(broken),
			Suspects:  []Suspect{{Entry: index.Entry{Cell: value.cells[odd.row], At: s.rows[odd.row]}, Implied: model.X, Model: model}},
			Context:   []*index.Cell{key.cells[odd.row]},
		})
	}
}

// takesStep reports whether a row at either end of its class goes with the row beyond it, and so may only step early or late.
func takesStep(value *column, row int, class []int) bool {
	switch {
	case row == class[0]:
		return row == 0 || value.xs[row-1] <= value.xs[row] && value.xs[row] < value.xs[class[1]]
	case row == class[len(class)-1]:
		return row == len(value.xs)-1 || value.xs[class[0]] < value.xs[row] && value.xs[row] <= value.xs[row+1]
	}
	return false
}

// majorityOf returns a row with the figure that most of the rows have, if there is one.
func majorityOf(c *column, rows []int) int {
	candidate := rows[0]
	lead := 0
	for _, row := range rows {
		switch {
		case math.IsNaN(c.xs[row]):
		case lead == 0:
			candidate = row
			lead = 1
		case c.xs[row] == c.xs[candidate]:
			lead++
		default:
			lead--
		}
	}
	return candidate
}
