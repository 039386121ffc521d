package spec

import (
	"cmp"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"unicode"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/spec/internal/openapi"
)

const topicMethodNames = "doubtful method names"

// call is an operation on its way to becoming a method.
type call struct {
	method    *model.Method
	item      *openapi3.PathItem
	operation *openapi3.Operation
	members   []member
}

func (b *builder) methods() []*model.Method {
	var methods []*model.Method
	byID := map[[2]string]*model.Method{}
	for _, path := range b.doc.PathOrder {
		for _, c := range b.calls(path) {
			method := c.method
			methods, b.subject = append(methods, method), method
			if method.Verb != http.MethodGet && method.Verb != http.MethodPost {
				b.refuse(method.At, "a Rop or Taobao gateway takes only GET and POST, not %s; change this to post", method.Verb)
				continue
			}
			id := [2]string{method.Name, method.Version}
			if first := byID[id]; first != nil && method.Name != "" {
				b.refuseDuplicates(first, c)
			} else {
				byID[id] = method
			}
			b.complete(c)
		}
	}
	return methods
}

// refuseDuplicates refuses both operations of one name, since nothing says which of them the gateway means.
func (b *builder) refuseDuplicates(first *model.Method, c call) {
	method, at, advice := c.method, c.method.At, ""
	if name := openapi.Extension(c.operation.Extensions, openapi.Method); name != nil {
		at = name.KeyAt()
	}
	if b.derived[first] || b.derived[method] {
		advice = "to name methods after their whole paths, set methodFrom: path in x-rop, or else "
	}
	b.refuse(at, "%s version %s is already defined at %s; %sgive this one its own x-rop-method or x-rop-version",
		method.Name, method.Version, first.At.Position(), advice)
	b.refusals[first] = append(b.refusals[first], b.refusals[method][len(b.refusals[method])-1])
}

// calls returns the operations of a path, without those that are excluded or a GET that has its POST's name.
func (b *builder) calls(path string) []call {
	var calls []call
	item := b.doc.Paths.Value(path)
	operations := b.doc.Operations(item)
	for _, operation := range operations {
		c := call{item: item, operation: operation.Operation, method: &model.Method{Verb: operation.Verb, At: b.at(operation.Operation)}}
		c.method.Request = &model.Named{Kind: model.Object, Name: "Request", Method: c.method, At: c.method.At}
		found := b.doc.Findings(c.operation)
		b.subject, b.diags = c.method, found
		c.members = b.members(c)
		b.identify(c, path)
		b.diags = b.general
		if b.isExcluded(c.method, path) {
			continue
		}
		b.reportFindings(found)
		b.addresses[c.method] = operation.Verb + " " + path
		if operation.Verb == http.MethodGet && len(calls) > 0 && calls[0].method.ID() == c.method.ID() {
			b.warnOfDroppedGet(c, calls[0])
		} else {
			calls = append(calls, c)
		}
	}
	if len(calls) > 0 || len(operations) == 0 {
		b.reportFindings(b.doc.Findings(item))
	}
	return calls
}

// identify settles a method's name, version and group.
func (b *builder) identify(c call, path string) {
	label, query := splitPath(path)
	params, id, method := b.profile.Params, strings.TrimSpace(c.operation.OperationID), c.method
	segment := label[strings.LastIndex(label, "/")+1:]
	var wholePath string
	if b.gateway.MethodFromPath {
		wholePath = strings.ReplaceAll(strings.Trim(label, "/"), "/", ".")
	}
	method.Name = cmp.Or(
		openapi.Text(c.operation.Extensions, openapi.Method), wholePath,
		query.Get(params.Method), b.standardQueryValue(query, "method"),
		b.fixedValue(c, params.Method),
	)
	switch method.Name {
	case "":
		method.Name, b.derived[method] = cmp.Or(dotted(id), dotted(segment), id, segment), true
		b.checkDerivedName(c)
	case wholePath:
		b.checkDerivedName(c)
	}
	method.Version = cmp.Or(
		openapi.Text(c.operation.Extensions, openapi.Version),
		query.Get(params.Version), b.standardQueryValue(query, "v"),
		b.fixedValue(c, params.Version),
		b.profile.Version,
	)
	method.Tags = slices.DeleteFunc(c.operation.Tags, func(tag string) bool { return strings.TrimSpace(tag) == "" })
	if len(method.Tags) > 0 {
		method.Group = method.Tags[0]
	} else {
		first, _, _ := strings.Cut(strings.TrimLeft(method.Name, "."), ".")
		method.Group = cmp.Or(first, method.Name)
	}
	for name := range query {
		if !b.isSystem(name) && name != "method" && name != "v" && !slices.ContainsFunc(c.members, func(m member) bool { return m.name == name }) {
			b.diags.Warnf(method.At, "path queries that are not sent", "the path is only a label, so the rest of its query is not sent; declare that as parameters")
			break
		}
	}
}

