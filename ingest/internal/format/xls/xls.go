// Package xls reads the BIFF8 workbooks of Excel 97 to 2003, as [MS-XLS]
// describes them.
package xls

import (
	"context"
	"errors"
	"fmt"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/markup"
	"github.com/catalogc/catalogc/ingest/internal/format/numfmt"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
)

// ErrTooOld is the error for the formats before BIFF8.
var ErrTooOld = errors.New("the workbook is in the format of Excel 95 or older (open it in a spreadsheet program and save it as xlsx)")

var errEncrypted = errors.New("the workbook is password-protected (open it in a spreadsheet program and save it without a password, or as xlsx)")

type workbook struct {
	tabs    []tab
	formats numfmt.Set
	styles  []int          // the number format of each cell style
	levels  []markup.Level // by font
	strings []markup.Text
}

type tab struct {
	name              string
	offset            uint32
	hidden, worksheet bool
}

// Read reads the visible sheets of a compound file's Workbook stream. It calls
// progress with the sheets done.
func Read(ctx context.Context, data []byte, progress func(done, total int)) (grid.Document, error) {
	var w workbook
	if err := w.readGlobals(data); err != nil {
		return grid.Document{}, err
	}
	book := sheet.NewBook(ctx)
	unread := len(data) // sheets that overlap would be read over and over
	for i, t := range w.tabs {
		if t.hidden {
			book.SkipHidden(t.name)
		} else if t.worksheet {
			out := book.NewSheet(t.name)
			if int64(t.offset) >= int64(len(data)) || unread < 0 {
				return grid.Document{}, out.Damaged(0, 0, errCutOff)
			}
			r := sheetReader{workbook: &w, in: data[t.offset:], out: out}
			if err := r.read(); err != nil {
				return grid.Document{}, err
			}
			unread -= len(data[t.offset:]) - len(r.in)
			if err := book.Add(out); err != nil {
				return grid.Document{}, err
			}
		}
		progress(i+1, len(w.tabs))
	}
	return book.Document, nil
}

func (w *workbook) readGlobals(in stream) error {
	const biff8 = 0x0600
	r, err := in.next()
	if err != nil || r.kind != recBOF {
		return sheet.Damaged(errors.New("it does not start as a workbook does"))
	}
	if r.uint16() != biff8 {
		return ErrTooOld
	}
	for r.kind != recEOF {
		if r, err = in.next(); err != nil {
			return sheet.Damaged(err)
		}
		if r.kind == recFilePass {
			return errEncrypted
		}
		if w.readGlobal(&r); r.err != nil {
			return sheet.Damaged(fmt.Errorf("record %#04x: %w", r.kind, r.err))
		}
	}
	if len(w.tabs) == 0 {
		return sheet.Damaged(errors.New("it lists no sheets"))
	}
	return nil
}

func (w *workbook) readGlobal(r *record) {
	switch r.kind {
	case recDate1904:
		w.formats.Date1904 = r.uint16() == 1
	case recFont:
		const missingFont = 4 // fonts are numbered 0, 1, 2, 3, 5, ...
		if len(w.levels) == missingFont {
			w.levels = append(w.levels, markup.Baseline)
		}
		r.skip(8)
		w.levels = append(w.levels, scriptLevels[r.uint16()])
	case recFormat:
		w.formats.Define(r.uint16(), r.string(r.uint16()))
	case recXF:
		r.skip(2)
		w.styles = append(w.styles, r.uint16())
	case recBoundSheet:
		w.tabs = append(w.tabs, tab{offset: r.uint32(), hidden: r.uint8()&3 != 0, worksheet: r.uint8() == 0, name: r.string(r.uint8())})
	case recSST:
		r.skip(8) // the counts, which some writers get wrong
		for r.fill() && r.err == nil {
			w.strings = append(w.strings, w.readRichString(r))
		}
	}
}

var scriptLevels = map[int]markup.Level{1: markup.Raised, 2: markup.Lowered}

// readRichString reads an XLUnicodeRichExtendedString.
func (w *workbook) readRichString(r *record) markup.Text {
	length, flags := r.uint16(), r.uint8()
	var runs int
	var phonetic uint32
	if flags&hasRuns != 0 {
		runs = r.uint16()
	}
	if flags&hasPhonetic != 0 {
		phonetic = r.uint32()
	}
	text := w.applyRuns(r, r.chars(length, flags), runs)
	r.skip(phonetic)
	return text
}

// applyRuns reads where the font changes within a string.
func (w *workbook) applyRuns(r *record, units []uint16, runs int) markup.Text {
	if runs == 0 {
		return markup.Plain(decode(units))
	}
	var b markup.Builder
	start, level := 0, markup.Baseline
	for ; runs > 0 && r.err == nil; runs-- {
		end := min(max(r.uint16(), start), len(units))
		b.Write(decode(units[start:end]), level)
		start, level = end, markup.Baseline
		if font := r.uint16(); font < len(w.levels) {
			level = w.levels[font]
		}
	}
	b.Write(decode(units[start:]), level)
	return b.Text()
}
