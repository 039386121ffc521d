package harness

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

// checkKeys refuses a key that the type lacks, at any depth. It is exact, where encoding/json ignores case.
func checkKeys(t reflect.Type, tree any, path string) error {
	object, _ := tree.(map[string]any)
	var problems report
	switch t.Kind() {
	case reflect.Pointer:
		return checkKeys(t.Elem(), tree, path)
	case reflect.Slice:
		list, _ := tree.([]any)
		for i, item := range list {
			problems.add(checkKeys(t.Elem(), item, fmt.Sprintf("%s[%d]", path, i)))
		}
	case reflect.Map:
		for _, key := range slices.Sorted(maps.Keys(object)) {
			problems.add(checkKeys(t.Elem(), object[key], keyPath(path, key)))
		}
	case reflect.Struct:
		var keys []string
		for field := range t.Fields() {
			if field.Tag.Get("json") != "-" {
				key := keyOf(field)
				keys = append(keys, key)
				problems.add(checkKeys(field.Type, object[key], keyPath(path, key)))
			}
		}
		problems.add(onlyKeys(object, path, keys...))
	}
	return problems.err()
}

var acronyms = strings.NewReplacer("HTTP", "http", "ID", "Id")

func keyOf(field reflect.StructField) string {
	name := acronyms.Replace(field.Name)
	return strings.ToLower(name[:1]) + name[1:]
}

func keyPath(path, key string) string { return strings.TrimPrefix(path+"."+key, ".") }

func onlyKeys(object map[string]any, path string, known ...string) error {
	for _, key := range slices.Sorted(maps.Keys(object)) {
		if !slices.Contains(known, key) {
			return fmt.Errorf("unknown key %s; the keys here are %s", keyPath(path, key), strings.Join(known, ", "))
		}
	}
	return nil
}

// checkRepeats refuses JSON that gives a key twice, since the first would count for nothing.
func checkRepeats(data []byte, path string) error {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	opening, err := decoder.Token()
	seen := map[string]bool{}
	for i := 0; err == nil && (opening == json.Delim('{') || opening == json.Delim('[')) && decoder.More(); i++ {
		inner := fmt.Sprintf("%s[%d]", path, i)
		if opening == json.Delim('{') {
			key, _ := decoder.Token()
			if inner = keyPath(path, fmt.Sprint(key)); seen[inner] {
				return fmt.Errorf("%s is given twice", inner)
			}
			seen[inner] = true
		}
		var member json.RawMessage
		if err = decoder.Decode(&member); err == nil {
			err = checkRepeats(member, inner)
		}
	}
	return err
}

func checkYAMLRepeats(node *yaml.Node, path string) error {
	seen := map[string]bool{}
	for i, child := range node.Content {
		inner := fmt.Sprintf("%s[%d]", path, i)
		if node.Kind == yaml.MappingNode {
			if i%2 == 0 {
				continue
			}
			if inner = keyPath(path, node.Content[i-1].Value); seen[inner] {
				return fmt.Errorf("%s is given twice", inner)
			}
			seen[inner] = true
		}
		if err := checkYAMLRepeats(child, inner); err != nil {
			return err
		}
	}
	return nil
}
