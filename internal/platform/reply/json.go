package reply

import (
	"bytes"
	"encoding/json"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
)

// jsonWriter keeps fields in the spec's order, which encoding/json can't do for a map.
type jsonWriter struct {
	*Writer
	out       bytes.Buffer
	wrapLists bool
}

// JSON returns a method's reply. A simplified one has no wrappers around its lists.
func (w *Writer) JSON(method *model.Method, page Page, simplified bool) []byte {
	doc := &jsonWriter{Writer: w, wrapLists: w.profile.Reply.WrappedLists && !simplified}
	if reply := w.reply(method, page); reply.Type == nil {
		doc.plain(nil)
	} else {
		doc.value(reply)
	}
	return doc.out.Bytes()
}

func (w *jsonWriter) value(value sample.Value) {
	switch t := value.Type; {
	case t.Kind == model.Object:
		keys := make([]string, len(value.Members))
		for i, member := range value.Members {
			keys[i] = member.Field.Name
		}
		w.object(keys, func(i int) { w.value(value.Members[i].Value) })
	case t.Kind == model.Map:
		w.object(value.Keys, func(i int) { w.value(value.Items[i]) })
	case t.Kind == model.List && w.wrapLists:
		w.object([]string{wrappedItemName(t.Elem)}, func(int) { w.array(value.Items) })
	case t.Kind == model.List:
		w.array(value.Items)
	case value.Generic != nil:
		w.plain(value.Generic)
	default:
		if text, bare := w.scalarText(value, InJSON); bare {
			w.out.WriteString(text)
		} else {
			w.plain(text)
		}
	}
}

func (w *jsonWriter) object(keys []string, writeValue func(i int)) {
	w.out.WriteByte('{')
	for i, key := range keys {
		if i > 0 {
			w.out.WriteByte(',')
		}
		w.plain(key)
		w.out.WriteByte(':')
		writeValue(i)
	}
	w.out.WriteByte('}')
}

func (w *jsonWriter) array(items []sample.Value) {
	w.out.WriteByte('[')
	for i, item := range items {
		if i > 0 {
			w.out.WriteByte(',')
		}
		w.value(item)
	}
	w.out.WriteByte(']')
}

func (w *jsonWriter) plain(value any) {
	encoded, err := json.Marshal(value)
	if err != nil { // An example with a number that JSON lacks.
		encoded = []byte("null")
	}
	w.out.Write(encoded)
}
