// Package drift finds where a gateway's reply and the spec disagree. The Go runtime parses the reply,
// finds its result and judges its scalars, so that only the walk over the structure is this package's own.
package drift

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// Kind is a way in which a reply can differ from the spec.
type Kind int

// SDKs lose or refuse the values of every kind but Converted.
const (
	UnknownField Kind = iota
	WrongType
	// Wrapper is a result that is not at reply.result.
	Wrapper
	// WrappedList is a list that comes as the one member of an object.
	WrappedList
	// Converted is a value of another JSON type, which SDKs read all the same.
	Converted
)

// Finding is one difference, however many items of a list show it.
type Finding struct {
	Kind Kind
	// Path is like lines[].sku. For a Wrapper it is the right reply.result.
	Path string
	// Member is the field at fault. It is zero if the fault is in the result as a whole.
	Member Member
	// Detail completes the description, and quotes no value.
	Detail string
}

// Member is a name in an object. Field is nil if the spec lacks it.
type Member struct {
	Owner *model.Named
	Name  string
	Field *model.Field
}

// Report is what one reply showed.
type Report struct {
	Findings []Finding
	// Values holds all that each member had, as the runtime's free-form values.
	Values map[Member][]any
	IsXML  bool
}

// Of returns the findings of the given kinds.
func (r Report) Of(kinds ...Kind) []Finding {
	return slices.DeleteFunc(slices.Clone(r.Findings), func(f Finding) bool { return !slices.Contains(kinds, f.Kind) })
}

// String may hold any character of a name in the reply.
func (f Finding) String() string {
	subject := f.Path
	if subject == "" {
		subject = "the result"
	}
	switch f.Kind {
	case UnknownField:
		return "the spec lacks the field " + subject
	case Wrapper:
		return fmt.Sprintf("the result seems to be elsewhere in the reply: set x-rop: {reply: {result: %q}} on the operation, or on the document if all are so%s", f.Path, f.Detail)
	case WrappedList:
		return subject + " comes inside a wrapper: set x-rop: {reply: {wrappedLists: true}}"
	case Converted:
		return subject + " " + f.Detail + ", which SDKs convert"
	default:
		return subject + " " + f.Detail
	}
}

// Find compares a reply that is no gateway error with a method's result. isReadable says whether the runtime could read it.
func Find(ctx context.Context, api *model.API, method *model.Method, reply rop.Reply, isReadable bool) Report {
	if method.Result == nil || method.Result.Kind == model.Any {
		return Report{}
	}
	r := rereader{settings: api.ProfileOf(method).Resolved(), reply: reply}
	root, parsed := r.whole(ctx)
	if !parsed {
		return Report{}
	}
	rules := r.settings.Reply
	result, found := r.at(ctx, rules.Result)
	if isReadable && !r.isXML() && strings.Contains(rules.Result, "*") && hasOnlyOwnFields(method, root) {
		result = root // The envelope is left out, and a field such as last_response only looks like one.
	}
	compare := func(result any) *walker {
		w := newWalker(r, metadataKeys(api, rules))
		w.walkResult(ctx, method.Result, result)
		return w
	}
	w := compare(result)
	if likeness(method.Result, result) == 0 && (!isReadable || len(w.report.Findings) > 0) {
		if wrapper, inner, isWrapped := findWrapper(ctx, r, method.Result, root, result); isWrapped {
			w = compare(inner)
			w.report.Findings = slices.Insert(w.report.Findings, 0, wrapper)
			return w.report
		}
	}
	switch {
	case isReadable:
		// The runtime has the last word on types.
		w.report.Findings = w.report.Of(UnknownField, WrappedList, Converted)
	case !found, w.knownFields == 0 && len(w.report.Of(UnknownField)) > 0:
		return Report{} // This may be a failure in an unknown form, whose members are no fields of the result.
	}
	return w.report
}

// hasOnlyOwnFields reports whether each member of a reply that is named like an envelope is a field of the result.
func hasOnlyOwnFields(method *model.Method, root any) bool {
	members, isObject := root.(map[string]any)
	if !isObject || method.Result.Kind != model.Object {
		return false
	}
	envelope, hasSuchField := strings.ReplaceAll(method.Name, ".", "_")+"_response", false
	for name := range members {
		if !strings.HasSuffix(name, "_response") {
			continue
		}
		if strings.HasSuffix(envelope, name) || fieldNamed(method.Result.Named, name, false) == nil {
			return false
		}
		hasSuchField = true
	}
	return hasSuchField
}

// metadataKeys returns the names that the gateway may put among a result's own fields.
func metadataKeys(api *model.API, rules rop.ReplyRules) []string {
	keys := []string{rules.RequestID, rules.Error, api.ReplySign}
	paths := []string{rules.Status}
	for _, status := range profile.OptionalStatuses(rules) {
		paths = append(paths, status.Path)
	}
	for _, path := range paths {
		keys = append(keys, path[strings.LastIndex(path, ".")+1:])
	}
	// A failure's parts come beside its status, and many gateways send them on success too.
	if rules.Status != "" || rules.OKIfPresent != "" {
		keys = append(keys, rules.Code, rules.Message, rules.SubCode, rules.SubMessage)
	}
	return strings.FieldsFunc(strings.Join(keys, "|"), func(r rune) bool { return r == '|' })
}
