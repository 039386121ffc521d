package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

var probeSpec = toolchain.Root("cmd", "ropgen", "testdata", "bad", "probe.yaml")

func runProbe(t *testing.T, status int, args ...string) (overlay, report string) {
	t.Helper()
	var out, errs strings.Builder
	if got := run(t.Context(), append([]string{"probe"}, args...), nil, &out, &errs); got != status {
		t.Fatalf("ropgen probe %q: exit %d, want %d\n%s%s", args, got, status, &errs, &out)
	}
	return out.String(), errs.String()
}

// serveReplies answers by method, and with {} for any other. What it returns lists the calls so far.
func serveReplies(t *testing.T, replies map[string]string) func() []string {
	var busy, guard sync.Mutex
	var calls []string
	serveCalls(t, func(w http.ResponseWriter, r *http.Request) {
		if !busy.TryLock() {
			t.Error("two calls came at once")
			return
		}
		defer busy.Unlock()
		method := r.FormValue("method")
		guard.Lock()
		calls = append(calls, strings.Join(strings.Fields(strings.Join([]string{method, r.FormValue("id"), r.FormValue("fields"), r.FormValue("note"), r.FormValue("filter")}, " ")), " "))
		guard.Unlock()
		_, _ = io.WriteString(w, cmp.Or(replies[method], map[string]string{"order.list": "[]", "shop.export": "a,b"}[method], "{}"))
	})
	return func() []string {
		guard.Lock()
		defer guard.Unlock()
		return slices.Clone(calls)
	}
}

func wantAll(t *testing.T, text string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			t.Errorf("no %q in\n%s", want, text)
		}
	}
}

