package bundle_test

import (
	"os"
	"os/exec"
	"syscall"
	"testing"

	"github.com/catalogc/catalogc/bundle"
)

// A limit on the size of files makes writes fail as a full disk does.
func TestFullDiskLeavesTheEarlierBundle(t *testing.T) {
	// The limit holds for a whole process, whose test log it would cut short too.
	const child = "BUNDLE_TEST_FULL_DISK"
	if os.Getenv(child) == "" {
		cmd := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$")
		cmd.Env = append(os.Environ(), child+"=1")
		if output, err := cmd.CombinedOutput(); err != nil {
			t.Fatalf("%v\n%s", err, output)
		}
		return
	}
	dir := write(t, sample())
	earlier := contents(t, os.DirFS(dir))
	var limit syscall.Rlimit
	check(t, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &limit))
	for file, fail := range map[string]struct {
		bytes  uint64
		series int
	}{"catalog.sqlite": {64 << 10, 1}, "catalog.json": {512 << 10, 50}} {
		check(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: fail.bytes, Max: limit.Max}))
		err := bundle.Write(t.Context(), dir, generated(fail.series))
		check(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &limit))
		expectError(t, err, "cannot write", file)
		expectContents(t, os.DirFS(dir), earlier)
	}
}
