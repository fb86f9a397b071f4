package calccmd

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/quantity"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/selection"
	"github.com/catalogc/catalogc/schema"
)

// DraftNote goes with every result that is taken from a draft.
const DraftNote = "The bundle is a draft: its figures have not passed the checks."

type selectFlags struct {
	need        requiredFlags
	peak, speed *quantity.Value
	filter      filterFlags
	bundle      *string
	limit       *int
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

A warning does not remove a part: read the warnings before ordering.`,
		Example: `  catalogc select --load 200 --hours 8000 --stroke 200mm --strokes-per-min 30 --series R0658
  catalogc select --load 1.4kN --km 5000 --fw 1.5 --kind bushing --form flanged --limit 5`,
	}
	flags := cmd.Flags()
	f := selectFlags{
		bundle: addBundleFlag(cmd, "the `bundle` to select from"),
		need:   addRequiredFlags(cmd),
		peak:   quantity.Force.Flag(flags, "peak-load", "highest load, for the static safety (default --load)"),
		speed:  quantity.Speed.Flag(flags, "speed", "highest speed, to compare with each part's limit (default the mean speed)"),
		filter: addFilterFlags(cmd),
		limit:  flags.Int("limit", 20, "list at most this many parts; 0 for all"),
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
	need, err := f.need.required(calc.Ball)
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
	if r.Truncated {
		r.note(fmt.Sprintf("More parts qualify than the %d listed; --limit 0 lists all.", *f.limit))
	}
	return r, nil
}

func (f selectFlags) duty(need *requiredReport) (selection.Duty, error) {
	d := selection.Duty{
		Load: need.Load, PeakLoad: f.peak.Amount, LifeKM: need.LifeKM, Factors: calc.Factors(need.Factors),
		Motion: f.need.duty.motion(), Speed: f.speed.Amount,
	}
	if t := f.need.duty.temperature; t.Given {
		d.Temperature = &t.Amount
	}
	switch {
	case f.peak.Given && d.PeakLoad < d.Load:
		return d, errors.New("the peak load must be at least the load")
	case f.speed.Given && d.Speed <= 0:
		return d, errors.New("the speed must be greater than 0")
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

type filterFlags struct {
	cmd                    *cobra.Command
	series, form           *[]string
	vendor                 *string
	kind                   *choice
	stainless              *bool
	size, minSize, maxSize *quantity.Value
}

var (
	kinds = schema.Kinds()
	forms = []schema.Form{
		schema.Closed, schema.Open, schema.SideOpening, schema.Adjustable, schema.Flanged,
		schema.Tandem, schema.TorqueResistant, schema.Rotary, schema.Solid, schema.Hollow,
	}
)

func words[W ~string](all []W) (words []string) {
	for _, word := range all {
		words = append(words, string(word))
	}
	return words
}

func addFilterFlags(cmd *cobra.Command) filterFlags {
	flags := cmd.Flags()
	return filterFlags{
		cmd:       cmd,
		series:    flags.StringSlice("series", nil, "only these series, by `number` or ID; may be repeated"),
		vendor:    flags.String("vendor", "", "only the vendor of this `name`"),
		kind:      choiceFlag(cmd, "kind", "", "only this kind", words(kinds)...),
		form:      flags.StringSlice("form", nil, "only parts with all these `traits`: "+strings.Join(words(forms), ", ")),
		stainless: flags.Bool("stainless", false, "only stainless parts; --stainless=false for only the others"),
		size:      quantity.Size.Flag(flags, "size", "only this size; a bare number is in mm"),
		minSize:   quantity.Size.Flag(flags, "min-size", "only this size and larger"),
		maxSize:   quantity.Size.Flag(flags, "max-size", "only this size and smaller"),
	}
}

func (f filterFlags) resolve() (selection.Filter, error) {
	filter := selection.Filter{
		Series: *f.series, Vendor: *f.vendor, Kind: schema.Kind(f.kind.value),
		MinSize: cmp.Or(f.size.Amount, f.minSize.Amount), MaxSize: cmp.Or(f.size.Amount, f.maxSize.Amount),
	}
	if f.cmd.Flags().Changed("stainless") {
		filter.Stainless = f.stainless
	}
	for _, word := range *f.form {
		form := choice{options: words(forms)}
		if err := form.Set(word); err != nil {
			return filter, fmt.Errorf("--form %s: %w", word, err)
		}
		filter.Form = append(filter.Form, schema.Form(form.value))
	}
	switch {
	case f.size.Given && (f.minSize.Given || f.maxSize.Given):
		return filter, errors.New("give either --size, or --min-size and --max-size")
	case min(f.size.Or(1), f.minSize.Or(1), f.maxSize.Or(1)) <= 0:
		return filter, errors.New("a size must be greater than 0")
	case f.maxSize.Given && filter.MinSize > filter.MaxSize:
		return filter, errors.New("--min-size is above --max-size")
	}
	return filter, nil
}
