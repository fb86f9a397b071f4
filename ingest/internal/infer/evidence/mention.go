package evidence

import (
	"slices"
	"strings"

	"github.com/catalogc/catalogc/internal/domain"
	"github.com/catalogc/catalogc/schema"
)

// Mentions count the lines of a text that speak for each family.
type Mentions struct {
	// Titles name a family, and Hints only suggest it.
	Titles, Hints map[schema.Kind]int
}

// longestTitle tells a title from running text, in bytes.
const longestTitle = 160

func newMentions(lines ...string) Mentions {
	m := Mentions{map[schema.Kind]int{}, map[schema.Kind]int{}}
	for _, line := range lines {
		m.add(line)
	}
	return m
}

// add counts a line for the family with the longest title, or else hint, whose stems it all holds.
func (m Mentions) add(line string) {
	if len(line) > longestTitle {
		return
	}
	line = strings.ToLower(line)
	if kind, found := longestMatch(line, func(f *domain.Family) []string { return f.Titles }); found {
		m.Titles[kind]++
	} else if kind, found := longestMatch(line, func(f *domain.Family) []string { return f.Hints }); found {
		m.Hints[kind]++
	}
}

func longestMatch(line string, wordsOf func(*domain.Family) []string) (kind schema.Kind, found bool) {
	longest := 0
	for _, family := range domain.Families() {
		for _, stems := range wordsOf(family) {
			if len(stems) > longest && holdsAll(line, stems) {
				kind, longest = family.Kind, len(stems)
			}
		}
	}
	return kind, longest > 0
}

func holdsAll(line, stems string) bool {
	for stem := range strings.SplitSeq(stems, " ") {
		if !strings.Contains(line, stem) {
			return false
		}
	}
	return true
}

func (d *Document) gatherMentions() {
	const mostLines = 200 // of a place
	d.mentions = map[Place]Mentions{}
	d.allMentions = newMentions(d.File.Name)
	for at, lines := range d.prose {
		here := newMentions()
		for _, line := range lines[:min(len(lines), mostLines)] {
			here.add(line.Text)
		}
		d.mentions[at] = here
		for kind, n := range here.Titles {
			d.allMentions.Titles[kind] += n
		}
		for kind, n := range here.Hints {
			d.allMentions.Hints[kind] += n
		}
	}
}

// Mentions returns what speaks for each family: above and in the table's header, on its page or sheet, and in the whole file.
func (t *Table) Mentions() (near, around, anywhere Mentions) {
	lines := append([]string{t.Grid.Sheet}, nearHeadings(t.Grid)...)
	for _, c := range t.Columns {
		for _, p := range c.Own {
			if !slices.Contains(lines, p.Text) {
				lines = append(lines, p.Text)
			}
		}
	}
	return newMentions(lines...), t.mentions[PlaceOf(t.Grid)], t.allMentions
}
