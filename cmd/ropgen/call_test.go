package main

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/gateway/mock"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/spec"
	rop "github.com/ropgen/ropgen/runtime/go"
)

var (
	sampleSpec = toolchain.Root("specs", "sample.yaml")
	callSpec   = toolchain.Root("cmd", "ropgen", "testdata", "call.yaml")
)

// runCall runs ropgen call, and checks its status.
func runCall(t *testing.T, status int, stdin string, args ...string) (stdout, stderr string) {
	t.Helper()
	var out, errs strings.Builder
	if got := run(t.Context(), append([]string{"call"}, args...), strings.NewReader(stdin), &out, &errs); got != status {
		t.Fatalf("ropgen call %.200q: exit %d, want %d\n%.500s%.500s", args, got, status, &out, &errs)
	}
	return out.String(), errs.String()
}

func serveCalls(t *testing.T, handler http.HandlerFunc) {
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	t.Setenv("ROP_URL", server.URL+"/router")
	t.Setenv("ROP_APP_KEY", "000001")
	t.Setenv("ROP_APP_SECRET", "s3cr3t of+app")
	t.Setenv("ROP_SESSION", "tom's")
}

// startGateway serves the mock of a spec. What it returns takes the call that came last, or nil.
func startGateway(t *testing.T, path string) func() *gateway.Call {
	var diags diag.List
	api := spec.Load(path, &diags)
	if diags.Failed() {
		t.Fatal(diags.Faults)
	}
	var last atomic.Pointer[gateway.Call]
	var handlers []http.Handler
	serveCalls(t, func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		for i, writer := range []http.ResponseWriter{httptest.NewRecorder(), w} {
			r.Body = io.NopCloser(bytes.NewReader(body))
			handlers[i].ServeHTTP(writer, r)
		}
	})
	held := os.Getenv("ROP_APP_SECRET")
	if api.Profile.Digest == rop.RSASHA256 {
		key, err := makeUpKey(api)
		if err != nil {
			t.Fatal(err)
		}
		t.Setenv("ROP_APP_SECRET", key.secret)
		held = key.held
	}
	secrets := gateway.FixedSecrets(map[string]string{"000001": held})
	guard, err := gateway.New(api, gateway.Options{Secrets: secrets, Sessions: anySession{}})
	if err != nil {
		t.Fatal(err)
	}
	answers, err := mock.New(api, mock.Options{Secrets: secrets})
	if err != nil {
		t.Fatal(err)
	}
	handlers = []http.Handler{guard.Wrap(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { last.Store(gateway.CallFrom(r.Context())) })), answers}
	return func() *gateway.Call { return last.Swap(nil) }
}

type anySession struct{}

func (anySession) ValidSession(context.Context, string, string) (bool, error) { return true, nil }

func compact(t *testing.T, text string) string {
	t.Helper()
	var out bytes.Buffer
	if err := json.Compact(&out, []byte(text)); err != nil {
		t.Fatalf("%v in %s", err, text)
	}
	return out.String()
}

func TestCallSendsValuesAsTheWireRulesSay(t *testing.T) {
	last := startGateway(t, callSpec)
	tree := `tree={"kids":[{"kids":[{"price":1.10}]},{"name":null,"kids":[{"id":"9007199254740993"}]}]}`
	for _, c := range []struct{ args, name, want string }{
		{"text=@a=b", "text", "@a=b"},
		{"text=", "text", ""},
		{"--|-a=b, c=d", "-a=b, c", "d"},
		{"id=-9223372036854775808", "id", "-9223372036854775808"},
		{"at=2026-01-31T01:30:00Z", "at", "2026-01-31 09:30:00"},
		{"at=2026-01-31 09:30:00", "at", "2026-01-31 09:30:00"},
		{"ids=1|ids=2", "ids", "1,2"},
		{"ids=[1,9007199254740993]", "ids", "1,9007199254740993"},
		{"--from|blob=-", "blob", "AP8K"},
		{`free={"n":123456789012345678901234567890.10}`, "free", `{"n":123456789012345678901234567890.10}`},
		{"--param|other=1", "other", "1"},
		{tree, "tree", `{"kids":[{"kids":[{"price":1.10}]},{"kids":[{"id":9007199254740993}]}]}`},
		{"--format=xml|" + `tree={"id":1,"kids":[{"name":"<"}]}`, "tree", `<tree id="1"><kids><tree><name>&lt;</name></tree></kids></tree>`},
	} {
		runCall(t, 0, "\x00\xff\n", append([]string{callSpec, "note.put"}, strings.Split(c.args, "|")...)...)
		if got, sent := last().Params[c.name]; !sent || got != c.want {
			t.Errorf("%s sent %q, want %q", c.args, got, c.want)
		}
	}
}

