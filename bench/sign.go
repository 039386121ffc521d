package main

import (
	"context"
	"fmt"
	"path/filepath"
	"regexp"
	"strconv"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

var benchmarkLine = regexp.MustCompile(`(?m)^Benchmark(Sign|SHA1)\b\S*\s+\d+\s+([\d.]+) ns/op.*?(\d+) allocs/op`)

func (b *bench) signing(ctx context.Context) error {
	dir, binary := toolchain.Root("runtime", "go"), filepath.Join(b.work, "runtime.test")
	if _, err := (toolchain.Command{Dir: dir, Args: []string{"go", "test", "-c", "-o", binary}}).Run(ctx); err != nil {
		return err
	}
	nanoseconds, allocations := map[string]samples{}, map[string]string{}
	// With -test.count, all the runs of one would come before those of the other.
	for range b.runs {
		printed, err := toolchain.Command{Dir: dir, Args: []string{
			binary, "-test.run=^$", "-test.bench=^Benchmark(Sign|SHA1)$", "-test.benchmem", "-test.benchtime=" + (b.runLength / 4).String(),
		}}.Run(ctx)
		if err != nil {
			return err
		}
		lines := benchmarkLine.FindAllStringSubmatch(printed, -1)
		if len(lines) != 2 {
			return fmt.Errorf("want two benchmarks in:\n%s", printed)
		}
		for _, line := range lines {
			value, _ := strconv.ParseFloat(line[2], 64)
			nanoseconds[line[1]], allocations[line[1]] = append(nanoseconds[line[1]], value), line[3]
		}
	}
	sign, hash := nanoseconds["Sign"], nanoseconds["SHA1"]
	table("Signing ten parameters in Go", "Signature", "SHA-1 of the same bytes", "Times as long", "Allocations")
	row(fmt.Sprintf("%.0f ns", sign.median()), fmt.Sprintf("%.0f ns", hash.median()), sign.over(hash).withRange(1), allocations["Sign"])
	return nil
}
