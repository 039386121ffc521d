package runtimes

import "embed"

// Python holds the Python runtime, as the package python/rop.
//
//go:embed python/rop/*.py
var Python embed.FS
