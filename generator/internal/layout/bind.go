package layout

import (
	"reflect"
	"strings"
	"text/template"
)

// Bind adds Funcs to a set that is yet to be parsed, and two functions that run one of its templates
// to get an item: include NAME VALUE returns one, and each NAME SLICE one for each element.
// A third, list NAME VALUE, returns the Lines of a template.
func Bind(set *template.Template) *template.Template {
	include := func(name string, value any) (string, error) {
		var out strings.Builder
		err := set.ExecuteTemplate(&out, name, value)
		return out.String(), err
	}
	each := func(name string, slice any) (items []string, err error) {
		for _, element := range reflect.ValueOf(slice).Seq2() {
			item, err := include(name, element.Interface())
			if err != nil {
				return nil, err
			}
			items = append(items, item)
		}
		return items, nil
	}
	list := func(name string, value any) (string, error) {
		code, err := include(name, value)
		return Lines(code), err
	}
	return set.Funcs(Funcs).Funcs(template.FuncMap{"include": include, "each": each, "list": list})
}
