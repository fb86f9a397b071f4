package edit

import (
	"bytes"
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// An errata file is edited as text, so that its comments and layout stay. The result is then read again, to make sure.

// extend appends an entry, which spells the errata added, to an errata file.
func extend(name string, old []byte, entry []string, added []schema.Erratum) ([]byte, error) {
	extended := appendEntry(old, entry)
	got, err := readList(name, extended)
	if err != nil || len(got) < len(added) || !areAlike(got[len(got)-len(added):], added) {
		return nil, fmt.Errorf("%s is not laid out as a UTF-8 block list, so add this under its \"errata:\" yourself:\n%s", name, strings.Join(entry, "\n"))
	}
	return extended, nil
}

func readList(name string, data []byte) ([]schema.Erratum, error) {
	file, err := manifest.Decode[manifest.Errata](name, data)
	if err != nil {
		return nil, err
	}
	return file.List()
}

// areAlike reports whether two lists say the same, wherever they are written.
func areAlike(a, b []schema.Erratum) bool {
	return slices.EqualFunc(a, b, func(x, y schema.Erratum) bool {
		x.Source = y.Source
		return x == y
	})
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
