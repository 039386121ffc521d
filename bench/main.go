// Command bench measures ropgen and its SDKs beside their peers, and prints Markdown tables.
package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"slices"
	"strings"
	"time"
)

type bench struct {
	// work is a scratch folder.
	work      string
	runs      int
	peerLimit time.Duration
	seconds   int
}

type section struct {
	name string
	run  func(*bench, context.Context) error
}

var sections = []section{
	{"go", (*bench).goPeers},
	{"catalogue", (*bench).cataloguePeer},
	{"others", (*bench).otherPeers},
	{"growth", (*bench).growth},
	{"sign", (*bench).signing},
	{"calls", (*bench).calls},
	{"transfers", (*bench).transfers},
}

func main() {
	b := &bench{}
	flag.IntVar(&b.runs, "runs", 5, "runs behind each median; a peer gets at most 3, and 1 if it takes over 30 s")
	flag.DurationVar(&b.peerLimit, "peer-limit", 2*time.Minute, "when to stop a peer and report a lower bound")
	flag.IntVar(&b.seconds, "seconds", 2, "length of each run of calls")
	flag.Parse()
	if err := b.run(flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func (b *bench) run(chosen []string) (err error) {
	for _, name := range chosen {
		if !slices.ContainsFunc(sections, func(s section) bool { return s.name == name }) {
			return fmt.Errorf("there is no section %q; see bench/README.md", name)
		}
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	if b.work, err = os.MkdirTemp("", "ropgen-bench-"); err != nil {
		return err
	}
	defer os.RemoveAll(b.work)
	fmt.Printf("%s/%s, %d cores, %s\n", runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), runtime.Version())
	for _, s := range sections {
		if len(chosen) > 0 && !slices.Contains(chosen, s.name) {
			continue
		}
		if err := s.run(b, ctx); err != nil {
			return fmt.Errorf("%s: %w", s.name, err)
		}
	}
	return nil
}

func table(title string, headings ...string) {
	fmt.Printf("\n### %s\n\n", title)
	row(headings...)
	fmt.Println("|" + strings.Repeat("---|", len(headings)))
}

func row(cells ...string) { fmt.Println("| " + strings.Join(cells, " | ") + " |") }
