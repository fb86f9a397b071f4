// Package infer drafts the manifest of a file that has none.
//
// It reads no figures into a catalog: the ordinary mapper does that, by the
// draft. Each table goes through these stages, and each hands the next a finished value:
//
//   - package evidence gathers what the file shows;
//   - [findNames] tells which columns say what part a row is;
//   - [rankFamilies] orders the families that the parts may be of;
//   - [claimsOf] scores each column's claim to each main figure, by that family's conventions;
//   - [assign] chooses the best set of claims whose figures keep the family's laws.
//
// Take "Model | Shaft | D | h | B" over "SH8 | 8 | 5 | 20 | 14". As a bushing, D claims the outer
// diameter, but in most rows it is smaller than the shaft. So that reading fails its
// test, and the next family is tried: a shaft support, which has no outer diameter.
//
// [job.relate] then decides what each table adds to the others. Where a file leaves a choice
// that would change a figure, the draft leaves that out, with a question that names a flag.
package infer

import (
	"errors"
	"fmt"
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/infer/evidence"
	"github.com/catalogc/catalogc/ingest/internal/mapping"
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
	// Skip are the places of tables and lines to leave out, such as "p3" or "Sheet1!A7".
	Skip []string
	// Vocabulary is the content of a vocabulary.yaml, or nil.
	Vocabulary []byte
	// VendorColumn lets a column of the file name each part's vendor.
	VendorColumn bool
	// KeepQuestions drafts a manifest even if no table can be read for sure.
	KeepQuestions bool
}

// A job is the inference of one file.
type job struct {
	*evidence.Document
	opts     Options
	settings []*setting
	skips    []*skip
	readings []*reading // of each table of the file
	// leftOut are the lines that the user skips, and questions the doubts outside the tables.
	leftOut   []manifest.Skip
	questions []manifest.Question
}

// Manifest drafts the manifest of a file whose tables are tidied. It fails if no table can be read for sure.
func Manifest(file *mapping.File, opts Options) (*Draft, error) {
	j, err := newJob(file, opts)
	if err != nil {
		return nil, err
	}
	for i := range file.Tables {
		j.readings = append(j.readings, j.readTable(&file.Tables[i]))
	}
	j.shareFamilies()
	j.relate()
	j.findLostPages()
	if err := j.unusedOptions(); err != nil {
		return nil, err
	}
	if err := j.explainNothing(); err != nil && !opts.KeepQuestions {
		return nil, err
	}
	return j.draft(), nil
}

// explainNothing says why no table can be read for sure, if that is so.
func (j *job) explainNothing() error {
	var errs []error
	for _, r := range j.readings {
		if r.isSure() {
			return nil
		}
		if r.spec.Skip == "" || r.stops {
			errs = append(errs, r.questions()...)
		}
	}
	if len(errs) == 0 {
		return j.explainNoParts()
	}
	return errors.Join(errs...)
}

func (j *job) explainNoParts() error {
	const mostListed = 5
	errs := []error{fmt.Errorf("%s: no table of parts was found", j.File.Name)}
	for _, note := range j.File.Notes[:min(len(j.File.Notes), mostListed)] {
		errs = append(errs, manifest.Errorf(schema.Source{File: j.File.Name, Page: note.Page, Sheet: note.Sheet, Row: note.Row}, "%s", note.Text))
	}
	likeliest := j.richestFirst()
	for _, r := range likeliest[:min(len(likeliest), mostListed)] {
		errs = append(errs, manifest.Errorf(r.At(), "%s", r.whyNoParts()))
	}
	return errors.Join(errs...)
}

// richestFirst returns the readings by how many main figures they have.
func (j *job) richestFirst() []*reading {
	sorted := slices.Clone(j.readings)
	slices.SortStableFunc(sorted, func(a, b *reading) int { return b.worth() - a.worth() })
	return sorted
}
