package conformance

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"mime"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"

	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/spec"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

const (
	jsonMedia      = "application/json"
	formMedia      = "application/x-www-form-urlencoded"
	multipartMedia = "multipart/form-data"
	// planted is in all that is added to a request after it was signed.
	planted = "planted"
)

// carried is what a reader finds in a request. A member of a JSON body is held as JSON.
type carried struct {
	verb, path, media  string
	query, body, files map[string]string
}

// readRequest reads a request with the standard library alone, as a handler or a server behind it would.
func readRequest(rules rop.RequestRules, verb, target, contentType string, body []byte) (carried, error) {
	address := must(url.Parse(target))
	media, attributes, _ := mime.ParseMediaType(contentType)
	c := carried{verb: verb, path: address.EscapedPath(), query: firsts(address.Query()), body: map[string]string{}, files: map[string]string{}}
	if len(body) == 0 {
		return c, nil
	}
	switch c.media = media; {
	case media == jsonMedia && rules.Body == rop.PackBody:
		c.body[rules.Pack] = string(body)
	case media == jsonMedia:
		var members map[string]json.RawMessage
		err := json.Unmarshal(body, &members)
		for name, member := range members {
			if c.body[name] = string(member); member[0] == '"' {
				c.body[name] = quoted(unquoted(string(member)))
			}
		}
		return c, err
	case media == formMedia:
		values, _ := url.ParseQuery(string(body))
		c.body = firsts(values)
	case media == multipartMedia:
		parts, err := multipart.NewReader(bytes.NewReader(body), attributes["boundary"]).ReadForm(1 << 20)
		if err != nil {
			return c, err
		}
		c.body, c.files = firsts(parts.Value), contents(parts)
	default:
		return c, fmt.Errorf("the content type is %q", contentType)
	}
	return c, nil
}

// firsts joins a name's values, so that a repeat shows as a difference.
func firsts(values url.Values) map[string]string {
	texts := map[string]string{}
	for name, list := range values {
		texts[name] = strings.Join(list, " and again ")
	}
	return texts
}

func contents(parts *multipart.Form) map[string]string {
	files := map[string]string{}
	for name, headers := range parts.File {
		files[name] = string(must(io.ReadAll(must(headers[0].Open()))))
	}
	return files
}

func quoted(text string) string { return string(must(json.Marshal(text))) }

func unquoted(member string) string {
	var text string
	if !strings.HasPrefix(member, `"`) || json.Unmarshal([]byte(member), &text) != nil {
		return member
	}
	return text
}

// bodyTexts returns the body's parameters as they are signed.
func (c carried) bodyTexts(rules rop.RequestRules) map[string]string {
	texts := maps.Clone(c.body)
	if rules.Body == rop.JSONBody {
		for name, member := range texts {
			texts[name] = unquoted(member)
		}
	}
	return texts
}

