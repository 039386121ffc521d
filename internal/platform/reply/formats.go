package reply

import (
	"cmp"
	"fmt"
	"regexp"
	"time"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// Syntax is the kind of text that holds a value.
type Syntax int

// A value is a parameter of its own, or a part of a JSON or XML document.
const (
	InForm Syntax = iota
	InJSON
	InXML
)

const (
	dayPattern = "yyyy-MM-dd"
	// XSDateTime is the one way to write a time that is no rop.DatePattern.
	XSDateTime = "xs:dateTime"
)

var unicodeEscape = regexp.MustCompile(`\\u([[:xdigit:]]{4})`)

// compileFormats parses each of a spec's date patterns and regular expressions once.
func (w *Writer) compileFormats(api *model.API) error {
	w.dates = map[string]rop.DatePattern{dayPattern: {}, rop.UnixMillis: {}, w.profile.DateFormat: {}}
	w.patterns = map[string]*regexp.Regexp{}
	collect := func(t *model.Type) {
		for ; t != nil; t = t.Elem {
			if t.DateFormat != "" {
				w.dates[t.DateFormat] = rop.DatePattern{}
			}
			if t.Limits != nil && t.Limits.Pattern != "" {
				w.patterns[t.Limits.Pattern], _ = regexp.Compile(unicodeEscape.ReplaceAllString(t.Limits.Pattern, `\x{$1}`))
			}
		}
	}
	for _, method := range api.Methods {
		collect(method.Result)
		w.dates[api.ProfileOf(method).DateFormat] = rop.DatePattern{}
	}
	for _, named := range api.Types {
		for _, field := range named.Fields {
			collect(field.Type)
		}
	}
	for text := range w.dates {
		pattern, err := rop.ParseDatePattern(text)
		if err != nil {
			return fmt.Errorf("the date format %q: %w", text, err)
		}
		w.dates[text] = pattern
	}
	return nil
}

// TimeFormat returns how a Date or DateTime is written: a date pattern or XSDateTime.
func (w *Writer) TimeFormat(t *model.Type, in Syntax) string {
	switch {
	case t.DateFormat != "" || t.Kind == model.Date:
		return cmp.Or(t.DateFormat, dayPattern)
	case in == InForm || w.profile.NestedAsJSON || profile.IsUnixTime(w.profile.DateFormat):
		return w.profile.DateFormat
	case in == InJSON:
		return rop.UnixMillis
	default:
		return XSDateTime
	}
}

// ParseTime reads a time in a date pattern that TimeFormat gave.
func (w *Writer) ParseTime(pattern, text string) (time.Time, error) {
	return w.dates[pattern].Parse(text, w.zone)
}

// MatchesPattern reports whether text fits one of the spec's regular expressions. One that Go can't run fits anything.
func (w *Writer) MatchesPattern(pattern, text string) bool {
	compiled := w.patterns[pattern]
	return compiled == nil || compiled.MatchString(text)
}
