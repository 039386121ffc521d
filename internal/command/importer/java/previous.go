package java

import (
	"strings"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/internal/command/importer/draft"
)

const formMedia = "application/x-www-form-urlencoded"

// previous is the spec that an import replaces. Overlays and SDKs depend on its names and its layout, so the new one keeps them.
// The zero value stands for having none.
type previous struct {
	root *source.Node
	// operations holds each operation by its method and version.
	operations map[[2]string]*source.Node
}

// readPrevious ignores a file that is missing or is no spec, since nothing can depend on that.
func readPrevious(path string) previous {
	if path == "" {
		return previous{}
	}
	p := previous{root: source.NewReader(new(diag.List)).Read(path, nil), operations: map[[2]string]*source.Node{}}
	version := p.version()
	for item := range p.root.Get("paths").All {
		for operation := range item.All {
			id := [2]string{strings.TrimPrefix(item.Key, "/"), version}
			for i, key := range []string{"x-rop-method", "x-rop-version"} {
				if given := operation.Get(key); given != nil {
					id[i] = given.Text
				}
			}
			p.operations[id] = operation
		}
	}
	return p
}

func textOf(node *source.Node) string {
	if node == nil {
		return ""
	}
	return node.Text
}

func (p previous) title() string   { return textOf(p.root.Get("info").Get("title")) }
func (p previous) version() string { return textOf(p.root.Get("x-rop").Get("version")) }

func (p previous) operation(s *service) *source.Node {
	return p.operations[[2]string{s.name, s.version}]
}

// body returns the schema that a method's request had, or nil.
func (p previous) body(s *service) *source.Node {
	return p.operation(s).Get("requestBody").Get("content").Get(formMedia).Get("schema")
}

// referredName returns the name of the schema that a node refers to, by itself or at the start of an allOf, or "".
func referredName(schema *source.Node) string {
	for first := range schema.Get("allOf").All {
		schema = first
		break
	}
	reference := textOf(schema.Get("$ref"))
	return reference[strings.LastIndexByte(reference, '/')+1:]
}

// recallNames gives each schema the name that it had, by walking the new operations and the previous ones side by side.
func (im *importer) recallNames(services []*service, operations []*draft.Map) {
	targets, schemas := map[*draft.Map]*namedSchema{}, map[string]*source.Node{}
	for _, n := range im.named {
		for _, reference := range n.references {
			targets[reference] = n
		}
	}
	for schema := range im.previous.root.Get("components").Get("schemas").All {
		schemas[schema.Key] = schema
	}
	var walk func(value any, old *source.Node)
	walk = func(value any, old *source.Node) {
		if old == nil {
			return
		}
		switch value := value.(type) {
		case []any:
			for _, item := range value {
				// A parameter is known by its name. The only other list of schemas is allOf, whose parts have none.
				if item, isMap := item.(*draft.Map); isMap {
					for oldItem := range old.All {
						if item.Get("name") == oldItem.Get("name").Value() {
							walk(item, oldItem)
						}
					}
				}
			}
		case *draft.Map:
			if n, name := targets[value], referredName(old); n != nil && n.previousName == "" && n.couldBeNamed(name) {
				n.previousName = name
				walk(n.body, schemas[name])
			}
			for member := range old.All {
				walk(value.Get(member.Key), member)
			}
			if parts, extended := value.Get("allOf").([]any); extended {
				walk(parts[0], old)
			}
		}
	}
	for i, s := range services {
		walk(operations[i], im.previous.operation(s))
	}
}

// couldBeNamed keeps a schema from taking the name of another class that stood in its place.
func (n *namedSchema) couldBeNamed(name string) bool {
	for _, segments := range []int{1, 2} {
		if rest, fits := strings.CutPrefix(name, typeName(n.javaType, segments)); fits && nameEnding.MatchString(rest) {
			return true
		}
	}
	return false
}
