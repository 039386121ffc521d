package spec

import (
	"cmp"
	"slices"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/generator/spec/internal/openapi"
)

// docBytesPerField is how many bytes of description count as one more field toward maxWork, since each use repeats
// them.
const docBytesPerField = 500

type unfilledObject struct {
	named  *model.Named
	layers layers
}

// member is a property or a parameter, before it becomes a field.
type member struct {
	name     string
	at       source.Place
	required bool
	// form is the declaration that gives the type. all has every declaration, where allOf repeats a name.
	form, all layers
	// home is the named schema that declares a property. Without one, owner or site names its inline types.
	home  *openapi3.Schema
	owner *model.Named
	site  site
	// parameter is nil for a property.
	parameter *openapi3.ParameterRef
}

// extensions returns one of our extensions from each place on a member, outermost last.
func (m *member) extensions(key string, flat layers) []*source.Node {
	var found []*source.Node
	add := func(extensions map[string]any) {
		if node := openapi.Extension(extensions, key); node != nil {
			found = append(found, node)
		}
	}
	for _, l := range flat {
		add(l.Extensions)
	}
	if m.parameter != nil {
		add(m.parameter.Value.Extensions)
		add(m.parameter.Extensions)
	}
	return found
}

// properties lists an object's properties in the spec's order, included ones first.
func (b *builder) properties(flat layers, owner *model.Named) []member {
	members := make([]member, 0, len(flat[len(flat)-1].Properties))
	indexes := make(map[string]int, cap(members))
	for _, l := range flat {
		if !b.chargeWork(l.Schema, len(l.Properties)+len(l.Required)) {
			return nil
		}
		for node := range b.doc.Node(l.Schema).Get("properties").All {
			schema := l.Properties[node.Key]
			if schema == nil {
				continue
			}
			form := b.flatten(schema.Value)
			declared := member{name: node.Key, at: node.KeyAt(), form: form, all: form, home: l.home, owner: owner}
			i, repeated := indexes[node.Key]
			if !repeated {
				indexes[node.Key], members = len(members), append(members, declared)
				continue
			}
			all := append(members[i].all, form...)
			if hasForm(schema.Value) {
				members[i] = declared
			}
			members[i].all = all
		}
	}
	for _, l := range flat {
		for _, name := range l.Required {
			if i, exists := indexes[name]; exists {
				members[i].required = true
			} else if l.Schema == flat[len(flat)-1].Schema {
				b.diags.Warnf(cmp.Or(b.doc.Node(l.Schema).Get("required"), b.doc.Node(l.Schema)).KeyAt(), "required names that are not properties",
					"%q is required but is not a property, so it is ignored; add the property or correct the name", name)
			}
		}
	}
	return members
}

func (b *builder) fill(object unfilledObject) {
	b.subject = object.named
	b.warnOfDroppedMembers(object.layers)
	members := b.properties(object.layers, object.named)
	object.named.Fields = make([]*model.Field, len(members))
	for i := range members {
		field := b.field(&members[i])
		b.warnOfNestedUnpacked(&members[i])
		b.noteNested(field, &members[i], asBytes(field.Type))
		object.named.Fields[i] = field
	}
}

// warnOfDroppedMembers reports an object that says it has more members than its type can hold.
func (b *builder) warnOfDroppedMembers(flat layers) {
	if holder, values := elementOf(flat, model.Map); values != nil {
		b.diags.Warnf(b.doc.Node(holder.Schema).Get("additionalProperties").KeyAt(), "additional properties that are dropped",
			"beside properties, additionalProperties is not read, so a value that is fetched and sent back loses its other members; "+
				"to keep them, remove properties, which makes this a map (with additionalProperties: true if the values differ in type)")
	}
}

func (b *builder) field(m *member) *model.Field {
	local := m.all.within(nil)
	field := &model.Field{
		Name: m.name, Doc: b.describe(m.all), At: m.at,
		// A caller can't be made to send what only the gateway sets.
		Required: m.required && !last(m.all, func(l layer) bool { return l.ReadOnly }),
		Example:  m.all.example(), Default: m.all.defaultValue(),
	}
	if renames := m.extensions(openapi.Rename, local); len(renames) > 0 {
		field.Rename = renames[len(renames)-1].Text
	}
	field.Type = b.withLimits(b.typeOf(m.form, b.siteOf(m, cmp.Or(field.Rename, m.name))), m.all)
	field.Nullable = field.Required && field.Type.Kind != model.File && last(m.all, func(l layer) bool { return openapi.AllowsNull(b.doc.Node(l.Schema)) })
	if formats := m.extensions(openapi.DateFormat, m.all); len(formats) > 0 {
		b.setDateFormat(field.Type, formats[len(formats)-1])
	}
	if last(m.all, func(l layer) bool { return l.Format == "password" }) && field.Type.Kind == model.String {
		field.Type.Secret = true
	}
	field.Deprecated = local.deprecated() || field.Type.Named == nil && m.all.deprecated()
	field.XML = b.xmlOf(field, m)
	if m.parameter != nil {
		parameter := m.parameter.Value
		field.Doc = cmp.Or(parameter.Description, field.Doc)
		if beside := b.doc.Node(m.parameter).Get("description"); beside != nil {
			field.Doc = beside.Text
		}
		field.Deprecated = field.Deprecated || parameter.Deprecated
		field.Example = firstOf(parameter.Example, field.Example)
	}
	b.chargeWork(m.form[len(m.form)-1].Schema, len(field.Doc)/docBytesPerField)
	return field
}

// siteOf returns the site of a member's inline types, which belong to the schema that declares it.
func (b *builder) siteOf(m *member, name string) site {
	if m.site.base != "" {
		return m.site
	}
	owner := m.owner
	if m.home != nil && slices.ContainsFunc(m.form, mayDeclare) {
		owner = b.owner(m.home)
	}
	return site{base: owner.ID, segment: m.name, name: name, parent: owner, isProperty: true}
}

// mayDeclare reports whether a layer could need a declaration of its own.
func mayDeclare(l layer) bool {
	if l.home != nil {
		return false // The layer belongs to a named schema, which has its own declaration.
	}
	if l.Type == nil || len(l.Enum) > 0 || len(l.AllOf) > 0 {
		return true
	}
	return l.Type.Includes(openapi3.TypeObject) || l.Type.Includes(openapi3.TypeArray)
}
