package evidence

import (
	"slices"
	"strings"
	"unicode"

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

// add counts a line for the family with the longest title, or else hint, that it holds.
func (m Mentions) add(line string) {
	if len(line) > longestTitle {
		return
	}
	said := strings.FieldsFunc(strings.ToLower(line), func(r rune) bool { return !unicode.IsLetter(r) })
	if kind, found := longestMatch(said, func(f *domain.Family) []string { return f.Titles }); found {
		m.Titles[kind]++
	} else if kind, found := longestMatch(said, func(f *domain.Family) []string { return f.Hints }); found {
		m.Hints[kind]++
	}
}

func longestMatch(said []string, namesOf func(*domain.Family) []string) (kind schema.Kind, found bool) {
	longest := 0
	for _, family := range domain.Families() {
		for _, name := range namesOf(family) {
			if len(name) > longest && holds(said, name) {
				kind, longest = family.Kind, len(name)
			}
		}
	}
	return kind, longest > 0
}

// shortestInCompound is the length in bytes from which a stem also counts within a longer word.
const shortestInCompound = 6

// holds reports whether some words in a row have the stems of a name, forwards or backwards.
func holds(said []string, name string) bool {
	has := func(word, stem string) bool {
		return strings.HasPrefix(word, stem) || len(stem) >= shortestInCompound && strings.Contains(word, stem)
	}
	first, _, _ := strings.Cut(name, " ")
	if !slices.ContainsFunc(said, func(word string) bool { return has(word, first) }) {
		return false
	}
	stems := strings.Fields(name)
	backwards := slices.Clone(stems)
	slices.Reverse(backwards)
	for i := 0; i+len(stems) <= len(said); i++ {
		if run := said[i : i+len(stems)]; slices.EqualFunc(run, stems, has) || slices.EqualFunc(run, backwards, has) {
			return true
		}
	}
	return false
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
		addCounts(d.allMentions.Titles, here.Titles)
		addCounts(d.allMentions.Hints, here.Hints)
	}
}

// Mentions returns what speaks for each family: just above the table, on its page or sheet, and in the whole file.
// Its header may speak of what goes with the parts, so all that it says counts as a hint.
func (t *Table) Mentions() (near, around, anywhere Mentions) {
	near = newMentions(append([]string{t.Grid.Sheet}, nearHeadings(t.Grid)...)...)
	var texts []string
	for _, c := range t.Columns {
		if c.IsCoded() && slices.ContainsFunc(t.Columns[:slices.Index(t.Columns, c)], (*Column).IsCoded) {
			continue // such as the bearing within a support
		}
		for _, p := range c.Own {
			if !slices.Contains(texts, p.Text) {
				texts = append(texts, p.Text)
			}
		}
	}
	header := newMentions(texts...)
	addCounts(near.Hints, header.Titles)
	addCounts(near.Hints, header.Hints)
	return near, t.mentions[PlaceOf(t.Grid)], t.allMentions
}

func addCounts(to, more map[schema.Kind]int) {
	for kind, n := range more {
		to[kind] += n
	}
}
