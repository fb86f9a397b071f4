package bundle

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"github.com/catalogc/catalogc/schema"
)

// maxBreaches is how many breaches of the JSON Schema are listed; the rest are counted.
const maxBreaches = 20

// checkJSON sends on each series of catalog.json, and returns the rest of the catalog, or nil.
func (v *verification) checkJSON(out chan<- *schema.Series) (c *schema.Catalog) {
	var judge *schemaJudge
	v.read(schemaFile, func(r io.Reader) (err error) { judge, err = newSchemaJudge(r); return err })
	var malformed []error
	visit := func(s *schema.Series, text []byte) {
		if err := s.Validate(); err != nil {
			malformed = append(malformed, err)
		}
		judge.series(text)
		out <- s
	}
	var rest []byte
	if v.read(jsonFile, func(r io.Reader) (err error) { c, rest, err = streamJSON(r, visit); return err }) {
		v.passes(jsonFile, errors.Join(append(malformed, c.Validate())...))
	}
	for _, breach := range judge.finish(rest) {
		v.passes(jsonFile, fmt.Errorf("breaks %s %s", schemaFile, breach))
	}
	return c
}

// A schemaJudge validates catalog.json by the bundle's own JSON Schema, a series at a time. A nil one does nothing.
type schemaJudge struct {
	ofCatalog, ofSeries *jsonschema.Schema
	count               int
	breaches
}

func newSchemaJudge(r io.Reader) (*schemaJudge, error) {
	const url = "bundle:///" + schemaFile
	document, err := jsonschema.UnmarshalJSON(r)
	if err != nil {
		return nil, err
	}
	compiler := jsonschema.NewCompiler()
	compiler.UseLoader(jsonschema.SchemeURLLoader{}) // a $ref reaches no other file
	if err := compiler.AddResource(url, document); err != nil {
		return nil, err
	}
	j := new(schemaJudge)
	if j.ofCatalog, err = compiler.Compile(url); err != nil {
		return nil, err
	}
	if j.ofSeries, err = compiler.Compile(url + "#/$defs/Catalog/properties/series/items"); err != nil {
		return nil, err
	}
	return j, nil
}

// series judges the next series.
func (j *schemaJudge) series(text []byte) {
	if j != nil {
		j.validate(j.ofSeries, fmt.Sprintf("/series/%d", j.count), text)
		j.count++
	}
}

// finish judges the rest of the catalog, and returns the breaches.
func (j *schemaJudge) finish(rest []byte) []string {
	if j == nil {
		return nil
	}
	j.validate(j.ofCatalog, "", rest)
	if j.more > 0 {
		return append(j.listed, fmt.Sprintf("in %d more places", j.more))
	}
	return j.listed
}

// validate passes over text that is no JSON, which its reader has reported.
func (j *schemaJudge) validate(by *jsonschema.Schema, pointer string, text []byte) {
	if instance, err := jsonschema.UnmarshalJSON(bytes.NewReader(text)); err == nil {
		j.add(pointer, by.Validate(instance))
	}
}

type breaches struct {
	listed []string
	more   int
}

// add records the innermost causes of a failed validation of the value at a JSON pointer.
func (b *breaches) add(pointer string, err error) {
	failure, ok := errors.AsType[*jsonschema.ValidationError](err)
	switch {
	case !ok:
	case len(failure.Causes) > 0:
		for _, cause := range failure.Causes {
			b.add(pointer, cause)
		}
	case len(b.listed) == maxBreaches:
		b.more++
	default:
		place := cmp.Or(strings.Join(append([]string{pointer}, failure.InstanceLocation...), "/"), "/")
		cause := failure.ErrorKind.LocalizedString(message.NewPrinter(language.English))
		b.listed = append(b.listed, fmt.Sprintf("at %q: %s", place, cause))
	}
}
