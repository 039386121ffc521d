package java

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/internal/command/importer/draft"
	"github.com/ropgen/ropgen/internal/command/importer/java/javac"
)

// openEnded are JAXB's annotations under which names or types depend on the value.
var openEnded = []string{"XmlElements", "XmlElementRef", "XmlElementRefs", "XmlAnyElement", "XmlAnyAttribute", "XmlMixed", "XmlList", "XmlIDREF"}

// marshalled describes a class in a reply, or in a parameter of JSON or XML.
func (im *importer) marshalled(t javac.Type, s site) *draft.Map {
	properties := im.properties(t, jacksonName)
	if slices.ContainsFunc(properties, func(p *property) bool { return p.annotations().Has("XmlValue") }) {
		if s.view == inReply {
			return im.freeForm(s, "%s has an @XmlValue, which is the key value in JSON but bare text in XML, and only a free-form value reads both", t.Simple())
		}
		im.warnf(s.at, "%s has an @XmlValue, which SDKs can't write in XML; call its methods in JSON", s.what)
	}
	return im.refer(t, s, func() *draft.Map {
		schemas := draft.Of()
		var required []string
		for _, p := range properties {
			name, held := im.inJSONReply(t, p)
			if s.view == inText {
				name, held = im.inJSONText(p)
			}
			element, inXML := im.inXML(p)
			if name == "" && s.view == inReply && inXML != nil {
				name, held = cmp.Or(im.xmlName(p, "XmlElementWrapper"), element), inXML.result
			}
			if name == "" {
				continue
			}
			schema := im.marshalledProperty(held, s.inside(p))
			if s.checked && im.limit(schema, t, p, held) && !slices.Contains(required, name) {
				required = append(required, name)
			}
			if inXML != nil {
				im.addXML(schema, p, name, element)
			} else if s.view == inText {
				im.warnf(s.inside(p).at, "JAXB doesn't read %s.%s, so it arrives only in JSON", t.Simple(), p.name)
			}
			schemas.Set(name, p.document(schema))
		}
		return im.object(t, schemas, required)
	})
}

func (im *importer) marshalledProperty(held javac.Type, s site) *draft.Map {
	if a := s.annotations.Find(openEnded...); a != nil {
		return im.freeForm(s, "@%s has no one form in JSON and XML", javac.SimpleName(a.Name))
	}
	if _, adapted := im.adapted(held, s); adapted && s.view == inText {
		im.warnf(s.at, "%s has its own type in JSON, as in the spec, but goes through an adapter in XML; call its methods in JSON", s.what)
	}
	if s.view == inReply {
		im.checkSubclasses(held, s)
	}
	return im.schema(held, s)
}

// checkSubclasses warns where Jackson may write more than a field's declared class has.
func (im *importer) checkSubclasses(held javac.Type, s site) {
	for _, arg := range held.Args {
		im.checkSubclasses(arg, s)
	}
	if base := im.Class(held); base == nil || base.Platform || base.Abstract {
		return
	}
	for _, class := range im.Classes {
		if class.At != nil && class.Super != nil && class.Super.Name == held.Name {
			im.warnf(s.at, "%s is described as %s, so if it holds a subclass such as %s, the added fields are not read", s.what, held.Simple(), javac.SimpleName(class.Name))
			return
		}
	}
}

// accessType is that of a class, its nearest superclass that has one, or its package.
func (im *importer) accessType(t javac.Type) string {
	var a *javac.Annotation
	for _, super := range im.Lineage(t) {
		if class := im.Class(super); class != nil {
			a = cmp.Or(a, class.Annotations.Find("XmlAccessorType"))
		}
	}
	return cmp.Or(cmp.Or(a, im.Class(t).Package.Find("XmlAccessorType")).Symbol("value"), "PUBLIC_MEMBER")
}

// exposed reports whether a field or getter is written under an access type.
func exposed(m *member, access string) bool {
	if m == nil || m.Transient {
		return false
	}
	marked := slices.ContainsFunc(m.Annotations, func(a *javac.Annotation) bool { return strings.HasPrefix(javac.SimpleName(a.Name), "Xml") })
	byKind := m.Kind == "field" && access == "FIELD" || m.Kind == "method" && access == "PROPERTY"
	return marked || byKind || m.Public && access == "PUBLIC_MEMBER"
}

