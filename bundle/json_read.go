package bundle

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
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
	for _, h := range holdersOf(c) {
		if slices.Contains(h.values, nil) {
			return nil, fmt.Errorf("a value of %s is null", h.name())
		}
	}
	return c, nil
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

// A memoryStore answers from a catalog that was read whole.
type memoryStore struct{ c *schema.Catalog }

func (s memoryStore) info() Info                                   { return infoOf(s.c) }
func (s memoryStore) catalog() (*schema.Catalog, error)            { return s.c, nil }
func (s memoryStore) references() ([]schema.Reference, error)      { return s.c.References, nil }
func (s memoryStore) findingsNear(Entry) ([]schema.Finding, error) { return s.c.Findings, nil }
func (s memoryStore) close() error                                 { return nil }

func (s memoryStore) numbered(key string, visit func(Entry) error) error {
	return visitAll(s.entries(func(e Entry) bool { return searchKey(e.Part.Number) == key }), visit)
}

func (s memoryStore) rated(f Filter, visit func(Entry) error) error {
	entries := s.entries(f.admits)
	slices.SortStableFunc(entries, func(a, b Entry) int {
		return cmp.Compare(cmp.Or(a.Part.Size, math.Inf(1)), cmp.Or(b.Part.Size, math.Inf(1)))
	})
	return visitAll(entries, visit)
}

func (s memoryStore) entries(keep func(Entry) bool) []Entry {
	var entries []Entry
	for i := range s.c.Series {
		series := &s.c.Series[i]
		for j := range series.Parts {
			if e := (Entry{series, &series.Parts[j]}); keep(e) {
				entries = append(entries, e)
			}
		}
	}
	return entries
}

func visitAll(entries []Entry, visit func(Entry) error) error {
	for _, e := range entries {
		if err := visit(e); err != nil {
			return err
		}
	}
	return nil
}
