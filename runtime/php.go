package runtimes

import "embed"

// PHP holds the PHP runtime, under php/src.
//
//go:embed php/src/*.php php/src/Internal/*.php
var PHP embed.FS
