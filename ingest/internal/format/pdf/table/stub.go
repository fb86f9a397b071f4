package table

import (
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/layout"
)

const (
	// maxStubLines is the most lines of a table that is too short to be found by itself.
	maxStubLines = 6
	// minLoneHeadings is the fewest headings that make a header without any rows under it.
	minLoneHeadings = 3
)

// stubs returns what may be the beginning of a table at the foot of the page,
// under its last table: a header, with a few rows or none.
func (p *Page) stubs(last *Table) (stubs []*Table) {
	free := slices.DeleteFunc(slices.Clone(p.Rest), func(q *layout.Phrase) bool {
		return !isLevel(q) || last != nil && q.Y.Mid() < last.Y.Hi
	})
	lines := layout.Lines(free)
	for end := len(lines); end > max(len(lines)-1-maxRunningLines, 0); end-- {
		start := end
		for ; start > max(end-maxStubLines, 0) && hasSeveral(lines[start-1]); start-- {
			if start < end && gapBetween(lines[start-1], lines[start]) >= usualGap {
				break
			}
		}
		if start == end || !namesColumns(lines[start]) {
			continue
		}
		box := p.ruledBox(lines[start:end])
		b := newBuilder(p.Sheet, box, within(free, box))
		if b.header = slices.IndexFunc(b.lines, isRecord); b.header < 0 {
			b.header = len(b.lines)
		}
		if stub := b.stub(p.Sheet); stub != nil {
			stubs = append(stubs, stub)
		}
	}
	return stubs
}

// namesColumns reports whether a line may be a header: several texts, mostly short, and no numbers.
func namesColumns(line layout.Line) bool {
	return hasSeveral(line) && countTexts(line.Phrases, isQuantity) == 0 && most(len(line.Phrases)-count(line.Phrases, isWordy), len(line.Phrases))
}

// stub makes a table of a region that may be only a header.
func (b *builder) stub(sheet *layout.Sheet) *Table {
	header := b.lines[:b.header]
	fewest := 2 // columns
	if b.header == len(b.lines) {
		b.header = 0 // there is no body to set it off from
		fewest = minLoneHeadings
	}
	if b.cutColumns(); len(b.columns) < fewest {
		return nil
	}
	t := b.table()
	t.header = header
	t.Columns = compact(t.Columns, t.Cells, func(c *Cell) *Range { return &c.Columns })
	t.findRoofs(sheet)
	return t
}
