package spec

import (
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/generator/spec/internal/overlay"
)

// TopicUnmatched is the topic of the warnings that Options.Borrowed allows.
const TopicUnmatched = "overlay targets and exclude patterns that match nothing"

// Options says how to read a spec that is kept as it was exported.
type Options struct {
	// Overlays is the paths of OpenAPI Overlay files, which are applied in order.
	Overlays []Setting
	// Exclude is patterns for the operations to drop: a method's, /PATH, or VERB /PATH.
	Exclude []Setting
	// Selected, if set, is asked of each operation that ropgen can't carry, which is a fault only if it says true.
	// The API lacks them all. Of such a method, only the name, version, verb, tags and group are sound.
	Selected func(*model.Method) bool
	// Borrowed means that these options were written for another release of the spec, so that a target or a
	// pattern that matches nothing is a warning.
	Borrowed bool
	// Log, if set, notes each file that the spec depends on.
	Log *source.Log
}

// Setting is a piece of text, and where it was written if that was in a file.
type Setting struct {
	Text string
	At   diag.Locator
}

// unmatched returns the way to report a target or a pattern that matches nothing.
func (o *Options) unmatched(diags *diag.List) func(at diag.Locator, format string, args ...any) {
	if !o.Borrowed {
		return diags.Faultf
	}
	return func(at diag.Locator, format string, args ...any) { diags.Warnf(at, TopicUnmatched, format, args...) }
}

// applyOverlays changes a spec's tree, and returns the paths of the files that it may then hold text from.
func (o *Options) applyOverlays(reader *source.Reader, root *source.Node, diags *diag.List) (paths []string) {
	if len(o.Overlays) == 0 || root.Kind != source.Map {
		return nil
	}
	editor := overlay.NewEditor(root, diags, o.unmatched(diags))
	for _, file := range o.Overlays {
		document := reader.Read(file.Text, file.At)
		if document == nil {
			break // Later targets may be in what it adds.
		}
		editor.Apply(document)
		paths = append(paths, file.Text)
	}
	return paths
}
