package xls

import "github.com/catalogc/catalogc/ingest/internal/format/markup"

// A storedText is a string as the file has it. How it reads depends on the font of its cell.
type storedText struct {
	plain string // up to the first run, in the cell's font
	runs  []run
}

type run struct {
	text string
	font int
}

// readRichString reads an XLUnicodeRichExtendedString.
func readRichString(r *record) storedText {
	length, flags := r.uint16(), r.uint8()
	var runs int
	var phonetic uint32
	if flags&hasRuns != 0 {
		runs = r.uint16()
	}
	if flags&hasPhonetic != 0 {
		phonetic = r.uint32()
	}
	text := readRuns(r, r.chars(length, flags), runs, 0)
	r.skip(phonetic)
	return text
}

// readRuns reads where the font changes within a string. So many unused bytes follow each run.
func readRuns(r *record, units []uint16, runs int, unused uint32) storedText {
	var t storedText
	start := 0
	endAt := func(end int) {
		if text := decode(units[start:end]); t.runs == nil {
			t.plain = text
		} else {
			t.runs[len(t.runs)-1].text = text
		}
		start = end
	}
	for ; runs > 0 && r.err == nil; runs-- {
		endAt(min(max(r.uint16(), start), len(units)))
		t.runs = append(t.runs, run{font: r.uint16()})
		r.skip(unused)
	}
	endAt(len(units))
	return t
}

// show returns text as a cell of the given style shows it.
func (w *workbook) show(t storedText, cell markup.Style) markup.Text {
	if t.runs == nil {
		return markup.Styled(t.plain, cell)
	}
	var b markup.Builder
	b.Write(t.plain, cell)
	for _, r := range t.runs {
		b.Write(r.text, w.fontOn(r.font, cell.Backdrop))
	}
	return b.Text()
}
