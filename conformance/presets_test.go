package conformance

import (
	"encoding/base64"
	"maps"
	"net/url"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// recordedURLs holds the path of the URL that each gateway's SDKs were given.
var recordedURLs = map[string]string{
	"jd": "/routerjson", "pinduoduo": "/api/router", "temu": "/openapi/router", "aliexpress": "/sync", "lazada": "/rest",
	"douyin": "", "easyopen": "/api", "sop": "/", "alipay": "/gateway.do",
}

// allowances lists every way in which our request may differ from a recorded one, with the vectors that need it.
// An allowance is a parameter that only they send, or an aspect that goes uncompared.
var allowances = []struct{ vectors, allowance, why string }{
	{`(aliexpress|lazada)/.*`, "partner_id", "it names the vendor's SDK"},
	{`aliexpress/.*`, "simplify", "it is false, the default"},
	{`temu/(plain|chinese-reserved|empty-false-zero|nested)`, "version", "the other SDK sends none"},
	{`easyopen/.*`, "version", "it is blank"},
	{`sop/.*`, "notify_url", "it is blank"},
	{`(aliexpress/|lazada/py-)empty-false-zero`, "note", "it is blank"},
	{`(aliexpress/|lazada/py-|pinduoduo/)empty-false-zero`, "space", "it is blank"},
	{`(jd|lazada)/py-.*`, "#in the query", "the vendor's Java SDK places them as we do"},
	{`(jd|douyin)/py-.*`, "#form of timestamp", "the vendor's other SDK writes it as we do"},
	{`jd/py-.*|lazada/get`, "#content type", "there is no body"},
	{`pinduoduo/.*`, "#content type", "PHP's curl sends any form as multipart"},
}

var (
	ownPath = regexp.MustCompile(`^/router/\d+`)
	digit   = regexp.MustCompile(`\d`)
)

// aspects returns what is compared of a request: each parameter by value, and the rest under names that start with #.
func (r sentRequest) aspects(t *testing.T, p rop.Profile, args map[string]any) map[string]string {
	aspects, bare := r.params(t, p.Request)
	for name, text := range aspects {
		if name == p.Request.Pack && p.Request.PackEncoded {
			text = must(url.QueryUnescape(text))
		}
		_, isObject := args[name].(map[string]any)
		if _, isList := args[name].([]any); isObject || isList || name == p.Request.Pack {
			aspects[name] = jsonText(t, decode[any](t, []byte(text)))
		}
	}
	for name, file := range r.Files {
		aspects[name] = "a file " + path.Ext(file.Filename) + " of " + file.Content
	}
	mediaType, _, _ := strings.Cut(strings.TrimPrefix(r.ContentType, "Content-Type: "), ";")
	aspects["#verb"], aspects["#path"], aspects["#content type"] = r.HTTP, r.Path, mediaType
	aspects["#in the query"] = strings.Join(slices.Sorted(maps.Keys(r.Query)), " ")
	aspects["#not strings"] = strings.Join(bare, " ")
	// The harness has checked the values of these two.
	aspects["#form of timestamp"] = digit.ReplaceAllString(aspects[p.Params.Timestamp], "0")
	aspects[p.Params.Timestamp], aspects[p.Params.Sign] = "", ""
	return aspects
}

func requestOf(a *harness.Arrival) sentRequest {
	target := must(url.ParseRequestURI(a.Target))
	r := sentRequest{
		HTTP: a.Verb, Path: ownPath.ReplaceAllString(target.EscapedPath(), ""), ContentType: a.ContentType, Body: string(a.Body),
		Query: map[string]string{}, Form: a.Params, Files: map[string]recordedFile{},
	}
	for name, texts := range target.Query() {
		r.Query[name] = texts[0]
	}
	for name, file := range a.Files {
		r.Files[name] = recordedFile{file.Name, string(file.Content)}
	}
	return r
}

func vectorCase(preset string, v vector) harness.Case {
	c := plainCase(ownSpec(preset+".yaml"), methodOf(preset, v), maps.Clone(v.Args))
	c.Call.AppKey, c.Call.Secret, c.Call.Session = harness.Text(v.AppKey), harness.Text(v.Secret), harness.Text(v.Session)
	if v.PublicKey != "" {
		c.Call.Secret = harness.Text(rsaKeys().pkcs8)
	}
	if v.Request.HTTP == "GET" {
		c.Call.Version = "2"
	}
	for name, file := range v.Upload {
		c.Call.Args[name] = map[string]any{"type": path.Ext(file.Filename)[1:], "base64": base64.StdEncoding.EncodeToString([]byte(file.Content))}
	}
	return c
}

func TestPresetsSendWhatTheirVendorsSend(t *testing.T) {
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		runner := newRunner(t, tools)
		for _, preset := range presetsWithVectors() {
			for _, v := range readVectors[vectors](t, preset).Requests {
				t.Run(preset+"/"+v.Name, func(t *testing.T) {
					trace, err := runner.Observe(vectorCase(preset, v))
					check(t, err)
					if len(trace.Arrivals) != 1 {
						t.Fatalf("%d requests arrived, and the SDK gave %v", len(trace.Arrivals), trace.Answer.Error)
					}
					compareWithVector(t, preset, v, requestOf(trace.Arrivals[0]))
				})
			}
		}
	})
}

