package openapi

import (
	"net/http"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/source"
)

// The places of Swagger 2's parameters that OpenAPI 3 has a request body for.
const (
	InForm = "formData"
	InBody = "body"
)

// AnyMedia is the media type of a Swagger 2 response, whose operation says what it produces.
const AnyMedia = "*/*"

// isMisplacedExtension checks an entry of a mapping whose keys the spec's author chooses.
func (d *decoder) isMisplacedExtension(entry *source.Node, of *object) bool {
	if _, isOurs := extensions[entry.Key]; isOurs || entry.IsScalar() && strings.HasPrefix(entry.Key, "x-") {
		d.checkKey(entry, of)
		return true
	}
	return false
}

func (d *decoder) paths(paths *source.Node) {
	d.Paths = openapi3.NewPaths()
	if paths.Get("$ref") != nil {
		chain := d.follow(paths, "paths")
		if chain == nil {
			return
		}
		paths = d.joined(chain, pathsObject)
	}
	for node := range paths.All {
		if strings.HasPrefix(node.Key, "x-") {
			d.checkKey(node, pathsObject)
		} else if chain := d.follow(node, "pathItems"); chain != nil && !d.overLimit {
			d.Paths.Set(node.Key, d.pathItem(chain))
			d.PathOrder = append(d.PathOrder, node.Key)
		}
	}
}

// joined returns the members of a mapping and of those that its $ref leads through, nearest first.
func (d *decoder) joined(chain []target, of *object) *source.Node {
	if len(chain) == 1 && chain[0].node.Kind == source.Map {
		return chain[0].node
	}
	joined := *chain[0].node
	joined.Children = nil
	seen := map[string]bool{"$ref": true}
	for i, link := range chain {
		if i > 0 {
			d.countRepeated(chain[0].node, countValues(link.node))
		}
		if !d.isMapping(link.node, of) {
			continue
		}
		for member := range link.node.All {
			if !seen[member.Key] || member.Key == IgnoreSign {
				seen[member.Key] = true
				joined.Children = append(joined.Children, *member)
			}
		}
	}
	return &joined
}

// Operation is an operation with its verb, in capitals.
type Operation struct {
	Verb string
	*openapi3.Operation
}

// Operations returns a path's POST, its GET and then the rest. Of the rest, only what names them is decoded.
func (d *Document) Operations(item *openapi3.PathItem) []Operation {
	both := []Operation{{http.MethodPost, item.Post}, {http.MethodGet, item.Get}}
	return append(slices.DeleteFunc(both, func(each Operation) bool { return each.Operation == nil }), d.others[item]...)
}

func (d *decoder) pathItem(chain []target) *openapi3.PathItem {
	defer d.reportTo(&diag.List{})()
	node := d.joined(chain, pathObject)
	item := &openapi3.PathItem{
		Extensions: d.members(node, pathObject),
		Summary:    d.text(node, "summary"), Description: d.text(node, "description"),
		Parameters: d.parameters(node), Servers: d.servers(node),
	}
	d.findings[item] = d.diags
	d.diags = d.general // A fault that hides an operation is not for the path's other operations to exclude.
	for member := range node.All {
		verb := strings.ToLower(member.Key)
		switch {
		case d.is32 && member.Key == "additionalOperations":
			for other := range member.All {
				d.otherOperation(item, other)
			}
		case !slices.Contains(verbs, verb) && (verb != "query" || !d.is32):
		case verb != "get" && verb != "post":
			d.otherOperation(item, member)
		case verb != member.Key:
			d.diags.Faultf(member.KeyAt(), "verbs are lower case; write %s", verb)
		default:
			if chain := d.follow(member, "operations"); chain != nil {
				item.SetOperation(strings.ToUpper(verb), d.operation(d.joined(chain, operationObject)))
			}
		}
	}
	return item
}

func (d *decoder) otherOperation(item *openapi3.PathItem, node *source.Node) {
	defer d.reportTo(&diag.List{})()
	operation := &openapi3.Operation{Extensions: d.members(node, d.operationKeys), OperationID: d.text(node, "operationId"), Tags: d.texts(node, "tags")}
	d.nodes[operation], d.findings[operation] = node, d.diags
	d.others[item] = append(d.others[item], Operation{strings.ToUpper(node.Key), operation})
}

