package typescript

import (
	"cmp"

	"github.com/ropgen/ropgen/generator/model"
)

// schemaKinds has the kinds that the runtime calls something else.
var schemaKinds = map[model.Kind]string{model.Bool: "boolean", model.DateTime: "dateTime", model.Any: "generic"}

type schemaView struct {
	Kind, Item, DateFormat string
	HasFacets, Secret      bool
	Limits                 *model.Limits
}

// schemaOf returns the runtime's description of a type. The function refer spells an object's.
func (p *plan) schemaOf(t *model.Type, refer func(*model.Named) string) string {
	if t.Kind == model.Object {
		return refer(t.Named)
	}
	kind := baseKind(t)
	view := schemaView{Kind: cmp.Or(schemaKinds[kind], string(kind)), Secret: t.Secret && t.Elem == nil, DateFormat: t.DateFormat, Limits: t.Limits}
	// The gateway alone checks a pattern.
	hasLimits := t.Limits != nil && *t.Limits != model.Limits{Pattern: t.Limits.Pattern}
	view.HasFacets = view.Secret || view.DateFormat != "" || hasLimits
	if t.Elem != nil {
		view.Item = p.schemaOf(t.Elem, refer)
	}
	code, isKnown := p.schemaCode.Load(view)
	if !isKnown {
		code = fragment("schema", view)
		p.schemaCode.Store(view, code)
	}
	return code.(string)
}

type schemasView struct {
	Imports map[string]nameSet
	Objects []objectSchemaView
}

type objectSchemaView struct {
	Name   string
	Fields []fieldSchemaView
}

// fieldSchemaView has string literals for names on the wire, and nothing where the runtime's default is right.
type fieldSchemaView struct {
	Name, Wire, Schema           string
	Required, Nullable, Unsigned bool
	XML                          *model.XML
}

func (p *plan) schemas(group *model.Group) schemasView {
	view := schemasView{Imports: map[string]nameSet{}}
	refer := func(named *model.Named) string {
		if p.homes[named] != group {
			p.importObject(view.Imports, named)
		}
		return p.Names.Type(named)
	}
	for _, named := range p.objects[group] {
		fields := make([]fieldSchemaView, len(named.Fields))
		for i, name := range p.Names.Fields(named) {
			field := named.Fields[i]
			fields[i] = fieldSchemaView{
				Name: name, Wire: quoteUnless(name, field.Name), Schema: p.schemaOf(field.Type, refer),
				Required: field.Required, Nullable: field.Nullable, Unsigned: field.Unsigned, XML: xmlOf(field),
			}
		}
		view.Objects = append(view.Objects, objectSchemaView{Name: p.Names.Type(named), Fields: fields})
	}
	return view
}

func xmlOf(field *model.Field) *model.XML {
	xml := field.XML
	xml.Name, xml.ItemName = quoteUnless(field.Name, xml.Name), quoteUnless(xml.Name, cmp.Or(xml.ItemName, xml.Name))
	if xml == (model.XML{}) {
		return nil
	}
	return new(xml)
}

func quoteUnless(byDefault, text string) string {
	if text == byDefault {
		return ""
	}
	return quote(text)
}
