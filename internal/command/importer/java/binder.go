package java

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/internal/command/importer/draft"
	"github.com/ropgen/ropgen/internal/command/importer/java/javac"
)

// maxDots limits dotted names, of which a web of entities would give no end.
const maxDots = 3

// maxProperties limits one request, since even three dots multiply the properties of its beans.
const maxProperties = 100_000

// bind adds the properties of the last of some nested beans, under a dotted prefix.
func (im *importer) bind(f *form, prefix string, beans []javac.Type, outer site, present bool) {
	bean := beans[len(beans)-1]
	for _, p := range im.bindable(bean, outer) {
		if f.properties++; f.properties > maxProperties {
			im.refusef(im.Class(beans[0]).At, "%s has over the limit of %d dotted names; give its nested beans @XmlRootElement, or drop their setters", beans[0].Simple(), maxProperties)
		}
		if im.stopped() {
			return
		}
		s, name := outer.inside(p), prefix+p.name
		if key := im.gateway.systemKey(name); key != "" {
			if key == "method" || key == "version" || key == "format" {
				im.warnf(s.at, "%s is left out, since %s is a system parameter, which no caller can set", s.what, name)
			}
			continue
		}
		held := p.bound()
		if im.isBean(held) && !im.isText(held) {
			if len(beans) > maxDots || slices.ContainsFunc(beans, func(t javac.Type) bool { return t.Name == held.Name }) {
				im.warnf(s.at, "the dotted names under %s are left out, since they go on without end", s.what)
			} else if p.getter != nil && p.getter.Public {
				// A bean that can't be null is checked even when the caller sends nothing of it.
				neverNull := s.annotations.Has("NotNull") || p.field != nil && p.field.Initialized
				im.bind(f, name+".", append(slices.Clip(beans), held), s, present && outer.checked && neverNull)
			} else {
				im.warnf(s.at, "%s is left out: with no getter its dotted names don't bind, and it has no @XmlRootElement or @XmlType", s.what)
			}
		} else if p.setter != nil && p.setter.Public {
			schema := im.parameter(held, s, prefix == "")
			if outer.checked && im.limit(schema, bean, p, held) && present {
				f.required = append(f.required, name)
			}
			f.schemas.Set(name, p.document(withDefault(schema, p)))
			if schema.Get("format") == "binary" && im.Is(held, "UploadFile") {
				description, _ := schema.Get("description").(string)
				schema.SetSome("description", strings.TrimSpace(description+"\n\n"+im.uploadLimits()))
			}
		}
	}
}

func (im *importer) parameter(held javac.Type, s site, topLevel bool) *draft.Map {
	if upload, isUpload := im.As(held, "UploadFile", "MultipartFile"); isUpload && topLevel {
		im.uploads[upload.Simple()] = s.at
		return draft.Of("type", "string", "format", "binary")
	}
	if !im.isText(held) || im.hasConverter(held) {
		return im.schema(held, s)
	}
	s.view = inText
	schema := im.schema(held, s)
	root := im.text(im.Class(held).Annotations.Find("XmlRootElement"), "name")
	if !im.Class(held).Annotations.Has("XmlRootElement") {
		im.warnf(s.at, "%s has no @XmlRootElement, so %s binds only in JSON", held.Simple(), s.what)
	} else if root == "" || root == "##default" {
		root = jaxbName(held.Simple())
	}
	return schema.SetSome("xml", draft.Of().SetSome("name", root))
}

// jaxbName spells a class as an element: URLInfo is urlInfo.
func jaxbName(class string) string {
	letters, lowered := []rune(class), []rune(jacksonName(class))
	capitals := 0
	for capitals < len(letters) && letters[capitals] != lowered[capitals] {
		capitals++
	}
	if capitals > 1 && capitals < len(letters) && strings.ToUpper(string(letters[capitals])) != string(letters[capitals]) {
		lowered[capitals-1] = letters[capitals-1]
	}
	return string(lowered)
}

// formObject describes a bean in a list or map, which SDKs spread over dotted names.
func (im *importer) formObject(t javac.Type, outer site) *draft.Map {
	schemas := draft.Of()
	var required []string
	for _, p := range im.bindable(t, outer) {
		if p.setter != nil && p.setter.Public || im.isBean(p.bound()) {
			schema := im.schema(p.bound(), outer.inside(p))
			if outer.checked && im.limit(schema, t, p, p.bound()) {
				required = append(required, p.name)
			}
			schemas.Set(p.name, p.document(schema))
		}
	}
	return im.object(t, schemas, required)
}

// bindable returns the properties that Spring sets, or reaches into for the setters of a bean that is already there.
func (im *importer) bindable(t javac.Type, s site) []*property {
	all := im.properties(t, decapitalize)
	for _, p := range all {
		im.checkAnnotations(p, s)
		// Spring finds the annotations of getXCoord on the field xCoord too.
		if i := slices.IndexFunc(all, func(other *property) bool { return capitalize(other.name) == p.name }); p.field == nil && i >= 0 {
			p.field = all[i].field
		}
	}
	return slices.DeleteFunc(all, func(p *property) bool {
		settable := p.setter != nil && p.setter.Public
		reachable := p.getter != nil && p.getter.Public && p.field != nil && p.field.Initialized && !im.isText(p.getter.result)
		refused := s.checked && len(ungrouped(p.annotations(), "Null")) > 0
		return !settable && !reachable || refused || p.name == "ropRequestContext"
	})
}

func (p *property) bound() javac.Type {
	if p.setter != nil {
		return p.setter.argument
	}
	return p.getter.result
}

// isText reports whether a parameter is one text of JSON or XML.
func (im *importer) isText(t javac.Type) bool {
	class := im.Class(t)
	return class != nil && class.Kind == "class" && class.Annotations.Has("XmlRootElement", "XmlType")
}

// isBean reports whether a type is known, and is bound through its properties.
func (im *importer) isBean(t javac.Type) bool {
	class := im.Class(t)
	return class != nil && class.Kind == "class" && !class.Abstract && im.unknownAncestor(t) == "" &&
		!im.hasConverter(t) && !im.isMadeFromString(t) && !im.Is(t, "UploadFile", "MultipartFile")
}
