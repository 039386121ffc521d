package top

import (
	"encoding/json"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/internal/command/importer/draft"
)

const (
	bytesType     = "byte[]"
	fieldListType = "Field List"

	topicUnknown   = "values that are not understood"
	topicUnchecked = "limits that SDKs don't check"
)

// basicTypes is OpenAPI's type and format for each of Taobao's.
var basicTypes = map[string]struct{ name, format string }{
	"String": {"string", ""}, "Number": {"integer", "int64"}, "Price": {"number", "decimal"}, "Boolean": {"boolean", ""},
	"Date": {"string", "date-time"}, bytesType: {"string", "binary"}, fieldListType: {"string", ""},
}

// valueOf returns the schema of one value of a field.
func (im *importer) valueOf(field *element) *draft.Map {
	name := field.value("type")
	if basic, known := basicTypes[name]; known {
		return draft.Of("type", basic.name).SetSome("format", basic.format)
	}
	if im.structs[name] != nil {
		return draft.Ref(name)
	}
	im.diags.Warnf(field.at, topicUnknown, "the type %q of %q is not defined, so its value is free-form", name, field.value("name"))
	return draft.Of()
}

func listOf(item *draft.Map) *draft.Map { return draft.Of("type", "array", "items", item) }

// object returns the schema of a struct or a response.
func (im *importer) object(description string, list *element, kind string) *draft.Map {
	properties := &draft.Map{}
	for _, field := range im.named(list, kind, fieldName) {
		im.expect(field, "name", "type", "level", "desc")
		schema := im.valueOf(field)
		if field.value("type") == bytesType {
			schema.Set("format", "byte")
		}
		switch level := field.value("level"); level {
		case "Basic", "Object":
		case "Basic Array", "Object Array":
			schema = listOf(schema)
		default:
			im.diags.Warnf(field.at, topicUnknown, "the level %q doesn't say whether %q is a list, so its value is free-form", level, field.value("name"))
			schema = draft.Of()
		}
		properties.Set(field.value("name"), described(schema, field.value("desc")))
	}
	return draft.Of("type", "object").SetSome("description", description).Set("properties", properties)
}

func described(schema *draft.Map, description string) *draft.Map {
	if description != "" && schema.Get("$ref") != nil {
		schema = draft.Of("allOf", []any{schema}) // OpenAPI 3.0 allows nothing beside a $ref.
	}
	return schema.SetSome("description", description)
}

// parameter returns the schema of a request's parameter. What a schema can't say goes in its description.
func (im *importer) parameter(param *element) *draft.Map {
	im.expect(param, "name", "type", "required", "desc", "min_value", "max_value", "max_length", "max_list_size")
	name, kind := param.value("name"), param.value("type")
	description := []string{param.value("desc")}
	switch required := param.value("required"); required {
	case "required", "optional":
	case "special":
		description = append(description, "Required in some cases.")
	default:
		im.diags.Warnf(param.at, topicUnknown, "<required> is %q, so %q is taken as optional", required, name)
	}

	value := im.valueOf(param)
	schema := value
	if kind == fieldListType || param.value("max_list_size") != "" && kind != bytesType {
		schema = listOf(value)
	}
	isNumber, isList := kind == "Number" || kind == "Price", schema != value
	for _, limit := range []struct {
		element, key string
		on           *draft.Map
		applies      bool
		valid        func(string) bool
	}{
		{"min_value", "minimum", value, isNumber, isDecimal},
		{"max_value", "maximum", value, isNumber, isDecimal},
		// A list's max_length is that of its items joined.
		{"max_length", "maxLength", value, kind == "String" && !isList, isCount},
		{"max_list_size", "maxItems", schema, isList, isCount},
	} {
		switch text := param.value(limit.element); {
		case text == "":
		case limit.applies && limit.valid(text):
			limit.on.Set(limit.key, draft.Number(text))
		default:
			description = append(description, limit.element+": "+text+".")
			im.diags.Warnf(param.child(limit.element).at, topicUnchecked, "SDKs can't check this %s on the %s %q, so it is only in the description", limit.element, kind, name)
		}
	}
	return described(schema, strings.TrimSpace(strings.Join(description, "\n")))
}

func isDecimal(text string) bool {
	_, err := strconv.ParseFloat(text, 64)
	return err == nil && json.Valid([]byte(text))
}

func isCount(text string) bool {
	_, err := strconv.ParseUint(text, 10, 63)
	return err == nil && isDecimal(text)
}
