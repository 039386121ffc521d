package generator

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
)

func TestAFingerprintChangesWithTheProgramOrTheModel(t *testing.T) {
	take := func(program string, change func(*model.API, *model.Field)) string {
		api := Load("../specs/sample.yaml", "", &diag.List{}).API
		change(api, api.Methods[0].Request.Fields[0])
		return fingerprint(strings.NewReader(program), api, backends)
	}
	keep := func(*model.API, *model.Field) {}
	plain := take("one", keep)
	if moved := take("one", func(_ *model.API, f *model.Field) { f.At = diag.Position{Line: 1} }); plain == "" || moved != plain {
		t.Errorf("the same model gave %q and %q", plain, moved)
	}
	seen := map[string]string{"": "no fingerprint", plain: "no change", take("two", keep): "another program"}
	if len(seen) != 3 {
		t.Error("another program has no fingerprint of its own")
	}
	for name, change := range map[string]func(*model.API, *model.Field){
		"text":          func(_ *model.API, f *model.Field) { f.Doc += "." },
		"flag":          func(_ *model.API, f *model.Field) { f.Unsigned = !f.Unsigned },
		"no limit":      func(_ *model.API, f *model.Field) { f.Type.Limits = &model.Limits{} },
		"limit of 0":    func(_ *model.API, f *model.Field) { f.Type.Limits = &model.Limits{MaxLength: new(0)} },
		"string":        func(_ *model.API, f *model.Field) { f.Example = map[string]any{"a": "1"} },
		"number":        func(_ *model.API, f *model.Field) { f.Example = map[string]any{"a": json.Number("1")} },
		"key":           func(_ *model.API, f *model.Field) { f.Example = map[string]any{"b": "1"} },
		"offset":        func(api *model.API, _ *model.Field) { api.Profile.UTCOffset++ },
		"other request": func(api *model.API, _ *model.Field) { api.Methods[0].Request = api.Methods[1].Request },
	} {
		got := take("one", change)
		if other, taken := seen[got]; taken {
			t.Errorf("%s can't be told from %s", name, other)
		}
		seen[got] = name
	}
	if got := take("one", func(_ *model.API, f *model.Field) { f.Example = func() {} }); got != "" {
		t.Errorf("a function has the fingerprint %q", got)
	}
}
