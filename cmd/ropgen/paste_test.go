package main

import (
	"crypto/sha1"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/internal/platform/profile"
)

const pastedNote = `张 三 & "b"!`

var (
	pastedSign  = fmt.Sprintf("%X", sha1.Sum([]byte("abcdefappKey1methoduser.getnote"+pastedNote+"v1.0abcdef")))
	pastedQuery = "appKey=1&method=user.get&v=1.0"
	pastedBody  = "note=" + url.QueryEscape(pastedNote) + "&sign=" + pastedSign
	pastedForm  = pastedQuery + "&" + pastedBody
	pastedURL   = "https://example.com/router?" + pastedForm
	pastedLines = "appKey: 1\nmethod: user.get\nv: 1.0\nnote: " + pastedNote + "\nsign: " + pastedSign + "\n"
)

func runPasted(t *testing.T, pasted string, args ...string) (status int, printed string) {
	var out strings.Builder
	return run(t.Context(), append([]string{"sign"}, args...), strings.NewReader(pasted), &out, &out), out.String()
}

func TestRequestsAreReadAsPeoplePasteThem(t *testing.T) {
	t.Setenv(secretVariable, "abcdef")
	post := "POST /router?" + pastedQuery + " HTTP/1.1\r\nHost: example.com:8080\r\nCookie: a=1; b=2\r\n"
	multipart := "--x\r\nContent-Disposition: form-data; name=\"note\"\r\n\r\n" + pastedNote +
		"\r\n--x\r\nContent-Disposition: form-data; name=\"photo\"; filename=\"a.png\"\r\n\r\nPNG" +
		"\r\n--x\r\nContent-Disposition: form-data; name=\"sign\"\r\n\r\n" + pastedSign + "\r\n--x--\r\n"
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(pastedURL + "\r\n")
	for name, pasted := range map[string]string{
		"a raw GET":            "GET /router?" + pastedForm + " HTTP/2\nhost: example.com\naccept: */*\n\n",
		"a raw POST":           fmt.Sprintf("%sContent-Length: %d\r\n\r\n%s\n", post, len(pastedBody), pastedBody),
		"no blank line":        post + pastedBody,
		"chunks":               fmt.Sprintf("%sTransfer-Encoding: chunked\r\n\r\n%x\r\n%s\r\n0\r\n", post, len(pastedBody), pastedBody),
		"multipart":            post + "Content-Type: multipart/form-data; boundary=x\r\n\r\n" + multipart,
		"multipart with no CR": strings.ReplaceAll(post+"Content-Type: multipart/form-data; boundary=x\r\n\r\n"+multipart, "\r", ""),
		"Chrome's curl":        "curl 'https://example.com/router?" + pastedQuery + "' \\\n  -H 'accept: */*' \\\n  -b 'a=1' \\\n  --data-raw '" + pastedBody + "' \\\n  --compressed",
		"Chrome's curl with parts": "curl 'https://example.com/router?" + pastedQuery + "' -H 'content-type: multipart/form-data; boundary=x' --data-raw $'" +
			strings.NewReplacer("\r\n", `\r\n`, "!", `\u0021`).Replace(multipart) + "'",
		"Chrome's curl for cmd": "curl ^\"" + strings.NewReplacer("&", "^&", "%", "^%^").Replace(pastedURL) + "^\" ^\r\n  -H ^\"sec-ch-ua: ^\\^\"A^\\^\"^\"",
		"Postman's curl":        "curl --location --request POST 'example.com/router?" + pastedQuery + `' --form 'note="张 三 & \"b\"!"' -F photo=@a.png -F sign=` + pastedSign,
		"curl by hand":          "$ curl -sSG example.com/router -d '" + pastedQuery + "' --data-urlencode 'note=" + pastedNote + "' -dsign=" + pastedSign + " | jq .",
		"nginx's log": `10.0.0.1 - - [31/Jan/2026:09:30:00 +0800] "GET /router?` + strings.ReplaceAll(pastedForm, "%22", `\x22`) +
			` HTTP/1.1" 200 52 "https://example.com/?a=1&b=2" "curl/8.5"`,
		"a log and a body":   `::1 - - [31/Jan/2026:09:30:00 +0800] "POST /router?` + pastedQuery + " HTTP/1.1\" 200 52\n" + pastedBody,
		"double quotes":      `"` + pastedURL + `"`,
		"single quotes":      "'" + pastedURL + "'",
		"angle brackets":     "<" + pastedURL + ">",
		"a string of JSON":   `"` + strings.ReplaceAll(pastedURL, "&", `\u0026`) + `"`,
		"UTF-16":             utf16,
		"DevTools":           pastedLines,
		"DevTools, unspaced": "appKey:1\r\nmethod:user.get\r\nv:1.0\r\nnote: " + pastedNote + "\r\nsign:" + pastedSign,
		"DevTools, whole": "General\nRequest URL: https://example.com/router?" + pastedQuery + "\nRequest Method: POST\nStatus Code: 200 OK\n" +
			"Request Headers\n:authority: example.com\nx-trace: 7\nQuery String Parameters\nview source\n" + strings.Replace(pastedLines, "note", "Form Data\nnote", 1),
	} {
		if status, printed := runPasted(t, pasted, "--explain", "-"); status != 0 || !strings.Contains(printed, "the signature is right") {
			t.Errorf("%s: exit %d: %s", name, status, printed)
		}
		if status, printed := runPasted(t, pasted, "--guess", "-"); status != 0 || !strings.Contains(printed, "profile: rop") || strings.Contains(printed, "misread") {
			t.Errorf("%s: --guess: exit %d: %s", name, status, printed)
		}
		t.Setenv(secretVariable, "another")
		if status, printed := runPasted(t, pasted, "--explain", "-"); status != 1 || !strings.Contains(printed, "the signature is wrong") {
			t.Errorf("%s, with another secret: exit %d: %s", name, status, printed)
		}
		t.Setenv(secretVariable, "abcdef")
	}
}

