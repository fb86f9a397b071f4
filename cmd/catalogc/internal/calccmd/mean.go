package calccmd

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/quantity"
)

type meanFlags struct {
	loads, torques *[]string
	roller         *bool
}

type meanReport struct {
	MeanLoad   float64 `json:"mean_load_n,omitempty"`
	PeakLoad   float64 `json:"peak_load_n,omitempty"`
	MeanTorque float64 `json:"mean_torque_nm,omitempty"`
	PeakTorque float64 `json:"peak_torque_nm,omitempty"`
	sheet
}

func newMean() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "mean",
		Short: "Equivalent constant load of stepped loads or torques",
		Long: `Compute the constant load or torque that gives the same life as a stepped one.

Give each step as LOAD:TRAVEL. The travels are either all lengths, or all
percentages that add up to 100. List unloaded travel too, with a load of 0.`,
		Example: `  catalogc calc mean --load 400N:25% --load 100N:75%
  catalogc calc mean --torque 6Nm:50mm --torque 2Nm:150mm --torque 0:200mm`,
	}
	f := meanFlags{
		loads:   cmd.Flags().StringArray("load", nil, "a step of the load, as `force:travel`; repeat for each"),
		torques: cmd.Flags().StringArray("torque", nil, "a step of the torque, as `moment:travel`; repeat for each"),
		roller:  addRollerFlag(cmd),
	}
	return finish(cmd, f.run)
}

func (f meanFlags) run() (r *meanReport, err error) {
	r = new(meanReport)
	e := element(*f.roller)
	switch {
	case (len(*f.loads) > 0) == (len(*f.torques) > 0):
		err = errors.New("give the steps as either --load or --torque")
	case len(*f.loads) > 0:
		r.MeanLoad, r.PeakLoad, err = stepKind{"load", "P", "N", quantity.Force}.mean(&r.sheet, *f.loads, e)
	default:
		r.MeanTorque, r.PeakTorque, err = stepKind{"torque", "M", "N·m", quantity.Moment}.mean(&r.sheet, *f.torques, e)
	}
	return r, err
}

// A stepKind is what varies in steps.
type stepKind struct {
	name, symbol, unit string
	dimension          *quantity.Dimension
}

func (k stepKind) mean(s *sheet, texts []string, e calc.Element) (mean, peak float64, err error) {
	steps, total, err := k.parse(texts)
	if err != nil {
		return 0, 0, err
	}
	if mean, err = calc.MeanLoad(steps, e); err != nil {
		return 0, 0, err
	}
	var terms []string
	for i, step := range steps {
		size, share := math.Abs(step.Load), step.Travel/total
		peak = max(peak, size)
		s.given(fmt.Sprintf("step %d", i+1), fmt.Sprintf("%s%d", k.symbol, i+1),
			fill("{} "+k.unit+" over {}% of the travel", step.Load, 100*share))
		terms = append(terms, fill("{}^"+exponent(e)+" × {}", size, share))
	}
	s.step("mean "+k.name, k.symbol+"m", fmt.Sprintf("(Σ |%si|^%s × qi)^%s", k.symbol, exponent(e), root(e)),
		"("+strings.Join(terms, " + ")+")^"+root(e), number(mean)+" "+k.unit)
	s.step("highest "+k.name, k.symbol+"max", number(peak)+" "+k.unit)
	return mean, peak, nil
}

// percentSlack lets three steps of 33.3% pass, but not a forgotten step.
const percentSlack = 0.5

func (k stepKind) parse(texts []string) (steps []calc.Step, total float64, err error) {
	var percentages int
	for _, text := range texts {
		loadText, travelText, ok := strings.Cut(text, ":")
		if !ok {
			return nil, 0, fmt.Errorf("--%s %q: want the %[1]s, a colon and its travel, such as 25%% or 50mm", k.name, text)
		}
		travelDimension := quantity.Length
		if percent, ok := strings.CutSuffix(strings.TrimSpace(travelText), "%"); ok {
			travelText, travelDimension = percent, quantity.Number
			percentages++
		}
		load, loadErr := k.dimension.Parse(loadText)
		travel, travelErr := travelDimension.Parse(travelText)
		if err := cmp.Or(loadErr, travelErr); err != nil {
			return nil, 0, fmt.Errorf("--%s %q: %w", k.name, text, err)
		}
		steps = append(steps, calc.Step{Load: load, Travel: travel})
		total += travel
	}
	switch {
	case math.IsInf(total, 0):
		return nil, 0, &calc.RangeError{Quantity: "total travel", Value: total}
	case percentages == 0:
	case percentages < len(steps):
		return nil, 0, errors.New("the steps mix percentages and lengths; use one or the other")
	case math.Abs(total-100) > percentSlack:
		return nil, 0, fmt.Errorf("the steps cover %s%% of the travel, not 100%%", number(total))
	}
	return steps, total, nil
}
