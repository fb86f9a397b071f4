// Package baseline compares a check with that of an earlier revision: which
// findings are new, what changed, whether that looks like an accident, and
// whether the version of the data was raised enough.
package baseline

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/rules"
	"github.com/catalogc/catalogc/schema"
)

// An Age tells whether the earlier revision had a finding.
type Age string

// The ages of a finding.
const (
	New Age = "new"
	Old Age = "old"
)

// A Baseline is an earlier revision, and how the data has changed since.
type Baseline struct {
	// Ref names the revision as the user did.
	Ref string `json:"ref"`
	// Commit is the one compared with: the merge base of Ref and the work tree.
	Commit string `json:"commit"`
	// Tip is the commit that Ref names, where that is another.
	Tip string `json:"tip,omitempty"`
	// Doubt says why the merge base is not known. Commit is then that of Ref itself.
	Doubt string `json:"doubt,omitempty"`
	// Fault says why there is nothing to compare with. Every finding is then new.
	Fault string `json:"fault,omitempty"`
	// Version is that of the earlier data.
	Version string `json:"version,omitempty"`
	// Bump is what the changes need, and Least the least version that gives it.
	Bump  bundle.Bump `json:"bump,omitempty"`
	Least string      `json:"least_version,omitempty"`

	// Findings are those of the earlier revision.
	Findings []schema.Finding `json:"-"`
	// Changes lead from the earlier data to the present.
	Changes []bundle.Change `json:"-"`
	// Strict makes it an error that the version could not be judged.
	Strict bool `json:"-"`
}

// Name names the commit that is compared with.
func (b *Baseline) Name() string {
	if b.Tip != "" {
		return fmt.Sprintf("the merge base with %s (%.7s)", b.Ref, b.Commit)
	}
	return b.Ref
}

// NoteChanges sets Changes, and returns the bump that they need. What is still
// open is no change: the check reports it as a finding, with its age.
func (b *Baseline) NoteChanges(before, after *schema.Catalog) bundle.Bump {
	settled := func(c schema.Catalog) *schema.Catalog {
		c.Draft = false
		c.Findings = slices.DeleteFunc(slices.Clone(c.Findings), func(f schema.Finding) bool { return f.Status == schema.FindingOpen })
		return &c
	}
	changes := bundle.Diff(settled(*before), settled(*after))
	b.Changes = changes.List
	return changes.Bump
}

// Ages returns the age of each finding. One that did not block before, and does now, is new.
func (b *Baseline) Ages(findings []schema.Finding) []Age {
	earlier := map[string]*schema.Finding{}
	for i, fingerprint := range Fingerprints(b.Findings) {
		earlier[fingerprint] = &b.Findings[i]
	}
	ages := make([]Age, len(findings))
	for i, fingerprint := range Fingerprints(findings) {
		ages[i] = New
		if was := earlier[fingerprint]; was != nil && (was.Blocks() || !findings[i].Blocks()) {
			ages[i] = Old
		}
	}
	return ages
}

// Fingerprints gives each finding a name of its own that outlasts inserted rows
// and moved tables, but not a change to the text of its cell.
func Fingerprints(findings []schema.Finding) []string {
	fingerprints, seen := make([]string, len(findings)), map[string]int{}
	for i, f := range findings {
		name := f.ID
		if f.Rule == rules.CoverageID || f.Rule == rules.ReadingID && f.Field == "" { // what is not mapped has only its place for an ID
			name = f.Source.File + "\x00" + f.Source.Sheet
		}
		identity := name + "\x00" + strings.Join(strings.Fields(f.Printed), " ")
		seen[identity]++
		digest := sha256.Sum256([]byte(identity))
		fingerprints[i] = fmt.Sprintf("%x:%d", digest[:12], seen[identity])
	}
	return fingerprints
}
