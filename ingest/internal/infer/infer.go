// Package infer drafts the manifest of a file that has none.
//
// It reads no figures into a catalog: the ordinary mapper does that, by the
// draft. Where a file leaves a choice that would change a figure, inference
// stops and names the setting that decides it.
package infer

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/ingest/internal/mapping"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// Options are what the user knows of a file. Errors call each by its flag.
type Options struct {
	Basis, Decimal                  string
	LengthUnit, ForceUnit, MassUnit string
	Kind                            schema.Kind
	// Columns are settings of the form HEADER=FIELD[:UNIT].
	Columns []string
	// Vocabulary is the content of a vocabulary.yaml, or nil.
	Vocabulary []byte
	// VendorColumn lets a column of the file name each part's vendor.
	VendorColumn bool
}

// A Draft is an inferred manifest, and what is unsure about it.
type Draft struct {
	Manifest manifest.Manifest
	// Entries has an element for each of the manifest's tables.
	Entries []Entry
}

// An Entry tells which tables of the file one of the manifest's stands for.
type Entry struct {
	Tables []schema.Source
	Doubts []Doubt
}

// A Doubt is a choice that the user should look at.
type Doubt struct {
	At schema.Source
	// Header is that of the column in question, if there is one.
	Header string
	Text   string
}

func (d Doubt) String() string {
	if d.Header == "" {
		return d.Text
	}
	return fmt.Sprintf("%q %s", d.Header, d.Text)
}

// A document is a file, and what holds for all of its tables.
type document struct {
	file        *mapping.File
	opts        Options
	words       *words.Vocabulary
	settings    []*setting
	flagUnits   map[schema.Unit]*figure.Unit
	prose       map[place][]grid.Line
	statedUnits map[placeAndQuantity][]*figure.Unit
}

// Manifest drafts the manifest of a file.
func Manifest(file *mapping.File, opts Options) (*Draft, error) {
	known, err := words.New(opts.Vocabulary)
	d := &document{file: file, opts: opts, words: known, flagUnits: map[schema.Unit]*figure.Unit{}, statedUnits: map[placeAndQuantity][]*figure.Unit{}}
	if err := errors.Join(err, d.readOptions()); err != nil {
		return nil, err
	}
	d.gatherProse()
	tables := make([]*reading, len(file.Tables))
	for i := range file.Tables {
		tables[i] = d.readTable(&file.Tables[i])
	}
	for _, s := range d.settings {
		if !s.used {
			return nil, fmt.Errorf("%s: --column %q names no column; `catalogc tables` shows the headers", file.Name, s.text)
		}
	}
	relate(tables)
	if !slices.ContainsFunc(tables, (*reading).listsParts) {
		return nil, d.explainNothing(tables)
	}
	d.findBases(tables)
	return d.draft(tables)
}

// explainNothing says why a file gives no parts.
func (d *document) explainNothing(tables []*reading) error {
	const mostListed = 5
	errs := []error{fmt.Errorf("%s: no table of parts was found", d.file.Name)}
	for _, note := range d.file.Notes[:min(len(d.file.Notes), mostListed)] {
		errs = append(errs, manifest.Errorf(schema.Source{File: d.file.Name, Page: note.Page, Sheet: note.Sheet, Row: note.Row}, "%s", note.Text))
	}
	slices.SortStableFunc(tables, func(a, b *reading) int { return b.worth() - a.worth() })
	for _, t := range tables[:min(len(tables), mostListed)] {
		lack, example := "no column of part numbers", "part_number"
		switch {
		case t.isTooWide():
			errs = append(errs, manifest.Errorf(t.at(), "%s", t.spec.Skip))
			continue
		case len(t.Body) == 0:
			errs = append(errs, manifest.Errorf(t.at(), "the table has no rows under its header"))
			continue
		case t.first(schema.PartNumber) != nil:
			lack, example = "no known column of figures", "d:mm"
		}
		headers := t.Texts()
		errs = append(errs, manifest.Errorf(t.at(), "the table has %s; name one as in --column 'HEADER=%s'; its headers are %.40q", lack, example, headers[:min(len(headers), 20)]))
	}
	return errors.Join(errs...)
}

