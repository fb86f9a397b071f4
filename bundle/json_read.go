package bundle

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/catalogc/catalogc/schema"
)

// readJSON decodes catalog.json.
func readJSON(r io.Reader) (*schema.Catalog, error) {
	var all []schema.Series
	var seriesErr error
	rest, err := splitJSON(r, func(d *json.Decoder) error {
		var s schema.Series
		err := d.Decode(&s)
		all = append(all, s)
		if _, mismatch := errors.AsType[*json.UnmarshalTypeError](err); mismatch {
			seriesErr = cmp.Or(seriesErr, err)
			return nil
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	// A newer format may well not fit these types, so its version is judged first.
	c := &schema.Catalog{Series: all}
	restErr := json.Unmarshal(rest, c)
	if err := cmp.Or(checkFormat(c.FormatVersion), restErr, seriesErr); err != nil {
		return nil, err
	}
	if err := checkNoNullValues(c); err != nil {
		return nil, err
	}
	return c, nil
}

// checkNoNullValues spares every user of a catalog a check for nil.
func checkNoNullValues(c *schema.Catalog) error {
	for e := range entriesOf(c) {
		if slices.Contains(e.Part.Values, nil) {
			return fmt.Errorf("a value of part %q is null", e.Part.Number)
		}
	}
	for _, reference := range c.References {
		for _, row := range reference.Rows {
			if slices.Contains(row.Values, nil) {
				return fmt.Errorf("a value of table %q is null", reference.ID)
			}
		}
	}
	return nil
}

// splitJSON reads catalog.json without holding its text in memory. It has
// decodeSeries consume each series, and returns all else as one JSON object.
func splitJSON(r io.Reader, decodeSeries func(*json.Decoder) error) ([]byte, error) {
	d := json.NewDecoder(r)
	if token, _ := d.Token(); token != json.Delim('{') {
		return nil, errNotBundle
	}
	rest, err := splitMembers(d, decodeSeries)
	if errors.Is(err, io.EOF) {
		err = io.ErrUnexpectedEOF
	}
	if err != nil {
		return nil, fmt.Errorf("after byte %d: %w", d.InputOffset(), err)
	}
	return json.Marshal(rest)
}

func splitMembers(d *json.Decoder, decodeSeries func(*json.Decoder) error) (map[string]json.RawMessage, error) {
	rest := map[string]json.RawMessage{}
	for d.More() {
		key, err := d.Token()
		if err != nil {
			return nil, err
		}
		if key == "series" {
			err = eachElement(d, decodeSeries)
		} else {
			var raw json.RawMessage
			err = d.Decode(&raw)
			rest[fmt.Sprint(key)] = raw
		}
		if err != nil {
			return nil, err
		}
	}
	if _, err := d.Token(); err != nil {
		return nil, err
	}
	switch _, err := d.Token(); {
	case errors.Is(err, io.EOF):
		return rest, nil
	case err != nil:
		return nil, err
	default:
		return nil, errors.New("text follows the catalog")
	}
}

func eachElement(d *json.Decoder, decode func(*json.Decoder) error) error {
	token, err := d.Token()
	if err != nil {
		return err
	}
	if token != json.Delim('[') {
		return fmt.Errorf(`%w: "series" is not a list`, errNotBundle)
	}
	for d.More() {
		if err := decode(d); err != nil {
			return err
		}
	}
	_, err = d.Token()
	return err
}
