package sample

import (
	"testing"

	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

func TestScalarsObeyTheirLimits(t *testing.T) {
	for _, c := range []struct {
		kind    model.Kind
		limits  model.Limits
		example any
		want    string
	}{
		{model.Int64, model.Limits{}, "7091800003790954036", "7091800003790954036"},
		{model.Int32, model.Limits{}, "7091800003790954036", "1"},
		{model.Int32, model.Limits{Minimum: "1000"}, "5", "1000"},
		{model.Double, model.Limits{Minimum: "0", Maximum: "0.5", ExclusiveMinimum: true, ExclusiveMaximum: true}, "", "0.25"},
		{model.Decimal, model.Limits{Maximum: "0", ExclusiveMaximum: true}, "many", "-1"},
		{model.String, model.Limits{MinLength: new(9)}, "short", "exampleex"},
		{model.String, model.Limits{MaxLength: new(2)}, "中文", "中文"},
		{model.String, model.Limits{}, "", ""},
		{model.String, model.Limits{Pattern: `^1[3-9]\d{9}$`}, nil, "13000000000"},
		{model.String, model.Limits{Pattern: `^(CN|US)-[^-]+$`, MinLength: new(6)}, nil, "CN-aaa"},
		{model.String, model.Limits{Pattern: `(?<=a)b`}, nil, "example"},
		{model.DateTime, model.Limits{}, "2026-01-02 03:04:05", "2026-01-02T03:04:05+08:00"},
		{model.DateTime, model.Limits{}, "1767294245000", "2026-01-02T03:04:05+08:00"},
		{model.Date, model.Limits{}, "yesterday", "2025-01-02"},
	} {
		m := maker{profile: rop.RopProfile()}
		if got := m.value(&model.Type{Kind: c.kind, Limits: &c.limits}, "name", c.example).Text; got != c.want {
			t.Errorf("%+v: got %q", c, got)
		}
	}
}

func TestNothingIsMadeUpForANull(t *testing.T) {
	for kind, example := range map[model.Kind]any{model.List: []any{nil, "a"}, model.Map: map[string]any{"k": nil, "l": "a"}} {
		method := &model.Method{Result: &model.Type{Kind: kind, Elem: &model.Type{Kind: model.Any}}, ResultExample: example}
		if items := Result(method, rop.RopProfile()).Items; len(items) != 1 || items[0].Generic != "a" {
			t.Errorf("%s: got %+v", kind, items)
		}
	}
}

func TestRecursionEnds(t *testing.T) {
	tree := &model.Type{Kind: model.Object, Named: &model.Named{Kind: model.Object}}
	tree.Named.Fields = []*model.Field{
		{Name: "parent", Type: tree, Required: true},
		{Name: "children", Type: &model.Type{Kind: model.List, Elem: tree}},
		{Name: "label", Type: &model.Type{Kind: model.String}},
	}
	if members := Result(&model.Method{Result: tree}, rop.RopProfile()).Members; len(members) != 1 || members[0].Field.Name != "label" {
		t.Errorf("got %+v", members)
	}
}
