package mock

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/reply"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// document checks a parameter that holds JSON or XML.
func (c *checker) document(field *model.Field, text string) bool {
	isXML := c.call.Format == rop.XML
	if c.call.Method.Download != "" { // Its format is stream, which says nothing of this.
		isXML = strings.HasPrefix(strings.TrimSpace(text), "<")
	}
	if isXML && !c.profile.NestedAsJSON {
		c.xmlDocument(field, text)
		return true
	}
	return c.jsonDocument(field.Name, field.Type, text)
}

func (c *checker) jsonDocument(name string, t *model.Type, text string) bool {
	var value any
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	if decoder.Decode(&value) != nil || strings.TrimSpace(text[decoder.InputOffset():]) != "" {
		c.report(mismatch, name, "must be JSON", "必须是 JSON")
		return true
	}
	return c.jsonValue(name, t, value, 0)
}

func (c *checker) jsonValue(path string, t *model.Type, value any, depth int) bool {
	items, isArray := value.([]any)
	members, isObject := value.(map[string]any)
	switch {
	case value == nil:
		return false
	case t.Kind == model.Any:
	case depth > maxDepth:
		c.reportTooDeep(path)
	case t.IsScalar() && (isArray || isObject):
		c.report(mismatch, path, "must be a single value", "必须是单个值")
	case t.IsScalar():
		return c.scalar(path, t, fmt.Sprint(value), reply.InJSON)
	case t.Kind == model.List && !isArray:
		c.report(mismatch, path, "must be an array", "必须是数组")
	case t.Kind == model.List:
		for i, item := range items {
			c.jsonValue(itemPath(path, i), t.Elem, item, depth+1)
		}
		c.itemCount(path, t, len(items))
	case !isObject:
		c.report(mismatch, path, "must be an object", "必须是对象")
	case t.Kind == model.Map:
		for _, key := range slices.Sorted(maps.Keys(members)) {
			c.jsonValue(path+"["+key+"]", t.Elem, members[key], depth+1)
		}
	default:
		c.jsonFields(path, t.Named, members, depth)
	}
	return true
}

func (c *checker) jsonFields(path string, object *model.Named, members map[string]any, depth int) {
	for _, field := range object.Fields {
		if fieldPath := path + "." + field.Name; !c.jsonValue(fieldPath, field.Type, members[field.Name], depth+1) && mustBeSet(field) {
			c.reportMissing(fieldPath)
		}
		delete(members, field.Name)
	}
	if !c.profile.NestedAsJSON {
		c.reportUnknown(path, slices.Sorted(maps.Keys(members)))
	}
}

func (c *checker) reportUnknown(path string, names []string) {
	for _, name := range names {
		c.report(mismatch, path+"."+name, "is not a known property", "不是已知的属性")
	}
}