func TestCallReadsOneReplyToAnyDepthWithNoDigitLost(t *testing.T) {
	const want = `{"id":9223372036854775807,"price":"0.10000000000000000000010","password":"hush","at":"2026-01-31T09:30:00+08:00",` +
		`"kids":[{"kids":[]},{"kids":[{"byName":{"a":{"name":"<茶>"}}}]}]}`
	deep := strings.Repeat(`{"kids":[{},`, 60) + `{"free":[1e400,123456789012345678901234567890,null]}` + strings.Repeat(`]}`, 60)
	for reply, want := range map[string]string{
		`{"kids":[{"kids":[]},{"kids":{"byName":{"a":{"name":"<茶>"}}}}],"id":"9223372036854775807","new":1,` +
			`"price":0.10000000000000000000010,"password":"hush","at":1769823000000}`: want,
		`<tree id="9223372036854775807"><price>0.10000000000000000000010</price><password>hush</password><at>2026-01-31T01:30:00Z</at><kids>` +
			`<tree><kids/></tree><tree><kids><tree><byName><entry><key>a</key><value><name>&lt;茶></name></value></entry></byName></tree></kids></tree></kids></tree>`: want,
		deep: deep,
	} {
		var arrivals atomic.Int32
		serveCalls(t, func(w http.ResponseWriter, _ *http.Request) {
			arrivals.Add(1)
			_, _ = io.WriteString(w, reply)
		})
		if got, _ := runCall(t, 0, "", callSpec, "note.put"); compact(t, got) != want || arrivals.Load() != 1 {
			t.Errorf("%d calls gave %s\nwant %s", arrivals.Load(), compact(t, got), want)
		}
		if got, _ := runCall(t, 0, "", callSpec, "note.put", "--raw"); got != reply {
			t.Errorf("--raw gave %s", got)
		}
	}
}

func TestCallReportsFailures(t *testing.T) {
	for reply, want := range map[string]string{
		`{"code":"9","message":"No\u001b[2J","solution":"Ask."}`: "No\\x1b[2J\nAsk.",
		`{"kids":[{"kids":[{"id":"x"}]}]}`:                       "kids[0].kids[0].id is not an integer",
		`<html></html>`:                                          "may have run",
	} {
		serveCalls(t, func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, reply) })
		if stdout, stderr := runCall(t, 1, "", callSpec, "note.put"); stdout != "" || !strings.Contains(stderr, want) {
			t.Errorf("%s printed %q and %q", reply, stdout, stderr)
		}
	}
}

func TestCallChoosesAVersionAndKeepsToTheSpec(t *testing.T) {
	last := startGateway(t, sampleSpec)
	for name, version := range map[string]string{"user.add": "1.0", "user.add@0.9": "0.9"} {
		runCall(t, 0, "", sampleSpec, name, "userName=tomson", "salary=2500", "password=unsigned")
		if call := last(); call.Method.Version != version || call.Session != "tom's" || (call.Params["sign"] == "") != (version == "0.9") {
			t.Errorf("%s sent %v", name, call.Params)
		}
	}
	if stdout, _ := runCall(t, 0, "", sampleSpec, "user.logout"); stdout != "null\n" {
		t.Errorf("no result is %q", stdout)
	}
	_, stderr := runCall(t, 1, "", sampleSpec, "user.logout", "--locale=en", "--param", "mock_error=9:isv.taken")
	if !strings.Contains(stderr, "[isv.taken: The call asked for this error]") {
		t.Errorf("the error is %s", stderr)
	}
}

