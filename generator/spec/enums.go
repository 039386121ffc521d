package spec

import (
	"cmp"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/generator/spec/internal/openapi"
)

const topicEnums = "enum entries that are ignored"

// enumType returns the type that all the values have.
func enumType(values []any) string {
	found := ""
	for _, value := range values {
		name := severalTypes
		switch node := value.(*source.Node); node.Kind {
		case source.Null:
			continue
		case source.String:
			name = openapi3.TypeString
		case source.Bool:
			name = openapi3.TypeBoolean
		case source.Number:
			name = openapi3.TypeInteger
			if strings.Contains(node.Text, ".") || found == openapi3.TypeNumber {
				name = openapi3.TypeNumber
			}
		}
		widens := found == openapi3.TypeInteger && name == openapi3.TypeNumber
		if found != "" && found != name && !widens {
			return severalTypes
		}
		found = name
	}
	return found
}

// enumValues returns the distinct values that fit the kind.
func (b *builder) enumValues(schema *openapi3.Schema, kind model.Kind) []*model.EnumValue {
	canBeEnum := kind == model.String || kind == model.Int32 || kind == model.Int64
	if schema == nil || !canBeEnum {
		return nil
	}
	if !b.chargeWork(schema, len(schema.Enum)) {
		return nil
	}
	renames, docs := b.enumNotes(schema, "x-enum-varnames"), b.enumNotes(schema, "x-enum-descriptions")
	var values []*model.EnumValue
	seen := map[string]bool{}
	for i, entry := range schema.Enum {
		node := entry.(*source.Node)
		text, fits := enumText(node, kind)
		if !fits && node.Kind != source.Null {
			b.diags.Warnf(node.At(), topicEnums, "%s is not of the enum's type, %s, so it gets no constant; correct the value or the type", node.Describe(), kind)
		}
		if fits && !seen[text] {
			seen[text] = true
			values = append(values, &model.EnumValue{Value: text, Rename: strings.TrimSpace(renames[i]), Doc: docs[i]})
		}
	}
	return values
}

func enumText(node *source.Node, kind model.Kind) (text string, fits bool) {
	if kind == model.String {
		return node.Text, node.IsScalar()
	}
	number := openapi.ParseNumber(node.Text)
	least, most := integerRange(kind)
	if number == nil || !number.IsInt() || number.Cmp(least) < 0 || number.Cmp(most) > 0 {
		return "", false
	}
	return number.Num().String(), true
}

// enumNotes returns a text for each value, from a list in the same order or a mapping by value.
func (b *builder) enumNotes(schema *openapi3.Schema, key string) []string {
	texts := make([]string, len(schema.Enum))
	switch notes := b.doc.Node(schema).Get(key); {
	case notes == nil:
	case notes.Kind == source.Map:
		byValue := map[string]string{}
		for note := range notes.All {
			byValue[note.Key] = note.Text
		}
		for i, value := range schema.Enum {
			texts[i] = byValue[value.(*source.Node).Text]
		}
	case len(notes.Children) == len(texts):
		for i := range texts {
			texts[i] = notes.Children[i].Text
		}
	default:
		b.diags.Warnf(notes.KeyAt(), topicEnums, "%s has %d entries for %d values, so it is ignored; list one for each value", key, len(notes.Children), len(texts))
	}
	return texts
}

// onlyValue returns the one value that a parameter allows, or else its default, or "".
func (b *builder) onlyValue(flat layers) string {
	if enum := flat.enum(); enum != nil && len(enum.Enum) == 1 {
		return strings.TrimSpace(enum.Enum[0].(*source.Node).Text)
	}
	return last(flat, func(l layer) string {
		return strings.TrimSpace(cmp.Or(b.doc.Node(l.Schema).Get("default"), &source.Node{}).Text)
	})
}
