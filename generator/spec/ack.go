package spec

import (
	"cmp"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/internal/platform/profile"
)

// setEventAck takes the example of a webhook's response, in the format of its request where it has a choice.
func (b *builder) setEventAck(event *model.Event, operation *openapi3.Operation) {
	response := successOf(operation.Responses)
	if response == nil || len(response.Content) == 0 {
		return
	}
	chosen := chooseMedia(response.Content, event.Format, "json")
	media, root := response.Content[chosen], "response"
	example := media.Example
	if media.Schema != nil {
		flat := b.flatten(media.Schema.Value)
		example, root = firstOf(example, b.fixedExample(flat, 0)), cmp.Or(flat.xmlName(), root)
	}
	var body strings.Builder
	switch text, isText := example.(string); {
	case example == nil:
		b.diags.Warnf(event.At, "acknowledgements that are empty", "the response to %q has no example, so an SDK's acknowledgement is empty; give it the example of a success", event.Name)
	case isText:
		body.WriteString(text)
	case formatOf(chosen) == "xml":
		writeElement(&body, root, example)
	default:
		encoded, _ := json.Marshal(example) // An example holds only what JSON can.
		body.Write(encoded)
	}
	event.Ack = profile.AckOf(body.String())
}

// fixedExample returns a schema's example, default or only value, or else an object of those of its properties.
func (b *builder) fixedExample(flat layers, depth int) any {
	const deepest = 3
	if example := firstOf(flat.example(), flat.defaultValue()); example != nil {
		return example
	}
	if schema := flat.enum(); schema != nil && len(schema.Enum) == 1 {
		return schema.Enum[0].(*source.Node).Value()
	}
	members := map[string]any{}
	for _, m := range b.properties(flat, nil) {
		if depth == deepest {
			break
		}
		if example := b.fixedExample(m.all, depth+1); example != nil {
			members[m.name] = example
		}
	}
	if len(members) == 0 {
		return nil
	}
	return members
}

func writeElement(out *strings.Builder, name string, value any) {
	if items, isList := value.([]any); isList {
		for _, item := range items {
			writeElement(out, name, item)
		}
		return
	}
	out.WriteString("<" + name + ">")
	if members, isObject := value.(map[string]any); isObject {
		for _, key := range slices.Sorted(maps.Keys(members)) {
			writeElement(out, key, members[key])
		}
	} else if value != nil {
		_ = xml.EscapeText(out, fmt.Append(nil, value)) // A strings.Builder never fails.
	}
	out.WriteString("</" + name + ">")
}
