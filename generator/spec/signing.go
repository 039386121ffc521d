package spec

import (
	"maps"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/generator/spec/internal/openapi"
)

// signing remembers the x-ignore-sign marks that can be judged only once all methods are known.
type signing struct {
	// nested holds the marks on the fields of objects other than requests.
	nested map[*model.Field][]mark
	// nestedBinary holds the fields of those objects that were format: binary.
	nestedBinary map[*model.Field]bool
	// seenInRequest holds the marks that occur in a request.
	seenInRequest map[*source.Node]bool
}

// mark is an x-ignore-sign: true.
type mark struct {
	*source.Node
	// onType means that it is on a named schema, where it may serve other uses.
	onType bool
}

func newSigning() signing {
	return signing{nested: map[*model.Field][]mark{}, nestedBinary: map[*model.Field]bool{}, seenInRequest: map[*source.Node]bool{}}
}

// callMark returns the mark that makes a whole call unsigned, or nil.
func (b *builder) callMark(c call) *source.Node {
	var set *source.Node
	for _, extensions := range []map[string]any{b.doc.Extensions, c.item.Extensions, c.operation.Extensions} {
		switch node := openapi.Extension(extensions, openapi.IgnoreSign); {
		case openapi.IsTrue(node):
			set = node
		case node != nil && set != nil:
			openapi.WarnCannotUndo(b.diags, node, set)
		}
	}
	return set
}

// memberMark returns the mark that makes one parameter unsigned, or nil.
func (b *builder) memberMark(m *member, callMark *source.Node) *source.Node {
	var set *source.Node
	local := m.extensions(openapi.IgnoreSign, m.all.within(nil))
	all := m.extensions(openapi.IgnoreSign, m.all)
	for _, node := range all {
		if openapi.IsTrue(node) {
			set, b.seenInRequest[node] = node, true
		} else if set != nil {
			openapi.WarnCannotUndo(b.diags, node, set)
		}
	}
	for _, node := range local {
		if !openapi.IsTrue(node) && set != nil {
			openapi.WarnCannotUndo(b.diags, node, set)
		} else if !openapi.IsTrue(node) && callMark != nil {
			openapi.WarnCannotUndo(b.diags, node, callMark)
		}
	}
	return set
}

// isUnsigned reports whether a parameter is left out of the signature, and warns of the marks on it that have no
// effect.
func (b *builder) isUnsigned(method *model.Method, field *model.Field, m *member, callMark *source.Node) bool {
	set, t := b.memberMark(m, callMark), field.Type
	if t.Kind == model.File {
		for _, node := range m.extensions(openapi.IgnoreSign, m.all) {
			if !openapi.IsTrue(node) && set == nil {
				b.warnNoEffect(node, "x-ignore-sign: false has no effect on %q, since an upload is never signed; remove it", field.Name)
			}
		}
		return true
	}
	settings := b.gateway.ProfileOf(method)
	if pack := settings.Request.Pack; settings.Request.Packs(field.Name) {
		if set != nil && callMark == nil {
			b.warnNoEffect(set, "x-ignore-sign has no effect on %q, since it is packed into %s, which is signed whole; remove the mark", field.Name, pack)
		}
		return false
	}
	indexed := !settings.NestedAsJSON && (t.Kind == model.Map || t.Kind == model.List && !t.Elem.IsScalar())
	if callMark == nil && indexed && set != nil {
		b.warnNoEffect(set, "x-ignore-sign has no effect on %q: Rop exempts exact names, and this is sent as %s[...], which is signed; remove the mark, or send one object", field.Name, field.Name)
	}
	if callMark == nil && set == nil {
		for _, inner := range b.elementMarks(m.form, t) {
			b.seenInRequest[inner.Node] = true
			b.diags.Warnf(m.at, openapi.TopicIdleMarks, "%q is signed, since x-ignore-sign is on its items and not on the parameter; only a mark on a whole parameter reaches the gateway", field.Name)
		}
	}
	return (set != nil || slices.Contains(strings.Fields(b.profile.Signature.Unsigned), field.Name)) && !indexed
}

// checkSystemMember warns of an x-ignore-sign on a system parameter that is signed all the same.
func (b *builder) checkSystemMember(m *member, callMark *source.Node) {
	set := b.memberMark(m, callMark)
	if set == nil || callMark != nil {
		return // The parameter has no mark, or the whole call is unsigned anyway.
	}
	if m.name == b.profile.Params.Sign || slices.Contains(strings.Fields(b.profile.Signature.Unsigned), m.name) {
		return // The gateway does leave this parameter unsigned.
	}
	b.warnNoEffect(set, "x-ignore-sign has no effect on %q, since system parameters are always signed; remove it, or list the name under signature.unsigned in x-rop", m.name)
}

func (b *builder) refuseBodyMark(places ...map[string]any) {
	for _, extensions := range places {
		if node := openapi.Extension(extensions, openapi.IgnoreSign); openapi.IsTrue(node) {
			b.diags.Faultf(node.KeyAt(), "x-ignore-sign on a whole request body is ambiguous: to sign nothing in the call, put it on the operation; "+
				"to sign the call but leave these parameters out, put it on each property")
		}
	}
}

