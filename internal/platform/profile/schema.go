package profile

import (
	"maps"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/base/jsonschema"
	"github.com/ropgen/ropgen/internal/platform/codes"
)

// The forms of value that the keys take.
var (
	anyText         = jsonschema.Text("")
	nonBlank        = jsonschema.Text(`\S`)
	emptyOrNonBlank = jsonschema.Text(`^$|\S`)
	oneWord         = jsonschema.Text(`^\S+$`)
	wordList        = oneWord.OrListOf(oneWord)
	zoneName        = &jsonschema.Schema{Type: []string{"string", "number"}} // YAML reads +8 as a number.
	pairSource      = &jsonschema.Schema{Type: []string{"string"}, Pattern: `^(query|form|` + headerListSource + `[\w-]+)$`}
)

// statusSchema is the form of ok and okIfPresent. A maxPaths of 0 is no limit.
func statusSchema(maxPaths int) *jsonschema.Schema {
	value := jsonschema.Text(`^\S*$`)
	values := value.OrListOf(value)
	values.MinItems = 1
	return &jsonschema.Schema{Type: []string{"object"}, AdditionalProperties: values, MaxProperties: maxPaths}
}

// Schema returns the JSON Schema of a spec's x-rop, which is made from the keys that Read reads.
func Schema() []byte { return gatewaySchema().Encode("x-rop") }

// SpecSchema returns a JSON Schema of a whole spec that checks only its x-rop and those of its operations.
func SpecSchema() []byte {
	withSettings := func(settings *jsonschema.Schema) *jsonschema.Schema {
		return &jsonschema.Schema{Properties: map[string]*jsonschema.Schema{"x-rop": settings}}
	}
	spec, operation := withSettings(gatewaySchema()), withSettings(methodSchema().Described(descriptions()))
	spec.Properties["paths"] = jsonschema.Map(&jsonschema.Schema{Properties: map[string]*jsonschema.Schema{"get": operation, "post": operation}})
	spec.Properties["paths"].Type = nil // What a spec holds besides x-rop is not this schema's to judge.
	return spec.Encode("A spec for ropgen")
}

func gatewaySchema() *jsonschema.Schema {
	gateway := schemaOf(slices.Concat(keysOf(new(model.API)), senderKeys(new(model.API))))
	gateway.Properties["profile"] = jsonschema.Choice(Presets()...)
	gateway.Properties["methods"] = jsonschema.Map(methodSchema())
	return gateway.Described(descriptions())
}

func methodSchema() *jsonschema.Schema {
	return schemaOf(slices.DeleteFunc(keysOf(new(model.API)), func(key key) bool { return !isMethodKey(key.name) }))
}

// schemaOf nests keys by the dots in their names.
func schemaOf(keys []key) *jsonschema.Schema {
	root := jsonschema.Object(map[string]*jsonschema.Schema{})
	for _, key := range keys {
		parent, path := root, strings.Split(key.name, ".")
		for _, section := range path[:len(path)-1] {
			if parent.Properties[section] == nil {
				parent.Properties[section] = jsonschema.Object(map[string]*jsonschema.Schema{})
			}
			parent = parent.Properties[section]
		}
		parent.Properties[path[len(path)-1]] = key.schema
	}
	return root
}

// descriptions returns what an editor shows for each key.
func descriptions() map[string]string {
	all := maps.Clone(keyDescriptions)
	for _, failure := range codes.Failures {
		all["codes.names."+failure.Name] = failure.Meaning
	}
	return all
}

