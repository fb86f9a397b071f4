package bundle_test

import (
	"archive/zip"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/gofrs/flock"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/schema"
)

var bundleFiles = []string{"catalog.json", "catalog.schema.json", "catalog.sqlite", "datapackage.json"}

// contents returns the files of a folder by name.
func contents(t *testing.T, folder fs.FS) map[string]string {
	t.Helper()
	entries, err := fs.ReadDir(folder, ".")
	check(t, err)
	files := map[string]string{}
	for _, entry := range entries {
		text, err := fs.ReadFile(folder, entry.Name())
		check(t, err)
		files[entry.Name()] = string(text)
	}
	return files
}

func expectContents(t *testing.T, folder fs.FS, want map[string]string) {
	t.Helper()
	got := contents(t, folder)
	for name := range got {
		if text, ok := want[name]; !ok || got[name] != text {
			t.Errorf("%s is new or has changed", name)
		}
	}
	if len(got) < len(want) {
		t.Errorf("only %q are left", slices.Sorted(maps.Keys(got)))
	}
}

// runWriter starts this test binary as another process that writes a bundle.
func runWriter(t *testing.T, dir string, series int, environment ...string) *exec.Cmd {
	t.Helper()
	self, err := os.Executable()
	check(t, err)
	cmd := exec.CommandContext(t.Context(), self)
	cmd.Env = append(append(os.Environ(), environment...), "BUNDLE_TEST_DIR="+dir, fmt.Sprint("BUNDLE_TEST_SERIES=", series))
	cmd.Stderr = os.Stderr
	check(t, cmd.Start())
	return cmd
}

func TestMain(m *testing.M) {
	dir := os.Getenv("BUNDLE_TEST_DIR")
	if dir == "" {
		m.Run()
		return
	}
	var series int
	_, err := fmt.Sscan(os.Getenv("BUNDLE_TEST_SERIES"), &series)
	if err == nil {
		err = bundle.Write(context.Background(), dir, generated(series))
	}
	if err == nil {
		_, err = bundle.WriteArchive(context.Background(), dir)
	}
	if err != nil {
		panic(err)
	}
}

func TestSameBytesAnywhere(t *testing.T) {
	here := write(t, generated(20))
	_, err := bundle.WriteArchive(t.Context(), here)
	check(t, err)
	there := write(t, sample())
	check(t, runWriter(t, there, 20, "TZ=Pacific/Kiritimati", "LC_ALL=tr_TR.UTF-8", "GOMAXPROCS=1").Wait())
	expectContents(t, os.DirFS(there), contents(t, os.DirFS(here)))
}

func TestOddPaths(t *testing.T) {
	names := []string{"two words", "#1", "100%", "%41", "größe", "a&b=c"}
	if runtime.GOOS != "windows" {
		names = append(names, "what?mode=memory", "file:x", `back\slash`)
	}
	t.Chdir(t.TempDir())
	for _, name := range names {
		dir := filepath.Join(name, "out")
		check(t, bundle.Write(t.Context(), dir, sample()))
		check(t, bundle.Verify(t.Context(), dir))
		_, err := open(t, dir).Lookup("W 20")
		check(t, err)
	}
	if entries, err := os.ReadDir("."); err != nil || len(entries) != len(names) {
		t.Errorf("got %v, %v", entries, err)
	}
}

func TestDraftsAndOddTextVerify(t *testing.T) {
	c := sample()
	c.Draft = true
	shared := &schema.Value{Field: "weight", Printed: "9\xff\xfeO\x00", Fault: "not a number", Status: schema.Printed}
	c.Series[2].Parts = append(c.Series[2].Parts,
		part("ZS-16", 16, 13, figure("c", 700), shared), part("ZS-16", 0, 14, shared, figure("deviation", math.Copysign(0, -1))))
	open := schema.Finding{ID: "x", Rule: "basis", Severity: schema.Error, Status: schema.FindingOpen, Message: "no basis", Source: shared.Source}
	witnessed := open
	witnessed.Witnesses = []schema.Witness{{Source: shared.Source}}
	c.Findings = append(c.Findings, open, witnessed)
	check(t, bundle.Verify(t.Context(), write(t, c)))
	if c.Findings[1].Parts != nil || witnessed.Witnesses[0].Parts != nil {
		t.Error("Write changed the catalog")
	}
}

func TestFailureLeavesTheEarlierBundle(t *testing.T) {
	dir := write(t, sample())
	earlier := contents(t, os.DirFS(dir))

	c := generated(30)
	c.Series[29].Parts[9].Values[0].Number = new(math.NaN())
	expectError(t, bundle.Write(t.Context(), dir, c), "catalog.json", "NaN")
	expectContents(t, os.DirFS(dir), earlier)

	ended, cancel := context.WithCancel(t.Context())
	cancel()
	if err := bundle.Write(ended, dir, generated(1)); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
	expectContents(t, os.DirFS(dir), earlier)

	expectError(t, bundle.Write(t.Context(), dir, &schema.Catalog{FormatVersion: 2}), "format version 2")
	expectContents(t, os.DirFS(dir), earlier)
}

