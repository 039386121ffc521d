package mock

import (
	"cmp"
	"fmt"
	"regexp"
	"time"

	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// syntax is the kind of text that a value stands in.
type syntax int

const (
	inForm syntax = iota
	inJSON
	inXML
)

const (
	dayPattern = "yyyy-MM-dd"
	// xsDateTime is the one way to write a time that is no rop.DatePattern.
	xsDateTime = "xs:dateTime"
)

// formats holds a spec's date patterns and regular expressions, compiled.
type formats struct {
	profile *rop.Profile
	zone    *time.Location
	dates   map[string]rop.DatePattern
	// patterns holds nil for an expression that Go can't run, which then goes unchecked.
	patterns map[string]*regexp.Regexp
}

var unicodeEscape = regexp.MustCompile(`\\u([[:xdigit:]]{4})`)

func compileFormats(api *model.API) (*formats, error) {
	f := &formats{
		profile: &api.Profile, zone: api.Profile.Location(),
		dates: map[string]rop.DatePattern{dayPattern: {}, rop.UnixMillis: {}, api.Profile.DateFormat: {}}, patterns: map[string]*regexp.Regexp{},
	}
	collect := func(t *model.Type) {
		for ; t != nil; t = t.Elem {
			if t.DateFormat != "" {
				f.dates[t.DateFormat] = rop.DatePattern{}
			}
			if t.Limits != nil && t.Limits.Pattern != "" {
				f.patterns[t.Limits.Pattern], _ = regexp.Compile(unicodeEscape.ReplaceAllString(t.Limits.Pattern, `\x{$1}`))
			}
		}
	}
	for _, method := range api.Methods {
		collect(method.Result)
		f.dates[api.ProfileOf(method).DateFormat] = rop.DatePattern{}
	}
	for _, named := range api.Types {
		for _, field := range named.Fields {
			collect(field.Type)
		}
	}
	for text := range f.dates {
		pattern, err := rop.ParseDatePattern(text)
		if err != nil {
			return nil, fmt.Errorf("mock: the date format %q: %w", text, err)
		}
		f.dates[text] = pattern
	}
	return f, nil
}

func isCount(format string) bool { return format == rop.UnixSeconds || format == rop.UnixMillis }

// timeFormat returns how a Date or DateTime is written: a date pattern or xsDateTime.
func (f *formats) timeFormat(t *model.Type, in syntax) string {
	switch {
	case t.DateFormat != "" || t.Kind == model.Date:
		return cmp.Or(t.DateFormat, dayPattern)
	case in == inForm || f.profile.NestedAsJSON || isCount(f.profile.DateFormat):
		return f.profile.DateFormat
	case in == inJSON:
		return rop.UnixMillis
	default:
		return xsDateTime
	}
}