func TestWrongCallsSendNothing(t *testing.T) {
	serveCalls(t, func(_ http.ResponseWriter, r *http.Request) { t.Errorf("a call arrived: %s", r.URL) })
	t.Chdir(toolchain.Root("specs"))
	const add = "user.add userName=tomson salary=2500 "
	for args, want := range map[string]string{
		"":                                      "METHOD is missing",
		"user.gte":                              "did you mean user.get?",
		"user.add@3":                            "use user.add@0.9 or user.add@1.0",
		"user.get usrId=hunter2":                "did you mean userId?",
		"user.get userId":                       "write userId=VALUE",
		"user.get userId=a hunter2":             "must be NAME=VALUE",
		"user.get userId=a userId=b":            "more than once",
		"user.get":                              "userId is required",
		"user.get userId=a -o x":                "-o is for a download",
		"user.get userId=a --format yaml":       "neither json nor xml",
		"user.get userId=a --param userId=b":    "sent twice",
		"user.get --from userId=absent":         "can't be read",
		"user.add userName=tomson":              "salary is required",
		"user.add userName=tomson salary=5":     "at least 1000",
		"user.add userName=tomson salary=1.5":   "must be an integer",
		"user.create userName=a age=4294967297": "of 32 bits",
		add + "birthday=2026-02-30":             "must be a day",
		add + "favorites=a,b":                   "for each item",
		add + "favorites=[null]":                "favorites[0] must be a string",
		add + "address=Xiamen":                  "must be JSON",
		add + `address={"cty":"a"}`:             "did you mean city?",
		add + `address={"city":"a","city":"b"}`: "duplicate",
		add + `address={"city":"\ud800"}`:       "surrogate",
		add + `address={"city":"a"}{}`:          "must be JSON",
		add + `address={}`:                      "address.city is required",
		"user.upload.photo photo=@top.yaml":     "no @ before it",
		"user.upload.photo photo=../Makefile":   "an extension",
		"user.upload.photo photo=.":             "is a folder",
		"report.export day=2026-01-31":          "-o FILE",
	} {
		if printed := expectRun(t, "call sample.yaml "+args, 2, want); strings.Contains(printed, "hunter2") {
			t.Errorf("a value shows in %s", printed)
		}
	}
	t.Setenv("ROP_SESSION", "")
	t.Setenv("ROP_APP_SECRET", "")
	expectRun(t, "call sample.yaml user.logout", 2, "set ROP_APP_SECRET, ROP_SESSION")
}

func TestADownloadIsWholeOrAbsent(t *testing.T) {
	t.Chdir(t.TempDir())
	save := func(status int, handler http.HandlerFunc, flags ...string) string {
		t.Helper()
		serveCalls(t, handler)
		stdout, stderr := runCall(t, status, "", append([]string{sampleSpec, "report.export", "day=2026-01-31"}, flags...)...)
		return stdout + stderr
	}
	expectFolder := func(want string) {
		t.Helper()
		got := ""
		names, _ := filepath.Glob("*")
		for _, name := range names {
			content, _ := os.ReadFile(name)
			got += name + ":" + string(content)
		}
		if got != want {
			t.Errorf("the folder has %q, want %q", got, want)
		}
	}
	answer := func(content, length string) http.HandlerFunc {
		return func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Content-Type", "application/zip")
			w.Header().Set("Content-Length", length)
			_, _ = io.WriteString(w, content)
		}
	}
	save(1, answer("half", "8"), "-o", "a")
	save(1, func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, `<error code="9"/>`) }, "-o", "a")
	expectFolder("")
	save(0, answer("old", "3"), "-o", "a")
	save(2, answer("new", "3"), "-o", "a")
	save(2, answer("new", "3"), "-o", ".", "--force")
	save(2, answer("new", "3"), "-o", "absent/a")
	save(1, answer("half", "8"), "-o", "a", "--force")
	expectFolder("a:old")
	save(0, answer("new", "3"), "-o", "a", "--force")
	if got := save(0, answer("\x00\xff", "2"), "-o", "-"); got != "\x00\xff" {
		t.Errorf("printed %q", got)
	}
	expectFolder("a:new")

	printed := save(1, func(w http.ResponseWriter, r *http.Request) {
		_ = os.WriteFile("b", []byte("theirs"), 0o666)
		answer("ours", "4")(w, r)
	}, "-o", "b")
	_, kept, _ := strings.Cut(strings.TrimSpace(printed), "kept in ")
	expectFolder(kept + ":oursa:newb:theirs")
}

func TestCallCompletes(t *testing.T) {
	t.Chdir(toolchain.Root("specs"))
	for typed, want := range map[string]string{
		"user.a":                            "user.add@0.9 user.add :4",
		"user.add@":                         "user.add@0.9 user.add@1.0 :4",
		"user.create userName=a ":           "age= sex= :6",
		"user.create sex=":                  "sex=0 sex=1 sex=2 :4",
		"order.search statuses=paid stat":   "statuses= :6",
		"order.search statuses=p":           "statuses=placed statuses=paid :4",
		"order.create gift=":                "gift=true gift=false :4",
		"user.upload.photo userId=1 photo=": ":0",
		"absent ":                           ":4",
	} {
		var stdout strings.Builder
		run(t.Context(), strings.Split("__complete call sample.yaml "+typed, " "), nil, &stdout, io.Discard)
		var words []string
		for line := range strings.Lines(stdout.String()) {
			words = append(words, strings.Fields(line)[0])
		}
		if got := strings.Join(words, " "); got != want {
			t.Errorf("%q gave %q, want %q", typed, got, want)
		}
	}
}
