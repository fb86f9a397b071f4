package calccmd

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/quantity"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/selection"
)

// DraftNote goes with every result that is taken from a draft.
const DraftNote = "The bundle is a draft: its figures have not passed the checks."

type selectFlags struct {
	need                   requiredFlags
	peak, speed            *quantity.Value
	torque, fd0, minSafety *quantity.Value
	carriage               carriageFlags
	cmd                    *cobra.Command
	filter                 filterFlags
	bundle                 *string
	limit                  *int
}

type selectReport struct {
	*requiredReport
	selection.Result
	Bundle bundle.Info `json:"bundle"`
}

// NewSelect returns the select command, which shares its flags and working with "calc rating".
func NewSelect() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "select",
		Short: "Find the smallest parts that reach a wanted life",
		Long: `Find the parts of a bundle that reach a wanted life under a load, smallest size
first. Ratings are compared on the 100 km basis, in the weakest load direction,
and at the lower figure where one is disputed.

With --bushing-spacing and --shaft-spacing, --load is the weight on a table of four
bushings, as for "calc loads", and the parts are chosen for the most loaded one.

Parts that need a grooved shaft are listed only with --torque, --series or
--form torque_resistant.

A warning does not remove a part: read the warnings before ordering.`,
		Example: `  catalogc select --load 200 --hours 8000 --stroke 200mm --strokes-per-min 30 --series R0658
  catalogc select --load 1.4kN --km 5000 --fw 1.5 --kind bushing --form flanged --limit 5`,
	}
	flags := cmd.Flags()
	f := selectFlags{
		bundle:    addBundleFlag(cmd, "the `bundle` to select from"),
		need:      addRequiredFlags(cmd),
		peak:      quantity.Force.Flag(flags, "peak-load", "highest load, for the static safety (default --load)"),
		speed:     quantity.Speed.Flag(flags, "speed", "highest speed, to compare with each part's limit (default the mean speed)"),
		torque:    quantity.Moment.Flag(flags, "torque", "torque about the shaft on one bushing; only parts with a torque rating are listed"),
		fd0:       quantity.Number.Flag(flags, "fd0", "direction factor on C0 (default --fd, but at most 1)"),
		minSafety: quantity.Number.Flag(flags, "min-safety", "only parts with at least this static safety"),
		carriage:  addCarriageFlags(cmd),
		cmd:       cmd,
		filter:    addFilterFlags(cmd),
		limit:     flags.Int("limit", 20, "list at most this many parts; 0 for all"),
	}
	return finish(cmd, f.run)
}

func (f selectFlags) run() (*selectReport, error) {
	if *f.limit < 0 {
		return nil, errors.New("--limit must be 0 or more")
	}
	filter, err := f.filter.resolve()
	if err != nil {
		return nil, err
	}
	need, err := f.required()
	if err != nil {
		return nil, err
	}
	duty, err := f.duty(need)
	if err != nil {
		return nil, err
	}
	b, err := bundle.Open(*f.bundle)
	if err != nil {
		return nil, err
	}
	defer b.Close()
	r := &selectReport{requiredReport: need, Bundle: b.Info()}
	if r.Result, err = selection.Select(b, duty, filter, *f.limit); err != nil {
		return nil, err
	}
	if r.Bundle.Draft {
		r.note(DraftNote)
	}
	if r.LeftOutGrooved {
		r.note("Parts that need a grooved shaft are left out; --form torque_resistant lists them.")
	}
	if r.Truncated {
		r.note(fmt.Sprintf("More parts qualify than the %d listed; --limit 0 lists all.", *f.limit))
	}
	return r, nil
}

