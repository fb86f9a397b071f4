package infer

import (
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/mapping"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// A Draft is an inferred manifest, and what is unsure about it.
type Draft struct {
	Manifest manifest.Manifest
	// Entries has an element for each of the manifest's tables.
	Entries []Entry

	job *job
}

// An Entry tells which tables of the file one of the manifest's stands for.
type Entry struct {
	Tables []schema.Source
	Notes  []Note
}

// A Note tells of a choice that the user should look at. Unlike a question, it blocks nothing.
type Note struct {
	At schema.Source
	// Header is that of the column in question, if there is one.
	Header string
	Text   string
}

func (n Note) String() string {
	if n.Header == "" {
		return n.Text
	}
	return fmt.Sprintf("%q %s", n.Header, n.Text)
}

func (j *job) draft() *Draft {
	draft := &Draft{job: j, Manifest: manifest.Manifest{
		At: schema.Source{File: j.File.Name}, Format: manifest.Format, Decimal: j.opts.Decimal, Kind: j.opts.Kind, Tidy: true, Exclusive: true,
		SkipLines: j.leftOut, Questions: j.questions,
	}}
	if !slices.ContainsFunc(j.readings, func(r *reading) bool { return r.spec.Skip == "" || r.spec.Question != "" }) {
		text, _ := strings.CutPrefix(j.explainNoParts().Error(), j.File.Name+": ")
		draft.Manifest.Questions = append(draft.Manifest.Questions, manifest.Question{Text: strings.ReplaceAll(text, "\n", "; ")})
	}
	for _, a := range j.merge() {
		var entry Entry
		for _, r := range a.readings {
			entry.Tables = append(entry.Tables, r.At())
			for _, note := range r.allNotes() {
				if !slices.ContainsFunc(entry.Notes, func(said Note) bool { return said.String() == note.String() }) {
					entry.Notes = append(entry.Notes, note)
				}
			}
		}
		a.spec.At = entry.Tables[0]
		draft.Manifest.Tables = append(draft.Manifest.Tables, a.spec)
		draft.Entries = append(draft.Entries, entry)
	}
	hoistBasis(&draft.Manifest)
	return draft
}

// Retract returns a draft in which a question stands for each table or column that
// the mapper has failed on. It returns that failure if no table would then be sure.
func (d *Draft) Retract(failure error) (*Draft, error) {
	faults, all := mapping.TableErrors(failure)
	if !all {
		return nil, failure
	}
	for _, fault := range faults {
		d.job.readings[fault.Table].retract(fault)
	}
	if d.job.explainNothing() != nil && !d.job.opts.KeepQuestions {
		return nil, failure
	}
	return d.job.draft(), nil
}

func (r *reading) retract(fault *mapping.TableError) {
	for _, c := range r.Columns {
		if at := fault.Column; at != nil && at.Header == c.Name && at.Nth == c.Nth && at.Piece == c.Piece && r.uses[c].Question == "" {
			r.uses[c].ask("%v", fault)
			r.uses[c].isSoft = false
			return
		}
	}
	r.spec.Skip = inDoubt
	r.spec.Question = fmt.Sprintf("%v; or leave the table out with %s", fault, SkipFlag(r.At()))
}

func (r *reading) allNotes() (notes []Note) {
	if r.entry().Skip != "" {
		return nil
	}
	for _, text := range r.notes {
		notes = append(notes, Note{At: r.At(), Text: text})
	}
	for _, c := range r.Columns {
		if u := r.uses[c]; u.note != "" && u.Question == "" {
			notes = append(notes, Note{At: c.At, Header: c.Name, Text: u.note})
		}
	}
	return notes
}

// entry returns the table's entry. A column in question is left out, and so is a table whose part numbers or main figures all are.
func (r *reading) entry() manifest.Table {
	spec := r.spec
	if r.family.Kind != schema.Other {
		spec.Kind = r.family.Kind
	}
	var lastQuestion string
	for _, c := range r.Columns {
		drafted := r.uses[c].Column
		if drafted.Question != "" {
			drafted = manifest.Column{Skip: inDoubt, Question: drafted.Question}
			lastQuestion = drafted.Question
		}
		drafted.At, drafted.Header, drafted.Nth, drafted.Piece = c.At, c.Name, c.Nth, c.Piece
		spec.Columns = append(spec.Columns, drafted)
	}
	hasNumbers := slices.ContainsFunc(spec.Columns, func(c manifest.Column) bool { return c.Field == schema.PartNumber })
	if spec.Skip == "" && spec.Join == "" && (!hasNumbers || r.hasOnlyDoubtedFigures()) {
		spec.Skip, spec.Question = inDoubt, lastQuestion
	}
	if spec.Skip == "" {
		return spec
	}
	// Its columns only tell which table is meant.
	left := manifest.Table{Skip: spec.Skip, Question: spec.Question, Transposed: spec.Transposed, Spread: spec.Spread}
	for _, c := range spec.Columns {
		if c.Piece <= 1 {
			left.Columns = append(left.Columns, manifest.Column{At: c.At, Header: c.Header, Nth: c.Nth})
		}
	}
	return left
}
