package names

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
)

// Table holds the settled names of one API in one language. Every name is ASCII.
type Table struct {
	// Clashes lists the names that were numbered because of another name in the spec.
	Clashes []Clash

	rules                   Rules
	groups, services, files map[string]string
	methods, pagers         map[*model.Method]string
	types                   map[*model.Named]string
	fields                  map[*model.Named][]string
	values                  map[*model.EnumValue]string
	webhooks                WebhookNames
	events                  map[*model.Event]string
}

// Group returns the client's accessor for the group with this name in the model.
func (t *Table) Group(group string) string { return t.groups[group] }

// Service returns the class that holds the group's methods.
func (t *Table) Service(group string) string { return t.services[group] }

// File returns the group's file or folder, with no extension.
func (t *Table) File(group string) string { return t.files[group] }

// Method returns the method's name within its service.
func (t *Table) Method(method *model.Method) string { return t.methods[method] }

// All returns the name of the extra method that yields the items of every page, or "" for a method with no paging.
func (t *Table) All(method *model.Method) string { return t.pagers[method] }

// Type returns the name of an object or enum.
func (t *Table) Type(named *model.Named) string { return t.types[named] }

// Fields returns the names of an object's fields, in the order of its Fields.
func (t *Table) Fields(owner *model.Named) []string { return t.fields[owner] }

// Field returns the name of one of an object's fields.
func (t *Table) Field(owner *model.Named, field *model.Field) string {
	return t.fields[owner][slices.Index(owner.Fields, field)]
}

// Value returns the constant for an enum's value.
func (t *Table) Value(value *model.EnumValue) string { return t.values[value] }

// Settle names everything in the API.
func Settle(api *model.API, rules Rules) *Table {
	t := &Table{
		rules:    rules,
		groups:   map[string]string{},
		services: map[string]string{},
		files:    map[string]string{},
		methods:  make(map[*model.Method]string, len(api.Methods)),
		pagers:   map[*model.Method]string{},
		types:    make(map[*model.Named]string, len(api.Types)),
		fields:   make(map[*model.Named][]string, len(api.Types)),
		values:   map[*model.EnumValue]string{},
	}
	typeScope := t.scope(len(api.Types))
	t.scope(0).settle(groupClaims(api, &t.rules.Group, t.groups))
	// The clashes among files and services are dropped, since they repeat those among the groups' accessors.
	fileScope := newScope(0, new([]Clash))
	fileScope.settle(groupClaims(api, &t.rules.File, t.files))
	(&scope{owners: typeScope.owners, clashes: new([]Clash)}).settle(groupClaims(api, &t.rules.Service, t.services))
	for _, group := range api.Groups {
		t.settleMethods(group, api.Profile.Version)
	}
	if len(api.Events) == 0 {
		t.settleDeclarations(api.Types, api.Profile.Version, typeScope)
		return t
	}
	t.settleDeclarations(model.Reachable(api.Methods), api.Profile.Version, typeScope)
	t.settleEvents(api, typeScope, fileScope)
	return t
}

// settleDeclarations names objects and enums, and their fields and values.
func (t *Table) settleDeclarations(types []*model.Named, defaultVersion string, typeScope *scope) {
	t.settleTypes(types, defaultVersion, typeScope)
	stems := map[spelling]string{}
	for _, named := range types {
		if named.Kind == model.Object {
			t.settleFields(named, stems)
		} else {
			t.settleValues(named, typeScope)
		}
	}
}

func (t *Table) scope(size int) *scope { return newScope(size, &t.Clashes) }

func groupClaims(api *model.API, style *Style, names map[string]string) []claim {
	claims := make([]claim, len(api.Groups))
	for i, group := range api.Groups {
		claims[i] = claim{
			style: style, stem: style.spell(wordsOrSymbols(cmp.Or(group.Rename, group.Name))),
			source: group.Name, renamed: group.Rename != "", at: group.At,
			assign: func(name string) { names[group.Name] = name },
		}
	}
	return claims
}

func (t *Table) settleMethods(group *model.Group, defaultVersion string) {
	style := &t.rules.Method
	claims := make([]claim, len(group.Methods))
	for i, method := range group.Methods {
		stem := style.spell(shortWords(method))
		if method.Rename == "" && method.Version != defaultVersion {
			stem = t.versioned(style, stem, method.Version)
		}
		claims[i] = claim{
			style: style, stem: stem, source: method.Name, id: method.Version,
			renamed: method.Rename != "", at: method.At,
			assign: func(name string) { t.methods[method] = name },
		}
	}
	methods := t.scope(len(claims))
	methods.settle(claims)
	// Paging methods, such as listAll, are named last, so that none takes the name of a method in the spec.
	var pagers []claim
	for _, method := range group.Methods {
		if method.Paging != nil {
			pagers = append(pagers, claim{
				style: style, stem: shorten(style.extend(strings.TrimRight(t.methods[method], "_"), []string{"all"})),
				source: "the paging of " + method.Name, id: method.Version, at: method.At,
				assign: func(name string) { t.pagers[method] = name },
			})
		}
	}
	methods.settle(pagers)
}

