// This program measures the Go SDK of bench.yaml beside the same call written by hand.
package main

import (
	"bufio"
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
		log.Fatal("usage: calls PRESET | upload FILE | download SIZE")
	}
	if err := run(context.Background(), os.Args[1], os.Args[2]); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, mode, argument string) error {
	client, err := bench.NewClient()
	if err != nil {
		return err
	}
	var size int64
	switch mode {
	case "calls":
		byHand := newHandClient().searchRop
		if argument == "jd" {
			byHand = newHandClient().searchJD
		}
		return takeOrders(map[string]searcher{
			"sdk":  func() (int, error) { return search(ctx, client) },
			"hand": func() (int, error) { return byHand(ctx, handSearch{"green tea 绿茶", 1, 20, true, "tea-house"}) },
		})
	case "upload":
		size, err = upload(ctx, client, argument)
	case "download":
		size, err = download(ctx, client, argument)
	default:
		err = fmt.Errorf("there is no mode %q", mode)
	}
	if err == nil {
		fmt.Println(size)
	}
	return err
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

type searcher func() (items int, err error)

func takeOrders(sides map[string]searcher) error {
	for orders := bufio.NewScanner(os.Stdin); orders.Scan(); {
		var side string
		var length, pause time.Duration
		if _, err := fmt.Sscan(orders.Text(), &side, &length, &pause); err != nil || sides[side] == nil {
			return fmt.Errorf("%q is not an order", orders.Text())
		}
		calls, spent, err := timeSlice(sides[side], length*time.Millisecond, pause*time.Millisecond)
		if err != nil {
			return err
		}
		fmt.Println(calls, spent.Nanoseconds())
	}
	return nil
}

func timeSlice(call searcher, length, pause time.Duration) (calls int, spent time.Duration, err error) {
	for end := time.Now().Add(length); time.Now().Before(end); calls++ {
		time.Sleep(pause)
		start := time.Now()
		if items, err := call(); err != nil {
			return 0, 0, err
		} else if items != 3 {
			return 0, 0, errors.New("three items were expected")
		}
		spent += time.Since(start)
	}
	return calls, spent, nil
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
