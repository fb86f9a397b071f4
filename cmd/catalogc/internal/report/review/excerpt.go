package review

import (
	"context"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/internal/pages"
	"github.com/catalogc/catalogc/schema"
)

// A cell is a place in a source and, if it was found there, in one of the page's tables.
type cell struct {
	Place string    `json:"place"`
	At    *position `json:"at,omitempty"`
}

// A position counts from 0.
type position struct {
	Table  int `json:"table"`
	Row    int `json:"row"`
	Column int `json:"column"`
	// First and Last are the rows to show with it, below the header.
	First int `json:"first"`
	Last  int `json:"last"`
}

// excerpts are the parts of the sources that findings point to.
type excerpts struct {
	tables    []*table
	positions map[schema.Source]*position // nil until the place is found
}

func (e *excerpts) cell(at schema.Source) cell { return cell{at.String(), e.positions[at]} }

// excerpt reads again each file that a finding or a witness points into.
func excerpt(ctx context.Context, sources Sources, findings []schema.Finding) (*excerpts, error) {
	e, files := &excerpts{positions: map[schema.Source]*position{}}, map[string]bool{}
	for i := range findings {
		for _, at := range placesOf(&findings[i]) {
			if at.Row > 0 {
				e.positions[at], files[at.File] = nil, true
			}
		}
	}
	readings := sources.readings()
	for _, file := range slices.Sorted(maps.Keys(files)) {
		if isYAML(file) {
			e.takeLines(sources.FS, file)
			continue
		}
		if readings[file] == nil {
			readings[file] = []ingest.ReadOptions{sources.Read}
		}
		for _, opts := range readings[file] {
			opts.Joined = true
			doc, _ := ingest.Read(ctx, sources.FS, file, opts) // an unreadable file has no tables
			for _, t := range doc.Tables {
				e.takeCells(file, t)
			}
		}
	}
	return e, ctx.Err()
}

func isYAML(file string) bool { return slices.Contains([]string{".yaml", ".yml"}, path.Ext(file)) }

// readings returns the ways in which the manifests read each file.
func (s Sources) readings() map[string][]ingest.ReadOptions {
	readings, seen := map[string][]ingest.ReadOptions{}, map[[3]string]bool{}
	if s.Workspace == "" {
		return readings
	}
	names, _ := fs.Glob(s.FS, "*/*.y*ml") // fails only for a malformed pattern
	for _, name := range names {
		content, err := fs.ReadFile(s.FS, name)
		if err != nil || path.Base(name) == manifest.ErrataFile {
			continue
		}
		m, err := manifest.Decode[manifest.Manifest](name, content)
		if err != nil {
			continue
		}
		file := path.Join(path.Dir(name), strings.ReplaceAll(m.Source, `\`, "/"))
		chosen, err := pages.Parse(m.Pages)
		if key := [3]string{file, m.Pages, m.Encoding}; err == nil && !seen[key] {
			seen[key] = true
			readings[file] = append(readings[file], ingest.ReadOptions{Pages: chosen, Encoding: m.Encoding, Password: s.Read.Password})
		}
	}
	return readings
}

// takeCells keeps what is needed of a table that holds any of the wanted places.
func (e *excerpts) takeCells(file string, t grid.Table) {
	var kept *table
	for i, row := range t.Rows {
		for j, c := range row {
			at := schema.Source{File: file, Page: t.Page, Sheet: t.Sheet, Row: c.Row, Column: c.Column}
			if c.Origin != nil {
				at.Page, at.Table = c.Origin.Page, c.Origin.Table
			}
			if found, wanted := e.positions[at]; !wanted || found != nil {
				continue
			}
			if kept == nil {
				kept = e.add(newTable(t))
			}
			e.positions[at] = kept.show(t.Rows, i, j)
		}
	}
}

// takeLines treats a manifest or an errata file as a table of one column.
func (e *excerpts) takeLines(fsys fs.FS, file string) {
	content, _ := fs.ReadFile(fsys, file) // an unreadable file has no lines
	var rows [][]grid.Cell
	for line := range strings.Lines(string(content)) {
		rows = append(rows, []grid.Cell{{Text: strings.TrimRight(line, "\r\n"), Row: len(rows) + 1}})
	}
	kept := e.add(&table{Code: true, Length: len(rows), Rows: map[int]row{}})
	for at := range e.positions {
		if at.File == file && at.Row <= len(rows) {
			e.positions[at] = kept.show(rows, at.Row-1, 0)
		}
	}
}

func (e *excerpts) add(t *table) *table {
	t.index, e.tables = len(e.tables), append(e.tables, t)
	return t
}
