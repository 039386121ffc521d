// Command bench measures ropgen and its SDKs beside their peers, and prints Markdown tables.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"slices"
	"strings"
	"time"
)

// longRuns caps the runs of what takes long: a peer, the catalogue or a transfer.
const longRuns = 3

type bench struct {
	runs      int
	runLength time.Duration
	peers     bool
	peerLimit time.Duration
	// work is a scratch folder.
	work      string
	serverURL string
	// built holds the clients of each preset.
	built map[string][]client
}

type section struct {
	name string
	run  func(*bench, context.Context) error
}

var sections = []section{
	{"go", (*bench).goPeers},
	{"catalogue", (*bench).cataloguePeer},
	{"growth", (*bench).growth},
	{"sign", (*bench).signing},
	{"calls", (*bench).calls},
	{"transfers", (*bench).transfers},
}

func main() {
	b := &bench{built: map[string][]client{}}
	flag.IntVar(&b.runs, "runs", 5, "runs behind each median; at most 3 for a peer, the catalogue or a transfer")
	flag.DurationVar(&b.runLength, "run-length", time.Second, "length of each run of calls, which warm-up and signing scale with")
	flag.BoolVar(&b.peers, "peers", true, "measure other generators too")
	flag.DurationVar(&b.peerLimit, "peer-limit", 2*time.Minute, "when to stop a peer and report a lower bound")
	flag.Parse()
	if err := b.run(flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func (b *bench) run(chosen []string) (err error) {
	if b.runs < 1 || b.runLength <= 0 {
		return errors.New("-runs and -run-length must be above zero")
	}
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
	server := startServer()
	defer server.Close()
	b.serverURL = server.URL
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
