package profile

import (
	"maps"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/internal/platform/codes"
	rop "github.com/ropgen/ropgen/runtime/go"
)

var (
	placeholder    = regexp.MustCompile(`\{[A-Za-z/]+\}`)
	callValues     = []string{"{method}", "{method/}", "{version}", "{appKey}"}
	plainPath      = regexp.MustCompile(`^[\w~./-]*$`)
	emptyKeyInPath = regexp.MustCompile(`^\.|\.\.|\.$`)
)

// checker reports settings that can't work.
type checker struct {
	*reader
	settings *source.Node
}

// faultIf records a fault if applies is true. keys lists the settings that could be to blame, with spaces between
// them. The fault points at the first one that this layer wrote, since the others come from a preset that has no
// faults.
func (c checker) faultIf(applies bool, keys string, format string, args ...any) {
	if !applies {
		return
	}
	at := c.settings
	for _, key := range slices.Backward(strings.Fields(keys)) {
		if c.given[key] != nil {
			at = c.given[key]
		}
	}
	c.diags.Faultf(at.At(), format, args...)
}

func (r *reader) check(settings *source.Node) {
	c := checker{r, settings}
	c.names()
	c.signature(r.Profile.Resolved())
	c.request(r.Profile)
	for key, path := range map[string]string{"reply.result": r.Profile.Reply.Result, "reply.error": r.Profile.Reply.Error, "reply.ok": r.Profile.Reply.Status} {
		c.faultIf(emptyKeyInPath.MatchString(path), key, "the path %q has an empty key", path)
	}
	for _, status := range OptionalStatuses(r.Profile.Reply) {
		c.faultIf(emptyKeyInPath.MatchString(status.Path), "reply.okIfPresent", "the path %q has an empty key", status.Path)
	}
	c.faultIf(r.Profile.Reply.Result != "" && r.Profile.Reply.Result == r.Profile.Reply.Error, "reply.error reply.result",
		"reply.result and reply.error are the same, so every reply would be a failure")
	named := map[string]string{}
	for _, failure := range codes.Failures {
		code := r.Codes[failure.ID]
		c.faultIf(code != "" && named[code] != "", "codes.names."+failure.Name+" codes.names."+named[code],
			`%s is the code of both %s and %s, but constants must differ; set one to ""`, code, named[code], failure.Name)
		named[code] = failure.Name
	}
}

func (c checker) names() {
	p := c.Profile
	c.faultIf(p.Params.Timestamp != "" && p.Timestamp == "", "params.timestamp",
		"params names a timestamp, but its form is not set; add timestamp: unix, unix-ms or a date format to x-rop")
	uses := map[string]string{"request.pack": p.Request.Pack}
	for role, name := range roles(&p.Params) {
		uses["params."+role] = *name
	}
	constants, _ := url.ParseQuery(p.Constants)
	owners := map[string]string{}
	for name := range constants {
		owners[name] = "constants"
	}
	for _, key := range slices.Sorted(maps.Keys(uses)) {
		name, owner := uses[key], owners[uses[key]]
		c.faultIf(name != "" && owner != "", key+" "+owner, "%q is the wire name of both %s and %s; give each role its own",
			name, strings.TrimPrefix(key, "params."), strings.TrimPrefix(owner, "params."))
		owners[name] = key
	}
	for name := range strings.FieldsSeq(p.Request.Unpacked) {
		c.faultIf(c.given["request.unpacked"] != nil && owners[name] != "", "request.unpacked", "%q can't go beside the pack, where it is the wire name of %s", name, owners[name])
	}
}

func (c checker) placeholders(key, text string, known ...string) {
	for _, found := range placeholder.FindAllString(text, -1) {
		c.faultIf(!slices.Contains(known, found), key, "%s can't hold %s; use %s", key, found, strings.Join(known, ", "))
	}
}

func (c checker) signature(p rop.Profile) {
	s := p.Signature
	c.placeholders("signature.text", s.Text, append([]string{"{secret}", "{pairs}", "{methodIfPath}"}, callValues...)...)
	c.placeholders("signature.pair", s.Pair, "{name}", "{value}")
	c.faultIf(!strings.Contains(s.Text, "{pairs}"), "signature.text", "signature.text has no {pairs}, so no parameter would be signed")
	c.faultIf(!strings.Contains(s.Pair, "{value}"), "signature.pair", "signature.pair has no {value}, so no value would be signed")
	hasSecret, isPlain := strings.Contains(s.Text, "{secret}"), !strings.Contains(string(p.Digest), "-")
	c.faultIf(isPlain && !hasSecret, "signature.text digest",
		"signature.text has no {secret} and %s takes no key, so anyone could sign; add {secret}, or use an HMAC", p.Digest)
	c.faultIf(p.Digest == rop.RSASHA256 && hasSecret, "signature.text digest",
		"signature.text has {secret}, but with %s the gateway has only the public key; remove it", p.Digest)
	c.faultIf(c.given["signature.blank"] != nil && !s.SignsBlank && !p.OmitBlank, "signature.blank",
		"SDKs sign what they send; for a gateway that skips blank values, set request.blank: omit")
}

func (c checker) request(p rop.Profile) {
	path, body := p.Request.Path, p.Request.Body
	c.placeholders("request.path", path, callValues...)
	c.faultIf(path != "" && !hasValidPath(p), "request.path",
		"request.path must start with /, hold only ASCII letters, digits, _ - ~ . / and placeholders, and have no //, . or .. segment")
	c.faultIf(p.Params.Method == "" && !strings.Contains(path, "{method"), "params.method request.path",
		"no call would name its method; give params a method, or put {method} or {method/} in request.path")
	c.faultIf(p.Request.Pack == "" && (body == rop.PackBody || p.Request.PackEncoded), "request.body request.packEncoded request.pack",
		"there is no request.pack; name the parameter that holds the JSON")
	c.faultIf(body == rop.PackBody && !p.SystemInQuery, "request.body request.system",
		"with body: pack the body has no room for system parameters; set request.system: query")
	c.faultIf(body == rop.PackBody && p.Request.PackEncoded, "request.packEncoded request.body",
		"with body: pack the body is JSON, and can't be URL-encoded; remove packEncoded")
	for key, other := range map[string]string{"request.nested": "indexed", "request.lists": "comma"} {
		c.faultIf(c.given[key] != nil && c.given[key].Text == other && (p.Request.Pack != "" || body == rop.JSONBody), key,
			"%s can't be %s, since the parameters are inside JSON; remove it", key, other)
	}
	c.faultIf(c.given["request.files"] != nil && !TakesUploads(p), "request.files", "a JSON body can't carry uploads; remove request.files, or set request.body: form")
}

// hasValidPath reports whether request.path gives a URL path that needs no escaping.
func hasValidPath(p rop.Profile) bool {
	if !strings.HasPrefix(p.Request.Path, "/") {
		return false
	}
	if _, err := p.Path(rop.Signer{Method: "a", Version: "a", AppKey: "a"}); err != nil {
		return false
	}
	return plainPath.MatchString(placeholder.ReplaceAllString(p.Request.Path, ""))
}

// TakesUploads reports whether a gateway's requests can carry files.
func TakesUploads(p rop.Profile) bool { return p.Resolved().Request.Body == rop.FormBody }

// SignsWithRSA reports whether partners sign with a private key, so that their SDK needs its RSA code.
func SignsWithRSA(p rop.Profile) bool { return p.Digest == rop.RSASHA256 }
