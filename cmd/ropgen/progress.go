package main

import (
	"fmt"
	"io"
	"os"
	"sync/atomic"
	"time"

	"golang.org/x/term"
)

const (
	clearLine = "\r\x1b[K"
	// readingSpec has no path in it, since a line that wraps can't be redrawn.
	readingSpec = "Reading the spec"
)

// progress keeps one line of a terminal up to date, once a run has lasted a second.
type progress struct {
	done, total atomic.Int64
	stop        func()
}

func canRedraw(w io.Writer) bool {
	file, isFile := w.(*os.File)
	return isFile && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb"
}

func showProgress(w io.Writer, opening string) *progress {
	p := &progress{stop: func() {}}
	if !canRedraw(w) {
		return p
	}
	stopping, stopped := make(chan struct{}), make(chan struct{})
	p.stop = func() {
		close(stopping)
		<-stopped
	}
	go func() {
		defer close(stopped)
		for wait := time.Second; ; wait = 100 * time.Millisecond {
			select {
			case <-stopping:
				fmt.Fprint(w, clearLine)
				return
			case <-time.After(wait):
			}
			if total := p.total.Load(); total > 0 {
				fmt.Fprintf(w, "%sRendering file %d of %d", clearLine, p.done.Load(), total)
			} else {
				fmt.Fprint(w, clearLine, opening)
			}
		}
	}()
	return p
}

func (p *progress) rendered(done, total int) {
	p.done.Store(int64(done))
	p.total.Store(int64(total))
}
