package infer

import (
	"fmt"
	"strings"

	"github.com/catalogc/catalogc/schema"
)

// Summary tells what the draft maps, what it leaves out and what it doubts.
func (d *Draft) Summary() string {
	var out strings.Builder
	for i, spec := range d.Manifest.Tables {
		entry := d.Entries[i]
		switch {
		case spec.Skip != "":
			fmt.Fprintf(&out, "%s: left out: %s\n", places(entry.Tables), spec.Skip)
			continue
		case spec.Join != "":
			fmt.Fprintf(&out, "%s: figures of the parts %s, by size\n", places(entry.Tables), spec.Join)
		case spec.Repeats:
			fmt.Fprintf(&out, "%s: more figures of parts that another table lists\n", places(entry.Tables))
		case spec.Kind != "":
			fmt.Fprintf(&out, "%s: parts of the kind %s\n", places(entry.Tables), spec.Kind)
		default:
			fmt.Fprintf(&out, "%s: parts\n", places(entry.Tables))
		}
		if spec.FromTitle != "" {
			fmt.Fprintf(&out, "  the title is %s\n", spec.FromTitle)
		}
		for _, c := range spec.Columns {
			switch {
			case c.Skip != "":
				fmt.Fprintf(&out, "  %q is left out: %s\n", c.Header, c.Skip)
			case c.FromHeader != "":
				fmt.Fprintf(&out, "  %q is %s, and its header their %s\n", c.Header, c.Field, c.FromHeader)
			case c.Unit != "":
				fmt.Fprintf(&out, "  %q is %s in %s\n", c.Header, c.Field, c.Unit)
			default:
				fmt.Fprintf(&out, "  %q is %s\n", c.Header, c.Field)
			}
		}
		for _, note := range entry.Notes {
			fmt.Fprintf(&out, "  doubt: %s\n", note)
		}
	}
	for _, question := range d.questions() {
		fmt.Fprintf(&out, "question: %s\n", question)
	}
	return out.String()
}

// questions returns what the draft leaves open, each after its place.
func (d *Draft) questions() (questions []string) {
	add := func(at schema.Source, question string) {
		if question != "" {
			questions = append(questions, fmt.Sprintf("%s: %s", at, question))
		}
	}
	for _, q := range d.Manifest.Questions {
		add(schema.Source{File: d.Manifest.At.File, Page: q.Page, Sheet: q.Sheet, Row: q.Row}, q.Text)
	}
	for _, spec := range d.Manifest.Tables {
		add(spec.At, spec.Question)
		for _, c := range spec.Columns {
			add(c.At, c.Question)
		}
	}
	return questions
}
