// Package container opens the zip archives and compound files that workbooks
// come in, and has the right reader read them.
package container

import (
	"archive/zip"
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"path"
	"strings"

	"github.com/richardlehane/mscfb"
	"github.com/xuri/excelize/v2"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/limit"
	"github.com/catalogc/catalogc/ingest/internal/format/ods"
	"github.com/catalogc/catalogc/ingest/internal/format/sheet"
	"github.com/catalogc/catalogc/ingest/internal/format/xls"
	"github.com/catalogc/catalogc/ingest/internal/format/xlsx"
)

// Options are those of ingest.ReadOptions that apply to workbooks.
type Options struct {
	Password string
	Progress func(done, total int) // not nil
}

const (
	wordDocument = "the file is a Word document (export it as PDF, or copy its tables into a spreadsheet)"
	presentation = "the file is a PowerPoint presentation (export it as PDF)"
	lockedODS    = "the workbook is password-protected (open it in LibreOffice and save it without a password)"
)

// refusals has the reason to refuse a container, by an entry that gives it away.
var refusals = map[string]string{
	"word/document.xml":    wordDocument,
	"worddocument":         wordDocument,
	"ppt/presentation.xml": presentation,
	"powerpoint document":  presentation,
	"encrypted-package":    lockedODS,
	"xl/workbook.bin":      "the file is a binary xlsb workbook (open it in a spreadsheet program and save it as xlsx)",
	"index/document.iwa":   "the file is an Apple Numbers or Pages document (export it as xlsx or PDF)",
}

// ReadZip reads an xlsx or ods workbook.
func ReadZip(ctx context.Context, data []byte, opts Options) (grid.Document, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return grid.Document{}, errors.New("the workbook is cut off or damaged: its zip directory cannot be read (download or save it again)")
	}
	entries := map[string]*zip.File{}
	var unzipped uint64
	for _, f := range archive.File {
		name := strings.ToLower(path.Clean("/" + strings.ReplaceAll(f.Name, `\`, "/"))[1:])
		if reason, ok := refusals[name]; ok {
			return grid.Document{}, errors.New(reason)
		}
		// archive/zip holds each entry to the size that it declares.
		if unzipped += min(f.UncompressedSize64, limit.UnzippedBytes+1); unzipped > limit.UnzippedBytes {
			return grid.Document{}, limit.TooLarge("unzipped, the file", limit.UnzippedBytes)
		}
		entries[name] = f
	}
	switch {
	case entries["content.xml"] != nil:
		return readODS(ctx, entries)
	case entries["_rels/.rels"] != nil, entries["xl/workbook.xml"] != nil:
		return xlsx.Read(ctx, entries, opts.Progress)
	}
	return grid.Document{}, errors.New("the file is a zip archive, not a workbook (unpack it and name the file inside)")
}

func readODS(ctx context.Context, entries map[string]*zip.File) (grid.Document, error) {
	if manifest := entries["meta-inf/manifest.xml"]; manifest != nil && mentions(manifest, "encryption-data") {
		return grid.Document{}, errors.New(lockedODS)
	}
	content, err := entries["content.xml"].Open()
	if err != nil {
		return grid.Document{}, sheet.Damaged(err)
	}
	defer content.Close()
	if entries["styles.xml"] == nil {
		return ods.Read(ctx, content, nil)
	}
	styles, err := entries["styles.xml"].Open()
	if err != nil {
		return grid.Document{}, sheet.Damaged(err)
	}
	defer styles.Close()
	return ods.Read(ctx, content, styles)
}

// mentions reports whether a word stands near the start of an entry.
func mentions(entry *zip.File, word string) bool {
	in, err := entry.Open()
	if err != nil {
		return false
	}
	defer in.Close()
	head, _ := io.ReadAll(io.LimitReader(in, 1<<20))
	return bytes.Contains(head, []byte(word))
}

// ReadCompound reads an xls workbook or an encrypted xlsx one.
func ReadCompound(ctx context.Context, data []byte, opts Options) (grid.Document, error) {
	file, err := mscfb.New(bytes.NewReader(data))
	if err != nil {
		return grid.Document{}, errCompound
	}
	refusal := errors.New("the file is an Office file, but no workbook (export it as PDF, or copy its tables into a spreadsheet)")
	for _, entry := range file.File {
		switch name := strings.ToLower(entry.Name); {
		case len(entry.Path) > 0: // an embedded object
		case name == "workbook":
			return readXLS(ctx, entry, len(data), opts)
		case name == "encryptedpackage":
			return readEncrypted(ctx, data, opts)
		case name == "book":
			refusal = xls.ErrTooOld
		case refusals[name] != "":
			refusal = errors.New(refusals[name])
		}
	}
	return grid.Document{}, refusal
}

var errCompound = errors.New("the workbook is cut off or damaged: its sectors cannot be read (download or save it again)")

func readXLS(ctx context.Context, entry *mscfb.File, fileSize int, opts Options) (grid.Document, error) {
	if entry.Size < 0 || entry.Size > int64(fileSize) {
		return grid.Document{}, errCompound
	}
	stream := make([]byte, entry.Size)
	if _, err := io.ReadFull(entry, stream); err != nil {
		return grid.Document{}, errCompound
	}
	return xls.Read(ctx, stream, opts.Progress)
}

func readEncrypted(ctx context.Context, data []byte, opts Options) (grid.Document, error) {
	// Excel encrypts with this a workbook that is only protected against changes.
	const standardPassword = "VelvetSweatshop"
	plain, err := excelize.Decrypt(data, &excelize.Options{Password: cmp.Or(opts.Password, standardPassword)})
	switch {
	case err == nil && bytes.HasPrefix(plain, []byte("PK\x03\x04")):
		return ReadZip(ctx, plain, opts)
	case opts.Password == "":
		return grid.Document{}, errors.New("the workbook is password-protected (give its password, or save it without one)")
	}
	return grid.Document{}, errors.New("the password does not open the workbook (check it, or save the workbook without one)")
}
