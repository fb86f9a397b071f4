package rules

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

var rangeRule = &Rule{
	ID:      "range",
	Summary: "A figure is one that its field, and its part, can have.",
	Doc: `Ratings, weights and named dimensions are positive. A bushing has a whole number of ball rows,
from 2 to 24. An opening is under 180°, and a clearance or tolerance under a millimetre. A figure
that a spreadsheet turned into a date, such as 42895 for 9.6, is named as that. A lone rating or
weight far from anything that its size allows is a warning. All of these lose any vote.`,
	needs: readingRules,
	run:   infallible(checkRanges),
}

func checkRanges(p *pass) {
	for _, col := range p.Columns {
		for _, e := range col.Entries {
			switch {
			case e.Absurdity == index.DateSerial:
				p.objectToSerial(e)
			case e.Absurdity == index.OutOfRange:
				p.object(e.Cell, objection{severity: schema.Error, why: fmt.Sprintf("no %s can be that", col.Title)})
			case e.Absurdity == index.OutOfScale && !p.isBlamed(e.Cell):
				p.object(e.Cell, objection{severity: schema.Warning, why: "that is far from anything that its size allows"})
			case col.Role == schema.RoleCount && e.X != math.Trunc(e.X):
				p.object(e.Cell, objection{severity: schema.Error, why: "a count is a whole number"})
			}
		}
	}
}

// serialEpoch is the day from which spreadsheets count, for any date after February 1900.
var serialEpoch = time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)

func (p *pass) objectToSerial(e index.Entry) {
	date := serialEpoch.AddDate(0, 0, e.Serial())
	readings := slices.Compact([]string{date.Format("2.1"), date.Format("1.2")})
	p.object(e.Cell, objection{
		severity: schema.Error, slip: index.TakenForDate, suggested: fittingReading(e, readings),
		why: fmt.Sprintf("that is a spreadsheet's serial for the date %s, so %s was typed", date.Format("2 January 2006"), strings.Join(readings, " or ")),
	})
}

// fittingReading returns the one reading that lies between the entry's sound neighbours, or "".
func fittingReading(e index.Entry, readings []string) string {
	i := e.Position()
	entries := e.Column.Entries
	fitting := slices.DeleteFunc(slices.Clone(readings), func(text string) bool {
		x, _ := strconv.ParseFloat(text, 64) // written from a date
		x *= figure.PrintedFactor(e.Value)
		tooLow := i > 0 && entries[i-1].Absurdity == index.Plausible && x < entries[i-1].X
		tooHigh := i+1 < len(entries) && entries[i+1].Absurdity == index.Plausible && x > entries[i+1].X
		return tooLow || tooHigh
	})
	if len(fitting) != 1 {
		return ""
	}
	return fitting[0]
}
