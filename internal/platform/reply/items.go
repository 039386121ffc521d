package reply

import (
	"encoding/base64"
	"encoding/json"
	"fmt"
	"maps"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
)

// distinctItems returns the items of all pages: first the example's, and then variants of them. The items must differ,
// since an SDK reports a page that repeats an earlier one. There are fewer if the spec's limits allow no more
// variants.
func (w *Writer) distinctItems(examples []sample.Value, size int) []sample.Value {
	var items []sample.Value
	seen := map[string]bool{}
	for i := 0; i < pageCount*size && len(examples) > 0; i++ {
		example := examples[i%len(examples)]
		item, step := example, i-i%len(examples)
		// A first page of the example's own size is the example, even if its items are equal.
		for isFirstPage := i < size && size == len(examples); !isFirstPage && seen[w.jsonText(item)]; step++ {
			var varies bool
			// A date format may hide the change, so the steps are bounded.
			if item, varies = w.variant(example, max(step, 1)); !varies || step > 2*pageCount*size {
				return items
			}
		}
		seen[w.jsonText(item)] = true
		items = append(items, item)
	}
	return items
}

func (w *Writer) jsonText(value sample.Value) string {
	doc := &jsonWriter{Writer: w}
	doc.value(value)
	return doc.out.String()
}

var idName = regexp.MustCompile(`(?i:id)$|(No|_no|Sn|_sn)$`)

// variant returns a copy of a value with one scalar, an id if there is one, moved on by so many steps.
// It reports false if no such change is valid.
func (w *Writer) variant(value sample.Value, step int) (sample.Value, bool) {
	for _, wantsID := range []bool{true, false} {
		for i, member := range value.Members {
			if idName.MatchString(member.Field.Name) != wantsID {
				continue
			}
			if changed, varies := w.variant(member.Value, step); varies {
				value.Members = slices.Clone(value.Members)
				value.Members[i].Value = changed
				return value, true
			}
		}
	}
	for i, item := range value.Items {
		if changed, varies := w.variant(item, step); varies {
			value.Items = slices.Clone(value.Items)
			value.Items[i] = changed
			return value, true
		}
	}
	if value.Generic != nil {
		var varies bool
		value.Generic, varies = genericVariant(value.Generic, step)
		return value, varies
	}
	for _, text := range variantTexts(value, step) {
		value.Text = text
		if w.isValid(value) {
			return value, true
		}
	}
	return value, false
}

func (w *Writer) isValid(scalar sample.Value) bool {
	return scalar.FitsLimits() && (scalar.Type.Limits == nil || w.MatchesPattern(scalar.Type.Limits.Pattern, scalar.Text))
}

// variantTexts returns texts that are so many steps on from a scalar's, the most natural first.
func variantTexts(value sample.Value, step int) []string {
	switch text := value.Text; value.Type.Kind {
	case model.Int32, model.Int64, model.Double, model.Decimal:
		return []string{incrementText(text, step)}
	case model.String, model.Any:
		// The last form keeps the length, for a text that is as long as it may be.
		runes, suffix := []rune(text), strconv.Itoa(step+1)
		return []string{incrementText(text, step), string(runes[:max(len(runes)-len(suffix), 0)]) + suffix}
	case model.Bytes:
		return []string{base64.StdEncoding.EncodeToString([]byte("example" + strconv.Itoa(step+1)))}
	case model.Date:
		day, _ := time.Parse(time.DateOnly, text)
		return []string{day.AddDate(0, 0, step).Format(time.DateOnly)}
	case model.DateTime:
		moment, _ := time.Parse(time.RFC3339, text)
		return []string{moment.AddDate(0, 0, step).Format(time.RFC3339)}
	default:
		return nil
	}
}

// genericVariant is variant for the spec's example of a value with no schema.
func genericVariant(example any, step int) (any, bool) {
	switch example := example.(type) {
	case string:
		return incrementText(example, step), true
	case json.Number:
		return json.Number(incrementText(example.String(), step)), true
	case map[string]any:
		for _, key := range slices.Sorted(maps.Keys(example)) {
			if changed, varies := genericVariant(example[key], step); varies {
				example = maps.Clone(example)
				example[key] = changed
				return example, true
			}
		}
	}
	return example, false
}

// incrementText adds step to the first number in a text, and keeps that number's width: A007 becomes A008. A text with
// no number gets one at its end.
func incrementText(text string, step int) string {
	start := strings.IndexAny(text, "0123456789")
	if start < 0 {
		return text + strconv.Itoa(step+1)
	}
	rest := strings.TrimLeft(text[start:], "0123456789")
	digits := text[start : len(text)-len(rest)]
	count, _ := new(big.Int).SetString(digits, 10)
	return fmt.Sprintf("%s%0*d%s", text[:start], len(digits), count.Add(count, big.NewInt(int64(step))), rest)
}
