package report

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/catalogc/catalogc/cmd/catalogc/internal/baseline"
	"github.com/catalogc/catalogc/rules"
	"github.com/catalogc/catalogc/schema"
)

// Rules returns every rule that a check can report.
func Rules() []rules.Rule { return append(rules.All(), baseline.VersionRule, baseline.AccidentRule) }

// RulesText explains the rules.
func RulesText(w io.Writer, list []rules.Rule) error {
	out := bufio.NewWriter(w)
	for i, rule := range list {
		if i > 0 {
			out.WriteString("\n")
		}
		fmt.Fprintf(out, "%s: %s\n  %s\n", rule.ID, rule.Summary, strings.ReplaceAll(rule.Doc, "\n", "\n  "))
	}
	return out.Flush()
}

// FieldsText lists the canonical fields.
func FieldsText(w io.Writer, definitions []schema.Definition) error {
	out := bufio.NewWriter(w)
	rows := [][]string{{"FIELD", "UNIT", "ROLE", "MEANING"}}
	for _, d := range definitions {
		rows = append(rows, []string{string(d.Name), string(d.Unit), string(d.Role), d.Title})
	}
	writeColumns(out, "", rows)
	return out.Flush()
}
