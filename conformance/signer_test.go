package conformance

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/internal/realrop"
	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/spec"
	rop "github.com/ropgen/ropgen/runtime/go"
)

const (
	mostSignerLines  = 100
	builtSignerCount = 16
)

type texts = map[string]string

// signerCall is the arguments of a signer's function, and what should come of them.
type signerCall struct {
	folder, url, appKey, secret, method, session, version string
	params                                                texts

	// typed names the parameters that JSON must have without quotes.
	typed []string
	// wanted is the method that must be reached, unless refusal is part of the signer's error.
	wanted  *model.Method
	refusal string
	guard   *guard
}

// awkwardParams sort differently by code point, by case and as joined pairs, and have all that a form or JSON must escape.
var awkwardParams = texts{
	"title": "张 三&a=b+c%2F#?\"\\/<\x01\n\u2028😀{pairs}$1", "Zone": "z", "id": "z", "id2": "b", "_": "~*'!()", "10": "a", "9": "b",
	"😀": "astral", "～": "high", "名": "cjk", "a.b c[0]": "x", "__proto__": "x", "empty": "", "space": " \t\u3000\x1f", "nbsp": "\u00a0", "zero": "0",
}

func signerCalls(p platform, base signerCall) (calls []signerCall) {
	names := p.api.Profile.Params
	add := func(method *model.Method, params texts, change func(*signerCall)) {
		c := base
		c.wanted, c.method, c.params = method, method.Name, params
		change(&c)
		calls = append(calls, c)
	}
	asIs := func(*signerCall) {}
	typed := func(names ...string) func(*signerCall) { return func(c *signerCall) { c.typed = names } }
	for _, method := range p.api.Methods {
		switch method.Name {
		case "order.put":
			add(method, awkwardParams, func(c *signerCall) { c.session = p.session() })
			add(method, texts{
				"count": "9007199254740993", "flag": "false", "level": "2", "seconds": "1767323045", "item": `{"sku": "],\"}\\", "in": [{}]}`, "ids": "[1,2]",
				"anything": "-1.50e3", hostileText: "7", "digits": "12", "color": "true", "trace": "t", "42": "u",
			}, typed("count", "flag", "level", "seconds", "item", "ids", "anything", hostileText))
			add(method, texts{"count": `1,"admin":true`, "ids": `[],"admin":[]`, "item": `{"a":"}`, "anything": "plain", "level": "007"}, asIs)
		case "order.get":
			if method.Verb == http.MethodGet {
				add(method, texts{"title": awkwardParams["title"], "count": "3"}, func(c *signerCall) { c.typed, c.url = []string{"count"}, c.url+"?tenant=a%26b+c" })
			} else {
				add(method, texts{"title": "old"}, func(c *signerCall) { c.version = method.Version })
			}
		case "order.upload":
			if p.api.Profile.MultipartFiles {
				add(method, texts{"title": "张 三"}, asIs)
			} else {
				add(method, texts{"title": "张 三", "image": "png@AP8rLw=="}, asIs)
			}
		case "order.pay":
			add(method, texts{"title": "t", "notify_url": "https://example.com/?a=b", "hints": `["a"]`}, typed("hints"))
		case "order.renamed", "order.flat":
			add(method, texts{"title": "t", "at": "1767323045"}, typed("at"))
		case "order.later":
			add(method, texts{"title": "new"}, func(c *signerCall) { c.url += "?tenant=a%26b+c" })
			add(method, nil, func(c *signerCall) { c.url, c.refusal = c.url+"?"+url.QueryEscape(names.AppKey)+"=other", "twice" })
			if p.api.Profile.Request.Pack == "" {
				add(method, texts{names.AppKey: "other"}, func(c *signerCall) { c.refusal = "twice" })
				if !p.api.Unsigned {
					add(method, texts{names.Sign: "other"}, func(c *signerCall) { c.refusal = "twice" })
				}
			} else {
				add(method, texts{names.AppKey: "packed", names.Sign: "packed"}, asIs)
			}
			if names.Session == "" {
				add(method, nil, func(c *signerCall) { c.session, c.refusal = session, "no session" })
			}
			if strings.Contains(p.api.Profile.Request.Path, "{method") {
				add(method, nil, func(c *signerCall) { c.method, c.refusal = "../admin?", "not a plain path" })
			}
		default:
			add(method, nil, asIs)
		}
	}
	return calls
}

