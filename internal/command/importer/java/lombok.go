package java

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/internal/command/importer/java/javac"
)

var startsWithIs = regexp.MustCompile(`^is\P{Ll}`)

// lombokMembers returns the getters and setters that Lombok would add to a class.
func (im *importer) lombokMembers(class *javac.Class) (added []*javac.Member) {
	for _, field := range class.Members {
		getter := cmp.Or(field.Annotations.Find("Getter"), class.Annotations.Find("Getter"), class.Annotations.Find("Data", "Value"))
		setter := cmp.Or(field.Annotations.Find("Setter"), class.Annotations.Find("Setter"), class.Annotations.Find("Data"))
		if field.Kind != "field" || field.Static || getter == nil && setter == nil {
			continue
		}
		accessors := cmp.Or(field.Annotations.Find("Accessors"), class.Annotations.Find("Accessors"))
		name, fits := im.withoutPrefix(field.Name, accessors)
		if !fits || im.text(accessors, "fluent") == "true" {
			continue
		}
		stem, get := capitalize(name), "get"
		if field.Type.Name == "boolean" {
			if get = "is"; startsWithIs.MatchString(name) {
				stem = name[len("is"):]
			}
		}
		add := func(a *javac.Annotation, method javac.Member) {
			written := slices.ContainsFunc(class.Members, func(m *javac.Member) bool {
				return m.Kind == "method" && strings.EqualFold(m.Name, method.Name) && (m.Parameter == nil) == (method.Parameter == nil)
			})
			if level := a.Symbol("value"); a != nil && level != "NONE" && !written {
				method.Kind, method.At, method.Doc, method.Public = "method", field.At, field.Doc, level == "" || level == "PUBLIC"
				added = append(added, &method)
			}
		}
		add(getter, javac.Member{Declaration: javac.Declaration{Name: get + stem}, Type: field.Type})
		if !field.Final {
			add(setter, javac.Member{Declaration: javac.Declaration{Name: "set" + stem}, Parameter: &field.Type})
		}
	}
	return added
}

// withoutPrefix drops a prefix that @Accessors lists. A field that has none of them gets no accessors.
func (im *importer) withoutPrefix(name string, accessors *javac.Annotation) (rest string, fits bool) {
	prefixes, _ := im.texts(accessors, "prefix")
	for _, prefix := range prefixes {
		if rest, fits = strings.CutPrefix(name, prefix); fits && rest != "" && (prefix == "" || strings.HasSuffix(prefix, "_") || rest == capitalize(rest)) {
			return rest, true
		}
	}
	return name, len(prefixes) == 0
}
