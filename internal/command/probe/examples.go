package probe

import (
	"encoding/json"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
)

// maxExampleFields bounds an example that is put together, since a type may require itself.
const maxExampleFields = 1000

func isNeeded(field *model.Field) bool { return field.Required && !field.Nullable }

// exampleText returns a parameter's example as ropgen call takes it. Nothing is made up.
func exampleText(field *model.Field) (text string, found bool) {
	value := example(field, new(maxExampleFields))
	text, isText := value.(string)
	switch t := field.Type; {
	case value == nil:
		return "", false
	case isText && t.Kind == model.List && t.Elem.IsScalar() && !strings.HasPrefix(text, "["):
		value = strings.Split(text, ",") // The example shows the list as it goes on the wire.
	case isText && t.Kind != model.Any:
		return text, true
	}
	encoded, err := json.Marshal(value)
	return string(encoded), err == nil
}

// example returns a field's own example, or for an object the examples of its required fields. It is nil if any is missing.
func example(field *model.Field, budget *int) any {
	if *budget--; field.Example != nil || field.Type.Kind != model.Object || *budget < 0 {
		return field.Example
	}
	members := map[string]any{}
	for _, inner := range field.Type.Named.Fields {
		if isNeeded(inner) {
			if members[inner.Name] = example(inner, budget); members[inner.Name] == nil {
				return nil
			}
		}
	}
	if len(members) == 0 {
		return nil
	}
	return members
}
