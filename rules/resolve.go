package rules

import (
	"cmp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/rules/internal/replay"
	"github.com/catalogc/catalogc/schema"
)

// A resolver finds what the IDs of errata name, whether or not a rule objects to it.
type resolver struct {
	byPlace map[schema.Source]*finding
	byID    map[string]*finding
}

func newResolver(r *run, errata []schema.Erratum) resolver {
	res := resolver{byPlace: r.merged(), byID: map[string]*finding{}}
	if len(errata) == 0 {
		return res
	}
	findings := sorted(res.byPlace)
	for _, f := range findings {
		res.byID[f.ID] = f
	}
	wanted := map[string]bool{}
	for _, e := range errata {
		if res.byID[e.Finding] == nil {
			wanted[e.Finding] = true
		}
	}
	if len(wanted) > 0 {
		res.addCells(r.index, wanted)
		res.addSteps(r.catalog.Examples, wanted)
	}
	// An empty cell is in no index, but any part that it would feed names it too.
	for _, f := range findings {
		for _, part := range f.Parts {
			id := slug(f.Vendor, part, string(f.Field))
			res.byID[id] = cmp.Or(res.byID[id], f)
		}
	}
	return res
}

// addCells resolves the wanted IDs that name a cell. Any part that the cell feeds
// names it, so a part added before the others changes nothing.
func (res resolver) addCells(ix *index.Index, wanted map[string]bool) {
	add := func(it *index.Item, c *index.Cell) {
		if id := findingID(it, c.Field); wanted[id] {
			res.add(id, findingOnCell(c, objection{why: unopposed}))
		}
	}
	for it := range ix.Items {
		if it.Part != nil {
			add(it, it.NumberCell())
		}
		for _, c := range it.Cells {
			add(it, c)
		}
	}
}

func (res resolver) addSteps(examples []schema.Example, wanted map[string]bool) {
	for i := range examples {
		for j := range examples[i].Steps {
			f := findingOnStep(&examples[i], replay.Fault{Step: &examples[i].Steps[j], Why: unopposed})
			if wanted[f.ID] {
				res.add(f.ID, finding{Finding: f})
			}
		}
	}
}

const unopposed = "no rule objects to it"

// add resolves an ID to the finding on its cell. Where there is none, blank stands in to carry the decision.
func (res resolver) add(id string, blank finding) {
	blank.Rule = ErratumID
	blank.Severity = schema.Note
	blank.Status = schema.FindingOpen
	res.byID[id] = cmp.Or(res.byPlace[blank.Source], &blank)
}

// isBlank reports whether a finding only stands in for one that no rule makes.
func (f *finding) isBlank() bool { return f.Rule == ErratumID }

// namesPlace reports whether an ID is a place in one of the documents, as those of coverage are.
func namesPlace(id string, documents []schema.Document) bool {
	return slices.ContainsFunc(documents, func(d schema.Document) bool {
		return strings.HasPrefix(id+":", slug(d.File)+":")
	})
}
