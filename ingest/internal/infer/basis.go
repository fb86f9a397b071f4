package infer

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// A statement is where a document says what travel its ratings are for.
type statement struct {
	basis schema.Basis
	text  string
	at    schema.Source
}

func basisName(basis schema.Basis) string { return fmt.Sprintf("%dkm", basis) }

// basis returns the basis that a rating's header states, or 0.
func (c *column) basis() schema.Basis {
	if basis := figure.ParseBasis(strings.TrimLeft(c.symbol, "Cc")); basis != 0 {
		return basis
	}
	for _, g := range c.glosses() {
		if bases := figure.Travels(g.Text); len(bases) == 1 {
			return bases[0]
		}
	}
	return 0
}

// statesBases reports whether the column gives the basis of each row.
func (c *column) statesBases() bool {
	inKilometres := strings.Contains(strings.ToLower(c.Header), "km") && !c.has(words.Dynamic, words.Static)
	return len(c.cells) > 0 && (c.has(words.BasisWord) || inKilometres) &&
		!slices.ContainsFunc(c.cells, func(cell grid.Cell) bool { return figure.ParseBasis(cell.Text) == 0 })
}

var (
	sentenceEnd = regexp.MustCompile(`[.;]\s+\p{Lu}|[;。；]`)
	// These factors convert between the bases, so the sentence tells of the other one.
	factorPattern = regexp.MustCompile(`\b(?:1[.,]2[36]|0[.,]79\d?|0[.,]81)\b`)
	asidePattern  = regexp.MustCompile(`[(（，、]|,\s`)
)

// statements finds the sentences among lines that state a basis.
func (d *document) statements(lines []grid.Line) []statement {
	var found []statement
	for i, line := range lines {
		if len(figure.Travels(line.Text)) == 0 {
			continue
		}
		for _, sentence := range sentencesAround(lines, i) {
			// Of a sentence that names both, the part before any aside is the statement.
			if len(slices.Compact(figure.Travels(sentence))) > 1 {
				sentence = asidePattern.Split(sentence, 2)[0]
			}
			g := d.words.Read(sentence)
			rates := d.words.Names(g, words.Dynamic) || g.Has(words.Load) || g.Has(words.BasisWord) && !g.Has(words.Upkeep)
			if !rates || g.Has(words.Conversion) || factorPattern.MatchString(sentence) {
				continue
			}
			for _, basis := range figure.Travels(sentence) {
				found = append(found, statement{basis, g.Text, schema.Source{File: d.file.Name, Page: line.Page, Sheet: line.Sheet, Row: line.Row}})
			}
		}
	}
	return found
}

// sentencesAround returns the sentences of a line. On a page, they may run over from the lines beside it.
func sentencesAround(lines []grid.Line, i int) []string {
	var sentences []string
	text := lines[i].Text
	for at := sentenceEnd.FindStringIndex(text); at != nil; at = sentenceEnd.FindStringIndex(text) {
		end := at[0] + len(string([]rune(text[at[0]:at[1]])[0]))
		sentences, text = append(sentences, text[:end]), text[end:]
	}
	sentences = append(sentences, text)
	runsOn := func(line grid.Line) bool {
		return line.Page > 0 && !strings.HasSuffix(line.Text, ".") && len(figure.Travels(line.Text)) == 0
	}
	if i > 0 && runsOn(lines[i-1]) {
		sentences[0] = lines[i-1].Text + " " + sentences[0]
	}
	if i+1 < len(lines) && lines[i].Page > 0 && !strings.HasSuffix(text, ".") && len(figure.Travels(lines[i+1].Text)) == 0 {
		sentences[len(sentences)-1] += " " + sentenceEnd.Split(lines[i+1].Text, 2)[0]
	}
	return sentences
}

// agreed returns the first statement, if all give the same basis.
func agreed(statements []statement) (statement, bool) {
	if len(statements) == 0 || slices.ContainsFunc(statements, func(s statement) bool { return s.basis != statements[0].basis }) {
		return statement{}, false
	}
	return statements[0], true
}

// findBases gives each table the basis that the nearest words state, or else the user's.
func (d *document) findBases(tables []*reading) {
	var everywhere []statement
	byPlace := map[place][]statement{}
	for at, lines := range d.prose {
		byPlace[at] = d.statements(lines)
		everywhere = append(everywhere, byPlace[at]...)
	}
	slices.SortFunc(everywhere, func(a, b statement) int { return a.at.Compare(b.at) })
	// A note under one table is among the headings of the next, so headings
	// decide only where the first table of the place has its basis above it.
	headed := map[place]bool{}
	for _, t := range tables {
		at, above := placeOf(t.grid), t.headingStatements()
		if _, seen := headed[at]; !seen {
			headed[at] = len(above) > 0
		}
		statements := byPlace[at]
		if len(statements) == 0 {
			statements = everywhere
		} else if len(above) > 0 && headed[at] {
			statements = above
		}
		if t.spec.Skip == "" {
			t.settleBasis(statements)
		}
	}
}

func (t *reading) headingStatements() []statement {
	var lines []grid.Line
	for _, heading := range t.nearHeadings() {
		lines = append(lines, grid.Line{Text: heading, Page: t.grid.Page, Sheet: t.grid.Sheet})
	}
	return t.statements(lines)
}

func (t *reading) settleBasis(statements []statement) {
	ratings := t.where(func(c *column) bool { return nameOf(c.Field) == schema.C })
	if len(ratings) == 0 {
		return
	}
	asked := figure.ParseBasis(t.opts.Basis)
	basisOf := func(c *column) schema.Basis {
		meaning, _ := c.Field.Meaning() // its name is known
		return meaning.Basis
	}
	open := slices.IndexFunc(ratings, func(c *column) bool { return basisOf(c) == 0 })
	stated, ok := agreed(statements)
	switch perRow := t.first(manifest.BasisField); {
	case open < 0:
		c := ratings[0]
		stated, ok = statement{basisOf(c), c.Header, c.at}, c.basis() != 0 && !slices.ContainsFunc(ratings, func(c *column) bool { return basisOf(c) == asked })
	case perRow != nil:
		cell := perRow.cells[max(slices.IndexFunc(perRow.cells, func(cell grid.Cell) bool { return figure.ParseBasis(cell.Text) != asked }), 0)]
		stated, ok = statement{figure.ParseBasis(cell.Text), cell.Text, t.file.Source(t.grid, cell)}, true
		t.spec.Basis = t.opts.Basis
	case ok:
		t.spec.Basis = basisName(stated.basis)
	default:
		if t.spec.Basis = t.opts.Basis; len(statements) > 0 {
			t.doubt(ratings[open], "may be for 50 km or for 100 km, as the document speaks of both")
		}
	}
	if ok && asked != 0 && stated.basis != asked {
		t.questions = append(t.questions, manifest.Errorf(stated.at,
			"--basis %s contradicts the document, which says %q; leave the flag out, or overrule the document with %s",
			t.opts.Basis, stated.text, t.setting(ratings[max(open, 0)], fmt.Sprintf("c%d", asked))))
	}
}
