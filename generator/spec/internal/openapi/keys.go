package openapi

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/source"
)

// Our extensions.
const (
	IgnoreSign = "x-ignore-sign"
	Gateway    = "x-rop"
	Method     = "x-rop-method"
	Version    = "x-rop-version"
	Session    = "x-rop-session"
	Idempotent = "x-rop-idempotent"
	Paging     = "x-rop-paging"
	Rename     = "x-rop-name"
	DateFormat = "x-rop-date-format"
	Unpacked   = "x-rop-unpacked"
	Event      = "x-rop-event"
)

// TopicIdleMarks is the topic of warnings about an x-ignore-sign that does nothing.
const TopicIdleMarks = "x-ignore-sign marks with no effect"

const topicBeyond31 = "keys of OpenAPI 3.2 that are not read"

var extensions = map[string]struct {
	// kind is String for any scalar.
	kind source.Kind
	home string
}{
	IgnoreSign: {source.Bool, "the document, a path, an operation, a parameter, a property or a named schema"},
	Gateway:    {source.Map, "the document, beside info and paths, or on an operation"},
	Method:     {source.String, "an operation"},
	Version:    {source.String, "an operation"},
	Session:    {source.Bool, "an operation"},
	Idempotent: {source.Bool, "an operation"},
	Paging:     {source.Map, "an operation"},
	Rename:     {source.String, "an operation, a tag, a schema, a property or a parameter"},
	DateFormat: {source.String, "a date or date-time property"},
	Event:      {source.String, "an operation under webhooks"},
	Unpacked:   {source.Bool, "a parameter, or a property of a request body"},
}

// object is a kind of OpenAPI object: its standard keys in either version, and our extensions on it.
type object struct {
	name string
	keys []string
	ours []string
}

func newObject(name, keys string, ours ...string) *object {
	return &object{name: name, keys: strings.Fields(keys), ours: ours}
}

const schemaKeys = `type description format properties items required $ref enum const allOf oneOf anyOf not title default example examples
		additionalProperties xml nullable readOnly writeOnly deprecated minimum maximum exclusiveMinimum exclusiveMaximum multipleOf
		minLength maxLength pattern minItems maxItems uniqueItems minProperties maxProperties discriminator externalDocs
		prefixItems contains minContains maxContains patternProperties dependentSchemas dependentRequired propertyNames additionalItems
		unevaluatedItems unevaluatedProperties if then else $defs definitions $schema $comment $id id $anchor $dynamicRef $dynamicAnchor
		contentMediaType contentEncoding contentSchema collectionFormat`

var verbs = []string{"get", "post", "put", "delete", "patch", "head", "options", "trace"}

var (
	documentObject = newObject("the document", `openapi swagger info paths components servers tags security externalDocs webhooks
		jsonSchemaDialect host basePath schemes consumes produces definitions parameters responses securityDefinitions`, IgnoreSign, Gateway)
	infoObject       = newObject("info", "title version description summary termsOfService contact license")
	serverObject     = newObject("a server", "url description variables")
	tagObject        = newObject("a tag", "name description externalDocs summary parent kind", Rename)
	componentsObject = newObject("components", "schemas responses parameters examples requestBodies headers securitySchemes links callbacks pathItems")
	pathsObject      = newObject("paths", "/user.get")
	pathObject       = newObject("a path", strings.Join(verbs, " ")+" $ref summary description servers parameters", IgnoreSign)
	operationObject  = newObject("an operation", `responses tags summary description externalDocs operationId parameters requestBody
		callbacks deprecated security servers consumes produces schemes`, IgnoreSign, Gateway, Method, Version, Session, Idempotent, Paging, Rename)
	parameterObject = newObject("a parameter", "name in schema content style explode allowEmptyValue allowReserved summary "+schemaKeys, IgnoreSign, Rename, DateFormat, Unpacked)
	bodyObject      = newObject("a request body", "content description required $ref summary", IgnoreSign)
	contentObject   = newObject("content", "application/json", IgnoreSign)
	mediaObject     = newObject("a media type", "schema example examples encoding itemSchema", IgnoreSign)
	encodingObject  = newObject("an encoding", "contentType headers style explode allowReserved")
	responsesObject = newObject("responses", "default")
	responseObject  = newObject("a response", "description content schema examples headers links $ref summary")
	schemaObject    = newObject("a schema", schemaKeys, IgnoreSign, Rename, DateFormat, Unpacked)
	xmlObject       = newObject("xml", "name attribute wrapped namespace prefix nodeType")
)

// members checks the keys of an object, and returns our extensions among them.
func (d *decoder) members(node *source.Node, of *object) map[string]any {
	return d.addMembers(nil, node, of)
}

