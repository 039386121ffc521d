// Package overlay applies OpenAPI Overlay 1.0 and 1.1 documents to a spec's tree. Nodes are moved whole, so
// they keep their order, their exact text and their place in the file that they came from.
package overlay

import (
	"slices"

	"github.com/theory/jsonpath"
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
	// size and added count the values that the spec had, and those that overlays have added.
	size, added int
	// exhausted means that a limit was passed, after which no action is tried.
	exhausted bool
	// action is the one being applied, and failed means that it has had its fault.
	action action
	failed bool
}

// NewEditor returns an editor that changes root in place.
func NewEditor(root *source.Node, diags *diag.List, unmatched func(at diag.Locator, format string, args ...any)) *Editor {
	return &Editor{root: root, view: root.Value(), size: countValues(root), diags: diags, unmatched: unmatched}
}

func countValues(node *source.Node) int {
	count := 1
	for child := range node.All {
		count += countValues(child)
	}
	return count
}

// Apply carries out an overlay's actions in turn.
func (e *Editor) Apply(overlay *source.Node) {
	for _, action := range readActions(overlay, e.diags) {
		if e.exhausted {
			return
		}
		e.action, e.failed = action, false
		e.applyAction()
	}
}

func (e *Editor) applyAction() {
	matches := e.find(e.action.target)
	if len(matches) == 0 || e.action.strict && !e.areOfOneKind(matches) {
		return
	}
	if e.action.copy != nil {
		if e.action.update = e.findSource(); e.action.update == nil {
			return
		}
	}
	if way := trailOf(matches); way.matched && e.action.update == nil {
		e.faultf(e.action.target.text, "the whole spec can't be removed; name a part of it")
	} else {
		e.view = e.edit(e.root, e.view, way, 0)
	}
}

// find reports a query that is too costly or matches nothing.
func (e *Editor) find(q *query) jsonpath.LocatedNodeList {
	limit := max(baseSteps, stepsPerValue*(e.size+e.added))
	matches, err := q.run(e.view, limit)
	if err != nil {
		e.exhausted = true
		e.diags.Faultf(q.text.At(), "this %s takes over the limit of %d steps to find; name the path to what it should match, "+
			"with no repeats in a union and no $.. in a filter", q.text.Key, limit)
	} else if len(matches) == 0 {
		e.unmatched(q.text.At(), "this %s matches nothing in %s; correct it or remove the action, and mind that a %[1]s can't pass through a $ref", q.text.Key, e.root.Path())
	}
	return matches
}

// findSource returns the value that the action copies, or nil if there isn't exactly one.
func (e *Editor) findSource() *source.Node {
	matches := e.find(e.action.copy).Deduplicate()
	if len(matches) > 1 {
		e.faultf(e.action.copy.text, "this copy matches %d values; narrow it to one", len(matches))
	}
	if len(matches) != 1 {
		return nil
	}
	node := e.root
	for _, step := range matches[0].Path {
		switch step := step.(type) {
		case pathspec.Name:
			node = node.Get(string(step))
		case pathspec.Index:
			node = &node.Children[step]
		}
	}
	// An edit replaces a list of children and never changes one, so this shallow copy stays as it is.
	return new(*node)
}

func (e *Editor) areOfOneKind(matches jsonpath.LocatedNodeList) bool {
	first := kindOf(matches[0].Node)
	for _, match := range matches {
		if kind := kindOf(match.Node); kind != first {
			e.faultf(e.action.target.text, "this target matches both %s and %s, which Overlay 1.1 forbids; give each kind an action of its own", first, kind)
			return false
		}
	}
	return true
}

func kindOf(view any) string {
	switch view.(type) {
	case map[string]any:
		return "a mapping"
	case []any:
		return "a list"
	default:
		return "a scalar"
	}
}

// trail is the ways from a node to the matches within it.
type trail struct {
	matched bool
	next    map[pathspec.NormalSelector]*trail
}

func trailOf(matches jsonpath.LocatedNodeList) *trail {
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
	case len(node.Children) > 0 || e.action.strict && node.Kind != source.Null && kindOf(view) != kindOf(update.Value()):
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
		e.exhausted = true
		e.faultf(e.action.target.text, "the overlays add over the limit of %d values; narrow this target", maxAdded)
		return false
	case depth > source.MaxDepth:
		e.faultf(e.action.target.text, "this update nests the spec to over the limit of %d levels; narrow its target", source.MaxDepth)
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
	if e.action.copy != nil && at != e.action.target.text {
		at = e.action.copy.text // The copied value stands in the spec, where nothing is wrong.
	}
	if !e.failed {
		e.diags.Faultf(at.KeyAt(), format, args...)
	}
	e.failed = true
}
