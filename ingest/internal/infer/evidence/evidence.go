// Package evidence gathers what a file shows of its tables: their headers in
// words, symbols and units, a profile of their cells, and the text around them.
//
// It decides nothing, and nothing changes it once it is gathered.
package evidence

import (
	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/ingest/internal/mapping"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// A Document is a file, and what holds for all of its tables.
type Document struct {
	File  *mapping.File
	Words *words.Vocabulary
	// GivenUnits are the user's units for the columns that state none, by canonical unit.
	GivenUnits map[schema.Unit]*figure.Unit

	prose         map[Place][]grid.Line
	statedUnits   map[placeAndQuantity][]*figure.Unit // worked out on first use
	statements    map[Place][]Statement
	allStatements []Statement
	mentions      map[Place]Mentions
	allMentions   Mentions
}

// Gather reads the text around the tables of a file.
func Gather(file *mapping.File, vocabulary *words.Vocabulary, givenUnits map[schema.Unit]*figure.Unit) *Document {
	d := &Document{File: file, Words: vocabulary, GivenUnits: givenUnits, statedUnits: map[placeAndQuantity][]*figure.Unit{}}
	d.gatherProse()
	d.gatherStatements()
	d.gatherMentions()
	return d
}
