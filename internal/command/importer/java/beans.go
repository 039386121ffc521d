package java

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/ropgen/ropgen/internal/command/importer/java/javac"
)

// member is a field or method as one type has it, with that type's arguments filled in.
type member struct {
	*javac.Member
	class *javac.Class
	owner javac.Type
	// result is a field's type or a method's result. The argument has no name if there is none.
	result, argument javac.Type
}

// property is the members that share a name. Any of them may be nil.
type property struct {
	name                  string
	field, getter, setter *member
}

// declared returns the members of each of some types, with those that Lombok adds.
func (im *importer) declared(owners []javac.Type) (members []member) {
	for _, owner := range owners {
		class := im.Class(owner)
		if class == nil {
			continue
		}
		for _, m := range slices.Concat(class.Members, im.lombokMembers(class)) {
			found := member{Member: m, class: class, owner: owner, result: im.Within(owner, m.Type)}
			if m.Parameter != nil {
				found.argument = im.Within(owner, *m.Parameter)
			}
			members = append(members, found)
		}
	}
	return members
}

func (m member) sameMethod(other member) bool {
	return m.Kind == other.Kind && m.Name == other.Name && m.argument.Name == other.argument.Name
}

// stem returns what follows get, is or set in an accessor's name, or else "".
func (m member) stem() string {
	prefix := "set"
	switch {
	case m.Kind != "method":
		return ""
	case m.Parameter != nil:
	case m.result.Name == "void":
		return ""
	case strings.HasPrefix(m.Name, "is") && strings.EqualFold(m.result.Simple(), "boolean"):
		prefix = "is"
	default:
		prefix = "get"
	}
	if stem, has := strings.CutPrefix(m.Name, prefix); has {
		return stem
	}
	return ""
}

// properties groups a type's members, a superclass's first. The naming gives an accessor's stem its property's name.
func (im *importer) properties(t javac.Type, naming func(string) string) (properties []*property) {
	lineage := im.Lineage(t)
	slices.Reverse(lineage)
	byName := map[string]*property{}
	for _, m := range im.declared(lineage) {
		name := m.Name
		if m.Kind != "field" {
			name = naming(m.stem())
		}
		if m.Static || name == "" {
			continue
		}
		p := byName[name]
		if p == nil {
			p = &property{name: name}
			byName[name], properties = p, append(properties, p)
		}
		switch {
		case m.Kind == "field":
			p.field = &m
		case m.Parameter == nil:
			p.getter = overriding(&m, p.getter)
		case p.setter == nil || m.sameMethod(*p.setter) || p.holds(m.argument) || !p.setter.Public:
			p.setter = overriding(&m, p.setter)
		}
	}
	return properties
}

// overriding returns a method with the annotations and the comment that it inherits.
func overriding(m, earlier *member) *member {
	if earlier != nil && m.sameMethod(*earlier) {
		merged := *m.Member
		merged.Annotations, merged.Doc = slices.Concat(m.Annotations, earlier.Annotations), cmp.Or(m.Doc, earlier.Doc)
		m.Member = &merged
	}
	return m
}

// holds picks among overloaded setters.
func (p *property) holds(t javac.Type) bool {
	held := cmp.Or(p.getter, p.field)
	return held != nil && held.result.Name == t.Name
}

func (p *property) members() []*member {
	return slices.DeleteFunc([]*member{p.field, p.getter, p.setter}, func(m *member) bool { return m == nil })
}

func (p *property) annotations() (all javac.Annotations) {
	for _, m := range p.members() {
		all = append(all, m.Annotations...)
	}
	return all
}

// decapitalize names a property as JavaBeans, Spring and JAXB do: URL stays URL.
func decapitalize(stem string) string {
	letters := []rune(stem)
	if len(letters) > 0 && (len(letters) == 1 || !unicode.IsUpper(letters[1])) {
		letters[0] = unicode.ToLower(letters[0])
	}
	return string(letters)
}

// jacksonName names a property as Jackson 1 does: URL is url, and XCoord is xcoord.
func jacksonName(stem string) string {
	letters := []rune(stem)
	for i := 0; i < len(letters) && unicode.IsUpper(letters[i]); i++ {
		letters[i] = unicode.ToLower(letters[i])
	}
	return string(letters)
}

func capitalize(name string) string {
	letters := []rune(name)
	if len(letters) > 0 {
		letters[0] = unicode.ToUpper(letters[0])
	}
	return string(letters)
}

// unknownAncestor returns the superclass whose members can't be listed, or "".
func (im *importer) unknownAncestor(t javac.Type) string {
	for _, super := range im.Lineage(t) {
		if class := im.Class(super); (class == nil || class.Platform) && super.Simple() != "AbstractRopRequest" {
			return super.Simple()
		}
	}
	return ""
}
