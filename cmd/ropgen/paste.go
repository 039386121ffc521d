package main

import (
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"
)

const maxPasteBytes = 128 << 20

// readPaste returns the parts of a request. On standard input each is a line, but JSON may have several.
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
	for rest := strings.TrimPrefix(string(input), "\uFEFF"); rest != ""; {
		rest = strings.TrimSpace(rest)
		part, after, _ := strings.Cut(rest, "\n")
		if strings.HasPrefix(rest, "{") {
			var object json.RawMessage
			if err := json.NewDecoder(strings.NewReader(rest)).Decode(&object); err != nil {
				// The decoder's own message quotes the text.
				return nil, wrongCallf("the request can't be read: its JSON is malformed or cut off")
			}
			part, after = rest[:len(object)], rest[len(object):]
		}
		parts, rest = append(parts, part), after
	}
	return parts, nil
}
