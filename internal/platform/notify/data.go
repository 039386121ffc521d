package notify

import (
	"cmp"
	"context"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"reflect"
	"strings"

	rop "github.com/ropgen/ropgen/runtime/go"
)

const formType = "application/x-www-form-urlencoded; charset=utf-8"

func (d *draft) setPairs(data any) error {
	s := d.api.Sender
	pairs, err := d.encode(data, func(p *rop.Profile) { p.Request.Pack = s.Data })
	target := d.query
	if s.Form && d.event.Verb != http.MethodGet {
		target = d.form
	}
	for name, values := range pairs {
		target[name] = append(target[name], values...)
	}
	return err
}

// writeBody writes the data, and the meta fields that have no other place, in the format of the event.
func (d *draft) writeBody(data any, metaFields []metaField) error {
	switch isWhole := d.api.Sender.Data == ""; {
	case isWhole && d.event.Format == "form":
		return d.writeForm(data, metaFields)
	case isWhole && d.event.Format == "xml" && reflect.Indirect(reflect.ValueOf(data)).Kind() == reflect.Struct:
		return d.writeXML(data, metaFields)
	default:
		return d.writeJSON(data, metaFields)
	}
}

func (d *draft) writeForm(data any, metaFields []metaField) error {
	pairs, err := d.encode(data, func(*rop.Profile) {})
	if err != nil {
		return err
	}
	for _, each := range metaFields {
		if !each.isDefault || !pairs.Has(each.place) {
			pairs.Set(each.place, each.text)
		}
	}
	d.setBody(formType, pairs.Encode())
	return nil
}

func (d *draft) writeXML(data any, metaFields []metaField) error {
	root := "request"
	if d.event.Data.Named != nil {
		root = cmp.Or(d.event.Data.Named.XMLName, root)
	}
	// The runtime writes XML only for a parameter that is an object.
	tag := fmt.Sprintf(`json:"data" rop:%q`, "xml="+url.PathEscape(root))
	holder := reflect.New(reflect.StructOf([]reflect.StructField{{Name: "Data", Type: reflect.TypeOf(data), Tag: reflect.StructTag(tag)}}))
	holder.Elem().Field(0).Set(reflect.ValueOf(data))
	pairs, err := d.encode(holder.Interface(), func(p *rop.Profile) { p.Format, p.NestedAsJSON = rop.XML, false })
	if err != nil {
		return err
	}
	opened, wasClosed := strings.CutSuffix(pairs.Get("data"), "</"+root+">")
	if !wasClosed {
		opened = strings.TrimSuffix(opened, "/>") + ">"
	}
	var added strings.Builder
	for _, each := range metaFields {
		if strings.Contains(each.place, ".") {
			return fmt.Errorf("%s is a path, which can't be added to an XML body", each.place)
		}
		if !each.isDefault || !strings.Contains(opened, "<"+each.place+">") {
			_ = xml.NewEncoder(&added).EncodeElement(each.text, xml.StartElement{Name: xml.Name{Local: each.place}}) // A strings.Builder never fails.
		}
	}
	d.setBody("text/xml; charset=utf-8", `<?xml version="1.0" encoding="utf-8"?>`+opened+added.String()+"</"+root+">")
	return nil
}

func (d *draft) writeJSON(data any, metaFields []metaField) error {
	pairs, err := d.encode(data, func(p *rop.Profile) { p.Request.Pack = "data" })
	if err != nil {
		return err
	}
	text, style, item := pairs.Get("data"), d.api.SenderStyle, map[string]any{}
	switch place := d.api.Sender.Data; {
	case place == "":
		err = decodeExactly(text, &item)
	case style.DataAsText:
		put(item, place, text, false)
	default:
		put(item, place, json.RawMessage(text), false)
	}
	for _, each := range metaFields {
		if each.isNumber {
			put(item, each.place, json.Number(each.text), each.isDefault)
		} else {
			put(item, each.place, each.text, each.isDefault)
		}
	}
	var whole any = item
	if style.List {
		whole = []any{item}
	}
	var body strings.Builder
	encoder := json.NewEncoder(&body)
	encoder.SetEscapeHTML(false)
	err = cmp.Or(err, encoder.Encode(whole))
	d.setBody("application/json", strings.TrimSuffix(body.String(), "\n"))
	return err
}

// decodeExactly reads a JSON object, and keeps every digit of its numbers.
func decodeExactly(text string, object *map[string]any) error {
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	return decoder.Decode(object)
}

// put stores a value at a dotted path. A default gives way to a value that is there.
func put(object map[string]any, path string, value any, isDefault bool) {
	key, rest, isNested := strings.Cut(path, ".")
	if !isNested {
		if !isDefault || object[key] == nil {
			object[key] = value
		}
		return
	}
	var inner map[string]any
	if raw, isRaw := object[key].(json.RawMessage); isRaw {
		_ = decodeExactly(string(raw), &inner) // The runtime wrote this object.
	} else if inner, _ = object[key].(map[string]any); inner == nil {
		inner = map[string]any{}
	}
	object[key] = inner
	put(inner, rest, value, isDefault)
}

// encode has the Go runtime write values as it would for a call, with no connection, so that SDKs read them back equal.
func (d *draft) encode(data any, adjust func(*rop.Profile)) (url.Values, error) {
	own := d.api.Profile
	p := rop.Profile{
		Format: rop.JSON, Digest: rop.MD5, NestedAsJSON: true, Request: rop.RequestRules{ListsAsJSON: true},
		DateFormat: own.DateFormat, UTCOffset: own.UTCOffset, ZoneChanges: own.ZoneChanges, TimeZone: own.TimeZone,
	}
	adjust(&p)
	var written recorder
	client, err := rop.NewClient(p, rop.WithURL("http://offline.invalid"), rop.WithChecks(false), rop.WithHTTPClient(&http.Client{Transport: &written}))
	if err == nil {
		err = client.Call(context.Background(), rop.Method{Name: d.event.Name}, data, nil)
	}
	if refusal, isRefusal := errors.AsType[*rop.RefusedError](err); isRefusal {
		return nil, fmt.Errorf("the data can't be sent: %s", strings.TrimSpace(refusal.Field+" "+refusal.Err.Error()))
	} else if err != nil {
		return nil, err
	}
	return url.ParseQuery(written.String())
}

// recorder is a transport that keeps a request's body, and answers with nothing.
type recorder struct{ strings.Builder }

func (r *recorder) RoundTrip(request *http.Request) (_ *http.Response, err error) {
	if request.Body != nil {
		defer request.Body.Close()
		_, err = io.Copy(r, request.Body)
	}
	return &http.Response{StatusCode: http.StatusOK, Body: http.NoBody}, err
}
