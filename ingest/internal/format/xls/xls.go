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
	fonts   []font
	palette []markup.Color // if the workbook changes the standard one
	xfs     []xf
	styles  []numfmt.Style // by xf
	strings []storedText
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
	w.resolveStyles()
	return nil
}

func (w *workbook) readGlobal(r *record) {
	switch r.kind {
	case recDate1904:
		w.formats.Date1904 = r.uint16() == 1
	case recFont:
		w.readFont(r)
	case recPalette:
		w.readPalette(r)
	case recFormat:
		w.formats.Define(r.uint16(), r.string(r.uint16()))
	case recXF:
		w.readXF(r)
	case recBoundSheet:
		w.tabs = append(w.tabs, tab{offset: r.uint32(), hidden: r.uint8()&3 != 0, worksheet: r.uint8() == 0, name: r.string(r.uint8())})
	case recSST:
		r.skip(8) // the counts, which some writers get wrong
		for r.fill() && r.err == nil {
			w.strings = append(w.strings, readRichString(r))
		}
	}
}
