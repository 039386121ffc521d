package conformance

import (
	"encoding/base64"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/toolchain"
)

func callWithPlatformKey(spec, method, reply string) harness.Case {
	c := plainCase(ownSpec(spec), method, nil)
	c.Call.Secret, c.Call.Client = harness.Text(rsaKeys().pkcs8), object{"platformKey": platformKeys().public}
	c.Reply.Body = reply
	return c
}

// signedReply fills VALUE and SIGN in a reply.
func signedReply(layout, value string) string {
	return strings.NewReplacer("VALUE", value, "SIGN", base64.StdEncoding.EncodeToString(digestOf("rsa-sha256", value))).Replace(layout)
}

func TestSignedReplies(t *testing.T) {
	const (
		write, noResult = "alipay.trade.query", "alipay.trade.touch"
		// These two need a session.
		pay, look    = "alipay.trade.pay", "alipay.trade.look"
		usual        = `{"a_response":VALUE,"sign":"SIGN"}`
		success      = `{ "code":"10000", "note":"茶\/\"}😀" }`
		failure      = `{"code":"40004","msg":"Business Failed"}`
		sessionEnded = `{"code":"20001","msg":"Insufficient Token Permissions"}`
	)
	result := harness.Expect{Result: object{"code": "10000", "note": `茶/"}😀`}}
	unreadable := func(mentions string) harness.Expect {
		return harness.Expect{Error: &harness.ExpectedError{Kind: "unreadable", Mentions: mentions}}
	}
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		runner := newRunner(t, tools)
		for _, c := range []struct {
			name, method, reply string
			expect              harness.Expect
		}{
			{"a success", write, signedReply(usual, success), result},
			{"white space and other members", write, signedReply("\uFEFF\n{ \"😀\" : [\"}\"] , \"sign\" : \"SIGN\" ,\n\"a\\u005fresponse\" :\tVALUE\r\n}\n", success), result},
			{"a changed byte", write, strings.Replace(signedReply(usual, success), "{ ", "{", 1), unreadable("signature")},
			{"no signature", write, `{"a_response":` + success + `}`, unreadable("no signature")},
			{"an empty signature", write, `{"a_response":` + success + `,"sign":""}`, unreadable("no signature")},
			{"a signature that is not base64", write, `{"a_response":` + success + `,"sign":"中!"}`, unreadable("signature")},
			{"XML", write, `<a_response><code>10000</code></a_response>`, unreadable("no signature")},
			{"an empty reply", noResult, "", unreadable("no signature")},
			{"a signature of nothing", noResult, signedReply(`{"sign":"SIGN"}`, ""), unreadable("signature")},
			{"a second result under one name", write, signedReply(`{"a_response":VALUE,"sign":"SIGN","a\u005fresponse":{"code":"10000"}}`, success), unreadable("repeated")},
			{"a second result under another", write, signedReply(`{"a_response":VALUE,"sign":"SIGN","b_response":{"code":"10000"}}`, success), unreadable("signature")},
			{"a failure added to a signed success", write, signedReply(`{"a_response":VALUE,"sign":"SIGN","error_response":`+failure+`}`, success), unreadable("signature")},
			{"a failure with a wrong signature", write, signedReply(`{"error_response":`+failure+`,"sign":"SIGN"}`, success), unreadable("signature")},
			{"a failure with none", write, `{"error_response":` + failure + `}`, harness.Expect{Error: &harness.ExpectedError{Code: new(harness.Text("40004")), Mentions: "unverified"}}},
		} {
			t.Run(c.name, func(t *testing.T) {
				call := callWithPlatformKey("notify.yaml", c.method, c.reply)
				call.Expect = c.expect
				check(t, runner.Run(call))
			})
		}
		t.Run("a signed failure keeps its request id, and is not called unverified", func(t *testing.T) {
			trace, err := runner.Observe(callWithPlatformKey("sop.yaml", "member.info.get", signedReply(`{"request_id":"r1","error_response":VALUE,"sign":"SIGN"}`, failure)))
			check(t, err)
			if e := trace.Answer.Error; e == nil || e.Code != "40004" || e.RequestID != "r1" || strings.Contains(e.Text, "unverified") {
				t.Errorf("got %v", e)
			}
		})
		// An ended session is the one failure of Alipay's after which a write is sent again.
		for _, c := range []struct {
			name, method, first string
			arrivals            int
		}{
			{"a write is sent again after a signed failure", pay, signedReply(usual, sessionEnded), 2},
			{"but not after an unsigned one", pay, `{"a_response":` + sessionEnded + `}`, 1},
			{"nor after a wrongly signed one", pay, signedReply(`{"a_response":`+sessionEnded+`,"sign":"SIGN"}`, success), 1},
			{"a read is sent again after an unsigned one", look, `{"a_response":` + sessionEnded + `}`, 2},
		} {
			t.Run(c.name, func(t *testing.T) {
				call := callWithPlatformKey("notify.yaml", c.method, signedReply(usual, success))
				call.Call.Client["sessionsFrom"] = []any{"firstSession", "secondSession"}
				call.First = []harness.Reply{{Body: c.first}}
				trace, err := runner.Observe(call)
				check(t, err)
				if len(trace.Arrivals) != c.arrivals || (trace.Answer.Error == nil) != (c.arrivals == 2) {
					t.Errorf("got %d arrivals and %v, want %d", len(trace.Arrivals), trace.Answer.Error, c.arrivals)
				}
			})
		}
		t.Run("keys", func(t *testing.T) { testPlatformKeys(t, runner, signedReply(usual, success), result) })
		t.Run("the environment has the key", func(t *testing.T) {
			runner := newRunner(t, tools, "ROP_PLATFORM_KEY="+platformKeys().public)
			c := callWithPlatformKey("notify.yaml", write, signedReply(usual, success))
			c.Call.Client, c.Expect = nil, result
			check(t, runner.Run(c))
			c = signedWith(rsaKeys().pkcs8)
			c.Expect = unreadable("no signature")
			check(t, runner.Run(c))
		})
	})
}

func testPlatformKeys(t *testing.T, runner *harness.Runner, reply string, result harness.Expect) {
	c := callWithPlatformKey("notify.yaml", "alipay.trade.query", reply)
	c.Expect = result
	private := savedForms(rsaKeys().pkcs8)
	for name, key := range savedForms(platformKeys().publicPKCS1) {
		c.Call.Client = object{"platformKey": key, "secret": private[name]}
		t.Run(name, func(t *testing.T) { check(t, runner.Run(c)) })
	}
	c.Expect = harness.Expect{Error: &harness.ExpectedError{Kind: "refused", Mentions: "public key"}}
	for _, key := range badPlatformKeys() {
		c.Call.Client = object{"platformKey": key}
		check(t, runner.Run(c))
	}
	c.Call.Client = nil
	check(t, runner.Run(c))

	// SOP needs no key. But a tenant's missing one, given as empty, must not turn the check off.
	optional := signedWith(rsaKeys().pkcs8)
	check(t, runner.Run(optional))
	optional.Call.Client, optional.Expect = object{"platformKey": ""}, c.Expect
	check(t, runner.Run(optional))
}
