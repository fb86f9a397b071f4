package bundle

import (
	"bytes"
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
	c, _, err := streamJSON(r, func(s *schema.Series, _ []byte) { all = append(all, *s) })
	if err != nil {
		return nil, err
	}
	c.Series = all
	return c, nil
}

// streamJSON visits each series of catalog.json with its text, which lasts for that visit. It returns
// the rest of the catalog and its text; the latter also where that is JSON but no catalog.
func streamJSON(r io.Reader, visit func(*schema.Series, []byte)) (*schema.Catalog, []byte, error) {
	var unvisited bytes.Buffer
	var visited int64
	var seriesErr error
	rest, err := splitJSON(io.TeeReader(r, &unvisited), func(d *json.Decoder) error {
		unvisited.Next(int(d.InputOffset() - visited))
		start := d.InputOffset()
		var s schema.Series
		err := d.Decode(&s)
		if _, mismatch := errors.AsType[*json.UnmarshalTypeError](err); err != nil && !mismatch {
			return err
		}
		seriesErr, visited = cmp.Or(seriesErr, err, checkPartValues(&s)), d.InputOffset()
		visit(&s, bytes.TrimLeft(unvisited.Next(int(visited-start)), ", \t\r\n"))
		return nil
	})
	if err != nil {
		return nil, nil, err
	}
	// A newer format may well not fit these types, so its version is judged first.
	c := new(schema.Catalog)
	restErr := json.Unmarshal(rest, c)
	if err := cmp.Or(checkFormat(c.FormatVersion), restErr, seriesErr, checkRowValues(c.References)); err != nil {
		return nil, rest, err
	}
	return c, rest, nil
}

// checkPartValues and checkRowValues spare every user of a catalog a check for nil.
func checkPartValues(s *schema.Series) error {
	for _, part := range s.Parts {
		if slices.Contains(part.Values, nil) {
			return fmt.Errorf("a value of part %q is null", part.Number)
		}
	}
	return nil
}

func checkRowValues(references []schema.Reference) error {
	for _, reference := range references {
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
