package mock

import (
	"encoding/base64"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/reply"
)

// number matches a decimal number. Its exponent is bounded, so that comparing one exactly stays cheap.
var number = regexp.MustCompile(`^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,4})?$`)

const maxNumberLength = 4096

// scalar checks one piece of text. As in Rop, an empty one is unset unless it is a string.
func (c *checker) scalar(path string, t *model.Type, text string, in reply.Syntax) bool {
	kind := t.Kind
	if kind == model.Enum {
		kind = t.Named.Base
	}
	if kind != model.String {
		text = strings.TrimSpace(text)
		if text == "" && kind != model.Bytes {
			return false
		}
	}
	c.scalars[path] = text
	switch {
	case !c.fitsKind(path, kind, t, text, in):
	case t.Kind == model.Enum:
		c.enum(path, t.Named, text)
	case t.Limits == nil:
	case kind == model.String:
		c.textLimits(path, t.Limits, text)
	case kind == model.Int32, kind == model.Int64, kind == model.Double, kind == model.Decimal:
		c.numberLimits(path, t.Limits, text)
	}
	return true
}

func (c *checker) fitsKind(path string, kind model.Kind, t *model.Type, text string, in reply.Syntax) bool {
	require := func(fits bool, english, chinese string, args ...any) bool {
		if !fits {
			c.report(mismatch, path, english, chinese, args...)
		}
		return fits
	}
	switch kind {
	case model.Bool:
		return require(slices.Contains([]string{"true", "false", "1", "0"}, strings.ToLower(text)), "must be true or false", "必须是 true 或 false")
	case model.Int32, model.Int64:
		bits := 64
		if kind == model.Int32 {
			bits = 32
		}
		_, err := strconv.ParseInt(text, 10, bits)
		return require(err == nil, "must be a %d-bit integer", "必须是 %d 位整数", bits)
	case model.Double, model.Decimal:
		return require(len(text) <= maxNumberLength && number.MatchString(text), "must be a number", "必须是数字")
	case model.Date, model.DateTime:
		format := c.replies.TimeFormat(t, in)
		return require(c.isTime(text, format), "must be a time written as %s", "必须是 %s 格式的时间", format)
	case model.Bytes:
		_, err := base64.StdEncoding.DecodeString(text)
		return require(err == nil, "must be base64", "必须是 base64 编码")
	default:
		return true
	}
}

func (c *checker) isTime(text, format string) bool {
	var err error
	switch format {
	case reply.XSDateTime:
		if _, err = time.Parse(time.RFC3339, text); err != nil {
			_, err = time.Parse("2006-01-02T15:04:05", text)
		}
	default:
		_, err = c.replies.ParseTime(format, text)
	}
	return err == nil
}

func (c *checker) enum(path string, enum *model.Named, text string) {
	if slices.ContainsFunc(enum.Values, func(known *model.EnumValue) bool { return known.Value == text }) {
		return
	}
	values := make([]string, len(enum.Values))
	for i, known := range enum.Values {
		values[i] = known.Value
	}
	c.report(invalid, path, "must be one of %s", "必须是以下值之一：%s", strings.Join(values, ", "))
}

func (c *checker) textLimits(path string, limits *model.Limits, text string) {
	length := utf8.RuneCountInString(text)
	switch {
	case limits.MinLength != nil && length < *limits.MinLength:
		c.report(invalid, path, "must have a length of at least %d", "的长度不能小于 %d", *limits.MinLength)
	case limits.MaxLength != nil && length > *limits.MaxLength:
		c.report(invalid, path, "must have a length of at most %d", "的长度不能大于 %d", *limits.MaxLength)
	case !c.replies.MatchesPattern(limits.Pattern, text):
		c.report(invalid, path, "must match %s", "必须匹配 %s", limits.Pattern)
	}
}

func (c *checker) numberLimits(path string, limits *model.Limits, text string) {
	value, _ := new(big.Rat).SetString(text)
	low, hasLow := new(big.Rat).SetString(limits.Minimum)
	high, hasHigh := new(big.Rat).SetString(limits.Maximum)
	switch {
	case hasLow && limits.ExclusiveMinimum && value.Cmp(low) <= 0:
		c.report(invalid, path, "must be more than %s", "必须大于 %s", limits.Minimum)
	case hasLow && value.Cmp(low) < 0:
		c.report(invalid, path, "must be at least %s", "不能小于 %s", limits.Minimum)
	case hasHigh && limits.ExclusiveMaximum && value.Cmp(high) >= 0:
		c.report(invalid, path, "must be less than %s", "必须小于 %s", limits.Maximum)
	case hasHigh && value.Cmp(high) > 0:
		c.report(invalid, path, "must be at most %s", "不能大于 %s", limits.Maximum)
	}
}

func (c *checker) itemCount(path string, list *model.Type, count int) {
	switch limits := list.Limits; {
	case limits == nil:
	case limits.MinLength != nil && count < *limits.MinLength:
		c.report(invalid, path, "must have an item count of at least %d", "至少要有 %d 项", *limits.MinLength)
	case limits.MaxLength != nil && count > *limits.MaxLength:
		c.report(invalid, path, "must have an item count of at most %d", "最多只能有 %d 项", *limits.MaxLength)
	}
}
