package top

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/source"
)

const (
	// maxElements is more than real metadata can have within the limit on a file's size.
	maxElements = 2_000_000
	// maxTokenBytes bounds the attributes of one tag, each of which takes ten times its bytes in memory.
	maxTokenBytes = 4 << 20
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
	if e == nil {
		return nil
	}
	for _, child := range e.children {
		if child.Name.Local == name {
			return child
		}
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
	// Counting the start tags first costs no memory.
	if strings.Count(text, "<")-strings.Count(text, "</") > maxElements {
		diags.Faultf(diag.Position{File: path}, "the file has over the limit of %d elements; if it is Taobao's metadata, remove the methods that you don't need", maxElements)
		return nil
	}
	input := &io.LimitedReader{R: strings.NewReader(text)}
	decoder := xml.NewDecoder(input)
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	at, unread := diag.Position{File: path}, text
	here := func() diag.Position {
		for line, _ := decoder.InputPos(); at.Line < line; at.Line++ {
			at.Source, unread, _ = strings.Cut(unread, "\n")
		}
		return at
	}
	open := []*element{{}}
	for {
		input.N = maxTokenBytes
		token, err := decoder.Token()
		parent := open[len(open)-1]
		switch {
		case input.N == 0:
			diags.Faultf(here(), "a tag or a text here is over the limit of %d MiB; shorten it", maxTokenBytes>>20)
			return nil
		case len(open) > source.MaxDepth:
			diags.Faultf(here(), "elements are nested here to over the limit of %d levels; close them", source.MaxDepth)
			return nil
		case errors.Is(err, io.EOF):
			if len(parent.children) != 1 || parent.children[0].Name.Local != "metadata" {
				diags.Faultf(diag.Position{File: path}, "this is not Taobao's ApiMetadata.xml, which is one <metadata> element")
				return nil
			}
			return parent.children[0]
		case err != nil:
			diags.Faultf(here(), "%v; fetch the file again, or correct this line", err)
			return nil
		}
		switch token := token.(type) {
		case xml.StartElement:
			// Markup in a description is no element of its own, so that its text stays in the description.
			child := parent
			if parent.Name.Local != "desc" {
				child = &element{StartElement: token, at: here()}
				parent.children = append(parent.children, child)
			}
			parent.breakLine(token.Name)
			open = append(open, child)
		case xml.CharData:
			parent.text = append(parent.text, token...)
		case xml.EndElement:
			parent.breakLine(token.Name)
			open = open[:len(open)-1]
		}
	}
}

// breakLine ends the line of an element's text at a tag that HTML would end it at.
func (e *element) breakLine(tag xml.Name) {
	if slices.Contains([]string{"br", "p", "div", "li", "tr"}, strings.ToLower(tag.Local)) && !bytes.HasSuffix(e.text, []byte("\n")) {
		e.text = append(e.text, '\n')
	}
}
