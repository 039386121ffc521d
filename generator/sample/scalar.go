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
)

const maxTextLength = 4096

var plainNumber = regexp.MustCompile(`^-?(0|[1-9]\d{0,40})(\.\d{1,40})?$`)

// scalar returns the spec's example if it is a valid value of the type, and else a made-up one.
func scalar(t *model.Type, name, example string) string {
	or := func(err error, fallback string) string {
		if err != nil || example == "" {
			return fallback
		}
		return example
	}
	switch t.Kind {
	case model.Bool:
		return strconv.FormatBool(example != "false")
	case model.Int32, model.Int64, model.Double, model.Decimal:
		return number(t, example)
	case model.DateTime:
		if at, err := time.Parse(time.RFC3339, example); err == nil {
			return at.Format(time.RFC3339)
		}
		return "2025-01-02T15:04:05+08:00"
	case model.Date:
		_, err := time.Parse(time.DateOnly, example)
		return or(err, "2025-01-02")
	case model.Bytes:
		_, err := base64.StdEncoding.DecodeString(example)
		return or(err, "ZXhhbXBsZQ==")
	case model.File:
		return "picture.png"
	default:
		return text(t, name, example)
	}
}

func text(t *model.Type, name, example string) string {
	if length := utf8.RuneCountInString(example); length > 0 && fitLength(length, t.Limits) == length {
		return example
	}
	made := "example"
	if strings.HasSuffix(name, "Id") || strings.HasSuffix(name, "_id") || name == "id" {
		made = "1001"
	}
	length := min(fitLength(len(made), t.Limits), maxTextLength)
	return strings.Repeat(made, length/len(made)+1)[:length]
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
