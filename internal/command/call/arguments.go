package call

import (
	"encoding/base64"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/base/bom"
)

// Mistake is an error in what was asked for. Nothing has been sent.
type Mistake struct{ error }

func mistakef(format string, args ...any) error { return Mistake{fmt.Errorf(format, args...)} }

// FindMethod returns the method called NAME or NAME@VERSION. Of several versions, NAME means the platform's default.
func FindMethod(api *model.API, name string) (*model.Method, error) {
	bare, _, _ := strings.Cut(name, "@")
	var names, versions []string
	var unversioned []*model.Method
	for _, method := range api.Methods {
		if method.ID() == name || method.Name == name && method.Version == api.Profile.Version {
			return method, nil
		}
		if names = append(names, method.Name); method.Name == name {
			unversioned = append(unversioned, method)
		}
		if method.Name == name || method.Name == bare {
			versions = append(versions, method.ID())
		}
	}
	switch {
	case len(unversioned) == 1:
		return unversioned[0], nil
	case len(versions) > 0:
		return nil, mistakef("%q names no one version; use %s", name, strings.Join(versions, " or "))
	default:
		return nil, mistakef("there is no method %q%s", name, advise(bare, slices.Compact(names)))
	}
}

// advise ends a sentence with the nearest choice, or with all of them if they are few.
func advise(word string, choices []string) string {
	const mostListed = 20
	if len(choices) == 0 || len(choices) > mostListed && diag.Suggest(word, choices) == "" {
		return ""
	}
	return "; " + diag.Advise(word, choices)
}

func fieldNames(owner *model.Named) []string {
	names := make([]string, len(owner.Fields))
	for i, field := range owner.Fields {
		names[i] = field.Name
	}
	return names
}

// split reads NAME=VALUE, where the name too may hold an equals sign. The field is nil if the method has none such.
func split(method *model.Method, argument string) (field *model.Field, value string) {
	for _, candidate := range method.Request.Fields {
		rest, fits := strings.CutPrefix(argument, candidate.Name+"=")
		if fits && (field == nil || len(candidate.Name) > len(field.Name)) {
			field, value = candidate, rest
		}
	}
	return field, value
}

// unknown never repeats a value, or what may be a stray part of one, since that could be a password.
func unknown(method *model.Method, argument string) error {
	names := fieldNames(method.Request)
	if name, _, hasValue := strings.Cut(argument, "="); hasValue {
		return mistakef("%s has no parameter %q%s", method.Name, name, advise(name, names))
	}
	if meant := diag.Suggest(argument, names); meant != "" {
		return mistakef("%s needs a value: write %[1]s=VALUE", meant)
	}
	return mistakef("each argument after %s must be NAME=VALUE; quote a value that has spaces", method.Name)
}

// Set gives a parameter its value, from NAME=VALUE.
func (c *Call) Set(argument string) error {
	field, value := split(c.method, argument)
	if field == nil {
		return unknown(c.method, argument)
	}
	c.SetField(field, value)
	return nil
}

// SetField gives a parameter its value, or a list one more item.
func (c *Call) SetField(field *model.Field, value string) {
	c.given[field] = append(c.given[field], value)
}

// SetFrom gives a parameter the content of a file, from NAME=FILE. The file - is stdin.
// A byte-order mark gives the encoding of text, and is no part of it.
func (c *Call) SetFrom(argument string, stdin io.Reader) (err error) {
	field, path := split(c.method, argument)
	var content []byte
	switch {
	case field == nil:
		return unknown(c.method, argument)
	case field.Type.Kind == model.File:
		return mistakef("%s is an upload: write %[1]s=FILE, without --from", field.Name)
	case path == "-" && c.stdinRead:
		return mistakef("only one value can come from standard input")
	case path == "-":
		c.stdinRead = true
		content, err = io.ReadAll(stdin)
	default:
		content, err = os.ReadFile(path)
	}
	var value string
	if field.Type.Kind == model.Bytes {
		value = base64.StdEncoding.EncodeToString(content)
	} else if err == nil {
		value, err = bom.Decode(content)
	}
	if err != nil {
		return mistakef("%s can't be read: %w", field.Name, err)
	}
	c.SetField(field, value)
	return nil
}
