// Package jsonschematest holds a JSON Schema to a real validator, for the tests that compare it with a reader.
package jsonschematest

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
)

// Schema is a schema that the validator has accepted.
type Schema struct {
	*jsonschema.Schema
	// Keys maps the dotted path of each key to its description. "any" stands for a key of the user's choice.
	Keys map[string]string
	// Values is JSON of every kind, and every choice that the schema has anywhere.
	Values []string
}

// Compile fails the test unless the file is a valid schema.
func Compile(t *testing.T, file []byte) *Schema {
	t.Helper()
	document, err := jsonschema.UnmarshalJSON(bytes.NewReader(file))
	compiler := jsonschema.NewCompiler()
	if err == nil {
		err = compiler.AddResource("schema.json", document)
	}
	if err != nil {
		t.Fatal(err)
	}
	s := &Schema{Schema: compiler.MustCompile("schema.json"), Keys: map[string]string{}, Values: []string{
		`null`, `""`, `"word"`, `"two words"`, `7`, `true`, `[]`, `["word", 7]`, `["two words"]`, `[""]`, `[["word"]]`, `[{}]`,
		`{}`, `{"stranger": "word"}`, `{"stranger": []}`, `{"stranger": [0, ""]}`, `{"stranger": {}}`, `{"one": 1, "two": 2}`,
	}}
	s.collect(s.Schema, "")
	slices.Sort(s.Values)
	s.Values = slices.Compact(s.Values)
	return s
}

func (s *Schema) collect(part *jsonschema.Schema, prefix string) {
	if part.Enum != nil {
		for _, choice := range part.Enum.Values {
			text, _ := json.Marshal(choice)
			s.Values = append(s.Values, string(text))
		}
	}
	for name, property := range part.Properties {
		s.Keys[prefix+name] = property.Description
		s.collect(property, prefix+name+".")
	}
	if entry, isMap := part.AdditionalProperties.(*jsonschema.Schema); isMap {
		s.collect(entry, prefix+"any.")
	}
}

// Accepts reports whether JSON is valid by the schema.
func (s *Schema) Accepts(text string) bool {
	document, err := jsonschema.UnmarshalJSON(strings.NewReader(text))
	return err == nil && s.Validate(document) == nil
}

// Setting returns JSON that has only a value, under a dotted path.
func Setting(path, value string) string {
	for _, key := range slices.Backward(strings.Split(path, ".")) {
		value = `{"` + key + `": ` + value + `}`
	}
	return value
}
