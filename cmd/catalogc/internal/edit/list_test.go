package edit

import (
	"strings"
	"testing"

	"github.com/catalogc/catalogc/schema"
)

func TestExtend(t *testing.T) {
	entry := []string{"- action: accept", "  reason: new", "  cells: [{finding: b}]"}
	const (
		old   = "- {action: accept, reason: old, cells: [{finding: a}]}"
		added = "  - action: accept\n    reason: new\n    cells: [{finding: b}]\n"
	)
	tests := []struct{ name, before, after string }{
		{"no file", "", "format: 1\nerrata:\n" + added},
		{"no list", "# Ours.\nformat: 1", "# Ours.\nformat: 1\nerrata:\n" + added},
		{"an empty list", "format: 1\nerrata: [] # so far\n", "format: 1\nerrata: # so far\n" + added},
		{"comments", "format: 1\nerrata:\n  # First.\n  " + old + " # why\n", "format: 1\nerrata:\n  # First.\n  " + old + " # why\n\n" + added},
		{"a key after the list", "errata:\n  " + old + "\n\n# Its version.\nformat: 1\n", "errata:\n  " + old + "\n\n" + added + "\n# Its version.\nformat: 1\n"},
		{
			"Windows, and no indent", "\uFEFFformat: 1\r\nerrata:\r\n" + old + "\r\n",
			"\uFEFFformat: 1\r\nerrata:\r\n" + old + "\r\n\r\n" + strings.Join(entry, "\r\n") + "\r\n",
		},
		{"a flow list is refused", "format: 1\nerrata: [" + old[2:] + "]\n", ""},
	}
	for _, tt := range tests {
		got, err := extend("errata.yaml", []byte(tt.before), entry, []schema.Erratum{{Finding: "b", Decision: schema.FindingAccepted, Reason: "new"}})
		if string(got) != tt.after || (err != nil) != (tt.after == "") {
			t.Errorf("%s: got %q, %v; want %q", tt.name, got, err, tt.after)
		}
	}
}

func TestShorten(t *testing.T) {
	const head = "format: 1\nerrata:\n"
	entry := func(ids ...string) string {
		text := "  - action: accept\n    reason: >-\n      One.\n\n      - Two.\n    cells:\n"
		for _, id := range ids {
			text += "      - {finding: " + id + "} # on " + id + "\n"
		}
		return text
	}
	flow := func(cells string) string { return head + "- {action: accept, reason: r, cells: [" + cells + "]}\n" }
	windows := strings.NewReplacer("\n", "\r\n", "format", "\uFEFFformat").Replace
	const block = head + "- action: accept\n  reason: r\n  cells:\n  - finding: a\n    printed: x\n"
	// Each case removes the errata for "out".
	tests := []struct{ name, before, after string }{
		{"the only entry", head + entry("out"), head},
		{"the first entry", head + entry("out") + "\n" + entry("a"), head + entry("a")},
		{"a middle entry", head + entry("a") + "\n" + entry("out") + "\n" + entry("b"), head + entry("a") + "\n" + entry("b")},
		{"neighbours", head + entry("out") + "\n" + entry("out", "out") + "\n" + entry("a"), head + entry("a")},
		{"some cells", head + entry("out", "a", "out"), head + entry("a")},
		{"comments around it", head + "  # Before.\n" + entry("out") + "  # After.\n" + entry("a"), head + "  # Before.\n  # After.\n" + entry("a")},
		{"a key after the list", "errata:\n" + entry("out") + "format: 1", "errata:\nformat: 1"},
		{"Windows", windows(head + entry("a") + "\n" + entry("out")), windows(head + entry("a"))},
		{"cells as blocks", block + "  - finding: out\n    printed: y\n  -\n    finding: out\n", block},
		{"cells on one line", flow(`{finding: "é, }"}, {finding: out, printed: '}''{'}, {finding: b}, {finding: out}`), flow(`{finding: "é, }"}, {finding: b}`)},
		{"a list on one line", "format: 1\nerrata: [{action: accept, reason: r, cells: [{finding: out}]}]\n", "format: 1\nerrata: []\n"},
		{
			"an anchor that others need is refused",
			head + "- {action: accept, reason: &r why, cells: [{finding: out}]}\n- {action: accept, reason: *r, cells: [{finding: a}]}\n", "",
		},
	}
	for _, tt := range tests {
		list, err := readList("errata.yaml", []byte(tt.before))
		if err != nil {
			t.Fatalf("%s: %v", tt.name, err)
		}
		var places []schema.Source
		for _, e := range list {
			if e.Finding == "out" {
				places = append(places, e.Source)
			}
		}
		got, err := shorten("errata.yaml", []byte(tt.before), places)
		if string(got) != tt.after || (err != nil) != (tt.after == "") {
			t.Errorf("%s: got %q, %v; want %q", tt.name, got, err, tt.after)
		}
	}
}
