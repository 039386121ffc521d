// Package profile reads x-rop, which describes a gateway, and holds the presets that it starts from.
package profile

import (
	"cmp"
	"maps"
	"net/url"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/internal/base/jsonschema"
	"github.com/ropgen/ropgen/internal/platform/codes"
	"github.com/ropgen/ropgen/internal/platform/zone"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// Digests lists every digest.
var Digests = []rop.Digest{rop.SHA1, rop.MD5, rop.SHA256, rop.HMACMD5, rop.HMACSHA1, rop.HMACSHA256, rop.RSASHA256}

// Setting is one key of x-rop, such as request.pack, and its value as text.
type Setting struct{ Key, Value string }

// Settings returns every key with the value in force, in a fixed order.
func Settings(api *model.API) []Setting {
	resolved := *api
	resolved.Profile = api.Profile.Resolved()
	var settings []Setting
	for _, key := range keysOf(&resolved) {
		settings = append(settings, Setting{key.name, key.show()})
	}
	return settings
}

// MethodSettings is Settings with a method's own profile in force.
func MethodSettings(api *model.API, method *model.Method) []Setting {
	own := *api
	own.Profile = *api.ProfileOf(method)
	return Settings(&own)
}

// key binds a key of x-rop to its place in an API. The reader, diff, the reference and the JSON Schema know no other list.
type key struct {
	name   string
	schema *jsonschema.Schema
	read   func(r *reader, setting *source.Node)
	show   func() string
}

func keysOf(api *model.API) []key {
	p := &api.Profile
	keys := []key{
		optional("version", &p.Version),
		choice("format", &p.Format, rop.JSON, rop.XML),
		text("locale", &p.Locale),
		choice("digest", &p.Digest, Digests...),
		dateFormat("timestamp", &p.Timestamp),
		dateFormat("dateFormat", &p.DateFormat),
		{"timeZone", zoneName, (*reader).timeZone, func() string { return zone.Name(*p) }},
		optional("jsonp", &api.JSONP),
		boolKey("methodFrom", &api.MethodFromPath, "name", "path"),
		{"constants", jsonschema.Map(anyText), (*reader).constants, func() string { return unescaped(p.Constants) }},

		verbatim("signature.text", &p.Signature.Text),
		verbatim("signature.pair", &p.Signature.Pair),
		verbatim("signature.join", &p.Signature.Join),
		choice("signature.output", &p.Signature.Output, rop.UpperHex, rop.LowerHex, rop.Base64),
		list("signature.unsigned", &p.Signature.Unsigned),
		{"signature.blank", jsonschema.Choice("skip", "sign"), boolKey("", &p.Signature.SignsBlank, "skip", "sign").read, func() string {
			return boolKey("", new(p.Signature.SignsBlank || !p.OmitBlank), "skip", "sign").show()
		}},

		optional("request.path", &p.Request.Path),
		boolKey("request.system", &p.SystemInQuery, "body", "query"),
		optional("request.pack", &p.Request.Pack),
		list("request.unpacked", &p.Request.Unpacked),
		boolKey("request.packEncoded", &p.Request.PackEncoded, "false", "true"),
		choice("request.body", &p.Request.Body, rop.FormBody, rop.JSONBody, rop.PackBody),
		boolKey("request.blank", &p.OmitBlank, "send", "omit"),
		boolKey("request.nested", &p.NestedAsJSON, "indexed", "json"),
		boolKey("request.lists", &p.Request.ListsAsJSON, "comma", "json"),
		boolKey("request.files", &p.MultipartFiles, "base64", "multipart"),

		optional("reply.result", &p.Reply.Result),
		optional("reply.error", &p.Reply.Error),
		{"reply.ok", statusSchema(1), (*reader).status, func() string { return strings.TrimSuffix(p.Reply.Status+": "+p.Reply.OK, ": ") }},
		{"reply.okIfPresent", statusSchema(0), (*reader).optionalStatuses, func() string { return showOptionalStatuses(p.Reply) }},
		replyField("code", &p.Reply.Code),
		replyField("message", &p.Reply.Message),
		replyField("subCode", &p.Reply.SubCode),
		replyField("subMessage", &p.Reply.SubMessage),
		replyField("requestId", &p.Reply.RequestID),
		boolKey("reply.wrappedLists", &p.Reply.WrappedLists, "false", "true"),
		boolKey("reply.ropErrors", &p.Reply.RopErrors, "false", "true"),
		optional("reply.sign", &api.ReplySign),
		boolKey("reply.platformKey", &api.NeedsPlatformKey, "optional", "required"),

		list("codes.notRun", &p.Codes.NotRun),
		list("codes.transient", &p.Codes.Transient),
		list("codes.session", &p.Codes.Session),
		list("codes.rateLimit", &p.Codes.RateLimit),
	}
	names := roles(&p.Params)
	for _, role := range slices.Sorted(maps.Keys(names)) {
		if role == "appKey" || role == "sign" {
			keys = append(keys, text("params."+role, names[role]))
		} else {
			keys = append(keys, optional("params."+role, names[role]))
		}
	}
	for _, failure := range codes.Failures {
		keys = append(keys, key{
			"codes.names." + failure.Name,
			jsonschema.Text(plainCode.String()),
			func(r *reader, setting *source.Node) { r.code(failure.ID, setting) },
			func() string { return codes.Number(api, failure.ID) },
		})
	}
	return keys
}

// roles maps each key under params, such as appKey, to the field that holds its wire name.
func roles(params *rop.SystemParams) map[string]*string {
	return map[string]*string{
		"appKey": &params.AppKey, "method": &params.Method, "version": &params.Version, "format": &params.Format,
		"locale": &params.Locale, "session": &params.Session, "sign": &params.Sign, "timestamp": &params.Timestamp,
		"signMethod": &params.SignMethod, "nonce": &params.Nonce,
	}
}

// SystemNames returns the wire name of every parameter that a runtime sends by itself, but for the pack.
func SystemNames(p rop.Profile) []string {
	constants, _ := url.ParseQuery(p.Constants)
	names := slices.Collect(maps.Keys(constants))
	for _, name := range roles(&p.Params) {
		if *name != "" {
			names = append(names, *name)
		}
	}
	slices.Sort(names)
	return names
}

func unescaped(query string) string {
	text, _ := url.QueryUnescape(query)
	return text
}

// stringKey returns a key whose value is stored as a string.
func stringKey[T ~string](name string, value *T, schema *jsonschema.Schema, read func(*reader, *source.Node) string) key {
	return key{name, schema, func(r *reader, setting *source.Node) { *value = T(read(r, setting)) }, func() string { return string(*value) }}
}

func text(name string, value *string) key { return stringKey(name, value, nonBlank, (*reader).text) }

func list(name string, value *string) key { return stringKey(name, value, wordList, (*reader).list) }

func verbatim(name string, value *string) key {
	return stringKey(name, value, anyText, (*reader).verbatim)
}

func optional(name string, value *string) key {
	return stringKey(name, value, emptyOrNonBlank, (*reader).optionalText)
}

func dateFormat(name string, value *string) key {
	return stringKey(name, value, nonBlank, func(r *reader, setting *source.Node) string {
		return CheckDateFormat(setting, r.text(setting), r.diags)
	})
}

func choice[T ~string](name string, value *T, choices ...T) key {
	words := make([]string, len(choices))
	for i, choice := range choices {
		words[i] = string(choice)
	}
	return stringKey(name, value, jsonschema.Choice(choices...), func(r *reader, setting *source.Node) string {
		return cmp.Or(r.choice(setting, words...), string(*value))
	})
}

// boolKey returns a key that takes one of two words, and is stored as true for the word on.
func boolKey(name string, value *bool, off, on string) key {
	return key{
		name,
		jsonschema.Choice(off, on),
		func(r *reader, setting *source.Node) { *value = r.choice(setting, off, on) == on },
		func() string { return map[bool]string{false: off, true: on}[*value] },
	}
}
