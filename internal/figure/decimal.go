package figure

import "math"

// A Sample is the nominal figure of one cell of a column.
type Sample struct {
	Numeral Numeral
	// Least and Most bound what the figure can plausibly be; both are 0 if nothing is known.
	Least, Most float64
}

// decisive is how much rougher, as a ratio, one reading must make a column for the other to win.
const decisive = 30

// Decide finds the decimal mark for the ambiguous numerals of a column. proven
// is the mark that the rest of the table proves, if it agrees on one. It
// returns "" where both readings remain.
func Decide(column []Sample, proven Decimal) Decimal {
	if lead := roughness(column, Comma) - roughness(column, Point); math.Abs(lead) > math.Log(decisive) {
		return winner(lead)
	}
	var ambiguous, lead float64
	var own Decimal // the mark that the ambiguous numerals print
	marks := map[Decimal]bool{}
	for _, s := range column {
		marks[s.Numeral.Mark] = true
		if s.Numeral.Ambiguous {
			ambiguous++
			lead += s.plausible(Point) - s.plausible(Comma)
			own = winner(s.Numeral.Read(Point).Step - s.Numeral.Read(Comma).Step).other()
		}
	}
	switch {
	case math.Abs(lead) > ambiguous/2:
		return winner(lead)
	case marks[Point] && !marks[Comma]:
		return Point
	case marks[Comma] && !marks[Point]:
		return Comma
	case !marks[Point] && proven == own.other():
		// A table that writes 3.4 groups with its commas. The converse fails:
		// some write 2,580 for 2580 beside 1,6 for 1.6.
		return proven
	}
	return ""
}

func winner(pointLead float64) Decimal {
	if pointLead > 0 {
		return Point
	}
	return Comma
}

func (s Sample) plausible(mark Decimal) float64 {
	if value := s.Numeral.Read(mark).Value; s.Least <= value && value <= s.Most {
		return 1
	}
	return 0
}

// roughness is the mean logarithmic jump between an ambiguous numeral and a plain neighbour.
func roughness(column []Sample, mark Decimal) float64 {
	var sum, jumps float64
	for i := 1; i < len(column); i++ {
		a, b := column[i-1].Numeral, column[i].Numeral
		if x, y := math.Abs(a.Read(mark).Value), math.Abs(b.Read(mark).Value); a.Ambiguous != b.Ambiguous && x > 0 && y > 0 {
			sum += math.Abs(math.Log(x / y))
			jumps++
		}
	}
	return sum / max(jumps, 1)
}
