package edit

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/rules"
	"github.com/catalogc/catalogc/schema"
)

// A Decision is what a person makes of one finding.
type Decision struct {
	// Action is "correct", "dispute" or "accept".
	Action  string
	Finding string
	// Value defaults to the finding's suggestion.
	Value, Reason, Proof string
}

// Recorded tells what was written.
type Recorded struct {
	// File is the errata file, within the workspace.
	File    string
	Erratum schema.Erratum
	// Open counts the errors and warnings that remain.
	Open int
}

// Record appends the decision to the errata of the finding's vendor, unless the gate would reject it.
func (d Decision) Record(ctx context.Context, workspace string, opts ingest.Options) (Recorded, error) {
	root, err := os.OpenRoot(workspace)
	if err != nil {
		return Recorded{}, err
	}
	defer root.Close()
	w, err := ingest.Load(ctx, root.FS(), opts)
	if err != nil {
		return Recorded{}, err
	}
	_, findings, err := rules.Audit(ctx, w.Catalog, w.Errata)
	if err != nil {
		return Recorded{}, err
	}
	f, err := d.find(findings)
	if err != nil {
		return Recorded{}, err
	}
	vendor, _, _ := strings.Cut(f.Source.File, "/")
	done := Recorded{File: path.Join(vendor, manifest.ErrataFile)}
	entry, err := d.entry(f)
	if err != nil {
		return Recorded{}, err
	}
	if done.Erratum, err = lastErratum(done.File, appendEntry(nil, entry)); err != nil {
		return Recorded{}, err
	}
	done.Erratum.Source = schema.Source{File: done.File}
	_, after, err := rules.Audit(ctx, w.Catalog, append(w.Errata, done.Erratum))
	if err == nil {
		done.Open, err = judge(f, findings, after)
	}
	if err != nil {
		return Recorded{}, fmt.Errorf("nothing was recorded: %w", err)
	}
	return done, rewrite(root, done.File, func(old []byte) ([]byte, error) { return extend(done.File, old, entry, done.Erratum) })
}

func (d Decision) find(findings []schema.Finding) (*schema.Finding, error) {
	var decided *schema.Finding
	for i, f := range findings {
		switch {
		case f.ID != d.Finding:
		case f.Rule == rules.ErratumID && f.Status == schema.FindingOpen:
			return nil, fmt.Errorf("%s is about an erratum; mend or remove that at %s", f.ID, f.Source)
		case f.Status == schema.FindingOpen:
			return &findings[i], nil
		default:
			decided = &findings[i]
		}
	}
	if decided != nil {
		return nil, fmt.Errorf("%s is already %s; to decide it anew, remove its entry from %s", d.Finding, decided.Status, manifest.ErrataFile)
	}
	return nil, fmt.Errorf("no finding has the ID %q; `catalogc check` prints each finding's", d.Finding)
}

// entry spells the decision as the lines of one element of the list of errata.
func (d Decision) entry(f *schema.Finding) ([]string, error) {
	value := d.Value
	if d.Action != "accept" {
		value = cmp.Or(value, f.Suggested)
	}
	switch {
	case strings.TrimSpace(d.Reason) == "":
		return nil, errors.New("a decision needs a --reason")
	case d.Action == "accept" && value != "":
		return nil, errors.New("an accepted figure takes no --value")
	case d.Action == "correct" && value == "":
		return nil, fmt.Errorf("%s suggests no value; give one with --value", f.ID)
	case d.Action != "correct" && d.Proof != "":
		return nil, errors.New("only a correction takes a --proof")
	}
	lines := []string{"- action: " + d.Action, "  reason: " + manifest.Scalar(d.Reason)}
	if d.Proof != "" {
		lines = append(lines, "  proof: "+manifest.Scalar(d.Proof))
	}
	cell := "finding: " + manifest.Scalar(f.ID) + ", printed: " + manifest.Scalar(f.Printed)
	if value != "" {
		cell += ", value: " + manifest.Scalar(value)
	}
	return append(lines, "  cells:", "    - {"+cell+"}"), nil
}

// judge refuses a decision that leaves its cell open or that makes any erratum
// faulty. It returns the number of findings that still fail the gate.
func judge(decided *schema.Finding, before, after []schema.Finding) (open int, err error) {
	for _, f := range after {
		wasThere := func(old schema.Finding) bool { return old.Rule == rules.ErratumID && old.ID == f.ID }
		// A correction may well make other errata needless, which is only noted.
		concerns := f.Blocks() || f.ID == rules.ErratumID+"/"+decided.ID
		if f.Rule == rules.ErratumID && concerns && !slices.ContainsFunc(before, wasThere) {
			return 0, errors.New(f.Message)
		}
		if !f.Blocks() {
			continue
		}
		open++
		if f.Source == decided.Source {
			err = fmt.Errorf("the cell would still fail: %s", f.Message)
		}
	}
	return open, err
}

// extend appends an entry to an errata file, and makes sure that the result reads as it should.
func extend(name string, old []byte, entry []string, want schema.Erratum) ([]byte, error) {
	extended := appendEntry(old, entry)
	got, err := lastErratum(name, extended)
	if got.Source = want.Source; err != nil || got != want {
		return nil, fmt.Errorf("%s is not laid out as a UTF-8 block list, so add this under its \"errata:\" yourself:\n%s", name, strings.Join(entry, "\n"))
	}
	return extended, nil
}

func lastErratum(name string, data []byte) (schema.Erratum, error) {
	file, err := manifest.Decode[manifest.Errata](name, data)
	if err != nil {
		return schema.Erratum{}, err
	}
	list, err := file.List()
	if err != nil || len(list) == 0 {
		return schema.Erratum{}, cmp.Or(err, errors.New("it holds no errata"))
	}
	return list[len(list)-1], nil
}

var (
	listKey     = regexp.MustCompile(`^(\x{FEFF}?errata:)(?: *\[ *\])?(\s*(?:#.*)?)$`)
	otherKey    = regexp.MustCompile(`^(?:[^\s#-]|\.\.\.)`)
	listElement = regexp.MustCompile(`^( *)- `)
)

// appendEntry splices lines in at the end of the list, so that every comment stays where it is.
func appendEntry(old []byte, entry []string) []byte {
	newline := "\n"
	if bytes.Contains(old, []byte("\r\n")) {
		newline = "\r\n"
	}
	lines := strings.Split(strings.TrimRight(cmp.Or(string(old), fmt.Sprintf("format: %d", manifest.Format)), "\r\n"), newline)
	start := slices.IndexFunc(lines, listKey.MatchString)
	if start < 0 {
		start, lines = len(lines), append(lines, "errata:")
	}
	lines[start] = listKey.ReplaceAllString(lines[start], "$1$2")
	end := len(lines)
	if next := slices.IndexFunc(lines[start+1:], otherKey.MatchString); next >= 0 {
		// The comments just above the next key are that key's.
		for end = start + 1 + next; lines[end-1] == "" || lines[end-1][0] == '#'; {
			end--
		}
	}
	indent, added := "  ", []string{}
	if first := slices.IndexFunc(lines[start:end], listElement.MatchString); first >= 0 {
		indent, added = listElement.FindStringSubmatch(lines[start+first])[1], []string{""}
	}
	for _, line := range entry {
		added = append(added, indent+line)
	}
	return []byte(strings.Join(slices.Insert(lines, end, added...), newline) + newline)
}
