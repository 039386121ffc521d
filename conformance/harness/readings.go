package harness

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
)

// genericNumber is the kind of a number in a generic value.
const genericNumber = "number"

// genericKinds has list before map, since a generic PHP array is a list.
var genericKinds = []string{string(model.String), string(model.Bool), genericNumber, string(model.List), string(model.Map)}

// readResults replaces the readings in an answer by plain values, and reports each of the wrong type.
func (p *plan) readResults(answer *Answer) {
	t := cmp.Or(p.method.Result, generic)
	if p.method.Download != "" {
		t = &model.Type{Kind: model.Bytes}
	}
	answer.Result = p.read(t, answer.Result, "result")
	answer.Items = p.read(t, answer.Items, "items")
	for i := range answer.Answers {
		p.readResults(&answer.Answers[i])
	}
}

// read picks the reading that the spec's type calls for. A driver knows no spec, so it gives a value under
// every kind that the value's type stands for in its language.
func (p *plan) read(t *model.Type, reported any, path string) any {
	if reported == nil {
		return nil
	}
	wanted, elem := []string{string(t.Kind)}, t.Elem
	switch t.Kind {
	case model.Any:
		wanted, elem = genericKinds, generic
	case model.Enum:
		wanted = []string{"enum-" + string(t.Named.Base)}
	}
	readings, _ := reported.(map[string]any)
	for _, kind := range wanted {
		for kinds, content := range readings {
			if slices.Contains(strings.Fields(kinds), kind) {
				return p.readAs(kind, t.Named, elem, content, path)
			}
		}
	}
	p.addf("%s has the wrong type: got %s, want %s", path, show(reported), strings.Join(wanted, " or "))
	return nil
}

func (p *plan) readAs(kind string, named *model.Named, elem *model.Type, content any, path string) any {
	items, _ := content.([]any)
	members, _ := content.(map[string]any)
	switch model.Kind(kind) {
	case model.Object:
		for i, name := range p.names.Fields(named) {
			if field := named.Fields[i]; members[name] != nil {
				members[name] = p.read(field.Type, members[name], path+"."+field.Name)
			}
		}
	case model.List:
		for i, item := range items {
			items[i] = p.read(elem, item, fmt.Sprintf("%s[%d]", path, i))
		}
	case model.Map:
		entries := map[string]any{}
		maps.Copy(entries, members)
		for i, item := range items {
			entries[strconv.Itoa(i)] = item
		}
		for key, entry := range entries {
			entries[key] = p.read(elem, entry, path+"["+key+"]")
		}
		return entries
	case genericNumber:
		return json.Number(fmt.Sprint(content))
	}
	return content
}
