package infer

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/infer/evidence"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/ingest/internal/mapping"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// skipField stands in a setting for a column that is left out.
const skipField schema.Field = "skip"

// The reasons to leave something out that the user has a say in.
const (
	onRequest = "it is left out on request"
	inDoubt   = "its reading is in doubt"
)

// A setting is the user's word on one column: HEADER[#N]=FIELD[:UNIT], or HEADER=skip.
type setting struct {
	text, header string
	nth          int
	field        schema.Field // "" to skip
	unit         *figure.Unit
	used         bool
}

var settingPattern = regexp.MustCompile(`(?s)^(.*?)(?:#([1-9]\d{0,3}))?=([^=]+)$`)

func parseSetting(text string) (*setting, error) {
	match := settingPattern.FindStringSubmatch(text)
	if match == nil {
		return nil, fmt.Errorf("--column %q: want HEADER=FIELD, HEADER=FIELD:UNIT or HEADER=skip", text)
	}
	s := &setting{text: text, header: match[1], field: schema.Field(strings.TrimSpace(match[3]))}
	s.nth, _ = strconv.Atoi(match[2]) // 0 if absent
	if s.field == skipField {
		s.field = ""
		return s, nil
	}
	if i := strings.LastIndexByte(string(s.field), ':'); i >= 0 {
		field, spelling := s.field[:i], string(s.field[i+1:])
		if s.unit = figure.LookupUnit(spelling).For(canonicalUnit(field)); s.unit != nil {
			s.field = field
		} else if slices.Contains(mainFields, nameOf(field)) {
			return nil, fmt.Errorf("--column %q: the units of %s are %s", text, field, strings.Join(figure.UnitsFor(canonicalUnit(field)), ", "))
		}
	}
	if !isField(s.field) {
		return nil, fmt.Errorf("--column %q: unknown field %q; `catalogc rules --fields` lists the fields", text, s.field)
	}
	return s, nil
}

func isField(field schema.Field) bool {
	_, err := field.Meaning()
	return err == nil || slices.Contains(manifest.Placing(), field) && field != manifest.KeyField
}

// newJob checks what the user has said, and gathers the evidence on the whole file.
func newJob(file *mapping.File, opts Options) (*job, error) {
	j := &job{opts: opts}
	vocabulary, err := words.New(opts.Vocabulary)
	errs := []error{err}
	for _, text := range opts.Columns {
		s, err := parseSetting(text)
		j.settings = append(j.settings, s)
		errs = append(errs, err)
	}
	for _, text := range opts.Skip {
		j.skips = append(j.skips, &skip{text: text, place: strings.TrimPrefix(text, file.Name+":")})
	}
	units := map[schema.Unit]*figure.Unit{}
	for _, flag := range []struct {
		quantity schema.Unit
		spelling string
	}{{schema.Millimetre, opts.LengthUnit}, {schema.Newton, opts.ForceUnit}, {schema.Gram, opts.MassUnit}} {
		if units[flag.quantity] = figure.LookupUnit(flag.spelling).For(flag.quantity); units[flag.quantity] == nil && flag.spelling != "" {
			errs = append(errs, fmt.Errorf("%s %q: want %s", unitFlags[flag.quantity], flag.spelling, strings.Join(figure.UnitsFor(flag.quantity), ", ")))
		}
	}
	errs = append(errs,
		checkChoice("--basis", opts.Basis, "50km", "100km"),
		checkChoice("--decimal", opts.Decimal, string(figure.Point), string(figure.Comma)),
		checkChoice("--kind", string(opts.Kind), manifest.Kinds()...))
	if err := errors.Join(errs...); err != nil {
		return nil, err
	}
	j.Document = evidence.Gather(file, vocabulary, units)
	return j, nil
}

func checkChoice(flag, word string, choices ...string) error {
	if word != "" && !slices.Contains(choices, word) {
		return fmt.Errorf("%s %q: want %s", flag, word, strings.Join(choices, " or "))
	}
	return nil
}

// unusedOptions refuses a setting that has met nothing, as it is likely mistyped.
func (j *job) unusedOptions() error {
	for _, s := range j.settings {
		if !s.used {
			return fmt.Errorf("%s: --column %q names no column; `catalogc tables --joined` shows the headers", j.File.Name, s.text)
		}
	}
	for _, s := range j.skips {
		if !s.used {
			return fmt.Errorf("%s: --skip %q is not the place of a table or of a doubted line", j.File.Name, s.text)
		}
	}
	return nil
}

// settledPlan gives their uses to the columns that are empty, and to those that the user has named.
func (j *job) settledPlan(t *evidence.Table) plan {
	p := plan{t, map[*column]*use{}}
	for _, c := range t.Where(func(c *column) bool { return len(c.Cells) == 0 }) {
		p.uses[c] = skipped("it is empty")
	}
	for _, s := range j.settings {
		named := table.Find(t.Headers, s.header)
		if s.nth > 0 {
			named = named[min(s.nth-1, len(named)):min(s.nth, len(named))]
		}
		for _, c := range t.Where(func(c *column) bool { return slices.Contains(named, c.Index) }) {
			s.used = true
			p.uses[c] = s.useOf(c, len(named))
		}
	}
	return p
}

// useOf applies a setting to one of the columns that it names.
func (s *setting) useOf(c *column, named int) *use {
	u := as(s.field)
	switch {
	case s.field == "" || c.Piece > 1:
		u = skipped(onRequest)
	case named > 1 && s.field != schema.PartNumber && s.field != manifest.NameField:
		u.ask("--column %q names %d columns; give more of the header, as in %s", s.text, named, flagFor(c, s.field))
	}
	u.isSettled, u.unit = true, s.unit
	return u
}

// A skip is the user's word to leave out what stands at a place, or within it.
type skip struct {
	text, place string
	used        bool
}

func (j *job) skipsPlace(at schema.Source) (skipped bool) {
	place := withinFile(at)
	for _, s := range j.skips {
		if rest, ok := strings.CutPrefix(place, s.place); ok && (rest == "" || rest[0] == ':' || rest[0] == '!') {
			s.used, skipped = true, true
		}
	}
	return skipped
}

func withinFile(at schema.Source) string { return strings.TrimPrefix(at.String(), at.File+":") }

// SkipFlag spells the flag that leaves out what stands at a place.
func SkipFlag(at schema.Source) string { return "--skip " + quoted(withinFile(at)) }
