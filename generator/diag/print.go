package diag

import (
	"fmt"
	"io"
)

// Print writes the warnings, then the faults, as file:line:column: message.
func (l *List) Print(w io.Writer) {
	for _, d := range append(l.Warnings[:len(l.Warnings):len(l.Warnings)], l.Faults...) {
		var at Position
		if d.At != nil {
			at = d.At.Position()
		}
		_, _ = fmt.Fprintf(w, "%s:%d:%d: %s\n", at.File, at.Line, at.Column, d.Message)
	}
}
