package java

import (
	"cmp"
	"mime"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/internal/command/importer/draft"
	"github.com/ropgen/ropgen/internal/command/importer/java/javac"
)

// ropErrors are MainError, ErrorResponse and Rop's subclasses of them, which are known by name where Rop's jar is missing.
var ropErrors = []string{
	"ErrorResponse", "BusinessServiceErrorResponse", "NotExistErrorResponse",
	"RejectedServiceResponse", "ServiceUnavailableErrorResponse", "TimeoutErrorResponse", "MainError", "SimpleMainError",
}

// response describes a method's success, and reports whether that is typed.
func (im *importer) response(s *service) (response *draft.Map, typed bool) {
	doc := cmp.Or(tagText(s.body.Doc, "return"), tagText(s.marked.Doc, "return"))
	response = draft.Of("description", cmp.Or(doc, "Success."))
	writes := s.calls("getRawResponseObject") != nil
	var results []javac.Origin
	if s.body.result.Name != "void" && (len(s.body.Returns) > 0 || !writes) {
		// The method is the last step on the way of each value, and a stub says by its type what it will return.
		results = im.resolve(javac.Origin{Type: s.body.Type, At: s.body.At, From: s.body.Returns})
	}
	for i, result := range results {
		results[i].Type = im.Within(s.body.owner, result.Type)
	}
	successes := im.successes(slices.DeleteFunc(slices.Clone(results), func(result javac.Origin) bool {
		thrown := im.Is(result.Type, "java.lang.Throwable")
		if thrown {
			im.warnf(result.At, "%s returns an exception here, which is neither its result nor an error of Rop's; SDKs can't read that reply", s.name)
		}
		return thrown
	}))
	var schema *draft.Map
	switch where := (site{what: "the result of " + s.name}); {
	case len(successes) == 0 && writes:
		return response.Set("content", draft.Of(downloadType(s), draft.Of("schema", draft.Of("type", "string", "format", "binary")))), true
	case len(results) == 0:
		return response, true
	case len(successes) == 0:
		where.at = s.body.At
		schema = im.freeForm(where, "it returns only errors")
	case len(successes) == 1:
		where.at = cmp.Or(successes[0].At, s.body.At)
		schema = im.schema(successes[0].Type, where)
	default:
		var kinds []string
		for _, success := range successes {
			kinds = append(kinds, typeName(success.Type, 1))
		}
		where.at = s.body.At
		schema = im.freeForm(where, "it may be %s", strings.Join(kinds, " or "))
	}
	return response.Set("content", draft.Of("application/json", draft.Of("schema", schema))), leaf(schema).Len() > 0
}

func downloadType(s *service) string {
	var types []string
	for _, call := range s.calls("setContentType") {
		var mediaType string
		if call.Argument != nil {
			mediaType, _, _ = mime.ParseMediaType(*call.Argument)
		}
		types = append(types, mediaType)
	}
	if types = slices.Compact(types); len(types) == 1 && strings.Contains(types[0], "/") {
		return types[0]
	}
	return "application/octet-stream"
}

// resolve returns the classes that an expression's value may have, each as exactly as any step on its way says.
func (im *importer) resolve(origin javac.Origin) (found []javac.Origin) {
	if len(origin.From) == 0 {
		return []javac.Origin{origin}
	}
	for _, from := range origin.From {
		for _, inner := range im.resolve(from) {
			if origin.Call {
				inner.Type = withoutVariables(inner.Type)
			}
			if im.saysMore(origin.Type, inner.Type) {
				inner.Type, inner.At = origin.Type, origin.At
			}
			found = append(found, inner)
		}
	}
	return found
}

func withoutVariables(t javac.Type) javac.Type {
	if t.Variable {
		return javac.Object
	}
	t.Args = slices.Clone(t.Args)
	for i, arg := range t.Args {
		t.Args[i] = withoutVariables(arg)
	}
	return t
}

// saysMore reports whether a later step's static type is more exact than the type that was found before it.
func (im *importer) saysMore(later, found javac.Type) bool {
	switch {
	case later.Name == javac.Object.Name || im.Is(found, ropErrors...):
		return false
	case found.Name == javac.Object.Name || found.Variable:
		return true
	case found.Missing:
		return im.isCollection(later)
	case later.Name == found.Name || im.isCollection(later) && im.isCollection(found):
		return exactness(later) >= exactness(found) && len(later.Args) > 0
	default:
		return im.Is(later, found.Name)
	}
}

func (im *importer) isCollection(t javac.Type) bool {
	return im.Is(t, "java.util.Collection", "java.util.Map")
}

// exactness counts the classes that a type names.
func exactness(t javac.Type) (count int) {
	if t.Name != javac.Object.Name && !t.Variable {
		count++
	}
	for _, arg := range t.Args {
		count += exactness(arg)
	}
	return count
}

// successes sets aside errors, repeats, and any class that another extends, which has all its fields.
func (im *importer) successes(results []javac.Origin) (kept []javac.Origin) {
	covers := func(a, b javac.Type) bool {
		if a.Name == b.Name {
			return a.String() == b.String() || len(b.Args) == 0 || exactness(b) == 1 && !im.isCollection(b)
		}
		item, isList := im.itemOf(a)
		other, alsoList := im.itemOf(b)
		return isList && alsoList && item.String() == other.String() || !im.isCollection(b) && im.Is(a, b.Name)
	}
	for _, result := range results {
		if im.Is(result.Type, ropErrors...) || slices.ContainsFunc(kept, func(k javac.Origin) bool { return covers(k.Type, result.Type) }) {
			continue
		}
		kept = append(slices.DeleteFunc(kept, func(k javac.Origin) bool { return covers(result.Type, k.Type) }), result)
	}
	return kept
}
