package report

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/schema"
)

// A Diff is what changed between two versions of a catalog.
type Diff struct {
	bundle.Changes
	OldVersion string `json:"old_version"`
	NewVersion string `json:"new_version"`
	// Least is the least version that gives the bump, and Enough whether the new one does.
	// Both are absent if the new catalog has no version.
	Least  string `json:"least_version,omitempty"`
	Enough *bool  `json:"version_enough,omitempty"`
}

// noVersion is the version of a bare file, and of a bundle built from one.
const noVersion = "0.0.0"

// NewDiff compares two catalogs.
func NewDiff(before, after *schema.Catalog) (*Diff, error) {
	d := &Diff{Changes: bundle.Diff(before, after), OldVersion: before.Version, NewVersion: after.Version}
	if after.Version == noVersion {
		return d, nil
	}
	enough, least, err := d.Bump.MetBy(before.Version, after.Version)
	d.Enough, d.Least = &enough, least
	return d, err
}

// JSON writes every change.
func (d *Diff) JSON(w io.Writer) error { return WriteJSON(w, d) }

// Text writes the changes, the greatest first, and then the verdict on the version.
func (d *Diff) Text(w io.Writer) error {
	out := bufio.NewWriter(w)
	for _, e := range fold(d.List) {
		e.write(out, "")
	}
	fmt.Fprintln(out, Plain(versionVerdict(d.Bump, d.OldVersion, d.NewVersion)))
	return out.Flush()
}

// versionVerdict says what bump the changes need, and whether the versions give it.
func versionVerdict(bump bundle.Bump, from, to string) string {
	enough, least, err := bump.MetBy(from, to)
	need := fmt.Sprintf("the changes need a %s bump", bump)
	if bump == bundle.BumpNone {
		need = "no data changed"
	}
	switch {
	case err != nil || to == noVersion:
		return need
	case !enough:
		return fmt.Sprintf("%s; version %s → %s is not enough, the least is %s", need, from, to, least)
	case from == to:
		return need
	}
	return fmt.Sprintf("%s; version %s → %s is enough", need, from, to)
}

// An edit is a change as people read it: once, however many parts its cell feeds.
type edit struct {
	bundle.Change
	// Others are the further parts.
	Others []string `json:"also,omitempty"`
}

// write writes the change, and below it its cells.
func (e edit) write(w *bufio.Writer, indent string) {
	fmt.Fprintln(w, Plain(fmt.Sprintf("%s%s: %s", indent, e.Bump, e.Message)))
	var rows [][]string
	if e.Before != nil {
		rows = append(rows, []string{"old", e.Before.Text(), e.Before.Source.String()})
	}
	if e.After != nil {
		rows = append(rows, []string{"new", e.After.Text(), e.After.Source.String()})
	}
	writeColumns(w, indent+"  ", rows)
	if len(e.Others) > 0 {
		fmt.Fprintf(w, "%s  also %s\n", indent, Plain(listParts(e.Others)))
	}
}

// fold makes edits of changes. One inserted row moves every cell below it, so cells
// that only moved are counted rather than listed.
func fold(changes []bundle.Change) []edit {
	type key struct {
		before, after schema.Source
		what          string
	}
	var edits []edit
	places, moved := map[key]int{}, map[string]map[schema.Source]bool{}
	var files []string
	movedFindings := 0
	for _, c := range changes {
		if c.Kind == bundle.ProvenanceChanged && c.After == nil {
			movedFindings++
			continue
		}
		if onlyMoved(c) {
			at := c.After.Source
			if moved[at.File] == nil {
				moved[at.File], files = map[schema.Source]bool{}, append(files, at.File)
			}
			moved[at.File][at] = true
			continue
		}
		k := key{sourceOf(c.Before), sourceOf(c.After), strings.TrimPrefix(c.Message, c.Part)}
		if i, seen := places[k]; seen && c.Part != "" {
			edits[i].Others = append(edits[i].Others, c.Part)
			continue
		}
		places[k], edits = len(edits), append(edits, edit{Change: c})
	}
	slices.Sort(files)
	for _, file := range files {
		edits = append(edits, moves(count(len(moved[file]), "unchanged cell")+" moved to another place in "+file))
	}
	if movedFindings > 0 {
		edits = append(edits, moves("the cells of "+count(movedFindings, "unchanged finding")+" moved"))
	}
	return edits
}

func moves(message string) edit {
	return edit{Change: bundle.Change{Kind: bundle.ProvenanceChanged, Bump: bundle.BumpPatch, Message: message}}
}

func onlyMoved(c bundle.Change) bool {
	return c.Kind == bundle.ProvenanceChanged && c.Before != nil && c.After != nil && c.Before.Source != c.After.Source &&
		c.Before.Printed == c.After.Printed && c.Before.Status == c.After.Status
}

func sourceOf(v *schema.Value) schema.Source { return cmp.Or(v, &schema.Value{}).Source }
