package java

import (
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"unicode/utf16"

	"github.com/ropgen/ropgen/internal/command/importer/draft"
	"github.com/ropgen/ropgen/internal/command/importer/java/javac"
)

// initialValue returns what a bean's property holds when no parameter sets it, if that is a known constant.
func (im *importer) initialValue(bean javac.Type, p *property) (text string, known bool) {
	// A class from a jar doesn't show its initializers.
	if p.field == nil || p.field.At == nil {
		return "", false
	}
	for _, super := range im.Lineage(bean) {
		if class := im.Class(super); class != nil && slices.Contains(class.Assigned, p.field.Name) {
			return "", false
		}
	}
	switch kind := p.field.result.Name; {
	case p.field.Initial != nil:
		return *p.field.Initial, true
	case p.field.Initialized:
		return "", false
	case kind == "boolean":
		return "false", true
	default:
		return "0", kind != "char" && slices.Contains(primitives, kind)
	}
}

// startsInvalid reports whether a property's initial value breaks its constraints, so that Rop refuses a call that leaves it out.
func (im *importer) startsInvalid(bean javac.Type, p *property) bool {
	initial, known := im.initialValue(bean, p)
	if !known {
		return false
	}
	constraints := p.field.Annotations
	// A constraint on a getter checks what the getter returns, which may be a default of its own.
	if p.getter != nil && p.getter.ReturnedField == p.field.Name {
		constraints = slices.Concat(constraints, p.getter.Annotations)
	}
	switch p.field.result.Name {
	case "boolean", "java.lang.Boolean":
		return len(ungrouped(constraints, map[string]string{"false": "AssertTrue", "true": "AssertFalse"}[initial])) > 0
	case "java.lang.String":
		return im.breaksTextLimits(initial, constraints)
	default:
		return im.breaksRange(initial, constraints)
	}
}

func (im *importer) breaksTextLimits(text string, constraints javac.Annotations) bool {
	limits := draft.Of()
	im.limitText(limits, constraints)
	length := len(utf16.Encode([]rune(text)))
	least, _ := limits.Get("minLength").(int)
	most, hasMost := limits.Get("maxLength").(int)
	if length < least || hasMost && length > most {
		return true
	}
	source, _ := limits.Get("pattern").(string)
	pattern, err := regexp.Compile(source)
	return err == nil && !pattern.MatchString(text)
}

func (im *importer) breaksRange(text string, constraints javac.Annotations) bool {
	if !decimal.MatchString(text) {
		return false
	}
	value, _ := new(big.Rat).SetString(text)
	limits := draft.Of()
	im.limitRange(limits, constraints)
	for key, limit := range limits.All() {
		bound, _ := new(big.Rat).SetString(string(limit.(draft.Number)))
		order := value.Cmp(bound)
		if map[string]bool{"minimum": order < 0, "exclusiveMinimum": order <= 0, "maximum": order > 0, "exclusiveMaximum": order >= 0}[key] {
			return true
		}
	}
	return false
}

// withDefault documents a field's first value. One beside limits is left out, since it may well break them.
func withDefault(schema *draft.Map, p *property) *draft.Map {
	if p.field == nil || p.field.Initial == nil || p.field.result.Name != p.bound().Name {
		return schema
	}
	for key := range schema.All() {
		if key != "type" && key != "format" {
			return schema
		}
	}
	initial := *p.field.Initial
	if _, err := strconv.ParseInt(initial, 10, 64); err == nil && schema.Get("type") == "integer" {
		schema.Set("default", draft.Number(initial))
	} else if schema.Get("type") == "boolean" {
		schema.Set("default", initial == "true")
	} else if p.bound().Name == "java.lang.String" {
		schema.SetSome("default", initial)
	}
	return schema
}
