package profile

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/source"
	rop "github.com/ropgen/ropgen/runtime/go"
)

func read(text string) (*model.API, []diag.Diagnostic) {
	var diags diag.List
	api := Read(source.NewReader(&diags).Parse("x-rop.yaml", text), &diags)
	return api, diags.Faults
}

func TestTheReleasedConstructorsAreTheirPresets(t *testing.T) {
	for name, want := range map[string]rop.Profile{"rop": rop.RopProfile(), "top": rop.TopProfile()} {
		if api, faults := read("profile: " + name); faults != nil || api.Profile != want {
			t.Errorf("%s: got %+v, %v", name, api.Profile, faults)
		}
	}
}

func TestAPresetLaidOverItselfIsTheSame(t *testing.T) {
	for _, name := range Presets() {
		preset, err := Preset(name)
		if err != nil {
			t.Fatal(err)
		}
		text, _ := Source(name)
		if api, faults := read("profile: " + name + "\n" + text); faults != nil || !reflect.DeepEqual(api, preset) {
			t.Errorf("%s: got %+v, %v", name, api, faults)
		}
	}
}

func TestEveryFieldOfAProfileIsASetting(t *testing.T) {
	// These follow from other settings.
	derived := []string{"SignMethod", "Enveloped", "ZoneChanges"}
	api, _ := Preset("lazada")
	api.Profile.Request.Body = rop.FormBody
	before := Settings(api)
	var visit func(path string, value reflect.Value)
	visit = func(path string, value reflect.Value) {
		saved := reflect.ValueOf(value.Interface())
		switch value.Kind() {
		case reflect.Struct:
			for field, member := range value.Fields() {
				visit(strings.TrimPrefix(path+"."+field.Name, "."), member)
			}
			return
		case reflect.String:
			value.SetString(value.String() + "x")
		case reflect.Bool:
			value.SetBool(!value.Bool())
		default:
			value.SetInt(0)
		}
		if slices.Equal(Settings(api), before) != slices.Contains(derived, path) {
			t.Errorf("whether a change to %s shows is wrong", path)
		}
		value.Set(saved)
	}
	visit("", reflect.ValueOf(&api.Profile).Elem())
}

func TestAnotherFormOfFailureInheritsNoRetryOfWrites(t *testing.T) {
	for text, want := range map[string]rop.CodeRules{
		"{reply: {ok: {code: [0]}}}":                                      {},
		"{profile: rop, reply: {ok: {code: 0}}}":                          {Transient: "1", Session: "20 21", RateLimit: "34 35 36 37"},
		"{reply: {error: fault}, codes: {notRun: [busy.*, 503]}}":         {NotRun: "busy.* 503"},
		"{profile: top, codes: {notRun: [], session: [], transient: []}}": {RateLimit: "4 5 7"},
	} {
		if api, faults := read(text); faults != nil || api.Profile.Resolved().Codes != want {
			t.Errorf("%s: got %+v, %v", text, api.Profile.Codes, faults)
		}
	}
}

func TestSettingsThatCannotWork(t *testing.T) {
	for text, want := range map[string]string{
		`{profile: taobao}`:                                      "use one of rop, aliexpress",
		`{signature: {txt: a}}`:                                  "did you mean text?",
		`{signature: md5}`:                                       "must be a mapping",
		`{signature: {text: {pairs}}}`:                           "put it in quotes",
		`{signature: {text: "{secret}"}}`:                        "no {pairs}",
		`{signature: {text: "{pairs}"}}`:                         "anyone could sign",
		`{profile: lazada, digest: md5}`:                         "anyone could sign",
		`{profile: douyin, digest: rsa-sha256}`:                  "only the public key",
		`{signature: {text: "{pairs}{secret}{key}"}}`:            "can't hold {key}",
		`{signature: {pair: "{name}"}}`:                          "no {value}",
		`{signature: {blank: skip}}`:                             "request.blank: omit",
		`{signature: {unsigned: [a b]}}`:                         "no white space",
		`{request: {path: "/{secret}"}}`:                         "can't hold {secret}",
		`{request: {path: "@evil.example/{method}"}}`:            "must start with /",
		`{request: {path: "/../{method}"}}`:                      "must start with /",
		`{request: {path: "/a?b={method}"}}`:                     "must start with /",
		`{params: {method: ""}}`:                                 "no call would name its method",
		`{params: {sign: ""}}`:                                   "not blank",
		`{request: {body: pack, system: query}}`:                 "there is no request.pack",
		`{request: {body: pack, pack: p}}`:                       "request.system: query",
		`{profile: douyin, request: {packEncoded: true}}`:        "can't be URL-encoded",
		`{request: {pack: p, nested: indexed}}`:                  "inside JSON",
		`{request: {body: json, files: multipart}}`:              "can't carry uploads",
		`{request: {pack: method}}`:                              "wire name of both",
		`{constants: {v: 2}}`:                                    "wire name of both",
		`{reply: {result: a..b}}`:                                "empty key",
		`{reply: {result: a, error: a}}`:                         "every reply would be a failure",
		`{reply: {ok: {code: []}}}`:                              "at least one value",
		`{reply: {ok: {code: 0, status: 1}}}`:                    "one path",
		`{reply: {okIfPresent: [success]}}`:                      "must map paths",
		`{reply: {okIfPresent: {success: []}}}`:                  "at least one value",
		`{reply: {okIfPresent: {a..b: [0]}}}`:                    "empty key",
		`{profile: jd, request: {unpacked: [app_key]}}`:          "can't go beside the pack",
		`{dateFormat: XXX}`:                                      "has none of",
		`{methods: [a]}`:                                         "must be a mapping",
		`{methods: {a: b}}`:                                      "must be a mapping",
		`{methods: {a: {digest: md5}}}`:                          "same for every method",
		`{methods: {a: {request: {body: json}}}}`:                "request.body is the same for every method",
		`{methods: {a: {methods: {}}}}`:                          "same for every method",
		`{profile: douyin, methods: {a: {request: {pack: ""}}}}`: "there is no request.pack",
		`{codes: {names: {invalidSession: 25}}}`:                 "constants must differ",
		`{codes: {names: {invalidSession: "\"; exit(); \""}}}`:   "ASCII letters",
	} {
		if _, faults := read(text); len(faults) != 1 || !strings.Contains(faults[0].Message, want) {
			t.Errorf("%s: got %v, want a word of %s", text, faults, want)
		}
	}
}
