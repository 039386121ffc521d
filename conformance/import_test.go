package conformance

import (
	"bytes"
	"context"
	"encoding/json"
	"encoding/xml"
	"errors"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/internal/realrop"
	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
	"github.com/ropgen/ropgen/internal/command/importer/draft"
	"github.com/ropgen/ropgen/internal/command/importer/draft/drafttest"
	"github.com/ropgen/ropgen/internal/command/importer/java"
)

func importRealRop(path string, classPath ...string) (*java.Imported, error) {
	imported, err := java.Import(context.Background(), java.Options{Dir: realrop.Path(), ClassPath: classPath, URL: "http://127.0.0.1"}, new(diag.List))
	if err != nil {
		return nil, err
	}
	return imported, draft.Write(path, imported.Spec, false)
}

func importedSpec() string { return filepath.Join(scratch, "imported", "openapi.yaml") }

// importWithoutLibraries has not even Rop's jar, as an owner's first try would.
var importWithoutLibraries = sync.OnceValues(func() (*java.Imported, error) { return importRealRop(importedSpec()) })

func TestImportNeedsNoLibrary(t *testing.T) {
	t.Parallel()
	toolchain.Require(t, realrop.App.Ready())
	noteFiles(realrop.Path("src"))
	without, err := importWithoutLibraries()
	check(t, err)
	with, err := importRealRop(filepath.Join(t.TempDir(), "openapi.yaml"), toolchain.Tools("realrop", "lib", "*"))
	check(t, err)
	want, _ := with.Spec.YAML()
	if got, _ := without.Spec.YAML(); !bytes.Equal(got, want) {
		t.Errorf("without libraries:\n%s\nwith them:\n%s", got, want)
	}
	api, warnings := drafttest.CheckFile(t, importedSpec())
	if len(warnings) > 0 || api.ServerURL != "http://127.0.0.1/router" {
		t.Errorf("the spec has the URL %s and the warnings %v", api.ServerURL, warnings)
	}
	// replies.value, replies.either and replies.rows are free-form.
	if without.Methods != len(api.Methods) || without.Typed != len(api.Methods)-3 {
		t.Errorf("of %d methods it counts %d, and %d as typed", len(api.Methods), without.Methods, without.Typed)
	}
	for name, want := range map[string][]string{"defaults.taken": {"settings", "open"}, "defaults.overridden": {"own", "closed", "new"}} {
		if got := api.Methods[slices.IndexFunc(api.Methods, func(m *model.Method) bool { return m.Name == name })].Tags; !slices.Equal(got, want) {
			t.Errorf("%s has the tags %v, want %v", name, got, want)
		}
	}
}

func TestImportedRealRop(t *testing.T) {
	byHand, err := harness.LoadCases(realrop.Path("cases.yaml"))
	check(t, err)
	more, err := harness.LoadCases(realrop.Path("imported.yaml"))
	check(t, err)
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		url, lastReply := recordReplies(t, realRopURL(t))
		_, err := importWithoutLibraries()
		check(t, err)
		runner := newRunner(t, tools)
		for _, format := range []string{"json", "xml"} {
			session := logOn(t, runner, importedSpec(), url, format)
			for _, c := range slices.Concat(byHand, more) {
				if c.Call.Format != "" && c.Call.Format != format {
					continue
				}
				if c.Call.Spec, c.Call.Format = importedSpec(), format; c.Call.Session == "loggedOn" {
					c.Call.Session = session
				}
				t.Run(format+"/"+c.Name, func(t *testing.T) {
					check(t, runner.RunAt(url, withDayAsTime(c)))
					if c.Expect.Error == nil {
						result, _, err := runner.ResultAt(url, c.Call)
						check(t, err)
						if reply := *lastReply.Load(); countSent(t, reply) != countValues(result) {
							t.Errorf("Rop sent %d values, and the SDK read %d:\n%s\n%v", countSent(t, reply), countValues(result), reply, result)
						}
					} else if c.Call.Method == "binding.limits" {
						c.Call.Client = map[string]any{"checks": false}
						// Rop 1.0 fails, with a stack trace, on its way to code 33 for any value but a string.
						_, failure, err := runner.ResultAt(url, c.Call)
						if err != nil || failure == nil || failure.Code != "33" && !bytes.Contains(*lastReply.Load(), []byte("toMainErrorOfSpringValidateErrors")) {
							t.Errorf("unchecked, the call gave %.200v, %v; want Rop to refuse it", failure, err)
						}
					}
				})
			}
		}
	})
}