func TestADoubtfulReadingStandsIfItsSignatureIsRight(t *testing.T) {
	t.Setenv(secretVariable, "abcdef")
	signed := func(text string) string { return fmt.Sprintf("%X", sha1.Sum([]byte("abcdef"+text+"abcdef"))) }
	for pasted, want := range map[string]string{
		strings.Replace(pastedLines, pastedNote, url.QueryEscape(pastedNote), 1): "taken to be URL-encoded",
		"a: 1+1\nsign: " + signed("a1+1"):                                        "taken to be decoded",
		"a=x\ny z&flag&sign=" + signed("ax\ny zflag"):                            "",
		"POST /router?" + pastedForm + " HTTP/1.1":                               "",
	} {
		if status, printed := runPasted(t, "", "--explain", pasted); status != 0 || !strings.Contains(printed, "is right") || !strings.Contains(printed, want) {
			t.Errorf("%s: exit %d: %s", pasted, status, printed)
		}
	}
}

func TestTextThatIsNotUnderstoodGetsNoVerdict(t *testing.T) {
	t.Setenv(secretVariable, "abcdef")
	short := pastedQuery + "&sign=" + pastedSign
	for pasted, want := range map[string]string{
		"why is my signature wrong":                                         "part of it is not",
		"Error: bad signature\nCode: 25":                                    "name: value lines",
		"WARN: retrying\n" + pastedURL:                                      "may be other text",
		"Host: example.com\nx-trace: 7\n" + pastedLines:                     "headers among",
		pastedURL + " took 31 ms":                                           "other text may have run into it",
		"url=" + pastedURL:                                                  "another = in it",
		strings.ReplaceAll(short, "&", ","):                                 "another = in it",
		"params:" + pastedForm:                                              "part of it is not",
		pastedURL + ",":                                                     "punctuation",
		pastedURL[:len(pastedURL)-9] + "...":                                "cut off",
		strings.ReplaceAll(pastedURL, "&", "&amp;"):                         "&amp;",
		pastedURL + "\n" + pastedURL:                                        "more than one URL",
		`::1 - - [x] "POST /router?` + short + ` HTTP/1.1" 200 5`:           "its body is missing",
		"POST /router HTTP/1.1\nContent-Length: 200\n\n" + short:            "Content-Length",
		"POST /router HTTP/1.1\nContent-Encoding: gzip\n\n" + short:         "compressed",
		"a: 1+1\nsign: " + pastedSign:                                       "may or may not be URL-encoded",
		"curl " + pastedURL:                                                 "needs quotes",
		"curl '" + pastedURL:                                                "a quote may be missing",
		`curl "https://example.com/?` + short + `&note=$NOTE"`:              "variable",
		"curl 'https://example.com/?" + short + "' -d @body.txt":            "from a file",
		"curl 'https://example.com/?" + short + "' --url-query note=a":      "option that is not understood",
		"Invoke-WebRequest -Uri \"" + pastedURL + "\" -Method GET":          "other text",
		"https://example.com/?" + short + "\n{\"note\": \"it was cut off\n": "cut off",
	} {
		status, printed := runPasted(t, pasted, "--explain", "-")
		if status != 2 || !strings.Contains(printed, want) || strings.Contains(printed, "Verdict") {
			t.Errorf("%s: exit %d, want %q: %s", pasted, status, want, printed)
		}
	}
	if status, printed := runPasted(t, "a=1&sign="+pastedSign+" (failed)", "--guess", "-"); status != 2 || !strings.Contains(printed, "can't be read") {
		t.Errorf("--guess: exit %d: %s", status, printed)
	}
}