// addMembers is members for a further node. The extensions found so far win, except that x-ignore-sign: true wins over
// false.
func (d *decoder) addMembers(found map[string]any, node *source.Node, of *object) map[string]any {
	for member := range node.All {
		if slices.Contains(of.keys, member.Key) || !d.checkKey(member, of) {
			continue
		}
		if found == nil {
			found = map[string]any{}
		}
		earlier := Extension(found, member.Key)
		if earlier != nil && member.Key == IgnoreSign && IsTrue(earlier) != IsTrue(member) {
			if IsTrue(member) {
				earlier, member = member, earlier
			}
			WarnCannotUndo(d.diags, member, earlier)
			found[IgnoreSign] = earlier
		} else if earlier == nil {
			found[member.Key] = member
		}
	}
	return found
}

// checkKey looks at a key that isn't standard, and reports whether it is a usable extension of ours.
func (d *decoder) checkKey(member *source.Node, of *object) bool {
	key := member.Key
	extension, isOurs := extensions[key]
	switch {
	case !isOurs:
		d.checkSpelling(member, of)
	case key == IgnoreSign && !slices.Contains(of.ours, key):
		d.diags.Warnf(member.KeyAt(), TopicIdleMarks, "%s has no effect on %s; put it on %s", key, of.name, extension.home)
	case !slices.Contains(of.ours, key):
		d.diags.Faultf(member.KeyAt(), "%s has no meaning on %s; put it on %s", key, of.name, extension.home)
	case extension.kind == source.Bool && member.Kind != source.Bool:
		d.wrongType(member, "true or false, without quotes")
	case extension.kind == source.Map && member.Kind != source.Map && member.Kind != source.Null:
		d.wrongType(member, "a mapping, such as {profile: rop}")
	case extension.kind == source.String && strings.TrimSpace(member.Text) == "":
		d.wrongType(member, "text that is not blank")
	default:
		return true
	}
	return false
}

func (d *decoder) checkSpelling(member *source.Node, of *object) {
	key := member.Key
	if meant := nearExtension(key, of); meant != "" {
		d.diags.Faultf(member.KeyAt(), "unknown key %q; did you mean %s?", key, meant)
	} else if strings.HasPrefix(strings.ToLower(key), Gateway+"-") {
		d.diags.Faultf(member.KeyAt(), "unknown extension %q; the ones that start with x-rop are %s, %s, %s, %s, %s, %s, %s, %s, %s and %s",
			key, Gateway, Method, Version, Session, Idempotent, Paging, Rename, DateFormat, Unpacked, Event)
	} else if colon := strings.IndexAny(key, ":："); colon > 0 && slices.Contains(of.keys, key[:colon]) {
		d.diags.Faultf(member.KeyAt(), "%q is read as one key; put a plain colon and a plain space after %s", key, key[:colon])
	} else if !strings.HasPrefix(key, "x-") && member.Kind != source.Null {
		if meant := diag.Suggest(key, of.keys); meant != "" {
			d.diags.Warnf(member.KeyAt(), "unknown keys", "%s has no key %q, so it is ignored; did you mean %s?", of.name, key, meant)
		}
	}
}

// nearExtension returns the extension of ours that key looks like a slip for. It is strict about
// "rop", to let other tools' x-go-name and x-api-version pass.
func nearExtension(key string, of *object) string {
	name := strings.TrimPrefix(strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, key), "x")
	rest, hasRop := strings.CutPrefix(name, "rop")
	switch {
	case strings.HasPrefix(rest, "ignoresign"), rest == "signignore", isNear(rest, "ignoresign"):
		return IgnoreSign
	case name == "rop", of == documentObject && isNear(name, "rop"):
		return Gateway
	case !hasRop && (len(name) < 3 || !slices.Contains([]string{"rpo", "orp"}, name[:3])):
		return ""
	}
	return byLastWords[diag.Suggest(name[3:], slices.Collect(maps.Keys(byLastWords)))]
}

var byLastWords = map[string]string{
	"method": Method, "version": Version, "session": Session, "idempotent": Idempotent, "paging": Paging, "name": Rename, "dateformat": DateFormat,
	"unpacked": Unpacked,
}

// isNear allows two edits at most, since a third would take in other words, such as ignorenull.
func isNear(word, want string) bool { return diag.Distance(word, want, 2) <= min(len(want)/3, 2) }

// Extension returns one of our extensions, or nil.
func Extension(found map[string]any, key string) *source.Node {
	node, _ := found[key].(*source.Node)
	return node
}

// Text returns the value of one of our extensions, or "".
func Text(found map[string]any, key string) string {
	if node := Extension(found, key); node != nil {
		return strings.TrimSpace(node.Text)
	}
	return ""
}

// IsTrue reports whether a boolean extension, which may be nil, is set.
func IsTrue(extension *source.Node) bool {
	value, _ := boolean(extension)
	return value
}

// WarnCannotUndo reports an x-ignore-sign: false that is overruled by a true.
func WarnCannotUndo(diags *diag.List, unset, set *source.Node) {
	diags.Warnf(unset.KeyAt(), TopicIdleMarks, "%s: false can't undo the true at %s; remove one of them", IgnoreSign, set.KeyAt().Position())
}
