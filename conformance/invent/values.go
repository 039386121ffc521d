// Package invent makes hostile specs and random values for the conformance tests.
package invent

import (
	"encoding/base64"
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"time"

	"github.com/ropgen/ropgen/generator/model"
)

// Values makes random values in the form of a case's arguments.
type Values struct {
	Rand *rand.Rand
	// Wild allows what some profile or format refuses, such as NaN or a control character.
	Wild bool
	// Tame leaves out what a gateway commonly drops: empty lists and maps, unknown enum values and fractions of a second.
	Tame bool
	// Punctuated makes many map keys of the marks that indexed names are written with.
	Punctuated bool
	// Landmarks are moments, such as a zone's changes, near which half of the times and days fall.
	// The pointer keeps Values comparable.
	Landmarks *[]time.Time
}

func pick[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

func (v Values) oneIn(n int) bool { return v.Rand.IntN(n) == 0 }

// Object sets the required fields and a few others. Depth bounds the nesting.
func (v Values) Object(named *model.Named, depth int) map[string]any {
	const usualFields = 5
	object := map[string]any{}
	for _, field := range named.Fields {
		nests := field.Type.Leaf().Kind == model.Object
		if field.Required || (depth > 0 || !nests) && v.Rand.IntN(len(named.Fields)+2) < usualFields {
			object[field.Name] = v.value(field.Type, depth-1)
		}
	}
	return object
}

func (v Values) value(t *model.Type, depth int) any {
	switch t.Kind {
	case model.Object:
		return v.Object(t.Named, depth)
	case model.List:
		return v.list(func() any { return v.item(t.Elem, depth) })
	case model.Map:
		return v.entries(v.key, func() any { return v.item(t.Elem, depth) })
	case model.Any:
		return v.generic(2)
	case model.Enum:
		if v.oneIn(3) && !v.Tame {
			return v.scalar(t.Named.Base)
		}
		return pick(v.Rand, t.Named.Values...).Value
	case model.File:
		return map[string]any{"type": pick(v.Rand, "png", "JPG", "xlsx"), "base64": v.bytes(5000)}
	default:
		return v.scalar(t.Kind)
	}
}

// item makes a list's item or a map's value, which may be null if it is generic.
func (v Values) item(t *model.Type, depth int) any {
	if t.Kind == model.Any && v.Wild && v.oneIn(4) {
		return nil
	}
	return v.value(t, depth)
}

func (v Values) size() int {
	if v.Tame {
		return 1 + v.Rand.IntN(3)
	}
	return v.Rand.IntN(4)
}

func (v Values) list(item func() any) []any {
	list := []any{}
	for range v.size() {
		list = append(list, item())
	}
	return list
}

func (v Values) entries(key func() string, value func() any) map[string]any {
	entries := map[string]any{}
	for range v.size() {
		entries[key()] = value()
	}
	return entries
}

func (v Values) generic(depth int) any {
	inner := func() any {
		if v.oneIn(6) {
			return nil
		}
		return v.generic(depth - 1)
	}
	switch choice := v.Rand.IntN(7); {
	case choice == 0 && depth > 0:
		return v.list(inner)
	case choice == 1 && depth > 0:
		return v.entries(v.genericKey, inner)
	case choice == 2:
		return v.oneIn(2)
	case choice == 3:
		return json.Number(v.integer(64))
	case choice == 4:
		return json.Number(pick(v.Rand, "", "-") + "1" + v.digits(25) + ".5" + v.digits(25))
	default:
		return v.text()
	}
}

func (v Values) scalar(kind model.Kind) string {
	switch kind {
	case model.Bool:
		return strconv.FormatBool(v.oneIn(2))
	case model.Int32:
		return v.integer(32)
	case model.Int64:
		return v.integer(64)
	case model.Double:
		return v.double()
	case model.Decimal:
		return v.decimal()
	case model.DateTime:
		if v.Tame {
			return v.moment().Format(time.RFC3339)
		}
		return v.moment().Format("2006-01-02T15:04:05.999Z07:00")
	case model.Date:
		return v.moment().Format(time.DateOnly)
	case model.Bytes:
		return v.bytes(20)
	default:
		return v.text()
	}
}

func (v Values) integer(bits int) string {
	number := int64(v.Rand.Uint64()) >> v.Rand.IntN(64)
	if v.oneIn(3) {
		number = pick[int64](v.Rand, 0, -1, math.MaxInt64, math.MinInt64, 1<<53+1, -1<<53-1)
	}
	return strconv.FormatInt(number>>(64-bits), 10)
}

func (v Values) double() string {
	if v.Wild && v.oneIn(10) {
		return pick(v.Rand, "NaN", "Infinity", "-Infinity")
	}
	number := pick(v.Rand,
		math.Float64frombits(v.Rand.Uint64()),
		math.Ldexp(1, v.Rand.IntN(2098)-1074),
		float64(v.Rand.IntN(2_000_000)-1_000_000)/100,
		float64(v.Rand.IntN(999))*math.Pow10(v.Rand.IntN(60)-30),
		float64(v.Rand.Int64()),
		pick(v.Rand, 0, math.Copysign(0, -1), math.MaxFloat64, 5e-324, 1e-323, 2.2250738585072014e-308, 1e21, 1e-7, 1e23))
	if math.IsNaN(number) || math.IsInf(number, 0) {
		number = 1
	}
	return strconv.FormatFloat(number, 'e', -1, 64)
}

func (v Values) digits(most int) string {
	digits := make([]byte, 1+v.Rand.IntN(pick(v.Rand, 2, most)))
	for i := range digits {
		digits[i] = "000123456789"[v.Rand.IntN(12)]
	}
	return string(digits)
}

func (v Values) decimal() string {
	exponent := fmt.Sprintf("%s%+d", pick(v.Rand, "e", "E"), v.Rand.IntN(80)-40)
	return pick(v.Rand, "", "", "-", "+") + v.digits(40) + pick(v.Rand, "", "."+v.digits(40)) + pick(v.Rand, "", "", exponent)
}

// moment stays days away from the calendar's ends, which not every language can pass in every zone.
func (v Values) moment() time.Time {
	if v.Landmarks != nil && v.oneIn(2) {
		const twoHours = 2 * 60 * 60 * 1000
		millis := pick(v.Rand, 0, -1, v.Rand.IntN(2*twoHours)-twoHours)
		return pick(v.Rand, *v.Landmarks...).Add(time.Duration(millis) * time.Millisecond)
	}
	year := pick(v.Rand, 1+v.Rand.IntN(9999), 1900+v.Rand.IntN(200), pick(v.Rand, 1, 1582, 1969, 1970, 1988, 9999))
	day := 3 + v.Rand.IntN(360)
	if year > 1 && year < 9999 && v.oneIn(4) {
		day = pick(v.Rand, 0, 1, 60, 364)
	}
	millis := v.Rand.IntN(86_400)*1000 + pick(v.Rand, 0, 999, v.Rand.IntN(1000))
	zone := time.FixedZone("", pick(v.Rand, 0, 8*60, -5*60, 5*60+45, 14*60, -12*60)*60)
	return time.Date(year, 1, day, 0, 0, 0, 0, zone).Add(time.Duration(millis) * time.Millisecond)
}

func (v Values) bytes(most int) string {
	content := make([]byte, v.Rand.IntN(most))
	for i := range content {
		content[i] = byte(v.Rand.Uint32())
	}
	return base64.StdEncoding.EncodeToString(content)
}

func (v Values) key() string {
	if v.Punctuated && v.oneIn(3) {
		var key strings.Builder
		for range 1 + v.Rand.IntN(4) {
			key.WriteString(pick(v.Rand, "a", "[", "[", ".", ".", ",", " ", "'", `"`, pick(v.Rand, "]", "=", "_", "!", "*")))
		}
		return key.String()
	}
	if v.oneIn(3) {
		return pick(v.Rand, "0", "1", "10", "9", "-1", "01", "1.5", "", "__proto__", "constructor", "I", "i", "\uFF5E", "😀")
	}
	return v.text()
}

// genericKey is mostly a name that XML allows.
func (v Values) genericKey() string {
	if v.Wild && v.oneIn(3) {
		return v.key()
	}
	return pick(v.Rand, "a", "B", "a1", "a_b", "a-b", "__proto__", "toString", "名", "é", "I", "ı")
}

func (v Values) text() string {
	var text strings.Builder
	for range v.Rand.IntN(pick(v.Rand, 3, 12)) {
		text.WriteRune(v.character())
	}
	return text.String()
}

func (v Values) character() rune {
	among := func(characters string) rune { return pick(v.Rand, []rune(characters)...) }
	between := func(low, high rune) rune { return low + v.Rand.Int32N(high-low+1) }
	if v.Wild && v.oneIn(4) {
		return pick(v.Rand, between(0, 0x20), among(",] \t\r\n\uFFFE\uFFFF"))
	}
	return pick(v.Rand,
		between('a', 'z'), between('0', '9'), among("\"\\/<>&'+=%#?;[.*~-_{}$@iIıİß\x7f"),
		among("\u0085\u00A0\u1680\u180E\u2003\u2007\u200B\u2028\u2029\u202F\u3000\uFEFF\uFFFD"),
		between(0x80, 0x7FF), between(0x800, 0xD7FF), between(0xE000, 0xFFFD), between(0x10000, 0x10FFFF))
}