// withFile does what a signer's documentation tells a partner to do for a multipart upload.
func withFile(r signedRequest) signedRequest {
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	for name, values := range must(url.ParseQuery(r.body)) {
		_ = form.WriteField(name, values[0])
	}
	_, _ = must(form.CreateFormFile("image", "a.png")).Write([]byte("\x00\xff\x2b\x2f"))
	_ = form.Close()
	r.contentType, r.body = form.FormDataContentType(), body.String()
	return r
}

// verify holds a request to the middleware, and then to what the caller gave.
func (c signerCall) verify(r signedRequest) error {
	if c.refusal != "" || r.refusal != "" {
		if c.refusal == "" || !strings.Contains(r.refusal, c.refusal) {
			return fmt.Errorf("want the refusal %q", c.refusal)
		}
		return nil
	}
	g, p := c.guard, c.guard.api.ProfileOf(c.wanted).Resolved()
	if c.method == "order.upload" && p.MultipartFiles {
		r = withFile(r)
	}
	target := must(url.Parse(r.url))
	g.signedPart(&harness.Arrival{Verb: r.verb, ContentType: r.contentType}, target.RequestURI(), []byte(r.body))
	switch {
	case g.passed == nil:
		return fmt.Errorf("the middleware refused it: %v", g.refusal)
	case g.passed.Method.ID() != c.wanted.ID() || r.verb != c.wanted.Verb || !strings.HasPrefix(target.Path, "/router"):
		return fmt.Errorf("it reached %s", g.passed.Method.ID())
	case strings.HasPrefix(target.Path, "/router/elsewhere") != (c.method == "order.elsewhere"):
		return errors.New("it went to the wrong server")
	case c.method == "order.upload" && string(g.passed.Files["image"].Content) != "\x00\xff\x2b\x2f":
		return errors.New("the file didn't arrive")
	case r.verb == http.MethodGet && r.contentType+r.body != "":
		return errors.New("a GET has a content type or a body")
	case r.verb == http.MethodPost && target.Query().Has(p.Params.AppKey) != p.SystemInQuery,
		r.verb == http.MethodPost && (target.Query().Has("Zone") || target.Query().Has("image")),
		c.method == "order.pay" && target.Query().Has("notify_url") != (p.SystemInQuery && p.Request.Pack != ""):
		return errors.New("a parameter is in the wrong part of the request")
	}
	return errors.Join(c.verifyValues(p), c.verifyTypes(p, r))
}

func (c signerCall) verifyValues(p rop.Profile) error {
	own, system := maps.Clone(c.guard.passed.Params), c.guard.passed.BesidePack
	if p.Request.Pack == "" {
		system = c.guard.passed.Params
	}
	wantedSystem := texts{p.Params.Session: c.session, p.Params.Version: c.wanted.Version, p.Params.Locale: p.Locale, p.Params.Format: string(p.Format)}
	if c.wanted.Download != "" {
		wantedSystem[p.Params.Format] = "stream"
	}
	if c.wanted.Unsigned {
		wantedSystem[p.Params.Sign] = ""
	}
	for name, want := range wantedSystem {
		if got, sent := system[name]; name != "" && (got != want || sent != (want != "")) {
			return fmt.Errorf("%s is %q, want %q", name, got, want)
		}
	}
	if (strings.Contains(c.url, "tenant") || c.method == "order.elsewhere") && system["tenant"] != "a&b c" {
		return errors.New("the URL's query is lost")
	}
	if p.Params.Nonce != "" && !regexp.MustCompile(`^[0-9a-f]{32}$`).MatchString(system[p.Params.Nonce]) {
		return errors.New("the nonce is not 32 hex digits")
	}
	for name, want := range c.params {
		got, sent := own[name]
		isLeftOut := name == "image" || p.Request.Pack == "" && p.OmitBlank && rop.IsBlank(want)
		if sent == isLeftOut || sent && got != want {
			return fmt.Errorf("%q arrived as %q, %t", name, got, sent)
		}
	}
	for _, name := range []string{"admin", "unticked"} {
		if _, sent := own[name]; sent {
			return fmt.Errorf("%s was never given", name)
		}
	}
	return nil
}

