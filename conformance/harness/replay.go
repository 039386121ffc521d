package harness

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

// Replay runs exchanges in one language. It prints each failure and then the count, and reports
// whether all passed.
func Replay(out io.Writer, workshop *Workshop, tools toolchain.Toolchain, exchanges []Case) bool {
	printFailure := func(what string, err error) {
		fmt.Fprintf(out, "FAIL %s, %s\n    %s\n", tools.Language(), what, strings.ReplaceAll(err.Error(), "\n", "\n    "))
	}
	passed, sound := 0, true
	if err := tools.Ready(); err != nil {
		printFailure("its tools", err)
	} else {
		runner := NewRunner(workshop, tools)
		unbuilt := map[string]bool{}
		for _, exchange := range exchanges {
			if err := runner.Run(exchange); err == nil {
				passed++
			} else if !unbuilt[exchange.Call.Spec] {
				unbuilt[exchange.Call.Spec] = errors.Is(err, ErrNoDriver)
				printFailure(exchange.Name, err)
			}
		}
		if err := runner.Close(); err != nil {
			sound = false
			printFailure("its driver", err)
		}
	}
	fmt.Fprintf(out, "%s: %d passed, %d failed\n", tools.Language(), passed, len(exchanges)-passed)
	return sound && passed > 0 && passed == len(exchanges)
}
