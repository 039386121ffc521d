package java

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/internal/command/importer/java/javac"
)

// service is a method of the gateway.
type service struct {
	name, version string
	// annotation is its @ServiceMethod, and defaults the @ServiceMethodBean, which may be nil.
	annotation, defaults *javac.Annotation
	// body is the Java method that runs, and marked the one with the annotation.
	body, marked member
}

// services returns the methods that the gateway serves, by name and version.
func (im *importer) services() []*service {
	byID, served := map[[2]string]*service{}, map[*javac.Annotation]bool{}
	for _, class := range im.Classes {
		if !im.own(class.At) || class.Kind != "class" || class.Abstract {
			continue
		}
		bean := javac.Type{Name: class.Name}
		marked := im.Inherited(bean, "ServiceMethodBean") != nil
		if !marked && !im.gateway.beans[class.Name] && !class.Annotations.Has("Service", "Component", "Controller", "RestController", "Repository", "Named") {
			continue
		}
		for _, s := range im.servicesOf(bean) {
			if served[s.annotation] = true; !im.identify(s) {
				continue
			}
			if !marked {
				im.warnf(class.At, "%s has no @ServiceMethodBean: Rop of 2012 serves its methods, which are in the spec, but later ones don't", bean.Simple())
			}
			id := [2]string{s.name, s.version}
			if earlier := byID[id]; earlier != nil && earlier.body.Member != s.body.Member {
				im.warnf(s.body.At, "%s %s is also at %s, and Rop serves whichever Spring finds last; the spec has this one", s.name, s.version, im.position(earlier.body.At))
			}
			byID[id] = s
		}
	}
	for _, class := range im.Classes {
		for _, m := range class.Members {
			if a := m.Annotations.Find("ServiceMethod"); a != nil && im.own(m.At) && !served[a] {
				im.warnf(m.At, "%s.%s is left out, since no Spring bean that was found serves it", javac.SimpleName(class.Name), m.Name)
			}
		}
	}
	return slices.SortedFunc(maps.Values(byID), func(a, b *service) int {
		return cmp.Or(cmp.Compare(a.name, b.name), cmp.Compare(a.version, b.version))
	})
}

// servicesOf follows Rop, which registers the methods of a bean's class and then those of each superclass.
func (im *importer) servicesOf(bean javac.Type) (found []*service) {
	all := im.declared(im.Supertypes(bean))
	for _, method := range all {
		if method.Kind != "method" || method.class.Kind != "class" {
			continue
		}
		above := im.Supertypes(method.owner)
		marked := slices.IndexFunc(all, func(other member) bool {
			return other.sameMethod(method) && other.Annotations.Has("ServiceMethod") &&
				slices.ContainsFunc(above, func(super javac.Type) bool { return super.Name == other.owner.Name })
		})
		if marked >= 0 {
			s := &service{marked: all[marked], body: all[slices.IndexFunc(all, method.sameMethod)]}
			s.annotation, s.defaults = s.marked.Annotations.Find("ServiceMethod"), im.Inherited(method.owner, "ServiceMethodBean")
			found = append(found, s)
		}
	}
	if last := im.Lineage(bean); last[len(last)-1].Missing && im.Class(bean).Annotations.Has("ServiceMethodBean") {
		im.warnf(im.Class(bean).At, "%s extends %s, which is not in the sources, so any methods that it inherits are left out; add its library to --classpath", bean.Simple(), last[len(last)-1].Name)
	}
	return found
}

// identify settles the name and version, and reports whether an SDK could call them.
func (im *importer) identify(s *service) bool {
	_, known := im.texts(s.annotation, "version")
	s.name, s.version = im.text(s.annotation, "method"), im.text(s.annotation, "version")
	if known && strings.TrimSpace(s.version) == "" {
		s.version = im.text(s.defaults, "version")
	}
	if s.name == "" || s.version == "" {
		im.warnf(s.body.At, "%s is left out, since it has no name or no version that is known; to Rop, an empty version is no wildcard", cmp.Or(s.name, s.body.Name))
		return false
	}
	return true
}

// choice returns YES, NO or "", for an attribute that has those and DEFAULT.
func (s *service) choice(attribute string) string {
	for _, a := range []*javac.Annotation{s.annotation, s.defaults} {
		if symbol := a.Symbol(attribute); symbol != "" && symbol != "DEFAULT" {
			return symbol
		}
	}
	return ""
}

// giver returns the annotation whose list counts.
func (s *service) giver(attribute string) *javac.Annotation {
	if len(s.annotation.Values(attribute)) > 0 {
		return s.annotation
	}
	return s.defaults
}

func (s *service) onlyGET() bool {
	verbs := s.giver("httpAction").Values("httpAction")
	return len(verbs) > 0 && !slices.ContainsFunc(verbs, func(verb javac.Value) bool { return javac.SimpleName(verb.Symbol) != "GET" })
}

// setting returns the method's text, or else the bean's, unless it is Rop's default.
func (im *importer) setting(s *service, attribute, byDefault string) string {
	for _, a := range []*javac.Annotation{s.annotation, s.defaults} {
		if text := strings.TrimSpace(im.text(a, attribute)); text != "" && text != byDefault {
			return text
		}
	}
	return ""
}
