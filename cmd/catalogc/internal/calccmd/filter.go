package calccmd

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/cmd/catalogc/internal/quantity"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/selection"
	"github.com/catalogc/catalogc/schema"
)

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
