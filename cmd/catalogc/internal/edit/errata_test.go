package edit

import (
	"errors"
	"fmt"
	"os"
	"strings"
	"sync"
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
		got, err := extend("errata.yaml", []byte(tt.before), entry, schema.Erratum{Finding: "b", Decision: schema.FindingAccepted, Reason: "new"})
		if string(got) != tt.after || (err != nil) != (tt.after == "") {
			t.Errorf("%s: got %q, %v; want %q", tt.name, got, err, tt.after)
		}
	}
}

func TestRewriteLosesNothing(t *testing.T) {
	root, err := os.OpenRoot(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	defer root.Close()
	const writers = 4
	var group sync.WaitGroup
	for i := range writers {
		group.Go(func() {
			if err := rewrite(root, "a/f", func(old []byte) ([]byte, error) { return fmt.Appendln(old, i), nil }); err != nil {
				t.Error(err)
			}
		})
	}
	group.Wait()
	refusal := errors.New("no")
	if err := rewrite(root, "a/f", func([]byte) ([]byte, error) { return nil, refusal }); !errors.Is(err, refusal) {
		t.Errorf("got %v", err)
	}
	content, _ := root.ReadFile("a/f")
	if left, _ := os.ReadDir(root.Name() + "/a"); len(strings.Fields(string(content))) != writers || len(left) != 1 {
		t.Errorf("got %q, and the files %v", content, left)
	}
}
