package rop

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

const xmlSpace = " \t\r\n"

var (
	xmlTextEscaper      = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\r", "&#13;")
	xmlAttributeEscaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\r", "&#13;",
		`"`, "&quot;", "\t", "&#9;", "\n", "&#10;")
)

// xmlWriter writes the one spelling of a value that the SDKs of every language agree on.
type xmlWriter struct{ out []byte }

func objectXML(a *argument) (string, error) {
	root := a.name
	if a.field != nil {
		root = a.field.xmlName
	}
	var w xmlWriter
	err := w.element(root, a)
	return string(w.out), err
}

func (w *xmlWriter) write(texts ...string) {
	for _, text := range texts {
		w.out = append(w.out, text...)
	}
}

func (w *xmlWriter) element(name string, a *argument) error { return w.wrapper(name, "item", a) }

// wrapper writes an element in which the items of a list are named itemName.
func (w *xmlWriter) wrapper(name, itemName string, a *argument) error {
	if a.shape == nil {
		return nil
	}
	if err := checkXMLName(name); err != nil {
		return err
	}
	w.write("<", name)
	for i := range a.items {
		if member := &a.items[i]; isAttribute(member) {
			if err := w.attribute(member); err != nil {
				return inField(member.name, err)
			}
		}
	}
	w.write(">")
	start := len(w.out)
	if err := w.content(itemName, a); err != nil {
		return err
	}
	if len(w.out) == start {
		w.out = append(w.out[:start-1], "/>"...)
	} else {
		w.write("</", name, ">")
	}
	return nil
}

func isAttribute(a *argument) bool {
	return a.shape != nil && a.field != nil && a.field.attribute && (a.shape.isScalar() || a.isScalarList())
}

func (w *xmlWriter) attribute(a *argument) error {
	if err := checkXMLName(a.field.xmlName); err != nil {
		return err
	}
	text := xmlText(a)
	if a.shape.kind == kindList {
		texts := make([]string, len(a.items))
		for i := range a.items {
			if texts[i] = xmlText(&a.items[i]); texts[i] == "" || strings.ContainsFunc(texts[i], isJavaSpace) {
				return inItem(strconv.Itoa(i), errors.New("is empty or holds white space, which a list in an XML attribute can't carry"))
			}
		}
		text = strings.Join(texts, " ")
	}
	w.write(" ", a.field.xmlName, `="`, xmlAttributeEscaper.Replace(text), `"`)
	return checkXMLText(text)
}

func (w *xmlWriter) content(itemName string, a *argument) error {
	switch {
	case a.shape.isScalar():
		return w.text(xmlText(a))
	case a.shape.kind == kindList:
		return w.repeated(itemName, a)
	case a.shape.kind == kindMap && !a.generic:
		return w.entries(a)
	}
	for i := range a.items {
		if err := w.member(&a.items[i]); err != nil {
			return inField(a.items[i].name, err)
		}
	}
	return nil
}

func (w *xmlWriter) text(text string) error {
	w.write(xmlTextEscaper.Replace(text))
	return checkXMLText(text)
}

// member writes a field of an object or a key of a generic one.
func (w *xmlWriter) member(a *argument) error {
	if a.shape == nil || isAttribute(a) {
		return nil
	}
	name, itemName := a.name, a.name
	if a.field != nil {
		name, itemName = a.field.xmlName, a.field.xmlItem
	}
	switch {
	case a.shape.kind != kindList:
		return w.element(name, a)
	case a.field != nil && a.field.wrapped:
		return w.wrapper(name, itemName, a)
	default:
		return w.repeated(itemName, a)
	}
}

func (w *xmlWriter) repeated(name string, list *argument) error {
	for i := range list.items {
		if err := w.element(name, &list.items[i]); err != nil {
			return inItem(strconv.Itoa(i), err)
		}
	}
	return nil
}

func (w *xmlWriter) entries(a *argument) error {
	for i := range a.items {
		entry := &a.items[i]
		if entry.shape == nil {
			continue
		}
		w.write("<entry>")
		err := w.element("key", &argument{shape: &shape{kind: kindString}, text: entry.name})
		if err == nil {
			err = w.element("value", entry)
		}
		if err != nil {
			return inItem(entry.name, err)
		}
		w.write("</entry>")
	}
	return nil
}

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
	for _, r := range text {
		if r < ' ' && !strings.ContainsRune(xmlSpace, r) || r == 0xFFFE || r == 0xFFFF {
			return errors.New("holds a character that XML can't carry: use the JSON format")
		}
	}
	return nil
}

// The productions NameStartChar and NameChar of XML 1.0, the second less the first.
var (
	xmlNameStart = rangeTable(':', ':', 'A', 'Z', '_', '_', 'a', 'z', 0xC0, 0xD6, 0xD8, 0xF6, 0xF8, 0x2FF,
		0x370, 0x37D, 0x37F, 0x1FFF, 0x200C, 0x200D, 0x2070, 0x218F, 0x2C00, 0x2FEF, 0x3001, 0xD7FF,
		0xF900, 0xFDCF, 0xFDF0, 0xFFFD, 0x10000, 0xEFFFF)
	xmlNameRest = rangeTable('-', '.', '0', '9', 0xB7, 0xB7, 0x300, 0x36F, 0x203F, 0x2040)
)

func rangeTable(bounds ...uint32) *unicode.RangeTable {
	table := new(unicode.RangeTable)
	for i := 0; i < len(bounds); i += 2 {
		table.R32 = append(table.R32, unicode.Range32{Lo: bounds[i], Hi: bounds[i+1], Stride: 1})
	}
	return table
}

func checkXMLName(name string) error {
	valid := name != ""
	for i, r := range name {
		valid = valid && (unicode.Is(xmlNameStart, r) || i > 0 && unicode.Is(xmlNameRest, r))
	}
	if !valid {
		return fmt.Errorf("is named %q, which XML can't carry: use the JSON format", name)
	}
	return nil
}