// checkUnusedMedia looks for marks in the forms of a request body that were not chosen.
func (b *builder) checkUnusedMedia(content openapi3.Content, chosen string, used []member) {
	for _, name := range slices.Sorted(maps.Keys(content)) {
		if schema := content[name].Schema; name != chosen && schema != nil {
			flat := b.flatten(schema.Value)
			for _, l := range flat {
				b.refuseBodyMark(l.Extensions)
			}
			b.warnOfDroppedMarks(b.properties(flat, nil), used, "the body's "+chosen+" schema is used in place of this one")
		}
	}
}

// warnOfDroppedMarks reports the parameters that are marked only in a declaration that isn't used.
func (b *builder) warnOfDroppedMarks(dropped, used []member, why string) {
	markOf := func(m *member) *source.Node {
		marks := m.extensions(openapi.IgnoreSign, m.all)
		if i := slices.IndexFunc(marks, openapi.IsTrue); i >= 0 {
			return marks[i]
		}
		return nil
	}
	unmarked := map[string]bool{}
	for i := range used {
		unmarked[used[i].name] = markOf(&used[i]) == nil
	}
	for i := range dropped {
		if m := &dropped[i]; unmarked[m.name] && markOf(m) != nil {
			b.diags.Warnf(m.at, openapi.TopicIdleMarks, "x-ignore-sign has no effect on %q here, since %s; put it there too", m.name, why)
		}
	}
}

func marksOf(flat layers) []mark {
	var marks []mark
	for _, l := range flat {
		if node := openapi.Extension(l.Extensions, openapi.IgnoreSign); openapi.IsTrue(node) {
			marks = append(marks, mark{Node: node, onType: l.home != nil})
		}
	}
	return marks
}

// elementMarks returns the marks on the items of a list or the values of a map, at any depth.
func (b *builder) elementMarks(flat layers, t *model.Type) []mark {
	var marks []mark
	for ; t.Elem != nil; t = t.Elem {
		_, element := elementOf(flat, t.Kind)
		if element == nil {
			break
		}
		flat = b.flatten(element)
		marks = append(marks, marksOf(flat)...)
	}
	return marks
}

func (b *builder) noteNested(field *model.Field, m *member, wasBinary bool) {
	if marks := append(marksOf(m.all), b.elementMarks(m.form, field.Type)...); len(marks) > 0 {
		b.nested[field] = marks
	}
	if wasBinary {
		b.nestedBinary[field] = true
	}
}

const inResult = "x-ignore-sign has no effect in a result, which is never signed; remove it, or put it on the operation"

func (b *builder) noteResultMarks(flat layers, media *openapi3.MediaType) {
	for _, m := range marksOf(append(flat.within(nil), layer{Schema: &openapi3.Schema{Extensions: media.Extensions}})) {
		b.warnNoEffect(m.Node, inResult)
	}
}

// warnOfIdleMarks reports the marks and binary values that lie inside objects.
func (b *builder) warnOfIdleMarks(api *model.API) {
	if len(b.nested)+len(b.nestedBinary) == 0 {
		return
	}
	for _, field := range fieldsInside(api, func(*model.Method, *model.Field) bool { return true }) {
		if b.nestedBinary[field] {
			b.warnNotUpload(field)
		}
		for _, m := range b.nested[field] {
			b.seenInRequest[m.Node] = true
		}
	}
	for _, field := range fieldsInside(api, func(method *model.Method, parameter *model.Field) bool {
		return !method.Unsigned && !parameter.Unsigned
	}) {
		for _, m := range b.nested[field] {
			at := m.KeyAt()
			if m.onType {
				at = field.At.(source.Place)
			}
			b.diags.Warnf(at, openapi.TopicIdleMarks, "x-ignore-sign has no effect on %q inside an object parameter, which is signed whole; mark that parameter instead", field.Name)
		}
	}
	for _, named := range api.Types {
		for _, field := range named.Fields {
			for _, m := range b.nested[field] {
				if !m.onType && !b.seenInRequest[m.Node] {
					b.warnNoEffect(m.Node, inResult)
				}
			}
		}
	}
}

// fieldsInside returns the fields of all the objects within the chosen parameters.
func fieldsInside(api *model.API, chosen func(*model.Method, *model.Field) bool) []*model.Field {
	parameters := &model.Named{}
	for _, method := range api.Methods {
		for _, parameter := range method.Request.Fields {
			if chosen(method, parameter) {
				parameters.Fields = append(parameters.Fields, parameter)
			}
		}
	}
	var fields []*model.Field
	for _, named := range model.Reachable([]*model.Method{{Request: parameters}}) {
		if named != parameters {
			fields = append(fields, named.Fields...)
		}
	}
	return fields
}

func (b *builder) warnNoEffect(node *source.Node, format string, args ...any) {
	b.diags.Warnf(node.KeyAt(), openapi.TopicIdleMarks, format, args...)
}