// verifyTypes reads the JSON itself, since the middleware gives a handler only text.
func (c signerCall) verifyTypes(p rop.Profile, r signedRequest) error {
	outer := map[string]json.RawMessage{}
	text := must(url.Parse(r.url)).Query().Get(p.Request.Pack)
	switch {
	case r.verb == http.MethodGet, strings.HasPrefix(r.contentType, "multipart"):
	case p.Request.Body == rop.FormBody:
		text = must(url.ParseQuery(r.body)).Get(p.Request.Pack)
	case p.Request.Body == rop.PackBody:
		text = r.body
	default:
		_ = json.Unmarshal([]byte(r.body), &outer)
		if stamp := outer[p.Params.Timestamp]; stamp != nil && (stamp[0] != '"') != strings.HasPrefix(p.Timestamp, "unix") {
			return fmt.Errorf("the timestamp is %s", stamp)
		}
		if text = r.body; p.Request.Pack != "" {
			_ = json.Unmarshal(outer[p.Request.Pack], &text)
		}
	}
	if p.Request.PackEncoded {
		text = must(url.QueryUnescape(text))
	}
	var members map[string]json.RawMessage
	_ = json.Unmarshal([]byte(text), &members)
	for name := range c.params {
		if value := members[name]; value != nil && (value[0] != '"') != slices.Contains(c.typed, name) {
			return fmt.Errorf("%q is %s in the JSON", name, value)
		}
	}
	return nil
}

// startEcho returns the URL of a server that answers a request with what a driver would print for it.
func startEcho(t *testing.T) string {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		_, _ = io.WriteString(w, encodeFields(r.Method, "http://"+r.Host+r.RequestURI, r.Header.Get("Content-Type"), string(must(io.ReadAll(r.Body)))))
	}))
	t.Cleanup(server.Close)
	return server.URL
}

func TestSignersPassTheMiddlewareAndTheLinters(t *testing.T) {
	server := startEcho(t)
	platforms := slices.Concat(knownGateways(t, server, allMethods), mostVaried(randomGateways(t, server, 90, allMethods), builtSignerCount),
		[]platform{signerPlatform(t, "unsigned", server, object{"profile": "top"}, allMethods)})
	unsigned := &platforms[len(platforms)-1]
	check(t, os.WriteFile(unsigned.spec, append([]byte(`{"x-ignore-sign": true,`), must(os.ReadFile(unsigned.spec))[1:]...), 0o644))
	if unsigned.api = spec.Load(unsigned.spec, new(diag.List)); !unsigned.api.Unsigned {
		t.Fatal("the last platform should sign nothing")
	}
	eachSignerLanguage(t, func(t *testing.T, language string) {
		folder := newSignerFolder(t, language)
		var calls []signerCall
		for _, p := range platforms {
			if code := signerOf(t, p, language); code != "" {
				partners, _ := p.secrets()
				base := signerCall{folder: folder.add(t, p, code), url: server + "/router", appKey: appKey, secret: partners, guard: newGuard(t, p)}
				calls = append(calls, signerCalls(p, base)...)
			}
		}
		folder.compile(t)
		faults := 0
		for i, request := range folder.sign(t, calls) {
			c := calls[i]
			if err := c.verify(request); err != nil && faults < 5 {
				faults++
				t.Errorf("%s, %s under %s: %v\n%.1500q", c.folder, c.wanted.ID(), c.guard.settings, err, fmt.Sprint(request))
			}
		}
		t.Logf("%d calls to %d signers", len(calls), len(folder.files))
		for _, args := range folder.lint {
			if _, err := folder.command(args).Run(t.Context()); err != nil {
				t.Error(err)
			}
		}
	})
}

var (
	pythonDocstring = regexp.MustCompile(`(?s)""".*?"""`)
	commentOrBlank  = regexp.MustCompile(`^\s*(//|/?\*|# |$)`)
)

// linesOfCode counts all before the table of methods, and one more for a line that follows it.
func linesOfCode(code string) (count int) {
	code, table, _ := strings.Cut(code, "The table of methods.")
	if strings.HasSuffix(table, "\n}\n") && strings.Contains(code, " class ") || strings.HasSuffix(table, "();\n") {
		count++
	}
	for line := range strings.Lines(pythonDocstring.ReplaceAllString(code, "")) {
		if !commentOrBlank.MatchString(line) {
			count++
		}
	}
	return count
}

// Methods with packs of their own cost up to six lines. Every preset has room for those, but not every mix of settings.
func TestSignersAreSmall(t *testing.T) {
	const server = "https://gateway.example"
	known := knownGateways(t, server, withNoOwnPack)
	platforms := slices.Concat(known, randomGateways(t, server, 150, withNoOwnPack))
	eachSignerLanguage(t, func(t *testing.T, language string) {
		var sizes []int
		for _, p := range platforms {
			size := linesOfCode(signerOf(t, p, language))
			if sizes = append(sizes, size); size > mostSignerLines {
				t.Errorf("%d lines under %s", size, p.settings)
			}
		}
		t.Logf("lines for the presets and the unusual gateways: %v; at most %d", sizes[:len(known)], slices.Max(sizes))
	})
}