// rearranged returns a request with the same signature: parameters change places and spellings, and
// whatever the platform doesn't sign is added.
func rearranged(random *rand.Rand, p rop.Profile, honest carried) *http.Request {
	verb, query, body := honest.verb, maps.Clone(honest.query), maps.Clone(honest.body)
	if p.SystemInQuery && random.IntN(2) == 0 {
		verb = http.MethodPost
	}
	fitsBody := func(name string) bool {
		return verb == http.MethodPost && (p.Request.Body != rop.PackBody || name == p.Request.Pack)
	}
	toBody := func(name, text string) {
		if body[name] = text; p.Request.Body == rop.JSONBody {
			body[name] = quoted(text)
		}
	}
	share, texts := []float64{0.1, 0.5, 1}[random.IntN(3)], honest.bodyTexts(p.Request)
	for _, name := range slices.Sorted(maps.Keys(honest.body)) {
		if random.Float64() < share {
			query[name] = texts[name]
			delete(body, name)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(honest.query)) {
		if fitsBody(name) && random.IntN(3) == 0 {
			toBody(name, query[name])
			delete(query, name)
		}
	}
	if p.OmitBlank && !p.Signature.SignsBlank {
		if random.IntN(2) == 0 {
			query[planted+"InQuery"] = " "
		}
		if random.IntN(2) == 0 && fitsBody(planted) {
			toBody(planted, "")
		}
	}
	content, contentType := writeBody(random, p, verb, body, honest.files)
	request := httptest.NewRequest(verb, honest.path+"?"+respelt(random, query), strings.NewReader(content))
	request.Header.Set("Content-Type", contentType)
	request.Header.Set("Content-Length", strconv.Itoa(len(content)))
	return request
}

func respelt(random *rand.Rand, params map[string]string) string {
	values := url.Values{}
	for name, text := range params {
		values.Set(name, text)
	}
	if random.IntN(2) == 0 {
		return values.Encode()
	}
	return strings.NewReplacer("%3B", ";", "%23", "#").Replace(values.Encode())
}

func writeBody(random *rand.Rand, p rop.Profile, verb string, params, files map[string]string) (content, contentType string) {
	names := slices.Sorted(maps.Keys(params))
	switch {
	case len(params)+len(files) == 0:
		return "", "text/plain"
	case p.Request.Body == rop.PackBody:
		return params[p.Request.Pack], []string{jsonMedia, formMedia, "text/plain"}[random.IntN(3)]
	case p.Request.Body == rop.JSONBody:
		for i, name := range names {
			names[i] = quoted(name) + ":" + params[name]
		}
		return "{" + strings.Join(names, ",") + "}", jsonMedia
	case len(files) == 0 && (!p.MultipartFiles || verb == http.MethodGet || random.IntN(2) == 0):
		return respelt(random, params), formMedia
	}
	var out strings.Builder
	writer, hidingPlace := multipart.NewWriter(&out), random.IntN(5)
	if hidingPlace == 0 {
		out.WriteString(planted + "\r\n")
	}
	for _, name := range names {
		_ = writer.WriteField(name, params[name])
	}
	for name, file := range files {
		_, _ = io.WriteString(must(writer.CreateFormFile(name, "a.png")), file)
	}
	if hidingPlace == 1 {
		_, _ = io.WriteString(must(writer.CreatePart(nil)), planted)
	}
	if _ = writer.Close(); hidingPlace == 2 {
		out.WriteString(planted)
	}
	return out.String(), writer.FormDataContentType()
}

// asForm returns what Request.Form should hold for these parameters.
func asForm(rules rop.RequestRules, params map[string]string) map[string]string {
	if rules.Pack == "" {
		return params
	}
	pack := params[rules.Pack]
	if rules.PackEncoded {
		pack = must(url.QueryUnescape(pack))
	}
	var members map[string]json.RawMessage
	_ = json.Unmarshal([]byte(pack), &members) // With no pack there are no members.
	form := map[string]string{}
	for name, member := range members {
		if string(member) != "null" {
			form[name] = unquoted(string(member))
		}
	}
	return form
}

// checkHandlersRequest checks that each way to read a request gives all that the honest one has there,
// and nothing that it lacks.
func checkHandlersRequest(r *http.Request, rules rop.RequestRules, honest carried) error {
	body := must(io.ReadAll(r.Body))
	got, err := readRequest(rules, r.Method, r.RequestURI, r.Header.Get("Content-Type"), body)
	problems := []error{err}
	holds := func(view string, got, least, most map[string]string) {
		for name, text := range least {
			if found, isThere := got[name]; !isThere || found != text {
				problems = append(problems, fmt.Errorf("%s lacks %s = %.200q", view, name, text))
			}
		}
		for name, text := range got {
			if signed, isSigned := most[name]; !isSigned || signed != text {
				problems = append(problems, fmt.Errorf("%s has %s = %.200q, which was not signed", view, name, text))
			}
		}
	}
	all := honest.bodyTexts(rules)
	maps.Copy(all, honest.query)
	holds("RequestURI", got.query, honest.query, all)
	holds("URL", firsts(r.URL.Query()), honest.query, all)
	holds("Body", got.bodyTexts(rules), honest.bodyTexts(rules), all)
	holds("Body's files", got.files, honest.files, honest.files)
	holds("Form", firsts(r.Form), asForm(rules, all), asForm(rules, all))
	holds("PostForm", firsts(r.PostForm), asForm(rules, honest.bodyTexts(rules)), asForm(rules, all))
	if parts := r.MultipartForm; parts != nil || len(honest.files) > 0 {
		holds("MultipartForm", firsts(parts.Value), asForm(rules, honest.bodyTexts(rules)), asForm(rules, all))
		holds("MultipartForm's files", contents(parts), honest.files, honest.files)
	}
	for name, member := range honest.body {
		// The type of a generic value follows neither from its text nor from the spec.
		if rules.Body == rop.JSONBody && name != "anything" && got.body[name] != member {
			problems = append(problems, fmt.Errorf("the member %s is %.200s, want %.200s", name, got.body[name], member))
		}
	}
	if bytes.Contains(body, []byte(planted)) {
		problems = append(problems, errors.New("the body has text that was not signed"))
	}
	if r.GetBody == nil || !bytes.Equal(must(io.ReadAll(must(r.GetBody()))), body) {
		problems = append(problems, errors.New("GetBody doesn't give the body"))
	}
	if r.ContentLength != int64(len(body)) || r.Header.Get("Content-Length") != strconv.Itoa(len(body)) {
		problems = append(problems, fmt.Errorf("the length is given as %d, but is %d", r.ContentLength, len(body)))
	}
	return errors.Join(problems...)
}

// presetPlatforms puts the methods of randomPlatforms behind each preset.
func presetPlatforms(t *testing.T) (platforms []platform) {
	var document object
	check(t, yaml.Unmarshal(must(os.ReadFile(ownSpec("home.yaml"))), &document))
	paths := document["paths"].(object)
	for _, name := range profile.Presets() {
		own := object{"/order.put": paths["/order/put"], "/order.get": paths["/order/get"]}
		if must(profile.Preset(name)).Profile.Resolved().Request.Body == rop.FormBody {
			own["/order.upload"] = paths["/order/upload"]
		}
		document["x-rop"], document["paths"] = object{"profile": name}, own
		var diags diag.List
		api := spec.Load(writeSpec(t, "handled-"+name, document), &diags)
		if diags.Failed() {
			t.Fatalf("%s: %s", name, diags.Faults[0].Message)
		}
		platforms = append(platforms, platform{settings: name, api: api})
	}
	return platforms
}

// honestCall returns what the Go runtime sends for random arguments, or false if it refuses them.
func honestCall(t *testing.T, random *rand.Rand, p platform, method *model.Method) (carried, bool) {
	transport, args := &recorder{}, object{}
	partners, _ := p.secrets()
	client := must(rop.NewClient(p.api.Profile, rop.WithURL("http://127.0.0.1/router"), rop.WithCredentials(appKey, partners),
		rop.WithSession(p.session()), rop.WithHTTPClient(&http.Client{Transport: transport})))
	samples := object{
		"page_size": 5, "order_id": "7", "title": "茶;a=1#b&c", "name": "\r\n--x\r\n", "note": "true", "Zone": `"{}"`, "flag": false, "level": 2,
		"color": "red", "ids": []int{1, 2}, "item": object{"sku": "a;b"}, "seconds": 1700000000, "day": "2026-01-02", "anything": "1",
		"image": rop.FileFromBytes("a.png", []byte{0, 0xFF}),
	}
	for _, field := range method.Request.Fields {
		if sample, has := samples[field.Name]; has && random.IntN(4) > 0 {
			args[field.Name] = sample
		}
	}
	_ = client.Call(t.Context(), rop.Method{Name: method.Name, Verb: method.Verb, UnsignedParams: unsignedFields(method)}, args, nil)
	if transport.last == nil {
		return carried{}, false
	}
	return must(readRequest(p.api.Profile.Request, transport.last.Verb, transport.last.Target, transport.last.ContentType, transport.last.Body)), true
}

func TestHandlersReadWhatWasVerified(t *testing.T) {
	t.Parallel()
	random, tried, wrong := rand.New(rand.NewPCG(seed(t), 3)), 0, 0
	platforms := append(presetPlatforms(t), randomPlatforms(t, "handled", 100)...)
	for _, p := range platforms {
		_, held := p.secrets()
		var honest carried
		var outcome error
		middleware := must(gateway.New(p.api, gateway.Options{
			Secrets:   gateway.FixedSecrets(map[string]string{appKey: held}),
			OnRefusal: func(_ *http.Request, refusal *gateway.Refusal) { outcome = errors.New(refusal.String()) },
		}))
		once := middleware.Wrap(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
			outcome = checkHandlersRequest(r, p.api.Profile.Request, honest)
		}))
		for _, method := range p.api.Methods {
			var sent bool
			if honest, sent = honestCall(t, random, p, method); !sent {
				continue
			}
			for _, handler := range slices.Repeat([]http.Handler{once, once, once, middleware.Wrap(once)}, 2) {
				request := rearranged(random, p.api.Profile, honest)
				outcome = errors.New("the handler was not called")
				handler.ServeHTTP(httptest.NewRecorder(), request)
				if tried++; outcome == nil {
					continue
				}
				if wrong++; wrong <= 3 {
					t.Errorf("%s %s under %s:\n%v", request.Method, request.RequestURI, p.settings, outcome)
				}
			}
		}
	}
	if t.Logf("%d of %d requests were read wrongly", wrong, tried); tried < 16*len(platforms) {
		t.Error("too few requests were tried")
	}
}
