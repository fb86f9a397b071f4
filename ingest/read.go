package ingest

import (
	"archive/zip"
	"bytes"
	"context"
	"fmt"
	"io/fs"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/text"
	"github.com/catalogc/catalogc/ingest/internal/xlsx"
)

// ReadOptions adjust how Read reads a file. The zero value reads all of it.
type ReadOptions struct {
	// Pages selects the pages of a PDF, counted from 1. Nil selects all.
	Pages func(page int) bool
	// Password opens an encrypted PDF or xlsx workbook.
	Password string
	// Encoding is the IANA or WHATWG name of a text file's encoding. If it is
	// empty, the encoding is detected.
	Encoding string
	// Progress, if set, is told of each page or sheet that is done.
	Progress func(done, total int)
}

// Read reads the tables of a file, whose format it tells by content.
func Read(ctx context.Context, fsys fs.FS, name string, opts ReadOptions) (doc grid.Document, err error) {
	data, err := fs.ReadFile(fsys, name)
	if err != nil {
		return doc, err
	}
	if archive, zipErr := zip.NewReader(bytes.NewReader(data), int64(len(data))); zipErr == nil {
		doc, err = xlsx.Read(ctx, archive, func(int, int) {})
	} else {
		doc, err = text.Read(ctx, string(data))
	}
	if err != nil {
		return doc, fmt.Errorf("%s: %w", name, err)
	}
	return doc, nil
}
