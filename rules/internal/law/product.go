package law

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

// A product says that its first column is a constant times the others.
// It is fitted in logarithms, so a miss is a share of the figure.
type product []*column

const (
	// The rows keep a product within scatters times their own scatter, but between these two margins, beyond rounding.
	scatters       = 2
	tightestMargin = 0.005
	loosestMargin  = 0.04
	// A break is at least this far off, and twice the margin.
	leastBreak = 0.06
	// likelySpread is how far the ratio of two columns wanders where no law binds them.
	likelySpread = 0.25
	// probeMargin lets a probed step pass.
	probeMargin = 0.05
)

// products tries a load as a multiple of another, of another and a length, or of two lengths; and a weight as one per metre times a length.
func (s *search) products() {
	lengths := s.pick((*column).isLength)
	loads := s.pick((*column).isLoad)
	tried := len(loads) * (len(loads) + len(lengths)) * (len(lengths) + 1)
	for i, subject := range loads {
		for j, load := range loads {
			if j < i {
				s.tryProduct(tried, subject, load)
			}
			for _, length := range lengths {
				if i != j && subject.Unit == schema.NewtonMetre && load.Unit == schema.Newton {
					s.tryProduct(tried, subject, load, length)
				}
			}
		}
		for j, a := range lengths {
			for _, b := range lengths[j+1:] {
				s.tryProduct(tried, subject, a, b)
			}
		}
	}
	masses := s.pick((*column).isMass)
	for _, subject := range masses {
		for _, perMetre := range masses {
			for _, length := range lengths {
				if subject.Name == schema.Weight && perMetre.Name == schema.WeightPerMetre {
					s.tryProduct(len(lengths), subject, perMetre, length)
				}
			}
		}
	}
}

func (s *search) tryProduct(tried int, columns ...*column) {
	last := columns[len(columns)-1]
	if passesProbes(&columns[0].logarithmic, &columns[1].logarithmic, &last.logarithmic, 1, float64(len(columns)-2), probeMargin) {
		s.try(product(slices.Clone(columns)), tried)
	}
}

func (f product) columns() []*column { return f }

func (f product) constantIn(row int) float64 {
	ratio := f[0].xs[row]
	for _, c := range f[1:] {
		ratio /= c.xs[row]
	}
	return math.Log(ratio)
}

func (f product) margins(row int, scatter float64) (keeps, breaks float64) {
	rounding := 0.0
	for _, c := range f {
		// A dimension is exact.
		if cell := c.cells[row]; cell != nil && !c.isLength() {
			rounding += cell.Slack / c.xs[row]
		}
	}
	margin := min(max(scatters*scatter, tightestMargin), loosestMargin)
	return margin + rounding, max(2*margin, leastBreak) + rounding
}

func (f product) digits(_ int, margin float64) float64 { return math.Log10(likelySpread / margin) }

func (f product) implied(row, nth int, miss float64) float64 {
	if nth == 0 {
		miss = -miss
	}
	return f[nth].xs[row] * math.Exp(miss)
}

// spell gives the constant for the units in which the figures are printed.
func (f product) spell(constant float64) string {
	factor := math.Exp(constant) / f[0].printedFactor()
	var symbols []string
	for _, c := range f[1:] {
		factor *= c.printedFactor()
		symbols = append(symbols, c.symbol())
	}
	return fmt.Sprintf("%s = %s × %s", f[0].symbol(), index.FormatFigure(figure.Round(factor, 3)), strings.Join(symbols, " × "))
}

func (c *column) printedFactor() float64 {
	i := slices.IndexFunc(c.cells, func(cell *index.Cell) bool { return cell != nil })
	return figure.PrintedFactor(c.cells[i].Value)
}
