package spec

import (
	"cmp"
	"strings"
	"unicode"

	"github.com/ropgen/ropgen/generator/model"
)

func (flat layers) xmlName() string {
	return last(flat, func(l layer) string {
		if l.XML == nil {
			return ""
		}
		return l.XML.Name
	})
}

// rootName returns the xml.name of one use of a type. An object doesn't take its base's.
func (b *builder) rootName(flat layers, t *model.Type) string {
	if t.Kind != model.Object {
		return flat.xmlName()
	}
	ofAlias := last(flat, func(l layer) string {
		if l.home == nil || !b.doc.Component(l.home).Alias {
			return ""
		}
		return layers{l}.xmlName()
	})
	return cmp.Or(flat.within(nil).xmlName(), ofAlias, t.Named.XMLName)
}

func (b *builder) xmlOf(field *model.Field, m *member) model.XML {
	t, named := field.Type, m.all
	if t.Kind == model.Object || t.Kind == model.Any {
		named = m.all.within(nil) // A named schema's xml.name is for when it is the root.
	}
	xml := model.XML{
		Name:      cmp.Or(named.xmlName(), field.Name),
		Attribute: last(m.all, func(l layer) bool { return l.XML != nil && l.XML.Attribute }),
	}
	value := t
	if t.Kind == model.List {
		value = t.Elem
	}
	if xml.Attribute && !value.IsScalar() && value.Kind != model.File {
		b.diags.Warnf(m.at, "XML attributes that are written as elements",
			"%q can't be an XML attribute, which holds only scalars, so it is an element; remove xml.attribute", field.Name)
		xml.Attribute = false
	}
	if t.Kind == model.List {
		xml.Wrapped = !xml.Attribute && last(m.all, func(l layer) bool { return l.XML != nil && l.XML.Wrapped })
		xml.ItemName = xml.Name
		if _, items := elementOf(m.form, model.List); items != nil {
			xml.ItemName = cmp.Or(b.rootName(b.flatten(items), t.Elem), xml.Name)
		}
	}
	return xml
}

// parameterRoot returns the root element of an object parameter.
func (b *builder) parameterRoot(field *model.Field, m *member) string {
	if name := b.rootName(m.all, field.Type); name != "" {
		return name
	}
	if b.doc.Component(b.definingSchema(m.form[len(m.form)-1].Schema)) != nil {
		return cmp.Or(jaxbName(field.Type.Named.Name), field.Name)
	}
	return field.Name
}

// jaxbName returns the element that JAXB derives from a class name, as urlInfo from URLInfo. It
// returns "" for a name that no class has.
func jaxbName(schemaName string) string {
	name := []rune(schemaName[strings.LastIndex(schemaName, ".")+1:])
	for i, r := range name {
		if !unicode.IsLetter(r) && r != '_' && (i == 0 || !unicode.IsDigit(r)) {
			return ""
		}
	}
	for i, r := range name {
		startsWord := i > 0 && i+1 < len(name) && unicode.IsLower(name[i+1])
		if !unicode.IsUpper(r) || startsWord {
			break
		}
		name[i] = unicode.ToLower(r)
	}
	return string(name)
}
