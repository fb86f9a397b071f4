package infer

import (
	"fmt"
	"strings"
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
		default:
			fmt.Fprintf(&out, "%s: parts\n", places(entry.Tables))
		}
		for _, c := range spec.Columns {
			switch {
			case c.Skip != "":
				fmt.Fprintf(&out, "  %q is left out: %s\n", c.Header, c.Skip)
			case c.Unit != "":
				fmt.Fprintf(&out, "  %q is %s in %s\n", c.Header, c.Field, c.Unit)
			default:
				fmt.Fprintf(&out, "  %q is %s\n", c.Header, c.Field)
			}
		}
		for _, doubt := range entry.Doubts {
			fmt.Fprintf(&out, "  doubt: %s\n", doubt)
		}
	}
	return out.String()
}
