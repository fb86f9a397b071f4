package rules

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/rules/internal/replay"
	"github.com/catalogc/catalogc/schema"
)

// A resolver finds what the IDs of errata name, whether or not a rule objects to it.
type resolver struct {
	*run
	pins
	byPlace map[schema.Source]*finding
	// named are what each wanted ID may name.
	named map[string][]candidate
	// claimed are the places that some erratum names by its own ID.
	claimed map[schema.Source]bool
	// byLikeness holds every cell. It is built on first use.
	byLikeness map[likeness][]*index.Cell
}

// A candidate is what an ID may name.
type candidate struct {
	*finding
	// isAlias is set where the ID is not the cell's own, but that of a cell which its finding
	// stands for, or has the part number as it was before a correction.
	isAlias bool
}

func newResolver(r *run, byPlace map[schema.Source]*finding, errata []schema.Erratum) *resolver {
	res := &resolver{run: r, pins: pinsOf(r.catalog), byPlace: byPlace, named: map[string][]candidate{}, claimed: map[schema.Source]bool{}}
	var ids []string
	for _, e := range errata {
		ids = append(ids, idsOf(e)...)
	}
	res.lookUp(ids)
	for _, e := range errata {
		if f, _ := res.best(e, e.Finding); f != nil && res.fit(e, f) != changed {
			res.claimed[f.Source] = true
		}
	}
	return res
}

func idsOf(e schema.Erratum) []string { return append([]string{e.Finding}, strings.Fields(e.Also)...) }

// lookUp finds the candidates of some IDs.
func (res *resolver) lookUp(ids []string) {
	if len(ids) == 0 {
		return
	}
	for _, id := range ids {
		res.named[id] = nil
	}
	for _, f := range sorted(res.byPlace) {
		res.add(f.ID, candidate{finding: f})
		res.add(f.plainID, candidate{finding: f})
		if f.item != nil {
			res.add(cellID(spelledName(f.item), f.Field), candidate{finding: f})
		}
		// An empty cell is in no index, but any part that it would feed names it too.
		for _, part := range f.Parts {
			res.add(slug(f.Vendor, part, string(f.Field)), candidate{finding: f, isAlias: true})
		}
	}
	res.addCells(ids)
	res.addSteps()
}

func (res *resolver) add(id string, c candidate) {
	if known, isWanted := res.named[id]; isWanted {
		res.named[id] = append(known, c)
	}
}

// addCells resolves the IDs that name a cell. Any part that the cell feeds
// names it, so a part added before the others changes nothing.
func (res *resolver) addCells(ids []string) {
	wanted := map[string]bool{}
	for _, id := range ids {
		for _, reading := range readingsOf(id) {
			wanted[reading.item] = true
		}
	}
	add := func(it *index.Item, name string, isAlias bool) {
		if !wanted[name] {
			return
		}
		for _, c := range cellsOf(it) {
			res.add(cellID(name, c.Field), candidate{res.findingAt(c), isAlias})
		}
	}
	for it := range res.index.Items {
		add(it, plainName(it), false)
		add(it, spelledName(it), false)
		if it.Part != nil && it.Part.Printed != "" {
			add(it, slug(it.Owner.Vendor, it.Part.Printed), true)
		}
	}
}

// cellsOf returns an item's cells, with that of its number.
func cellsOf(it *index.Item) []*index.Cell {
	if it.Part == nil {
		return it.Cells
	}
	return append([]*index.Cell{it.NumberCell()}, it.Cells...)
}

// An idReading is one way to part an ID into its item and its field, either of which may hold a slash.
type idReading struct {
	item  string
	field schema.Field
}

func readingsOf(id string) (readings []idReading) {
	for i, r := range id {
		if r == '/' {
			readings = append(readings, idReading{id[:i], schema.Field(id[i+1:])})
		}
	}
	return readings
}

func (res *resolver) addSteps() {
	for i := range res.catalog.Examples {
		example := &res.catalog.Examples[i]
		for j := range example.Steps {
			f := findingOnStep(example, replay.Fault{Step: &example.Steps[j], Why: unopposed})
			res.add(f.ID, candidate{finding: res.orBlank(finding{Finding: f})})
		}
	}
}

const unopposed = "no rule objects to it"

// findingAt returns the finding on a cell. Where there is none, a blank one stands in to carry the decision.
func (res *resolver) findingAt(c *index.Cell) *finding {
	if f := res.byPlace[c.Source]; f != nil {
		return f
	}
	f := findingOnCell(c, objection{why: unopposed})
	f.ID = res.names.idOf(c.Item, c.Field)
	return res.orBlank(f)
}

func (res *resolver) orBlank(blank finding) *finding {
	blank.Rule = ErratumID
	blank.Severity = schema.Note
	blank.Status = schema.FindingOpen
	return cmp.Or(res.byPlace[blank.Source], &blank)
}

// isBlank reports whether a finding only stands in for one that no rule makes.
func (f *finding) isBlank() bool { return f.Rule == ErratumID }