// required works out the rating for the load on one bushing: the given one, or the highest under a table.
func (f selectFlags) required() (*requiredReport, error) {
	switch {
	case !slices.ContainsFunc([]string{"mounting", "bushing-spacing", "shaft-spacing", "x", "y", "z"}, f.cmd.Flags().Changed):
		return f.need.required(calc.Ball)
	case !f.carriage.bushingSpacing.Given || !f.carriage.shaftSpacing.Given:
		return nil, errors.New("a table's load case needs both --bushing-spacing and --shaft-spacing")
	}
	loads, err := f.carriage.share(f.need.load.Amount)
	if err != nil {
		return nil, err
	}
	if loads.Max == 0 {
		return nil, errors.New("this load case puts no load on the bushings; give the centre of gravity as --y and --z")
	}
	return f.need.requiredFor(&requiredReport{Load: loads.Max, sheet: loads.sheet}, calc.Ball)
}

func (f selectFlags) duty(need *requiredReport) (selection.Duty, error) {
	share := need.Load / f.need.load.Amount // of a table's weight, on one bushing
	d := selection.Duty{
		Load: need.Load, PeakLoad: f.peak.Amount * share, LifeKM: need.LifeKM, Factors: calc.Factors(need.Factors),
		Motion: f.need.duty.motion(), Speed: f.speed.Amount,
		Torque: f.torque.Amount, StaticDirection: f.fd0.Amount, MinSafety: f.minSafety.Amount,
	}
	if t := f.need.duty.temperature; t.Given {
		d.Temperature = &t.Amount
	}
	switch {
	case f.peak.Given && d.PeakLoad < d.Load:
		return d, errors.New("the peak load must be at least the load")
	case f.speed.Given && d.Speed <= 0:
		return d, errors.New("the speed must be greater than 0")
	case min(f.torque.Or(1), f.fd0.Or(1), f.minSafety.Or(1)) <= 0:
		return d, errors.New("--torque, --fd0 and --min-safety must be greater than 0")
	}
	if f.torque.Given {
		need.given("torque", "M", fill("{} N·m", d.Torque))
	}
	if f.fd0.Given {
		need.given("direction factor on C0", "fD0", number(d.StaticDirection))
	}
	if f.minSafety.Given {
		need.given("least static safety", "S0", number(d.MinSafety))
	}
	if f.peak.Given {
		need.given("highest load", "P0", fill("{} N", d.PeakLoad))
	}
	if f.speed.Given {
		need.given("highest speed", "v", fill("{} m/s", d.Speed))
	}
	return d, nil
}

func (r *selectReport) text() string {
	if len(r.Candidates) == 0 {
		return r.working() + "\nNo part that passes the filters is strong enough.\n" + r.notes()
	}
	rows := [][]string{{"part", "vendor", "size", "C100, N", "C0, N", "life, km", "life, h", "S0", "warnings"}}
	var warnings []selection.Warning
	parts := map[selection.Warning][]string{}
	for _, c := range r.Candidates {
		var codes []string
		for _, w := range c.Warnings {
			if parts[w] == nil {
				warnings = append(warnings, w)
			}
			codes, parts[w] = append(codes, string(w.Code)), append(parts[w], c.PartNumber)
		}
		rows = append(rows, []string{
			c.PartNumber, c.Vendor, known("%v", c.Size), known("%.0f", c.C100), known("%.0f", c.C0), number(c.LifeKM),
			known("%.0f", c.LifeHours), known("%.2f", c.StaticSafety), strings.Join(slices.Compact(codes), ", "),
		})
	}
	explained := make([]string, len(warnings))
	for i, w := range warnings {
		explained[i] = fmt.Sprintf("%s (%s): %s.", w.Code, abridge(parts[w]), w.Message)
	}
	return r.working() + "\nCandidates\n" + columns(rows) + list("Warnings", explained) + r.notes()
}

// known formats a figure for which 0 means that there is none.
func known(format string, figure float64) string {
	if figure == 0 {
		return "-"
	}
	return fmt.Sprintf(format, figure)
}

func abridge(names []string) string {
	const most = 3
	if len(names) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:most-1], ", "), len(names)-most+1)
	}
	return strings.Join(names, ", ")
}
