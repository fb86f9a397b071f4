package table

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/geom"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

// A page break may leave too little of a table on one side to be seen as a
// table, or to show all its columns. So the rows after a break are read in the
// columns of those before it.

const (
	// maxRunningLines is the most lines of a running head or foot, titles included.
	maxRunningLines = 4
)

// Resume reads the top of a page as more of the table at the foot of the page before, if it is.
func Resume(before, after *Page) {
	if before.Turn != after.Turn {
		return
	}
	head := after.runningHead(before)
	last := before.lowestTable()
	if last != nil && after.resume(last, head) {
		return
	}
	for _, stub := range before.stubs(last) {
		if after.resume(stub, head) {
			before.add(stub)
			return
		}
	}
}

// runningHead returns the page's first line if the page before begins with it too, whatever its numbers.
func (p *Page) runningHead(before *Page) []*layout.Phrase {
	first := func(page *Page) []*layout.Phrase {
		lines := layout.Lines(page.Phrases[:min(len(page.Phrases), maxHeadTexts+1)])
		if len(lines) == 0 || len(lines[0].Phrases) > maxHeadTexts {
			return nil
		}
		return lines[0].Phrases
	}
	words := func(q *layout.Phrase) []string { return strings.FieldsFunc(q.Text, unicode.IsDigit) }
	head := first(p)
	if !slices.EqualFunc(head, first(before), func(a, b *layout.Phrase) bool { return a.Abreast(b) && slices.Equal(words(a), words(b)) }) {
		return nil
	}
	return head
}

func (p *Page) lowestTable() *Table {
	if len(p.Tables) == 0 {
		return nil
	}
	return slices.MaxFunc(p.Tables, func(a, b *Table) int { return cmp.Compare(a.Y.Hi, b.Y.Hi) })
}

func isLevel(p *layout.Phrase) bool { return p.Turn == 0 && !p.Overlay }

// gapBetween returns the white space between two lines, in ems of the lower.
func gapBetween(upper, lower layout.Line) float64 {
	return (lower.Y.Lo - upper.Y.Hi) / fontSize(lower.Phrases)
}

// ruledBox returns the bounds of some lines, out to the rules that close them in.
func (p *Page) ruledBox(lines []layout.Line) geom.Box {
	text := lines[0].Box
	for _, line := range lines {
		text = text.Union(line.Box)
	}
	box := text
	reach := nearGap * lines[0].Phrases[0].Size
	closes := func(r layout.Rule) bool { return r.Overlap(text.X) > text.X.Len()/2 }
	for _, r := range slices.Backward(layout.Within(p.Across, up.beyond(text.Y, reach))) {
		if closes(r) {
			box = box.Union(acrossBox(r))
			break
		}
	}
	under := layout.Within(p.Across, down.beyond(text.Y, reach))
	if i := slices.IndexFunc(under, closes); i >= 0 {
		box = box.Union(acrossBox(under[i]))
	}
	return box
}

// resume reads the top of the page in the columns of an earlier table, and reports whether it fits them.
// head is the page's running head, if it has one.
func (p *Page) resume(earlier *Table, head []*layout.Phrase) bool {
	f := earlier.frame()
	lines := layout.Lines(slices.DeleteFunc(slices.Clone(p.Phrases), func(q *layout.Phrase) bool { return !isLevel(q) }))
	first := -1
	for i, line := range lines[:min(len(lines), 1+maxRunningLines+len(f.headings))] {
		if f.isHeading(line) {
			if squeezed(line) == f.headings[len(f.headings)-1] {
				f = f.shifted(line.X.Lo - f.headerLeft)
			}
		} else if fitted, ok := f.fitted(line); ok {
			f = fitted
			first = i
			break
		}
	}
	if first < 0 {
		return false
	}
	start, body := f.top(lines, first, head)
	repeatsHeader := start < body
	if repeatsHeader && !earlier.frame().hasBody() {
		return false // it begins here
	}
	run := lines[start:f.bottom(lines, first)]
	t := p.reread(f, run, body-start, head)
	if t != nil && !repeatsHeader {
		t.Resumed = true
	}
	return t != nil
}

// top returns the line with which the page's part of a table begins, and the one
// with which its body does, given its first record.
func (f frame) top(lines []layout.Line, record int, head []*layout.Phrase) (start, body int) {
	// The label of a section, or the upper line of a tall row, may come first.
	body = record
	for ; body > 0 && gapBetween(lines[body-1], lines[body]) < apartGap; body-- {
		if above := lines[body-1]; f.isHeading(above) || !f.isPartial(above) || slices.Contains(head, above.Phrases[0]) {
			break
		}
	}
	start = body
	for _, heading := range slices.Backward(f.headings) {
		if start == 0 || squeezed(lines[start-1]) != heading {
			break
		}
		start--
	}
	return start, body
}

