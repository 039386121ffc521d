package spec

import (
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/source"
)

// ReadTree returns a spec's main file as its overlays leave it, which is what one more overlay would see.
// It returns nil if the file can't be read.
func ReadTree(path string, options Options, diags *diag.List) *source.Node {
	reader := source.NewReader(diags)
	root := reader.Read(path, nil)
	if root != nil {
		options.applyOverlays(reader, root, diags)
	}
	return root
}
