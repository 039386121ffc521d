package source

import (
	"encoding/json"
	"errors"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/diag"
)

const jsonSpace = " \t\n"

// parseJSON reports false for a file that is to be read as YAML. The YAML parser would take most
// JSON too, but slowly, and not an escaped emoji.
func (r *Reader) parseJSON(f *file) (root *Node, isJSON bool) {
	text := strings.TrimLeft(f.text, jsonSpace)
	namedJSON := strings.HasSuffix(strings.TrimSuffix(strings.ToLower(f.path), ".gz"), ".json")
	startsAsJSON := strings.HasPrefix(text, "{") || strings.HasPrefix(text, "[")
	// A .json file that starts with a comment is taken for JSON too, so that the fault says to remove the comment.
	startsWithComment := namedJSON && strings.HasPrefix(text, "/")
	if !startsAsJSON && !startsWithComment {
		return nil, false
	}
	if data := []byte(f.text); !json.Valid(data) {
		if namedJSON {
			r.explainJSON(f, json.Unmarshal(data, new(any)))
		}
		return nil, namedJSON
	}
	w := jsonWalker{file: f, diags: r.diags, rest: f.text, at: point{line: 1, column: 1}, keyLines: map[string]int32{}}
	node := w.value(0)
	if w.failed {
		return nil, true
	}
	return &node, true
}

func (r *Reader) explainJSON(f *file, err error) {
	offset := 0
	if syntax := new(json.SyntaxError); errors.As(err, &syntax) {
		offset = min(max(int(syntax.Offset)-1, 0), len(f.text)-1)
	}
	if strings.Contains(err.Error(), "max depth") {
		tooDeep(r.diags, f.atOffset(offset))
		return
	}
	advice := "look for a missing comma, quote or bracket here or just before"
	switch found := f.text[offset]; {
	case strings.Contains(err.Error(), "unexpected end"):
		advice = "the file is cut off or lacks a closing bracket"
	case found == '/' || found == '#':
		advice = "JSON has no comments, so remove this one or write the spec as YAML"
	case (found == '}' || found == ']') && strings.HasSuffix(strings.TrimRight(f.text[:offset], jsonSpace), ","):
		advice = "remove the comma before it"
	}
	r.diags.Faultf(f.atOffset(offset), "this is not valid JSON: %v; %s", err, advice)
}

// jsonWalker builds the tree of text that encoding/json has found valid, adding what that
// package drops: order, positions and repeated keys.
type jsonWalker struct {
	file   *file
	diags  *diag.List
	rest   string
	at     point
	failed bool
	// pending holds the children of the containers that are still open.
	pending []Node
	// keyLines is scratch space for one object at a time.
	keyLines map[string]int32
}

func (w *jsonWalker) take(length int) string {
	taken := w.rest[:length]
	w.rest, w.at = w.rest[length:], w.at.after(taken)
	return taken
}

// next skips to the next value or closing bracket and returns its first byte, or 0 at the end.
func (w *jsonWalker) next() byte {
	for i := range len(w.rest) {
		if c := w.rest[i]; c > ' ' && c != ',' && c != ':' {
			w.take(i)
			return c
		}
	}
	return 0
}

func (w *jsonWalker) value(depth int) Node {
	first := w.next()
	node := Node{file: w.file, value: w.at}
	switch first {
	case '{':
		node.Kind, node.Children = Map, w.children(Map, depth+1)
	case '[':
		node.Kind, node.Children = List, w.children(List, depth+1)
	case '"':
		node.Kind, node.Text = String, w.quoted()
	case 'n':
		w.take(len("null"))
	case 't', 'f':
		node.Kind, node.Text = Bool, w.bare()
	default:
		node.Kind, node.Text = Number, w.bare()
	}
	return node
}

func (w *jsonWalker) children(kind Kind, depth int) []Node {
	if depth > MaxDepth {
		tooDeep(w.diags, Place{file: w.file, point: w.at})
		w.failed, w.rest = true, ""
		return nil
	}
	w.take(1)
	start := len(w.pending)
	for c := w.next(); c != '}' && c != ']'; c = w.next() {
		if c == 0 {
			return nil
		}
		var key string
		var keyAt point
		if kind == Map {
			keyAt = w.at
			key = w.quoted()
		}
		child := w.value(depth)
		child.Key, child.key = key, keyAt
		w.pending = append(w.pending, child)
	}
	w.take(1)
	children := slices.Clone(w.pending[start:])
	w.pending = w.pending[:start]
	if kind == Map {
		w.refuseRepeats(children)
	}
	return children
}

func (w *jsonWalker) refuseRepeats(members []Node) {
	for i := range members {
		member := &members[i]
		if line, seen := w.keyLines[member.Key]; seen {
			repeatedKey(w.diags, member.KeyAt(), member.Key, int(line))
			w.failed = true
		}
		w.keyLines[member.Key] = member.key.line
	}
	for i := range members {
		delete(w.keyLines, members[i].Key)
	}
}

func (w *jsonWalker) bare() string { return w.take(strings.IndexAny(w.rest, ",]}"+jsonSpace)) }

func (w *jsonWalker) quoted() string {
	end, escaped := 1, false
	for ; w.rest[end] != '"'; end++ {
		if w.rest[end] == '\\' {
			escaped = true
			end++
		}
	}
	literal := w.take(end + 1)
	if !escaped {
		return literal[1:end]
	}
	var text string
	_ = json.Unmarshal([]byte(literal), &text) // The whole file is known to be valid.
	return text
}

func tooDeep(diags *diag.List, at Place) {
	diags.Faultf(at, "the nesting here is over the limit of %d levels; move inner parts to named schemas and refer to them with $ref", MaxDepth)
}

func repeatedKey(diags *diag.List, at Place, key string, firstLine int) {
	diags.Faultf(at, "the key %q is already on line %d; remove or rename one of them", key, firstLine)
}
