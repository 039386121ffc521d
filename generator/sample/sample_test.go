package sample

import (
	"testing"

	"github.com/ropgen/ropgen/generator/model"
)

func TestScalarsObeyTheirLimits(t *testing.T) {
	for _, c := range []struct {
		kind          model.Kind
		limits        model.Limits
		example, want string
	}{
		{model.Int64, model.Limits{}, "7091800003790954036", "7091800003790954036"},
		{model.Int32, model.Limits{}, "7091800003790954036", "1"},
		{model.Int32, model.Limits{Minimum: "1000"}, "5", "1000"},
		{model.Double, model.Limits{Minimum: "0", Maximum: "0.5", ExclusiveMinimum: true, ExclusiveMaximum: true}, "", "0.25"},
		{model.Decimal, model.Limits{Maximum: "0", ExclusiveMaximum: true}, "many", "-1"},
		{model.String, model.Limits{MinLength: new(9)}, "short", "exampleex"},
		{model.String, model.Limits{MaxLength: new(2)}, "中文", "中文"},
		{model.Date, model.Limits{}, "yesterday", "2025-01-02"},
	} {
		if got := scalar(&model.Type{Kind: c.kind, Limits: &c.limits}, "name", c.example); got != c.want {
			t.Errorf("%+v: got %q", c, got)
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
	if members := Result(&model.Method{Result: tree}).Members; len(members) != 1 || members[0].Field.Name != "label" {
		t.Errorf("got %+v", members)
	}
}