// An alike is the tables that one entry describes.
type alike struct {
	spec   manifest.Table
	tables []*reading
}

func (d *document) draft(tables []*reading) (*Draft, error) {
	draft := &Draft{Manifest: manifest.Manifest{
		At: schema.Source{File: d.file.Name}, Format: manifest.Format, Decimal: d.opts.Decimal, Kind: d.opts.Kind, Exclusive: true,
	}}
	entries, err := d.merge(tables)
	if err != nil {
		return nil, err
	}
	for _, e := range entries {
		entry, said := Entry{}, map[string]bool{}
		for _, t := range e.tables {
			entry.Tables = append(entry.Tables, t.at())
			for _, doubt := range t.doubts {
				if e.spec.Skip == "" && !said[doubt.String()] {
					said[doubt.String()], entry.Doubts = true, append(entry.Doubts, doubt)
				}
			}
		}
		e.spec.At = entry.Tables[0]
		for i := range e.spec.Columns {
			e.spec.Columns[i].At = e.tables[0].columns[i].at
		}
		draft.Manifest.Tables, draft.Entries = append(draft.Manifest.Tables, e.spec), append(draft.Entries, entry)
	}
	hoistBasis(&draft.Manifest)
	return draft, nil
}

// merge gives the tables that read alike one entry. Of those that have the same
// headers but read differently, all but the commonest get an entry with a condition.
func (d *document) merge(tables []*reading) ([]*alike, error) {
	byText, commonest := map[string]*alike{}, map[string]*alike{}
	of, signatures := make([]*alike, len(tables)), make([]string, len(tables))
	var errs []error
	for i, t := range tables {
		if d.opts.Kind != "" {
			t.spec.Kind = ""
		}
		spec, err := t.entry()
		if err != nil && !slices.ContainsFunc(errs, func(e error) bool { return e.Error() == err.Error() }) {
			errs = append(errs, err)
		}
		var text strings.Builder
		writeTable(&text, spec, nil)
		if byText[text.String()] == nil {
			byText[text.String()] = &alike{spec: spec}
		}
		of[i], signatures[i] = byText[text.String()], mapping.Signature(t.Layout)
		of[i].tables = append(of[i].tables, t)
		if top := commonest[signatures[i]]; top == nil || len(of[i].tables) > len(top.tables) {
			commonest[signatures[i]] = of[i]
		}
	}
	var entries []*alike
	for i, t := range tables {
		if of[i] != commonest[signatures[i]] || t.isTooWide() {
			entries = append(entries, &alike{d.singleOut(of[i].spec, i), []*reading{t}})
		} else if of[i].tables[0] == t {
			entries = append(entries, of[i])
		}
	}
	return entries, errors.Join(errs...)
}

// singleOut adds to an entry a condition that only one table of the file meets.
func (d *document) singleOut(spec manifest.Table, index int) manifest.Table {
	const mostCompared = 200 // tables
	own := &d.file.Tables[index]
	conditions := []manifest.Table{{Sheet: own.Sheet}}
	for _, heading := range slices.Backward(own.Headings[max(len(own.Headings)-2, 0):]) {
		conditions = append(conditions, manifest.Table{Heading: heading})
	}
	spec.Columns = slices.Clone(spec.Columns)
	for _, c := range conditions {
		meeting := 0
		for i := 0; i < len(d.file.Tables) && len(d.file.Tables) <= mostCompared; i++ {
			if mapping.Meets(&d.file.Tables[i], &c) {
				meeting++
			}
		}
		if meeting == 1 {
			spec.Sheet, spec.Heading = c.Sheet, c.Heading
			return spec
		}
	}
	spec.Nth = index + 1
	return spec
}

// hoistBasis states the basis once, if every table with ratings has the same.
func hoistBasis(m *manifest.Manifest) {
	var bases []string
	for _, t := range m.Tables {
		if slices.ContainsFunc(t.Columns, func(c manifest.Column) bool { return nameOf(c.Field) == schema.C }) {
			bases = append(bases, t.Basis)
		}
	}
	if bases = slices.Compact(bases); len(bases) == 1 {
		m.Basis = bases[0]
		for i := range m.Tables {
			m.Tables[i].Basis = ""
		}
	}
}
