package bundle

import (
	"context"
	"fmt"
	"io"
	"os"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/catalogc/catalogc/schema"
)

// Write stores the catalog as a bundle in dir, which it creates if need be. It
// does not judge the catalog: see [schema.Catalog.Validate].
//
// All files are first written in full under temporary names, so a failure or an
// ended context leaves an earlier bundle as it was. They are then renamed into
// place, the descriptor last. Write waits for any other writer in dir, and
// replaces no file that is not part of a bundle.
func Write(ctx context.Context, dir string, c *schema.Catalog) error {
	if c.FormatVersion != schema.FormatVersion {
		return fmt.Errorf("cannot write format version %d, only version %d", c.FormatVersion, schema.FormatVersion)
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	s, err := openStage(ctx, dir)
	if err != nil {
		return err
	}
	defer s.close()
	if err := s.claim(bundleMarks...); err != nil {
		return err
	}
	if err := createFiles(ctx, s, c); err != nil {
		return err
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	// The database goes first: on Windows, a reader that has it open makes the
	// rename fail, and then nothing has changed yet.
	if err := s.publish(sqliteFile, jsonFile, schemaFile); err != nil {
		return err
	}
	return s.publish(descriptorFile)
}

var bundleMarks = []mark{
	{sqliteFile, "\x00catc"}, // the applicationID
	{jsonFile, "{\n  \"format_version\":1,\n  \"name\":\""},
	{schemaFile, `"$ref": "#/$defs/Catalog"`},
	{descriptorFile, "{\n  \"format_version\": 1,\n  \"profile\""},
}

func createFiles(ctx context.Context, s *stage, c *schema.Catalog) error {
	whole := *c
	whole.Findings = withLists(c.Findings)
	group, ctx := errgroup.WithContext(ctx)
	writers := map[string]func(*os.File) error{
		jsonFile:   func(f *os.File) error { return writeJSON(ctx, f, &whole) },
		sqliteFile: func(f *os.File) error { return writeSQLite(ctx, f.Name(), &whole) },
		schemaFile: func(f *os.File) error { _, err := f.Write(schema.JSONSchema()); return err },
	}
	d := newDescriptor(infoOf(c))
	d.Resources = slices.Clone(resources)
	for i := range d.Resources {
		r := &d.Resources[i]
		group.Go(func() (err error) {
			if err := s.create(r.Path, writers[r.Path]); err != nil {
				return err
			}
			r.digest, err = copyFile(ctx, io.Discard, os.DirFS(s.dir), stagePrefix+r.Path)
			return err
		})
	}
	if err := group.Wait(); err != nil {
		return err
	}
	return s.create(descriptorFile, func(f *os.File) error { return d.write(f) })
}
