package typescript_test

import (
	"io"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"testing"
)

func TestTheExampleSendsTheSpecsOwnValues(t *testing.T) {
	tools, target := generate(t, filepath.Join("testdata", "examples.yaml"))
	if err := tools.Build(t.Context(), target); err != nil {
		t.Fatal(err)
	}
	if err := tools.Lint(t.Context(), target); err != nil {
		t.Error(err)
	}
	sent := make(chan string, 1)
	gateway := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		sent <- r.FormValue("thing")
		_, _ = io.WriteString(w, `{"things_put_response":{}}`)
	}))
	defer gateway.Close()
	t.Setenv("ROP_URL", gateway.URL)
	t.Setenv("ROP_APP_KEY", "key")
	t.Setenv("ROP_APP_SECRET", "secret")
	program, err := tools.Example(t.Context(), target)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := program.Run(t.Context()); err != nil {
		t.Fatal(err)
	}
	const want = `{"free":{"__proto__":{"a b":null},"empty":[{},[],""],` +
		`"exact":{"long":0.12345678901234567890123,"price":19.90,"tiny":0.00000015,"vast":1000000000000000000000000000000},` +
		`"flags":[true,false,null],"mixed":[[1,2],{"a":1,"b":2}],` +
		`"numbers":{"half":0.5,"huge":123456789012345678901234567890,"large":9007199254740993,"small":-7},"table":[[1,2],[3,4]]},` +
		`"color":{"color":"red"},"counts":{"a":1,"b":2},"none":{},"ids":["x","y"]}`
	if got := <-sent; got != want {
		t.Errorf("sent %s\nwant %s", got, want)
	}
}
