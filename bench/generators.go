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

const peerRuns = 3

// peer is another generator, at work on one spec.
type peer struct {
	name string
	args func(out string) []string
}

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
		fmt.Printf("\nSkipping the Taobao catalogue: %s is absent.\n", packed)
		return "", nil
	}
	return b.saveOutput(ctx, "catalogue.json", "gzip", "--decompress", "--stdout", packed)
}

func (b *bench) ropgen(ctx context.Context, spec string, flags ...string) (cost, error) {
	return b.generation(ctx, b.runs, func(out string) []string {
		return append([]string{toolchain.Root("bin", "ropgen"), "generate", spec, "-o", out}, flags...)
	})
}

func comparisonTable(title string) {
	table(title, "Work", "ropgen", "Peer", "Peer's cost", "Times faster", "Share of its memory")
}

func (b *bench) compare(ctx context.Context, work string, ours cost, peers ...peer) error {
	for _, p := range peers {
		theirs, err := b.generation(ctx, min(b.runs, peerRuns), p.args)
		if err != nil {
			return err
		}
		row(work, ours.String(), p.name, theirs.String(),
			fmt.Sprintf("%s%.1f", theirs.over(), theirs.seconds/ours.seconds), fmt.Sprintf("%.2f", ours.mebibytes/theirs.mebibytes))
	}
	return nil
}

func (b *bench) goPeers(ctx context.Context) error {
	spec, err := b.synthetic(ctx, 1000)
	if err != nil {
		return err
	}
	ours, err := b.ropgen(ctx, spec, "--lang", "go")
	if err != nil {
		return err
	}
	comparisonTable("The Go SDK")
	return b.compare(ctx, "1,000 methods", ours,
		peer{"oapi-codegen", func(out string) []string {
			config := toolchain.Root("bench", "peers", "oapi-codegen.yaml")
			return []string{toolchain.Tools("bench", "oapi-codegen"), "-config", config, "-o", filepath.Join(out, "client.go"), spec}
		}},
		peer{"ogen", func(out string) []string {
			return []string{toolchain.Tools("bench", "ogen"), "-config", toolchain.Root("bench", "peers", "ogen.yaml"), "-target", out, spec}
		}})
}

func (b *bench) cataloguePeer(ctx context.Context) error {
	spec, err := b.catalogue(ctx)
	if err != nil || spec == "" {
		return err
	}
	ours, err := b.ropgen(ctx, spec)
	if err != nil {
		return err
	}
	comparisonTable("All five SDKs, against one")
	return b.compare(ctx, "Taobao catalogue", ours, peer{"openapi-ts, TypeScript alone", func(out string) []string {
		return []string{toolchain.Tools("bench", "node_modules", ".bin", "openapi-ts"), "-i", spec, "-o", out}
	}})
}

func (b *bench) otherPeers(ctx context.Context) error {
	synthetic, err := b.synthetic(ctx, 1000)
	if err != nil {
		return err
	}
	catalogue, err := b.catalogue(ctx)
	if err != nil {
		return err
	}
	comparisonTable("Java, Python and PHP")
	for _, input := range [][2]string{{"1,000 methods", synthetic}, {"Taobao catalogue", catalogue}} {
		work, spec := input[0], input[1]
		if spec == "" {
			continue
		}
		for _, language := range []string{"java", "python", "php"} {
			ours, err := b.ropgen(ctx, spec, "--lang", language)
			if err == nil {
				err = b.compare(ctx, work+", "+language, ours, openAPIGenerator(spec, language))
			}
			if err != nil {
				return err
			}
		}
	}
	return nil
}

// openAPIGenerator writes code and docs, as ropgen does, and is spared its test stubs and its logging.
func openAPIGenerator(spec, language string) peer {
	return peer{"openapi-generator", func(out string) []string {
		return []string{
			"java", "-Dlog.level=error", "-jar", toolchain.Tools("bench", "openapi-generator-cli.jar"), "generate",
			"-g", language, "-i", spec, "-o", out, "--skip-validate-spec", "--global-property", "apiTests=false,modelTests=false",
		}
	}}
}

func (b *bench) growth(ctx context.Context) error {
	var costs []cost
	for _, methods := range []int{500, 5000} {
		spec, err := b.synthetic(ctx, methods)
		if err != nil {
			return err
		}
		ours, err := b.ropgen(ctx, spec)
		if err != nil {
			return err
		}
		costs = append(costs, ours)
	}
	table("Growth, for all five SDKs", "500 methods", "5,000 methods", "Time grows by", "Memory grows by")
	row(costs[0].String(), costs[1].String(),
		fmt.Sprintf("%.1f", costs[1].seconds/costs[0].seconds), fmt.Sprintf("%.1f", costs[1].mebibytes/costs[0].mebibytes))
	return nil
}
