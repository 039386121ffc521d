package harness

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/names"
)

// value is a typed value in the driver protocol.
type value map[string]any

// arguments turns a case's arguments, which go by wire name, into a driver's values.
type arguments struct {
	names *names.Table
	// secrets collects the values of format: password.
	secrets []string
}

func (a *arguments) value(t *model.Type, given any, path string) (value, error) {
	if given == nil {
		return value{"kind": model.Any, "text": "null"}, nil
	}
	object, isObject := given.(map[string]any)
	list, isList := given.([]any)
	text, isScalar := scalarText(given)
	switch {
	case t.Kind == model.Any:
		data, err := json.Marshal(given)
		return value{"kind": t.Kind, "text": string(data)}, err
	case t.Kind == model.Object && isObject:
		return a.object(t.Named, object, path)
	case t.Kind == model.Map && isObject:
		return a.entries(t, object, path)
	case t.Kind == model.List && isList:
		return a.items(t, list, path)
	case t.Kind == model.List && isObject && object["times"] != nil:
		times, err := json.Number(fmt.Sprint(object["times"])).Int64()
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		if err := onlyKeys(object, path, "item", "times"); err != nil {
			return nil, err
		}
		return a.items(t, slices.Repeat([]any{object["item"]}, int(times)), path)
	case t.Kind == model.File && isObject:
		fileType, _ := object["type"].(string)
		return value{"kind": t.Kind, "type": fileType, "text": object["base64"]}, checkFile(object, path)
	case t.Kind == model.String && isObject && object["broken"] != nil:
		return value{"kind": t.Kind, "text": object["broken"], "broken": true}, onlyKeys(object, path, "broken")
	case t.Kind == model.Bool && text != "true" && text != "false":
		return nil, fmt.Errorf("%s: %s is no %s", path, show(given), t.Kind)
	case t.Kind == model.Enum && isScalar:
		return value{"kind": t.Kind, "type": a.names.Type(t.Named), "base": t.Named.Base, "text": text}, nil
	case t.IsScalar() && isScalar:
		if t.Secret {
			a.secrets = append(a.secrets, text)
		}
		return value{"kind": t.Kind, "text": text}, nil
	default:
		return nil, fmt.Errorf("%s: %s is no %s", path, show(given), t.Kind)
	}
}

func (a *arguments) object(named *model.Named, given map[string]any, path string) (value, error) {
	if err := knownFields(named, given, path); err != nil {
		return nil, err
	}
	fields := map[string]value{}
	for i, field := range named.Fields {
		if given[field.Name] == nil {
			continue
		}
		member, err := a.value(field.Type, given[field.Name], path+"."+field.Name)
		if err != nil {
			return nil, err
		}
		fields[a.names.Fields(named)[i]] = member
	}
	return value{"kind": model.Object, "type": a.names.Type(named), "fields": fields}, nil
}

func (a *arguments) items(t *model.Type, given []any, path string) (value, error) {
	items := make([]value, len(given))
	for i, item := range given {
		var err error
		if items[i], err = a.value(t.Elem, item, fmt.Sprintf("%s[%d]", path, i)); err != nil {
			return nil, err
		}
	}
	return value{"kind": t.Kind, "items": items}, nil
}

// entries lists a map in falling order, so that an SDK that doesn't sort is caught.
func (a *arguments) entries(t *model.Type, given map[string]any, path string) (value, error) {
	entries := []value{}
	for _, key := range slices.Backward(slices.Sorted(maps.Keys(given))) {
		entry, err := a.value(t.Elem, given[key], path+"["+key+"]")
		if err != nil {
			return nil, err
		}
		entries = append(entries, value{"key": key, "value": entry})
	}
	return value{"kind": t.Kind, "entries": entries}, nil
}

func knownFields(named *model.Named, given map[string]any, path string) error {
	for name := range given {
		if !slices.ContainsFunc(named.Fields, func(field *model.Field) bool { return field.Name == name }) {
			return fmt.Errorf("%s: the spec has no field %q", path, name)
		}
	}
	return nil
}
