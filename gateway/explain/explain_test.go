package explain_test

import (
	"crypto/hmac"
	"crypto/md5"
	"crypto/sha1"
	"crypto/sha256"
	"fmt"
	"net/url"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/gateway/explain"
	"github.com/ropgen/ropgen/gateway/internal/testkit"
	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

const (
	secret = testkit.Secret
	form   = "v=1.0&method=user.logon&appKey=1&userName=%E5%BC%A0+%E4%B8%89&password=pa55word&Zone=caf%C3%A9&gift=true&id=z&id2=b&note="
	// text is what form hashes. The tests get it wrong by hand, with none of the package's code.
	text = "Zonecafé" + "appKey1" + "gifttrue" + "idz" + "id2b" + "methoduser.logon" + "note" + "userName张 三" + "v1.0"
)

func sha(text string) string { return fmt.Sprintf("%X", sha1.Sum([]byte(text))) }

func edited(pairs ...string) string {
	return sha(secret + strings.NewReplacer(pairs...).Replace(text) + secret)
}

func keyed(text string) string {
	mac := hmac.New(sha256.New, []byte(secret))
	mac.Write([]byte(text))
	return fmt.Sprintf("%X", mac.Sum(nil))
}

func explained(t *testing.T, api *model.API, secret string, pasted ...string) *explain.Explanation {
	t.Helper()
	explanation, err := explain.Request(api, secret, explain.Options{}, pasted...)
	if err != nil {
		t.Fatal(err)
	}
	return explanation
}

// wantMistakes takes a part of each mistake's text, joined by " + ".
func wantMistakes(t *testing.T, explanation *explain.Explanation, want string) {
	t.Helper()
	wanted := strings.Split(want, " + ")
	named := explanation.Wrong && len(explanation.Mistakes) == len(wanted)
	for i := 0; named && i < len(wanted); i++ {
		named = strings.Contains(explanation.Mistakes[i], wanted[i])
	}
	if !named {
		t.Errorf("want %q, got\n%s", want, explanation)
	}
}

func TestEachMistakeIsNamed(t *testing.T) {
	api := testkit.Sample(t)
	for want, sign := range map[string]string{
		"an unsigned parameter was signed: password":   edited("userName", "passwordpa55worduserName"),
		"a signed parameter was left out: gift":        edited("gifttrue", ""),
		"a system parameter was left out: v":           edited("v1.0", ""),
		"the system parameters were left out":          edited("v1.0", "", "appKey1", "", "methoduser.logon", ""),
		"the business parameters were left out":        sha(secret + "appKey1methoduser.logonv1.0" + secret),
		"the name sign was signed":                     edited("userName", "signuserName"),
		"empty values were skipped":                    edited("note", ""),
		"lower-case hex":                               strings.ToLower(edited()),
		"the signature has white space":                edited() + "\n",
		"URL-encoded values were hashed":               edited("张 三", "%E5%BC%A0+%E4%B8%89", "é", "%C3%A9"),
		"URL-encoded values":                           edited("张 三", "%E5%BC%A0%20%E4%B8%89", "é", "%C3%A9"),
		"URL-encoded":                                  edited("张 三", "%e5%bc%a0+%e4%b8%89", "é", "%c3%a9"),
		"was sent without URL encoding":                edited("张 三", "张+三"),
		"GBK bytes":                                    edited("张 三", "\xd5\xc5 \xc8\xfd", "é", "\xa8\xa6"),
		"Latin-1 bytes":                                edited("张 三", "? ?", "é", "\xe9"),
		"UTF-8 was read as Latin-1":                    edited("张 三", "å¼\u00a0 ä¸\u0089", "é", "Ã©"),
		"sorted case-insensitively":                    edited("Zonecafé", "", "v1.0", "v1.0Zonecafé"),
		"joined name and value pairs were sorted":      edited("idzid2b", "id2bidz"),
		"not sorted":                                   sha(secret + "v1.0methoduser.logonappKey1userName张 三Zonecafégifttrueidzid2bnote" + secret),
		"True or False was signed":                     edited("true", "True"),
		"one end only, the front":                      sha(secret + text),
		"one end only, the back":                       sha(text + secret),
		`white space after it: " "`:                    sha(secret + " " + text + secret + " "),
		`white space after it: "\r\n"`:                 sha(secret + "\r\n" + text + secret + "\r\n"),
		`white space before it: "\t"`:                  sha("\t" + secret + text + "\t" + secret),
		`white space around it: " "`:                   sha(" " + secret + " " + text + " " + secret + " "),
		"another digest was used: md5":                 fmt.Sprintf("%X", md5.Sum([]byte(secret+text+secret))),
		"another digest was used: sha256":              fmt.Sprintf("%X", sha256.Sum256([]byte(secret+text+secret))),
		"another digest was used: hmac-sha256":         keyed(text),
		"md5 + one end only, the back + lower-case":    fmt.Sprintf("%x", md5.Sum([]byte(text+secret))),
		"empty values were skipped + signed: password": edited("note", "passwordpa55word"),
	} {
		t.Run(want, func(t *testing.T) {
			explanation := explained(t, api, secret, form+"&sign="+url.QueryEscape(sign))
			wantMistakes(t, explanation, want)
			if explanation.Signature != edited() {
				t.Errorf("the right signature is %s, not %s", edited(), explanation.Signature)
			}
		})
	}
}

func TestMistakesOfOtherSettings(t *testing.T) {
	api, top := testkit.Sample(t), testkit.Top(t)
	wantMistakes(t, explained(t, api, secret+" ", form+"&sign="+edited()), "white space around the secret was dropped")
	wantMistakes(t, explained(t, api, secret, "a=%D5%C5&sign="+sha(secret+"a\xd5\xc5"+secret)), "GBK bytes")
	wantMistakes(t, explained(t, api, secret, "a=True&sign="+sha(secret+"atrue"+secret)), "true or false was signed")
	wantMistakes(t, explained(t, api, secret, "a=1&b[0]=x&b[1]=y&sign="+sha(secret+"a1b[0]x"+secret)), "left out: b[1]")
	wantMistakes(t, explained(t, api, secret, "method=order.create&a=1&lines[0].sku=x&lines[1].sku=y&sign="+sha(secret+"a1methodorder.create"+secret)), "indexed names")
	wantMistakes(t, explained(t, top, secret, "a=1&b=+&sign="+keyed("a1b ")), "blank values were signed")
	wantMistakes(t, explained(t, top, secret, "a=1&sign="+keyed(secret+"a1"+secret)), "an HMAC takes it as its key only")
	wantMistakes(t, explained(t, top, secret, "sign_method=md5&sign="+keyed("sign_methodmd5")), "hmac-sha256 in place of md5")
}

func TestWholeExplanation(t *testing.T) {
	want := `Method:    user.logon 1.0
Digest:    sha1
Hashed:    <secret>ZonecaféappKey1gifttrueidzid2bmethoduser.logonnoteuserName张 三v1.0<secret>
Left out:  password: it is marked x-ignore-sign
           sign: it is the signature
Right:     ` + edited() + `
Given:     ` + edited() + `
Verdict:   the signature is right
`
	request := form + "&sign=" + edited()
	query, body, _ := strings.Cut(request, "&")
	for _, pasted := range [][]string{
		{request}, {"\uFEFF " + request + "\r\n"}, {"?" + request}, {"https://example.com/router?" + request + "#top"},
		{"GET /router?" + request + " HTTP/1.1"}, {"http://example.com/?" + query, body}, {"http://example.com/router", request},
	} {
		if got := explained(t, testkit.Sample(t), secret, pasted...); got.String() != want || got.Wrong {
			t.Errorf("%q gives\n%s", pasted, got)
		}
	}
}

func TestNoMistakeIsInvented(t *testing.T) {
	api := testkit.Sample(t)
	for pasted, want := range map[string]string{
		form + "&sign=" + sha("other"+text+"other"): "the secret may be another",
		form + "&sign=bm90IGhleA==":                 "a signature is 40 hex digits",
		form:                                        "the request has no signature",
		"method=user.nope":                          "the spec lacks this method",
		"method=report.health":                      "doesn't check its signature",
		"a=" + strings.Repeat("x", 1<<20) + "&sign=" + edited(): "too large to try every",
		"a=" + strings.Repeat("x", 5<<20) + "&sign=" + edited(): "too large to try every",
	} {
		if got := explained(t, api, secret, pasted); len(got.Mistakes) > 0 || !strings.Contains(got.String(), want) {
			t.Errorf("want %q, got\n%s", want, got)
		}
	}
}

func TestNothingPrivateOrUnprintableShows(t *testing.T) {
	params := testkit.Params{
		"method": "taobao.item.update", "session": "PRIVATE1", "login": `{"pin":"PRIVATE2"}`, "login.pin": "PRIVATE3", "newPassword": "PRIVATE4",
		"echo": "is PRIVATE1", "json": `{"pwd":"PRIVATE5"}`, "key": secret, "long": strings.Repeat("x", 195) + secret, secret: "", "sign": secret,
		"a\nVerdict: forged": "\x1b[2J\r\u009b\u2028\u202e",
	}
	got := explained(t, testkit.Top(t), secret, params.Encode()).String()
	if strings.Contains(got, "PRIVATE") || strings.Contains(got, secret[:4]) || strings.ContainsAny(got, "\x1b\r\u009b\u2028\u202e") ||
		strings.Count(got, "\nVerdict") != 1 || !strings.Contains(got, "session<hidden>") || !strings.Contains(got, "carries the secret itself") {
		t.Error(got)
	}
}

func TestUnreadableRequests(t *testing.T) {
	api := &model.API{Profile: rop.TopProfile()}
	for pasted, want := range map[string]string{
		"a=1&a=2": "a is given more than once", "a=%" + secret: "two hex digits", "https://example.com/": "no parameters", "sign_method=crc": "must be md5",
	} {
		if _, err := explain.Request(api, secret, explain.Options{}, pasted); err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "k3") {
			t.Errorf("%s: got %v, want %q", pasted, err, want)
		}
	}
}
