// Package pdf reads the tables of a PDF.
//
// Its sub-packages are layers, each built on the one before: object opens the
// file, content (with syntax and font) finds what a page paints, layout makes
// phrases and rules of that, and table makes cells of those.
package pdf

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/content"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/object"
	"github.com/catalogc/catalogc/ingest/internal/table"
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
	job := job{Options: opts}
	file, openErr := object.Open(data)
	if openErr == nil {
		job.read(ctx, file)
	}
	var repairErr error
	if !job.done(ctx) {
		for file, err := range object.Repairs(ctx, data, opts.Password) {
			if err == nil {
				job.read(ctx, file)
			}
			if repairErr = cmp.Or(repairErr, err); job.done(ctx) || errors.Is(err, ErrPassword) {
				break
			}
		}
	}
	switch {
	case ctx.Err() != nil:
		return grid.Document{}, ctx.Err()
	case job.opened:
		return assemble(job.pages)
	case errors.Is(repairErr, ErrPassword), errors.Is(repairErr, object.ErrNotPDF):
		return grid.Document{}, repairErr
	}
	return grid.Document{}, fmt.Errorf("%w, and cannot be repaired: %w", openErr, repairErr)
}

// A job gathers the pages of a file from as many repairs of it as that takes.
type job struct {
	Options
	opened    bool
	pageCount int
	pages     []*page
}

// done reports whether no further repair could help.
func (j *job) done(ctx context.Context) bool {
	return ctx.Err() != nil || j.opened && !slices.ContainsFunc(j.pages, (*page).mendable)
}

// read takes from file the pages that are still wanting, and closes it.
func (j *job) read(ctx context.Context, file *object.File) {
	defer file.Close()
	var progress func(done, total int)
	if !j.opened {
		progress = j.Progress
	}
	switch {
	case !j.opened || len(file.Pages) > j.pageCount: // a lost branch of the page tree may be back
		j.opened, j.pageCount, j.pages = true, len(file.Pages), selectPages(len(file.Pages), j.Pages)
		readPages(ctx, file, j.pages, progress)
	case len(file.Pages) == j.pageCount:
		readPages(ctx, file, slices.DeleteFunc(slices.Clone(j.pages), func(p *page) bool { return !p.mendable() }), nil)
	}
}

func selectPages(count int, wanted func(page int) bool) (pages []*page) {
	for number := 1; number <= count; number++ {
		if wanted == nil || wanted(number) {
			pages = append(pages, &page{number: number})
		}
	}
	return pages
}

// readPages fills in pages. One that fails again keeps its first error.
//
// Drafts are made in parallel, and each is finished as soon as the next page has had its say.
func readPages(ctx context.Context, file *object.File, pages []*page, progress func(done, total int)) {
	previous := &page{}
	done := 0
	for draft := range drafts(ctx, content.NewReader(file), pages) {
		p := pages[done]
		if read := <-draft; read.err == nil || p.err == nil {
			*p = read
		}
		p.resume(previous)
		previous.finish()
		previous = p
		if done++; progress != nil {
			progress(done, len(pages))
		}
	}
	previous.finish()
}

// drafts starts on the pages in order, a few ahead of the receiver, and gives a channel for the result of each.
func drafts(ctx context.Context, reader *content.Reader, pages []*page) <-chan chan page {
	numbers := make([]int, len(pages))
	for i, p := range pages {
		numbers[i] = p.number
	}
	results := make(chan chan page, maxWorkers)
	go func() {
		defer close(results)
		var workers errgroup.Group
		workers.SetLimit(min(runtime.GOMAXPROCS(0), maxWorkers))
		for _, number := range numbers {
			if ctx.Err() != nil {
				return
			}
			result := make(chan page, 1)
			results <- result
			workers.Go(func() error {
				result <- readInTime(ctx, reader, number)
				return nil
			})
		}
	}()
	return results
}

var errTimeout = object.Limit(int(pageTimeout.Seconds()), "seconds")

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
	placed := make([]table.Page, len(pages))
	for i, p := range pages {
		placed[i] = table.Page{Number: p.number, Tables: p.tables, Prose: p.prose}
	}
	table.MarkContinuations(placed)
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
		for _, note := range p.notes {
			doc.Notes = append(doc.Notes, grid.Line{Text: note, Page: p.number})
		}
	}
	return doc, errors.Join(errs...)
}
