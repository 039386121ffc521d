package typescript

import (
	"reflect"
	"strings"
	"text/template"

	"github.com/ropgen/ropgen/generator/internal/layout"
	"github.com/ropgen/ropgen/generator/internal/locale"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/platform/profile"
)

// style is Prettier's, at the width that the runtime is formatted for.
var style = layout.Style{Indent: "  ", Width: 100, InColumns: true}

// templateSet has the functions that parts.tmpl describes.
var templateSet = locale.Once(func(docs locale.Language) *template.Template {
	set := layout.Bind(template.New(""))
	stencils := &layout.Stencils{Set: set}
	set.Funcs(template.FuncMap{
		"notice": func() string { return sdk.Notice },
		"doc":    doc, "quote": quote, "json": jsonString, "array": arrayOf, "fits": style.Fits, "join": strings.Join,
		"words": wordsOf, "alternatives": profile.FieldKeys, "codes": codesOf,
		"repeat": func(name string, slice any) (_ string, err error) {
			elements := reflect.ValueOf(slice)
			parts := make([]string, elements.Len())
			for i := 0; i < len(parts) && err == nil; i++ {
				parts[i], err = stencils.Fill(name, elements.Index(i).Addr().Interface())
			}
			return strings.Join(parts, ""), err
		},
		"object": func(name string, value any) (string, error) {
			var out strings.Builder
			err := set.ExecuteTemplate(&out, name, value)
			return objectOf(out.String()), err
		},
	})
	return template.Must(docs.Parse(set, "typescript/[a-z]*.tmpl"))
})

// objectOf returns an object literal with a property for each line that isn't blank.
func objectOf(lines string) string {
	properties := make([]string, 0, 8)
	for line := range strings.Lines(lines) {
		if line = strings.TrimSpace(line); line != "" {
			properties = append(properties, line)
		}
	}
	return "{" + layout.Padded(properties...) + "}"
}

// arrayOf returns an array literal of strings.
func arrayOf(texts []string) string {
	var items []string
	for _, text := range texts {
		items = append(items, quote(text))
	}
	return "[" + layout.Items(items...) + "]"
}

func templated[T any](docs locale.Language, path, name string, data func() T) sdk.File {
	return style.Templated(path, templateSet(docs), name+".tmpl", func() any { return data() })
}

// fragment runs a template that makes less than a file. Its lists are yet to be laid out.
func fragment(name string, value any) string { return worded(locale.English, name, value) }

// worded is fragment for a template that has sentences.
func worded(docs locale.Language, name string, value any) string {
	var out strings.Builder
	out.Grow(128)
	if err := templateSet(docs).ExecuteTemplate(&out, name, value); err != nil {
		panic(err) // No spec can cause this, only a mistake in the template.
	}
	return out.String()
}
