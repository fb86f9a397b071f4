package bundle

import (
	"bytes"
	"cmp"
	"io"
	"path/filepath"
	"reflect"

	"github.com/catalogc/catalogc/schema"
)

// isAsBuilt proves a bundle sound without decoding catalog.json, which is most of the work. If the
// database is sound and valid, and this release writes it as exactly those bytes, then both agree;
// and our schema, which says no more of a series than its types and tags do, holds.
// False proves nothing.
func (v *verification) isAsBuilt(d *descriptor) bool {
	rest := v.storedRest()
	ourSchema := d.check(schemaFile, digestOf(schema.JSONSchema())) == nil
	if rest == nil || !ourSchema || d.info() != infoOf(rest) || !isValid(rest) {
		return false
	}
	trial := &verification{ctx: v.ctx, dir: v.dir, folder: v.folder}
	stored := make(chan *schema.Series, seriesAhead)
	go func() { defer close(stored); trial.checkDatabase(stored) }()
	hash := newDigester()
	err := v.writeStored(hash, *rest, stored)
	for range stored { // what an error left unread
	}
	return err == nil && trial.obstacle == nil && len(trial.faults) == 0 && d.check(jsonFile, hash.digest()) == nil
}

// isValid judges a small catalog by its tags and by our schema.
func isValid(c *schema.Catalog) bool {
	judge, schemaErr := newSchemaJudge(bytes.NewReader(schema.JSONSchema()))
	text, err := compactJSON(c)
	return cmp.Or(schemaErr, err, c.Validate()) == nil && len(judge.finish([]byte(text))) == 0
}

// storedRest returns the catalog in catalog.sqlite without its series, or nil.
func (v *verification) storedRest() *schema.Catalog {
	s, err := openSQLite(filepath.Join(v.dir, sqliteFile))
	if err != nil {
		return nil
	}
	defer s.close()
	rest, _ := s.catalogWithoutSeries() // the thorough check reports any error
	return rest
}

// writeStored writes the catalog.json of a catalog whose series come one by one. It fails for a malformed series.
func (v *verification) writeStored(w io.Writer, rest schema.Catalog, series <-chan *schema.Series) error {
	// The frame is written around one empty series, and cut there.
	var frame, text bytes.Buffer
	rest.Series = []schema.Series{{}}
	err := writeJSON(v.ctx, &frame, &rest)
	l := newLayout(v.ctx, &text)
	spell := func(s *schema.Series) []byte {
		text.Reset()
		l.newline(seriesDepth)
		l.value(reflect.ValueOf(s).Elem(), seriesDepth)
		return text.Bytes()
	}
	before, after, _ := bytes.Cut(frame.Bytes(), spell(&rest.Series[0]))
	out := func(b []byte) {
		if err == nil {
			_, err = w.Write(b)
		}
	}
	for s := range series {
		out(before)
		out(spell(s))
		if err = cmp.Or(err, l.err, s.Validate()); err != nil {
			return err
		}
		before = []byte(",")
	}
	out(after)
	return err
}
