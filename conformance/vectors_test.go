package conformance

import (
	"bytes"
	"encoding/json"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// vectors is a file of conformance/gateways.
type vectors struct {
	Requests []vector
	Replies  []struct {
		Name, Kind, Body string
		Status           int
	}
}

type vector struct {
	Name, AppKey, Secret, PublicKey, Session, Method, Sign string
	Args                                                   map[string]any
	Upload                                                 map[string]recordedFile
	Request                                                sentRequest
}

type sentRequest struct {
	HTTP, Path, ContentType, Body string
	Query, Form                   map[string]string
	Files                         map[string]recordedFile
}

type recordedFile struct{ Filename, Content string }

// presetsWithVectors is all but the two that real gateways and Taobao's documents vouch for.
func presetsWithVectors() []string {
	return slices.DeleteFunc(profile.Presets(), func(name string) bool { return name == "rop" || name == "top" })
}

func decode[T any](t *testing.T, text []byte) (value T) {
	t.Helper()
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.UseNumber()
	if err := decoder.Decode(&value); err != nil {
		t.Fatalf("%v in %.300s", err, text)
	}
	return value
}

func readVectors[T any](t *testing.T, name string) T {
	t.Helper()
	content, err := os.ReadFile(toolchain.Root("conformance", "gateways", name+".json"))
	check(t, err)
	return decode[T](t, content)
}

// methodOf returns a vector's method as a spec names it.
func methodOf(preset string, v vector) string {
	if must(profile.Preset(preset)).MethodFromPath {
		return strings.ReplaceAll(strings.TrimPrefix(v.Method, "/"), "/", ".")
	}
	return v.Method
}

// params returns a request's parameters as they are signed, and those that a JSON body has without quotes.
func (r sentRequest) params(t *testing.T, rules rop.RequestRules) (params map[string]string, bare []string) {
	params = maps.Clone(r.Query)
	maps.Copy(params, r.Form)
	switch rules.Body {
	case rop.PackBody:
		params[rules.Pack] = r.Body
	case rop.JSONBody:
		for name, member := range decode[map[string]json.RawMessage](t, []byte(r.Body)) {
			if member[0] == '"' {
				params[name] = decode[string](t, member)
			} else {
				params[name], bare = string(member), append(bare, name)
			}
		}
	}
	slices.Sort(bare)
	return params, bare
}

// signing is an entry of signing.json.
type signing struct {
	Gateway, Name, Digest, Text, Pair, Join, Output, Method, Secret, PublicKey, Sign string
	Params                                                                           map[string]string
}

func TestSigningVectorsFollowFromTheRecordedRequests(t *testing.T) {
	listed := map[string]signing{}
	for _, entry := range readVectors[[]signing](t, "signing") {
		if _, twice := listed[entry.Gateway+"/"+entry.Name]; twice {
			t.Errorf("%s/%s is listed twice", entry.Gateway, entry.Name)
		}
		listed[entry.Gateway+"/"+entry.Name] = entry
	}
	for _, preset := range presetsWithVectors() {
		p := must(profile.Preset(preset)).Profile.Resolved()
		rules := p.Signature
		for _, v := range readVectors[vectors](t, preset).Requests {
			key := preset + "/" + v.Name
			if key == "lazada/py-empty-false-zero" {
				continue // It signs blanks, which Lazada's Java SDK and the preset leave out.
			}
			params, _ := v.Request.params(t, p.Request)
			if sent := params[p.Params.Sign]; sent != v.Sign {
				t.Errorf("%s: the request has the signature %s, and not %s", key, sent, v.Sign)
			}
			maps.DeleteFunc(params, func(name, text string) bool {
				return name == p.Params.Sign || slices.Contains(strings.Fields(rules.Unsigned), name) || !rules.SignsBlank && strings.TrimSpace(text) == ""
			})
			got, want := listed[key], signing{
				preset, v.Name, string(p.Digest), rules.Text, rules.Pair, rules.Join, string(rules.Output),
				methodOf(preset, v), v.Secret, v.PublicKey, v.Sign, params,
			}
			if got.Method == v.Method {
				want.Method = v.Method // A path may be written with slashes or dots.
			}
			if got, want := jsonText(t, got), jsonText(t, want); got != want {
				t.Errorf("%s:\n got %s\nwant %s", key, got, want)
			}
			delete(listed, key)
		}
	}
	for key := range listed {
		t.Errorf("%s follows from no recorded request", key)
	}
}
