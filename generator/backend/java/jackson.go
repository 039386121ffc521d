package java

import (
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// addJackson makes an object a Jackson bean, with annotations that Jackson 2 and 3 share and a private setter for each
// field. Under the first release's compat the properties keep their Java names, and the mapper's settings decide the rest.
func (o *object) addJackson(u *unit, named *model.Named) {
	first := u.in.Compat == sdk.FirstRelease
	if !first {
		o.Annotations = "@" + u.runtimeClass("WireJson") + ".OmitUnset\n" + o.propertyOrder(u)
	}
	if len(o.Fields) == 0 {
		return
	}
	property := "  @" + u.jacksonClass("JsonProperty")
	var setters strings.Builder
	for i, f := range o.Fields {
		t := named.Fields[i].Type
		naming := property + "\n"
		if !first {
			naming = property + "(" + f.WireName + ")\n"
			f.GetterAnnotations = naming + "  @" + u.runtimeClass("WireJson") + bundleFor(t.Kind) + "\n"
		} else if kind := innermost(t).Kind; kind == model.DateTime || kind == model.Date {
			f.GetterAnnotations = "  @" + u.runtimeClass("WireTime") + "\n"
		}
		parameter, value := setterParameter(t, f.Type, first), "value"
		if parameter != f.Type || !isPlain(t.Kind) {
			value = "fromJson(" + strconv.Itoa(i) + ", value)"
		}
		if !isPlain(t.Kind) {
			value = "hold(" + value + ")"
		}
		write(&setters, "\n", naming, "  private void s", f.Getter[1:], "(", parameter, " value) {\n    this.", f.member, " = ", value, ";\n  }\n")
	}
	o.Setters = setters.String()
}

// propertyOrder keeps the spec's order, which reflection doesn't give.
func (o *object) propertyOrder(u *unit) string {
	if len(o.Fields) < 2 {
		return ""
	}
	wireNames := make([]string, len(o.Fields))
	for i, f := range o.Fields {
		wireNames[i] = f.WireName
	}
	start := "@" + u.jacksonClass("JsonPropertyOrder") + "({"
	return start + wrapList(len(start), "  ", wireNames) + "})\n"
}

func bundleFor(kind model.Kind) string {
	if isPlain(kind) {
		return ".Plain"
	}
	return ".Adapted"
}

// setterParameter returns the class that Jackson is to read for a field. It is looser than the field's own wherever
// Jackson would change the value in silence, as by cutting 7.5 to 7 or moving a time to UTC: the runtime converts those.
func setterParameter(t *model.Type, own string, first bool) string {
	switch inner := innermost(t).Kind; {
	case t.Kind == model.Int32 || t.Kind == model.Int64:
		return "Number"
	case first || isPlain(t.Kind) || inner == model.Object || inner == model.Decimal:
		return own
	default:
		return "Object"
	}
}

// innermost returns the type of the values inside any lists and maps.
func innermost(t *model.Type) *model.Type {
	for t.Elem != nil {
		t = t.Elem
	}
	return t
}