// useOverlays lists the overlays in a ropgen.yaml in the current folder.
func useOverlays(t *testing.T, overlays ...string) {
	t.Helper()
	files := map[string]string{"ropgen.yaml": "overlays:\n"}
	for i, overlay := range overlays {
		files[fmt.Sprint(i, ".yaml")] = overlay
		files["ropgen.yaml"] += fmt.Sprintf("  - %d.yaml\n", i)
	}
	for name, content := range files {
		if err := os.WriteFile(name, []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

func TestProbeCallsOnlyWhatIsSafeAndListsTheRest(t *testing.T) {
	calls := serveReplies(t, nil)
	t.Setenv("ROP_SESSION", "")
	_, plan := runProbe(t, 0, probeSpec, "--dry-run")
	wantAll(t, plan, "would call order.get@1.0", "would call 6, skipped 4") // Only a call shows that an example doesn't fit.
	_, report := runProbe(t, 1, probeSpec, "--include", "shop.close")
	wantAll(t, report, "no method can be called")
	if len(calls()) > 0 {
		t.Errorf("%q came", calls())
	}
	overlay, report := runProbe(t, 0, probeSpec)
	wantAll(t, report, "ok       order.get@1.0\n", "shop.close@1.0: it is neither a GET nor", "shop.erase@1.0: ropgen can't carry it",
		"shop.find@1.0: there is no example of name", "shop.mine@1.0: it needs a session", "shop.rank@1.0: an example can't be sent: top must be",
		"10 methods: ok 5, skipped 5.")
	want := []string{"order.get 7 a,b", `order.list {"day":"2026-01-31"}`, "shop.export", "shop.get", "shop.main"}
	got := calls()
	if overlay != "" || !slices.Equal(got, want) {
		t.Errorf("the calls are %q, and the overlay %q", got, overlay)
	}
	t.Setenv("ROP_APP_SECRET", "")
	_, report = runProbe(t, 2, probeSpec)
	wantAll(t, report, "set ROP_APP_SECRET")
}

func TestProbesOverlayMendsTheSpec(t *testing.T) {
	t.Chdir(t.TempDir())
	replies := map[string]string{
		"order.get":  `{"id":"PRIVATE-7","paid":"PRIVATE","lines":[{"sku":"a","qty":1},{"qty":1.50}],"buyer":{"tags":["a"],"vip":true},"stock":{"1001":2}}`,
		"order.list": `{"code":0,"data":[{"id":8,"lines":{"line":[{"sku":5}]}}]}`,
		"shop.get":   `{"name":"a","it's":[{"open":true}],"city":"PRIVATE"}`,
		"shop.main":  `<r><shop><name>a</name><zip>1</zip></shop></r>`,
	}
	serveReplies(t, replies)
	overlay, report := runProbe(t, 1, probeSpec)
	wantAll(t, report, "id has a value that can't be read as int32", "paid has a value that can't be read as datetime", "lacks the field lines[].qty",
		`{result: "data"}`, "also has code", "[].lines comes inside a wrapper", "note: [].lines[].sku is string in the spec, but comes as a number",
		"it's is object in the spec, but comes as a list", `{result: "shop"}`, "drift 4")
	if strings.Contains(overlay+report, "PRIVATE") || strings.Contains(overlay, "1001") || strings.Contains(report, "can't mend") {
		t.Errorf("%s\n%s", report, overlay)
	}
	useOverlays(t, overlay)
	runProbe(t, 0, probeSpec)
	const want = `{"id":"PRIVATE-7","paid":"PRIVATE","lines":[{"sku":"a","qty":"1"},{"qty":"1.50"}],"buyer":{"tags":["a"],"vip":true},"stock":{"1001":2}}`
	if got, _ := runCall(t, 0, "", probeSpec, "order.get", "id=7", "fields=a", "--strict"); compact(t, got) != want {
		t.Errorf("got %s with\n%s", compact(t, got), overlay)
	}

	// A later drift may be in what the first overlay added.
	replies["order.get"] = `{"buyer":{"vip":"gold","age":3}}`
	second, _ := runProbe(t, 1, probeSpec)
	useOverlays(t, overlay, second)
	runProbe(t, 0, probeSpec)
}

func TestProbeOffersNoOverlayForAFailure(t *testing.T) {
	calls := serveReplies(t, map[string]string{
		"order.get":  `{"code":"7","message":"Busy\u001b[2J","solution":"Wait."}`,
		"order.list": `<html>Log in</html>`,
		"shop.get":   `{"errcode":5,"errmsg":"no"}`,
		"shop.main":  `{"code":"35","message":"Too many","solution":"Wait."}`,
	})
	overlay, report := runProbe(t, 1, probeSpec)
	wantAll(t, report, "refused  order.get", `Busy\x1b[2J`, "failed   order.list", "failed   shop.get", "shop.mine@1.0: an earlier call met the gateway's rate limit")
	if overlay != "" || len(calls()) != 5 {
		t.Errorf("the calls are %q, and the overlay\n%s", calls(), overlay)
	}
	closed := httptest.NewServer(nil)
	closed.Close()
	t.Setenv("ROP_URL", closed.URL)
	_, report = runProbe(t, 1, probeSpec)
	wantAll(t, report, "failed   order.get", "order.list@1.0: the gateway could not be reached")
}

func TestProbeSaysWhatItsOverlayLeaves(t *testing.T) {
	serveReplies(t, map[string]string{"order.get": `[1]`, "shop.get": `{"name":"a","city":"b"}`})
	_, report := runProbe(t, 1, probeSpec)
	_, left, _ := strings.Cut(report, "can't mend these")
	if !strings.Contains(left, "the result is object in the spec, but comes as a list") || strings.Contains(left, "shop.get") {
		t.Error(report)
	}
}

func TestProbeFindsNoDriftInTheMock(t *testing.T) {
	for _, path := range []string{sampleSpec, callSpec, toolchain.Root("specs", "top.yaml")} {
		startGateway(t, path)
		runProbe(t, 0, path)
	}
	startGateway(t, callSpec)
	runCall(t, 0, "", callSpec, "note.find", "--strict", "--format=xml")
}

func randomJSON(random *rand.Rand, depth int) any {
	switch choice := random.IntN(10); {
	case depth > 0 && choice < 3:
		members := map[string]any{}
		for range random.IntN(4) {
			members[[]string{"id", "paid", "lines", "sku", "new", "a.b", "it's"}[random.IntN(7)]] = randomJSON(random, depth-1)
		}
		return members
	case depth > 0 && choice < 5:
		return []any{randomJSON(random, depth-1), randomJSON(random, depth-1)}[:random.IntN(3)]
	default:
		return []any{nil, true, 7, 1.5, json.Number("123456789012345678901"), "", "7", "text", `{"sku":1}`}[random.IntN(9)]
	}
}

func TestProbeMendsRandomDrift(t *testing.T) {
	for seed := range uint64(60) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Chdir(t.TempDir())
			random := rand.New(rand.NewPCG(seed, 0))
			order := func() map[string]any {
				return map[string]any{"id": randomJSON(random, 1), "paid": randomJSON(random, 1), "lines": randomJSON(random, 3), "new": randomJSON(random, 3)}
			}
			one, _ := json.Marshal(order())
			many, _ := json.Marshal([]any{order(), order()})
			serveReplies(t, map[string]string{"order.get": string(one), "order.list": string(many)})
			overlay, report := runProbe(t, 1, probeSpec, "--include", "order.*")
			t.Logf("%s\n%s\n%s\n%s", one, many, report, overlay)
			useOverlays(t, overlay)
			runProbe(t, 0, probeSpec, "--include", "order.*")
		})
	}
}