// resolve returns the finding that an erratum is about, or nil. rival is another that suits it as well.
func (res *resolver) resolve(e schema.Erratum) (f, rival *finding) {
	f, rival = res.best(e, e.Finding)
	// A place passes to other text as rows are inserted, and a plain ID to a namesake with an erratum of its own.
	hasPassedOn := f != nil && res.fit(e, f) == changed && (res.namesPlace(e.Finding) || res.claimed[f.Source])
	if f != nil && !hasPassedOn {
		return f, rival
	}
	for _, id := range strings.Fields(e.Also) {
		if other, rival := res.best(e, id); other != nil && !res.claimed[other.Source] {
			return other, rival
		}
	}
	return cmp.Or(res.renamed(e), res.heir(e), f), nil
}

// best picks among the candidates of an ID: first by the pinned text, and then the one that a rule objects to.
func (res *resolver) best(e schema.Erratum, id string) (best, rival *finding) {
	rank := func(a, b candidate) int {
		return cmp.Or(
			cmp.Compare(res.fit(e, a.finding), res.fit(e, b.finding)),
			index.CompareBools(!a.isAlias, !b.isAlias),
			index.CompareBools(a.Severity != schema.Note, b.Severity != schema.Note),
			index.CompareBools(!a.isBlank(), !b.isBlank()))
	}
	candidates := slices.Clone(res.named[id])
	if len(candidates) == 0 {
		return nil, nil
	}
	slices.SortStableFunc(candidates, rank)
	last := candidates[len(candidates)-1]
	for _, c := range candidates {
		if c.Source != last.Source && rank(c, last) == 0 {
			rival = c.finding
		}
	}
	return last.finding, rival
}

// A likeness is what stays of a cell's ID and text when its part number loses a guard or
// a footnote mark, its duplicate is dropped, or its rating is put on another basis.
type likeness struct {
	item, text string
	field      schema.Field
}

var nameMarks = regexp.MustCompile(`[` + guards + `*]|~\d+$`)

func likenessOf(item string, field schema.Field, text string) likeness {
	if meaning, err := field.Meaning(); err == nil && meaning.Name == schema.C {
		meaning.Basis = 0
		meaning.Bound = ""
		field = meaning.Field()
	}
	return likeness{nameMarks.ReplaceAllString(item, ""), bareText(text), schema.Field(slug(string(field)))}
}

// renamed returns the finding on the one cell that is like the one an erratum names, or nil.
func (res *resolver) renamed(e schema.Erratum) *finding {
	if res.byLikeness == nil {
		res.indexLikenesses()
	}
	var found []*finding
	for _, reading := range readingsOf(e.Finding) {
		for _, c := range res.byLikeness[likenessOf(reading.item, reading.field, e.Printed)] {
			found = append(found, res.findingAt(c))
		}
	}
	return res.onlyUnclaimed(found)
}

func (res *resolver) indexLikenesses() {
	res.byLikeness = map[likeness][]*index.Cell{}
	for it := range res.index.Items {
		name := plainName(it)
		if it.Part != nil && it.Part.Printed != "" {
			name = slug(it.Owner.Vendor, it.Part.Printed)
		}
		for _, c := range cellsOf(it) {
			key := likenessOf(name, c.Field, c.Printed)
			res.byLikeness[key] = append(res.byLikeness[key], c)
		}
	}
}

// heir returns the one undecided error or warning on the text that an erratum pins, in its
// field or file, or nil. That is its own cell, once that has lost the part or the place that named it.
func (res *resolver) heir(e schema.Erratum) *finding {
	var found []*finding
	for _, f := range res.byPlace {
		if f.Severity != schema.Note && e.Printed != "" && isSameText(f.Printed, e.Printed) && f.mayHaveBeen(e.Finding) {
			found = append(found, f)
		}
	}
	return res.onlyUnclaimed(found)
}

// mayHaveBeen reports whether an ID differs from a finding's only in its part, or in its place within the file.
func (f *finding) mayHaveBeen(id string) bool {
	if f.Field == "" {
		return isPlaceIn(id, f.Source.File)
	}
	return strings.HasPrefix(id, slug(f.Vendor, "")) && strings.HasSuffix(id, slug("", string(f.Field)))
}

func (res *resolver) onlyUnclaimed(found []*finding) *finding {
	found = slices.DeleteFunc(found, func(f *finding) bool { return res.claimed[f.Source] })
	if len(found) == 0 || slices.ContainsFunc(found, func(f *finding) bool { return f.Source != found[0].Source }) {
		return nil
	}
	return found[0]
}

// namesPlace reports whether an ID is a place in one of the documents, as those of coverage are.
func (res *resolver) namesPlace(id string) bool {
	return slices.ContainsFunc(res.catalog.Documents, func(d schema.Document) bool { return isPlaceIn(id, d.File) })
}

func isPlaceIn(id, file string) bool { return strings.HasPrefix(id+":", slug(file)+":") }

// stillPrints reports whether a cell that no erratum names has the field and the text of an erratum.
func (res *resolver) stillPrints(e schema.Erratum) bool {
	for it := range res.index.Items {
		for _, c := range cellsOf(it) {
			if isSameText(c.Printed, e.Printed) && !res.claimed[c.Source] && res.findingAt(c).mayHaveBeen(e.Finding) {
				return true
			}
		}
	}
	return false
}
