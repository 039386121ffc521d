package harness

import (
	"encoding/json"
	"encoding/xml"
	"maps"
	"slices"
	"strings"
)

// sameDocument reports whether two texts hold the same JSON or the same XML.
func sameDocument(a, b string) bool {
	if strings.HasPrefix(strings.TrimSpace(a), "<") {
		var x, y Element
		return xml.Unmarshal([]byte(a), &x) == nil && xml.Unmarshal([]byte(b), &y) == nil && sameElement(x, y)
	}
	var x, y any
	return decodeJSON([]byte(a), &x) == nil && decodeJSON([]byte(b), &y) == nil && sameJSON(x, y)
}

func sameJSON(a, b any) bool {
	switch a := a.(type) {
	case map[string]any:
		b, isObject := b.(map[string]any)
		return isObject && maps.EqualFunc(a, b, sameJSON)
	case []any:
		b, isList := b.([]any)
		return isList && slices.EqualFunc(a, b, sameJSON)
	case json.Number:
		b, isNumber := b.(json.Number)
		return isNumber && sameNumber(a.String(), b.String())
	default:
		return a == b
	}
}

// Element is any XML element, for xml.Unmarshal.
type Element struct {
	XMLName    xml.Name
	Attributes []xml.Attr `xml:",any,attr"`
	Children   []Element  `xml:",any"`
	Text       string     `xml:",chardata"`
}

// sameElement ignores what a gateway ignores: indentation, and the order of attributes, of
// differently named children and of a map's entries.
func sameElement(a, b Element) bool {
	a, b = a.normalised(), b.normalised()
	return a.XMLName == b.XMLName && a.Text == b.Text &&
		slices.Equal(a.Attributes, b.Attributes) && slices.EqualFunc(a.Children, b.Children, sameElement)
}

func (e Element) normalised() Element {
	if len(e.Children) > 0 {
		e.Text = strings.TrimSpace(e.Text)
	}
	slices.SortFunc(e.Attributes, func(a, b xml.Attr) int { return strings.Compare(a.Name.Local, b.Name.Local) })
	slices.SortStableFunc(e.Children, func(a, b Element) int { return strings.Compare(a.sortKey(), b.sortKey()) })
	return e
}

func (e Element) sortKey() string {
	if e.XMLName.Local == "entry" && len(e.Children) > 0 && e.Children[0].XMLName.Local == "key" {
		return "entry " + e.Children[0].Text
	}
	return e.XMLName.Local
}
