package conformance

import (
	"encoding/json"
	"encoding/xml"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator/model"
)

// misprintedMethod's documented reply has the placeholder xxx for an integer. That must be an error
// that names the field, and with a number in its place the reply must decode like the others.
const misprintedMethod = "alibaba.taobao.ud.smart.order.detail.pull"

// TestTaobaoReplies expects each value of each documented reply to come back in the typed result.
func TestTaobaoReplies(t *testing.T) {
	spec := toolchain.Shared(t, "top", "replies.openapi.json")
	data, err := os.ReadFile(toolchain.Shared(t, "top", "replies.json"))
	check(t, err)
	var documented struct {
		Replies []map[string]string
		Error   map[string]string
	}
	check(t, json.Unmarshal(data, &documented))
	if len(documented.Replies) == 0 || len(documented.Error) == 0 {
		t.Fatal("there are no replies")
	}
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		product, err := workshop.Product(spec, tools)
		check(t, err)
		methods := product.SDK.Input.API.Methods
		var cases []harness.Case
		for _, forms := range documented.Replies {
			method := methods[slices.IndexFunc(methods, func(m *model.Method) bool { return m.Name == forms["method"] })]
			for form, body := range forms {
				if form == "method" {
					continue
				}
				c := taobaoCase(spec, method, form, body)
				if method.Name == misprintedMethod {
					c.Expect.Error = &harness.ExpectedError{Kind: "unreadable", Mentions: "result[0].brand_id"}
					cases = append(cases, c)
					c = taobaoCase(spec, method, form, strings.Replace(body, "<brand_id>xxx<", "<brand_id>7<", 1))
					c.Name += " mended"
				}
				c.Expect.Result = expectedOf(t, method.Result, parseReply(t, form, c.Reply.Body), c.Name)
				cases = append(cases, c)
			}
		}
		for form, body := range documented.Error {
			c := taobaoCase(spec, methods[0], form, body)
			c.Name, c.Expect.Error = "error "+form, &harness.ExpectedError{
				Code: new(harness.Text("50")), Message: new("Remote service error"),
				SubCodes: []string{"isv.invalid-parameter"}, SubMessages: []string{"非法参数"},
			}
			cases = append(cases, c)
		}
		runCases(t, newRunner(t, tools), cases)
	})
}

func taobaoCase(spec string, method *model.Method, form, body string) harness.Case {
	c := plainCase(spec, method.Name, requiredArgs(method.Request))
	c.Name, c.Reply.Body, c.Call.Session = method.Name+" "+form, body, session
	c.Call.Client = map[string]any{"checks": false}
	if form == "xml" {
		c.Call.Format, c.Reply.ContentType = "xml", "text/xml;charset=UTF-8"
	}
	return c
}

func requiredArgs(object *model.Named) map[string]any {
	args := map[string]any{}
	for _, field := range object.Fields {
		if !field.Required {
			continue
		}
		switch field.Type.Kind {
		case model.Object:
			args[field.Name] = requiredArgs(field.Type.Named)
		case model.List:
			args[field.Name] = []any{}
		case model.DateTime:
			args[field.Name] = "2026-01-02T03:04:05Z"
		case model.Bool:
			args[field.Name] = true
		default:
			args[field.Name] = "1"
		}
	}
	return args
}

// parseReply returns what is inside the envelope: a JSON value or an XML element.
func parseReply(t *testing.T, form, body string) any {
	if form == "xml" {
		var root harness.Element
		check(t, xml.Unmarshal([]byte(body), &root))
		return root
	}
	var envelope map[string]any
	decoder := json.NewDecoder(strings.NewReader(escapeControls(body)))
	decoder.UseNumber()
	check(t, decoder.Decode(&envelope))
	for key, inside := range envelope {
		if len(envelope) == 1 && strings.HasSuffix(key, "_response") {
			return inside
		}
	}
	return envelope
}

// escapeControls mends the raw tabs and newlines that Taobao leaves in JSON strings.
func escapeControls(body string) string {
	var mended strings.Builder
	inString, escaped := false, false
	for _, r := range body {
		if inString && r < ' ' {
			fmt.Fprintf(&mended, `\u%04x`, r)
		} else {
			mended.WriteRune(r)
		}
		inString, escaped = inString != (r == '"' && !escaped), r == '\\' && !escaped
	}
	return mended.String()
}

// expectedOf is led by the reply and not by the type, so a field that the type lacks fails the test.
func expectedOf(t *testing.T, typ *model.Type, node any, path string) any {
	switch typ.Kind {
	case model.Object:
		object := map[string]any{}
		for name, member := range membersOf(t, node, path) {
			index := slices.IndexFunc(typ.Named.Fields, func(f *model.Field) bool { return f.Name == name })
			if index < 0 {
				t.Fatalf("%s.%s would be lost: the result has no such field", path, name)
			}
			object[name] = expectedOf(t, typ.Named.Fields[index].Type, member, path+"."+name)
		}
		return object
	case model.List:
		list := []any{}
		for _, item := range itemsOf(t, node, path) {
			list = append(list, expectedOf(t, typ.Elem, item, path+"[]"))
		}
		return list
	}
	if element, isXML := node.(harness.Element); isXML {
		if node = element.Text; len(element.Children) > 0 {
			t.Fatalf("the children of %s would be lost", path)
		}
	}
	if node == "" && typ.Kind != model.String {
		return nil
	}
	if typ.Kind == model.DateTime {
		moment, err := time.Parse(time.DateTime+"Z07:00", fmt.Sprintf("%s+08:00", node))
		check(t, err)
		return moment.Format(time.RFC3339)
	}
	// XML has only text, and Taobao's JSON quotes numbers and leaves strings bare at will.
	switch text := fmt.Sprint(node); typ.Kind {
	case model.Any:
		return node
	case model.Int32, model.Int64, model.Double:
		return json.Number(text)
	case model.Bool:
		flag, err := strconv.ParseBool(text)
		check(t, err)
		return flag
	default:
		return text
	}
}

func membersOf(t *testing.T, node any, path string) map[string]any {
	element, isXML := node.(harness.Element)
	if !isXML {
		return node.(map[string]any)
	}
	members := map[string]any{}
	for _, child := range element.Children {
		if members[child.XMLName.Local] != nil {
			t.Fatalf("%s repeats %s", path, child.XMLName.Local)
		}
		members[child.XMLName.Local] = child
	}
	return members
}

func itemsOf(t *testing.T, node any, path string) (items []any) {
	switch node := node.(type) {
	case []any:
		return node
	case harness.Element:
		for _, child := range node.Children {
			items = append(items, child)
		}
	case map[string]any:
		for _, wrapped := range node {
			items = append(items, itemsOf(t, wrapped, path)...)
		}
	default:
		t.Fatalf("%s is no list: %v", path, node)
	}
	return items
}
