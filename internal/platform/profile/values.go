package profile

import (
	"cmp"

	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// IsUnixTime reports whether a date format is a number of seconds or milliseconds, and not a pattern.
func IsUnixTime(format string) bool { return format == rop.UnixSeconds || format == rop.UnixMillis }

// IsBareInJSON reports whether a request's JSON has a value of the type without quotes.
func IsBareInJSON(t *model.Type, p rop.Profile) bool {
	switch t.Kind {
	case model.String, model.Bytes, model.File:
		return false
	case model.Enum:
		return t.Named.Base != model.String
	case model.Date:
		return IsUnixTime(t.DateFormat) // The platform's format is for times alone.
	case model.DateTime:
		return IsUnixTime(cmp.Or(t.DateFormat, p.DateFormat))
	default:
		return true
	}
}