// awaitWriting returns once a writer in dir is busy with its temporary files.
func awaitWriting(t *testing.T, dir string, ended <-chan error) {
	t.Helper()
	for {
		if stat, err := os.Stat(filepath.Join(dir, ".catalogc-new.catalog.json")); err == nil && stat.Size() > 0 {
			return
		}
		select {
		case err := <-ended:
			t.Skipf("the writer ended before it could be stopped: %v", err)
		case <-time.After(time.Millisecond):
		}
	}
}

func TestInterruptedWrite(t *testing.T) {
	dir := write(t, sample())
	earlier := contents(t, os.DirFS(dir))
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	ended := make(chan error, 1)
	go func() { ended <- bundle.Write(ctx, dir, generated(2000)) }()
	awaitWriting(t, dir, ended)
	cancel()
	if err := <-ended; !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
	expectContents(t, os.DirFS(dir), earlier)
}

func TestKilledWriteIsHealed(t *testing.T) {
	dir := write(t, sample())
	earlier := contents(t, os.DirFS(dir))
	writer, ended := runWriter(t, dir, 2000), make(chan error, 1)
	go func() { ended <- writer.Wait() }()
	awaitWriting(t, dir, ended)
	check(t, writer.Process.Kill())
	if <-ended == nil {
		t.Skip("the writer ended before it could be killed")
	}
	check(t, bundle.Verify(t.Context(), dir))
	check(t, bundle.Write(t.Context(), dir, sample()))
	expectContents(t, os.DirFS(dir), earlier)
}

func TestWritersTakeTurns(t *testing.T) {
	dir := t.TempDir()
	var writers sync.WaitGroup
	for series := range 6 {
		writers.Go(func() {
			if err := bundle.Write(t.Context(), dir, generated(series)); err != nil {
				t.Error(err)
			}
		})
	}
	writers.Wait()
	check(t, bundle.Verify(t.Context(), dir))
	if got := slices.Sorted(maps.Keys(contents(t, os.DirFS(dir)))); !slices.Equal(got, bundleFiles) {
		t.Errorf("the folder holds %q", got)
	}

	other := flock.New(filepath.Join(dir, ".catalogc.lock"))
	check(t, other.Lock())
	defer other.Close()
	ctx, cancel := context.WithTimeout(t.Context(), 100*time.Millisecond)
	defer cancel()
	expectError(t, bundle.Write(ctx, dir, sample()), "another build")
}

func TestOpenBundleOutlastsARebuild(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("an open database cannot be replaced here")
	}
	dir := write(t, sample())
	b := open(t, dir)
	check(t, bundle.Write(t.Context(), dir, generated(3)))
	_, err := b.Lookup("W 20")
	check(t, err)
}

func TestOtherFilesAreKept(t *testing.T) {
	for _, name := range bundleFiles {
		dir := t.TempDir()
		put(t, filepath.Join(dir, name), `{"name": "mine"}`)
		expectError(t, bundle.Write(t.Context(), dir, sample()), "will not replace", name)
		expectContents(t, os.DirFS(dir), map[string]string{name: `{"name": "mine"}`})
	}

	dir := write(t, sample())
	for _, name := range []string{"notes.txt", ".gitignore", "catalog.json.tmp", "sample-bushings-1.2.0.zip"} {
		put(t, filepath.Join(dir, name), "mine")
	}
	earlier := contents(t, os.DirFS(dir))
	check(t, bundle.Write(t.Context(), dir, sample()))
	_, err := bundle.WriteArchive(t.Context(), dir)
	expectError(t, err, "will not replace")
	expectContents(t, os.DirFS(dir), earlier)

	check(t, os.Remove(filepath.Join(dir, "datapackage.json")))
	check(t, os.Mkdir(filepath.Join(dir, "datapackage.json"), 0o777))
	expectError(t, bundle.Write(t.Context(), dir, generated(1)), "cannot replace")
	if got := open(t, dir).Info().Name; got != "Sample bushings" {
		t.Errorf("the bundle is now %q", got)
	}
}

func TestDamagedBundleIsHealed(t *testing.T) {
	for _, intact := range bundleFiles {
		dir := write(t, sample())
		earlier := contents(t, os.DirFS(dir))
		for _, name := range bundleFiles {
			if name != intact {
				put(t, filepath.Join(dir, name), "damaged")
			}
		}
		check(t, bundle.Write(t.Context(), dir, sample()))
		expectContents(t, os.DirFS(dir), earlier)
	}
}

func TestArchive(t *testing.T) {
	c := sample()
	c.Name, c.Version = "../Our Parts: 2", "1.2.0-RC.1+a"
	dir := write(t, c)
	files := contents(t, os.DirFS(dir))
	var path string
	for range 2 {
		var err error
		path, err = bundle.WriteArchive(t.Context(), dir)
		check(t, err)
	}
	if want := filepath.Join(dir, "our-parts-2-1.2.0-RC.1+a.zip"); path != want {
		t.Errorf("got %s, want %s", path, want)
	}
	archive, err := zip.OpenReader(path)
	check(t, err)
	defer archive.Close()
	expectContents(t, archive, files)

	replaceIn(t, filepath.Join(dir, "catalog.json"), "2470", "2770")
	if _, err := bundle.WriteArchive(t.Context(), dir); !errors.Is(err, bundle.ErrInvalid) {
		t.Errorf("an edited bundle gives %v", err)
	}
	_, err = bundle.WriteArchive(t.Context(), t.TempDir())
	expectError(t, err, "datapackage.json")
}
