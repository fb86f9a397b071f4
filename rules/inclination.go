package rules

import (
	"math"
	"slices"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

var inclinationRule = &Rule{
	ID:      "inclination",
	Summary: "A permitted inclination is the same angle in each of its forms.",
	Doc: `In a reference table with the topic "shaft_inclination", the fields angle, number:millidegrees,
number:tan_e4 (tan α × 10,000) and number:minutes with number:seconds must agree within their
rounding. A form is blamed if it disagrees with most of the others.`,
	run: infallible(checkInclinations),
}

// An angleForm is a field that states an angle, and the worth of its unit in degrees.
type angleForm struct {
	field   schema.Field
	degrees float64
}

// An angle is what one cell says, in degrees.
type angle struct {
	*index.Cell
	form angleForm
	// whole is the part of the angle that another cell states, as minutes do for seconds.
	whole float64
}

func (a angle) degrees() float64 { return a.whole + a.X*a.form.degrees }

func (a angle) agrees(b angle) bool {
	return math.Abs(a.degrees()-b.degrees()) <= a.Slack*a.form.degrees+b.Slack*b.form.degrees+1e-12
}

func checkInclinations(p *pass) {
	for _, it := range p.RowsAbout(domain.InclinationTopic) {
		angles := p.anglesOf(it)
		for _, a := range angles {
			against := slices.DeleteFunc(slices.Clone(angles), a.agrees)
			if 2*len(against) >= len(angles) {
				p.objectToAngle(a, against)
			}
		}
	}
}

var (
	inMinutes = angleForm{domain.Minutes, 1.0 / 60}
	inSeconds = angleForm{domain.Seconds, 1.0 / 3600}
)

// anglesOf returns a row's angles, the finest form first.
func (p *pass) anglesOf(it *index.Item) (angles []angle) {
	// Bushings tilt so little that the angle is proportional to its tangent.
	perTangent, _ := calc.Inclination(1e-4)
	for _, form := range []angleForm{{"angle", 1}, {domain.Millidegrees, 1e-3}, {domain.TangentE4, perTangent}} {
		if c := it.Figure(form.field); c != nil {
			angles = append(angles, angle{Cell: c, form: form})
		}
	}
	if minutes, seconds := it.Figure(inMinutes.field), it.Figure(inSeconds.field); minutes != nil && seconds != nil {
		angles = append(angles, angle{seconds, inSeconds, minutes.X * inMinutes.degrees})
	}
	return angles
}

func (p *pass) objectToAngle(a angle, against []angle) {
	right := func() float64 { return (against[0].degrees() - a.whole) / a.form.degrees }
	if seconds := math.Round(right()); a.form == inSeconds && (seconds < 0 || seconds >= 60) {
		a = angle{a.Item.Figure(inMinutes.field), inMinutes, a.X * inSeconds.degrees}
	}
	witnesses := make([]*index.Cell, len(against))
	for i, b := range against {
		witnesses[i] = b.Cell
	}
	p.objectToComputed(a.Cell, index.RoundTo(right(), a.Resolution), "the other forms of the angle give", witnesses...)
}
