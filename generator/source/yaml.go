package source

import (
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"go.yaml.in/yaml/v3"

	"github.com/ropgen/ropgen/generator/diag"
)

// Document is a YAML file with its aliases and merges resolved. Its keys are unique scalars.
type Document struct {
	// Root is nil for an empty file.
	Root *yaml.Node
	file *file
}

// ReadYAML reads one YAML file. It returns nil after a fault.
func ReadYAML(path string, diags *diag.List) *Document {
	r := NewReader(diags)
	f := r.open(path, nil)
	if f == nil {
		return nil
	}
	return r.parseYAML(f)
}

// At returns the place of a node, or of the whole file for nil.
func (d *Document) At(node *yaml.Node) diag.Locator {
	if node == nil {
		return d.file.at(0, 0)
	}
	return d.file.at(node.Line, node.Column)
}

func (r *Reader) parseYAML(f *file) *Document {
	text := f.text
	if rest, found := strings.CutPrefix(text, "%YAML 1.2"); found {
		text = "%YAML 1.1" + rest // The parser can read 1.2, but refuses any directive other than 1.1.
	}
	document := &Document{file: f}
	decoder := yaml.NewDecoder(strings.NewReader(text))
	for {
		var parsed yaml.Node
		err := decoder.Decode(&parsed)
		switch {
		case errors.Is(err, io.EOF):
			if document.Root != nil && !r.resolve(f, document.Root) {
				return nil
			}
			return document
		case err != nil:
			r.explainYAML(f, err)
			return nil
		case len(parsed.Content) == 0 || kindOf(parsed.Content[0]) == Null:
		case document.Root != nil:
			r.diags.Faultf(document.At(&parsed), "a second YAML document starts here; keep one in each file")
			return nil
		default:
			document.Root = parsed.Content[0]
		}
	}
}

var (
	yamlError     = regexp.MustCompile(`(?s)^(?:yaml: )?(?:line (\d+): )?(.*)$`)
	unknownAnchor = regexp.MustCompile(`unknown anchor '(.*)' referenced`)
)

func (r *Reader) explainYAML(f *file, err error) {
	parts := yamlError.FindStringSubmatch(err.Error())
	line, _ := strconv.Atoi(parts[1])
	at, problem := f.at(max(line, 1), 0), parts[2]
	advice := "check the indentation, quotes and brackets from this line on"
	odd := oddColonNear(f, at)
	switch anchor := unknownAnchor.FindStringSubmatch(problem); {
	case strings.Contains(problem, "max depth"):
		tooDeep(r.diags, at)
		return
	case strings.HasPrefix(at.Position().Source, "```"):
		advice = "remove the lines of ``` that Markdown puts around code"
	case odd >= 0:
		at = f.atOffset(odd)
		advice = "type a plain colon and a plain space here, in place of characters that only look like them"
	case anchor != nil:
		at = f.atOffset(max(strings.Index(f.text, "*"+anchor[1]), 0))
		advice = "define it above with &" + anchor[1] + ", or put the text in quotes"
	case strings.Contains(problem, "control characters"):
		at = f.atOffset(max(strings.IndexFunc(f.text, forbiddenInYAML), 0))
		advice = "remove the invisible character here, or write it as an escape inside double quotes"
	case strings.Contains(problem, "tab character"), strings.HasPrefix(strings.TrimLeft(at.Position().Source, " "), "\t"):
		advice = "indent with spaces, not tabs"
	case strings.Contains(problem, "mapping values"):
		advice = `check the indentation, and put quotes around text that holds ": "`
	case strings.Contains(problem, "escape"), strings.Contains(problem, "hexdecimal"):
		advice = "put text that has backslashes in single quotes"
	case strings.Contains(problem, "cannot start any token"), strings.Contains(problem, "alphabetic or numeric"):
		advice = "put quotes around text that starts with a symbol"
	}
	r.diags.Faultf(at, "this is not valid YAML: %s; %s", problem, advice)
}

var oddColon = regexp.MustCompile(`(?m)^[ -]*[\w$-]+(：|:[` + oddSpaces + `])`)

// oddColonNear returns the offset of a look-alike of ": " after a key, within a line of a place, or -1.
func oddColonNear(f *file, at Place) int {
	match := oddColon.FindStringSubmatchIndex(f.text)
	if match == nil {
		return -1
	}
	if apart := f.atOffset(match[2]).line - at.line; apart < -1 || apart > 1 {
		return -1
	}
	return match[2]
}

func forbiddenInYAML(r rune) bool {
	if r == '\t' || r == '\n' || r == 0x85 {
		return false // YAML allows these control characters.
	}
	return unicode.IsControl(r) || r == 0xFFFE || r == 0xFFFF
}

// tree converts the document. What an alias repeats is shared, not copied.
func (d *Document) tree() *Node {
	if d.Root == nil {
		return &Node{file: d.file}
	}
	root := d.convert(d.Root, map[*yaml.Node][]Node{})
	return &root
}

func (d *Document) convert(from *yaml.Node, anchored map[*yaml.Node][]Node) Node {
	node := Node{Kind: kindOf(from), file: d.file, value: d.file.at(from.Line, from.Column).point}
	switch {
	case node.IsScalar():
		node.Text = from.Value
	case anchored[from] != nil:
		node.Children = anchored[from]
	case node.Kind == List:
		node.Children = make([]Node, len(from.Content))
		for i, item := range from.Content {
			node.Children[i] = d.convert(item, anchored)
		}
	case node.Kind == Map:
		node.Children = make([]Node, len(from.Content)/2)
		for i := range node.Children {
			key, member := from.Content[2*i], d.convert(from.Content[2*i+1], anchored)
			member.Key, member.key = key.Value, d.file.at(key.Line, key.Column).point
			node.Children[i] = member
		}
	}
	if from.Anchor != "" {
		anchored[from] = node.Children
	}
	return node
}

func kindOf(node *yaml.Node) Kind {
	switch node.Kind {
	case yaml.MappingNode:
		return Map
	case yaml.SequenceNode:
		return List
	}
	switch node.ShortTag() {
	case "!!null":
		return Null
	case "!!bool":
		return Bool
	case "!!int", "!!float":
		return Number
	default:
		return String
	}
}
