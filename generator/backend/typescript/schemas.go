package typescript

import (
	"cmp"
	"strconv"

	"github.com/ropgen/ropgen/generator/model"
)

var plainSchemas = map[model.Kind]string{
	model.String: "rop.string", model.Bool: "rop.boolean", model.Int32: "rop.int32", model.Int64: "rop.int64",
	model.Double: "rop.double", model.Decimal: "rop.decimal", model.DateTime: "rop.dateTime", model.Date: "rop.date",
	model.Bytes: "rop.bytes", model.File: "rop.file", model.Any: "rop.generic",
}

// properties builds an object literal that leaves out whatever has its default.
type properties []expr

func (p *properties) text(name, value, byDefault string) {
	if value != byDefault {
		*p = append(*p, atom(name+": "+quote(value)))
	}
}

func (p *properties) flag(name string, isSet bool) {
	if isSet {
		*p = append(*p, atom(name+": true"))
	}
}

func (p *properties) count(name string, value *int) {
	if value != nil {
		*p = append(*p, atom(name+": "+strconv.Itoa(*value)))
	}
}

// schemaOf returns the runtime's description of a type. The function refer spells an object's.
func schemaOf(t *model.Type, refer func(*model.Named) string) expr {
	var schema expr
	switch t.Kind {
	case model.Object:
		return atom(refer(t.Named))
	case model.List, model.Map:
		schema = invoke("rop."+string(t.Kind), schemaOf(t.Elem, refer))
	default:
		schema = atom(plainSchemas[baseKind(t)])
	}
	var facets properties
	facets.flag("secret", t.Secret && t.Elem == nil)
	facets.text("dateFormat", t.DateFormat, "")
	if limits := t.Limits; limits != nil {
		facets.text("minimum", limits.Minimum, "")
		facets.flag("exclusiveMinimum", limits.ExclusiveMinimum)
		facets.text("maximum", limits.Maximum, "")
		facets.flag("exclusiveMaximum", limits.ExclusiveMaximum)
		facets.count("minLength", limits.MinLength)
		facets.count("maxLength", limits.MaxLength)
	}
	if len(facets) == 0 {
		return schema
	}
	return invoke("rop.refine", schema, object(facets...))
}

type schemasView struct {
	Imports []string
	Schemas []schemaView
}

type schemaView struct {
	Name   string
	Fields []string
}

func (p *plan) schemas(group *model.Group) schemasView {
	var view schemasView
	used := imports{}
	refer := func(named *model.Named) string {
		name := p.Names.Type(named)
		if p.homes[named] != group {
			used.add("./"+p.homeModule(named), name)
		}
		return name
	}
	for _, named := range p.objects[group] {
		schema := schemaView{Name: p.Names.Type(named)}
		for i, name := range p.Names.Fields(named) {
			schema.Fields = append(schema.Fields, fieldOf(name, named.Fields[i], refer).layOut(1, ","))
		}
		view.Schemas = append(view.Schemas, schema)
	}
	view.Imports = used.statements("import")
	return view
}

func fieldOf(name string, field *model.Field, refer func(*model.Named) string) expr {
	var definition properties
	definition.text("wire", field.Name, name)
	definition = append(definition, schemaOf(field.Type, refer).after("schema: "))
	definition.flag("required", field.Required)
	definition.flag("unsigned", field.Unsigned)
	definition.text("xmlName", field.XML.Name, field.Name)
	definition.text("itemName", cmp.Or(field.XML.ItemName, field.XML.Name), field.XML.Name)
	definition.flag("attribute", field.XML.Attribute)
	definition.flag("wrapped", field.XML.Wrapped)
	return object(definition...).after(name + ": ")
}
