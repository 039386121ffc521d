package mock

import (
	"encoding/xml"
	"errors"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/reply"
)

// element is an XML element, with names stripped of their namespace.
type element struct {
	attributes map[string]string
	children   map[string][]*element
	text       strings.Builder
}

func newElement() *element {
	return &element{attributes: map[string]string{}, children: map[string][]*element{}}
}

var errNotPlainXML = errors.New("the XML has a DTD or is nested too deep")

// parseXML returns a nameless element that holds the document.
func parseXML(text string) (*element, error) {
	open := []*element{newElement()}
	for decoder := xml.NewDecoder(strings.NewReader(text)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return open[0], nil
		} else if err != nil {
			return nil, err
		}
		switch parent := open[len(open)-1]; token := token.(type) {
		case xml.StartElement:
			child := newElement()
			for _, attribute := range token.Attr {
				if attribute.Name.Space != "xmlns" && attribute.Name.Local != "xmlns" {
					child.attributes[attribute.Name.Local] = attribute.Value
				}
			}
			parent.children[token.Name.Local] = append(parent.children[token.Name.Local], child)
			open = append(open, child)
			if len(open) > maxDepth+1 {
				return nil, errNotPlainXML
			}
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			parent.text.Write(token)
		case xml.Directive:
			return nil, errNotPlainXML
		}
	}
}

// take removes and returns the children of one name, so that what is left at the end is unknown.
func (e *element) take(name string) []*element {
	children := e.children[reply.LocalName(name)]
	delete(e.children, reply.LocalName(name))
	return children
}

func (c *checker) xmlDocument(field *model.Field, text string) {
	document, err := parseXML(text)
	if err == nil {
		roots := document.take(field.XML.Name)
		if len(roots) == 1 && len(document.children) == 0 && strings.TrimSpace(document.text.String()) == "" {
			c.xmlValue(field.Name, field.Type, roots[0])
			return
		}
	}
	c.report(mismatch, field.Name, "must be XML with the root element %s and no DTD", "必须是根元素为 %s 且不含 DTD 的 XML", field.XML.Name)
}

func (c *checker) xmlValue(path string, t *model.Type, e *element) bool {
	set := true
	switch t.Kind {
	case model.Any:
		return true
	case model.Object:
		for _, field := range t.Named.Fields {
			if fieldPath := path + "." + field.Name; !c.xmlField(fieldPath, field, e) && mustBeSet(field) {
				c.reportMissing(fieldPath)
			}
		}
	case model.List:
		c.xmlItems(path, t, e.take("item"))
	case model.Map:
		for _, entry := range e.take("entry") {
			c.xmlEntry(path, t, entry)
		}
	default:
		set = c.scalar(path, t, e.text.String(), reply.InXML)
	}
	c.xmlLeftovers(path, e)
	return set
}

func (c *checker) xmlField(path string, field *model.Field, parent *element) bool {
	t, place := field.Type, field.XML
	if place.Attribute {
		text, sent := parent.attributes[reply.LocalName(place.Name)]
		delete(parent.attributes, reply.LocalName(place.Name))
		if !sent || t.Kind != model.List {
			return sent && c.scalar(path, t, text, reply.InXML)
		}
		items := strings.Fields(text)
		for i, item := range items {
			c.scalar(itemPath(path, i), t.Elem, item, reply.InXML)
		}
		c.itemCount(path, t, len(items))
		return true
	}
	if t.Kind == model.List && !place.Wrapped {
		items := parent.take(place.ItemName)
		if len(items) > 0 {
			c.xmlItems(path, t, items)
		}
		// An empty list leaves no trace, so it is missing only if it may not be empty.
		return len(items) > 0 || t.Limits == nil || t.Limits.MinLength == nil || *t.Limits.MinLength == 0
	}
	found := parent.take(place.Name)
	if len(found) == 0 {
		return false
	}
	if t.Kind != model.List {
		return c.xmlValue(path, t, found[0])
	}
	c.xmlItems(path, t, found[0].take(place.ItemName))
	c.xmlLeftovers(path, found[0])
	return true
}

func (c *checker) xmlItems(path string, list *model.Type, items []*element) {
	for i, item := range items {
		c.xmlValue(itemPath(path, i), list.Elem, item)
	}
	c.itemCount(path, list, len(items))
}

func (c *checker) xmlEntry(path string, t *model.Type, entry *element) {
	keys := entry.take("key")
	if len(keys) != 1 {
		c.report(mismatch, path, "must have one key in each entry", "的每个 entry 必须有一个 key")
		return
	}
	for _, value := range entry.take("value") {
		c.xmlValue(path+"["+keys[0].text.String()+"]", t.Elem, value)
	}
	c.xmlLeftovers(path, entry)
}

func (c *checker) xmlLeftovers(path string, e *element) {
	c.reportUnknown(path, slices.Sorted(maps.Keys(e.attributes)))
	c.reportUnknown(path, slices.Sorted(maps.Keys(e.children)))
}
