package evidence

import (
	"regexp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// A Statement is where a document says what travel its ratings are for.
type Statement struct {
	Basis schema.Basis
	Text  string
	At    schema.Source
}

// Basis returns the basis that a rating's header states, or 0.
func (c *Column) Basis() schema.Basis {
	if basis := figure.ParseBasis(strings.TrimLeft(c.Symbol, "Cc")); basis != 0 {
		return basis
	}
	for _, p := range c.Phrases() {
		if bases := figure.Travels(p.Text); len(bases) == 1 {
			return bases[0]
		}
	}
	return 0
}

// StatesBases reports whether the column gives the basis of each row.
func (c *Column) StatesBases() bool {
	inKilometres := strings.Contains(strings.ToLower(c.Name), "km") && !c.Has(words.Dynamic, words.Static)
	return len(c.Cells) > 0 && (c.Has(words.BasisWord) || inKilometres) &&
		!slices.ContainsFunc(c.Cells, func(cell grid.Cell) bool { return figure.ParseBasis(cell.Text) == 0 })
}

func (d *Document) gatherStatements() {
	d.statements = map[Place][]Statement{}
	for at, lines := range d.prose {
		d.statements[at] = d.statementsIn(lines)
		d.allStatements = append(d.allStatements, d.statements[at]...)
	}
	slices.SortFunc(d.allStatements, func(a, b Statement) int { return a.At.Compare(b.At) })
}

// Statements returns the nearest statements of a basis: in the table's headings, on its page or sheet, or anywhere.
func (t *Table) Statements() []Statement {
	at := PlaceOf(t.Grid)
	if len(t.statements[at]) == 0 {
		return t.allStatements
	}
	// A note under one table is among the headings of the next, so headings
	// decide only where the first table of the place has its basis above it.
	first := slices.IndexFunc(t.File.Tables, func(other grid.Table) bool { return PlaceOf(&other) == at })
	if above := t.statementsAbove(t.Grid); len(above) > 0 && len(t.statementsAbove(&t.File.Tables[first])) > 0 {
		return above
	}
	return t.statements[at]
}

func (d *Document) statementsAbove(t *grid.Table) []Statement {
	var lines []grid.Line
	for _, heading := range nearHeadings(t) {
		lines = append(lines, grid.Line{Text: heading, Page: t.Page, Sheet: t.Sheet})
	}
	return d.statementsIn(lines)
}

var (
	sentenceEnd = regexp.MustCompile(`[.;]\s+\p{Lu}|[;。；]`)
	// These factors convert between the bases, so the sentence tells of the other one.
	factorPattern = regexp.MustCompile(`\b(?:1[.,]2[36]|0[.,]79\d?|0[.,]81)\b`)
	asidePattern  = regexp.MustCompile(`[(（，、]|,\s`)
)

// statementsIn finds the sentences among lines that state a basis.
func (d *Document) statementsIn(lines []grid.Line) []Statement {
	var found []Statement
	for i, line := range lines {
		if len(figure.Travels(line.Text)) == 0 {
			continue
		}
		for _, sentence := range sentencesAround(lines, i) {
			// Of a sentence that names both, the part before any aside is the statement.
			if len(slices.Compact(figure.Travels(sentence))) > 1 {
				sentence = asidePattern.Split(sentence, 2)[0]
			}
			g := d.Words.Read(sentence)
			rates := d.Words.Names(g, words.Dynamic) || g.Has(words.Load) || g.Has(words.BasisWord) && !g.Has(words.Upkeep)
			if !rates || g.Has(words.Conversion) || factorPattern.MatchString(sentence) {
				continue
			}
			for _, basis := range figure.Travels(sentence) {
				found = append(found, Statement{basis, g.Text, schema.Source{File: d.File.Name, Page: line.Page, Sheet: line.Sheet, Row: line.Row}})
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
