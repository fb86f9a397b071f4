// Package xlsx reads Office Open XML workbooks, transitional and strict.
//
// excelize reads the workbook's structure, styles, colours and comments. The
// cells are read here, in one pass: excelize's streaming reader shows neither
// merges nor runs and ends quietly at damage, and its other calls load the
// whole sheet. So are text boxes, of which excelize gives one run to a
// paragraph and none within a group.
package xlsx

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/limit"
	"github.com/catalogc/catalogc/ingest/internal/format/numfmt"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
	"github.com/catalogc/catalogc/ingest/internal/format/xmlscan"
)

type workbook struct {
	parts   map[string]*zip.File // by partKey
	tabs    []tab
	formats numfmt.Set
	// structure is the workbook without its sheets.
	structure *excelize.File
	styles    []numfmt.Style
	effects   []effect     // of each conditional format
	strings   []storedText // the shared strings
	// uncalculated is set by writers that store 0 as the result of every formula.
	uncalculated bool
}

// A tab is a sheet as the workbook lists it.
type tab struct {
	name   string
	hidden bool
	link
}

// A link is a relationship from one part to another.
type link struct{ id, kind, target string }

// Read reads the visible sheets from an archive's entries, which are keyed by
// their clean path in lower case. It calls progress with the sheets done.
func Read(ctx context.Context, parts map[string]*zip.File, progress func(done, total int)) (grid.Document, error) {
	w := workbook{parts: parts}
	if err := w.open(); err != nil {
		return grid.Document{}, sheet.Damaged(err)
	}
	book := sheet.NewBook(ctx)
	for i, t := range w.tabs {
		if t.hidden {
			book.SkipHidden(t.name)
		} else if t.kind == "worksheet" {
			if err := w.readSheet(book, t); err != nil {
				return grid.Document{}, err
			}
		}
		progress(i+1, len(w.tabs))
	}
	return book.Document, nil
}

// partKey spells a part's name one way; writers differ in case and slashes.
func partKey(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

// scan has read go through a part, and checks the part to its end.
func (w *workbook) scan(name string, read func(*xmlscan.Scanner)) error {
	in, err := w.openPart(name)
	if err != nil {
		return err
	}
	defer in.Close()
	x := xmlscan.New(in)
	if x.Child(0) {
		read(x)
	}
	if err := x.Finish(); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	return nil
}

func (w *workbook) has(name string) bool { return name != "" && w.parts[partKey(name)] != nil }

func (w *workbook) openPart(name string) (io.ReadCloser, error) {
	part, ok := w.parts[partKey(name)]
	if !ok {
		return nil, fmt.Errorf("%s is missing", name)
	}
	return part.Open()
}

func linksPart(name string) string {
	dir, file := path.Split(name)
	return dir + "_rels/" + file + ".rels"
}

// links returns the relationships of a part; those of "" are the package's.
func (w *workbook) links(name string) ([]link, error) {
	var links []link
	err := w.scan(linksPart(name), func(x *xmlscan.Scanner) {
		for x.Child(1) {
			target := string(x.Attr("Target"))
			if !strings.HasPrefix(target, "/") {
				target = path.Join(path.Dir(name), target)
			}
			links = append(links, link{string(x.Attr("Id")), path.Base(string(x.Attr("Type"))), target})
		}
	})
	return links, err
}

func target(links []link, kind string) string {
	for _, l := range links {
		if l.kind == kind {
			return l.target
		}
	}
	return ""
}

// open reads all that the sheets share.
func (w *workbook) open() error {
	root, err := w.links("")
	if err != nil {
		return err
	}
	main := target(root, "officeDocument")
	links, err := w.links(main)
	if err != nil {
		return err
	}
	f, err := w.openStructure(main, links)
	if err != nil {
		return err
	}
	defer f.Close() // it has no temporary files, and its colours stay at hand
	w.structure = f
	if err := w.listTabs(f, links); err != nil {
		return err
	}
	calc, err := f.GetCalcProps()
	if err != nil {
		return err
	}
	w.uncalculated = calc.FullCalcOnLoad != nil && *calc.FullCalcOnLoad
	w.readTheme(target(links, "theme"))
	if err := w.readStyles(); err != nil {
		return err
	}
	if name := target(links, "sharedStrings"); w.has(name) {
		return w.scan(name, w.readStrings)
	}
	return nil
}

// openStructure opens the workbook in excelize without its sheets, which
// excelize would unzip whole, into temporary files.
func (w *workbook) openStructure(main string, links []link) (*excelize.File, error) {
	var slim bytes.Buffer
	out := zip.NewWriter(&slim)
	for _, p := range []struct{ from, to string }{
		{linksPart(""), linksPart("")},
		{linksPart(main), linksPart(partKey(main))},
		{main, strings.TrimPrefix(main, "/")},
		{target(links, "styles"), "xl/styles.xml"},
	} {
		if p.from == "" {
			continue
		}
		if err := w.copyPart(out, p.from, p.to); err != nil {
			return nil, err
		}
	}
	if err := out.Close(); err != nil {
		return nil, err
	}
	return excelize.OpenReader(&slim)
}

// checkWhole vets a part for excelize, which loads all of it, and takes one that breaks off for complete.
func (w *workbook) checkWhole(name string) error {
	if part := w.parts[partKey(name)]; part != nil && part.UncompressedSize64 > limit.StyleBytes {
		return limit.TooLarge(name, limit.StyleBytes)
	}
	return w.scan(name, func(*xmlscan.Scanner) {})
}

func (w *workbook) copyPart(out *zip.Writer, from, to string) error {
	if err := w.checkWhole(from); err != nil {
		return err
	}
	in, err := w.openPart(from)
	if err != nil {
		return err
	}
	defer in.Close()
	copied, err := out.CreateHeader(&zip.FileHeader{Name: to, Method: zip.Store})
	if err == nil {
		_, err = io.Copy(copied, in)
	}
	return err
}

func (w *workbook) listTabs(f *excelize.File, links []link) error {
	if len(f.GetSheetList()) == 0 {
		return errors.New("it lists no sheets")
	}
	byID := map[string]link{}
	for _, l := range links {
		byID[l.id] = l
	}
	for _, s := range f.WorkBook.Sheets.Sheet {
		t := tab{name: s.Name, hidden: s.State != "" && s.State != "visible", link: byID[s.ID]}
		if t.target == "" && !t.hidden {
			return fmt.Errorf("sheet %q is missing", s.Name)
		}
		w.tabs = append(w.tabs, t)
	}
	return nil
}
