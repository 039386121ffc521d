// Command replay runs a folder of recorded exchanges through generated SDKs.
package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/toolchain"
)

func main() {
	if len(os.Args) != 2 || os.Args[1] == "" {
		fmt.Fprintln(os.Stderr, "usage: make replay EXCHANGES=DIR, where DIR holds exchanges.json and its specs")
		os.Exit(2)
	}
	if err := replay(os.Args[1]); err != nil {
		fmt.Fprintln(os.Stderr, "replay:", err)
		os.Exit(1)
	}
}

func replay(folder string) error {
	exchanges, err := harness.LoadExchanges(folder)
	if err != nil {
		return err
	}
	selected, err := toolchain.Selected()
	if err != nil {
		return err
	}
	dir, err := os.MkdirTemp("", "ropgen-replay-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	workshop := harness.NewWorkshop(dir)
	allPassed := len(selected) > 0
	for _, tools := range selected {
		allPassed = harness.Replay(os.Stdout, workshop, tools, exchanges) && allPassed
	}
	if !allPassed {
		return errors.New("not every exchange passed")
	}
	return nil
}
