// Package pdf reads the tables of a PDF.
//
// Its sub-packages are layers, each built on the one before: object opens the
// file, content (with syntax and font) finds what a page paints, layout makes
// phrases and rules of that, and table makes cells of those.
package pdf

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/pdf/content"
	"github.com/catalogc/catalogc/ingest/internal/pdf/object"
)

const (
	// maxWorkers bounds the memory that pages in progress take together.
	maxWorkers = 8
	// pageTimeout is the last line of defence, behind the limits on size.
	pageTimeout = time.Minute
)

// ErrPassword reports an encrypted file whose password is missing or wrong.
var ErrPassword = object.ErrPassword

// Options adjust Read. The zero value reads every page.
type Options struct {
	// Pages selects pages by their number, from 1. If nil, all are read.
	Pages func(page int) bool
	// Password is tried on a file that does not open without one.
	Password string
	// Progress, if set, is called after each page, by one goroutine at a time.
	Progress func(done, total int)
}

// Read returns the tables and the text of a PDF. If pages are damaged, it
// returns the others along with an error that names each damaged one.
func Read(ctx context.Context, data []byte, opts Options) (grid.Document, error) {
	mend := func() (*object.File, error) {
		plain, err := object.Rewrite(ctx, data, opts.Password)
		if err != nil {
			return nil, err
		}
		return object.Open(plain)
	}
	file, err := object.Open(data)
	mended := err != nil
	if mended {
		var mendErr error
		if file, mendErr = mend(); mendErr != nil {
			return grid.Document{}, openError(ctx, err, mendErr)
		}
	}
	pages := selectPages(len(file.Pages), opts.Pages)
	readPages(ctx, file, pages, opts.Progress)
	if damaged := slices.DeleteFunc(slices.Clone(pages), func(p *page) bool { return !p.mendable() }); len(damaged) > 0 && !mended && ctx.Err() == nil {
		if again, err := mend(); err == nil {
			if len(again.Pages) != len(file.Pages) { // a whole branch of the page tree was lost
				pages = selectPages(len(again.Pages), opts.Pages)
				damaged = pages
			}
			readPages(ctx, again, damaged, nil)
		}
	}
	if err := ctx.Err(); err != nil {
		return grid.Document{}, err
	}
	return assemble(pages)
}

// openError explains why a file neither opens nor can be mended.
func openError(ctx context.Context, open, mend error) error {
	switch {
	case ctx.Err() != nil:
		return ctx.Err()
	case errors.Is(mend, ErrPassword), errors.Is(mend, object.ErrNotPDF):
		return mend
	}
	return fmt.Errorf("%w, and cannot be repaired: %w", open, mend)
}

func selectPages(count int, wanted func(page int) bool) (pages []*page) {
	for number := 1; number <= count; number++ {
		if wanted == nil || wanted(number) {
			pages = append(pages, &page{number: number})
		}
	}
	return pages
}

// readPages fills in pages in parallel, and closes the file.
func readPages(ctx context.Context, file *object.File, pages []*page, progress func(done, total int)) {
	defer file.Close()
	reader := content.NewReader(file)
	var (
		workers errgroup.Group
		mu      sync.Mutex
		done    int
	)
	workers.SetLimit(min(runtime.GOMAXPROCS(0), maxWorkers))
	for _, p := range pages {
		if ctx.Err() != nil {
			break
		}
		workers.Go(func() error {
			*p = readInTime(ctx, reader, p.number)
			mu.Lock()
			defer mu.Unlock()
			if done++; progress != nil {
				progress(done, len(pages))
			}
			return nil
		})
	}
	_ = workers.Wait() // each page keeps its own error
}

var errTimeout = fmt.Errorf("reading it takes more than the limit of %v", pageTimeout)

// readInTime abandons a page on which the library is caught in a loop.
func readInTime(ctx context.Context, reader *content.Reader, number int) page {
	ctx, cancel := context.WithTimeoutCause(ctx, pageTimeout, errTimeout)
	defer cancel()
	result := make(chan page, 1)
	go func() {
		p := page{number: number}
		p.err = object.Guard(func() error { return p.read(ctx, reader) })
		result <- p
	}()
	select {
	case p := <-result:
		return p
	case <-ctx.Done():
		return page{number: number, err: context.Cause(ctx)}
	}
}

func assemble(pages []*page) (grid.Document, error) {
	markContinuations(pages)
	var doc grid.Document
	var errs []error
	for _, p := range pages {
		if p.err != nil {
			errs = append(errs, fmt.Errorf("page %d: %w", p.number, p.err))
			continue
		}
		for _, t := range p.tables {
			doc.Tables = append(doc.Tables, t.Table)
		}
		for _, text := range p.prose {
			doc.Prose = append(doc.Prose, grid.Line{Text: text, Page: p.number})
		}
		if p.note != "" {
			doc.Notes = append(doc.Notes, grid.Line{Text: p.note, Page: p.number})
		}
	}
	return doc, errors.Join(errs...)
}