func (d *decoder) operation(node *source.Node) *openapi3.Operation {
	defer d.reportTo(&diag.List{})()
	operation := &openapi3.Operation{
		Extensions:  d.members(node, d.operationKeys),
		OperationID: d.text(node, "operationId"),
		Tags:        d.texts(node, "tags"),
		Summary:     d.text(node, "summary"),
		Description: d.text(node, "description"),
		Deprecated:  d.flag(node, "deprecated"),
		Parameters:  d.parameters(node),
		Responses:   d.responses(d.mapping(node, "responses")),
	}
	d.nodes[operation], d.findings[operation] = node, d.diags
	if servers := d.servers(node); servers != nil {
		operation.Servers = &servers
	}
	if body := present(node, "requestBody"); body.Get("$ref") != nil {
		operation.RequestBody = reference(d, body, "requestBodies", bodyObject, func(ref string, beside map[string]any) *openapi3.RequestBodyRef {
			return &openapi3.RequestBodyRef{Ref: ref, Extensions: beside}
		})
	} else if body != nil {
		operation.RequestBody = &openapi3.RequestBodyRef{Value: d.body(body)}
	}
	if d.swagger {
		d.produces[operation] = d.texts(node, "produces")
		if d.produces[operation] == nil {
			d.produces[operation] = d.texts(d.root, "produces")
		}
	}
	return operation
}

func (d *decoder) parameters(parent *source.Node) (parameters openapi3.Parameters) {
	for node := range d.list(parent, "parameters").All {
		if node.Get("$ref") == nil {
			parameters = append(parameters, &openapi3.ParameterRef{Value: d.parameter(node)})
			continue
		}
		parameter := reference(d, node, "parameters", parameterObject, func(ref string, beside map[string]any) *openapi3.ParameterRef {
			return &openapi3.ParameterRef{Ref: ref, Extensions: beside}
		})
		if parameter == nil {
			continue
		}
		parameters = append(parameters, parameter)
		if len(node.Children) > 1 {
			d.nodes[parameter] = node
		}
	}
	return parameters
}

var otherDelimiters = []string{"spaceDelimited", "pipeDelimited", "ssv", "tsv", "pipes"}

// parameter decodes a parameter. Its Name is empty after a fault.
func (d *decoder) parameter(node *source.Node) *openapi3.Parameter {
	parameter := &openapi3.Parameter{}
	d.nodes[parameter] = node
	if !d.isMapping(node, parameterObject) {
		return parameter
	}
	*parameter = openapi3.Parameter{
		Extensions:  d.members(node, parameterObject),
		Name:        d.text(node, "name"),
		In:          d.text(node, "in"),
		Description: d.text(node, "description"),
		Required:    d.flag(node, "required"),
		Deprecated:  d.flag(node, "deprecated"),
		Example:     d.example(node),
	}
	for _, key := range []string{"style", "collectionFormat"} {
		if style := node.Get(key); style != nil && slices.Contains(otherDelimiters, style.Text) {
			d.diags.Warnf(style.At(), "list styles that are ignored", "%s is ignored, since these gateways take lists joined by commas; remove it, or make the parameter a string", style.Text)
		}
	}
	if parameter.Name == "" {
		d.diags.Faultf(node.At(), "this parameter has no name; add one")
	}
	if schema := present(node, "schema"); schema != nil {
		parameter.Schema = d.schema(schema)
	} else if content, order := d.content(node); len(order) > 0 && content[order[0]].Schema != nil {
		parameter.Schema = content[order[0]].Schema
		if mark := Extension(content[order[0]].Extensions, IgnoreSign); mark != nil {
			d.diags.Warnf(mark.KeyAt(), TopicIdleMarks, "%s has no effect on a parameter's content; put it beside name and in", IgnoreSign)
		}
	} else {
		// Swagger 2 has the schema's keys on the parameter itself.
		schema := d.newSchema(node)
		d.fill(schema, node)
		if schema.Type == nil && !isUntyped(node) {
			schema.Type = typeNames[openapi3.TypeString]
		}
		parameter.Schema = &openapi3.SchemaRef{Value: schema}
	}
	return parameter
}