// shortWords leaves out the leading segments of a method's name that repeat its group.
func shortWords(method *model.Method) []string {
	if method.Rename != "" {
		return wordsOrSymbols(method.Rename)
	}
	group := Flat.Join(Words(method.Group))
	for end, r := range method.Name {
		if r == '.' && Flat.Join(Words(method.Name[:end])) == group {
			if rest := Words(method.Name[end:]); len(rest) > 0 {
				return rest
			}
		}
	}
	return wordsOrSymbols(method.Name)
}

func (t *Table) versioned(style *Style, stem, version string) string {
	suffix := strings.Join(wordsOrSymbols(version), t.rules.VersionPoint)
	return shorten(style.extend(stem, []string{"v" + strings.TrimPrefix(suffix, "v")}))
}

// settleTypes names the spec's own schemas first and then, level by level, the ones written in
// place, whose names build on their owners'.
func (t *Table) settleTypes(types []*model.Named, defaultVersion string, typeScope *scope) {
	var levels [][]*model.Named
	depths := map[*model.Named]int{}
	var place func(named *model.Named) int
	place = func(named *model.Named) int {
		if depth, placed := depths[named]; placed {
			return depth
		}
		depth := 0
		switch {
		case named.Rename != "":
		case named.Parent != nil:
			depth = max(place(named.Parent), 1) + 1
		case named.Method != nil:
			depth = 1
		}
		depths[named] = depth
		for len(levels) <= depth {
			levels = append(levels, nil)
		}
		levels[depth] = append(levels[depth], named)
		return depth
	}
	for _, named := range types {
		place(named)
	}
	for _, level := range levels {
		// An owner may have been named already, along with the types of methods.
		level = slices.DeleteFunc(level, func(named *model.Named) bool { return t.types[named] != "" })
		claims := make([]claim, len(level))
		for i, named := range level {
			claims[i] = t.typeClaim(named, defaultVersion)
		}
		typeScope.settle(claims)
	}
}

func (t *Table) typeClaim(named *model.Named, defaultVersion string) claim {
	style := &t.rules.Type
	c := claim{
		style: style, source: named.Name, id: named.ID, renamed: named.Rename != "", at: named.At,
		assign: func(name string) { t.types[named] = name },
	}
	words := wordsOrSymbols(cmp.Or(named.Rename, named.Name))
	switch method := named.Method; {
	case named.Rename == "" && named.Parent != nil:
		c.stem = shorten(style.extend(t.types[named.Parent], words))
		c.source = t.types[named.Parent] + "." + named.Name
	case named.Rename == "" && method != nil:
		owner := style.spell(wordsOrSymbols(method.Name))
		if method.Rename != "" {
			owner = style.spell(append(Words(method.Group), wordsOrSymbols(method.Rename)...))
		} else if method.Version != defaultVersion {
			owner = t.versioned(style, owner, method.Version)
		}
		c.stem = shorten(style.extend(owner, words))
		c.source = method.Name + " " + strings.ToLower(named.Name)
	default:
		c.stem = style.spell(words)
	}
	return c
}

// spelling is the key to a field's stem. Most fields share their name with many others.
type spelling struct {
	style *Style
	text  string
}

func (t *Table) settleFields(owner *model.Named, stems map[spelling]string) {
	style := &t.rules.Field
	if owner.IsRequest() {
		style = &t.rules.Param
	}
	names := make([]string, len(owner.Fields))
	claims := make([]claim, len(owner.Fields))
	for i, field := range owner.Fields {
		key := spelling{style, cmp.Or(field.Rename, field.Name)}
		stem, known := stems[key]
		if !known {
			stem = style.spell(wordsOrSymbols(key.text))
			stems[key] = stem
		}
		claims[i] = claim{
			style: style, stem: stem,
			source: field.Name, renamed: field.Rename != "", at: field.At, within: owner.ID,
			assign: func(name string) { names[i] = name },
		}
	}
	t.scope(len(claims)).settle(claims)
	t.fields[owner] = names
}

func (t *Table) settleValues(enum *model.Named, typeScope *scope) {
	style := &t.rules.Value
	claims := make([]claim, len(enum.Values))
	for i, value := range enum.Values {
		words := valueWords(cmp.Or(value.Rename, value.Value))
		stem := style.spell(words)
		if t.rules.ValuesInTypeScope {
			stem = shorten(style.extend(t.types[enum], words))
		}
		claims[i] = claim{
			style: style, stem: stem, source: value.Value, renamed: value.Rename != "", at: enum.At,
			within: enum.ID, remedy: "x-enum-varnames",
			assign: func(name string) { t.values[value] = name },
		}
	}
	if t.rules.ValuesInTypeScope {
		typeScope.settle(claims)
	} else {
		t.scope(len(claims)).settle(claims)
	}
}
