package draft

import (
	"bytes"
	"encoding/json"
	"fmt"
	"regexp"
	"strings"

	"go.yaml.in/yaml/v3"
)

// lineLength is about the widest that a map or list may be and still go on one line.
const lineLength = 120

// ambiguous matches what YAML 1.1 would read as a boolean, a time of day or a merge.
var ambiguous = regexp.MustCompile(`^(?i:y|n|yes|no|on|off|<<|=|[-+]?[0-9][0-9_]*(:[0-9_.]+)+)$`)

// JSON returns the map as indented JSON.
func (m *Map) JSON() ([]byte, error) {
	var compact, indented bytes.Buffer
	encoder := json.NewEncoder(&compact)
	encoder.SetEscapeHTML(false)
	if err := writeJSON(&compact, encoder, m); err != nil {
		return nil, err
	}
	err := json.Indent(&indented, compact.Bytes(), "", "  ")
	return append(indented.Bytes(), '\n'), err
}

func writeJSON(out *bytes.Buffer, encoder *json.Encoder, value any) error {
	switch value := value.(type) {
	case *Map:
		out.WriteByte('{')
		separator := ""
		for key, member := range value.All() {
			out.WriteString(separator)
			separator = ","
			if err := encoder.Encode(key); err != nil {
				return err
			}
			out.WriteByte(':')
			if err := writeJSON(out, encoder, member); err != nil {
				return err
			}
		}
		return out.WriteByte('}')
	case []any:
		out.WriteByte('[')
		for i, item := range value {
			if i > 0 {
				out.WriteByte(',')
			}
			if err := writeJSON(out, encoder, item); err != nil {
				return err
			}
		}
		return out.WriteByte(']')
	case Number:
		return encoder.Encode(json.Number(value))
	default:
		return encoder.Encode(value)
	}
}

// YAML returns the map as YAML, with each small map or list on one line.
func (m *Map) YAML() ([]byte, error) {
	root, _ := yamlNode(m, 0, lineLength)
	var out bytes.Buffer
	encoder := yaml.NewEncoder(&out)
	encoder.SetIndent(2)
	if err := encoder.Encode(root); err != nil {
		return nil, err
	}
	err := encoder.Close()
	return out.Bytes(), err
}

// yamlNode also returns the value's width on one line. The value's own keys would be at indent, and it starts at column.
func yamlNode(value any, indent, column int) (node *yaml.Node, width int) {
	node = &yaml.Node{Kind: yaml.SequenceNode}
	add := func(value any, column int) int {
		child, childWidth := yamlNode(value, indent+2, column)
		node.Content, width = append(node.Content, child), width+childWidth+2
		return childWidth
	}
	switch value := value.(type) {
	case *Map:
		node.Kind = yaml.MappingNode
		for key, member := range value.All() {
			add(member, indent+add(key, indent)+2)
			// A list that is likely to grow, and each of its owners, takes a line an entry.
			if inner, _ := member.(*Map); key == "properties" && inner.Len() > 0 || key == "paths" || key == "schemas" {
				node.Content[len(node.Content)-1].Style, width = 0, width+lineLength
			}
		}
	case []any:
		for _, item := range value {
			add(item, indent+2)
			if _, isMap := item.(*Map); isMap && len(value) > 1 {
				width += lineLength
			}
		}
	case []string:
		for _, item := range value {
			add(item, indent+2)
		}
	case string:
		return textNode(value)
	default:
		text := fmt.Sprint(value)
		return &yaml.Node{Kind: yaml.ScalarNode, Value: text}, len(text)
	}
	if column+width <= lineLength {
		node.Style = yaml.FlowStyle
	}
	return node, width
}

func textNode(text string) (node *yaml.Node, width int) {
	node = &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!str", Value: strings.ToValidUTF8(text, "\uFFFD")}
	// A block keeps neither outer blanks nor other line ends reliably.
	if ambiguous.MatchString(text) || strings.TrimSpace(text) != text || strings.ContainsAny(text, "\r\u0085\u2028\u2029") {
		node.Style = yaml.DoubleQuotedStyle
	}
	if strings.Contains(text, "\n") {
		return node, lineLength
	}
	return node, len(text)
}