// standardQueryValue reads method= or v= from a path's query. A spec may use those names even if the platform has
// others, unless the platform gives them to system parameters.
func (b *builder) standardQueryValue(query url.Values, name string) string {
	if b.isSystem(name) {
		return ""
	}
	return query.Get(name)
}

// splitPath returns a path without its query and fragment, and the values named in those.
func splitPath(path string) (label string, query url.Values) {
	label, query = path, url.Values{}
	if start := strings.IndexAny(path, "?#"); start >= 0 {
		label = path[:start]
		for pair := range strings.FieldsFuncSeq(path[start:], func(r rune) bool { return strings.ContainsRune("?#&", r) }) {
			if name, value, hasValue := strings.Cut(pair, "="); hasValue {
				query.Add(unescape(name), unescape(value))
			}
		}
	}
	return strings.TrimRight(label, "/ "), query
}

func unescape(text string) string {
	if plain, err := url.QueryUnescape(text); err == nil && strings.ToValidUTF8(plain, "") == plain {
		text = plain
	}
	return strings.TrimSpace(text)
}

// dotted returns a name such as user.add, and "" for any other, such as the version 0.9.
func dotted(name string) string {
	if strings.Contains(name, ".") && !looksLikeVersion(name) {
		return name
	}
	return ""
}

func looksLikeVersion(name string) bool {
	return !strings.ContainsFunc(strings.TrimPrefix(name, "v"), unicode.IsLetter) && strings.ContainsFunc(name, unicode.IsDigit)
}

// fixedValue returns the one value of a system parameter that the spec spells out, or "".
func (b *builder) fixedValue(c call, name string) string {
	for _, m := range c.members {
		if m.name != name || !b.isLeftToRuntime(c, name) {
			continue
		}
		if value := b.onlyValue(m.all); value != "" {
			return value
		}
		if m.all.enum() != nil && c.operation.Extensions[openapi.Method] == nil {
			b.diags.Warnf(m.at, topicMethodNames, "%q has several values, so none is used; write an operation for each", name)
		}
	}
	return ""
}

func (b *builder) checkDerivedName(c call) {
	switch name := c.method.Name; {
	case name == "", strings.ContainsAny(name, "{}"):
		b.refuse(c.method.At, "this operation has no method name; add x-rop-method, such as user.add")
	case looksLikeVersion(name):
		b.diags.Warnf(c.method.At, topicMethodNames, "the method is named %q after the end of its path; set x-rop-method and x-rop-version if that is a version", name)
	}
}

func (b *builder) complete(c call) {
	method, operation := c.method, c.operation
	method.Rename = openapi.Text(operation.Extensions, openapi.Rename)
	method.Summary, method.Doc = cmp.Or(operation.Summary, c.item.Summary), cmp.Or(operation.Description, c.item.Description)
	method.Deprecated = operation.Deprecated
	method.NeedsSession = openapi.IsTrue(openapi.Extension(operation.Extensions, openapi.Session))
	method.Idempotent = method.Verb == http.MethodGet || openapi.IsTrue(openapi.Extension(operation.Extensions, openapi.Idempotent))
	method.Routes = b.routes(c)
	method.Profile = b.shareProfile(b.settingsOf(c))

	id := "methods/" + openapi.EscapeSegment(method.Name) + "@" + openapi.EscapeSegment(method.Version)
	method.Request.ID = id + "/request"
	b.checkGateway(method)
	b.fillRequest(c)
	b.setResult(c, site{base: id + "/response", name: "Response", method: method})
	if settings := openapi.Extension(operation.Extensions, openapi.Paging); settings != nil {
		b.pagings = append(b.pagings, unreadPaging{method, settings})
	}
}
