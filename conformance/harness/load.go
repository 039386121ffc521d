package harness

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"strings"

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
	var entries []json.RawMessage
	if err := decodeJSON(bytes.TrimPrefix(data, []byte("\uFEFF")), &entries); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if len(entries) == 0 {
		return nil, fmt.Errorf("%s holds no exchanges", path)
	}
	cases := make([]Case, len(entries))
	for i, entry := range entries {
		var tree any
		if err := decodeJSON(entry, &tree); err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		number := fmt.Sprintf("exchange %d", i+1)
		c, err := decodeCase(tree, true)
		if err = cmp.Or(checkRepeats(entry, ""), err); err != nil {
			return nil, fmt.Errorf("%s: %s: %w", path, withName(number, tree), err)
		}
		c.Name, c.Call.Spec = cmp.Or(c.Name, number), filepath.Join(filepath.Dir(path), c.Call.Spec)
		cases[i] = c
	}
	return cases, nil
}

func withName(place string, tree any) string {
	object, _ := tree.(map[string]any)
	if name, isText := object["name"].(string); isText {
		return fmt.Sprintf("%s %q", place, name)
	}
	return place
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
			break
		} else if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		if err := checkYAMLRepeats(&document.Defaults, "defaults"); err != nil {
			return nil, fmt.Errorf("%s:%d: %w", path, document.Defaults.Line, err)
		}
		defaults := layOver(fileDefaults, fromYAML(&document.Defaults))
		if fileDefaults == nil {
			fileDefaults = defaults
		}
		for _, node := range document.Cases {
			tree := layOver(defaults, fromYAML(&node))
			c, err := decodeCase(tree, false)
			if err = cmp.Or(checkYAMLRepeats(&node, ""), err); err != nil {
				return nil, fmt.Errorf("%s:%d: %s: %w", path, node.Line, withName("case", tree), err)
			}
			c.Call.Spec = filepath.Join(filepath.Dir(path), c.Call.Spec)
			cases = append(cases, c)
			if c.BothForms {
				c.Name, c.Call.Async = c.Name+" async", true
				cases = append(cases, c)
			}
		}
	}
	if len(cases) == 0 {
		return nil, fmt.Errorf("%s holds no cases", path)
	}
	return cases, nil
}

// layOver lays a case over its defaults, two keys deep. An outcome replaces that of the defaults.
func layOver(defaults, over any) any {
	merged := merge(defaults, over, 2)
	if own := objectAt(over, "expect"); len(keysAmong(own, outcomes...)) > 0 {
		for _, outcome := range outcomes {
			if _, isOwn := own[outcome]; !isOwn {
				delete(objectAt(merged, "expect"), outcome)
			}
		}
	}
	return merged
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
			return strings.EqualFold(node.Value, "true")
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
