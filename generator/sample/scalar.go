package sample

import (
	"encoding/base64"
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

const maxTextLength = 4096

var plainNumber = regexp.MustCompile(`^-?(0|[1-9]\d{0,40})(\.\d{1,40})?$`)

// scalar, like sampleTime and text, returns the spec's example if it is valid, and else a made-up one.
func scalar(t *model.Type, example string) string {
	switch t.Kind {
	case model.Bool:
		return strconv.FormatBool(example != "false")
	case model.Bytes:
		if _, err := base64.StdEncoding.DecodeString(example); err == nil && example != "" {
			return example
		}
		return "ZXhhbXBsZQ=="
	case model.File:
		return "picture.png"
	default:
		return number(t, example)
	}
}

func sampleTime(t *model.Type, example string, profile rop.Profile) string {
	at, valid := parseTime(example, profile.Location(), t.DateFormat, profile.DateFormat, "yyyy-MM-dd")
	if !valid || at.Year() < 1 || at.Year() > 9999 {
		at = time.Date(2025, 1, 2, 15, 4, 5, 0, profile.Location())
	}
	if t.Kind == model.Date {
		return at.Format(time.DateOnly)
	}
	return at.Format(time.RFC3339)
}

func parseTime(text string, zone *time.Location, patterns ...string) (time.Time, bool) {
	for _, source := range patterns {
		if pattern, err := rop.ParseDatePattern(source); err == nil && text != "" {
			if at, err := pattern.Parse(text, zone); err == nil {
				return at, true
			}
		}
	}
	if milliseconds, err := strconv.ParseInt(text, 10, 64); err == nil {
		return time.UnixMilli(milliseconds).In(zone), true
	}
	at, err := time.Parse(time.RFC3339, text)
	return at, err == nil
}

func text(t *model.Type, name string, example any) string {
	given := textOf(example)
	if length := utf8.RuneCountInString(given); (length > 0 || example == "") && fitLength(length, t.Limits) == length {
		return given
	}
	made := "example"
	if strings.HasSuffix(name, "Id") || strings.HasSuffix(name, "_id") || name == "id" {
		made = "1001"
	}
	length := min(fitLength(len(made), t.Limits), maxTextLength)
	made = strings.Repeat(made, length/len(made)+1)[:length]
	if t.Limits != nil && t.Limits.Pattern != "" {
		return matching(t.Limits, made)
	}
	return made
}

// FitsLimits reports whether a number is within its type's range and limits, and a text within its lengths.
func (v Value) FitsLimits() bool {
	switch v.Type.Kind {
	case model.Int32, model.Int64, model.Double, model.Decimal:
		return fits(v.Type, v.Text)
	case model.String:
		length := utf8.RuneCountInString(v.Text)
		return fitLength(length, v.Type.Limits) == length
	default:
		return true
	}
}

func fitLength(length int, limits *model.Limits) int {
	if limits != nil && limits.MinLength != nil {
		length = max(length, *limits.MinLength)
	}
	if limits != nil && limits.MaxLength != nil {
		length = min(length, *limits.MaxLength)
	}
	return length
}

func number(t *model.Type, example string) string {
	candidates := []string{example, map[model.Kind]string{model.Double: "1.5", model.Decimal: "19.90"}[t.Kind], "1"}
	if limits := t.Limits; limits != nil {
		candidates = append(candidates, limits.Minimum, limits.Maximum)
		low, hasLow := new(big.Rat).SetString(limits.Minimum)
		high, hasHigh := new(big.Rat).SetString(limits.Maximum)
		switch one := big.NewRat(1, 1); {
		case hasLow && hasHigh:
			candidates = append(candidates, digits(low.Quo(low.Add(low, high), big.NewRat(2, 1))))
		case hasLow:
			candidates = append(candidates, digits(low.Add(low, one)))
		case hasHigh:
			candidates = append(candidates, digits(high.Sub(high, one)))
		}
	}
	for _, candidate := range candidates {
		if fits(t, candidate) {
			return candidate
		}
	}
	return "1"
}

func digits(value *big.Rat) string {
	places, _ := value.FloatPrec()
	return value.FloatString(places)
}

func fits(t *model.Type, candidate string) bool {
	if !plainNumber.MatchString(candidate) {
		return false
	}
	if bits, whole := map[model.Kind]int{model.Int32: 32, model.Int64: 64}[t.Kind]; whole {
		if _, err := strconv.ParseInt(candidate, 10, bits); err != nil {
			return false
		}
	}
	if t.Limits == nil {
		return true
	}
	value, _ := new(big.Rat).SetString(candidate)
	inside := func(bound string, side int, exclusive bool) bool {
		limit, isSet := new(big.Rat).SetString(bound)
		return !isSet || value.Cmp(limit) == side || value.Cmp(limit) == 0 && !exclusive
	}
	return inside(t.Limits.Minimum, 1, t.Limits.ExclusiveMinimum) && inside(t.Limits.Maximum, -1, t.Limits.ExclusiveMaximum)
}
