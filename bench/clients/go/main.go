// This program measures the Go SDK of bench.yaml beside the same call written by hand.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"strconv"
	"time"

	"example.com/bench"
	"example.com/bench/rop"
)

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: sdk SECONDS | hand SECONDS | upload FILE | download SIZE")
	}
	figure, err := run(context.Background(), os.Args[1], os.Args[2])
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(figure)
}

func run(ctx context.Context, mode, argument string) (int64, error) {
	client, err := bench.NewClient()
	if err != nil {
		return 0, err
	}
	switch mode {
	case "sdk":
		return rate(argument, func() (int, error) { return search(ctx, client) })
	case "hand":
		byHand := newHandClient()
		return rate(argument, func() (int, error) { return byHand.search(ctx, "green tea 绿茶", 1, 20, true, "tea-house") })
	case "upload":
		return upload(ctx, client, argument)
	case "download":
		return download(ctx, client, argument)
	default:
		return 0, fmt.Errorf("there is no mode %q", mode)
	}
}

func search(ctx context.Context, client *bench.Client) (items int, err error) {
	page, err := client.Item.Search(ctx, &bench.ItemSearchRequest{
		Keyword: "green tea 绿茶", Page: 1, PageSize: 20, InStock: true, Shop: "tea-house",
	})
	if err != nil {
		return 0, err
	}
	return len(page.Items), nil
}

// rate returns calls a second, after warming up for a fifth of the time.
func rate(seconds string, call func() (items int, err error)) (int64, error) {
	duration, err := time.ParseDuration(seconds + "s")
	if err != nil {
		return 0, err
	}
	if _, err := repeat(duration/5, call); err != nil {
		return 0, err
	}
	return repeat(duration, call)
}

func repeat(duration time.Duration, call func() (items int, err error)) (perSecond int64, err error) {
	calls, start := 0, time.Now()
	for ; time.Since(start) < duration; calls++ {
		if items, err := call(); err != nil {
			return 0, err
		} else if items != 3 {
			return 0, errors.New("three items were expected")
		}
	}
	return int64(float64(calls) / time.Since(start).Seconds()), nil
}

func upload(ctx context.Context, client *bench.Client, path string) (int64, error) {
	info, err := os.Stat(path)
	if err != nil {
		return 0, err
	}
	file := rop.FileFromPath(path)
	file.Type = "bin"
	return info.Size(), client.File.Put(ctx, &bench.FilePutRequest{File: file})
}

func download(ctx context.Context, client *bench.Client, size string) (int64, error) {
	wanted, err := strconv.ParseInt(size, 10, 64)
	if err != nil {
		return 0, err
	}
	content, err := client.File.Get(ctx, &bench.FileGetRequest{Size: wanted})
	if err != nil {
		return 0, err
	}
	defer content.Close()
	return io.Copy(io.Discard, content)
}
