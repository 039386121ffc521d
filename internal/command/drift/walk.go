package drift

import (
	"context"
	"encoding/json"
	"maps"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/reply"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// walker goes through a result beside its type, and takes the same liberties as the runtime's decoder.
type walker struct {
	rereader
	report      Report
	metadata    []string
	knownFields int
	reported    map[Finding]bool
	// scalars holds each member's single values, in the order first met, so that the runtime can judge them together.
	scalars      map[Member]*scalars
	scalarsOrder []*scalars
}

type scalars struct {
	at     place
	t      *model.Type
	values []any
}

// place is where a value stands.
type place struct {
	path   string
	member Member
	// isXML is false again inside JSON that came as a field's text.
	isXML, inJSONString bool
}

func (p place) item() place {
	p.path += "[]"
	return p
}

func newWalker(r rereader, metadata []string) *walker {
	return &walker{
		rereader: r, metadata: metadata, report: Report{Values: map[Member][]any{}, IsXML: r.isXML()},
		reported: map[Finding]bool{}, scalars: map[Member]*scalars{},
	}
}

func (w *walker) walkResult(ctx context.Context, t *model.Type, result any) {
	w.walk(ctx, t, result, place{isXML: w.report.IsXML})
	for _, s := range w.scalarsOrder {
		if !w.canRead(ctx, s.t, s.values) {
			w.add(WrongType, s.at, "has a value that can't be read as "+s.t.String())
		}
	}
}

func (w *walker) add(kind Kind, at place, detail string) {
	if key := (Finding{Kind: kind, Member: at.member}); !w.reported[key] {
		w.reported[key] = true
		w.report.Findings = append(w.report.Findings, Finding{Kind: kind, Path: at.path, Member: at.member, Detail: detail})
	}
}

func (w *walker) mismatch(kind Kind, at place, t *model.Type, value any) {
	w.add(kind, at, "is "+t.String()+" in the spec, but comes as "+describe(value))
}

func describe(value any) string {
	switch value.(type) {
	case map[string]any:
		return "an object"
	case []any:
		return "a list"
	case json.Number:
		return "a number"
	case bool:
		return "a boolean"
	default:
		return "text"
	}
}

func (w *walker) walk(ctx context.Context, t *model.Type, value any, at place) {
	text, isText := value.(string)
	members, isObject := value.(map[string]any)
	items, isList := value.([]any)
	switch {
	case value == nil, t.Kind == model.Any, isText && rop.IsBlank(text):
	case t.IsScalar():
		w.scalar(t, value, at)
	case t.Kind == model.List:
		for _, item := range w.itemsOf(t.Elem, value, at) {
			w.walk(ctx, t.Elem, item, at.item())
		}
	case isList && len(items) == 0: // PHP writes [] for an empty object.
	case !isObject:
		w.mismatch(WrongType, at, t, value)
	case t.Kind == model.Map:
		w.entries(ctx, t, members, at)
	default:
		w.object(ctx, t.Named, members, at)
	}
}

func (w *walker) scalar(t *model.Type, value any, at place) {
	if members, isObject := value.(map[string]any); isObject && at.isXML && members[xmlText] != nil {
		value = members[xmlText] // The element has attributes too.
	}
	isString := t.Kind == model.String || t.Kind == model.Enum && t.Named.Base == model.String
	isNumberOrBool := t.Kind == model.Bool || t.Kind == model.Int32 || t.Kind == model.Int64 || t.Kind == model.Double
	switch value.(type) {
	case map[string]any, []any:
		// A string field takes a JSON object or list as its text.
		if isField := at.member.Field != nil && at.member.Field.Type == t; isString && isField && !at.isXML {
			w.mismatch(Converted, at, t, value)
		} else {
			w.mismatch(WrongType, at, t, value)
		}
		return
	case string:
		if isNumberOrBool && !at.isXML {
			w.mismatch(Converted, at, t, value)
		}
	default:
		if isString {
			w.mismatch(Converted, at, t, value)
		}
	}
	if w.scalars[at.member] == nil {
		w.scalars[at.member] = &scalars{at: at, t: t}
		w.scalarsOrder = append(w.scalarsOrder, w.scalars[at.member])
	}
	w.scalars[at.member].values = append(w.scalars[at.member].values, value)
}

func (w *walker) object(ctx context.Context, owner *model.Named, members map[string]any, at place) {
	isResult := at.path == ""
	for _, name := range slices.Sorted(maps.Keys(members)) {
		value, field, inner := members[name], fieldNamed(owner, name, at.isXML), at
		if field == nil && (isResult && slices.Contains(w.metadata, name) || at.isXML && name == xmlText) {
			continue
		}
		if inner.member = (Member{Owner: owner, Name: name}); field != nil {
			inner.member = Member{Owner: owner, Name: field.Name, Field: field}
		}
		if inner.path = inner.member.Name; !isResult {
			inner.path = at.path + "." + inner.path
		}
		w.report.Values[inner.member] = append(w.report.Values[inner.member], value)
		if field == nil {
			w.add(UnknownField, inner, "")
			continue
		}
		w.knownFields++
		w.field(ctx, field, name, value, inner)
	}
}

func (w *walker) field(ctx context.Context, field *model.Field, name string, value any, at place) {
	t := field.Type
	if text, isText := value.(string); isText && !at.inJSONString && mayComeAsJSON(t) && strings.IndexAny(strings.TrimSpace(text), "{[") == 0 {
		if parsed, isJSON := w.parseJSON(ctx, text); isJSON {
			value, at.isXML, at.inJSONString = parsed, false, true
		}
	}
	if at.isXML && t.Kind == model.List {
		value = w.xmlItems(field, name, value)
	}
	w.walk(ctx, t, value, at)
}

// mayComeAsJSON is false for a list whose one item could be such a text.
func mayComeAsJSON(t *model.Type) bool {
	return t.Kind == model.Object || t.Kind == model.Map || t.Kind == model.List && t.Elem.Kind != model.String && t.Elem.Kind != model.Any
}

// itemsOf returns the items of a list. A single value is a list of one.
func (w *walker) itemsOf(item *model.Type, value any, at place) []any {
	members, isObject := value.(map[string]any)
	if at.isXML && isObject {
		return xmlChildren(members)
	}
	if w.settings.Reply.WrappedLists && isObject && len(members) == 0 {
		return nil
	}
	name, only, hasOne := onlyMember(value)
	inner, holdsList := only.([]any)
	isItem := item.Kind == model.Object && fieldNamed(item.Named, name, false) != nil || item.Kind == model.Map || item.Kind == model.Any
	switch {
	case w.settings.Reply.WrappedLists && hasOne && (holdsList || !isItem):
		return asList(only)
	case holdsList && !isItem:
		w.add(WrappedList, at, "")
		return inner
	default:
		return asList(value)
	}
}

func (w *walker) entries(ctx context.Context, t *model.Type, members map[string]any, at place) {
	if !at.isXML {
		for _, key := range slices.Sorted(maps.Keys(members)) {
			w.walk(ctx, t.Elem, members[key], at.item())
		}
		return
	}
	for _, child := range xmlChildren(members) {
		if entry, _ := child.(map[string]any); entry["key"] == nil {
			w.mismatch(WrongType, at, t, members)
		} else {
			w.walk(ctx, t.Elem, entry["value"], at.item())
		}
	}
}

func fieldNamed(owner *model.Named, name string, isXML bool) *model.Field {
	i := slices.IndexFunc(owner.Fields, func(f *model.Field) bool {
		return !isXML && f.Name == name || isXML && reply.LocalName(f.XML.Name) == name
	})
	if i < 0 && isXML {
		i = slices.IndexFunc(owner.Fields, func(f *model.Field) bool { return f.Type.Kind == model.List && reply.LocalName(f.XML.ItemName) == name })
	}
	if i < 0 {
		return nil
	}
	return owner.Fields[i]
}

func onlyMember(value any) (name string, member any, hasOne bool) {
	if members, _ := value.(map[string]any); len(members) == 1 {
		for name, member := range members {
			return name, member, true
		}
	}
	return "", nil, false
}

func asList(value any) []any {
	if items, isList := value.([]any); isList {
		return items
	}
	return []any{value}
}
