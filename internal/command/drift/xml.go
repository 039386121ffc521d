package drift

import (
	"maps"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/reply"
)

// As a free-form value, an element is a map of its attributes and children, in which a repeated name has a list.
// xmlText is the key of its own text.
const xmlText = "#text"

func xmlChildren(members map[string]any) (children []any) {
	for _, name := range slices.Sorted(maps.Keys(members)) {
		children = append(children, asList(members[name])...)
	}
	return children
}

// xmlItems returns the items of a list field, from the elements of one name, which may be items or wrappers.
func (w *walker) xmlItems(field *model.Field, name string, value any) []any {
	elements, items := asList(value), []any{}
	for _, element := range elements {
		members, isObject := element.(map[string]any)
		text, isText := element.(string)
		switch {
		case isText && field.XML.Attribute:
			for word := range strings.FieldsSeq(text) {
				items = append(items, word)
			}
		case isObject && name == reply.LocalName(field.XML.Name) && w.isWrapper(field, members, len(elements)):
			items = append(items, xmlChildren(members)...)
		default:
			items = append(items, element)
		}
	}
	return items
}

// isWrapper tells a list's wrapper from an item of the same name, of which there are count.
func (w *walker) isWrapper(field *model.Field, members map[string]any, count int) bool {
	item := field.Type.Elem
	isExpected := count == 1 && (field.XML.Wrapped || field.XML.ItemName != field.XML.Name)
	name, only, hasOne := onlyMember(members)
	hasItemName := hasOne && name == reply.LocalName(field.XML.ItemName)
	switch {
	case item.IsScalar():
		return members[xmlText] == nil
	case w.settings.Reply.WrappedLists && count == 1:
		return true
	case item.Kind == model.Map:
		return name != "entry"
	case item.Kind != model.Object:
		return isExpected
	case isExpected && hasItemName:
		return true
	case hasFieldOf(item.Named, members):
		return false
	default:
		return isExpected || hasItemName || hasOne && hasFieldOf(item.Named, asList(only)[0])
	}
}

func hasFieldOf(owner *model.Named, element any) bool {
	members, _ := element.(map[string]any)
	for name := range members {
		if fieldNamed(owner, name, true) != nil {
			return true
		}
	}
	return false
}
