// Package sample picks stable, valid example values, for documentation and for the mock.
package sample

import (
	"encoding/json"
	"maps"
	"slices"

	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// maxItems bounds a list that the spec wants longer than an example can be.
const maxItems = 300

// maxOverrun is how many values may be made beyond the budget. Required lists can exceed it, since the least lengths
// of nested lists multiply.
const maxOverrun = 10000

// Value is an example of a type.
type Value struct {
	Type *model.Type
	// Text holds a scalar: a string as it is, true or false, a number's plain digits, a DateTime
	// in RFC 3339, a Date as 2006-01-02, Bytes in base64, an enum's value, and a file's name.
	// For Any it is a string.
	Text string
	// Generic is the spec's example of an Any, when it has one.
	Generic any
	// Enum is the constant for an enum's Text.
	Enum *model.EnumValue
	// Items holds a list's items, or a map's values under Keys.
	Items []Value
	Keys  []string
	// Members holds the fields of an object that are set.
	Members []Member
}

// Member is a field with its value.
type Member struct {
	Field *model.Field
	Value Value
}

// Arguments returns a short call: the required parameters or, with none, the first plain one.
func Arguments(method *model.Method) []Member {
	maker := maker{open: map[*model.Named]bool{}, budget: 200, profile: rop.RopProfile()}
	members := maker.members(method.Request, nil)
	if len(members) > 0 {
		return members
	}
	for _, field := range method.Request.Fields {
		if field.Type.IsScalar() && !field.Deprecated {
			return []Member{{Field: field, Value: maker.value(field.Type, field.Name, exampleOrDefault(field))}}
		}
	}
	return nil
}

// Result returns a reply: the spec's example where it has one, and else a value for every field.
// The method must have a result.
func Result(method *model.Method, profile rop.Profile) Value {
	maker := maker{open: map[*model.Named]bool{}, budget: 2000, optionalToo: true, profile: profile}
	return maker.value(method.Result, "result", method.ResultExample)
}

// Showcase picks the method for a README: the first of those that are simplest to run and show most.
func Showcase(api *model.API) *model.Method {
	complexity := func(method *model.Method) (score int) {
		arguments := Arguments(method)
		for _, argument := range arguments {
			if argument.Field.Type.Kind == model.File {
				score += 16
			} else if !argument.Field.Type.IsScalar() {
				score += 2
			}
		}
		for weight, applies := range map[int]bool{
			32: method.Deprecated, 8: method.Result == nil, 4: method.NeedsSession, 1: len(arguments) == 0,
		} {
			if applies {
				score += weight
			}
		}
		return score
	}
	best, least := api.Methods[0], complexity(api.Methods[0])
	for _, method := range api.Methods {
		if least == 0 {
			break
		}
		if score := complexity(method); score < least {
			best, least = method, score
		}
	}
	return best
}

type maker struct {
	// open holds the objects being filled, to end recursion.
	open map[*model.Named]bool
	// budget is how many more values to make, since a densely linked spec has endlessly many.
	budget      int
	optionalToo bool
	// profile says how the spec's examples of times are written.
	profile rop.Profile
}

func exampleOrDefault(field *model.Field) any {
	if field.Example != nil {
		return field.Example
	}
	return field.Default
}

func (m *maker) members(object *model.Named, example map[string]any) []Member {
	m.open[object] = true
	defer delete(m.open, object)
	var members []Member
	for _, field := range object.Fields {
		given := example[field.Name]
		if given == nil {
			wanted := field.Required || m.optionalToo && example == nil
			named := field.Type.Leaf().Named
			if !wanted || named != nil && named.Kind == model.Object && (m.open[named] || m.budget <= 0) {
				continue
			}
			given = exampleOrDefault(field)
		}
		members = append(members, Member{Field: field, Value: m.value(field.Type, field.Name, given)})
	}
	return members
}

func (m *maker) value(t *model.Type, name string, example any) Value {
	m.budget--
	value := Value{Type: t}
	switch t.Kind {
	case model.Object:
		given, _ := example.(map[string]any)
		value.Members = m.members(t.Named, given)
	case model.List:
		given, isList := example.([]any)
		if !isList {
			given = []any{nil}
		} else {
			// A null is left out, since a made-up value in its place would not be the spec's example.
			given = slices.DeleteFunc(slices.Clone(given), func(item any) bool { return item == nil })
		}
		for i := range min(fitLength(len(given), t.Limits), maxItems) {
			if i > 0 && m.budget < -maxOverrun {
				break
			}
			var item any
			if i < len(given) {
				item = given[i]
			}
			value.Items = append(value.Items, m.value(t.Elem, name, item))
		}
	case model.Map:
		given, _ := example.(map[string]any)
		value.Keys = slices.DeleteFunc(slices.Sorted(maps.Keys(given)), func(key string) bool { return given[key] == nil })
		if given == nil {
			value.Keys = []string{"key"}
		}
		for _, key := range value.Keys {
			value.Items = append(value.Items, m.value(t.Elem, name, given[key]))
		}
	case model.Enum:
		index := slices.IndexFunc(t.Named.Values, func(v *model.EnumValue) bool { return v.Value == textOf(example) })
		if index < 0 || example == nil {
			index = 0
		}
		value.Enum = t.Named.Values[index]
		value.Text = value.Enum.Value
	case model.Any:
		value.Text, value.Generic = "example", example
	case model.DateTime, model.Date:
		value.Text = sampleTime(t, textOf(example), m.profile)
	case model.String:
		value.Text = text(t, name, example)
	default:
		value.Text = scalar(t, textOf(example))
	}
	return value
}

func textOf(example any) string {
	switch example := example.(type) {
	case string:
		return example
	case json.Number:
		return example.String()
	case bool:
		if example {
			return "true"
		}
		return "false"
	default:
		return ""
	}
}
