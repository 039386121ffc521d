// Package conformance holds the tests that every language's SDK must pass. See README.md.
package conformance
