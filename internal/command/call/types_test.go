package call

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/spec"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// whole spells out every object down to a depth, as an SDK's types do from the start.
func whole(t *model.Type, depth int) outline {
	shape := outline{}
	if named := t.Leaf().Named; named != nil && depth > 0 {
		for _, field := range named.Fields {
			shape[field] = whole(field.Type, depth-1)
		}
	}
	return shape
}

func TestAGrownTypeReadsTaobaosRepliesAsAWholeOneDoes(t *testing.T) {
	content, err := os.ReadFile(toolchain.Shared(t, "top", "replies.json"))
	var documented struct {
		Replies []struct{ Method, JSON, SimplifiedJSON, XML string }
	}
	if err != nil || json.Unmarshal(content, &documented) != nil || len(documented.Replies) == 0 {
		t.Fatal("there are no replies", err)
	}
	api := spec.Load(toolchain.Shared(t, "top", "replies.openapi.json"), &diag.List{})
	for _, name := range []string{"ROP_APP_KEY", "ROP_APP_SECRET", "ROP_SESSION"} {
		t.Setenv(name, "any")
	}
	t.Setenv("ROP_URL", "http://127.0.0.1:1/router")
	read := 0
	for _, reply := range documented.Replies {
		method, err := FindMethod(api, reply.Method)
		if err != nil {
			t.Fatal(err)
		}
		for _, body := range []string{reply.JSON, reply.SimplifiedJSON, reply.XML} {
			c := New(api, method, rop.WithChecks(false), offline(func(*http.Request) (*http.Response, error) {
				return &http.Response{StatusCode: http.StatusOK, Body: io.NopCloser(strings.NewReader(body))}, nil
			}))
			outcome, failure := c.Send(t.Context())
			got := outcome.Result
			client, _ := c.newClient()
			shape := whole(method.Result, 10)
			result := reflect.New(shape.typeOf(method.Result))
			err = client.Call(t.Context(), c.descriptor(), nil, result.Interface())
			if err != nil || failure != nil { // A few are missing, or don't fit their own method's types.
				if fmt.Sprint(explain(err, method)) != fmt.Sprint(failure) {
					t.Errorf("%s gave %v, want %v", reply.Method, failure, err)
				}
				continue
			}
			if warnings := outcome.Warnings(); len(warnings) > 0 {
				t.Errorf("%s fits its spec, but gave %q", reply.Method, warnings)
			}
			read++
			var p printer
			p.value(result.Elem(), method.Result, shape)
			if want, _ := p.indented(); p.grew || string(got) != string(want) {
				t.Errorf("%s gave %s, want %s", reply.Method, got, want)
			}
		}
	}
	if read < 2*len(documented.Replies) {
		t.Errorf("only %d replies were read", read)
	}
}
