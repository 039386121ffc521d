package probe

import (
	"bytes"
	"cmp"
	"maps"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/internal/command/drift"
)

type action struct {
	Target string `yaml:"target"`
	Update object `yaml:"update,omitempty"`
	Remove bool   `yaml:"remove,omitempty"`
}

// overlay collects the changes that the findings call for, by target.
type overlay struct {
	targets targets
	// values holds what each member had in all the replies, so that a new type suits every method that shares it.
	values map[declaration][]any
	// settings is for reply in an operation's x-rop, and properties for a schema.
	settings, properties, retyped map[*target]object
	order                         []*target
}

// writeOverlay returns nil if no finding can be mended.
func writeOverlay(root *source.Node, results []Result) ([]byte, error) {
	o := overlay{
		targets: indexTargets(root), values: map[declaration][]any{},
		settings: map[*target]object{}, properties: map[*target]object{}, retyped: map[*target]object{},
	}
	for _, result := range results {
		for member, values := range result.outcome.Drift.Values {
			o.values[sameDeclaration(member)] = append(o.values[sameDeclaration(member)], values...)
		}
	}
	for _, result := range results {
		for _, finding := range result.outcome.Drift.Findings {
			o.mend(result, finding)
		}
	}
	if len(o.order) == 0 {
		return nil, nil
	}
	var out bytes.Buffer
	out.WriteString("overlay: 1.0.0\ninfo: {title: Drift that ropgen probe found, version: 1.0.0}\n")
	encoder := yaml.NewEncoder(&out)
	encoder.SetIndent(2)
	err := cmp.Or(encoder.Encode(object{"actions": o.actions()}), encoder.Close())
	return out.Bytes(), err
}

// sameDeclaration gives one key to a member of the types that allOf or a YAML alias makes from one declaration.
func sameDeclaration(member drift.Member) declaration {
	if member.Field != nil {
		return declaration{member.Field.At, member.Name}
	}
	return declaration{member.Owner.At, member.Name}
}

type declaration struct {
	at   diag.Locator
	name string
}

func (o *overlay) mend(result Result, finding drift.Finding) {
	member, isXML := finding.Member, result.outcome.Drift.IsXML
	switch finding.Kind {
	case drift.Wrapper:
		o.set(o.settings, result.Method.At, object{"result": finding.Path})
	case drift.WrappedList:
		o.set(o.settings, result.Method.At, object{"wrappedLists": true})
	case drift.UnknownField:
		schema := schemaOf(o.values[sameDeclaration(member)], isXML)
		// In XML a field may go by another name, and must not be given a second type under its own.
		if !slices.ContainsFunc(member.Owner.Fields, func(f *model.Field) bool { return f.Name == member.Name }) {
			o.set(o.properties, member.Owner.At, object{member.Name: schema})
		}
	case drift.WrongType:
		if member.Field != nil {
			o.set(o.retyped, member.Field.At, schemaOf(o.values[sameDeclaration(member)], isXML))
		}
	}
}

func (o *overlay) set(changes map[*target]object, at diag.Locator, keys object) {
	for _, t := range o.targets.of(at) {
		if o.settings[t] == nil && o.properties[t] == nil && o.retyped[t] == nil {
			o.order = append(o.order, t)
		}
		if changes[t] == nil {
			changes[t] = object{}
		}
		maps.Copy(changes[t], keys)
	}
}

func (o *overlay) actions() (actions []action) {
	for _, t := range o.order {
		switch {
		case o.isInsideRetyped(t): // The new type has these members already.
		case o.retyped[t] != nil:
			actions = append(actions, retype(t, o.retyped[t])...)
		case o.settings[t] != nil:
			actions = append(actions, action{Target: t.path(), Update: object{"x-rop": object{"reply": o.settings[t]}}})
		default:
			actions = append(actions, action{Target: t.path(), Update: object{"properties": o.properties[t]}})
		}
	}
	return actions
}

func (o *overlay) isInsideRetyped(t *target) bool {
	return t.parent != nil && (o.retyped[t.parent] != nil || o.isInsideRetyped(t.parent))
}

// keptKeys say nothing of a property's type.
var keptKeys = []string{"description", "title", "deprecated", "readOnly", "nullable", "xml", "x-rop-name", "x-ignore-sign"}

// retype replaces a property's type, and keeps its place among the fields and its description.
func retype(t *target, schema object) (actions []action) {
	var stale []string
	for key := range t.node.All {
		if !slices.Contains(keptKeys, key.Key) {
			stale = append(stale, quoteKey(key.Key))
		}
	}
	if len(stale) > 0 {
		actions = append(actions, action{Target: t.path() + "[" + strings.Join(stale, ",") + "]", Remove: true})
	}
	if t.node.Get("description") != nil {
		delete(schema, "description")
	}
	if len(schema) > 0 {
		actions = append(actions, action{Target: t.path(), Update: schema})
	}
	return actions
}
