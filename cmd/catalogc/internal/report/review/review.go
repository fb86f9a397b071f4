// Package review writes a check as one self-contained web page, from which its findings can be decided.
//
// The page holds its data as JSON, and draws only the chosen finding. Findings share
// the tables and curves that they show, so thousands of them stay light.
package review

import (
	"bytes"
	"context"
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"html/template"
	"io"
	"io/fs"
	"path"
	"strings"

	"github.com/catalogc/catalogc/cmd/catalogc/internal/report"
	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/rules"
	"github.com/catalogc/catalogc/schema"
)

var (
	//go:embed page.html
	pageHTML string
	//go:embed page.css
	pageCSS string
	//go:embed dom.js
	domJS string
	//go:embed table.js
	tableJS string
	//go:embed plot.js
	plotJS string
	//go:embed decide.js
	decideJS string
	//go:embed page.js
	pageJS string
)

// Sources are the files that a check read.
type Sources struct {
	// FS is the workspace, or the folder of a bare file.
	FS fs.FS
	// Workspace is the path for the commands on the page to name. It is "" for a bare file.
	Workspace string
	// Read says how to read a file, unless a manifest sets its pages and encoding.
	Read ingest.ReadOptions
}

// data is what the page's script reads.
type data struct {
	Workspace string       `json:"workspace"`
	Rules     []rules.Rule `json:"rules"`
	Findings  []finding    `json:"findings"`
	Tables    []*table     `json:"tables"`
	Curves    []curve      `json:"curves"`
}

type finding struct {
	report.Finding
	// Subject and Title name the part and the field in words.
	Subject string `json:"subject"`
	Title   string `json:"title"`
	// Cells are the finding's own cell and then those of its witnesses.
	Cells []cell `json:"cells"`
	Plot  *plot  `json:"plot,omitempty"`
}

// Write writes the page. A source that can no longer be read only goes without its table.
func Write(ctx context.Context, w io.Writer, check *report.Check, sources Sources) error {
	page, err := template.New("page").Funcs(template.FuncMap{"plain": report.Plain}).Parse(pageHTML)
	if err != nil {
		return err
	}
	excerpts, err := excerpt(ctx, sources, check.Findings)
	if err != nil {
		return err
	}
	var encoded bytes.Buffer
	if err := report.WriteJSON(&encoded, newData(check, sources.Workspace, excerpts)); err != nil {
		return err
	}
	script := "\"use strict\";\n" + domJS + tableJS + plotJS + decideJS + pageJS
	return page.Execute(w, view{
		Check: check, Data: encoded.Bytes(), Style: template.CSS(pageCSS), Script: template.JS(script),
		Policy: fmt.Sprintf("default-src 'none'; img-src data:; style-src %s; script-src %s", digest(pageCSS), digest(script)),
	})
}

func newData(check *report.Check, workspace string, excerpts *excerpts) data {
	plots := newPlotter(check.Catalog)
	aged := check.Aged()
	findings := make([]finding, len(aged))
	for i, f := range aged {
		findings[i] = finding{Finding: f, Subject: subjectOf(f.Finding), Title: titleOf(f.Field), Plot: plots.plot(f.Finding)}
		for _, at := range placesOf(f.Finding) {
			findings[i].Cells = append(findings[i].Cells, excerpts.cell(at))
		}
	}
	return data{Workspace: workspace, Rules: check.Rules(), Findings: findings, Tables: excerpts.tables, Curves: plots.curves}
}

// A view is what the template reads.
type view struct {
	*report.Check
	Data   json.RawMessage
	Style  template.CSS
	Script template.JS
	// Policy lets the page run its own style and script, and load nothing.
	Policy string
}

type coverage struct {
	schema.Tally
	Name             string
	Accounted, Total int
}

// Coverage lists the tallies.
func (v view) Coverage() []coverage {
	of := func(name string, t schema.Tally) coverage {
		return coverage{t, name, t.Mapped + t.Skipped, t.Mapped + t.Skipped + t.Unaccounted}
	}
	c := v.Catalog.Coverage
	return []coverage{of("tables", c.Tables), of("rows", c.Rows), of("columns", c.Columns)}
}

// Skipped lists what the manifests leave out. The other gaps are findings.
func (v view) Skipped() (gaps []schema.Gap) {
	for _, gap := range v.Catalog.Coverage.Gaps {
		if gap.Kind == schema.GapSkipped {
			gaps = append(gaps, gap)
		}
	}
	return gaps
}

// digest hashes text as a browser does: with plain line ends, however the files were checked out.
func digest(text string) string {
	sum := sha256.Sum256([]byte(strings.ReplaceAll(text, "\r\n", "\n")))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

func subjectOf(f *schema.Finding) string {
	switch {
	case f.Series != "" && f.Size != 0:
		return fmt.Sprintf("%s size %v", f.Series, f.Size)
	case len(f.Parts) > 0:
		return f.Parts[0]
	case f.Series != "":
		return f.Series
	case report.IsAboutFigure(f):
		return strings.TrimPrefix(f.ID, f.Vendor+"/")
	}
	at := f.Source
	at.File = path.Base(at.File)
	return at.String()
}

func titleOf(field schema.Field) string {
	if meaning, err := field.Meaning(); err == nil {
		return meaning.String()
	}
	return string(field)
}

func placesOf(f *schema.Finding) []schema.Source {
	places := []schema.Source{f.Source}
	for _, w := range f.Witnesses {
		places = append(places, w.Source)
	}
	return places
}
