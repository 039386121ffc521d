package openapi

import (
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/source"
)

// Component is a part of the spec that has a name, or that a $ref names.
type Component struct {
	// ID is unique, and depends neither on order nor on where the spec lies.
	ID   string
	Name string
	// Alias means a schema that is another by $ref, with nothing added to its shape.
	Alias bool

	target
	section string
	// key is its place in kin-openapi's components.
	key string
	// own means that the main file lists it.
	own bool
	// bareRef is shared by all plain references, since kin-openapi walks the target anew for each.
	bareRef any
}

type hoistKey struct {
	node    *source.Node
	section string
}

func (c *Component) ref() string { return "#/components/" + c.section + "/" + c.key }

func newComponents() *openapi3.Components {
	return &openapi3.Components{
		Schemas: openapi3.Schemas{}, Parameters: openapi3.ParametersMap{},
		RequestBodies: openapi3.RequestBodies{}, Responses: openapi3.ResponseBodies{},
	}
}

// ownComponents decodes what the main file lists, used or not.
func (d *decoder) ownComponents() {
	components := d.mapping(d.root, "components")
	d.members(components, componentsObject)
	for _, section := range []string{"schemas", "parameters", "requestBodies", "responses"} {
		lists := []*source.Node{d.mapping(components, section)}
		if section == "schemas" {
			lists = append(lists, d.mapping(d.root, "definitions"))
		} else if d.swagger {
			lists = append(lists, d.mapping(d.root, section))
		}
		for _, list := range lists {
			for node := range list.All {
				if d.isMisplacedExtension(node, componentsObject) {
					continue
				}
				if section != "schemas" && node.Get("$ref") != nil {
					d.follow(node, section)
					continue
				}
				component := d.hoist(target{node: node}, section)
				component.own, component.pointer = true, []string{list.Key, node.Key}
			}
		}
	}
}

// hoist makes a component of a target, and decodes it the first time.
func (d *decoder) hoist(found target, section string) *Component {
	key := hoistKey{found.node, section}
	if component := d.hoisted[key]; component != nil {
		return component
	}
	component := &Component{target: found, section: section, key: strconv.Itoa(len(d.hoisted))}
	d.hoisted[key] = component
	defer d.reportTo(d.general)() // A component is decoded once, so its faults can't belong to the operation that uses it first.
	var part any
	switch section {
	case "parameters":
		value := d.parameter(found.node)
		d.Components.Parameters[component.key], part = &openapi3.ParameterRef{Value: value}, value
	case "requestBodies":
		value := d.body(found.node)
		d.Components.RequestBodies[component.key], part = &openapi3.RequestBodyRef{Value: value}, value
	case "responses":
		value := d.response(found.node)
		d.Components.Responses[component.key], part = &openapi3.ResponseRef{Value: value}, value
	default:
		value := d.newSchema(found.node)
		d.Components.Schemas[component.key], part = &openapi3.SchemaRef{Value: value}, value
		component.bareRef = &openapi3.SchemaRef{Ref: component.ref()}
		d.pending = append(d.pending, value)
		if len(d.pending) > maxNamedSchemas {
			d.reportOverLimit(found.node, maxNamedSchemas, "named schemas")
		}
	}
	// A part borrowed from an operation counts as written at each use, so that its types aren't named
	// after a method that a partner may not have. A schema can't, since it may hold itself.
	if section == "schemas" || !found.inOperation() {
		d.components[part] = component
	}
	return component
}

// inOperation reports whether the target lies under paths, or in a file that holds one path.
func (t target) inOperation() bool {
	return len(t.pointer) > 2 && slices.Contains([]string{"paths", "get", "post"}, t.pointer[0])
}

// reference follows a $ref to a parameter, body or response, and returns nil after a fault. build
// makes kin-openapi's reference, given our extensions from beside each $ref on the way.
func reference[R any](d *decoder, node *source.Node, section string, of *object, build func(ref string, beside map[string]any) *R) *R {
	chain := d.follow(node, section)
	if chain == nil || d.overLimit {
		return nil
	}
	var beside map[string]any
	for _, link := range chain[:len(chain)-1] {
		d.countRepeated(link.node, len(link.node.Children))
		beside = d.addMembers(beside, link.node, of)
	}
	component := d.hoist(chain[len(chain)-1], section)
	if beside != nil || len(node.Children) > 1 {
		d.countRepeated(node, countValues(component.node))
		return build(component.ref(), beside)
	}
	if component.bareRef == nil {
		component.bareRef = build(component.ref(), nil)
	}
	return component.bareRef.(*R)
}

