// Package jsonschema builds the JSON Schemas that editors check and complete ropgen's settings with.
package jsonschema

import (
	"bytes"
	"encoding/json"
	"maps"
	"slices"
)

// Schema is a JSON Schema of draft 7, which is the newest that every editor knows.
type Schema struct {
	Draft       string             `json:"$schema,omitempty"`
	Title       string             `json:"title,omitempty"`
	Description string             `json:"description,omitempty"`
	Type        []string           `json:"type,omitempty"`
	Enum        []any              `json:"enum,omitempty"`
	Pattern     string             `json:"pattern,omitempty"`
	Items       *Schema            `json:"items,omitempty"`
	MinItems    int                `json:"minItems,omitempty"`
	Properties  map[string]*Schema `json:"properties,omitempty"`
	// AdditionalProperties is false or a *Schema.
	AdditionalProperties any `json:"additionalProperties,omitempty"`
	MaxProperties        int `json:"maxProperties,omitempty"`
}

// Text is any scalar, since the readers take an unquoted 1.0 or true as text. The pattern may be empty.
func Text(pattern string) *Schema {
	return &Schema{Type: []string{"string", "number", "boolean"}, Pattern: pattern}
}

// Choice is one of some words. The words true and false need no quotes.
func Choice[T ~string](words ...T) *Schema {
	choice := &Schema{}
	for _, word := range words {
		if word == "true" || word == "false" {
			choice.Enum = append(choice.Enum, word == "true")
		}
		choice.Enum = append(choice.Enum, string(word))
	}
	return choice
}

// Object is a mapping of these keys and no others. It may be left empty.
func Object(properties map[string]*Schema) *Schema {
	return &Schema{Type: []string{"object", "null"}, Properties: properties, AdditionalProperties: false}
}

// Map is a mapping with any keys. It may be left empty.
func Map(value *Schema) *Schema {
	return &Schema{Type: []string{"object", "null"}, AdditionalProperties: value}
}

// OrListOf returns a schema that also takes a list of items.
func (s Schema) OrListOf(item *Schema) *Schema {
	s.Type, s.Items = append(slices.Clone(s.Type), "array"), item
	return &s
}

// Described returns a copy in which each key has the description under its dotted path. A mapping's own keys are
// no part of a path, so the keys inside each entry are described as those at the top are.
func (s Schema) Described(descriptions map[string]string) *Schema {
	return s.described("", descriptions)
}

func (s Schema) described(prefix string, descriptions map[string]string) *Schema {
	s.Properties = maps.Clone(s.Properties)
	for name, property := range s.Properties {
		s.Properties[name] = property.described(prefix+name+".", descriptions)
		s.Properties[name].Description = descriptions[prefix+name]
	}
	if entry, isMap := s.AdditionalProperties.(*Schema); isMap {
		s.AdditionalProperties = entry.described("", descriptions)
	}
	return &s
}

// Encode returns the schema as a file.
func (s Schema) Encode(title string) []byte {
	s.Draft, s.Title = "http://json-schema.org/draft-07/schema#", title
	var file bytes.Buffer
	encoder := json.NewEncoder(&file)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	_ = encoder.Encode(s) // A Schema holds only what JSON can.
	return file.Bytes()
}
