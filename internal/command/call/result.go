package call

import (
	"encoding/json"
	"reflect"
	"slices"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/ropgen/ropgen/generator/model"
)

// printer writes a result as JSON, with wire names in the spec's order.
type printer struct {
	out []byte
	err error
	// grew means that the result's type was too shallow, and that the reply must be read again.
	grew bool
}

func (p *printer) value(value reflect.Value, t *model.Type, shape outline) {
	switch t.Kind {
	case model.Object:
		p.object(value, t.Named, shape)
	case model.List:
		p.out = append(p.out, '[')
		for i := range value.Len() {
			p.separate()
			p.value(value.Index(i), t.Elem, shape)
		}
		p.out = append(p.out, ']')
	case model.Map:
		p.out = append(p.out, '{')
		for _, key := range slices.SortedFunc(value.Seq(), func(a, b reflect.Value) int { return strings.Compare(a.String(), b.String()) }) {
			p.name(key.String())
			p.value(value.MapIndex(key), t.Elem, shape)
		}
		p.out = append(p.out, '}')
	case model.String:
		p.plain(value.String()) // A password that was asked for is shown.
	default:
		p.plain(value.Interface())
	}
}

func (p *printer) object(value reflect.Value, named *model.Named, shape outline) {
	p.out = append(p.out, '{')
	for i, field := range named.Fields {
		if value.Field(i).IsNil() {
			continue
		}
		if shape.grow(field, value.Field(i).Type()) {
			p.grew = true
		} else {
			p.name(field.Name)
			p.value(value.Field(i).Elem(), field.Type, shape[field])
		}
	}
	p.out = append(p.out, '}')
}

func (p *printer) separate() {
	if last := p.out[len(p.out)-1]; last != '{' && last != '[' {
		p.out = append(p.out, ',')
	}
}

func (p *printer) name(name string) {
	p.separate()
	p.plain(name)
	p.out = append(p.out, ':')
}

func (p *printer) plain(value any) {
	text, err := json.Marshal(value)
	if p.out = append(p.out, text...); err != nil {
		p.err = err
	}
}

// indented also undoes encoding/json's escapes for HTML. Numbers stay as they are written.
func (p *printer) indented() ([]byte, error) {
	if p.err != nil {
		return nil, p.err
	}
	text, err := jsontext.AppendFormat(nil, p.out, jsontext.WithIndent("  "))
	return append(text, '\n'), err
}