// inJSONReply returns the key that Jackson writes a property under, or "". The whole object has one access type.
func (im *importer) inJSONReply(owner javac.Type, p *property) (name string, held javac.Type) {
	access := im.accessType(owner)
	for _, m := range []*member{p.getter, p.field} {
		if exposed(m, access) && !p.annotations().Has("XmlTransient") {
			if p.annotations().Has("XmlElementWrapper") {
				return cmp.Or(im.xmlName(p, "XmlElementWrapper"), p.name), m.result
			}
			return cmp.Or(im.xmlName(p, "XmlAttribute", "XmlElement"), p.name), m.result
		}
	}
	return "", held
}

// inJSONText returns the key that a plain Jackson 1 reads a property from, or "".
func (im *importer) inJSONText(p *property) (name string, held javac.Type) {
	jackson := slices.DeleteFunc(p.annotations(), func(a *javac.Annotation) bool { return strings.HasPrefix(a.Name, "com.fasterxml.") })
	name = cmp.Or(im.text(jackson.Find("JsonProperty"), "value"), p.name)
	hasGetter := p.getter != nil && p.getter.Public
	switch {
	case jackson.Has("JsonIgnore"):
	case p.setter != nil:
		return name, p.setter.argument
	case p.field != nil && !p.field.Transient && (p.field.Public || hasGetter || jackson.Has("JsonProperty")):
		return name, p.field.result
	}
	return "", held
}

// inXML returns a property's name in XML and the member that JAXB uses, if any. Each class has its own access type.
func (im *importer) inXML(p *property) (name string, used *member) {
	given := im.xmlName(p, "XmlAttribute", "XmlElement")
	if m := p.field; m != nil && exposed(m, im.accessType(m.owner)) && !m.Annotations.Has("XmlTransient") {
		return cmp.Or(given, m.Name), m
	}
	if m := p.getter; m != nil && !m.Annotations.Has("XmlTransient") {
		paired := p.setter != nil && (exposed(m, im.accessType(m.owner)) || exposed(p.setter, "NONE"))
		if paired && !p.setter.Annotations.Has("XmlTransient") || exposed(m, "NONE") {
			return cmp.Or(given, decapitalize(m.stem())), m
		}
	}
	return "", nil
}

func (im *importer) xmlName(p *property, annotations ...string) string {
	return strings.TrimPrefix(im.text(p.annotations().Find(annotations...), "name"), "##default")
}

// addXML says how XML differs from the property's name.
func (im *importer) addXML(schema *draft.Map, p *property, name, element string) {
	xml, outer := draft.Of(), element
	items, isList := schema.Get("items").(*draft.Map)
	wrapped := p.annotations().Has("XmlElementWrapper") && isList
	if wrapped {
		outer = cmp.Or(im.xmlName(p, "XmlElementWrapper"), p.name)
		items.Set("xml", draft.Of("name", element))
	}
	if outer != name {
		xml.Set("name", outer)
	}
	// JAXB refuses an attribute of objects, so a class with one is only ever written as JSON.
	attribute := p.annotations().Has("XmlAttribute") && im.isScalar(schema)
	schema.SetSome("xml", xml.SetSome("wrapped", wrapped).SetSome("attribute", attribute))
}

// adapted returns what an XmlAdapter on the property, the class or the owner's package writes in place of a type.
func (im *importer) adapted(t javac.Type, s site) (written javac.Type, adapted bool) {
	candidates := []*javac.Annotation{s.annotations.Find("XmlJavaTypeAdapter"), im.Inherited(t, "XmlJavaTypeAdapter")}
	for _, a := range s.inPackage {
		candidates = append(candidates, a)
		for _, value := range a.Values("value") {
			candidates = append(candidates, value.Annotation)
		}
	}
	_, isList := im.itemOf(t)
	for _, a := range candidates {
		values, only := a.Values("value"), a.Values("type")
		if len(values) == 0 || values[0].Type == nil || javac.SimpleName(a.Name) != "XmlJavaTypeAdapter" ||
			len(only) > 0 && only[0].Type != nil && only[0].Type.Name != t.Name {
			continue
		}
		adapter, found := im.As(*values[0].Type, "XmlAdapter")
		if !found {
			return javac.Type{Name: values[0].Type.Simple(), Missing: true}, true
		}
		// An adapter of the items waits for them.
		if _, ofList := im.itemOf(adapter.Arg(1)); ofList || !isList {
			return adapter.Arg(0), true
		}
	}
	return t, false
}
