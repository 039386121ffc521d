// Package overlay applies OpenAPI Overlay 1.0 documents to a spec's tree. Nodes are moved whole, so they
// keep their order, their exact text and their place in the file that they came from.
package overlay

import (
	"slices"

	pathspec "github.com/theory/jsonpath/spec"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/source"
)

// maxAdded is the most values that the overlays of one spec may add.
const maxAdded = 1_000_000

// Editor changes one spec.
type Editor struct {
	root *source.Node
	// view is root as the plain values that JSONPath reads. It is kept in step, since making it is slow.
	view  any
	diags *diag.List
	// unmatched reports a target that matches nothing.
	unmatched func(at diag.Locator, format string, args ...any)
	added     int
	// action is the one being applied, and failed means that it has had its fault.
	action action
	failed bool
}

// NewEditor returns an editor that changes root in place.
func NewEditor(root *source.Node, diags *diag.List, unmatched func(at diag.Locator, format string, args ...any)) *Editor {
	return &Editor{root: root, view: root.Value(), diags: diags, unmatched: unmatched}
}

// Apply carries out an overlay's actions in turn.
func (e *Editor) Apply(overlay *source.Node) {
	for _, action := range readActions(overlay, e.diags) {
		e.action, e.failed = action, false
		switch found := e.find(); {
		case e.added > maxAdded:
			return
		case found == nil:
			e.unmatched(action.target.At(), "this target matches nothing in %s; correct it or remove the action, and mind that a target can't pass through a $ref", e.root.Path())
		case found.matched && action.update == nil:
			e.faultf(action.target, "the whole spec can't be removed; name a part of it")
		default:
			e.view = e.edit(e.root, e.view, found, 0)
		}
	}
}

// trail is the ways from a node to the matches within it.
type trail struct {
	matched bool
	next    map[pathspec.NormalSelector]*trail
}

// find returns nil if the target matches nothing.
func (e *Editor) find() *trail {
	matches := e.action.query.SelectLocated(e.view)
	if len(matches) == 0 {
		return nil
	}
	root := &trail{}
	for _, match := range matches {
		at := root
		for _, step := range match.Path {
			if at.next == nil {
				at.next = map[pathspec.NormalSelector]*trail{}
			}
			if at.next[step] == nil {
				at.next[step] = &trail{}
			}
			at = at.next[step]
		}
		at.matched = true
	}
	return root
}

// edit changes the matches in a node, innermost first, and returns its new view. Like merge, it copies
// each list of children that it changes, since YAML aliases and the matches of one update share theirs.
func (e *Editor) edit(node *source.Node, view any, way *trail, depth int) any {
	if way.next != nil {
		kept := make([]source.Node, 0, len(node.Children))
		members, _ := view.(map[string]any)
		items, _ := view.([]any)
		keptItems := items[:0]
		for i, child := range node.Children {
			var step pathspec.NormalSelector = pathspec.Name(child.Key)
			childView := members[child.Key]
			if node.Kind == source.List {
				step, childView = pathspec.Index(i), items[i]
			}
			onward := way.next[step]
			if onward != nil && onward.matched && e.action.update == nil {
				delete(members, child.Key)
				continue
			}
			if kept = append(kept, child); onward != nil {
				childView = e.edit(&kept[len(kept)-1], childView, onward, depth+1)
			}
			if node.Kind == source.List {
				keptItems = append(keptItems, childView)
			} else {
				members[child.Key] = childView
			}
		}
		if node.Children = kept; node.Kind == source.List {
			view = keptItems
		}
	}
	if !way.matched {
		return view
	}
	update := e.action.update
	if node.Kind == source.List && update.Kind != source.List {
		update = &source.Node{Kind: source.List, Children: []source.Node{*update}}
	}
	if !e.hasRoom(update, depth) {
		return view
	}
	if node.IsScalar() && !update.IsScalar() {
		e.faultf(update, "the target matches %s at %s, which %s can't be merged into; target what holds it", node.Describe(), node.At().Position(), update.Describe())
		return view
	}
	return e.merge(node, view, update)
}

// merge joins mappings by key, appends to a list and replaces anything else. It returns the node's new view.
func (e *Editor) merge(node *source.Node, view any, update *source.Node) any {
	switch {
	case node.Kind == source.List && update.Kind == source.List:
		node.Children = slices.Concat(node.Children, update.Children)
		return append(view.([]any), update.Value().([]any)...)
	case node.Kind == source.Map && update.Kind == source.Map:
		members := view.(map[string]any)
		node.Children = slices.Clone(node.Children)
		for member := range update.All {
			if old, exists := members[member.Key]; exists {
				members[member.Key] = e.merge(node.Get(member.Key), old, member)
			} else {
				node.Children, members[member.Key] = append(node.Children, *member), member.Value()
			}
		}
		return members
	case len(node.Children) > 0:
		e.faultf(update, "%s can't be merged into %s at %s; to replace that, remove it in an action before this one", update.Describe(), node.Describe(), node.KeyAt().Position())
		return view
	default:
		key := node.Key
		*node = *update
		node.Key = key
		return node.Value()
	}
}

// hasRoom keeps the limits, which a few actions that each match everything would soon pass.
func (e *Editor) hasRoom(update *source.Node, depth int) bool {
	switch e.added++; {
	case e.added > maxAdded:
		e.faultf(e.action.target, "the overlays add over the limit of %d values; narrow this target", maxAdded)
		return false
	case depth > source.MaxDepth:
		e.faultf(e.action.target, "this update nests the spec to over the limit of %d levels; narrow its target", source.MaxDepth)
		return false
	}
	for child := range update.All {
		if !e.hasRoom(child, depth+1) {
			return false
		}
	}
	return true
}

// faultf reports one fault for an action, however many matches it has.
func (e *Editor) faultf(at *source.Node, format string, args ...any) {
	if !e.failed {
		e.diags.Faultf(at.KeyAt(), format, args...)
	}
	e.failed = true
}
