// Command record fills and seals a release's folder. make compat-record runs it.
package main

import (
	"context"
	"log"
	"os"

	"github.com/ropgen/ropgen/conformance/internal/compat"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: record FOLDER")
	}
	if err := compat.Release(os.Args[1]).Record(context.Background()); err != nil {
		log.Fatal(err)
	}
}
