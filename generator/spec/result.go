package spec

import (
	"maps"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/spec/internal/openapi"
)

func (b *builder) setResult(c call, at site) {
	response := successOf(c.operation.Responses)
	if response == nil || !b.chargeWork(c.operation, len(response.Content)) {
		return
	}
	method := c.method
	method.ResultDoc = *response.Description
	if method.Download = b.download(response.Content, b.doc.Produces(c.operation)); method.Download != "" {
		return
	}
	media := resultMedia(response)
	switch {
	case media == nil:
		return
	case media.Schema == nil:
		method.Result, method.ResultExample = &model.Type{Kind: model.Any}, media.Example
		return
	}
	if shared := b.doc.Component(response); shared != nil {
		at = componentSite(shared, "Response")
		if strings.HasSuffix(strings.ToLower(shared.Name), "response") {
			at.name = shared.Name
		}
	}
	flat := b.flatten(media.Schema.Value)
	method.Result = b.withLimits(b.typeOf(flat, at), flat)
	method.ResultExample = firstOf(media.Example, flat.example())
	asBytes(method.Result)
	if openapi.Extension(c.operation.Extensions, openapi.Gateway).Get("reply").Get("result") == nil {
		b.keepDescribedWrapper(method, flat)
		b.results = append(b.results, placedResult{method, b.at(flat[len(flat)-1].Schema)})
	}
	b.noteResultMarks(flat, media)
}

func resultMedia(response *openapi3.Response) *openapi3.MediaType {
	return response.Content[chooseMedia(response.Content, "json", "*/*", "xml")]
}

// successOf returns the response with the lowest 2xx status, or else the default one.
func successOf(responses *openapi3.Responses) *openapi3.Response {
	byStatus := responses.Map()
	for _, status := range slices.Sorted(maps.Keys(byStatus)) {
		if strings.HasPrefix(status, "2") || status == "default" {
			return byStatus[status].Value
		}
	}
	return nil
}

// download returns the media type of a streamed result, or "" for any other.
func (b *builder) download(content openapi3.Content, produces []string) string {
	isFileMedia := func(name string) bool { return !isStructuredMedia(name) && !strings.HasPrefix(name, "*") }
	names := slices.Sorted(maps.Keys(content))
	onlyFiles := !slices.ContainsFunc(names, isStructuredMedia)
	found := ""
	for _, name := range names {
		schema := content[name].Schema
		kind := model.Any
		if schema != nil {
			kind = b.kind(b.flatten(schema.Value))
		}
		if i := slices.IndexFunc(produces, isFileMedia); i >= 0 && name == openapi.AnyMedia && (kind == model.File || !slices.ContainsFunc(produces, isStructuredMedia)) {
			name = produces[i]
		}
		// Some gateways label their JSON as plain text or HTML.
		isLabel := strings.HasPrefix(name, "text/plain") || strings.HasPrefix(name, "text/html")
		isRaw := schema == nil || kind == model.String || kind == model.Bytes
		switch {
		case isFileMedia(name) && (kind == model.File || isRaw && !isLabel && onlyFiles):
			return name
		case kind == model.File && strings.HasPrefix(name, "*"):
			found = "application/octet-stream"
		case kind == model.File:
			found = name
		}
	}
	return found
}

func isStructuredMedia(name string) bool {
	name, _, _ = strings.Cut(strings.ToLower(name), ";")
	name = strings.TrimSpace(name)
	isText := strings.HasSuffix(name, "json") || strings.HasSuffix(name, "/xml") || strings.HasSuffix(name, "+xml") || strings.HasSuffix(name, "javascript")
	return isText && !strings.HasPrefix(name, "image/")
}
