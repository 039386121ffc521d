package java

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/names"
)

// notMembers can't name a field: the language has them, or every class does.
var notMembers = names.SetOf(keywords, "_ serialVersionUID WIRE_TYPE WIRE_METHOD WireType WireMethod String")

// addMembers spells an object's private fields, in Go because a template would take several times as long.
// Gson reads them, so each has its wire name, and is a WireValue unless Gson handles its class rightly.
func (o *object) addMembers(u *unit, named *model.Named) {
	var members, assignments strings.Builder
	memberNames := make([]string, len(o.Fields))
	for i, f := range o.Fields {
		source := named.Fields[i]
		member := source.Name
		if !o.canName(member) {
			member = f.Name + "$"
			write(&members, "  @com.google.gson.annotations.SerializedName(", f.WireName, ")\n")
		}
		if index := strconv.Itoa(i); isPlain(source.Type.Kind) {
			f.Read = member
			write(&members, "  private ", f.Type, " ", member, ";\n")
			write(&assignments, "    this.", member, " = (", f.Type, ") values[", index, "];\n")
		} else {
			f.Read = "read(" + member + ")"
			write(&members, "  private ", u.runtimeClass("WireValue"), "<", f.Type, "> ", member, ";\n")
			write(&assignments, "    this.", member, " = hold(values[", index, "]);\n")
		}
		f.member, memberNames[i] = member, member
	}
	o.Members, o.Assignments, o.Values = members.String(), assignments.String(), wrapList(len("    return new Object[] {"), "        ", memberNames)
}

func write(to *strings.Builder, parts ...string) {
	for _, part := range parts {
		to.WriteString(part)
	}
}

// wrapList joins items that start at a column with commas, and continues after a margin when a line is full.
func wrapList(column int, margin string, items []string) string {
	var list strings.Builder
	for i, item := range items {
		if column += len(item) + len(", "); column > lineWidth && i > 0 {
			write(&list, ",\n", margin)
			column = len(margin) + len(item) + len(", ")
		} else if i > 0 {
			list.WriteString(", ")
		}
		list.WriteString(item)
	}
	return list.String()
}

// isPlain reports whether Gson and Jackson write and read a kind rightly with no help.
func isPlain(kind model.Kind) bool {
	switch kind {
	case model.String, model.Bool, model.Int32, model.Int64, model.Double, model.Decimal, model.Object:
		return true
	default:
		return false
	}
}

// canName reports whether a wire name is an identifier in every Java, and hides no class that an expression needs.
func (o *object) canName(name string) bool {
	if name == "" || len(name) > maxLiteral || notMembers[name] || '0' <= name[0] && name[0] <= '9' {
		return false
	}
	for _, r := range name {
		isHan := 0x4E00 <= r && r <= 0x9FA5
		if !isHan && (r > 'z' || !inName(byte(r))) {
			return false
		}
	}
	if name[0] < 'A' || name[0] > 'Z' {
		return true
	}
	if name == "Client" && o.Profile != "" {
		return false
	}
	used := name + ".WIRE_TYPE"
	return name != o.Name && !strings.Contains(o.Returning, used) &&
		!slices.ContainsFunc(o.Fields, func(f *field) bool { return strings.Contains(f.Descriptor, used) })
}
