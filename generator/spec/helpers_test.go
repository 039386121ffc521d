package spec_test

import (
	"fmt"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/spec"
)

const header = "openapi: 3.1.0\ninfo: {title: T, version: '1'}\n"

// operation returns a spec whose one method, a.b, has these keys. more is added at the top level.
func operation(keys, more string) string {
	return header + "paths: {/a.b: {post: {" + keys + "}}}\n" + more
}

func body(schema string) string {
	return "requestBody: {content: {application/json: {schema: " + schema + "}}}"
}

func result(schema string) string {
	return "responses: {200: {content: {application/json: {schema: " + schema + "}}}}"
}

func schemas(entries string) string { return "components: {schemas: {" + entries + "}}\n" }

func ref(name string) string { return `{$ref: "#/components/schemas/` + name + `"}` }

type loaded struct {
	*model.API
	diag.List
	printed string
}

// load loads the files that write takes, and checks their decoding against kin-openapi's.
func load(t testing.TB, main string, others ...string) *loaded {
	t.Helper()
	path := write(t, main, others...)
	l := loadFile(t, path)
	inlineSpecs.check(t, path)
	return l
}

// write saves the main file beside others given as pairs of name and content, and returns its path.
func write(t testing.TB, main string, others ...string) string {
	t.Helper()
	dir := t.TempDir()
	for file := range slices.Chunk(append([]string{"spec.yaml", main}, others...), 2) {
		path := filepath.Join(dir, file[0])
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(file[1]), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return filepath.Join(dir, "spec.yaml")
}

func loadFile(t testing.TB, path string) *loaded {
	t.Helper()
	return loadWith(t, path, spec.Options{})
}

func loadWith(t testing.TB, path string, options spec.Options) *loaded {
	t.Helper()
	l := &loaded{}
	l.API = spec.LoadWith(path, options, &l.List)
	var out strings.Builder
	l.Print(&out)
	l.printed = out.String()
	if (l.API == nil) != l.Failed() {
		t.Fatalf("the API is %v after\n%s", l.API, l.printed)
	}
	if l.API != nil {
		checkInvariants(t, l.API)
	}
	return l
}

// expect checks that there is exactly the one warning, or none for "", and no fault.
func (l *loaded) expect(t testing.TB, warning string) *loaded {
	t.Helper()
	if l.Failed() {
		t.Fatal(l.printed)
	}
	if len(l.Warnings) != min(len(warning), 1) || warning != "" && !strings.Contains(l.Warnings[0].Message, warning) {
		t.Errorf("want the warning %q, got\n%s", warning, l.printed)
	}
	return l
}

func (l *loaded) expectFault(t testing.TB, want string) {
	t.Helper()
	if len(l.Faults) != 1 || !strings.Contains(l.Faults[0].Message, want) || l.Faults[0].At.Position().Line == 0 {
		t.Errorf("want one fault with a line and %q, got\n%s", want, l.printed)
	}
}

func (l *loaded) parameters() string { return showFields(l.Methods[0].Request) }

func equal[T comparable](t testing.TB, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("got  %v\nwant %v", got, want)
	}
}

// showFields writes name:type, with * for required and ! for unsigned.
func showFields(named *model.Named) string {
	var fields []string
	for _, field := range named.Fields {
		text := field.Name + ":" + showType(field.Type)
		if field.Required {
			text += "*"
		}
		if field.Unsigned {
			text += "!"
		}
		fields = append(fields, text)
	}
	return strings.Join(fields, " ")
}

func showType(t *model.Type) string {
	if t == nil {
		return "none"
	}
	text := string(t.Kind)
	switch t.Kind {
	case model.Object:
		text = t.Named.ID
	case model.Enum:
		var values []string
		for _, value := range t.Named.Values {
			values = append(values, value.Value)
		}
		text = fmt.Sprintf("%s%q", t.Named.Base, values)
	case model.List, model.Map:
		text += "<" + showType(t.Elem) + ">"
	}
	if t.DateFormat != "" {
		text += "(" + t.DateFormat + ")"
	}
	if t.Secret {
		text += "(secret)"
	}
	return text + showLimits(t.Limits)
}