var keyDescriptions = map[string]string{
	"profile":    "The preset that gives every other key its value; by default rop.",
	"methods":    "Settings for some methods. Each key is patterns of their names, with spaces between them.",
	"version":    "The version of a method that names none. An empty one is not sent.",
	"format":     "The format that replies are asked for in.",
	"locale":     "The language that the gateway's messages are asked for in.",
	"digest":     "How the signature is computed.",
	"timestamp":  "The form of each call's timestamp: a Java date pattern, unix or unix-ms.",
	"dateFormat": "The form of times in parameters and replies: a Java date pattern, unix or unix-ms.",
	"timeZone":   `A fixed offset such as "+08:00", or a name such as Asia/Shanghai.`,
	"jsonp":      "The parameter that the gateway takes for JSONP.",
	"methodFrom": "With path, an operation's whole path names its method, with dots for slashes.",
	"constants":  "Names and values that are sent and signed with every call.",

	"params":            `The wire names of the system parameters. "" turns one off.`,
	"params.appKey":     "The parameter for the app key.",
	"params.sign":       "The parameter for the signature.",
	"params.method":     "The parameter for the method's name.",
	"params.version":    "The parameter for the method's version.",
	"params.format":     "The parameter for the reply's format.",
	"params.locale":     "The parameter for the language of messages.",
	"params.session":    "The parameter for the session or access token.",
	"params.timestamp":  "The parameter for the timestamp.",
	"params.signMethod": "The parameter for the digest's name.",
	"params.nonce":      "The parameter for 32 random hex digits, new for each attempt.",

	"signature":          "What is signed, and how the signature is written.",
	"signature.text":     "What is hashed, such as {secret}{pairs}{secret}.",
	"signature.pair":     "One parameter in {pairs}; by default {name}{value}.",
	"signature.join":     "What stands between two parameters; by default nothing.",
	"signature.output":   "How the signature is written.",
	"signature.unsigned": "Names that no call signs.",
	"signature.blank":    "With request.blank: omit, how the serving side treats the blank values that other clients send.",

	"request":             "How a call is sent.",
	"request.path":        "What is added to the URL's path. It may hold {method}, {method/}, {version} and {appKey}.",
	"request.system":      "Where a POST carries its system parameters.",
	"request.pack":        "The parameter that holds all business parameters as one JSON object.",
	"request.unpacked":    "Names that go beside the pack, with the system parameters.",
	"request.packEncoded": "Whether the pack is URL-encoded before it is signed.",
	"request.body":        "The body of a POST: a form, one JSON object of the parameters, or the pack itself.",
	"request.blank":       "Whether blank values are sent.",
	"request.nested":      "How objects, maps and lists of them are sent.",
	"request.lists":       "How a list of scalars is sent.",
	"request.files":       "How uploads are sent.",

	"reply":                   "How a reply is read. A path is keys joined by dots.",
	"reply.result":            `The path of the result, or "" for the whole reply.`,
	"reply.error":             "The path of an object that means failure.",
	"reply.ok":                "One path and the values that mean success, such as {code: [0]}.",
	"reply.okIfPresent":       "More paths and their values for success, which a reply may lack.",
	"reply.fields":            "The keys of a failure's parts. A list takes the first that has text.",
	"reply.fields.code":       "The key of the code.",
	"reply.fields.message":    "The key of the message.",
	"reply.fields.subCode":    "The key of the sub-code.",
	"reply.fields.subMessage": "The key of the sub-code's message.",
	"reply.fields.requestId":  "The key of the request's id.",
	"reply.wrappedLists":      "Whether a list may come inside a wrapper of any name.",
	"reply.ropErrors":         "Whether Rop's own errors are recognised too.",
	"reply.sign":              "The member of a reply that has the platform's signature.",
	"reply.platformKey":       "Whether a client must be given the platform's public key, to check signed replies.",

	"codes":           "What the gateway's codes mean. A * matches any text.",
	"codes.notRun":    "The service did not run, so any call is retried.",
	"codes.transient": "A passing failure, so a call that is safe to repeat is retried.",
	"codes.session":   "The session has ended, so a provider is asked for another.",
	"codes.rateLimit": "There were too many calls.",
	"codes.names":     "The values of the SDKs' constants for codes.",

	"webhooks":                    "How the platform signs and lays out its notifications. It inherits nothing from a preset.",
	"webhooks.sign":               "Where the signature is: a parameter's name, or header:NAME.",
	"webhooks.pairs":              `Where {pairs} come from: query, form, and "headers:NAME" for the headers that NAME lists.`,
	"webhooks.digest":             "How the signature is computed.",
	"webhooks.signature":          "What is signed, and how the signature is written.",
	"webhooks.signature.text":     "What is hashed, such as {secret}{pairs}{body}{secret}.",
	"webhooks.signature.pair":     "One parameter in {pairs}; by default {name}{value}.",
	"webhooks.signature.join":     "What stands between two parameters; by default nothing.",
	"webhooks.signature.output":   "How the signature is written.",
	"webhooks.signature.unsigned": "Names that are not signed.",
	"webhooks.signature.blank":    "How a blank value is signed.",
	"webhooks.fields":             "Where an event's parts are: a path, or header:NAME.",
	"webhooks.fields.type":        "The place of the event's type.",
	"webhooks.fields.id":          "The place of the event's id.",
	"webhooks.fields.time":        "The place of the event's time.",
	"webhooks.fields.appKey":      "The place of the app key.",
	"webhooks.fields.data":        "The place of the event's data.",
	"webhooks.ack":                "The body that acknowledges a notification.",
	"webhooks.style":              "How ropgen writes a notification when it sends one.",
	"webhooks.style.list":         "Whether events come in a list.",
	"webhooks.style.dataAsText":   "Whether an event's data is JSON inside a string.",
	"webhooks.style.numericType":  "Whether an event's type is a JSON number.",
}
