package spec

import (
	"fmt"
	"reflect"
	"regexp"
	"slices"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/generator/spec/internal/openapi"
)

// The warnings here are for specs that were exported from REST controllers, where a gateway reads things otherwise.

// warnOfDroppedGet reports what is lost when a path's POST stands for its GET too.
func (b *builder) warnOfDroppedGet(get, post call) {
	const why = "this path's post is used in place of its get"
	if difference := b.difference(get, post); difference != "" {
		b.diags.Warnf(get.method.At, "gets that differ from the post that replaces them",
			"%s, since both are named %s, but %s; to keep the get, give it its own x-rop-method", why, post.method.Name, difference)
	}
	if b.callMark(post) != nil {
		return
	}
	if mark := b.callMark(get); mark != nil {
		b.warnNoEffect(mark, "x-ignore-sign has no effect here, since %s; put it there too", why)
	}
	b.warnOfDroppedMarks(get.members, post.members, why)
}

func (b *builder) difference(get, post call) string {
	for _, pair := range [][2]call{{get, post}, {post, get}} {
		others := map[string]bool{}
		for _, m := range pair[1].members {
			others[m.name] = true
		}
		for _, m := range pair[0].members {
			if !others[m.name] && !b.isSystem(m.name) {
				return fmt.Sprintf("only the %s takes %q", pair[0].method.Verb, m.name)
			}
		}
	}
	if result := b.writtenResult(get.operation); result != nil && !reflect.DeepEqual(result.Value(), b.writtenResult(post.operation).Value()) {
		return "their results differ"
	}
	if first, second := get.operation.Summary, post.operation.Summary; first != "" && second != "" && first != second {
		return "their summaries differ"
	}
	return ""
}

func (b *builder) writtenResult(operation *openapi3.Operation) *source.Node {
	if response := successOf(operation.Responses); response != nil {
		if media := resultMedia(response); media != nil && media.Schema != nil {
			return b.doc.Node(media.Schema.Value)
		}
	}
	return nil
}

// warnOfExplode reports a parameter that asks to be spread over several.
func (b *builder) warnOfExplode(m *member, kind model.Kind) {
	if m.parameter == nil || kind != model.List && kind != model.Map && kind != model.Object {
		return
	}
	node := b.doc.Node(m.parameter.Value)
	for _, key := range []*source.Node{node.Get("explode"), node.Get("style"), node.Get("collectionFormat")} {
		if key != nil && (openapi.IsTrue(key) || key.Text == "deepObject" || key.Text == "multi") {
			advice := "if the service takes its properties as parameters, declare those instead"
			if kind == model.List {
				advice = "no name is sent twice, so check that the service reads that form"
			}
			b.diags.Warnf(key.KeyAt(), "exploded parameters", "%s: %s is ignored, and %q is sent as this gateway takes any %s; %s", key.Key, key.Text, m.name, kind, advice)
			return
		}
	}
}

var springfoxID = regexp.MustCompile(`Using(GET|POST)(_\d+)?$`)

// warnOfSpringfoxNames warns once, since a whole export has the same cause and the same cure.
func (b *builder) warnOfSpringfoxNames(methods []*model.Method) {
	isMadeUp := func(method *model.Method) bool { return b.derived[method] && springfoxID.MatchString(method.Name) }
	if i := slices.IndexFunc(methods, isMadeUp); i >= 0 {
		b.diags.Warnf(methods[i].At, topicMethodNames, "calls send names like %q, which Springfox made up for the operationId; "+
			"if the gateway knows other names, set x-rop-method, or methodFrom: path in x-rop", methods[i].Name)
	}
}