func showLimits(l *model.Limits) string {
	if l == nil {
		return ""
	}
	lower, upper := "["+l.Minimum, l.Maximum+"]"
	if l.ExclusiveMinimum {
		lower = "(" + l.Minimum
	}
	if l.ExclusiveMaximum {
		upper = l.Maximum + ")"
	}
	if l.MinLength != nil {
		lower += fmt.Sprint(*l.MinLength)
	}
	if l.MaxLength != nil {
		upper = fmt.Sprint(*l.MaxLength) + upper
	}
	return lower + "," + upper
}

// showAPI writes everything but positions.
func showAPI(api *model.API) string {
	var out strings.Builder
	for _, m := range api.Methods {
		fmt.Fprintln(&out, m.ID(), m.Verb, m.Group, m.Unsigned, showType(m.Result), m.Download)
	}
	for _, named := range api.Types {
		for owner := named; owner != nil; owner = owner.Parent {
			fmt.Fprint(&out, owner.Name, owner.Rename, "<")
		}
		fmt.Fprintln(&out, named.ID, named.Doc, named.XMLName, showFields(named))
		for _, field := range named.Fields {
			fmt.Fprintln(&out, " ", field.XML, field.Doc, field.Example)
		}
	}
	return out.String()
}

// checkInvariants checks what the model's comments promise to back ends.
func checkInvariants(t testing.TB, api *model.API) {
	t.Helper()
	require := func(holds bool, what string, where any) {
		if !holds {
			t.Fatalf("%v: %s\n%s", where, what, showAPI(api))
		}
	}
	var checkType func(typ *model.Type, mayBeFile bool, where string)
	checkType = func(typ *model.Type, mayBeFile bool, where string) {
		require(typ.Kind != model.File || mayBeFile, "a file outside a request", where)
		require((typ.Named != nil) == (typ.Kind == model.Object || typ.Kind == model.Enum), "Named doesn't fit the kind", where)
		require(typ.Named == nil || typ.Named.Kind == typ.Kind && !typ.Named.IsRequest(), "the wrong Named", where)
		require((typ.Elem != nil) == (typ.Kind == model.List || typ.Kind == model.Map), "Elem doesn't fit the kind", where)
		require(typ.DateFormat == "" || typ.Kind == model.Date || typ.Kind == model.DateTime, "a stray date format", where)
		if l := typ.Limits; l != nil && (typ.Kind == model.Int32 || typ.Kind == model.Int64) {
			for _, bound := range []string{l.Minimum, l.Maximum} {
				whole, isWhole := new(big.Int).SetString(bound, 10)
				require(bound == "" || isWhole && whole.IsInt64() && !l.ExclusiveMinimum && !l.ExclusiveMaximum, "a bad bound", where)
			}
		}
		if typ.Elem != nil {
			require(typ.Secret || !typ.Elem.Secret, "a secret in the open", where)
			checkType(typ.Elem, false, where)
		}
	}
	require(len(api.Methods) > 0, "no methods", "API")
	for _, m := range api.Methods {
		require(m.Name != "" && (m.Version != "" || api.Profile.Version == "") && m.Group != "" && m.Request.IsRequest() && m.At != nil, "an incomplete method", m.ID())
		if m.Result != nil {
			require(m.Download == "", "a download with a result", m.ID())
			checkType(m.Result, false, m.ID())
		}
	}
	for i, named := range api.Types {
		require(i == 0 || api.Types[i-1].ID < named.ID, "an ID out of order or repeated", named.ID)
		require((named.Kind == model.Enum) == (len(named.Values) > 0), "values don't fit the kind", named.ID)
		seen := map[string]bool{}
		for _, value := range named.Values {
			require(!seen[value.Value], "a repeated value", named.ID)
			seen[value.Value] = true
		}
		for _, field := range named.Fields {
			require(!seen[field.Name] && field.Name != "" && field.XML.Name != "" && field.At != nil, "a bad field", named.ID)
			require((field.XML.ItemName != "") == (field.Type.Kind == model.List), "ItemName doesn't fit the kind", named.ID)
			require(!field.Unsigned || named.IsRequest(), "unsigned outside a request", named.ID)
			require(field.Unsigned || field.Type.Kind != model.File, "a signed file", named.ID)
			seen[field.Name] = true
			checkType(field.Type, named.IsRequest(), named.ID)
		}
	}
}
