package main

import (
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/ropgen/ropgen/internal/base/bom"
)

const maxPasteBytes = 128 << 20

// readPaste returns the parts of a request: the arguments, or for - all of standard input.
func readPaste(cmd *cobra.Command, args []string) (parts []string, err error) {
	if !slices.Equal(args, []string{"-"}) {
		return args, nil
	}
	input, err := io.ReadAll(io.LimitReader(cmd.InOrStdin(), maxPasteBytes+1))
	if err != nil {
		return nil, err
	} else if len(input) > maxPasteBytes {
		return nil, fmt.Errorf("the request is over %d MiB", maxPasteBytes>>20)
	}
	text, err := bom.Decode(input)
	if err != nil {
		return nil, wrongCallf("the request can't be read: %w", err)
	}
	return []string{text}, nil
}
