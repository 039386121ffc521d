package openapi

import (
	"math"
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/source"
)

// The readers here take a parent that may be nil, treat null as absent, and report a wrong type.

func present(parent *source.Node, key string) *source.Node {
	if node := parent.Get(key); node != nil && node.Kind != source.Null {
		return node
	}
	return nil
}

func (d *decoder) wrongType(node *source.Node, want string) {
	d.diags.Faultf(node.At(), "%s must be %s, not %s", node.Key, want, node.Describe())
}

func (d *decoder) isMapping(node *source.Node, of *object) bool {
	if node.Kind != source.Map && node.Kind != source.Null {
		d.diags.Faultf(node.At(), "%s must be a mapping, not %s; give it keys such as %s", of.name, node.Describe(), of.keys[0])
		return false
	}
	return true
}

func (d *decoder) mapping(parent *source.Node, key string) *source.Node {
	node := present(parent, key)
	if node != nil && node.Kind != source.Map {
		// PHP writes an empty mapping as [].
		if node.Kind != source.List || len(node.Children) > 0 {
			d.wrongType(node, "a mapping of names to values")
		}
		return nil
	}
	return node
}

func (d *decoder) list(parent *source.Node, key string) *source.Node {
	node := present(parent, key)
	if node != nil && node.Kind != source.List {
		d.wrongType(node, `a list, with "- " before each item`)
		return nil
	}
	return node
}

func (d *decoder) text(parent *source.Node, key string) string {
	node := present(parent, key)
	if node == nil {
		return ""
	}
	if !node.IsScalar() {
		d.diags.Faultf(node.At(), "%s must be text, not %s; put it in quotes", key, node.Describe())
	}
	return node.Text
}

// texts reads a list of text. A single value counts as a list of one.
func (d *decoder) texts(parent *source.Node, key string) []string {
	if node := present(parent, key); node != nil && node.IsScalar() {
		return []string{node.Text}
	}
	var texts []string
	for item := range d.list(parent, key).All {
		if item.IsScalar() {
			texts = append(texts, item.Text)
		} else if item.Kind != source.Null {
			d.diags.Faultf(item.At(), "each item of %s must be text, not %s", key, item.Describe())
		}
	}
	return texts
}

// boolean reads true or false, in YAML 1.1's spellings too, with or without quotes.
func boolean(node *source.Node) (value, isBoolean bool) {
	if node == nil {
		return false, false
	}
	switch strings.ToLower(node.Text) {
	case "true", "yes", "on":
		return true, true
	case "false", "no", "off":
		return false, true
	default:
		return false, false
	}
}

func (d *decoder) flag(parent *source.Node, key string) bool {
	node := present(parent, key)
	value, isBoolean := boolean(node)
	if node != nil && !isBoolean {
		d.wrongType(node, "true or false")
	}
	return value
}

// count reads a length or a number of items. It returns nil for one beyond an int32, which no value could reach.
func (d *decoder) count(parent *source.Node, key string) *uint64 {
	node := present(parent, key)
	if node == nil {
		return nil
	}
	number := ParseNumber(node.Text)
	if number == nil || !number.IsInt() || number.Sign() < 0 {
		d.wrongType(node, "a whole number from 0 up")
		return nil
	}
	if whole := number.Num(); whole.IsUint64() && whole.Uint64() <= math.MaxInt32 {
		return new(whole.Uint64())
	}
	return nil
}

const maxDigits = 1000

var numberSyntax = regexp.MustCompile(`^[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:[eE]([-+]?\d{1,4}))?|0x[[:xdigit:]]+|0o[0-7]+)$`)

// ParseNumber reads a JSON or YAML 1.2 number exactly. It returns nil for other text, and past
// 1,000 digits or an exponent of 1,000.
func ParseNumber(text string) *big.Rat {
	if len(text) > maxDigits {
		return nil
	}
	text = strings.ReplaceAll(strings.TrimSpace(text), "_", "")
	parts := numberSyntax.FindStringSubmatch(text)
	if parts == nil {
		return nil
	}
	if exponent, _ := strconv.Atoi(parts[1]); max(exponent, -exponent) > maxDigits {
		return nil
	}
	number, _ := new(big.Rat).SetString(text)
	return number
}

// value converts an example once, however often it is referred to.
func (d *decoder) value(node *source.Node) any {
	if node == nil || len(node.Children) == 0 {
		return node.Value()
	}
	if d.examples[node] == nil {
		d.examples[node] = node.Value()
	}
	return d.examples[node]
}

// example returns example, or else the first of examples.
func (d *decoder) example(parent *source.Node) any {
	if node := present(parent, "example"); node != nil {
		return d.value(node)
	}
	examples := present(parent, "examples")
	if examples == nil || len(examples.Children) == 0 {
		return d.value(parent.Get("x-example"))
	}
	first := &examples.Children[0]
	if examples.Kind == source.List {
		return d.value(first)
	}
	if chain := d.follow(first, "examples"); chain != nil {
		return d.value(chain[len(chain)-1].node.Get("value"))
	}
	return nil
}
