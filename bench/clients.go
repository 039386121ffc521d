package main

import (
	"context"
	"crypto/rand"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"time"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
)

const (
	kibibyte     = 1 << 10
	uploadSize   = 50 << 20
	downloadSize = 500 << 20
	clientLimit  = 5 * time.Minute
)

var benchmarkLine = regexp.MustCompile(`(?m)^Benchmark(Sign|SHA1)\b\S*\s+\d+\s+([\d.]+) ns/op.*?(\d+) allocs/op`)

func (b *bench) signing(ctx context.Context) error {
	printed, err := toolchain.Command{Dir: toolchain.Root(), Args: []string{
		"go", "test", "./runtime/go", "-run", "^$", "-bench", "^Benchmark(Sign|SHA1)$", "-benchmem", "-count", strconv.Itoa(b.runs),
	}}.Run(ctx)
	if err != nil {
		return err
	}
	nanoseconds, allocations := map[string][]float64{}, map[string]string{}
	for _, line := range benchmarkLine.FindAllStringSubmatch(printed, -1) {
		value, _ := strconv.ParseFloat(line[2], 64)
		nanoseconds[line[1]], allocations[line[1]] = append(nanoseconds[line[1]], value), line[3]
	}
	if len(nanoseconds) != 2 {
		return fmt.Errorf("want two benchmarks in:\n%s", printed)
	}
	sign, hash := median(nanoseconds["Sign"]), median(nanoseconds["SHA1"])
	table("Signing ten parameters in Go", "Signature", "SHA-1 of the same bytes", "Ratio", "Allocations")
	row(fmt.Sprintf("%.0f ns", sign), fmt.Sprintf("%.0f ns", hash), fmt.Sprintf("%.1f", sign/hash), allocations["Sign"])
	return nil
}

// client is one language's benchmark program.
type client struct {
	language string
	command  toolchain.Command
}

func (c client) with(args ...string) toolchain.Command {
	c.command.Args = slices.Concat(c.command.Args, args)
	return c.command
}

// eachClient builds each language's program, and measures it against a server on loopback.
func (b *bench) eachClient(ctx context.Context, measure func(client) error) error {
	server := startServer()
	defer server.Close()
	chains, err := toolchain.Selected()
	if err != nil {
		return err
	}
	out := filepath.Join(b.work, "sdk")
	result, err := generator.Generate(ctx, generator.Options{Spec: toolchain.Root("bench", "bench.yaml"), Output: out}, &diag.List{})
	if err != nil {
		return err
	}
	for _, chain := range chains {
		language := chain.Language()
		target := toolchain.SDK{Dir: filepath.Join(out, language), Input: result.Inputs[language]}
		if target.Work, err = os.MkdirTemp(b.work, language); err != nil {
			return err
		}
		command, err := chain.Program(ctx, target, toolchain.Root("bench", "clients", language))
		if err != nil {
			return err
		}
		command.Env = append(command.Env, "ROP_URL="+server.URL, "ROP_APP_KEY=00001", "ROP_APP_SECRET="+secret)
		if err := measure(client{language, command}); err != nil {
			return err
		}
	}
	return nil
}

func (b *bench) calls(ctx context.Context) error {
	table("Calls a second, on one connection", "Language", "SDK", "By hand", "Ratio")
	return b.eachClient(ctx, func(c client) error {
		rates := map[string][]float64{}
		// The two take turns, so that a change in the machine's load falls on both.
		for _, mode := range slices.Repeat([]string{"sdk", "hand"}, b.runs) {
			printed, err := c.with(mode, strconv.Itoa(b.seconds)).Run(ctx)
			if err != nil {
				return err
			}
			rate, err := lastNumber(printed)
			if err != nil {
				return err
			}
			rates[mode] = append(rates[mode], rate)
		}
		ours, theirs := median(rates["sdk"]), median(rates["hand"])
		row(c.language, fmt.Sprintf("%.0f", ours), fmt.Sprintf("%.0f", theirs), fmt.Sprintf("%.2f", ours/theirs))
		return nil
	})
}

func (b *bench) transfers(ctx context.Context) error {
	files := map[int]string{}
	for _, size := range []int{kibibyte, uploadSize} {
		content := make([]byte, size)
		_, _ = rand.Read(content)
		files[size] = filepath.Join(b.work, fmt.Sprintf("upload-%d.bin", size))
		if err := os.WriteFile(files[size], content, 0o666); err != nil {
			return err
		}
	}
	table("Extra memory for a transfer", "Language", "50 MiB upload", "500 MiB download")
	return b.eachClient(ctx, func(c client) error {
		upload, err := b.extraMemory(ctx, uploadSize, func(size int) toolchain.Command { return c.with("upload", files[size]) })
		if err != nil {
			return err
		}
		download, err := b.extraMemory(ctx, downloadSize, func(size int) toolchain.Command { return c.with("download", strconv.Itoa(size)) })
		if err == nil {
			row(c.language, fmt.Sprintf("%.1f MiB", upload), fmt.Sprintf("%.1f MiB", download))
		}
		return err
	})
}

func (b *bench) extraMemory(ctx context.Context, size int, transfer func(size int) toolchain.Command) (float64, error) {
	peaks := map[int][]float64{}
	for _, each := range slices.Repeat([]int{kibibyte, size}, b.runs) {
		run, err := b.measure(ctx, transfer(each), clientLimit)
		if err != nil {
			return 0, err
		}
		if moved, _ := lastNumber(run.printed); int(moved) != each {
			return 0, fmt.Errorf("want %d bytes moved, got %q", each, run.printed)
		}
		peaks[each] = append(peaks[each], run.mebibytes)
	}
	return median(peaks[size]) - median(peaks[kibibyte]), nil
}
