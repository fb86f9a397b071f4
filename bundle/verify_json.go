package bundle

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"golang.org/x/text/language"
	"golang.org/x/text/message"
)

// maxBreaches is how many breaches of the JSON Schema are listed; the rest are counted.
const maxBreaches = 20

// checkAgainstSchema validates catalog.json by the bundle's own JSON Schema. It
// takes one series at a time, as the validator's form of a whole large catalog
// would fill the memory.
func (v *verification) checkAgainstSchema() {
	var whole, series *jsonschema.Schema
	if !v.read(schemaFile, func(r io.Reader) (err error) { whole, series, err = compileSchema(r); return err }) {
		return
	}
	var found breaches
	v.read(jsonFile, func(r io.Reader) error {
		index := 0
		rest, err := splitJSON(r, func(d *json.Decoder) error {
			var instance any
			if err := d.Decode(&instance); err != nil {
				return err
			}
			found.add(fmt.Sprintf("/series/%d", index), series.Validate(instance))
			index++
			return nil
		})
		if err != nil {
			return err
		}
		instance, err := jsonschema.UnmarshalJSON(bytes.NewReader(rest))
		if err == nil {
			found.add("", whole.Validate(instance))
		}
		return err
	})
	for _, breach := range found.listed {
		v.passes(jsonFile, fmt.Errorf("breaks %s %s", schemaFile, breach))
	}
	if found.more > 0 {
		v.passes(jsonFile, fmt.Errorf("breaks %s in %d more places", schemaFile, found.more))
	}
}

func compileSchema(r io.Reader) (whole, series *jsonschema.Schema, err error) {
	const url = "bundle:///" + schemaFile
	document, err := jsonschema.UnmarshalJSON(r)
	if err != nil {
		return nil, nil, err
	}
	compiler := jsonschema.NewCompiler()
	compiler.UseLoader(jsonschema.SchemeURLLoader{}) // a $ref reaches no other file
	if err := compiler.AddResource(url, document); err != nil {
		return nil, nil, err
	}
	if whole, err = compiler.Compile(url); err != nil {
		return nil, nil, err
	}
	series, err = compiler.Compile(url + "#/$defs/Catalog/properties/series/items")
	return whole, series, err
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
