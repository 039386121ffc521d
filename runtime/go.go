package runtimes

import "embed"

// Go holds the Go runtime under go/. Its tests are there too, and are not for copying.
//
//go:embed go/*.go
var Go embed.FS
