package harness

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"

	"go.yaml.in/yaml/v3"
)

// LoadExchanges reads the exchanges.json in a folder.
func LoadExchanges(folder string) ([]Case, error) {
	path, err := filepath.Abs(filepath.Join(folder, "exchanges.json"))
	if err != nil {
		return nil, err
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var cases []Case
	if err := decodeJSON(bytes.TrimPrefix(data, []byte("\uFEFF")), &cases); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if len(cases) == 0 {
		return nil, fmt.Errorf("%s holds no exchanges", path)
	}
	for i := range cases {
		c := &cases[i]
		if c.Call.Spec == "" || c.Request == nil || c.Request.Params == nil {
			return nil, fmt.Errorf("%s: exchange %d needs call.spec and request.params", path, i+1)
		}
		if c.Name == "" {
			c.Name = fmt.Sprintf("exchange %d", i+1)
		}
		c.Recorded = true
		c.Call.Spec = filepath.Join(filepath.Dir(path), c.Call.Spec)
	}
	return cases, nil
}

// LoadCases reads a YAML file whose documents each hold cases and the defaults they share.
// A document's defaults build on those of the first document.
func LoadCases(path string) ([]Case, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var cases []Case
	var fileDefaults any
	for decoder := yaml.NewDecoder(bytes.NewReader(data)); ; {
		var document struct {
			Defaults yaml.Node
			Cases    []yaml.Node
		}
		decoder.KnownFields(true)
		if err := decoder.Decode(&document); errors.Is(err, io.EOF) {
			return cases, nil
		} else if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		defaults := merge(fileDefaults, fromYAML(&document.Defaults), 2)
		if fileDefaults == nil {
			fileDefaults = defaults
		}
		for _, node := range document.Cases {
			c, err := decodeCase(merge(defaults, fromYAML(&node), 2))
			if err != nil {
				return nil, fmt.Errorf("%s:%d: %w", path, node.Line, err)
			}
			c.Call.Spec = filepath.Join(filepath.Dir(path), c.Call.Spec)
			cases = append(cases, c)
			if c.BothForms {
				c.Name, c.Call.Async = c.Name+" async", true
				cases = append(cases, c)
			}
		}
	}
}

// decodeCase refuses unknown keys, since a misspelt expectation would check nothing.
func decodeCase(tree any) (Case, error) {
	var c Case
	data, err := json.Marshal(tree)
	if err != nil {
		return c, err
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	decoder.DisallowUnknownFields()
	err = decoder.Decode(&c)
	return c, err
}

// merge lays one tree over another, key by key down to the given depth.
func merge(base, over any, depth int) any {
	baseMap, baseIsMap := base.(map[string]any)
	overMap, overIsMap := over.(map[string]any)
	if depth == 0 || !baseIsMap || !overIsMap {
		return over
	}
	merged := maps.Clone(baseMap)
	for key, value := range overMap {
		merged[key] = merge(baseMap[key], value, depth-1)
	}
	return merged
}

// fromYAML returns what decodeJSON would, so that numbers keep their digits and dates stay text.
func fromYAML(node *yaml.Node) any {
	switch node.Kind {
	case yaml.AliasNode:
		return fromYAML(node.Alias)
	case yaml.MappingNode:
		object := map[string]any{}
		for i := 0; i < len(node.Content); i += 2 {
			object[node.Content[i].Value] = fromYAML(node.Content[i+1])
		}
		return object
	case yaml.SequenceNode:
		list := []any{}
		for _, item := range node.Content {
			list = append(list, fromYAML(item))
		}
		return list
	case yaml.ScalarNode:
		switch tag := node.ShortTag(); {
		case tag == "!!null":
			return nil
		case tag == "!!bool":
			return node.Value == "true"
		case (tag == "!!int" || tag == "!!float") && json.Valid([]byte(node.Value)):
			return json.Number(node.Value)
		}
		return node.Value
	default:
		return map[string]any{}
	}
}

func decodeJSON(data []byte, target any) error {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	if err := decoder.Decode(target); err != nil {
		return err
	}
	if _, err := decoder.Token(); !errors.Is(err, io.EOF) {
		return errors.New("text follows the JSON value")
	}
	return nil
}
