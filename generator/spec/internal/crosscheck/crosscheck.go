// Package crosscheck compares our decoding of a spec with kin-openapi's own. Only tests use it.
//
// Order and positions are not compared, since kin-openapi has none, and numbers are compared as
// the float64 that it keeps. Each other intended difference is marked "Intended" where it is allowed.
package crosscheck

import (
	"encoding/json"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/generator/spec/internal/openapi"
)

type comparison struct {
	ours        *openapi.Document
	theirs      *Reference
	visited     map[[2]any]bool
	differences []string
}

// Differences lists where our decoding of a spec, which had no fault, departs from kin-openapi's.
func Differences(ours *openapi.Document, theirs *Reference) []string {
	c := &comparison{ours: ours, theirs: theirs, visited: map[[2]any]bool{}}
	c.document()
	return c.differences
}

func (c *comparison) equal(where string, ours, theirs any) bool {
	same := isSame(ours, theirs)
	if !same {
		c.differences = append(c.differences, fmt.Sprintf("%s: we have %#v, and kin-openapi %#v", where, plain(ours), plain(theirs)))
	}
	return same
}

func isSame(ours, theirs any) bool {
	if reflect.DeepEqual(ours, theirs) {
		return true
	}
	ours, theirs = plain(ours), plain(theirs)
	// Intended: a number that JSON can't spell keeps its text, so that the code 010 doesn't become 8.
	if text, isText := ours.(string); isText && !json.Valid([]byte(text)) {
		if number, err := strconv.ParseInt(text, 0, 64); err == nil && theirs == float64(number) {
			return true
		}
	}
	return reflect.DeepEqual(ours, theirs)
}

// plain returns a value as encoding/json would read it.
func plain(value any) any {
	if node, isNode := value.(*source.Node); isNode {
		value = node.Value()
	}
	var read any
	if err := convert(value, &read); err != nil {
		return value
	}
	return read
}

func convert(from, to any) error {
	text, err := json.Marshal(from)
	if err != nil {
		return err
	}
	return json.Unmarshal(text, to)
}

// fields compares the fields of two structs that are named in same. The caller compares those in
// others. One in neither that we fill is a difference, so that the decoder can't outgrow this check.
func fields[T any](c *comparison, where string, ours, theirs *T, same, others []string) {
	a, b := reflect.ValueOf(orZero(ours)).Elem(), reflect.ValueOf(orZero(theirs)).Elem()
	for i := range a.NumField() {
		if a.Field(i).IsZero() && b.Field(i).IsZero() {
			continue
		}
		switch field := a.Type().Field(i); {
		case slices.Contains(same, field.Name):
			c.equal(where+" "+field.Name, a.Field(i).Interface(), b.Field(i).Interface())
		case field.IsExported() && !a.Field(i).IsZero() && !slices.Contains(others, field.Name):
			c.differences = append(c.differences, where+" "+field.Name+": we fill this, and nothing compares it")
		}
	}
}

// names splits a list of field names.
var names = strings.Fields

func orZero[T any](pointer *T) *T {
	if pointer == nil {
		return new(T)
	}
	return pointer
}

// both reports whether both sides have a part. That only one has it is a difference.
func both[T any](c *comparison, where string, ours, theirs *T) bool {
	return c.equal(where+" is present", ours != nil, theirs != nil) && ours != nil
}

// first reports whether a pair is yet to be compared.
func (c *comparison) first(ours, theirs any) bool {
	pair := [2]any{ours, theirs}
	seen := c.visited[pair]
	c.visited[pair] = true
	return !seen
}

func eachItem[T any](c *comparison, where string, ours, theirs []T, compare func(string, T, T)) {
	if c.equal(where+" length", len(ours), len(theirs)) {
		for i := range ours {
			compare(fmt.Sprintf("%s[%d]", where, i), ours[i], theirs[i])
		}
	}
}

func eachMember[T any](c *comparison, where string, ours, theirs map[string]T, compare func(string, T, T)) {
	if keys := slices.Sorted(maps.Keys(ours)); c.equal(where+" keys", keys, slices.Sorted(maps.Keys(theirs))) {
		for _, key := range keys {
			compare(where+" "+key, ours[key], theirs[key])
		}
	}
}

// extensions compares those of our extensions that have a meaning on the part.
func (c *comparison) extensions(where string, ours, theirs map[string]any, keys ...string) {
	for _, key := range keys {
		if ours[key] != nil || theirs[key] != nil {
			c.equal(where+" "+key, ours[key], theirs[key])
		}
	}
}
