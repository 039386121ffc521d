package reply

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
)

// xmlWriter leaves out whatever has a name that XML forbids.
type xmlWriter struct {
	*Writer
	out bytes.Buffer
}

// XML returns a method's reply.
func (w *Writer) XML(method *model.Method, page Page) []byte {
	doc := &xmlWriter{Writer: w}
	doc.out.WriteString(xml.Header)
	root := Root(w.profile.Reply)
	switch reply := w.reply(method, page); {
	case reply.Type == nil:
		doc.element(root, "", func() {})
	case reply.Type == objectType && len(reply.Members) == 1 && (w.profile.Reply.Status == "" || reply.Members[0].Value.Type.Kind == model.Object):
		doc.value(reply.Members[0].Field.Name, reply.Members[0].Value)
	case reply.Type.Kind == model.Object && isXMLName(reply.Type.Named.XMLName):
		doc.value(reply.Type.Named.XMLName, reply)
	default:
		doc.value(root, reply)
	}
	return doc.out.Bytes()
}

func (w *xmlWriter) value(name string, value sample.Value) {
	switch t := value.Type; {
	case t.Kind == model.Object:
		w.object(name, value.Members)
	case t.Kind == model.List && w.profile.Reply.WrappedLists:
		w.element(name, "", func() { w.items(wrappedItemName(t.Elem), value.Items) })
	case t.Kind == model.List:
		w.element(name, "", func() { w.items("item", value.Items) })
	case t.Kind == model.Map:
		w.element(name, "", func() { w.entries(value) })
	case value.Generic != nil:
		w.generic(name, value.Generic)
	default:
		text, _ := w.scalarText(value, InXML)
		w.text(name, text)
	}
}

func (w *xmlWriter) object(name string, members []sample.Member) {
	var attributes strings.Builder
	for _, member := range members {
		if place := member.Field.XML; place.Attribute && isXMLName(place.Name) {
			fmt.Fprintf(&attributes, ` %s="%s"`, LocalName(place.Name), escapeXML(w.attributeText(member.Value)))
		}
	}
	w.element(name, attributes.String(), func() {
		for _, member := range members {
			switch place := member.Field.XML; {
			case place.Attribute:
			case member.Field.Type.Kind != model.List || w.profile.Reply.WrappedLists:
				w.value(place.Name, member.Value)
			case place.Wrapped:
				w.element(place.Name, "", func() { w.items(place.ItemName, member.Value.Items) })
			default:
				w.items(place.ItemName, member.Value.Items)
			}
		}
	})
}

func (w *xmlWriter) attributeText(value sample.Value) string {
	if value.Type.Kind != model.List {
		text, _ := w.scalarText(value, InXML)
		return text
	}
	items := make([]string, len(value.Items))
	for i, item := range value.Items {
		items[i] = w.attributeText(item)
	}
	return strings.Join(items, " ")
}

func (w *xmlWriter) items(name string, items []sample.Value) {
	for _, item := range items {
		w.value(name, item)
	}
}

func (w *xmlWriter) entries(value sample.Value) {
	for i, key := range value.Keys {
		w.element("entry", "", func() {
			w.text("key", key)
			w.value("value", value.Items[i])
		})
	}
}

func (w *xmlWriter) generic(name string, value any) {
	switch value := value.(type) {
	case nil:
	case map[string]any:
		w.element(name, "", func() {
			for _, key := range slices.Sorted(maps.Keys(value)) {
				w.repeated(key, value[key])
			}
		})
	case []any:
		w.element(name, "", func() { w.repeated("item", value) })
	default:
		w.text(name, fmt.Sprint(value))
	}
}

// repeated writes an element for each item of a generic list, and one for any other value.
func (w *xmlWriter) repeated(name string, value any) {
	items, isList := value.([]any)
	if !isList {
		items = []any{value}
	}
	for _, item := range items {
		w.generic(name, item)
	}
}

func (w *xmlWriter) text(name, text string) {
	w.element(name, "", func() { w.out.WriteString(escapeXML(text)) })
}

func (w *xmlWriter) element(name, attributes string, writeContent func()) {
	if isXMLName(name) {
		w.out.WriteString("<" + LocalName(name) + attributes + ">")
		writeContent()
		w.out.WriteString("</" + LocalName(name) + ">")
	}
}

func escapeXML(text string) string {
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(text)) // A strings.Builder never fails.
	return escaped.String()
}

// isXMLName asks the parser, since encoding/xml exports no test of its own.
func isXMLName(name string) bool {
	token, _ := xml.NewDecoder(strings.NewReader("<" + LocalName(name) + "/>")).RawToken()
	start, isStart := token.(xml.StartElement)
	return isStart && start.Name.Local == LocalName(name)
}

// LocalName returns an XML name without its prefix.
func LocalName(name string) string { return name[strings.IndexByte(name, ':')+1:] }
