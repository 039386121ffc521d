package java

import (
	"bytes"
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/names"
	"github.com/ropgen/ropgen/internal/command/importer/draft"
	"github.com/ropgen/ropgen/internal/command/importer/java/javac"
)

var (
	notInKeys = regexp.MustCompile(`[^\w]`)
	suffixes  = map[view]string{inText: "Input", inForm: "Form"}
	// nameEnding matches what may follow a type's name in its schema's.
	nameEnding = regexp.MustCompile(`^(\d|Input|Form)*$`)
)

// maxForms limits the schemas of one generic class, which may hold several ever larger forms of itself.
const maxForms = 5000

type schemaKey struct {
	id      string
	view    view
	checked bool
}

// namedSchema is a Java type in one view. Its references are filled in once all names are settled.
type namedSchema struct {
	javaType javac.Type
	schemaKey
	body       *draft.Map
	references []*draft.Map
	name       string
	// previousName is its name in the spec that this one replaces, or "".
	previousName string
}

// refer returns a new reference to a type's schema, and builds that if it is the first.
func (im *importer) refer(t javac.Type, s site, build func() *draft.Map) *draft.Map {
	reference, key := draft.Ref(""), schemaKey{t.String(), s.view, s.checked}
	named := im.namedByKey[key]
	if named == nil {
		if im.formsByClass[t.Name]++; im.formsByClass[t.Name] > maxForms {
			im.refusef(im.Class(t).At, "%s is used with over the limit of %d lists of type arguments, as when a generic class holds larger forms of itself; "+
				"declare such fields as Object, or mark them @XmlTransient", t.Simple(), maxForms)
		}
		named = &namedSchema{javaType: t, schemaKey: key}
		im.namedByKey[key], im.named = named, append(im.named, named)
		named.body = build()
	}
	named.references = append(named.references, reference)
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

// components names the schemas. Each keeps its previous name, and the views of a type share one for as long as they are alike.
func (im *importer) components(services []*service) *draft.Map {
	isNew := func(n *namedSchema) int { return map[bool]int{true: 1}[n.previousName == ""] }
	slices.SortStableFunc(im.named, func(a, b *namedSchema) int {
		return cmp.Or(isNew(a)-isNew(b), cmp.Compare(a.id, b.id), cmp.Compare(a.view, b.view))
	})
	// SDKs name a request after its method, and would give that name up to a new schema.
	requests := map[string]bool{}
	for _, s := range services {
		if im.previous.operation(s) != nil {
			requests[names.Flat.Join(names.Words(s.name))+"request"] = true
		}
	}
	holders := map[string]string{}
	claim := func(wanted string, n *namedSchema) string {
		name := wanted
		for i := 2; holders[name] != "" || n.view != asBody && requests[strings.ToLower(name)]; i++ {
			name = fmt.Sprint(wanted, i)
		}
		holders[name] = n.id
		return name
	}
	owners, bases := map[string]map[string]bool{}, map[string]string{}
	for _, n := range im.named {
		short := typeName(n.javaType, 1)
		if owners[short] == nil {
			owners[short] = map[string]bool{}
		}
		owners[short][n.id] = true
		if n.previousName != "" && cmp.Or(holders[n.previousName], n.id) == n.id {
			holders[n.previousName], bases[n.id] = n.id, cmp.Or(bases[n.id], n.previousName)
			n.rename(n.previousName)
		}
	}
	for _, n := range im.named {
		if bases[n.id] == "" {
			bases[n.id] = claim(typeName(n.javaType, min(len(owners[typeName(n.javaType, 1)]), 2)), n)
		}
		n.rename(cmp.Or(n.name, bases[n.id]))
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
					moved[key] = claim(bases[n.id]+suffixes[n.view], n)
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
	// The mark comes last, since it must not part a request from a reply that is like it.
	for _, n := range im.named {
		if n.view == asBody {
			schemas.Get(n.name).(*draft.Map).Set(classKey, n.javaType.Name)
		}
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
