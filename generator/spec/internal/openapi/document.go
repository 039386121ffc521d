// Package openapi decodes OpenAPI 3 and Swagger 2 files into one kin-openapi document.
//
// It fills kin-openapi's structs from the source tree instead of unmarshalling into them, which
// is several times slower, stops at the first fault, and loses order, positions and exact numbers.
// Whatever a $ref names, in any file, becomes a component, and kin-openapi's loader links them.
package openapi

import (
	"errors"
	"net/url"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/source"
)

// Document is a linked spec. A part with a fault is left empty, and no allOf includes itself.
// Each value in an Extensions map is one of our own extensions, as a *source.Node of the right type.
type Document struct {
	*openapi3.T
	// PathOrder lists the paths as the file does.
	PathOrder []string
	// Webhooks lists those that Decode was asked for.
	Webhooks []Webhook
	// Flaws lists those of all schemas.
	Flaws []*Flaw

	nodes      map[any]*source.Node
	components map[any]*Component
	bounds     map[*openapi3.Schema][]Bound
	produces   map[*openapi3.Operation][]string
	findings   map[any]*diag.List
	flaws      map[*openapi3.Schema]*Flaw
	others     map[*openapi3.PathItem][]Operation
}

// Node returns where the document, or a tag, server, operation, parameter, body or schema, was written.
func (d *Document) Node(part any) *source.Node { return d.nodes[part] }

// Component returns nil for a parameter, body, response or schema that is written in place.
func (d *Document) Component(part any) *Component { return d.components[part] }

// Bounds returns a schema's minimum and maximum, which a float64 would round.
func (d *Document) Bounds(schema *openapi3.Schema) []Bound { return d.bounds[schema] }

// Produces returns the media types of a Swagger 2 operation.
func (d *Document) Produces(operation *openapi3.Operation) []string { return d.produces[operation] }

type decoder struct {
	*Document
	references
	// general collects the diagnostics that are always reported. diags is where new ones go: general, or the Findings
	// of the path or operation being decoded. scratch collects the faults of one $ref.
	diags, general *diag.List
	scratch        diag.List
	root           *source.Node
	swagger, is32  bool
	// operationKeys is what an operation may hold, which differs under webhooks.
	operationKeys *object
	// pending holds the named schemas, which are decoded in turn so that references need no recursion.
	pending  []*openapi3.Schema
	examples map[*source.Node]any
	// schemas and parentSchemas count toward the limits.
	schemas, parentSchemas int
	// overLimit means that decoding was cut short.
	overLimit bool
}

// Decode decodes a spec's tree, which may hold text from overlays, and reads the files that it refers to. It goes
// on after a fault where it can, and returns nil where it can't. The document holds its Findings and Flaws, for the caller to report.
// Of the entries under webhooks, it decodes only those given.
func Decode(reader *source.Reader, root *source.Node, overlays []string, diags *diag.List, webhooks ...*source.Node) *Document {
	d := &decoder{
		Document: &Document{
			T:          &openapi3.T{OpenAPI: "3.1.0", Components: newComponents()},
			nodes:      map[any]*source.Node{},
			components: map[any]*Component{},
			bounds:     map[*openapi3.Schema][]Bound{},
			produces:   map[*openapi3.Operation][]string{},
			findings:   map[any]*diag.List{},
			flaws:      map[*openapi3.Schema]*Flaw{},
			others:     map[*openapi3.PathItem][]Operation{},
		},
		references:    newReferences(reader, root, overlays),
		general:       diags,
		diags:         diags,
		root:          root,
		operationKeys: operationObject,
		examples:      map[*source.Node]any{},
	}
	if !d.checkVersion() {
		return nil
	}
	d.document(webhooks)
	if d.overLimit {
		return nil
	}
	loader := openapi3.NewLoader()
	loader.ReadFromURIFunc = func(*openapi3.Loader, *url.URL) ([]byte, error) {
		return nil, errors.New("it is outside the files that were read")
	}
	if err := loader.ResolveRefsIn(d.T, nil); err != nil {
		diags.Faultf(root.At(), "a reference can't be resolved: %v", err)
		return nil
	}
	d.cutCycles()
	d.nameComponents()
	return d.Document
}

