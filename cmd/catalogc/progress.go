package main

import (
	"io"
	"os"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/catalogc/catalogc/cmd/catalogc/internal/report"
)

// patience is how long work may take before it shows progress.
const patience = 400 * time.Millisecond

// A progress shows what long work is doing. It is nil, and silent, unless it writes to a terminal.
type progress struct {
	mu          sync.Mutex
	task        string
	done, total int

	stop, stopped chan struct{}
}

func newProgress(w io.Writer) *progress {
	if file, ok := w.(*os.File); !ok || !term.IsTerminal(int(file.Fd())) {
		return nil
	}
	p := &progress{task: "reading", stop: make(chan struct{}), stopped: make(chan struct{})}
	go p.draw(w)
	return p
}

// report notes how far the reading of a file has come.
func (p *progress) report(file string, done, total int) {
	if done == total {
		p.set("checking", 0, 0)
	} else {
		p.set("reading "+report.Plain(file), done, total)
	}
}

// set names the task; total is 0 if its length is not known.
func (p *progress) set(task string, done, total int) {
	if p != nil {
		p.mu.Lock()
		defer p.mu.Unlock()
		p.task, p.done, p.total = task, done, total
	}
}

// clear takes the progress off the terminal.
func (p *progress) clear() {
	if p != nil {
		close(p.stop)
		<-p.stopped
	}
}

// draw ignores write errors: a broken terminal must not stop the work.
func (p *progress) draw(w io.Writer) {
	defer close(p.stopped)
	var bar *progressbar.ProgressBar
	shownTotal := 0
	for wait := patience; ; wait = patience / 4 {
		select {
		case <-p.stop:
			if bar != nil {
				_ = bar.Clear()
			}
			return
		case <-time.After(wait):
		}
		p.mu.Lock()
		task, done, total := p.task, p.done, p.total
		p.mu.Unlock()
		if total <= 1 {
			total = -1 // a spinner
		}
		if bar == nil || total != shownTotal {
			if bar != nil {
				_ = bar.Clear()
			}
			bar, shownTotal = progressbar.NewOptions(total,
				progressbar.OptionSetWriter(w), progressbar.OptionSetWidth(20), progressbar.OptionSetSpinnerChangeInterval(0)), total
		}
		bar.Describe(task)
		_ = bar.Set(done)
	}
}
