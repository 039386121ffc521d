package probe

import (
	"encoding/json"
	"regexp"
)

// object is a mapping in an overlay.
type object = map[string]any

// fieldName matches a key that is more likely a field's name than a map's data.
var fieldName = regexp.MustCompile(`^[\pL_$][\pL\pN_$-]*$`)

// schemaOf returns a schema under which SDKs lose nothing of the values. It is free-form where they don't show
// one type. That includes the content of an XML element, in which one item of a list looks like a field.
func schemaOf(values []any, isXML bool) object {
	var objects []map[string]any
	var items []any
	seen := map[string]bool{}
	for _, value := range values {
		switch value := value.(type) {
		case map[string]any:
			seen["object"], objects = true, append(objects, value)
		case []any:
			seen["array"], items = true, append(items, value...)
		case json.Number:
			if _, err := value.Int64(); err == nil {
				seen["integer"] = true
			} else {
				seen["number"] = true
			}
		case bool:
			seen["boolean"] = true
		case string:
			seen["string"] = true
		}
	}
	if seen["number"] {
		delete(seen, "integer")
	}
	isStructure := seen["object"] || seen["array"]
	switch {
	case len(seen) == 0, isStructure && (isXML || len(seen) > 1):
		return object{"description": "Its type could not be told from the replies."}
	case seen["object"]:
		return objectSchema(objects)
	case seen["array"]:
		return object{"type": "array", "items": schemaOf(items, isXML)}
	case len(seen) > 1, seen["string"]:
		return object{"type": "string"}
	case seen["number"]:
		return object{"type": "number", "format": "decimal"}
	case seen["integer"]:
		return object{"type": "integer"}
	default:
		return object{"type": "boolean"}
	}
}

func objectSchema(objects []map[string]any) object {
	var all []any
	byName, isMap := map[string][]any{}, false
	for _, members := range objects {
		for name, value := range members {
			all, byName[name], isMap = append(all, value), append(byName[name], value), isMap || !fieldName.MatchString(name)
		}
	}
	switch {
	case len(byName) == 0:
		return object{"type": "object"}
	case isMap:
		return object{"type": "object", "additionalProperties": schemaOf(all, false)}
	}
	properties := object{}
	for name, values := range byName {
		properties[name] = schemaOf(values, false)
	}
	return object{"type": "object", "properties": properties}
}
