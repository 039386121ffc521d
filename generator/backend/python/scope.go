package python

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// imports is the set of imported names that a file uses.
type imports map[string]bool

// importLines lists what a module of the SDK can import, in the sections and order of isort.
// A line with no names is needed when its last word is used.
var importLines = [][]struct{ line, names string }{
	{
		{line: "import builtins as _builtins"},
		{line: "import dataclasses"},
		{line: "import dataclasses as _dataclasses"},
		{line: "import datetime"},
		{line: "import datetime as _datetime"},
		{line: "import os"},
		{line: "import sys"},
		{"from collections.abc import", "Mapping Sequence"},
		{line: "from dataclasses import dataclass"},
		{line: "from decimal import Decimal"},
		{line: "from typing import Any"},
	},
	{
		{line: "from .. import _runtime as _rop"},
		{line: "from .. import _runtime as rop"},
		{line: "from .. import types"},
		{line: "from .. import types as _types"},
		{"from .._runtime import", "AsyncDownload CallOptions Download FileInput Unpack"},
	},
}

func (used imports) among(names string) []string {
	return slices.DeleteFunc(strings.Fields(names), func(name string) bool { return !used[name] })
}

func (used imports) section(index int) string {
	var lines []string
	for _, entry := range importLines[index] {
		if names := used.among(entry.names); len(names) > 0 {
			lines = append(lines, entry.line+" "+strings.Join(names, ", "))
		} else if used[entry.line[strings.LastIndexByte(entry.line, ' ')+1:]] {
			lines = append(lines, entry.line)
		}
	}
	return strings.Join(lines, "\n")
}

func (used imports) String() string {
	return strings.TrimSpace(used.section(0) + "\n\n" + used.section(1))
}

// scope spells types inside one class. A member named str, list or datetime hides that name from
// the annotations beside it, so there the name is reached through one that starts with an
// underscore, as no member's does.
type scope struct {
	in      *sdk.Input
	used    imports
	members []string
	// bareTypes leaves the module out of the names of types.
	bareTypes bool
}

func newScope(in *sdk.Input, used imports, members []string) *scope {
	return &scope{in: in, used: used, members: members}
}

func (s *scope) use(name string) string {
	s.used[name] = true
	return name
}

func (s *scope) from(module, name string) string {
	if slices.Contains(s.members, module) {
		module = "_" + module
	}
	return s.use(module) + "." + name
}

func (s *scope) builtin(name string) string {
	if slices.Contains(s.members, name) {
		return s.use("_builtins") + "." + name
	}
	return name
}

// class goes through the lazy types package, so that modules never import each other.
func (s *scope) class(named *model.Named) string {
	if s.bareTypes {
		return s.in.Names.Type(named)
	}
	return s.from("types", s.in.Names.Type(named))
}

var builtinOf = map[model.Kind]string{
	model.String: "str", model.Bool: "bool", model.Int32: "int", model.Int64: "int", model.Double: "float", model.Bytes: "bytes",
}

func (s *scope) annotation(t *model.Type) string {
	switch t.Kind {
	case model.Object, model.Enum:
		return s.class(t.Named)
	case model.List:
		return s.builtin("list") + "[" + s.annotation(t.Elem) + "]"
	case model.Map:
		return s.builtin("dict") + "[" + s.builtin("str") + ", " + s.annotation(t.Elem) + "]"
	case model.DateTime, model.Date:
		return s.from("datetime", string(t.Kind))
	case model.Decimal:
		return s.use("Decimal")
	case model.File:
		return s.use("FileInput")
	case model.Any:
		return s.use("Any")
	default:
		return s.builtin(builtinOf[t.Kind])
	}
}

// paramAnnotation is wider than annotation: any sequence or mapping, and an enum's plain values.
func (s *scope) paramAnnotation(t *model.Type) string {
	switch t.Kind {
	case model.Enum:
		return s.class(t.Named) + " | " + s.builtin(builtinOf[t.Named.Base])
	case model.List:
		return s.use("Sequence") + "[" + s.paramAnnotation(t.Elem) + "]"
	case model.Map:
		return s.use("Mapping") + "[" + s.builtin("str") + ", " + s.paramAnnotation(t.Elem) + "]"
	default:
		return s.annotation(t)
	}
}

// wireType returns the runtime's description of a type.
func (s *scope) wireType(t *model.Type) expr {
	kind := t.Kind
	if kind == model.Enum {
		kind = t.Named.Base
	}
	e := call(s.from("rop", "Type"), atom(quote(string(kind))))
	if t.Elem != nil {
		e.items = append(e.items, s.wireType(t.Elem).after("item="))
	}
	if t.Named != nil {
		e.keyword("cls", "lambda: "+s.class(t.Named))
	}
	e.text("date_format", t.DateFormat, "")
	e.flag("secret", t.Secret && t.Elem == nil)
	if limits := t.Limits; limits != nil {
		e.text("minimum", limits.Minimum, "")
		e.text("maximum", limits.Maximum, "")
		e.flag("exclusive_minimum", limits.ExclusiveMinimum)
		e.flag("exclusive_maximum", limits.ExclusiveMaximum)
		if limits.MinLength != nil {
			e.keyword("min_length", strconv.Itoa(*limits.MinLength))
		}
		if limits.MaxLength != nil {
			e.keyword("max_length", strconv.Itoa(*limits.MaxLength))
		}
	}
	if len(e.items) == 1 {
		return atom(s.from("rop", strings.ToUpper(string(kind))))
	}
	return e
}

func (s *scope) wireFields(owner *model.Named) []expr {
	fields := make([]expr, len(owner.Fields))
	for i, field := range owner.Fields {
		e := call(s.from("rop", "Field"), atom(quote(field.Name)), s.wireType(field.Type))
		e.flag("required", field.Required)
		e.flag("unsigned", field.Unsigned)
		if !owner.IsRequest() || field.Type.Kind == model.Object {
			e.text("xml_name", field.XML.Name, field.Name)
		}
		if !owner.IsRequest() {
			if field.Type.Kind == model.List {
				e.text("xml_item", field.XML.ItemName, field.XML.Name)
			}
			e.flag("attribute", field.XML.Attribute)
			e.flag("wrapped", field.XML.Wrapped)
		}
		fields[i] = e
	}
	return fields
}
