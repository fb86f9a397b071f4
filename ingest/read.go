package ingest

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/charset"
	"github.com/catalogc/catalogc/ingest/internal/format/container"
	"github.com/catalogc/catalogc/ingest/internal/format/htmltable"
	"github.com/catalogc/catalogc/ingest/internal/format/limit"
	"github.com/catalogc/catalogc/ingest/internal/format/ods"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf"
	"github.com/catalogc/catalogc/ingest/internal/format/sniff"
	"github.com/catalogc/catalogc/ingest/internal/format/text"
	"github.com/catalogc/catalogc/ingest/internal/format/xmlss"
	"github.com/catalogc/catalogc/ingest/internal/table"
)

// ReadOptions adjust how Read reads a file. The zero value reads all of it.
type ReadOptions struct {
	// Pages selects the pages of a PDF, counted from 1. Nil selects all.
	Pages func(page int) bool
	// Password opens an encrypted PDF or xlsx workbook.
	Password string
	// Encoding is the IANA or WHATWG name of a text file's encoding. If it is
	// empty, the encoding is detected. A byte-order mark overrides it.
	Encoding string
	// Joined gives the tables as manifests see them: tidied and joined across pages,
	// each with the number of its header rows. It adds the doubts about their structure.
	Joined bool
	// Progress, if set, is told of the pages of a PDF, or the sheets of an
	// Excel workbook, as they are done.
	Progress func(done, total int)

	untidy bool // joins the tables for a manifest that does not ask for tidying
}

// Read reads the tables of a PDF, a workbook (xlsx, xls, ods) or a text file
// (CSV, tab-separated, Markdown, HTML). It tells the format by content.
//
// Errors read "name: place: cause (advice)". With an error the Document is empty,
// except that a PDF with damaged pages gives the tables of its sound ones.
func Read(ctx context.Context, fsys fs.FS, name string, opts ReadOptions) (grid.Document, error) {
	var doc grid.Document
	data, err := load(fsys, name)
	if err == nil {
		doc, err = readBytes(ctx, data, opts)
	}
	if opts.Joined {
		if opts.untidy {
			doc.Tables = table.Assemble(doc.Tables)
		} else {
			table.Tidy(&doc)
		}
		doc.Doubts = append(doc.Doubts, table.Doubts(doc)...)
	}
	if err == nil {
		return doc, nil
	}
	if len(doc.Tables) == 0 || doc.Tables[0].Page == 0 {
		doc = grid.Document{}
	}
	return doc, fmt.Errorf("%s: %w", name, err)
}

// load returns the content of a file that is within the size limit.
func load(fsys fs.FS, name string) ([]byte, error) {
	tooLarge := limit.TooLarge("the file", limit.FileBytes)
	f, err := fsys.Open(name)
	if err != nil {
		return nil, withoutPath(err)
	}
	defer f.Close()
	info, err := f.Stat()
	switch {
	case err != nil:
		return nil, withoutPath(err)
	case info.IsDir():
		return nil, errors.New("it is a folder, not a file")
	case info.Size() > limit.FileBytes:
		return nil, tooLarge
	}
	data := bytes.NewBuffer(make([]byte, 0, max(0, info.Size())+bytes.MinRead))
	if _, err := data.ReadFrom(io.LimitReader(f, limit.FileBytes+1)); err != nil {
		return nil, withoutPath(err)
	}
	if data.Len() > limit.FileBytes { // a pipe does not tell its size
		return nil, tooLarge
	}
	return data.Bytes(), nil
}

// withoutPath keeps an error from naming the file twice.
func withoutPath(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	}
	return err
}

func readBytes(ctx context.Context, data []byte, opts ReadOptions) (doc grid.Document, err error) {
	// The libraries below do not promise to withstand damaged files.
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the file is damaged in a way that stopped its reader: %v (open it and save it again)", cause)
		}
	}()
	if err := ctx.Err(); err != nil {
		return doc, err
	}
	if opts.Progress == nil {
		opts.Progress = func(int, int) {}
	}
	format, err := sniff.File(data)
	if err != nil {
		return doc, err
	}
	switch workbook := (container.Options{Password: opts.Password, Progress: opts.Progress}); format {
	case sniff.PDF:
		return pdf.Read(ctx, data, pdf.Options{Pages: opts.Pages, Password: opts.Password, Progress: opts.Progress})
	case sniff.Zip:
		return container.ReadZip(ctx, data, workbook)
	case sniff.Compound:
		return container.ReadCompound(ctx, data, workbook)
	}
	return readText(ctx, data, opts.Encoding)
}

func readText(ctx context.Context, data []byte, encoding string) (doc grid.Document, err error) {
	content, note, err := charset.Decode(data, encoding)
	if errors.Is(err, charset.ErrBinary) {
		return doc, sniff.ErrUnknown
	} else if err != nil {
		return doc, err
	}
	format, err := sniff.Text(content)
	if err != nil {
		return doc, err
	}
	switch format {
	case sniff.HTML:
		if text.HasPipeTable(content) {
			return doc, errors.New("the file has both HTML and Markdown tables (give each kind a file of its own)")
		}
		doc, err = htmltable.Read(ctx, content)
	case sniff.XMLSpreadsheet:
		doc, err = xmlss.Read(ctx, strings.NewReader(content))
	case sniff.FlatODS:
		doc, err = ods.Read(ctx, strings.NewReader(content), nil)
	default:
		doc, err = text.Read(ctx, content)
	}
	if note != "" {
		doc.Notes = append(doc.Notes, grid.Line{Text: note})
	}
	return doc, err
}
