// Package draft holds an imported spec as ordered data, and writes it as a person would.
package draft

import (
	"iter"
	"slices"
)

// Number is a number in JSON's spelling, so that no digit is lost.
type Number string

// Map is an object that keeps its keys in the order in which they were first set.
// A value is a string, bool, int, Number, *Map, []string or []any.
type Map struct {
	keys   []string
	values map[string]any
}

// Of returns a map of keys and values, given in turn.
func Of(pairs ...any) *Map {
	m := &Map{}
	for pair := range slices.Chunk(pairs, 2) {
		m.Set(pair[0].(string), pair[1])
	}
	return m
}

// Set gives a key its value, and returns the map.
func (m *Map) Set(key string, value any) *Map {
	if m.values == nil {
		m.values = map[string]any{}
	}
	if _, known := m.values[key]; !known {
		m.keys = append(m.keys, key)
	}
	m.values[key] = value
	return m
}

// SetSome is Set, but leaves out a value that says nothing: false, or an empty text, list or map.
func (m *Map) SetSome(key string, value any) *Map {
	var some bool
	switch value := value.(type) {
	case bool:
		some = value
	case string:
		some = value != ""
	case Number:
		some = value != ""
	case []string:
		some = len(value) > 0
	case []any:
		some = len(value) > 0
	case *Map:
		some = value.Len() > 0
	default:
		some = value != nil
	}
	if some {
		m.Set(key, value)
	}
	return m
}

// Get returns a key's value, or nil.
func (m *Map) Get(key string) any {
	if m == nil {
		return nil
	}
	return m.values[key]
}

// Take removes a key, and returns its value or nil.
func (m *Map) Take(key string) any {
	value := m.Get(key)
	delete(m.values, key)
	m.keys = slices.DeleteFunc(m.keys, func(other string) bool { return other == key })
	return value
}

// Len returns the number of keys.
func (m *Map) Len() int {
	if m == nil {
		return 0
	}
	return len(m.keys)
}

// All yields the keys and values in order.
func (m *Map) All() iter.Seq2[string, any] {
	return func(yield func(string, any) bool) {
		for i := range m.Len() {
			if !yield(m.keys[i], m.values[m.keys[i]]) {
				return
			}
		}
	}
}

// Sorted returns a copy whose keys are in alphabetical order.
func (m *Map) Sorted() *Map {
	sorted := &Map{}
	for key, value := range m.All() {
		sorted.Set(key, value)
	}
	slices.Sort(sorted.keys)
	return sorted
}

// Ref returns a reference to a named schema.
func Ref(name string) *Map { return Of("$ref", "#/components/schemas/"+name) }
