package call

import (
	"encoding/base64"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"

	jsonv2 "github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// filler stores what was typed in a request. Its errors never quote a value.
type filler struct {
	profile *rop.Profile
	upload  func(path string) *rop.File
	// grew means that the request's type was too shallow, and that it must be filled again.
	grew bool
}

// request returns the request that a Go SDK would be given. Checks beyond a value's type are left to the runtime.
func (c *Call) request(upload func(path string) *rop.File) (any, error) {
	for shape := (outline{}); ; {
		f := filler{profile: c.api.ProfileOf(c.method), upload: upload}
		request := reflect.New(shape.structOf(c.method.Request))
		for i, field := range c.method.Request.Fields {
			if texts := c.given[field]; texts != nil && !f.grows(shape, field, request.Elem().Field(i)) {
				if err := f.parameter(allocate(request.Elem().Field(i)), field, shape[field], texts); err != nil {
					return nil, err
				}
			}
		}
		if !f.grew {
			return request.Interface(), nil
		}
	}
}

func (f *filler) grows(shape outline, field *model.Field, target reflect.Value) bool {
	grew := shape.grow(field, target.Type())
	f.grew = f.grew || grew
	return grew
}

func allocate(pointer reflect.Value) reflect.Value {
	pointer.Set(reflect.New(pointer.Type().Elem()))
	return pointer.Elem()
}

func (f *filler) parameter(target reflect.Value, field *model.Field, shape outline, texts []string) error {
	t, name := field.Type, field.Name
	switch {
	case t.Kind == model.List && t.Elem.IsScalar() && !slices.ContainsFunc(texts, opensArray):
		return f.repeated(target, field, texts)
	case len(texts) > 1:
		return mistakef("%s is given more than once", name)
	case t.Kind == model.File:
		return f.file(target, name, texts[0])
	case t.IsScalar():
		return f.scalar(target, t, name, texts[0])
	}
	// Unlike encoding/json, this refuses a repeated key and broken text, where part of a value would be lost.
	var value jsontext.Value
	if err := jsonv2.Unmarshal([]byte(texts[0]), &value); err != nil {
		return mistakef("%s must be JSON, of type %s: %s", name, t, strings.TrimPrefix(err.Error(), "jsontext: "))
	}
	return f.value(target, t, shape, name, value)
}

func opensArray(text string) bool { return strings.HasPrefix(strings.TrimSpace(text), "[") }

// repeated fills a list that has an argument for each item.
func (f *filler) repeated(list reflect.Value, field *model.Field, texts []string) error {
	list.Set(reflect.MakeSlice(list.Type(), len(texts), len(texts)))
	for i, text := range texts {
		if text == "" || strings.Contains(text, ",") {
			return mistakef(`%s is a list: write %[1]s=ITEM for each item, or JSON such as ["a,b",""] or []`, field.Name)
		}
		if err := f.scalar(list.Index(i), field.Type.Elem, fmt.Sprintf("%s[%d]", field.Name, i), text); err != nil {
			return err
		}
	}
	return nil
}

func (f *filler) file(target reflect.Value, name, path string) error {
	switch info, err := os.Stat(path); {
	case err != nil && strings.HasPrefix(path, "@"):
		return mistakef("%s takes the path of a file, with no @ before it", name)
	case err != nil:
		return mistakef("%s can't be read: %w", name, err)
	case info.IsDir():
		return mistakef("%s must be a file, and %s is a folder", name, path)
	case !f.profile.MultipartFiles && len(filepath.Ext(path)) < 2:
		return mistakef("%s needs a file with an extension, which the gateway takes for its type", name)
	}
	target.Set(reflect.ValueOf(*f.upload(path)))
	return nil
}

// value stores valid JSON.
func (f *filler) value(target reflect.Value, t *model.Type, shape outline, path string, value jsontext.Value) error {
	var (
		members map[string]jsontext.Value
		items   []jsontext.Value
		text    string
	)
	switch kind := value.Kind(); {
	case t.Kind == model.Any:
		target.Set(reflect.ValueOf(json.RawMessage(value)))
		return nil
	case t.Kind == model.Object && kind == '{' && jsonv2.Unmarshal(value, &members) == nil:
		return f.object(target, t.Named, shape, path, members)
	case t.Kind == model.Map && kind == '{' && jsonv2.Unmarshal(value, &members) == nil:
		return f.entries(target, t.Elem, shape, path, members)
	case t.Kind == model.List && kind == '[' && jsonv2.Unmarshal(value, &items) == nil:
		return f.items(target, t.Elem, shape, path, items)
	case t.IsScalar() && kind == '"' && jsonv2.Unmarshal(value, &text) == nil:
		return f.scalar(target, t, path, text)
	case t.IsScalar() && (kind == '0' || kind == 't' || kind == 'f') && t.Kind != model.Bytes:
		return f.scalar(target, t, path, string(value))
	default:
		return mistakef("%s must be %s", path, wanted[kindOf(t)])
	}
}

func (f *filler) object(target reflect.Value, named *model.Named, shape outline, path string, members map[string]jsontext.Value) error {
	names := fieldNames(named)
	for _, name := range slices.Sorted(maps.Keys(members)) {
		i := slices.Index(names, name)
		if i < 0 {
			return mistakef("%s has no field %q%s", path, name, advise(name, names))
		}
		if field := named.Fields[i]; members[name].Kind() != 'n' && !f.grows(shape, field, target.Field(i)) {
			if err := f.value(allocate(target.Field(i)), field.Type, shape[field], path+"."+name, members[name]); err != nil {
				return err
			}
		}
	}
	return nil
}

func (f *filler) entries(target reflect.Value, t *model.Type, shape outline, path string, members map[string]jsontext.Value) error {
	target.Set(reflect.MakeMap(target.Type()))
	for _, key := range slices.Sorted(maps.Keys(members)) {
		entry := reflect.New(target.Type().Elem()).Elem()
		if err := f.value(entry, t, shape, path+"["+key+"]", members[key]); err != nil {
			return err
		}
		target.SetMapIndex(reflect.ValueOf(key), entry)
	}
	return nil
}

func (f *filler) items(target reflect.Value, t *model.Type, shape outline, path string, items []jsontext.Value) error {
	target.Set(reflect.MakeSlice(target.Type(), len(items), len(items)))
	for i, item := range items {
		if err := f.value(target.Index(i), t, shape, fmt.Sprintf("%s[%d]", path, i), item); err != nil {
			return err
		}
	}
	return nil
}

var wanted = map[model.Kind]string{
	model.String:   "a string",
	model.Bool:     "true or false",
	model.Int32:    "an integer of 32 bits",
	model.Int64:    "an integer of 64 bits",
	model.Double:   "a number",
	model.Decimal:  "a decimal number",
	model.DateTime: "a time such as 2026-01-31T09:30:00+08:00, or 2026-01-31 09:30:00 in the platform's zone",
	model.Date:     "a day such as 2026-01-31",
	model.Bytes:    "base64",
	model.Object:   "a JSON object",
	model.Map:      "a JSON object",
	model.List:     "a JSON array",
}

func (f *filler) scalar(target reflect.Value, t *model.Type, path, text string) error {
	value, valid := f.parse(kindOf(t), text)
	if !valid {
		return mistakef("%s must be %s", path, wanted[kindOf(t)])
	}
	target.Set(reflect.ValueOf(value).Convert(target.Type()))
	return nil
}

func (f *filler) parse(kind model.Kind, text string) (value any, valid bool) {
	var err error
	switch trimmed := strings.TrimSpace(text); kind {
	case model.String:
		return text, true
	case model.Decimal:
		return trimmed, true
	case model.Bool:
		return trimmed == "true", trimmed == "true" || trimmed == "false"
	case model.Int32:
		value, err = strconv.ParseInt(trimmed, 10, 32)
	case model.Int64:
		value, err = strconv.ParseInt(trimmed, 10, 64)
	case model.Double:
		value, err = strconv.ParseFloat(trimmed, 64)
	case model.Bytes:
		value, err = base64.StdEncoding.DecodeString(trimmed)
	case model.Date:
		day, err := time.Parse(time.DateOnly, trimmed)
		return rop.DateOf(day), err == nil
	default:
		if value, err = time.Parse(time.RFC3339, trimmed); err != nil {
			value, err = wallClock.Parse(strings.Replace(trimmed, "T", " ", 1), f.profile.Location())
		}
	}
	return value, err == nil
}

var wallClock, _ = rop.ParseDatePattern("yyyy-MM-dd HH:mm:ss")
