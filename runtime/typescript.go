package runtimes

import "embed"

// TypeScript holds the TypeScript runtime under typescript/src, and the manifest that pins what it
// is built with.
//
//go:embed typescript/src/*.ts typescript/package.json
var TypeScript embed.FS
