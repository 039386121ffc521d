package signer

import (
	"cmp"
	"maps"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/internal/locale"
	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// gateway is the data for the templates: a gateway's settings, and what follows from them.
type gateway struct {
	rop.Profile
	tables
	// Usage is the function's documentation.
	Usage string
	// Fixed holds the system parameters that are the same in every call.
	Fixed []rop.Param
	// Clock is nil if no timestamp is sent.
	Clock *clock

	// Signs is false if no call is signed.
	Signs bool
	// Hash is md5, sha1 or sha256, which may be inside an HMAC or RSA.
	Hash      string
	HMAC, RSA bool
	// SignedText, Pair and AddedPath are the profile's texts, split at their placeholders.
	SignedText, Pair, AddedPath []piece

	// Packs means that some method has a pack. PackBody and JSONBody tell the body of a POST from a form.
	Packs, PackBody, JSONBody bool
	// Postman tells the JavaScript template that it runs in Postman's sandbox.
	Postman bool
}

// piece is a literal or, where that is empty, a placeholder without its braces.
type piece struct{ Literal, Placeholder string }

func newGateway(api *model.API, docs locale.Language) (*gateway, error) {
	p := api.Profile.Resolved()
	g := &gateway{
		Profile: p, Signs: signsAny(api),
		PackBody: p.Request.Body == rop.PackBody, JSONBody: p.Request.Body == rop.JSONBody,
	}
	if g.Signs {
		scheme, hash, isKeyed := strings.Cut(string(p.Digest), "-")
		g.Hash, g.HMAC, g.RSA = cmp.Or(hash, scheme), isKeyed && scheme == "hmac", p.Digest == rop.RSASHA256
		g.SignedText = split(p.Signature.Text, "secret", "pairs", "method", "method/", "methodIfPath", "version", "appKey")
		g.Pair = split(p.Signature.Pair, "name", "value")
	}
	// A path never repeats the slash that a method's name may start with.
	path := strings.ReplaceAll(p.Request.Path, "{method}", "{methodInPath}")
	if !g.Uses("method/") { // A value that is used once needs no variable.
		path = strings.ReplaceAll(path, "{method/}", "{methodAsPath}")
	}
	g.AddedPath = split(path, "methodInPath", "methodAsPath", "method/", "version", "appKey")

	var err error
	if p.Timestamp != "" && p.Params.Timestamp != "" {
		if g.Clock, err = newClock(p); err != nil {
			return nil, err
		}
	}
	g.tables = newTables(api, g, docs)
	g.Packs = p.Request.Pack != "" || len(g.PackNames.Rows) > 0
	g.Usage = g.usage(api, docs)
	g.Fixed, err = g.fixedParams()
	return g, err
}

func signsAny(api *model.API) bool { return !api.Unsigned && api.Profile.Params.Sign != "" }

var placeholder = regexp.MustCompile(`\{[A-Za-z/]+\}`)

func split(text string, known ...string) (pieces []piece) {
	start := 0
	for _, at := range placeholder.FindAllStringIndex(text, -1) {
		if name := text[at[0]+1 : at[1]-1]; slices.Contains(known, name) {
			pieces, start = append(pieces, piece{Literal: text[start:at[0]]}, piece{Placeholder: name}), at[1]
		}
	}
	pieces = append(pieces, piece{Literal: text[start:]})
	return slices.DeleteFunc(pieces, func(p piece) bool { return p == piece{} })
}

func (g *gateway) fixedParams() ([]rop.Param, error) {
	params := []rop.Param{{Name: g.Params.Locale, Value: g.Locale}, {Name: g.Params.SignMethod, Value: g.SignMethod}}
	if len(g.Downloads.Rows) == 0 {
		params = slices.Insert(params, 0, rop.Param{Name: g.Params.Format, Value: string(g.Format)})
	}
	params = slices.DeleteFunc(params, func(p rop.Param) bool { return p.Name == "" || p.Value == "" })
	constants, err := url.ParseQuery(g.Constants)
	for _, name := range slices.Sorted(maps.Keys(constants)) {
		params = append(params, rop.Param{Name: name, Value: constants.Get(name)})
	}
	return params, err
}

// FixedQuery returns Fixed as a query, with an & after each parameter.
func (g *gateway) FixedQuery() (query string) {
	for _, param := range g.Fixed {
		query += url.QueryEscape(param.Name) + "=" + url.QueryEscape(param.Value) + "&"
	}
	return query
}

// Uses reports whether the signed text or the path has the placeholder.
func (g *gateway) Uses(name string) bool {
	return slices.Contains(slices.Concat(g.SignedText, g.AddedPath), piece{Placeholder: name})
}

// UsesVersion reports whether a call's version has any effect on its request.
func (g *gateway) UsesVersion() bool {
	return g.Params.Version != "" || g.Uses("version") || g.KeyHasVersion
}

// ForPostman returns a copy with Postman set.
func (g gateway) ForPostman() *gateway {
	g.Postman = true
	return &g
}

// WritesJSON reports whether any request has a JSON object of parameters.
func (g *gateway) WritesJSON() bool { return g.Packs || g.JSONBody }

// ContentType is the type of a POST's body.
func (g *gateway) ContentType() string {
	if g.PackBody || g.JSONBody {
		return "application/json;charset=UTF-8"
	}
	return "application/x-www-form-urlencoded;charset=UTF-8"
}

func (g *gateway) usage(api *model.API, docs locale.Language) string {
	sentences := []string{docs.Say("Give each value as the text that the gateway expects, not yet URL-encoded.")}
	if g.WritesJSON() {
		sentences = append(sentences, docs.Say("Give a list or an object as compact JSON."))
	}
	switch {
	case !slices.ContainsFunc(api.Methods, hasUpload):
	case g.MultipartFiles:
		sentences = append(sentences, docs.Say("To upload a file, leave it out here, and send it with the body's fields as multipart/form-data."))
	default:
		sentences = append(sentences, docs.Say("Give a file as its type, an @ and its content in base64, as in png@iVBORw0K."))
	}
	if g.Clock != nil || g.Params.Nonce != "" {
		sentences = append(sentences, docs.Say("Sign again for each attempt."))
	}
	return docs.Sentences(sentences...)
}

func hasUpload(method *model.Method) bool {
	return slices.ContainsFunc(method.Request.Fields, func(field *model.Field) bool { return field.Type.Kind == model.File })
}