func compareWithVector(t *testing.T, preset string, v vector, ours sentRequest) {
	p := must(profile.Preset(preset)).Profile
	theirs := v.Request
	theirs.Path = strings.TrimPrefix(theirs.Path, recordedURLs[preset])
	theirs.Path = strings.Replace(theirs.Path, "//", "/", 1) // Douyin's Go SDK doubles it.
	got, want := ours.aspects(t, p, v.Args), theirs.aspects(t, p, v.Args)
	want["#in the query"] = strings.Replace(want["#in the query"], " partner_id", "", 1)
	for _, a := range allowances {
		if !regexp.MustCompile("^(" + a.vectors + ")$").MatchString(preset + "/" + v.Name) {
			continue
		}
		if _, has := want[a.allowance]; !has || a.allowance[0] == '#' && got[a.allowance] == want[a.allowance] {
			t.Errorf("the allowance for %s, that %s, is not needed", a.allowance, a.why)
		}
		if delete(want, a.allowance); a.allowance[0] == '#' {
			delete(got, a.allowance)
		}
	}
	if !maps.Equal(got, want) {
		t.Errorf("\n got %q\nwant %q", got, want)
	}
}

// readings says what each documented reply must give.
var readings = map[string]string{
	"alipay/success":        `{"result":{"code":"10000","id":1}}`,
	"alipay/error":          `{"error":{"code":"40004","message":"Business Failed","subCodes":["ACQ.TRADE_NOT_EXIST"],"subMessages":["没有此交易"]}}`,
	"alipay/unconfirmed":    `{"error":{"code":"10003","message":"waiting"}}`,
	"alipay/rate-limit":     `{"error":{"code":"40005","message":"Call Limited","subCodes":["isv.app-call-limited"]}}`,
	"aliexpress/success":    `{"result":{"result":{"id":1},"rsp_code":200,"rsp_msg":"ok","request_id":"r1"}}`,
	"aliexpress/rate-limit": `{"error":{"code":"ApiCallLimit","message":"too many calls","requestId":"r2","subCodes":[]}}`,
	"douyin/success":        `{"result":{"total":1}}`,
	"douyin/error":          `{"error":{"code":"20000","message":"系统错误","requestId":"l2","subCodes":["isp.service-error:1"],"subMessages":["稍后再试"]}}`,
	"douyin/rate-limit":     `{"error":{"code":"60000","message":"限流","requestId":"l3","subCodes":["isp.traffic-limited:1"],"subMessages":["稍后再试"]}}`,
	"easyopen/success":      `{"result":{"id":1}}`,
	"easyopen/error":        `{"error":{"code":"-9","message":"出错","requestId":"","subCodes":[]}}`,
	"jd/success":            `{"result":{"code":"0","orderDetailInfo":{"orderId":"1001"}}}`,
	"jd/error":              `{"error":{"code":"19","message":"令牌无效","requestId":"","subMessages":["bad token"],"constant":"InvalidSession"}}`,
	"lazada/success":        `{"result":{"count":1}}`,
	"lazada/rate-limit":     `{"error":{"code":"ApiCallLimit","message":"too many calls","requestId":"r2","subCodes":[]}}`,
	"pinduoduo/success":     `{"result":{"total_count":1,"order_list":[{"order_sn":"A1"}],"request_id":"r1"}}`,
	"pinduoduo/rate-limit":  `{"error":{"code":"70031","message":"太频繁","requestId":"r2","subCodes":["70031"],"subMessages":["稍后再试"]}}`,
	"temu/success":          `{"result":{"total":1}}`,
	"temu/rate-limit":       `{"error":{"code":"4000004","message":"too many calls","requestId":"r2","subCodes":[]}}`,
}

func TestPresetsReadTheirGatewaysReplies(t *testing.T) {
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		runner := newRunner(t, tools)
		for _, preset := range presetsWithVectors() {
			file := readVectors[vectors](t, preset)
			for _, reply := range file.Replies {
				t.Run(preset+"/"+reply.Name, func(t *testing.T) {
					c := vectorCase(preset, file.Requests[0])
					c.Reply.Status, c.Reply.Body = reply.Status, reply.Body
					c.Expect = decode[harness.Expect](t, []byte(readings[preset+"/"+reply.Name]))
					if failure := c.Expect.Error; (failure != nil) != (reply.Kind == "error") {
						t.Fatal("the reading is not of the kind", reply.Kind)
					} else if failure != nil {
						failure.RateLimited = new(reply.Name == "rate-limit")
					}
					check(t, runner.Run(c))
				})
			}
		}
	})
}