// nameComponents names each component after its key or file, so that splitting a spec renames nothing.
func (d *decoder) nameComponents() {
	claims := make(map[string][]*Component, len(d.hoisted))
	aliases := d.mainFileAliases()
	for _, component := range d.hoisted {
		if alias := aliases[component]; alias != nil {
			component.Name = alias.node.Key
		} else {
			component.Name = component.plainName()
		}
		component.ID = component.section + "/" + EscapeSegment(component.Name)
		if !component.Alias {
			claims[component.ID] = append(claims[component.ID], component)
		}
	}
	for _, rivals := range claims {
		for _, component := range rivals {
			listed := component.own && component.pointer[0] == component.section || aliases[component] != nil
			isSwaggerOwn := component.own && d.root.Get("components") == nil
			if len(rivals) > 1 && !listed && !isSwaggerOwn {
				component.ID += "#" + EscapeSegment(d.address(component))
			}
		}
	}
}

// mainFileAliases maps a schema of another file to the main file's alias for it, as in User: {$ref: u.yaml}.
func (d *decoder) mainFileAliases() map[*Component]*Component {
	aliases := map[*Component]*Component{}
	for _, schema := range d.pending {
		alias := d.components[schema]
		if !alias.own || !alias.Alias || len(schema.AllOf) == 0 {
			continue
		}
		aliased := d.components[schema.AllOf[0].Value]
		if aliased == nil || aliased.own {
			continue
		}
		if isBetterAlias(alias, aliases[aliased], aliased.plainName()) {
			aliases[aliased] = alias
		}
	}
	return aliases
}

// isBetterAlias reports whether candidate should name a schema in place of current, which may be nil. An alias with
// the schema's own name wins, and otherwise the first in alphabetical order, so that order in the file doesn't matter.
func isBetterAlias(candidate, current *Component, ownName string) bool {
	if current == nil || candidate.node.Key == ownName {
		return true
	}
	return current.node.Key != ownName && candidate.node.Key < current.node.Key
}

// structuralKeys is the keys on the way to a schema that say nothing about what it is.
var structuralKeys = []string{"schema", "items", "additionalProperties", "allOf", "oneOf", "anyOf", "content", "responses", "requestBody", "parameters", "get", "post"}

func (c *Component) plainName() string {
	for i, segment := range slices.Backward(c.pointer) {
		if i < 2 && c.inOperation() {
			if title := c.node.Get("title"); title != nil && title.Text != "" {
				return title.Text
			}
			return "Shared"
		}
		_, err := strconv.Atoi(segment)
		isStructural := err == nil || slices.Contains(structuralKeys, segment) || i > 0 && c.pointer[i-1] == "content"
		if c.own || !isStructural || i > 0 && slices.Contains([]string{"schemas", "definitions", "properties"}, c.pointer[i-1]) {
			return segment
		}
	}
	name := strings.TrimSuffix(filepath.Base(c.node.Path()), ".gz")
	return strings.TrimSuffix(name, path.Ext(name))
}

// address is a component's file, relative to the main one, and its place in that file.
func (d *decoder) address(c *Component) string {
	address := ""
	if main, file := d.realPath(d.root.Path()), d.realPath(c.node.Path()); file != main {
		relative, _ := filepath.Rel(filepath.Dir(main), file)
		address = filepath.ToSlash(relative)
	}
	address += "#"
	for _, segment := range c.pointer {
		address += "/" + EscapeSegment(segment)
	}
	return address
}

var segmentEscaper = strings.NewReplacer("~", "~0", "/", "~1", "#", "~2", "@", "~3")

// EscapeSegment keeps a name from being taken for several parts of an ID.
func EscapeSegment(name string) string { return segmentEscaper.Replace(name) }
