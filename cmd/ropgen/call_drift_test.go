package main

import (
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

func serveReply(t *testing.T, reply string) {
	serveCalls(t, func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, reply) })
}

func TestCallNamesTheFieldsThatTheSpecLacks(t *testing.T) {
	put, get := []string{callSpec, "note.put"}, []string{toolchain.Root("gateway", "testdata", "top.yaml"), "taobao.item.get", "num_iid=1"}
	for _, c := range []struct {
		args        []string
		reply, want string
	}{
		{put, `{"title":"hush","size":null}`, "size, title"},
		{put, `{"id":1,"kids":[{"a":1},{"a":2,"kids":{"b":1}}],"byName":{"hush":{"c":1}},"free":{"d":1}}`, "byName[].c, kids[].a, kids[].kids[].b"},
		{put, `{"id":1,"kids":"[{\"a\":1}]"}`, "kids[].a"},
		{put, `{"id":1,"\u001b[2J":1}`, `\x1b[2J`},
		{put, `<tree id="1" a="1"><kids><tree><b/></tree></kids><byName><entry><key>k</key><value><c>1</c></value></entry></byName></tree>`, "a, byName[].c, kids[].b"},
		{put, `{"id":"1","name":{"a":1},"kids":[],"byName":[],"request_id":"r"}`, ""},
		{get, `{"item_get_response":{"request_id":"r","skus":{"item_sku":[{"sku_id":1}]},"tags":{"string":["a"]}}}`, ""},
		{get, `{"item_get_response":{"skus":{"item_sku":{"sku_id":1,"price":"1"}}}}`, "skus[].price"},
		{get, `<item_get_response><skus list="true"><item_sku><sku_id>1</sku_id></item_sku></skus><request_id>r</request_id></item_get_response>`, ""},
	} {
		serveReply(t, c.reply)
		want, strictStatus := "", 0
		if c.want != "" {
			want, strictStatus = "warning: the reply has fields that the spec lacks: "+c.want+"\n", 1
		}
		stdout, stderr := runCall(t, 0, "", c.args...)
		if stderr != want {
			t.Errorf("%s gave %q, want %q", c.reply, stderr, want)
		}
		if strict, stderr := runCall(t, strictStatus, "", append(c.args, "--strict")...); strict != stdout || !strings.HasPrefix(stderr, want) {
			t.Errorf("%s with --strict gave %s%s", c.reply, strict, stderr)
		}
	}
}

func TestCallSuggestsReplyResultForOneWrapper(t *testing.T) {
	for reply, want := range map[string]string{
		`{"data":{"id":1}}`:                           `{reply: {result: "data"}}`,
		`<response><note id="1"/></response>`:         `{reply: {result: "note"}}`,
		`{"code":0,"body":{"data":{"name":"a"}}}`:     `{reply: {result: "body.data"}} on the operation, or on the document if all are so. The reply also has code`,
		`{"old":{"id":1},"new":{"id":2}}`:             "",
		`{"error":{"id":7,"text":"no"}}`:              "",
		`{"data":{"other":1}}`:                        "",
		`{"id":"x","parent":{"id":1,"name":"other"}}`: "",
	} {
		serveReply(t, reply)
		if _, stderr := runCall(t, 1, "", callSpec, "note.put"); !strings.Contains(stderr, want) || strings.Contains(stderr, "hint:") != (want != "") {
			t.Errorf("%s gave %s", reply, stderr)
		}
	}
}

func TestCallFromSendsNoByteOrderMark(t *testing.T) {
	last := startGateway(t, callSpec)
	for _, c := range []struct{ name, content, want string }{
		{"text", "\uFEFF茶\n", "茶\n"},
		{"text", "\xff\xfe\x36\x83a\x00", "茶a"},
		{"text", "\xfe\xff\x83\x36", "茶"},
		{"text", "\xff\xfe\x00\x00\x36\x83\x00\x00", "茶"},
		{"text", "a\uFEFF", "a\uFEFF"},
		{"tree", "\uFEFF{\"id\":1}", `{"id":1}`},
		{"blob", "\uFEFF", "77u/"},
	} {
		runCall(t, 0, c.content, callSpec, "note.put", "--from", c.name+"=-")
		if got := last().Params[c.name]; got != c.want {
			t.Errorf("%q sent %q, want %q", c.content, got, c.want)
		}
	}
	if _, stderr := runCall(t, 2, "\xff\xfea\x00\x00\xd8", callSpec, "note.put", "--from", "text=-"); !strings.Contains(stderr, "is not UTF-16") || last() != nil {
		t.Errorf("half a surrogate pair gave %s", stderr)
	}
}
