// Package top makes a spec from Taobao's ApiMetadata.xml.
package top

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/internal/command/importer/draft"
)

// maxSummary is the most characters of a description that serves as a summary.
const maxSummary = 40

// maxFaults ends the checks of a file that is wrong throughout.
const maxFaults = 100

// Imported is a spec, and how many methods it has.
type Imported struct {
	Spec    *draft.Map
	Methods int
}

type importer struct {
	diags   *diag.List
	structs map[string]*element
	// unread holds the elements that have been reported as unknown.
	unread map[string]bool
}

// Import reads the file at path, which may be gzipped. The URL may be empty. It returns nil after a fault.
func Import(path, url string, diags *diag.List) *Imported {
	root := parse(path, diags)
	if root == nil {
		return nil
	}
	im := &importer{diags: diags, structs: map[string]*element{}, unread: map[string]bool{}}
	im.expect(root, "structs", "apis")
	structs := im.named(root.child("structs"), "struct", schemaName)
	for _, each := range structs {
		im.structs[each.value("name")] = each
	}
	schemas, paths := &draft.Map{}, &draft.Map{}
	for _, each := range structs {
		im.expect(each, "name", "desc", "props")
		schemas.Set(each.value("name"), im.object(each.value("desc"), each.child("props"), "prop"))
	}
	for _, api := range im.named(root.child("apis"), "api", methodName) {
		paths.Set("/"+api.value("name"), draft.Of("post", im.operation(api)))
	}
	if paths.Len() == 0 && !diags.Failed() {
		diags.Faultf(root.at, "the file has no methods, which are <api> elements within <apis>")
	}
	if diags.Failed() {
		return nil
	}
	diags.Warnf(diag.Position{File: path}, "sessions that are not known",
		"the metadata doesn't say which methods need a session, so none is marked; a client sends the session that it is given, and an overlay can add x-rop-session")

	spec := draft.Of("openapi", "3.0.3", "info", info(root))
	if url != "" {
		spec.Set("servers", []any{draft.Of("url", url)})
	}
	spec.Set("x-rop", draft.Of("profile", "top")).Set("paths", paths.Sorted())
	spec.SetSome("components", draft.Of().SetSome("schemas", schemas.Sorted()))
	return &Imported{Spec: spec, Methods: paths.Len()}
}

// info keeps the metadata's version out of info.version, where a date would become the packages' major version.
func info(root *element) *draft.Map {
	info := draft.Of("title", "Taobao", "version", "1.0.0")
	for _, attribute := range root.Attr {
		if attribute.Name.Local == "versionNo" {
			info.Set("description", "Taobao's open platform, as of its metadata "+attribute.Value+".")
		}
	}
	return info
}

var (
	schemaName = regexp.MustCompile(`^[\w.-]+$`)
	methodName = regexp.MustCompile(`^[\w-]+(\.[\w-]+)+$`)
	fieldName  = regexp.MustCompile(`^\S+$`)
)

// named returns the children of a list that have a fit name of their own, and reports the rest.
func (im *importer) named(list *element, kind string, fit *regexp.Regexp) (children []*element) {
	im.expect(list, kind)
	lines := map[string]int{}
	for _, child := range list.all(kind) {
		switch name := child.value("name"); {
		case len(im.diags.Faults) >= maxFaults:
			return nil
		case !fit.MatchString(name):
			im.diags.Faultf(child.at, "%q can't be the name of this <%s>; correct its <name>", name, kind)
		case lines[name] != 0:
			im.diags.Faultf(child.at, "the <%s> %q is already on line %d; remove one of them", kind, name, lines[name])
		default:
			lines[name], children = child.at.Line, append(children, child)
		}
	}
	return children
}

// expect warns once of each kind of child that is unknown. A known one that comes twice is a fault, unless it is all that a list holds.
func (im *importer) expect(parent *element, known ...string) {
	if parent == nil {
		return
	}
	seen := map[string]bool{}
	for _, child := range parent.children {
		name := child.Name.Local
		if key := parent.Name.Local + "/" + name; !slices.Contains(known, name) {
			if !im.unread[key] {
				im.diags.Warnf(child.at, "elements that are not read", "no <%s> in a <%s> is read; add what it says with an overlay", name, parent.Name.Local)
			}
			im.unread[key] = true
		} else if len(known) > 1 && seen[name] && len(im.diags.Faults) < maxFaults {
			im.diags.Faultf(child.at, "this <%s> has a second <%s>; remove one of them", parent.Name.Local, name)
		}
		seen[name] = true
	}
}

func (im *importer) operation(api *element) *draft.Map {
	im.expect(api, "name", "desc", "request", "response")
	name, description := api.value("name"), api.value("desc")
	operation := draft.Of("operationId", name)
	// The first segment is only the company, as in taobao.item.get.
	if segments := strings.Split(name, "."); len(segments) > 2 {
		operation.Set("tags", []string{segments[1]})
		if segments[0] == "taobao" { // The other companies keep theirs in code, so that none clash.
			operation.Set("x-rop-name", strings.Join(segments[2:], "."))
		}
	}
	if utf8.RuneCountInString(description) <= maxSummary && !strings.Contains(description, "\n") {
		operation.SetSome("summary", description)
	} else {
		operation.Set("description", description)
	}
	if params := im.named(api.child("request"), "param", fieldName); len(params) > 0 {
		operation.Set("requestBody", im.requestBody(params))
	}
	response := draft.Of("description", "The result.")
	if result := im.object("", api.child("response"), "param"); result.Get("properties").(*draft.Map).Len() > 0 {
		response.Set("content", draft.Of("application/json", draft.Of("schema", result)))
	}
	return operation.Set("responses", draft.Of("200", response))
}

func (im *importer) requestBody(params []*element) *draft.Map {
	media, properties := "application/x-www-form-urlencoded", &draft.Map{}
	var required []string
	for _, param := range params {
		properties.Set(param.value("name"), im.parameter(param))
		if param.value("required") == "required" {
			required = append(required, param.value("name"))
		}
		if param.value("type") == bytesType {
			media = "multipart/form-data"
		}
	}
	schema := draft.Of("type", "object").SetSome("required", required).Set("properties", properties)
	return draft.Of().SetSome("required", len(required) > 0).Set("content", draft.Of(media, draft.Of("schema", schema)))
}
