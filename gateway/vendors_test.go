package gateway_test

import (
	"cmp"
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/gateway/internal/form"
	"github.com/ropgen/ropgen/gateway/internal/testkit"
	"github.com/ropgen/ropgen/generator/model"
)

// refusedVectors are those that differ from their preset, with the start of the reason.
var refusedVectors = map[string]string{
	"lazada/py-empty-false-zero": "The signature is wrong", // It signs blanks.
	// These write the time in another form than the vendor's main SDK. The signature is checked first, and is right.
	"jd/py-plain": "The timestamp is invalid", "jd/py-empty-false-zero": "The timestamp is invalid", "douyin/py-plain": "The timestamp is invalid",
}

// outcome returns the call that the handler got, or else the refusal.
func outcome(t *testing.T, api *model.API, options gateway.Options, request *http.Request) (call *gateway.Call, refusal string) {
	t.Helper()
	options.OnRefusal = func(_ *http.Request, r *gateway.Refusal) { refusal = r.String() }
	guarded(t, api, options, func(_ http.ResponseWriter, r *http.Request) { call = gateway.CallFrom(r.Context()) }).ServeHTTP(httptest.NewRecorder(), request)
	return call, refusal
}

func TestVendorsRequests(t *testing.T) {
	for _, v := range testkit.Vectors(t) {
		t.Run(v.Name, func(t *testing.T) {
			api := v.API(t)
			// All but Alipay's vectors were made within a minute, on a clock at UTC.
			options := gateway.Options{Secrets: gateway.FixedSecrets(map[string]string{v.AppKey: v.Key()}), Now: func() time.Time {
				if strings.HasPrefix(api.Profile.Timestamp, "unix") {
					return time.Unix(1797644830, 0)
				}
				if v.Preset == "alipay" {
					return time.Date(2026, 12, 20, 0, 48, 0, 0, api.Profile.Location())
				}
				return time.Date(2026, 12, 19, 9, 47, 0, 0, api.Profile.Location())
			}}
			call, refusal := outcome(t, api, options, v.HTTP())
			if want, differs := refusedVectors[v.Name]; differs || call == nil {
				if !differs || !strings.Contains(refusal, want) {
					t.Fatalf("want %q, got %q", want, refusal)
				}
				return
			}
			wantArguments(t, call, v)
			for what, tampered := range tamperings(v, api.Profile.Signature.Unsigned) {
				if call, _ := outcome(t, api, options, tampered.HTTP()); call != nil {
					t.Errorf("it passed with %s", what)
				}
			}
		})
	}
}

func wantArguments(t *testing.T, call *gateway.Call, v testkit.Vector) {
	t.Helper()
	for name, want := range v.Args {
		text, sent := call.Params[name]
		var got any = text
		if wantText, isText := want.(string); !isText {
			_ = json.Unmarshal([]byte(text), &got)
		} else if !sent && strings.TrimSpace(wantText) == "" && call.BesidePack == nil {
			continue
		}
		if !sent || !reflect.DeepEqual(got, want) {
			t.Errorf("%s is %q, want %v", name, text, want)
		}
	}
	if len(call.Files) != len(v.Request.Files) || call.BesidePack != nil && len(call.Params) != len(v.Args) {
		t.Errorf("got %v and %v", call.Params, call.Files)
	}
}

// tamperings changes each signed value in turn, and adds a parameter.
func tamperings(v testkit.Vector, unsigned string) map[string]testkit.Vector {
	all := map[string]testkit.Vector{}
	changed := func(value string) string {
		if i := strings.LastIndexAny(value, "0123456789"); i >= 0 {
			return value[:i] + string(value[i]^1) + value[i+1:]
		}
		return cmp.Or(map[string]string{"false": "true", "{}": "{ }"}[value], value+"x")
	}
	edit := func(what string, change func(v *testkit.Vector)) {
		if copied := v; !slices.Contains(strings.Fields(unsigned), what) {
			change(&copied)
			all[what] = copied
		}
	}
	edit("an added parameter", func(v *testkit.Vector) { v.Request.Query = testkit.Params{"added": "1"}.With(flat(v.Request.Query)...) })
	for name, value := range v.Request.Query {
		edit(name, func(v *testkit.Vector) { v.Request.Query = v.Request.Query.With(name, changed(value)) })
	}
	for name, value := range v.Request.Form {
		edit(name, func(v *testkit.Vector) { v.Request.Form = v.Request.Form.With(name, changed(value)) })
	}
	members, _ := form.Params{}.AppendJSON(v.Request.Body)
	for i, member := range members {
		edit(member.Name, func(v *testkit.Vector) {
			edited := slices.Clone(members)
			edited[i].Value = changed(member.Value)
			v.Request.Body = string(edited.JSON())
		})
	}
	return all
}

func flat(params testkit.Params) (pairs []string) {
	for name, value := range params {
		pairs = append(pairs, name, value)
	}
	return pairs
}
