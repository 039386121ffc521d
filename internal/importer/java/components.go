package java

import (
	"bytes"
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/internal/importer/draft"
	"github.com/ropgen/ropgen/internal/importer/java/javac"
)

var (
	notInKeys = regexp.MustCompile(`[^\w]`)
	suffixes  = map[view]string{inText: "Input", inForm: "Form"}
)

// namedSchema is a Java type in one view. Its references are filled in once all names are settled.
type namedSchema struct {
	javaType   javac.Type
	id         string
	view       view
	checked    bool
	body       *draft.Map
	references []*draft.Map
	name       string
}

// refer returns a new reference to a type's schema, and builds that if it is the first.
func (im *importer) refer(t javac.Type, s site, build func() *draft.Map) *draft.Map {
	reference, id := draft.Ref(""), t.String()
	i := slices.IndexFunc(im.named, func(n *namedSchema) bool { return n.id == id && n.view == s.view && n.checked == s.checked })
	if i < 0 {
		named := &namedSchema{javaType: t, id: id, view: s.view, checked: s.checked}
		i, im.named = len(im.named), append(im.named, named)
		named.body = build()
	}
	im.named[i].references = append(im.named[i].references, reference)
	return reference
}

// isScalar reports whether a schema is a scalar or an enum, or a list of them.
func (im *importer) isScalar(schema *draft.Map) bool {
	if items, isList := schema.Get("items").(*draft.Map); isList {
		schema = items
	}
	if schema.Get("$ref") != nil {
		return slices.ContainsFunc(im.named, func(n *namedSchema) bool { return n.body.Get("enum") != nil && slices.Contains(n.references, schema) })
	}
	return !slices.Contains([]any{nil, "object", "array"}, schema.Get("type"))
}

// components names the schemas. The views of a type share one for as long as they are alike.
func (im *importer) components() *draft.Map {
	slices.SortStableFunc(im.named, func(a, b *namedSchema) int { return cmp.Or(cmp.Compare(a.id, b.id), cmp.Compare(a.view, b.view)) })
	taken := map[string]bool{}
	claim := func(wanted string) string {
		name := wanted
		for n := 2; taken[name]; n++ {
			name = fmt.Sprint(wanted, n)
		}
		taken[name] = true
		return name
	}
	owners, bases := map[string]map[string]bool{}, map[string]string{}
	for _, n := range im.named {
		short := typeName(n.javaType, 1)
		if owners[short] == nil {
			owners[short] = map[string]bool{}
		}
		owners[short][n.id] = true
	}
	for _, n := range im.named {
		if bases[n.id] == "" {
			bases[n.id] = claim(typeName(n.javaType, min(len(owners[typeName(n.javaType, 1)]), 2)))
		}
		n.rename(bases[n.id])
	}
	// Parting two views changes the references to them, which may part others.
	for parted := true; parted; {
		parted = false
		bodies, first, moved := map[*namedSchema][]byte{}, map[string][]byte{}, map[[2]string]string{}
		for _, n := range im.named {
			bodies[n], _ = n.body.JSON()
		}
		for _, n := range im.named {
			if first[n.name] == nil {
				first[n.name] = bodies[n]
			} else if key := [2]string{n.name, string(bodies[n])}; !bytes.Equal(first[n.name], bodies[n]) {
				if moved[key] == "" {
					moved[key] = claim(bases[n.id] + suffixes[n.view])
				}
				n.rename(moved[key])
				parted = true
			}
		}
	}
	schemas := draft.Of()
	for _, n := range im.named {
		schemas.Set(n.name, n.body)
	}
	return schemas.Sorted()
}

func (n *namedSchema) rename(name string) {
	n.name = name
	for _, reference := range n.references {
		reference.Set("$ref", draft.Ref(name).Get("$ref"))
	}
}

// typeName spells Page<Row> as PageOfRow. With two segments, each class has its package's or outer class's last name too.
func typeName(t javac.Type, segments int) string {
	if t.Name == "[]" {
		return "ArrayOf" + typeName(t.Arg(0), segments)
	}
	if strings.HasPrefix(t.Name, "java.") {
		segments = 1
	}
	words := strings.FieldsFunc(t.Name, func(r rune) bool { return r == '.' || r == '$' })
	var name string
	for _, word := range words[max(len(words)-segments, 0):] {
		name += capitalize(notInKeys.ReplaceAllStringFunc(word, func(letter string) string { return fmt.Sprintf("U%04X", []rune(letter)[0]) }))
	}
	joint := "Of"
	for _, arg := range t.Args {
		name, joint = name+joint+typeName(arg, segments), "And"
	}
	return name
}