func TestExplainReadsEveryFormOfADryRun(t *testing.T) {
	photo := filepath.Join(t.TempDir(), "it's.png")
	if err := os.WriteFile(photo, []byte("\x89PNG"), 0o666); err != nil {
		t.Fatal(err)
	}
	top := toolchain.Root("gateway", "testdata", "top.yaml")
	serveCalls(t, nil)
	for _, args := range [][]string{
		{callSpec, "note.put", "text=it's \"$(x)\" 100%\\\n好"},
		{callSpec, "note.find", "text=[1-3] {a,b}"},
		{callSpec, "note.find", "text=" + strings.Repeat("长", 4000)},
		{sampleSpec, "user.upload.photo", "userId=1", "photo=" + photo},
		{sampleSpec, "report.export", "day=2026-01-31", "-o", "sales.csv"},
		{top, "taobao.item.update", "title=茶 100%\r\n", "image=" + photo},
	} {
		command, _ := runCall(t, 0, "", append(args, "--dry-run")...)
		if status, printed := runPasted(t, command, "--spec", args[0], "--explain", "-"); status != 0 || !strings.Contains(printed, "is right") {
			t.Errorf("%.900s\nexit %d: %s", command, status, printed)
		}
	}
}

func TestExplainReadsEachPresetsDryRun(t *testing.T) {
	private, public := rsaKeys(t)
	other, _ := rsaKeys(t)
	for _, preset := range profile.Presets() {
		t.Run(preset, func(t *testing.T) {
			path := filepath.Join(t.TempDir(), "openapi.yaml")
			rewrite(t, callSpec, path, strings.NewReplacer("profile: rop", "profile: "+preset).Replace)
			serveCalls(t, nil)
			t.Setenv(secretVariable, private)
			t.Setenv("ROP_PLATFORM_KEY", public)
			command, _ := runCall(t, 0, "", path, "note.put", "text=it's \"茶\" & 100%\n", `tree={"id":1}`, "--dry-run")
			for want, secret := range []string{private, other} {
				t.Setenv(secretVariable, secret)
				if status, printed := runPasted(t, command, "--spec", path, "--explain", "-"); status != want || !strings.Contains(printed, "Verdict") {
					t.Errorf("%s\nexit %d, want %d: %s", command, status, want, printed)
				}
			}
		})
	}
}
