package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"math/rand/v2"
	"path"
	"slices"
	"strings"
	"testing/fstest"

	"github.com/catalogc/catalogc"
	"github.com/catalogc/catalogc/internal/accident"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// A workspace is the edition that every edit starts from.
type workspace struct {
	accident.Edition
	files             fstest.MapFS
	manifests, errata []string
	columns           []column
}

// A column is the figures of one field that a tab-separated source prints for a series, from the top down.
type column struct {
	series *schema.Series
	cells  []*schema.Value
}

func (c column) role() schema.Role {
	meaning, _ := c.cells[0].Field.Meaning()
	return meaning.Role
}

// shortestColumn leaves room for a shift.
const shortestColumn = 3

func load(ctx context.Context, source fs.FS) (*workspace, error) {
	w := &workspace{files: fstest.MapFS{}}
	err := fs.WalkDir(source, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		switch {
		case path.Base(name) == manifest.ErrataFile:
			w.errata = append(w.errata, name)
		case path.Ext(name) == ".yaml" && name != manifest.WorkspaceFile:
			w.manifests = append(w.manifests, name)
		}
		data, err := fs.ReadFile(source, name)
		w.files[name] = &fstest.MapFile{Data: data}
		return err
	})
	if err != nil {
		return nil, err
	}
	result, err := catalogc.Compile(ctx, w.files, catalogc.Options{})
	if err != nil {
		return nil, err
	}
	if result.Catalog.Draft {
		return nil, errors.New("the workspace fails its check before any edit")
	}
	w.Edition = accident.Edition{Catalog: result.Catalog, Files: w.files}
	if len(accident.Find(w.Edition, w.Edition)) > 0 {
		return nil, errors.New("the workspace has an accident before any edit")
	}
	for i := range result.Catalog.Series {
		w.columns = append(w.columns, columnsOf(&result.Catalog.Series[i])...)
	}
	return w, nil
}

func columnsOf(series *schema.Series) []column {
	var columns []column
	for _, part := range series.Parts {
		for _, v := range part.Values {
			if v.Number == nil || v.Status == schema.Derived || path.Ext(v.Source.File) != ".tsv" {
				continue
			}
			i := slices.IndexFunc(columns, func(c column) bool {
				top := c.cells[0]
				return top.Field == v.Field && top.Source.File == v.Source.File && top.Source.Column == v.Source.Column
			})
			if i < 0 {
				columns = append(columns, column{series, []*schema.Value{v}})
			} else if !slices.ContainsFunc(columns[i].cells, func(other *schema.Value) bool { return other.Source == v.Source }) {
				columns[i].cells = append(columns[i].cells, v)
			}
		}
	}
	for _, c := range columns {
		slices.SortFunc(c.cells, func(a, b *schema.Value) int { return a.Source.Compare(b.Source) })
	}
	// The sizes place the rows, and are no figures of their own.
	return slices.DeleteFunc(columns, func(c column) bool { return len(c.cells) < shortestColumn || c.cells[0].Field == schema.ShaftDiameter })
}

// An edit is a copy of the workspace's files that is being changed.
type edit struct {
	*rand.Rand
	from  *workspace
	files fstest.MapFS
	// story tells each change that was made.
	story []string
}

func (w *workspace) newEdit(r *rand.Rand) *edit {
	return &edit{Rand: r, from: w, files: maps.Clone(w.files)}
}

func pick[T any](e *edit, among ...T) T { return among[e.IntN(len(among))] }

func linesOf(files fstest.MapFS, name string) []string {
	return strings.Split(string(files[name].Data), "\n")
}

func (e *edit) write(name string, lines []string) {
	e.files[name] = &fstest.MapFile{Data: []byte(strings.Join(lines, "\n"))}
}

// text returns a cell as it stood before the edit, markup included.
func (e *edit) text(at schema.Source) string {
	if cells := strings.Split(linesOf(e.from.files, at.File)[at.Row-1], "\t"); at.Column <= len(cells) {
		return cells[at.Column-1]
	}
	return ""
}

func (e *edit) set(at schema.Source, text string) {
	lines := linesOf(e.files, at.File)
	cells := strings.Split(lines[at.Row-1], "\t")
	if at.Column > len(cells) || cells[at.Column-1] == text {
		return
	}
	e.story = append(e.story, fmt.Sprintf("%s %q as %q", at, cells[at.Column-1], text))
	cells[at.Column-1] = text
	lines[at.Row-1] = strings.Join(cells, "\t")
	e.write(at.File, lines)
}
