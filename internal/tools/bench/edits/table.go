package main

import (
	"fmt"
	"io"
)

// A tally counts edits by what stops them.
type tally struct{ made, byRules, byComparison, stopped int }

func tallyOf(trials []trial, counts func(*kind) bool) (n tally) {
	for _, t := range trials {
		if !t.isMade || !counts(t.kind) {
			continue
		}
		n.made++
		if t.objection != "" {
			n.byRules++
		}
		if len(t.accidents) > 0 {
			n.byComparison++
		}
		if t.objection != "" || len(t.accidents) > 0 {
			n.stopped++
		}
	}
	return n
}

// writeTables writes the bad edits and then the honest ones, as Markdown.
func writeTables(w io.Writer, trials []trial) {
	for _, group := range []struct {
		title    string
		isHonest bool
	}{{"Bad edit", false}, {"Honest edit", true}} {
		fmt.Fprintf(w, "| %s | Made | Stopped by the rules | As an accident | By either |\n|---|---|---|---|---|\n", group.title)
		for i, k := range kinds {
			if k.isHonest == group.isHonest {
				writeRow(w, k.name, tallyOf(trials, func(other *kind) bool { return other == &kinds[i] }))
			}
		}
		writeRow(w, "**all**", tallyOf(trials, func(k *kind) bool { return k.isHonest == group.isHonest }))
		fmt.Fprintln(w)
	}
}

func writeRow(w io.Writer, name string, n tally) {
	share := func(part int) float64 { return 100 * float64(part) / float64(max(n.made, 1)) }
	fmt.Fprintf(w, "| %s | %d | %.1f%% | %.1f%% | %.1f%% |\n", name, n.made, share(n.byRules), share(n.byComparison), share(n.stopped))
}

func writeMisses(w io.Writer, trials []trial) {
	for _, t := range trials {
		switch {
		case t.kind.isHonest && len(t.accidents) > 0:
			fmt.Fprintf(w, "false alarm: %s: %s\n  %s\n", t.kind.name, t.story, t.accidents[0].Message)
		case t.kind.isHonest && t.objection != "":
			fmt.Fprintf(w, "a rule objects: %s: %s\n  %s\n", t.kind.name, t.story, t.objection)
		case t.isMade && !t.kind.isHonest && len(t.accidents) == 0:
			fmt.Fprintf(w, "missed (stopped by the rules: %t): %s: %s\n", t.objection != "", t.kind.name, t.story)
		}
	}
}
