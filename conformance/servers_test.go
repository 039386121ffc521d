package conformance

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/toolchain"
)

// A spec can't know a test's port, so this one is written here.
func TestAnOperationsOwnServer(t *testing.T) {
	echo := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		_, _ = fmt.Fprintf(w, "%q", r.URL.Path+" "+r.FormValue("region"))
	}))
	t.Cleanup(echo.Close)
	servers := func(paths ...string) (list []object) {
		for _, path := range paths {
			list = append(list, object{"url": echo.URL + path})
		}
		return list
	}
	responses := object{"200": object{"description": "Where the call went.", "content": object{"application/json": object{"schema": object{"type": "string"}}}}}
	spec := writeSpec(t, "servers", object{
		"openapi": "3.1.0", "info": object{"title": "Servers", "version": "1.0.0"},
		"x-rop":   object{"request": object{"path": "/{method/}"}},
		"servers": servers("/sg/", "/vn"),
		"paths": object{
			"/order.get":    object{"post": object{"responses": responses}},
			"/token.create": object{"post": object{"responses": responses, "servers": servers("/auth?region=all")}},
		},
	})
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		runner := newRunner(t, tools)
		for _, c := range []struct{ name, method, given, want string }{
			{"the default URL", "token.create", "", "/auth/token/create all"},
			{"the first server", "token.create", "/sg", "/auth/token/create all"},
			{"the second server", "token.create", "/vn/", "/auth/token/create all"},
			{"a URL that the spec lacks", "token.create", "/proxy", "/proxy/token/create "},
			{"another method", "order.get", "", "/sg/order/get "},
		} {
			t.Run(c.name, func(t *testing.T) {
				call := harness.Call{Spec: spec, Method: c.method, AppKey: appKey, Secret: secret}
				if c.given == "" {
					call.Client = map[string]any{"url": nil}
				}
				result, failure, err := runner.ResultAt(echo.URL+c.given, call)
				if check(t, err); failure != nil || result != c.want {
					t.Errorf("got %v, %v; want %q", result, failure, c.want)
				}
			})
		}
	})
}
