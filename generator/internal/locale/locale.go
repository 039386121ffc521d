// Package locale puts the fixed sentences of READMEs, the reference and doc comments into the language of an
// SDK's docs. The English stays where it is used, and is the key to the catalogue in each language's folder.
package locale

import (
	"cmp"
	"embed"
	"fmt"
	"io/fs"
	"maps"
	"strings"
	"sync"

	"go.yaml.in/yaml/v3"
)

// Language is a language of docs. The zero value is English.
type Language string

// The languages, by their tags in ropgen.yaml.
const (
	English Language = "en"
	Chinese Language = "zh-CN"
)

// Languages lists them all.
var Languages = []Language{English, Chinese}

//go:embed */*.yaml
var catalogues embed.FS

var catalogue = Once(func(l Language) map[string]string {
	all := map[string]string{}
	paths, _ := fs.Glob(catalogues, l.Tag()+"/*.yaml")
	for _, path := range paths {
		var part map[string]string
		content, _ := catalogues.ReadFile(path)
		if err := yaml.Unmarshal(content, &part); err != nil {
			panic(path + ": " + err.Error()) // The catalogue is built in.
		}
		maps.Copy(all, part)
	}
	return all
})

// Once returns a function that makes a value for each language when it is first wanted. An unknown language gets English's.
func Once[T any](build func(Language) T) func(Language) T {
	values := map[Language]func() T{}
	for _, l := range Languages {
		values[l] = sync.OnceValue(func() T { return build(l) })
	}
	return func(l Language) T {
		if value := values[l]; value != nil {
			return value()
		}
		return values[English]()
	}
}

// Tag returns the language as BCP 47 names it.
func (l Language) Tag() string { return string(cmp.Or(l, English)) }

func (l Language) isEnglish() bool { return l == "" || l == English }

// Say translates a message, which must be a literal for the tests to find it, and fills it in as fmt.Sprintf would.
func (l Language) Say(message string, values ...any) string {
	message = l.translate(message)
	if len(values) == 0 {
		return message
	}
	return fmt.Sprintf(message, values...)
}

func (l Language) translate(message string) string {
	if l.isEnglish() {
		return message
	}
	return cmp.Or(catalogue(l)[keyOf(message)], message)
}

// keyOf returns a message's key in the catalogue. Line breaks don't count, so a message can be wrapped anew without
// losing its translation.
func keyOf(message string) string {
	if !strings.Contains(message, "\n") {
		return message
	}
	return strings.Join(strings.Fields(strings.ReplaceAll(message, "\n> ", " ")), " ")
}

// Sentences joins sentences that have been translated.
func (l Language) Sentences(sentences ...string) string {
	if l == Chinese {
		return strings.Join(sentences, "")
	}
	return strings.Join(sentences, " ")
}

// List joins the items of an enumeration.
func (l Language) List(items []string) string {
	if l == Chinese {
		return strings.Join(items, "、")
	}
	return strings.Join(items, ", ")
}
