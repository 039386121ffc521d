package rop

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"strings"
)

const xmlSpace = " \t\r\n"

var (
	xmlTextEscaper      = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\r", "&#13;")
	xmlAttributeEscaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\r", "&#13;",
		`"`, "&quot;", "\t", "&#9;", "\n", "&#10;")
)

// xmlWriter writes XML byte for byte as the SDKs of the other languages do, which encoding/xml would not.
type xmlWriter struct{ bytes.Buffer }

// objectXML returns an object parameter as a document.
func objectXML(a *argument) (string, error) {
	var w xmlWriter
	err := w.member(a)
	return w.String(), err
}

// member writes a field of an object, or a key of a free-form one. A list has no element of its own unless it is wrapped.
func (w *xmlWriter) member(a *argument) error {
	name, itemName := a.name, a.name
	if a.field != nil {
		name, itemName = a.field.xmlName, a.field.xmlItem
	}
	switch {
	case a.shape == nil || isAttribute(a):
		return nil
	case a.shape.kind == kindList && (a.field == nil || !a.field.wrapped):
		return w.content(itemName, a)
	default:
		return w.element(name, itemName, a)
	}
}

// element writes nothing for a null. If the value is a list, its items are named itemName.
func (w *xmlWriter) element(name, itemName string, a *argument) error {
	if a.shape == nil {
		return nil
	}
	w.WriteString("<" + name)
	if err := cmp.Or(checkXMLName(name), a.eachItem(w.attribute)); err != nil {
		return err
	}
	w.WriteString(">")
	start := w.Len()
	err := w.content(itemName, a)
	if w.Len() == start {
		w.Truncate(start - len(">"))
		w.WriteString("/>")
	} else {
		w.WriteString("</" + name + ">")
	}
	return err
}

func isAttribute(a *argument) bool {
	return a.shape != nil && a.field != nil && a.field.attribute && (a.shape.isScalar() || a.isScalarList())
}

// attribute writes nothing for a member that is an element.
func (w *xmlWriter) attribute(a *argument) error {
	if !isAttribute(a) {
		return nil
	}
	var words []string
	err := a.eachItem(func(item *argument) error {
		word := xmlText(item)
		if word == "" || strings.ContainsFunc(word, isJavaSpace) {
			return errors.New("is empty or holds white space, which a list in an XML attribute can't carry")
		}
		words = append(words, word)
		return nil
	})
	text := cmp.Or(strings.Join(words, " "), xmlText(a))
	w.WriteString(" " + a.field.xmlName + `="` + xmlAttributeEscaper.Replace(text) + `"`)
	return cmp.Or(checkXMLName(a.field.xmlName), err, checkXMLText(text))
}

func (w *xmlWriter) content(itemName string, a *argument) error {
	switch {
	case a.shape.isScalar():
		text := xmlText(a)
		w.WriteString(xmlTextEscaper.Replace(text))
		return checkXMLText(text)
	case a.shape.kind == kindList:
		return a.eachItem(func(item *argument) error { return w.element(itemName, "item", item) })
	case a.shape.kind == kindMap && !a.freeForm:
		return a.eachItem(w.entry)
	default:
		return a.eachItem(w.member)
	}
}

// entry writes a key and value of a map, as JAXB does.
func (w *xmlWriter) entry(a *argument) error {
	if a.shape == nil {
		return nil
	}
	w.WriteString("<entry>")
	err := cmp.Or(w.element("key", "", &argument{shape: stringShape, text: a.name}), w.element("value", "item", a))
	w.WriteString("</entry>")
	return err
}

// xmlText returns a scalar's text. A time with no format of its own is an xs:dateTime.
func xmlText(a *argument) string {
	switch {
	case a.shape.kind != kindTime || a.format != nil:
		return a.text
	case a.instant.Nanosecond() < 1e6:
		return a.instant.Format("2006-01-02T15:04:05-07:00")
	default:
		return a.instant.Format("2006-01-02T15:04:05.000-07:00")
	}
}

func checkXMLText(text string) error {
	isForbidden := func(r rune) bool { return r < ' ' && !strings.ContainsRune(xmlSpace, r) || r == 0xFFFE || r == 0xFFFF }
	if strings.ContainsFunc(text, isForbidden) {
		return errors.New("holds a character that XML can't carry: use the JSON format")
	}
	return nil
}

// xmlNameStart is the production NameStartChar of XML 1.0, and xmlName is the production Name.
const xmlNameStart = `:A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\x{2FF}\x{370}-\x{37D}\x{37F}-\x{1FFF}\x{200C}\x{200D}` +
	`\x{2070}-\x{218F}\x{2C00}-\x{2FEF}\x{3001}-\x{D7FF}\x{F900}-\x{FDCF}\x{FDF0}-\x{FFFD}\x{10000}-\x{EFFFF}`

var xmlName = lazyRegexp(`^[` + xmlNameStart + `][-.0-9\xB7\x{300}-\x{36F}\x{203F}\x{2040}` + xmlNameStart + `]*$`)

func checkXMLName(name string) error {
	if !xmlName().MatchString(name) {
		return fmt.Errorf("is named %q, which XML can't carry: use the JSON format", name)
	}
	return nil
}
