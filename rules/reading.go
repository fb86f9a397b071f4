package rules

import (
	"regexp"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

var readingRule = &Rule{
	ID:      ReadingID,
	Summary: "catalogc is sure of how it read each table, column and cell.",
	Doc: `These findings are its own doubts, and no fault of the vendor's: a table that looks like parts but
is not mapped, a column with two meanings, a reading under which most rows break a law. Each says
what settles it. In a manifest, a "question" is one until it is removed.`,
	run: infallible(checkReadings),
}

// namesFlag matches a question that was drafted into a manifest with advice for a bare file.
var namesFlag = regexp.MustCompile(`\s--[a-z]`)

func checkReadings(p *pass) {
	doubts := map[schema.Source]schema.Gap{}
	for _, gap := range p.catalog.Coverage.Gaps {
		if gap.Kind != schema.GapDoubt {
			continue
		}
		if !p.isBareFile() && namesFlag.MatchString(gap.Message) {
			gap.Message += " (in a workspace, edit the manifest, or give the flag to `catalogc import --force`)"
		}
		if earlier, seen := doubts[gap.Source]; seen {
			gap.Message = earlier.Message + "; " + gap.Message
		}
		doubts[gap.Source] = gap
	}
	if len(doubts) == 0 {
		return
	}
	// A doubt on a cell that the catalog holds names the parts that it feeds.
	doubt := func(c *index.Cell) {
		if gap, doubted := doubts[c.Source]; doubted {
			p.object(c, objection{severity: schema.Error, why: gap.Message})
			delete(doubts, c.Source)
		}
	}
	for it := range p.Items {
		if it.Part != nil {
			doubt(it.NumberCell())
		}
		for _, c := range it.Cells {
			doubt(c)
		}
	}
	for _, gap := range doubts {
		p.report(findingOn(gap, schema.Error))
	}
}
