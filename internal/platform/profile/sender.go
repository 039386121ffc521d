package profile

import (
	"cmp"
	"encoding/json"
	"regexp"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/source"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// HeaderPlace is the prefix of a setting that names a header, as in header:X-Signature.
const HeaderPlace = "header:"

const headerListSource = "headers:"

var headerName = regexp.MustCompile(`^[\w-]+$`)

func senderKeys(api *model.API) []key {
	s, style := &api.Sender, &api.SenderStyle
	return []key{
		text("webhooks.sign", &s.Sign),
		{"webhooks.pairs", pairSource.OrListOf(pairSource), (*reader).pairSources, func() string { return strings.Join(pairSources(s), " ") }},
		choice("webhooks.digest", &s.Digest, Digests...),
		verbatim("webhooks.signature.text", &s.Signature.Text),
		verbatim("webhooks.signature.pair", &s.Signature.Pair),
		verbatim("webhooks.signature.join", &s.Signature.Join),
		choice("webhooks.signature.output", &s.Signature.Output, rop.UpperHex, rop.LowerHex, rop.Base64),
		list("webhooks.signature.unsigned", &s.Signature.Unsigned),
		choice("webhooks.signature.blank", &s.Blank, "sign", "skip", "empty"),
		optional("webhooks.fields.type", &s.Type),
		optional("webhooks.fields.id", &s.ID),
		optional("webhooks.fields.time", &s.Time),
		optional("webhooks.fields.appKey", &s.AppKey),
		optional("webhooks.fields.data", &s.Data),
		verbatim("webhooks.ack", &s.Ack.Body),
		boolKey("webhooks.style.list", &style.List, "false", "true"),
		boolKey("webhooks.style.dataAsText", &style.DataAsText, "false", "true"),
		boolKey("webhooks.style.numericType", &style.NumericType, "false", "true"),
	}
}

// SenderSettings is Settings for the keys under webhooks. It returns nothing for an API with no events.
func SenderSettings(api *model.API) (settings []Setting) {
	if len(api.Events) == 0 {
		return nil
	}
	for _, key := range senderKeys(api) {
		settings = append(settings, Setting{key.name, key.show()})
	}
	return settings
}

func pairSources(s *rop.WebhookRules) (sources []string) {
	if s.Query {
		sources = append(sources, "query")
	}
	if s.Form {
		sources = append(sources, "form")
	}
	if s.HeaderList != "" {
		sources = append(sources, headerListSource+s.HeaderList)
	}
	return sources
}

func (r *reader) pairSources(setting *source.Node) {
	for _, item := range itemsOf(setting) {
		switch name, isList := strings.CutPrefix(item.Text, headerListSource); {
		case item.Text == "query":
			r.Sender.Query = true
		case item.Text == "form":
			r.Sender.Form = true
		case isList && headerName.MatchString(name) && r.Sender.HeaderList == "":
			r.Sender.HeaderList = name
		default:
			r.diags.Faultf(item.At(), `pairs may list query, form and one "headers:NAME", but not %s`, item.Describe())
		}
	}
}

// sender reads x-rop's webhooks, which inherits nothing from a preset.
func (r *reader) sender(settings *source.Node) {
	faults := len(r.diags.Faults)
	r.Sender, r.SenderStyle = rop.WebhookRules{Blank: "sign"}, model.SenderStyle{}
	r.section(settings, "webhooks.", senderKeys(r.API))
	if len(r.diags.Faults) > faults {
		return
	}
	s := &r.Sender
	s.Signature = rop.Profile{Digest: s.Digest, Signature: s.Signature}.Resolved().Signature
	s.Ack = AckOf(s.Ack.Body)
	checker{r, settings}.sender(s)
}

// AckOf gives the body of an acknowledgement the content type that it looks like.
func AckOf(body string) rop.Ack {
	switch start := strings.TrimSpace(body); {
	case start == "":
		return rop.Ack{}
	case start[0] == '<':
		return rop.Ack{ContentType: "application/xml; charset=utf-8", Body: body}
	case (start[0] == '{' || start[0] == '[') && json.Valid([]byte(body)):
		return rop.Ack{ContentType: "application/json", Body: body}
	default:
		return rop.Ack{ContentType: "text/plain; charset=utf-8", Body: body}
	}
}

func (c checker) sender(s *rop.WebhookRules) {
	const text = "webhooks.signature.text"
	signs := func(placeholder string) bool { return strings.Contains(s.Signature.Text, placeholder) }
	if s.Sign == "" || s.Digest == "" {
		c.faultIf(true, "", "webhooks needs both sign and digest, since it inherits nothing from the calls or from a preset")
		return
	}
	c.placeholders(text, s.Signature.Text, append([]string{"{secret}", "{pairs}", "{body}", "{url}", "{methodIfPath}"}, callValues...)...)
	c.placeholders("webhooks.signature.pair", s.Signature.Pair, "{name}", "{value}")
	c.faultIf(!signs("{pairs}") && !signs("{body}"), text, "%s has neither {pairs} nor {body}, so no data would be signed", text)
	c.faultIf(signs("{pairs}") && pairSources(s) == nil, text, "%s has {pairs}, but webhooks.pairs lists nothing; list query or form, or sign {body}", text)
	c.faultIf(!signs("{pairs}") && s.Form, "webhooks.pairs", "a form that becomes pairs leaves {body} empty, so it would not be signed; add {pairs} to %s", text)
	c.faultIf(!strings.Contains(s.Signature.Pair, "{value}"), "webhooks.signature.pair", "webhooks.signature.pair has no {value}, so no value would be signed")
	c.faultIf(!strings.Contains(string(s.Digest), "-") && !signs("{secret}"), text,
		"%s has no {secret} and %s takes no key, so anyone could sign; add {secret}, or use an HMAC", text, s.Digest)
	c.faultIf(s.Digest == rop.RSASHA256 && signs("{secret}"), text, "%s has {secret}, but with %s a partner has only the public key; remove it", text, s.Digest)
	c.faultIf(!strings.HasPrefix(s.Sign, HeaderPlace) && !s.Query && !s.Form, "webhooks.sign",
		"the signature must be in a header, as header:NAME, or among the pairs of a query or a form; a body can't hold its own")
	c.faultIf(!strings.HasPrefix(s.Sign, HeaderPlace) && signs("{url}") && !s.Form, "webhooks.sign", "a signature in the query can't be of the {url} that holds it")
	c.faultIf(signs("{method") && !strings.HasPrefix(s.Type, HeaderPlace) && (s.Type == "" || !signs("{pairs}")), text,
		"{method} is the event's type, which must then be in a header or among the signed pairs")
	c.faultIf(strings.HasPrefix(s.Data, HeaderPlace), "webhooks.fields.data", "an event's data can't be in a header, which is not signed")
	for _, field := range []Setting{
		{"sign", s.Sign}, {"fields.type", s.Type}, {"fields.id", s.ID}, {"fields.time", s.Time}, {"fields.appKey", s.AppKey}, {"fields.data", s.Data},
	} {
		c.place("webhooks."+field.Key, field.Value, s)
	}
}

func (c checker) place(key, place string, s *rop.WebhookRules) {
	name, isHeader := strings.CutPrefix(place, HeaderPlace)
	c.faultIf(isHeader && !headerName.MatchString(name), key, "%q is not the name of a header", name)
	c.faultIf(!isHeader && emptyKeyInPath.MatchString(place), key, "the path %q has an empty key", place)
	if key == "webhooks.sign" {
		return
	}
	c.faultIf(slices.Contains(strings.Fields(s.Signature.Unsigned), place), key, "%q is unsigned, and only what is signed is read", place)
	// A header that only decides whether to refuse a message can do no harm.
	isSigned := key == "webhooks.fields.type" && strings.Contains(s.Signature.Text, "{method}")
	if isHeader && !isSigned && key != "webhooks.fields.appKey" {
		c.diags.Warnf(c.given[key].At(), "parts of events that are not signed",
			"the header %s is not signed, so whoever captures a notification can send it again with another %s", name, strings.TrimPrefix(key, "webhooks.fields."))
	}
}

// SenderOf returns the rules of an API's notifications. If x-rop has none, a notification is a form that is signed as a call is.
func SenderOf(api *model.API) rop.WebhookRules {
	s, p := api.Sender, api.Profile.Resolved()
	if s.Sign == "" {
		s = rop.WebhookRules{
			Sign: p.Params.Sign, Form: true, Digest: p.Digest, Signature: p.Signature, Blank: "sign",
			Type: cmp.Or(p.Params.Method, "method"), Time: p.Params.Timestamp, AppKey: p.Params.AppKey,
		}
		s.Signature.SignsBlank = false // For notifications, Blank says this instead.
		if p.OmitBlank && !p.Signature.SignsBlank {
			s.Blank = "skip"
		}
		for _, place := range []*string{&s.Time, &s.AppKey} {
			if slices.Contains(strings.Fields(s.Signature.Unsigned), *place) {
				*place = ""
			}
		}
	}
	// A notification has no version of its own, so runtimes need not know this placeholder.
	s.Signature.Text = strings.ReplaceAll(s.Signature.Text, "{version}", p.Version)
	return s
}

// checkReplySign turns off a preset's reply.sign where the spec's other settings rule it out, and refuses a spec's own.
func (r *reader) checkReplySign() {
	var obstacle string
	switch p := r.Profile; {
	case r.ReplySign == "":
		return
	case p.Digest != rop.RSASHA256:
		obstacle = "the digest is not " + string(rop.RSASHA256)
	case p.Format != rop.JSON:
		obstacle = "the format is not json"
	case p.Reply.Result == "" || strings.Contains(p.Reply.Result+p.Reply.Error, "."):
		obstacle = "reply.result and reply.error are not members of the reply itself"
	case p.Reply.Status != "" && !strings.HasPrefix(p.Reply.Status, p.Reply.Result+"."):
		obstacle = "reply.ok is outside the result, and so is not signed"
	default:
		return
	}
	r.ReplySign = ""
	var at diag.Locator
	for _, key := range []string{"format", "reply.result", "reply.error", "reply.ok"} {
		if r.given[key] != nil {
			at = r.given[key].At()
		}
	}
	if own := r.given["reply.sign"]; own != nil {
		r.diags.Faultf(own.At(), "signed replies can't be checked, since %s", obstacle)
	} else if SignsWithRSA(r.Profile) {
		r.diags.Warnf(at, "signed replies that are not checked", `SDKs won't check the signatures of replies, since %s; set reply.sign to "" to accept that`, obstacle)
	}
}
