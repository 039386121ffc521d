package main

import (
	"context"
	"crypto/rand"
	"fmt"
	"os"
	"path/filepath"
	"strconv"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

const (
	kibibyte     = 1 << 10
	uploadSize   = 50 << 20
	downloadSize = 500 << 20
)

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
	clients, err := b.clients(ctx, "rop")
	if err != nil {
		return err
	}
	table("Extra memory for a transfer, in MiB", "Language", "50 MiB upload", "500 MiB download")
	for _, c := range clients {
		upload, err := b.extraMemory(ctx, uploadSize, func(size int) toolchain.Command { return c.with("upload", files[size]) })
		if err != nil {
			return err
		}
		download, err := b.extraMemory(ctx, downloadSize, func(size int) toolchain.Command { return c.with("download", strconv.Itoa(size)) })
		if err != nil {
			return err
		}
		row(c.language, upload.withRange(1), download.withRange(1))
		if c.language == "typescript" {
			bare, err := b.extraMemory(ctx, downloadSize, func(size int) toolchain.Command { return c.with("fetch", strconv.Itoa(size)) })
			if err != nil {
				return err
			}
			row("bare `fetch`", "", bare.withRange(1))
		}
	}
	return nil
}

// extraMemory is a transfer's peak less that of the same command on 1 KiB.
func (b *bench) extraMemory(ctx context.Context, size int, transfer func(size int) toolchain.Command) (extra samples, err error) {
	for range min(b.runs, longRuns) {
		peaks := map[int]float64{}
		for _, each := range []int{kibibyte, size} {
			run, err := b.measure(ctx, transfer(each), ownLimit)
			if err != nil {
				return nil, err
			}
			if moved, _ := lastNumber(run.printed); int(moved) != each {
				return nil, fmt.Errorf("want %d bytes moved, got %q", each, run.printed)
			}
			peaks[each] = run.mebibytes
		}
		extra = append(extra, peaks[size]-peaks[kibibyte])
	}
	return extra, nil
}
