package calccmd

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/report"
	"github.com/catalogc/catalogc/schema"
)

type tablesReport struct {
	Tables []schema.Reference `json:"tables"`
	sheet
}

func newFactorTables() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "factors",
		Short: "The publishers' tables of factors",
		Long: `Print the tables of factors in a bundle, each figure beside its source. Publishers
differ, so each one's table is kept, and no command applies one unasked.`,
		Example: `  catalogc calc factors
  catalogc calc factors --topic load --vendor ntn`,
	}
	path := addBundleFlag(cmd, "the `bundle` to read")
	topic := cmd.Flags().String("topic", "", "only the topics that contain this `word`, such as contact or shaft_inclination")
	vendor := cmd.Flags().String("vendor", "", "only the publisher of this `name`")
	return finish(cmd, func() (*tablesReport, error) { return findTables(*path, *topic, *vendor) })
}

func findTables(path, topic, vendor string) (*tablesReport, error) {
	b, err := bundle.Open(path)
	if err != nil {
		return nil, err
	}
	defer b.Close()
	references, err := b.References()
	if err != nil {
		return nil, err
	}
	r := new(tablesReport)
	var topics []string
	for _, table := range references {
		if table.Topic == "" {
			continue
		}
		topics = append(topics, table.Topic)
		wanted := strings.Contains(strings.ToLower(table.Topic), strings.ToLower(topic)) && (topic != "" || holdsFactors(table))
		if wanted && (vendor == "" || strings.EqualFold(vendor, table.Vendor)) {
			r.Tables = append(r.Tables, table)
		}
	}
	if len(r.Tables) == 0 {
		slices.Sort(topics)
		return nil, fmt.Errorf("the bundle has no such table; its topics are: %s", cmp.Or(strings.Join(slices.Compact(topics), ", "), "none"))
	}
	slices.SortStableFunc(r.Tables, func(a, b schema.Reference) int { return cmp.Compare(a.Topic, b.Topic) })
	if b.Info().Draft {
		r.note(DraftNote)
	}
	return r, nil
}

func holdsFactors(table schema.Reference) bool {
	return slices.ContainsFunc(table.Rows, func(row schema.Row) bool {
		return slices.ContainsFunc(row.Values, func(v *schema.Value) bool {
			meaning, _ := v.Field.Meaning()
			return meaning.Name == "factor"
		})
	})
}

func (r *tablesReport) text() string {
	tables := make([]string, len(r.Tables))
	for i, table := range r.Tables {
		var lines [][]string
		for _, row := range table.Rows {
			lines = append(lines, rowLines(row)...)
		}
		tables[i] = report.Plain(fmt.Sprintf("%s, %s: %s", table.Topic, table.Vendor, cmp.Or(table.Name, table.ID))) + "\n" + columns(lines)
	}
	return strings.Join(tables, "\n") + r.notes()
}

// rowLines gives a line for each cell of a row. The two ends of a range share one.
func rowLines(row schema.Row) (lines [][]string) {
	key := row.Key
	for i, v := range row.Values {
		if i > 0 && row.Values[i-1].Source == v.Source {
			continue
		}
		figure := cellFigure(v)
		if i+1 < len(row.Values) && row.Values[i+1].Source == v.Source {
			figure += " to " + cellFigure(row.Values[i+1])
		}
		meaning, _ := v.Field.Meaning()
		lines = append(lines, []string{key, cmp.Or(meaning.Label, meaning.Title), figure + cellStatus(v), cmp.Or(v.Place, v.Source.String())})
		key = ""
	}
	return lines
}

func cellFigure(v *schema.Value) string {
	if v.Number == nil {
		return v.Text()
	}
	return strings.TrimSpace(number(*v.Number) + " " + string(v.Unit))
}

func cellStatus(v *schema.Value) string {
	switch {
	case v.Status == schema.Corrected:
		return " (corrected from " + v.Printed + ")"
	case v.Alternative != nil:
		return " (disputed; may be " + number(*v.Alternative) + ")"
	case v.Status == schema.Disputed:
		return " (disputed)"
	}
	return ""
}