// Java limits the size of a method, and each of these methods has a row.
func TestSignersOfThousandsOfMethods(t *testing.T) {
	paths := object{}
	for i := range 5000 {
		count := object{"name": fmt.Sprint("count", i), "in": "query", "schema": object{"type": "integer"}}
		paths[fmt.Sprint("/order.m", i)] = object{"get": object{"parameters": []object{count}, "responses": object{"200": object{"description": "None."}}}}
	}
	p := platform{spec: writeSpec(t, "thousands", object{
		"openapi": "3.1.0", "info": object{"title": "Many", "version": "1.0.0"}, "x-rop": object{"profile": "jd"}, "paths": paths,
	})}
	p.api = spec.Load(p.spec, new(diag.List))
	eachSignerLanguage(t, func(t *testing.T, language string) {
		folder := newSignerFolder(t, language)
		last := p.api.Methods[len(p.api.Methods)-1]
		name := last.Request.Fields[0].Name
		c := signerCall{
			folder: folder.add(t, p, must(generator.Signer(language, generator.Options{Spec: p.spec}, new(diag.List)))),
			url:    "https://gateway.example/router", appKey: appKey, secret: secret, method: last.Name, params: texts{name: "1"},
			typed: []string{name}, wanted: last, guard: newGuard(t, p),
		}
		folder.compile(t)
		check(t, c.verify(folder.sign(t, []signerCall{c})[0]))
	}, "java", "csharp")
}

func TestRealRopAcceptsTheSigners(t *testing.T) {
	echo, p := startEcho(t), platform{spec: realrop.Path("spec.yaml")}
	p.api = spec.Load(p.spec, new(diag.List))
	eachSignerLanguage(t, func(t *testing.T, language string) {
		gateway, folder := realRopURL(t), newSignerFolder(t, language)
		base := signerCall{folder: folder.add(t, p, signerOf(t, p, language)), url: echo + "/router", appKey: appKey, secret: secret}
		folder.compile(t)
		// send returns Rop's replies. Each request is first made for the echo, where newman has to send it.
		send := func(calls ...signerCall) (replies []object) {
			for _, r := range folder.sign(t, calls) {
				request := must(http.NewRequestWithContext(t.Context(), r.verb, gateway+strings.TrimPrefix(r.url, base.url), strings.NewReader(r.body)))
				request.Header.Set("Content-Type", r.contentType)
				response, err := http.DefaultClient.Do(request)
				check(t, err)
				replies = append(replies, decode[object](t, must(io.ReadAll(response.Body))))
				check(t, response.Body.Close())
			}
			return replies
		}
		call := func(method, version string, params texts) signerCall {
			c := base
			c.method, c.version, c.params = method, version, params
			return c
		}
		const text = "张 三&a=b+c%2F\"😀"
		awkward := maps.Clone(awkwardParams)
		delete(awkward, "a.b c[0]") // Spring would try to bind it.
		awkward["text"] = text
		withQuery, wrongSecret := call("echo.query", "", texts{"text": text}), call("echo.scalars", "", texts{"text": text})
		withQuery.url, wrongSecret.secret = base.url+"?small=7", "wrong"
		replies := send(call("account.logon", "", texts{"userName": "tom", "password": "open+sesame 芝麻", "device": `{"name":"手机"}`}),
			call("echo.scalars", "", awkward), withQuery, call("echo.file", "", texts{"file": "png@AP8rLw=="}), call("echo.ping", "", nil), wrongSecret)
		old := call("account.get", "2.0", nil)
		old.session, _ = replies[0]["sessionId"].(string)
		replies = append(replies, send(old)...)
		for i, want := range []texts{
			{"deviceName": "手机"}, {"text": text}, {"text": text, "small": "7"}, {"content": "AP8rLw=="}, {"successful": "true"}, {"code": "25"}, {"userName": "tom"},
		} {
			for name, value := range want {
				if fmt.Sprint(replies[i][name]) != value {
					t.Errorf("call %d: want %s of %q in %v", i, name, value, replies[i])
				}
			}
		}
	})
}
