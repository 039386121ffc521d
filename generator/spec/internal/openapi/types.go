package openapi

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/source"
)

const topicUntyped = "types that the spec doesn't give"

// typeNames is shared by all schemas, to save each its own list.
var typeNames = map[string]*openapi3.Types{
	"string": {"string"}, "integer": {"integer"}, "number": {"number"},
	"boolean": {"boolean"}, "array": {"array"}, "object": {"object"},
}

// foreignTypes is what exporters write for a type, in lower case, and OpenAPI's type and format for it.
var foreignTypes = map[string]struct{ name, format string }{
	"int": {"integer", ""}, "long": {"integer", "int64"}, "short": {"integer", "int32"}, "int32": {"integer", "int32"}, "int64": {"integer", "int64"},
	"float": {"number", "float"}, "double": {"number", "double"}, "decimal": {"number", "decimal"}, "bigdecimal": {"number", "decimal"},
	"bool": {"boolean", ""}, "list": {"array", ""}, "map": {"object", ""}, "str": {"string", ""}, "text": {"string", ""},
	"date": {"string", ""}, "datetime": {"string", "date-time"}, "date-time": {"string", "date-time"}, "file": {"string", "binary"},
}

// containerModel matches the Java containers that Springfox refers to and doesn't define.
var containerModel = regexp.MustCompile(`/(?:(?:\w*(?:Map|List|Set)|Collection)[«<].*|(?:Hash|LinkedHash)?Map|List|Object|JSONObject|JSONArray)$`)

// isUntyped reports whether a schema has the type that Springfox writes for a model that it lost.
func isUntyped(node *source.Node) bool {
	name := node.Get("type")
	return name != nil && name.Text == "ref"
}

func (d *decoder) fillType(schema *openapi3.Schema, node *source.Node) {
	for _, name := range d.texts(node, "type") {
		known := typeNames[name]
		if known == nil {
			known = d.foreignType(schema, node, name)
		}
		switch {
		case known == nil:
		case schema.Type == nil:
			schema.Type = known
		case !schema.Type.Includes((*known)[0]):
			schema.Type = new(append(slices.Clone(*schema.Type), (*known)[0]))
		}
	}
}

// foreignType returns nil for a name that says nothing of the values.
func (d *decoder) foreignType(schema *openapi3.Schema, node *source.Node, written string) *openapi3.Types {
	name, at := strings.ToLower(written), node.Get("type").At()
	meant, isForeign := foreignTypes[name]
	switch {
	case name == openapi3.TypeNull:
	case name == "file":
		schema.Format = meant.format
	case name == "date" && schema.Format == "":
		d.diags.Warnf(at, topicUntyped, "type: %s may be a day or a time, so it is read as text; add format: date or date-time", written)
	case isForeign:
		schema.Format = cmp.Or(schema.Format, meant.format)
	case typeNames[name] != nil:
		return typeNames[name]
	case !isUntyped(node):
		d.addFlaw(schema, []diag.Diagnostic{{At: at, Message: "unknown type " + strconv.Quote(written) + "; " + suggestType(name)}})
	case node.Get("$ref") == nil:
		d.diags.Warnf(at, topicUntyped, "type: ref names no model, so this value is free-form; give it a type")
	}
	return typeNames[meant.name]
}

func suggestType(name string) string {
	if meant := diag.Suggest(name, []string{"string", "integer", "number", "boolean", "array", "object"}); meant != "" {
		return "did you mean " + meant + "?"
	}
	return "use string, integer, number, boolean, array or object, or $ref for a named schema"
}

// undefinedModel returns the free-form schema that stands for a $ref with these faults.
func (d *decoder) undefinedModel(ref *source.Node, faults []diag.Diagnostic) *openapi3.Schema {
	schema := d.newSchema(ref)
	switch text := unescape(ref.Text); {
	case len(faults) == 0: // Its file can't be read, which is already reported.
	case strings.HasPrefix(text, "#/") && containerModel.MatchString(text):
		d.diags.Warnf(ref.At(), topicUntyped, "%q is not defined, so this value is free-form; define it to give it a type", text)
	default:
		d.addFlaw(schema, faults)
	}
	return schema
}

// AllowsNull reports whether a schema says that its value may be null, as any version of OpenAPI or Swagger spells that.
func AllowsNull(schema *source.Node) bool {
	isNull := func(name *source.Node) bool {
		return name != nil && (name.Kind == source.Null || name.Text == openapi3.TypeNull)
	}
	for name := range schema.Get("type").All {
		if isNull(name) {
			return true
		}
	}
	for _, key := range []string{"oneOf", "anyOf"} {
		for choice := range schema.Get(key).All {
			if isNull(choice.Get("type")) {
				return true
			}
		}
	}
	return IsTrue(schema.Get("nullable")) || IsTrue(schema.Get("x-nullable"))
}
