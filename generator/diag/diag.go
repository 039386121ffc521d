// Package diag collects the faults and warnings of a run and prints them for people.
package diag

import "fmt"

// Position is a place in a file. Line and Column count from 1, and are 0 when unknown.
type Position struct {
	File   string
	Line   int
	Column int
	// Source is the text of the line.
	Source string
}

// Locator finds a position on demand, since most runs never need one.
type Locator interface {
	Position() Position
}

// Position lets a known position serve as a Locator.
func (p Position) Position() Position { return p }

// Diagnostic is one fault or warning. Its message says what is wrong and what to do.
type Diagnostic struct {
	// At is nil when no place in a file is to blame.
	At      Locator
	Message string
	// Topic is empty for a fault. Warnings with the same topic are summed up when printed.
	Topic string
}

// List is the diagnostics of a run. The zero value is empty and ready to use.
type List struct {
	Faults   []Diagnostic
	Warnings []Diagnostic
}

// Faultf records a fault, which stops the run before anything is written.
func (l *List) Faultf(at Locator, format string, args ...any) {
	l.Faults = append(l.Faults, Diagnostic{At: at, Message: fmt.Sprintf(format, args...)})
}

// Warnf records a warning. The topic is a plural noun phrase, such as "name clashes".
func (l *List) Warnf(at Locator, topic, format string, args ...any) {
	l.Warnings = append(l.Warnings, Diagnostic{At: at, Topic: topic, Message: fmt.Sprintf(format, args...)})
}

// Failed reports whether any fault was recorded.
func (l *List) Failed() bool { return len(l.Faults) > 0 }