// isPartial reports whether a line may be some of a row: less than a record, and not a header.
func (f frame) isPartial(line layout.Line) bool {
	isHeader := namesColumns(line) && most(len(line.Phrases), len(f.columns))
	return f.holds(line) && !isHeader && !isCaption(line)
}

// bottom returns the line after the last row that follows a record.
func (f frame) bottom(lines []layout.Line, record int) int {
	end := record + 1
	for i := end; i < len(lines) && i-end <= maxPending && !f.isHeading(lines[i]); i++ {
		gap := gapBetween(lines[i-1], lines[i])
		switch isFull := f.holdsRecord(lines[i]); {
		case isFull && gap < loosestGap:
			end = i + 1
		case gap > usualGap || !f.isPartial(lines[i]):
			return end
		case i == end && gap < wrapGap && lines[i].X.Lo > f.columns[0].Hi && !startsSentence(lines[i].Phrases[0]):
			end = i + 1 // the rest of a cell
		}
	}
	return end
}

// reread makes one table in a frame's columns of a run of lines, of which some are its header, and
// of the tables that hold any of them. It returns nil if those are tables of another kind.
func (p *Page) reread(f frame, run []layout.Line, header int, head []*layout.Phrase) *Table {
	box := p.ruledBox(run)
	box.X = box.X.Union(f.width())
	core := geom.Box{X: f.width(), Y: geom.Span{Lo: run[0].Y.Mid(), Hi: run[len(run)-1].Y.Mid()}}
	isAbove := func(q *layout.Phrase) bool { return q.Y.Hi < core.Y.Lo }
	isOwnTitle := func(q *layout.Phrase) bool { return isAbove(q) && !slices.Contains(head, q) }
	isOwnHeading := func(line layout.Line) bool {
		return !isAbove(line.Phrases[0]) && hasSeveral(line) && !f.holdsRecord(line)
	}
	var others, parts []*Table
	var held, released []*layout.Phrase // released is a running head that was taken for a heading
	for _, t := range p.Tables {
		switch {
		case !t.Touches(core) && t.Y.Hi < core.Y.Lo && t.X.Overlap(core.X) > 0:
			return nil // the page begins with another table
		case !t.Touches(core):
			others = append(others, t)
			continue
		case slices.ContainsFunc(t.phrases, isOwnTitle), header == 0 && slices.ContainsFunc(t.header, isOwnHeading):
			return nil
		case len(t.Columns) > len(f.columns) && !box.X.Grow(maxStickOut*f.em).Covers(t.X):
			return nil
		}
		parts = append(parts, t)
		for _, q := range t.phrases {
			if isAbove(q) {
				released = append(released, q)
			} else {
				held = append(held, q)
			}
		}
		if box.X = box.X.Union(t.X); released == nil {
			box.Y.Lo = min(box.Y.Lo, t.Y.Lo)
		}
		box.Y.Hi = max(box.Y.Hi, t.Y.Hi)
	}
	loose := slices.DeleteFunc(slices.Clone(p.Rest), func(q *layout.Phrase) bool { return !isLevel(q) || !box.Has(q.Mid()) })
	if len(parts) == 1 && released == nil {
		// A long table under a header shows its columns by itself.
		t := parts[0]
		isWhole := len(loose) == 0 && len(t.Columns) == len(f.columns) && len(t.header) == 0
		if header > 0 && len(t.Rows) > maxStubLines || header == 0 && isWhole {
			return t
		}
	}
	b := newBuilder(p.Sheet, box, slices.Concat(loose, held))
	b.header = header
	b.gutters = f.gutters(b.down)
	if own := b.guttersInOrder(); len(own) == len(b.gutters) && len(b.down) == 0 {
		b.gutters = own // they allow for wider texts than the frame has seen
	}
	b.layColumns()
	if len(b.lines) <= header || b.fusesFigures() {
		return nil
	}
	t := b.table()
	if finder := (&finder{Sheet: p.Sheet}); isChart(t, finder.census(t)) || len(parts) == 0 && finder.illustrated(box) {
		return nil
	}
	t.findRoofs(p.Sheet)
	p.Tables = others
	p.Rest = append(released, p.Rest...)
	p.add(t)
	return t
}

// fusesFigures reports whether the columns put two figures of a line of the body in one cell.
func (b *builder) fusesFigures() bool {
	for _, line := range b.lines[b.header:] {
		for i, p := range line.Phrases[1:] {
			if q := line.Phrases[i]; areTwoFigures(q, p) && b.columnsOf(p.Box).meets(b.columnsOf(q.Box)) {
				return true
			}
		}
	}
	return false
}
