package openapi

import (
	"maps"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/source"
)

func (d *decoder) body(node *source.Node) *openapi3.RequestBody {
	body := &openapi3.RequestBody{}
	d.nodes[body] = node
	if !d.isMapping(node, bodyObject) {
		return body
	}
	body.Extensions = d.members(node, bodyObject)
	body.Content, _ = d.content(node)
	d.refuseBareSchema(node, "application/x-www-form-urlencoded")
	return body
}

// refuseBareSchema catches a schema that would be dropped in silence for lack of a media type.
func (d *decoder) refuseBareSchema(parent *source.Node, mediaType string) {
	for _, holder := range []*source.Node{parent, parent.Get("content")} {
		for _, key := range []string{"schema", "properties"} {
			if misplaced := holder.Get(key); misplaced != nil {
				d.diags.Faultf(misplaced.KeyAt(), "%s is not read here; the place for a schema is content: {%s: {schema: ...}}", key, mediaType)
			}
		}
	}
}

func (d *decoder) content(parent *source.Node) (content openapi3.Content, order []string) {
	content = openapi3.Content{}
	var shared map[string]any
	entries := d.mapping(parent, "content")
	if mark := entries.Get(IgnoreSign); mark != nil && d.checkKey(mark, contentObject) {
		shared = map[string]any{IgnoreSign: mark}
	}
	for node := range entries.All {
		if node.Key == IgnoreSign || node.Key == "schema" || d.isMisplacedExtension(node, contentObject) || !d.isMapping(node, mediaObject) {
			continue
		}
		media := &openapi3.MediaType{Extensions: d.addMembers(maps.Clone(shared), node, mediaObject), Example: d.example(node)}
		if items := node.Get("itemSchema"); items != nil {
			d.diags.Warnf(items.KeyAt(), topicBeyond31, "itemSchema is not read, since a gateway sends no stream of items; describe the whole under schema")
		}
		if schema := present(node, "schema"); schema != nil {
			media.Schema = d.schema(schema)
		} else {
			for _, key := range []string{"$ref", "type", "properties"} {
				if misplaced := node.Get(key); misplaced != nil {
					d.diags.Faultf(misplaced.KeyAt(), "%s is not read here; put it under schema", key)
				}
			}
		}
		for encoding := range d.mapping(node, "encoding").All {
			d.members(encoding, encodingObject)
		}
		content[node.Key], order = media, append(order, node.Key)
	}
	return content, order
}

func (d *decoder) responses(entries *source.Node) *openapi3.Responses {
	responses := openapi3.NewResponsesWithCapacity(1)
	for node := range entries.All {
		if strings.HasPrefix(node.Key, "x-") {
			d.checkKey(node, responsesObject)
		} else if node.Get("$ref") == nil {
			responses.Set(node.Key, &openapi3.ResponseRef{Value: d.response(node)})
		} else if ref := reference(d, node, "responses", responseObject, newResponseRef); ref != nil {
			responses.Set(node.Key, ref)
		}
	}
	return responses
}

func newResponseRef(ref string, _ map[string]any) *openapi3.ResponseRef {
	return &openapi3.ResponseRef{Ref: ref}
}

func (d *decoder) response(node *source.Node) *openapi3.Response {
	response := &openapi3.Response{Description: new(string)}
	if !d.isMapping(node, responseObject) {
		return response
	}
	d.members(node, responseObject)
	*response.Description = d.text(node, "description")
	response.Content, _ = d.content(node)
	if schema := present(node, "schema"); d.swagger && schema != nil {
		example := d.value(node.Get("examples").Get("application/json"))
		response.Content[AnyMedia] = &openapi3.MediaType{Schema: d.schema(schema), Example: example}
	} else if !d.swagger {
		d.refuseBareSchema(node, "application/json")
	}
	return response
}
