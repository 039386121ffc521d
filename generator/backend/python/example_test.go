package python_test

import (
	"encoding/json"
	"io"
	"math/big"
	"net/http"
	"net/http/httptest"
	"net/url"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
)

func TestExampleSendsTheSpecsOwnValues(t *testing.T) {
	toolchain.Each(t, func(t *testing.T, tools toolchain.Toolchain) {
		if tools.Language() != "python" {
			return
		}
		output := t.TempDir()
		options := generator.Options{Spec: "testdata/freeform.yaml", Output: output, Languages: []string{"python"}}
		result, err := generator.Generate(t.Context(), options, new(diag.List))
		if err != nil {
			t.Fatal(err)
		}
		target := toolchain.SDK{Dir: filepath.Join(output, "python"), Work: t.TempDir(), Input: result.Inputs["python"]}
		if err := tools.Build(t.Context(), target); err != nil {
			t.Fatal(err)
		}
		forms := make(chan url.Values, 1)
		gateway := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			_ = r.ParseForm()
			forms <- r.Form
			_, _ = io.WriteString(w, `{"note_add_response":{}}`)
		}))
		defer gateway.Close()
		example, err := tools.Example(t.Context(), target)
		if err != nil {
			t.Fatal(err)
		}
		example.Env = append(example.Env, "no_proxy=127.0.0.1", "ROP_URL="+gateway.URL, "ROP_APP_KEY=key", "ROP_APP_SECRET=secret")
		if _, err := example.Run(t.Context()); err != nil {
			t.Fatal(err)
		}
		sent := <-forms
		for _, field := range target.Input.API.Methods[0].Request.Fields {
			decoder := json.NewDecoder(strings.NewReader(sent.Get(field.Name)))
			decoder.UseNumber()
			var got any
			if err := decoder.Decode(&got); err != nil || !reflect.DeepEqual(byValue(got), byValue(field.Example)) {
				t.Errorf("%s: sent %q, want %v", field.Name, sent.Get(field.Name), field.Example)
			}
		}
	})
}

// byValue returns a copy in which equal numbers are spelt alike.
func byValue(value any) any {
	switch value := value.(type) {
	case json.Number:
		exact, _ := new(big.Rat).SetString(value.String())
		return json.Number(exact.String())
	case []any:
		items := make([]any, len(value))
		for i, item := range value {
			items[i] = byValue(item)
		}
		return items
	case map[string]any:
		entries := map[string]any{}
		for key, item := range value {
			entries[key] = byValue(item)
		}
		return entries
	default:
		return value
	}
}
