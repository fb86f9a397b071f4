package edit

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
)

func TestWritersTakeTurns(t *testing.T) {
	dir := t.TempDir()
	const writers = 4
	var group sync.WaitGroup
	for i := range writers {
		group.Go(func() {
			f, err := openFolder(t.Context(), dir)
			if err != nil {
				t.Error(err)
				return
			}
			defer f.close()
			old, _ := f.ReadFile("a/f")
			if err := f.write("a/f", fmt.Appendln(old, i)); err != nil {
				t.Error(err)
			}
		})
	}
	group.Wait()
	content, _ := os.ReadFile(filepath.Join(dir, "a", "f"))
	if left, _ := os.ReadDir(filepath.Join(dir, "a")); len(strings.Fields(string(content))) != writers || len(left) != 1 {
		t.Errorf("got %q, and the files %v", content, left)
	}
}

// holderVariable names the folder that this test binary is to lock until it is killed.
const holderVariable = "CATALOGC_TEST_HOLD"

func TestLockDiesWithItsProcess(t *testing.T) {
	if dir := os.Getenv(holderVariable); dir != "" {
		f, err := openFolder(t.Context(), dir)
		if err != nil {
			t.Fatal(err)
		}
		defer f.close()
		fmt.Println("locked")
		_, _ = io.Copy(io.Discard, os.Stdin)
		return
	}
	dir := t.TempDir()
	holder := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$")
	holder.Env = append(os.Environ(), holderVariable+"="+dir)
	_, inErr := holder.StdinPipe()
	out, outErr := holder.StdoutPipe()
	if err := errors.Join(inErr, outErr, holder.Start()); err != nil {
		t.Fatal(err)
	}
	if line, err := bufio.NewReader(out).ReadString('\n'); line != "locked\n" {
		t.Fatalf("the holder said %q, %v", line, err)
	}
	impatient, cancel := context.WithCancel(t.Context())
	cancel()
	file := filepath.Join(dir, "f")
	if err := WriteFile(impatient, file, nil); !errors.Is(err, context.Canceled) {
		t.Errorf("while it is held: got %v, want to be kept waiting", err)
	}
	if err := holder.Process.Kill(); err != nil {
		t.Fatal(err)
	}
	_ = holder.Wait() // reports the kill
	if err := WriteFile(t.Context(), file, nil); err != nil {
		t.Errorf("after the kill: %v", err)
	}
}

func TestRewritesTakeTurns(t *testing.T) {
	const writers = 8
	file := filepath.Join(t.TempDir(), "tally")
	if err := WriteFile(t.Context(), file, nil); err != nil {
		t.Fatal(err)
	}
	var group sync.WaitGroup
	for range writers {
		group.Go(func() {
			err := RewriteFile(t.Context(), file, func() ([]byte, error) {
				old, err := os.ReadFile(file)
				return append(old, 'x'), err
			})
			if err != nil {
				t.Error(err)
			}
		})
	}
	group.Wait()
	if got, err := os.ReadFile(file); err != nil || len(got) != writers {
		t.Errorf("got %q, %v; want a mark from each of %d writers", got, err, writers)
	}
}
