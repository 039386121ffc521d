package harness

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/names"
)

// report collects the ways in which a call differed from its case.
type report []error

func (r *report) addf(format string, args ...any) { *r = append(*r, fmt.Errorf(format, args...)) }

func (r *report) add(err error) {
	if err != nil {
		*r = append(*r, err)
	}
}

func (r *report) differs(what string, got, want any) {
	r.addf("%s:\n   got %s\n  want %s", what, show(got), show(want))
}

func (r report) err() error {
	const shown = 12
	if len(r) > shown {
		return errors.Join(append(r[:shown:shown], fmt.Errorf("and %d more", len(r)-shown))...)
	}
	return errors.Join(r...)
}

func show(value any) string {
	switch value.(type) {
	case nil:
		return "nothing"
	case string, Text:
		return fmt.Sprintf("%.1000q", value)
	default:
		data, _ := json.Marshal(value)
		return fmt.Sprintf("%.1000s", data)
	}
}

var generic = &model.Type{Kind: model.Any}

// resultCheck compares a driver's result, which goes by names in code, with a case's.
type resultCheck struct {
	*report
	names *names.Table
	// keepsZeros asks that a decimal has the same digits, and not only the same value.
	keepsZeros bool
}

func (c resultCheck) compare(t *model.Type, got, want any, path string) {
	wantObject, wantsObject := want.(map[string]any)
	gotObject, isObject := got.(map[string]any)
	wantList, wantsList := want.([]any)
	gotList, isList := got.([]any)
	elem := t.Elem
	if t.Kind == model.Any {
		elem = generic
	}
	switch {
	case got == nil && want == nil:
	case wantsObject && isObject && t.Kind == model.Object:
		c.compareFields(t.Named, gotObject, wantObject, path)
	case wantsObject && isObject && (t.Kind == model.Map || t.Kind == model.Any):
		if !slices.Equal(slices.Sorted(maps.Keys(gotObject)), slices.Sorted(maps.Keys(wantObject))) {
			c.differs(path, got, want)
			return
		}
		for _, key := range slices.Sorted(maps.Keys(wantObject)) {
			c.compare(elem, gotObject[key], wantObject[key], path+"["+key+"]")
		}
	case wantsList && isList && len(gotList) == len(wantList) && elem != nil:
		for i := range wantList {
			c.compare(elem, gotList[i], wantList[i], fmt.Sprintf("%s[%d]", path, i))
		}
	case want != nil && t.Kind != model.Any && jsonType(want) != writtenAs(t):
		c.addf("%s: the case expects %s, but the spec's %s is written as a JSON %s", path, show(want), t.Kind, writtenAs(t))
	case !c.sameScalar(t.Kind, got, want):
		c.differs(path, got, want)
	}
}

// writtenAs returns the JSON type that a case uses for a type's values.
func writtenAs(t *model.Type) string {
	switch t.Kind {
	case model.Enum:
		return writtenAs(&model.Type{Kind: t.Named.Base})
	case model.Int32, model.Int64, model.Double:
		return "number"
	case model.Bool:
		return "boolean"
	case model.Object, model.Map:
		return "object"
	case model.List:
		return "array"
	default:
		return "string"
	}
}

func jsonType(value any) string {
	switch value.(type) {
	case json.Number:
		return "number"
	case bool:
		return "boolean"
	case string:
		return "string"
	case []any:
		return "array"
	default:
		return "object"
	}
}

func (c resultCheck) compareFields(named *model.Named, got, want map[string]any, path string) {
	c.add(knownFields(named, want, path))
	inCode := c.names.Fields(named)
	for i, field := range named.Fields {
		c.compare(field.Type, got[inCode[i]], want[field.Name], path+"."+field.Name)
	}
	for name, member := range got {
		if member != nil && !slices.Contains(inCode, name) {
			c.addf("%s: the driver gave %q, which is no field's name in code", path, name)
		}
	}
}

func (c resultCheck) sameScalar(kind model.Kind, gotValue, wantValue any) bool {
	got, gotScalar := scalarText(gotValue)
	want, wantScalar := scalarText(wantValue)
	if !gotScalar || !wantScalar || kind == model.Any && jsonType(gotValue) != jsonType(wantValue) {
		return false
	}
	_, wantsNumber := wantValue.(json.Number)
	switch {
	case got == want:
		return true
	case kind == model.Double:
		a, errA := strconv.ParseFloat(got, 64)
		b, errB := strconv.ParseFloat(want, 64)
		return errA == nil && errB == nil && a == b
	case kind == model.Decimal:
		return sameNumber(got, want) && (!c.keepsZeros || strings.ContainsAny(got, "eE"))
	case kind == model.Any && wantsNumber:
		return sameNumber(got, want)
	case kind == model.DateTime:
		a, errA := time.Parse(time.RFC3339Nano, got)
		b, errB := time.Parse(time.RFC3339Nano, want)
		return errA == nil && errB == nil && a.Equal(b)
	default:
		return false
	}
}

func sameNumber(a, b string) bool {
	x, xIsNumber := new(big.Rat).SetString(a)
	y, yIsNumber := new(big.Rat).SetString(b)
	return xIsNumber && yIsNumber && x.Cmp(y) == 0
}
