package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

// saveOutput writes what a command prints to a scratch file.
func (b *bench) saveOutput(ctx context.Context, name string, args ...string) (string, error) {
	path := filepath.Join(b.work, name)
	content, err := toolchain.Command{Args: args}.Cmd(ctx).Output()
	if err != nil {
		return "", fmt.Errorf("%v: %w", args, err)
	}
	return path, os.WriteFile(path, content, 0o666)
}

func (b *bench) synthetic(ctx context.Context, methods int) (string, error) {
	return b.saveOutput(ctx, fmt.Sprintf("synthetic-%d.json", methods), "python3", toolchain.Root("bench", "synthetic.py"), strconv.Itoa(methods))
}

// catalogue unpacks Taobao's catalogue, which the peers can't. The path is empty where it is absent.
func (b *bench) catalogue(ctx context.Context) (string, error) {
	packed := toolchain.Root("..", "shared", "top", "catalogue.json.gz")
	if _, err := os.Stat(packed); errors.Is(err, os.ErrNotExist) {
		fmt.Println("\nSkipping the Taobao catalogue: ../shared/top/catalogue.json.gz is absent.")
		return "", nil
	}
	return b.saveOutput(ctx, "catalogue.json", "gzip", "--decompress", "--stdout", packed)
}

func ropgen(spec string, flags ...string) *contender {
	return &contender{name: "ropgen", args: func(out string) []string {
		return append([]string{toolchain.Root("bin", "ropgen"), "generate", spec, "-o", out}, flags...)
	}}
}

func peer(name string, args func(out string) []string) *contender {
	return &contender{name: name, args: args, isPeer: true}
}

func (b *bench) comparisonTable(title string) {
	if b.peers {
		table(title, "Work", "ropgen", "Peer", "Peer's cost", "Times faster", "Share of its time", "Share of its memory")
	} else {
		table(title, "Work", "ropgen")
	}
}

// compare prints the rows of a comparisonTable.
func (b *bench) compare(ctx context.Context, work string, runs int, ours *contender, peers ...*contender) error {
	if !b.peers {
		peers = nil
	}
	if err := b.takeTurns(ctx, runs, append([]*contender{ours}, peers...)...); err != nil {
		return err
	}
	if !b.peers {
		row(work, ours.String())
	}
	for _, p := range peers {
		row(work, ours.String(), p.name, p.String(), p.ifStopped("over ")+p.seconds.over(ours.seconds).withRange(1),
			p.ifStopped("under ")+ours.seconds.over(p.seconds).withRange(2),
			p.ifStopped("under ")+ours.mebibytes.over(p.mebibytes).withRange(2))
	}
	return nil
}

func (b *bench) goPeers(ctx context.Context) error {
	spec, err := b.synthetic(ctx, 1000)
	if err != nil {
		return err
	}
	b.comparisonTable("The Go SDK")
	return b.compare(ctx, "1,000 methods", b.runs, ropgen(spec, "--lang", "go"),
		peer("oapi-codegen", func(out string) []string {
			config := toolchain.Root("bench", "peers", "oapi-codegen.yaml")
			return []string{toolchain.Tools("bench", "oapi-codegen"), "-config", config, "-o", filepath.Join(out, "client.go"), spec}
		}),
		peer("ogen", func(out string) []string {
			return []string{toolchain.Tools("bench", "ogen"), "-config", toolchain.Root("bench", "peers", "ogen.yaml"), "-target", out, spec}
		}))
}

func (b *bench) cataloguePeer(ctx context.Context) error {
	spec, err := b.catalogue(ctx)
	if err != nil || spec == "" {
		return err
	}
	first, again := ropgen(spec), ropgen(spec)
	first.repeat = again
	heyAPI := peer("openapi-ts, TypeScript alone", func(out string) []string {
		// Its launcher starts this as a child, which would outlive -peer-limit.
		program := toolchain.Tools("bench", "node_modules", "@hey-api", "openapi-ts", "dist", "run.mjs")
		return []string{"node", program, "-i", spec, "-o", out}
	})
	b.comparisonTable("All five SDKs")
	if err := b.compare(ctx, "Taobao catalogue", min(b.runs, longRuns), first, heyAPI); err != nil {
		return err
	}
	table("The same run again, with nothing changed", "First run", "Second run", "Share of the first's time")
	row(first.String(), again.String(), again.seconds.over(first.seconds).withRange(2))
	return nil
}

func (b *bench) growth(ctx context.Context) error {
	var sizes []*contender
	for _, methods := range []int{500, 5000} {
		spec, err := b.synthetic(ctx, methods)
		if err != nil {
			return err
		}
		sizes = append(sizes, ropgen(spec))
	}
	if err := b.takeTurns(ctx, b.runs, sizes...); err != nil {
		return err
	}
	small, large := sizes[0], sizes[1]
	table("Growth, for all five SDKs", "500 methods", "5,000 methods", "Time grows by", "Memory grows by")
	row(small.String(), large.String(), large.seconds.over(small.seconds).withRange(1), large.mebibytes.over(small.mebibytes).withRange(1))
	return nil
}
