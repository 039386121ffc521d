package java

import (
	"cmp"
	"math"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/internal/command/importer/draft"
	"github.com/ropgen/ropgen/internal/command/importer/java/javac"
)

var (
	decimal    = regexp.MustCompile(`^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,3})?$`)
	primitives = []string{"boolean", "byte", "char", "short", "int", "long", "float", "double"}
)

// ungrouped returns the constraints of some names that Rop checks, which are those of the default group.
func ungrouped(all javac.Annotations, names ...string) javac.Annotations {
	return slices.DeleteFunc(slices.Clone(all), func(a *javac.Annotation) bool {
		groups := a.Values("groups")
		return !slices.Contains(names, javac.SimpleName(a.Name)) || len(groups) > 0 &&
			!slices.ContainsFunc(groups, func(group javac.Value) bool { return group.Type != nil && group.Type.Simple() == "Default" })
	})
}

// limit adds a property's Bean Validation to its schema, and reports whether a caller must set it.
func (im *importer) limit(schema *draft.Map, bean javac.Type, p *property, held javac.Type) (required bool) {
	annotations := p.annotations()
	switch kind := schema.Get("type"); {
	case kind == "integer" || kind == "number":
		im.limitRange(schema, annotations)
	case kind == "array":
		im.limitSize(schema, annotations, "minItems", "maxItems")
	case held.Name == "java.lang.String":
		im.limitText(schema, annotations)
	}
	if im.startsInvalid(bean, p) {
		// No limit in a spec stands for @AssertTrue or @AssertFalse, so the example shows the one value that passes.
		if schema.Get("type") == "boolean" {
			schema.Set("example", annotations.Has("AssertTrue"))
		}
		return true
	}
	preset := slices.Contains(primitives, held.Name) || p.field != nil && p.field.Initialized
	return !preset && len(ungrouped(annotations, "NotNull", "NotEmpty", "NotBlank")) > 0
}

func (im *importer) limitText(schema *draft.Map, annotations javac.Annotations) {
	im.limitSize(schema, annotations, "minLength", "maxLength")
	for _, a := range ungrouped(annotations, "Pattern") {
		if len(a.Values("flags")) == 0 {
			schema.SetSome("pattern", anchored(im.text(a, "regexp")))
		}
	}
}

// anchored makes a pattern match the whole value, as Java's does.
func anchored(pattern string) string {
	if pattern == "" {
		return ""
	}
	if strings.Contains(pattern, "|") {
		return "^(?:" + pattern + ")$"
	}
	if !strings.HasSuffix(pattern, "$") || strings.HasSuffix(pattern, `\$`) {
		pattern += "$"
	}
	return "^" + strings.TrimPrefix(pattern, "^")
}

func (im *importer) limitSize(schema *draft.Map, annotations javac.Annotations, minKey, maxKey string) {
	least, most := min(len(ungrouped(annotations, "NotEmpty", "NotBlank")), 1), math.MaxInt32
	for _, a := range ungrouped(annotations, "Size", "Length") {
		if n, err := strconv.Atoi(im.text(a, "min")); err == nil {
			least = max(least, n)
		}
		if n, err := strconv.Atoi(im.text(a, "max")); err == nil && n >= 0 {
			most = min(most, n)
		}
	}
	if least > 0 {
		schema.Set(minKey, least)
	}
	if most < math.MaxInt32 {
		schema.Set(maxKey, most)
	}
}

func (im *importer) limitRange(schema *draft.Map, annotations javac.Annotations) {
	for _, a := range ungrouped(annotations, "Min", "DecimalMin", "Max", "DecimalMax", "Range", "Positive", "PositiveOrZero", "Negative", "NegativeOrZero") {
		switch name, open := javac.SimpleName(a.Name), im.text(a, "inclusive") == "false"; {
		case name == "Range":
			tighten(schema, "minimum", cmp.Or(im.text(a, "min"), "0"), false)
			tighten(schema, "maximum", im.text(a, "max"), false)
		case strings.HasSuffix(name, "Min"):
			tighten(schema, "minimum", im.text(a, "value"), open)
		case strings.HasSuffix(name, "Max"):
			tighten(schema, "maximum", im.text(a, "value"), open)
		case strings.HasPrefix(name, "Positive"):
			tighten(schema, "minimum", "0", name == "Positive")
		default:
			tighten(schema, "maximum", "0", name == "Negative")
		}
	}
}

// tighten sets the minimum or maximum, unless it is no number or the schema has a stricter one.
func tighten(schema *draft.Map, key, text string, exclusive bool) {
	if !decimal.MatchString(text) {
		return
	}
	bound, _ := new(big.Rat).SetString(text)
	stricter := map[string]int{"minimum": 1, "maximum": -1}[key]
	if exclusive {
		key = "exclusive" + capitalize(key)
	}
	if old, has := schema.Get(key).(draft.Number); has {
		if earlier, _ := new(big.Rat).SetString(string(old)); bound.Cmp(earlier) != stricter {
			return
		}
	}
	digits, _ := bound.FloatPrec()
	schema.Set(key, draft.Number(bound.FloatString(digits)))
}
