// Package form reads queries, forms and JSON bodies. Unlike url.ParseQuery it keeps their order and
// their text as sent, accepts a bare semicolon as servlets do, and never quotes a value in an error.
package form

import (
	"errors"
	"fmt"
	"net/url"
	"strings"
	"unicode/utf8"
)

// MaxParams bounds the parameters of one call.
const MaxParams = 10_000

// The faults of Append.
var (
	ErrEscape  = errors.New("a % is not followed by two hex digits")
	ErrTooMany = fmt.Errorf("there are more than %d parameters", MaxParams)
)

// Param is one parameter.
type Param struct {
	Name  string
	Value string
	// Raw is the value before URL decoding.
	Raw string
	// Bare means that the value came in JSON, as anything but a string.
	Bare bool
}

// Plain returns a parameter that didn't come URL-encoded.
func Plain(name, value string) Param {
	return Param{Name: name, Value: value, Raw: url.QueryEscape(value)}
}

// Encode returns the parameter as part of a form.
func (p Param) Encode() string { return url.QueryEscape(p.Name) + "=" + p.Raw }

// Params is parameters in the order sent.
type Params []Param

// Append adds the parameters of a query or form body. It skips those that can't be decoded, so
// that the others can still say in what format to refuse the call.
func (p Params) Append(encoded string) (Params, error) {
	var fault error
	for pair := range strings.SplitSeq(encoded, "&") {
		if pair == "" {
			continue
		}
		if len(p) >= MaxParams {
			return p, ErrTooMany
		}
		rawName, raw, _ := strings.Cut(pair, "=")
		name, nameErr := url.QueryUnescape(rawName)
		value, valueErr := url.QueryUnescape(raw)
		if nameErr != nil || valueErr != nil {
			fault = ErrEscape
			continue
		}
		p = append(p, Param{Name: name, Value: value, Raw: raw})
	}
	return p, fault
}

// Form is the reverse of Append.
func (p Params) Form() string {
	pairs := make([]string, len(p))
	for i, param := range p {
		pairs[i] = url.QueryEscape(param.Name) + "=" + url.QueryEscape(param.Value)
	}
	return strings.Join(pairs, "&")
}

// Lookup returns the first value under a name. The empty name, which a profile gives to a system
// parameter that it lacks, is never found.
func (p Params) Lookup(name string) (value string, found bool) {
	for _, param := range p {
		if param.Name == name && name != "" {
			return param.Value, true
		}
	}
	return "", false
}

// Get is Lookup for callers to whom absent and empty are the same.
func (p Params) Get(name string) string {
	value, _ := p.Lookup(name)
	return value
}

// Repeated returns the first name that occurs twice.
func (p Params) Repeated() (name string, found bool) {
	seen := make(map[string]bool, len(p))
	for _, param := range p {
		if seen[param.Name] {
			return param.Name, true
		}
		seen[param.Name] = true
	}
	return "", false
}

// ValidUTF8 reports whether every name and value is UTF-8.
func (p Params) ValidUTF8() bool {
	for _, param := range p {
		if !utf8.ValidString(param.Name) || !utf8.ValidString(param.Value) {
			return false
		}
	}
	return true
}