func (d *decoder) checkVersion() bool {
	const supported = `ropgen reads "openapi: 3.0" to "openapi: 3.2", and "swagger: 2.0"`
	isVersion := func(node *source.Node, version string) bool {
		return strings.HasPrefix(strings.TrimSpace(node.Text)+".", version+".")
	}
	switch v3, v2 := d.root.Get("openapi"), d.root.Get("swagger"); {
	case d.root.Kind == source.Null:
		d.diags.Faultf(d.root.At(), "the file is empty; run ropgen init for a spec to start from")
	case v3 != nil && (v3.Text == "3" || isVersion(v3, "3.0") || isVersion(v3, "3.1") || isVersion(v3, "3.2")):
		d.is32 = isVersion(v3, "3.2")
		return true
	case v3 != nil:
		d.diags.Faultf(v3.At(), "OpenAPI version %q is not supported; %s", v3.Text, supported)
	case v2 != nil && isVersion(v2, "2"):
		d.swagger = true
		return true
	case v2 != nil:
		d.diags.Faultf(v2.At(), "Swagger version %q is not supported; %s", v2.Text, supported)
	default:
		d.diags.Faultf(d.root.At(), "this is not a spec, or its version is missing; %s at the top level", supported)
	}
	return false
}

func (d *decoder) document(webhooks []*source.Node) {
	d.nodes[d.T] = d.root
	d.Extensions = d.members(d.root, documentObject)
	d.Info = d.info(d.mapping(d.root, "info"))
	for node := range d.list(d.root, "tags").All {
		if node.IsScalar() || !d.isMapping(node, tagObject) {
			continue
		}
		tag := &openapi3.Tag{
			Extensions: d.members(node, tagObject), Name: d.text(node, "name"), Description: d.text(node, "description"),
		}
		d.nodes[tag], d.Tags = node, append(d.Tags, tag)
	}
	if d.swagger {
		d.Servers = d.swaggerServers()
	} else {
		d.Servers = d.servers(d.root)
	}
	d.ownComponents()
	d.paths(d.mapping(d.root, "paths"))
	for _, entry := range webhooks {
		d.webhook(entry)
	}
	for next := 0; next < len(d.pending); next++ {
		d.fillNamed(d.pending[next])
	}
}

func (d *decoder) info(node *source.Node) *openapi3.Info {
	d.members(node, infoObject)
	info := &openapi3.Info{
		Title: d.text(node, "title"), Description: d.text(node, "description"), Version: d.text(node, "version"),
		Contact: &openapi3.Contact{}, License: &openapi3.License{},
	}
	if contact := node.Get("contact"); contact != nil {
		// Older Spring exports write a bare name here, and for the licence.
		info.Contact.Name = contact.Text + d.text(contact, "name")
		info.Contact.Email, info.Contact.URL = d.text(contact, "email"), d.text(contact, "url")
	}
	if license := node.Get("license"); license != nil {
		info.License.Name, info.License.Identifier = license.Text+d.text(license, "name"), d.text(license, "identifier")
	}
	return info
}

func (d *decoder) servers(parent *source.Node) (servers openapi3.Servers) {
	for node := range d.list(parent, "servers").All {
		if !d.isMapping(node, serverObject) {
			continue
		}
		d.members(node, serverObject)
		server := &openapi3.Server{URL: d.text(node, "url"), Variables: map[string]*openapi3.ServerVariable{}}
		for variable := range d.mapping(node, "variables").All {
			if variable.Get("default") != nil {
				server.Variables[variable.Key] = &openapi3.ServerVariable{Default: d.text(variable, "default")}
			}
		}
		d.nodes[server] = node
		servers = append(servers, server)
	}
	return servers
}

func (d *decoder) swaggerServers() openapi3.Servers {
	host := d.text(d.root, "host")
	if host == "" {
		return nil
	}
	address := strings.TrimSuffix(host, "/") + "/" + strings.TrimPrefix(d.text(d.root, "basePath"), "/")
	if !strings.Contains(host, "://") {
		address = swaggerScheme(host, d.texts(d.root, "schemes")) + "://" + address
	}
	server := &openapi3.Server{URL: address}
	d.nodes[server] = d.root.Get("host")
	return openapi3.Servers{server}
}

// swaggerScheme prefers https. With no schemes given, a loopback host or an odd port suggests http.
func swaggerScheme(host string, schemes []string) string {
	for _, scheme := range schemes {
		if strings.EqualFold(scheme, "https") {
			return "https"
		}
	}
	address := url.URL{Host: host}
	name, port := address.Hostname(), address.Port()
	isLoopback := name == "localhost" || name == "::1" || strings.HasPrefix(name, "127.")
	if len(schemes) > 0 || !strings.HasSuffix(port, "443") && (isLoopback || port != "") {
		return "http"
	}
	return "https"
}
