package call

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/base/shell"
)

// Completion is what may stand where a word is being typed.
type Completion struct {
	// Choices holds words, each with a tab and a description after it.
	Choices []string
	// Unfinished means that the word goes on after a choice, and Files that it goes on with a path.
	Unfinished, Files bool
}

func (c *Completion) offer(typed, word, description string) {
	if strings.HasPrefix(word, typed) && shell.IsPrintable(word) {
		c.Choices = append(c.Choices, strings.TrimSuffix(word+"\t"+Tame(sdk.OneLine(description)), "\t"))
	}
}

// Complete returns what may follow the arguments, of which the first is the method.
func Complete(api *model.API, args []string, typed string) Completion {
	if len(args) == 0 {
		return completeMethod(api, typed)
	}
	if method, err := FindMethod(api, args[0]); err == nil {
		return completeArgument(method, args[1:], typed)
	}
	return Completion{}
}

// completeMethod offers a version only where the name alone means another, or once an @ is typed.
func completeMethod(api *model.API, typed string) (c Completion) {
	versions := map[string]int{}
	for _, method := range api.Methods {
		versions[method.Name]++
	}
	for _, method := range api.Methods {
		if strings.HasPrefix(typed, method.Name+"@") || versions[method.Name] > 1 && method.Version != api.Profile.Version {
			c.offer(typed, method.ID(), method.Summary)
		} else {
			c.offer(typed, method.Name, method.Summary)
		}
	}
	return c
}

// completeArgument offers the parameters that are not yet given or, after NAME=, the values of one.
func completeArgument(method *model.Method, given []string, typed string) (c Completion) {
	if field, value := split(method, typed); field != nil {
		return completeValue(field, value)
	}
	c.Unfinished = true
	for _, field := range method.Request.Fields {
		isGiven := slices.ContainsFunc(given, func(argument string) bool { return strings.HasPrefix(argument, field.Name+"=") })
		if isGiven && (field.Type.Kind != model.List || !field.Type.Elem.IsScalar()) {
			continue
		}
		kind := field.Type.String()
		if field.Required {
			kind += ", required"
		}
		c.offer(typed, field.Name+"=", "("+kind+") "+field.Doc)
	}
	return c
}

func completeValue(field *model.Field, value string) (c Completion) {
	t, name := field.Type, field.Name+"="
	if t.Kind == model.List {
		t = t.Elem
	}
	switch t.Kind {
	case model.Enum:
		for _, known := range t.Named.Values {
			c.offer(name+value, name+known.Value, known.Rename+" "+known.Doc)
		}
	case model.Bool:
		c.offer(name+value, name+"true", "")
		c.offer(name+value, name+"false", "")
	default:
		c.Files = t.Kind == model.File
	}
	return c
}
