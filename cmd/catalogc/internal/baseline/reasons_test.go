package baseline

import (
	"strings"
	"testing"
	"testing/fstest"

	"github.com/catalogc/catalogc/internal/accident"
	"github.com/catalogc/catalogc/internal/manifest"
)

func TestConfirm(t *testing.T) {
	const (
		reason = "a: \"b\" # c\n\t\x1b 50 km \\ \u2028"
		entry  = "- reason: why\n  changes: [{id: old}]"
	)
	slip := []accident.Accident{{ID: "swapped-1", Message: "{K8}: 'x'"}}
	for name, old := range map[string]string{
		"no file":               "",
		"an emptied list":       "format: 1\nconfirmed:\n",
		"no indent or line end": "# ours\nformat: 1\nconfirmed:\n" + entry,
		"saved on Windows":      strings.ReplaceAll("\ufeffformat: 1\nconfirmed:\n"+entry+"\n", "\n", "\r\n"),
	} {
		t.Run(name, func(t *testing.T) {
			now, err := Confirm([]byte(old), reason, slip)
			if err != nil || !strings.HasPrefix(string(now), old) {
				t.Fatalf("got %q, %v", now, err)
			}
			reasons, err := NewReasons(fstest.MapFS{manifest.ConfirmedFile: {Data: []byte(old)}}, fstest.MapFS{manifest.ConfirmedFile: {Data: now}})
			if err != nil || len(reasons) != 1 || reasons["swapped-1"] != strings.TrimSpace(reason) {
				t.Errorf("got %q, %v", reasons, err)
			}
		})
	}
	if _, err := Confirm([]byte("confirmed: []\nformat: 1\n"), reason, slip); err == nil {
		t.Error("a list in brackets was added to")
	}
}
