package top

import (
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/source"
)

// element is an XML element, with its place.
type element struct {
	xml.StartElement
	text     []byte
	children []*element
	at       diag.Position
}

// all returns the children of a name. Like child, it may be called on nil.
func (e *element) all(name string) []*element {
	if e == nil {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(e.children), func(child *element) bool { return child.Name.Local != name })
}

func (e *element) child(name string) *element {
	if found := e.all(name); len(found) > 0 {
		return found[0]
	}
	return nil
}

// value returns a child's text, or "".
func (e *element) value(name string) string {
	if child := e.child(name); child != nil {
		return strings.TrimSpace(string(child.text))
	}
	return ""
}

// parse returns the root of a file, or nil after a fault.
func parse(path string, diags *diag.List) *element {
	text, ok := source.NewReader(diags).ReadText(path)
	if !ok {
		return nil
	}
	lines := strings.Split(text, "\n")
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	here := func() diag.Position {
		line, _ := decoder.InputPos()
		return diag.Position{File: path, Line: line, Source: lines[line-1]}
	}
	open := []*element{{}}
	for {
		token, err := decoder.Token()
		parent := open[len(open)-1]
		if errors.Is(err, io.EOF) {
			if len(parent.children) != 1 || parent.children[0].Name.Local != "metadata" {
				diags.Faultf(diag.Position{File: path}, "this is not Taobao's ApiMetadata.xml, which is one <metadata> element")
				return nil
			}
			return parent.children[0]
		} else if err != nil {
			diags.Faultf(here(), "%v; fetch the file again, or correct this line", err)
			return nil
		}
		switch token := token.(type) {
		case xml.StartElement:
			child := &element{StartElement: token, at: here()}
			parent.children, open = append(parent.children, child), append(open, child)
		case xml.CharData:
			parent.text = append(parent.text, token...)
		case xml.EndElement:
			open = open[:len(open)-1]
		}
	}
}
