package openapi

import (
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/source"
)

// maxSuggestions bounds the time spent on a large spec whose references are all broken.
const maxSuggestions = 50

// references finds what a $ref names.
type references struct {
	reader *source.Reader
	// overlays is the paths of the files whose text counts as the main file's.
	overlays []string
	// files is keyed by real path, and holds nil for a file with a fault.
	files       map[string]*source.Node
	realPaths   map[string]string
	indexes     map[*source.Node]map[string]*source.Node
	hoisted     map[hoistKey]*Component
	suggestions int
	repeated    int
}

// target is a value that a $ref names.
type target struct {
	node    *source.Node
	pointer []string
}

func newReferences(reader *source.Reader, root *source.Node, overlays []string) references {
	r := references{
		reader:    reader,
		overlays:  overlays,
		files:     map[string]*source.Node{},
		realPaths: map[string]string{},
		indexes:   map[*source.Node]map[string]*source.Node{},
		hoisted:   map[hoistKey]*Component{},
	}
	r.files[r.realPath(root.Path())] = root
	for _, overlay := range overlays {
		r.realPaths[overlay] = r.realPath(root.Path())
	}
	return r
}

func (r *references) realPath(path string) string {
	resolved, known := r.realPaths[path]
	if !known {
		resolved, _ = filepath.Abs(path)
		if linked, err := filepath.EvalSymlinks(resolved); err == nil {
			resolved = linked
		}
		r.realPaths[path] = resolved
	}
	return resolved
}

// remote matches a URL or a network share, but not a drive letter.
var remote = regexp.MustCompile(`^([A-Za-z][A-Za-z0-9+.-]+:|//)`)

// resolve finds what one $ref names, which is to be of the kind kept in a section of components.
func (d *decoder) resolve(ref *source.Node, section string) (target, bool) {
	if ref.Kind != source.String || ref.Text == "" {
		d.diags.Faultf(ref.KeyAt(), `$ref must be text in quotes, such as "#/components/schemas/User"; without them YAML takes # for a comment`)
		return target{}, false
	}
	path, fragment, _ := strings.Cut(strings.TrimSpace(ref.Text), "#")
	if fragment != "" && fragment[0] != '/' {
		d.diags.Faultf(ref.At(), `the part of a $ref after # must be a path from the top of the file, such as "#/components/schemas/User"`)
		return target{}, false
	}
	found := target{node: d.file(ref, path)}
	if found.node == nil {
		return target{}, false
	}
	for _, segment := range strings.Split(strings.TrimSuffix(fragment, "/"), "/")[1:] {
		segment = strings.ReplaceAll(strings.ReplaceAll(segment, "~1", "/"), "~0", "~")
		child := d.child(found.node, unescape(segment))
		if child == nil {
			child = d.child(found.node, segment)
		}
		if child == nil {
			d.diags.Faultf(ref.At(), "%q refers to nothing, as there is no %q; %s", ref.Text, unescape(segment), d.suggest(found.node, segment))
			return target{}, false
		}
		if found.node.Kind == source.Map {
			segment = child.Key
		}
		found = target{node: child, pointer: append(found.pointer, segment)}
	}
	if other := found.section(); other != "" && other != section {
		d.diags.Faultf(ref.At(), "%q is not one of the %s, which is what belongs here; refer to one of those", ref.Text, section)
		return target{}, false
	}
	return found, true
}

// section returns the part of components that holds the target, or "" if its place doesn't tell.
func (t target) section() string {
	switch pointer := t.pointer; {
	case len(pointer) == 0 && (t.node.Get("openapi") != nil || t.node.Get("swagger") != nil),
		len(pointer) > 0 && len(pointer) < 3 && pointer[0] == "components":
		return "document"
	case len(pointer) == 3 && pointer[0] == "components":
		return pointer[1]
	case len(pointer) == 2 && pointer[0] == "definitions":
		return "schemas"
	default:
		return ""
	}
}

func unescape(text string) string {
	if plain, err := url.PathUnescape(text); err == nil {
		return plain
	}
	return text
}

func (d *decoder) file(ref *source.Node, path string) *source.Node {
	if path == "" {
		return d.files[d.realPath(ref.Path())]
	}
	path = strings.ReplaceAll(unescape(path), `\`, "/")
	if remote.MatchString(path) {
		d.diags.Faultf(ref.At(), "%q is a URL, and ropgen never uses the network; save that file beside the spec and refer to it by its path", ref.Text)
		return nil
	}
	if path = filepath.FromSlash(path); !filepath.IsAbs(path) {
		from := ref.Path()
		if slices.Contains(d.overlays, from) {
			from = d.root.Path()
		}
		path = filepath.Join(filepath.Dir(from), path)
	}
	d.reader.Log.Note(path) // The result depends on this path even if it is not read, being a link to a known file.
	root, known := d.files[d.realPath(path)]
	if known {
		return root
	}
	// Reading a pipe or a device might never end.
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		d.general.Faultf(ref.At(), "%s is not an ordinary file; refer to a YAML or JSON file", path)
	} else {
		root = d.reader.Read(path, ref.At())
	}
	d.files[d.realPath(path)] = root
	return root
}

func (d *decoder) child(parent *source.Node, key string) *source.Node {
	if parent.Kind == source.List {
		if i, err := strconv.Atoi(key); err == nil && i >= 0 && i < len(parent.Children) {
			return &parent.Children[i]
		}
		return nil
	}
	index := d.indexes[parent]
	if index == nil {
		index = make(map[string]*source.Node, len(parent.Children))
		for member := range parent.All {
			index[member.Key] = member
		}
		d.indexes[parent] = index
	}
	return index[key]
}

func (d *decoder) suggest(parent *source.Node, missing string) string {
	d.suggestions++
	if d.suggestions <= maxSuggestions {
		var keys []string
		for member := range parent.All {
			keys = append(keys, member.Key)
		}
		if meant := diag.Suggest(unescape(missing), keys); meant != "" {
			return "did you mean " + strconv.Quote(meant) + "?"
		}
	}
	return "define it or correct the reference"
}

// follow returns node and then each value that its $ref leads through, or nil after a fault.
func (d *decoder) follow(node *source.Node, section string) []target {
	chain := []target{{node: node}}
	for ref := node.Get("$ref"); ref != nil; ref = d.child(chain[len(chain)-1].node, "$ref") {
		next, found := d.resolve(ref, section)
		switch {
		case !found:
			return nil
		case slices.ContainsFunc(chain, func(seen target) bool { return seen.node == next.node }):
			d.diags.Faultf(ref.At(), "%q leads back to itself; refer to a definition instead", ref.Text)
			return nil
		case len(chain) > source.MaxDepth:
			d.diags.Faultf(node.At(), "this passes through over the limit of %d references; refer to the definition directly", source.MaxDepth)
			return nil
		}
		chain = append(chain, next)
	}
	return chain
}
