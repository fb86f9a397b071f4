package baseline

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"regexp"
	"strings"

	"github.com/catalogc/catalogc/internal/accident"
	"github.com/catalogc/catalogc/internal/manifest"
)

// Reasons say why changes are meant, by the ID of the accident that each looks like.
type Reasons map[string]string

// NewReasons reads the reasons that were recorded since the earlier revision. One
// that was merged is history: it neither goes stale, nor settles the same slip made again.
func NewReasons(before, after fs.FS) (Reasons, error) {
	now, err := readConfirmed(after)
	if err != nil {
		return nil, err
	}
	merged := map[string]int{}
	// A file that was broken then has settled nothing.
	if old, err := readConfirmed(before); err == nil {
		for _, c := range old.Confirmations {
			for _, change := range c.Changes {
				merged[change.ID]++
			}
		}
	}
	reasons := Reasons{}
	for _, c := range now.Confirmations {
		for _, change := range c.Changes {
			if merged[change.ID]--; merged[change.ID] < 0 {
				reasons[change.ID] = strings.TrimSpace(c.Reason)
			}
		}
	}
	return reasons, nil
}

// ReadConfirmed returns the content of a workspace's file of reasons, or nil if it has none.
func ReadConfirmed(workspace fs.FS) ([]byte, error) {
	const mostBytes = 8 << 20
	switch info, err := fs.Stat(workspace, manifest.ConfirmedFile); {
	case errors.Is(err, fs.ErrNotExist):
		return nil, nil
	case err == nil && (!info.Mode().IsRegular() || info.Size() > mostBytes):
		return nil, fmt.Errorf("%s: want a regular file of at most %d MiB", manifest.ConfirmedFile, mostBytes>>20)
	}
	return fs.ReadFile(workspace, manifest.ConfirmedFile)
}

func readConfirmed(workspace fs.FS) (*manifest.Confirmed, error) {
	data, err := ReadConfirmed(workspace)
	if err != nil {
		return nil, err
	}
	return decodeConfirmed(data)
}

func decodeConfirmed(data []byte) (*manifest.Confirmed, error) {
	if len(bytes.TrimSpace(data)) == 0 {
		return &manifest.Confirmed{}, nil
	}
	return manifest.Decode[manifest.Confirmed](manifest.ConfirmedFile, data)
}

const confirmedHead = `# Changes that looked like accidents, and why they were meant. Written by "catalogc confirm".
format: 1
confirmed:
`

var firstEntry = regexp.MustCompile(`(?m)^( *)- `)

// Confirm returns the file of reasons with one more at its end. What it held stays as it is written.
func Confirm(file []byte, reason string, accidents []accident.Accident) ([]byte, error) {
	old, err := decodeConfirmed(file)
	if err != nil {
		return nil, err
	}
	text := string(file)
	if strings.TrimSpace(text) == "" {
		text = confirmedHead
	}
	indent := "  "
	if match := firstEntry.FindStringSubmatch(text); match != nil {
		indent = match[1]
	}
	lineEnd := "\n"
	if strings.Contains(text, "\r\n") {
		lineEnd = "\r\n"
	}
	if !strings.HasSuffix(text, "\n") {
		text += lineEnd
	}
	// Go's quoted strings are YAML's too.
	lines := []string{fmt.Sprintf("- reason: %q", reason), "  changes:"}
	for _, a := range accidents {
		lines = append(lines, "    - id: "+a.ID, fmt.Sprintf("      what: %q", a.Message))
	}
	text += indent + strings.Join(lines, lineEnd+indent) + lineEnd
	if now, err := decodeConfirmed([]byte(text)); err != nil || len(now.Confirmations) != len(old.Confirmations)+1 {
		return nil, fmt.Errorf(`%s cannot be added to: it must be UTF-8, and end with the list "confirmed", each entry after a dash`, manifest.ConfirmedFile)
	}
	return []byte(text), nil
}
