package java

import (
	"slices"

	"github.com/ropgen/ropgen/generator/internal/example"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
)

// call is an example of a method's use.
type call struct {
	unit                *unit
	Method              *model.Method
	Group, Name, Result string
	// Request is nil if the call needs none.
	Request *value
	// Maps are those with several entries, which Java 8 can build only in statements.
	Maps           []*value
	UsesDeprecated bool
}

// value is a node of the example, for the template that is named after its kind.
type value struct {
	// Text is a scalar, or the name of an enum's constant.
	Text, Class string
	Items       []item
	// Alike means that the items all have the same code.
	Alike bool
	// Number tells apart the variables of Maps.
	Number int
	// Runnable is for a whole program, which can't count on a file being there.
	Runnable bool
}

// item has the Name of its setter in an object, and its key in a map.
type item struct{ Name, Code string }

func newQuickStart(u *unit) any {
	u.imports = append(u.imports, u.in.Package.Java.Package+".Client")
	return newCall(u, sample.Showcase(u.in.API))
}

func newCall(u *unit, method *model.Method) *call {
	c := &call{unit: u, Method: method, Group: u.in.Names.Group(method.Group), Name: u.in.Names.Method(method), Result: u.resultName(method)}
	if request := example.Request(method); len(request.Children) > 0 || hasRequired(method) {
		c.Request = c.value(request, example.SpellChildren(request, c.spell))
	}
	c.UsesDeprecated = u.usesDeprecated || method.Deprecated
	return c
}

func (c *call) spell(node *example.Node, children []string) string {
	v := c.value(node, children)
	if node.Type.Kind == model.Map && len(children) > 1 {
		c.Maps = append(c.Maps, v)
		v.Class, v.Number = c.unit.typeName(node.Type), len(c.Maps)
	}
	return snippet(string(node.Type.Kind)+" value", v)
}

func (c *call) value(node *example.Node, children []string) *value {
	u := c.unit
	v := &value{Text: node.Text, Runnable: u.foreign, Alike: len(slices.Compact(slices.Clone(children))) == 1}
	if node.Type.Named != nil {
		v.Class = u.className(node.Type.Named)
	}
	if node.Enum != nil {
		v.Text = u.in.Names.Value(node.Enum)
	}
	for i, child := range node.Children {
		name := child.Key
		if child.Field != nil {
			name = u.in.Names.Field(node.Type.Named, child.Field)
			u.usesDeprecated = u.usesDeprecated || child.Field.Deprecated
		}
		v.Items = append(v.Items, item{name, children[i]})
	}
	return v
}
