package crosscheck

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/spec/internal/openapi"
)

func (c *comparison) document() {
	ours, theirs := c.ours, c.theirs
	fields(c, "document", ours.T, theirs.T, nil, names("OpenAPI Extensions Info Tags Servers Paths Components"))
	c.extensions("document", ours.Extensions, theirs.Extensions, openapi.IgnoreSign, openapi.Gateway)
	info := orZero(theirs.Info)
	fields(c, "info", ours.Info, info, names("Title Description Version"), names("Contact License"))
	fields(c, "contact", ours.Info.Contact, info.Contact, names("Name Email URL"), nil)
	fields(c, "license", ours.Info.License, info.License, names("Name Identifier"), nil)
	eachItem(c, "tags", ours.Tags, theirs.Tags, func(where string, ours, theirs *openapi3.Tag) {
		fields(c, where, ours, theirs, names("Name Description"), names("Extensions"))
		c.extensions(where, ours.Extensions, orZero(theirs).Extensions, openapi.Rename)
	})
	if theirs.swagger != nil {
		c.swaggerServer()
	} else {
		eachItem(c, "servers", ours.Servers, theirs.Servers, c.server)
	}
	c.listedSchemas()
	c.equal("the order of paths, sorted", slices.Sorted(slices.Values(ours.PathOrder)), slices.Sorted(maps.Keys(theirs.Paths.Map())))
	eachMember(c, "path", ours.Paths.Map(), theirs.Paths.Map(), c.pathItem)
	c.produces()
}

func (c *comparison) server(where string, ours, theirs *openapi3.Server) {
	fields(c, where, ours, theirs, names("URL"), names("Variables"))
	eachMember(c, where+" variable", ours.Variables, theirs.Variables, func(where string, ours, theirs *openapi3.ServerVariable) {
		fields(c, where, ours, theirs, names("Default"), nil)
	})
}

// Intended: we make one server, and only of a host. It is the https one if there is one, and with
// no schemes given its scheme is a guess from the host.
func (c *comparison) swaggerServer() {
	swagger := c.theirs.swagger
	if !c.equal("servers length", len(c.ours.Servers), min(len(swagger.Host), 1)) || swagger.Host == "" {
		return
	}
	ours, theirs := c.ours.Servers[0].URL, c.theirs.Servers[max(slices.Index(swagger.Schemes, "https"), 0)].URL
	if len(swagger.Schemes) == 0 {
		ours = strings.Replace(ours, "http://", "https://", 1)
	}
	c.equal("server", ours, theirs)
}

func (c *comparison) produces() {
	swagger := c.theirs.swagger
	if swagger == nil {
		return
	}
	for path, item := range swagger.Paths {
		for verb, theirs := range orZero(item).Operations() {
			mediaTypes := theirs.Produces
			if len(mediaTypes) == 0 {
				mediaTypes = swagger.Produces
			}
			c.equal("path "+path+" "+verb+" produces", c.ours.Produces(orZero(c.ours.Paths.Value(path)).GetOperation(verb)), mediaTypes)
		}
	}
}

func (c *comparison) pathItem(where string, ours, theirs *openapi3.PathItem) {
	theirs = orZero(theirs)
	fields(c, where, ours, theirs, names("Summary Description"), names("Extensions Parameters Servers Get Post"))
	c.extensions(where, ours.Extensions, theirs.Extensions, openapi.IgnoreSign)
	eachItem(c, where+" parameters", ours.Parameters, theirs.Parameters, c.parameter)
	eachItem(c, where+" servers", ours.Servers, theirs.Servers, c.server)
	eachMember(c, where, ours.Operations(), theirs.Operations(), c.operation)
}

func (c *comparison) operation(where string, ours, theirs *openapi3.Operation) {
	fields(c, where, ours, theirs, names("OperationID Summary Description Deprecated"), names("Extensions Tags Parameters Servers RequestBody Responses"))
	c.extensions(where, ours.Extensions, theirs.Extensions,
		openapi.IgnoreSign, openapi.Method, openapi.Version, openapi.Session, openapi.Idempotent, openapi.Rename)
	eachItem(c, where+" tags", ours.Tags, theirs.Tags, c.text)
	eachItem(c, where+" parameters", ours.Parameters, theirs.Parameters, c.parameter)
	eachItem(c, where+" servers", *orZero(ours.Servers), *orZero(theirs.Servers), c.server)
	if both(c, where+" body", ours.RequestBody, theirs.RequestBody) {
		c.body(where+" body", ours.RequestBody, theirs.RequestBody)
	}
	eachMember(c, where+" response", ours.Responses.Map(), theirs.Responses.Map(), c.response)
}

