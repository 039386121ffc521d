// Package layout breaks long lines of generated code at their bracketed lists.
//
// Code is written as ordinary text, in a template or in Go, with Items between a pair of brackets:
//
//	def {{.Name}}({{items .Parameters}}) -> {{.Result}}:
//
// Items marks its list with control characters, which no escaped literal or comment holds. Lists nest,
// so a line is a tree, and Style.Apply then keeps each list on one line or gives each item its own.
package layout

import (
	"fmt"
	"strings"
	"text/template"
)

// The marks that open a list come first, so that one comparison finds them.
const (
	plain   = '\x01'
	tall    = '\x02'
	padded  = '\x03'
	hugging = '\x04'
	single  = '\x05'
	between = '\x06'
	end     = '\x07'
	ownLine = '\x08'
)

func opensList(mark byte) bool { return plain <= mark && mark <= single }

func list(opener byte, items []string) string {
	if len(items) == 0 {
		return ""
	}
	return string(opener) + strings.Join(items, string(between)) + string(end)
}

// Items is a list that stays on its line if it fits.
func Items(items ...string) string { return list(plain, items) }

// Lines is Items of code that has an item, perhaps with a comma after it, on each line that isn't blank.
func Lines(code string) string {
	items := make([]string, 0, 8)
	for line := range strings.Lines(code) {
		if line = strings.TrimSpace(line); line != "" {
			items = append(items, strings.TrimSuffix(line, ","))
		}
	}
	return Items(items...)
}

// Tall is a list that is always broken, and with it every list that holds it.
func Tall(items ...string) string { return list(tall, items) }

// Padded is Items with a space inside each bracket, as in { a: 1 }.
func Padded(items ...string) string { return list(padded, items) }

// Hugging is Items that breaks its last item's own list in place of itself, as in f(a, {⏎ … }).
func Hugging(items ...string) string { return list(hugging, items) }

// Tuple is Tall, but that a single item stays on its line if it fits, with a comma after it.
func Tuple(items ...string) string {
	if len(items) == 1 {
		return list(single, items)
	}
	return Tall(items...)
}

// Several is items that stand as one string, and come apart in the list that they are put in.
func Several(items ...string) string { return strings.Join(items, string(between)) }

// OwnLine starts a new line, unless a list before it was broken, when it is a space.
const OwnLine = string(ownLine)

// Funcs has the lists for templates. Each takes any mix of strings and slices of them, and leaves
// out empty strings, so that an item can be optional.
var Funcs = template.FuncMap{
	"items":   forTemplates(Items),
	"tall":    forTemplates(Tall),
	"padded":  forTemplates(Padded),
	"hugging": forTemplates(Hugging),
	"tuple":   forTemplates(Tuple),
	"ownLine": func() string { return OwnLine },
}

func forTemplates(list func(...string) string) func(...any) (string, error) {
	return func(arguments ...any) (string, error) {
		var items []string
		for _, argument := range arguments {
			switch argument := argument.(type) {
			case []string:
				items = append(items, argument...)
			case string:
				if argument != "" {
					items = append(items, argument)
				}
			case hole:
				items = append(items, argument.String())
			default:
				return "", fmt.Errorf("an item is a %T, not code", argument)
			}
		}
		return list(items...), nil
	}
}