// TestImportedExamplesRun runs the README's program, and makes the call that the reference shows for each method.
func TestImportedExamplesRun(t *testing.T) {
	// No spec could know the password or what a converter takes for a phone, and an obsolete method refuses every call.
	refusals := map[string]string{"account.logon@1.0": "9", "binding.converted@1.0": "33", "account.get@0.9": "8", "defaults.retired@1.0": "8"}
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		url := realRopURL(t)
		_, err := importWithoutLibraries()
		check(t, err)
		product, err := workshop.Product(importedSpec(), tools)
		check(t, err)
		runner := newRunner(t, tools)
		session := logOn(t, runner, importedSpec(), url, "json")

		example, err := product.Example(t.Context(), url, appKey, secret, string(session))
		check(t, err)
		if output, err := example.Run(t.Context()); err != nil || !strings.Contains(output, "tom") {
			t.Errorf("the README's example gave %v, and not the account that account.find returns: %s", err, output)
		}
		for _, method := range product.SDK.Input.API.Methods {
			call := realrop.Call(method.Name, "json", exampleArguments(sample.Arguments(method)))
			call.Spec, call.Version, call.Session = importedSpec(), harness.Text(method.Version), session
			// Rop's Jackson can't write a list whose items have an adapter, whatever the call.
			if method.Name == "replies.refunds" {
				call.Format = "xml"
			}
			_, failure, err := runner.ResultAt(url, call)
			check(t, err)
			if want, refused := refusals[method.ID()]; refused != (failure != nil) || refused && string(failure.Code) != want {
				t.Errorf("the example of %s, %v, gave %+v; want the code %q", method.ID(), call.Args, failure, want)
			}
		}
	})
}

// exampleArguments spells an example's members as a case's arguments.
func exampleArguments(members []sample.Member) map[string]any {
	arguments := map[string]any{}
	for _, member := range members {
		arguments[member.Field.Name] = exampleArgument(member.Value)
	}
	return arguments
}

func exampleArgument(value sample.Value) any {
	switch value.Type.Kind {
	case model.Object:
		return exampleArguments(value.Members)
	case model.List:
		items := []any{}
		for _, item := range value.Items {
			items = append(items, exampleArgument(item))
		}
		return items
	case model.File:
		return map[string]any{"type": strings.TrimPrefix(filepath.Ext(value.Text), "."), "base64": "AAEC"}
	case model.Bool:
		return value.Text == "true"
	case model.Int32, model.Int64, model.Double:
		return json.Number(value.Text)
	default:
		return value.Text
	}
}

// withDayAsTime allows for what only a person knows: that a java.util.Date in a reply stands for a day.
func withDayAsTime(c harness.Case) harness.Case {
	if result, _ := c.Expect.Result.(map[string]any); c.Call.Args["day"] != nil {
		offset := "+08:00"
		if strings.HasPrefix(result["day"].(string), "1988-07") {
			offset = "+09:00"
		}
		result = maps.Clone(result)
		result["day"] = result["day"].(string) + "T00:00:00" + offset
		c.Expect.Result = result
	}
	return c
}

// recordReplies stands between an SDK and the gateway, and keeps the last reply.
func recordReplies(t *testing.T, gateway string) (string, *atomic.Pointer[[]byte]) {
	target, err := url.Parse(gateway)
	check(t, err)
	last := new(atomic.Pointer[[]byte])
	proxy := httputil.NewSingleHostReverseProxy(&url.URL{Scheme: target.Scheme, Host: target.Host})
	proxy.ModifyResponse = func(response *http.Response) error {
		body, err := io.ReadAll(response.Body)
		err = errors.Join(err, response.Body.Close())
		last.Store(&body)
		response.Body = io.NopCloser(bytes.NewReader(body))
		return err
	}
	server := httptest.NewServer(proxy)
	t.Cleanup(server.Close)
	return server.URL + target.Path, last
}

// countSent counts the values in a reply that aren't blank, with no help from the spec.
func countSent(t *testing.T, reply []byte) (count int) {
	if !bytes.HasPrefix(reply, []byte("<")) {
		var value any
		check(t, json.Unmarshal(reply, &value))
		return countValues(value)
	}
	var element string
	for decoder := xml.NewDecoder(bytes.NewReader(reply)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return count
		}
		check(t, err)
		switch token := token.(type) {
		case xml.StartElement:
			element = token.Name.Local
			for _, attribute := range token.Attr {
				if attribute.Name.Space == "" {
					count += countValues(attribute.Value)
				}
			}
		case xml.CharData:
			if element != "key" {
				count += countValues(string(token))
			}
		}
	}
}

func countValues(value any) (count int) {
	switch value := value.(type) {
	case nil:
	case map[string]any:
		return countValues(slices.Collect(maps.Values(value)))
	case []any:
		for _, item := range value {
			count += countValues(item)
		}
	case string:
		return min(len(strings.TrimSpace(value)), 1)
	default:
		return 1
	}
	return count
}