func (c *comparison) text(where, ours, theirs string) { c.equal(where, ours, theirs) }

var valueExtensions = []string{openapi.IgnoreSign, openapi.Rename, openapi.DateFormat}

func (c *comparison) parameter(where string, ourRef, theirRef *openapi3.ParameterRef) {
	ours, theirs := *ourRef.Value, orZero(theirRef.Value)
	if beside := c.ours.Node(ourRef).Get("description"); beside != nil && c.theirs.IsOpenAPI31OrLater() {
		ours.Description = beside.Text
	}
	fields(c, where, &ours, theirs, names("Name In Description Required Deprecated"), names("Extensions Example Schema"))
	c.extensions(where, ours.Extensions, theirs.Extensions, valueExtensions...)
	c.extensions(where+" beside $ref", ourRef.Extensions, theirRef.Extensions, valueExtensions...)
	c.example(where, ours.Example, theirs.Example, theirs.Examples, theirs.Extensions)
	schema := theirs.Schema
	if len(theirs.Content) == 1 {
		schema = cmp.Or(schema, slices.Collect(maps.Values(theirs.Content))[0].Schema)
	}
	if c.ours.Node(ours.Schema.Value) == c.ours.Node(ourRef.Value) {
		schema = c.schemaOnParameter(where, theirs, ours.Example)
	}
	c.schemaRef(where+" schema", ours.Schema, schema)
}

// Intended: a parameter with no schema is its own, in either version, and a string unless it has a type.
func (c *comparison) schemaOnParameter(where string, parameter *openapi3.Parameter, example any) *openapi3.SchemaRef {
	var schema openapi3.Schema
	if c.theirs.swagger != nil {
		schema = *orZero(parameter.Schema.Value)
	} else {
		c.equal(where+" has no schema", true, parameter.Schema == nil)
		c.equal(where+" as a schema", nil, convert(parameter.Extensions, &schema))
	}
	schema.Description, schema.Deprecated, schema.Example, schema.Extensions = parameter.Description, parameter.Deprecated, example, nil
	schema.Type = cmp.Or(schema.Type, &openapi3.Types{openapi3.TypeString})
	return &openapi3.SchemaRef{Value: &schema}
}

// Intended: we keep one example, which is example, or else the first of examples, or else x-example.
func (c *comparison) example(where string, ours, theirs any, others openapi3.Examples, extensions map[string]any) {
	if theirs == nil && len(others) == 0 {
		theirs = extensions["x-example"]
	} else if theirs == nil {
		for _, other := range others {
			if theirs = orZero(other.Value).Value; isSame(ours, theirs) {
				break
			}
		}
	}
	c.equal(where+" example", ours, theirs)
}

func (c *comparison) body(where string, ours, theirs *openapi3.RequestBodyRef) {
	fields(c, where, ours.Value, theirs.Value, nil, names("Extensions Content"))
	c.extensions(where, ours.Value.Extensions, theirs.Value.Extensions, openapi.IgnoreSign)
	c.extensions(where+" beside $ref", ours.Extensions, theirs.Extensions, openapi.IgnoreSign)
	eachMember(c, where, ours.Value.Content, theirs.Value.Content, c.media)
}

func (c *comparison) response(where string, ourRef, theirRef *openapi3.ResponseRef) {
	ours, theirs := ourRef.Value, orZero(orZero(theirRef).Value)
	fields(c, where, ours, theirs, nil, names("Description Content"))
	c.equal(where+" description", *ours.Description, *orZero(theirs.Description))
	content := theirs.Content
	if c.theirs.swagger != nil {
		// Intended: the one schema is not repeated for each media type, and has the JSON example.
		content = openapi3.Content{}
		for _, media := range theirs.Content {
			if media.Schema != nil {
				content[openapi.AnyMedia] = &openapi3.MediaType{Schema: media.Schema, Example: orZero(theirs.Content["application/json"]).Example}
			}
		}
	}
	eachMember(c, where, ours.Content, content, c.media)
}

func (c *comparison) media(where string, ours, theirs *openapi3.MediaType) {
	theirs = orZero(theirs)
	fields(c, where, ours, theirs, nil, names("Extensions Example Schema"))
	c.extensions(where, ours.Extensions, theirs.Extensions, openapi.IgnoreSign)
	c.example(where, ours.Example, theirs.Example, theirs.Examples, theirs.Extensions)
	c.schemaRef(where+" schema", ours.Schema, theirs.Schema)
}
