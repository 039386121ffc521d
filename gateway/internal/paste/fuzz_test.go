package paste

import (
	"maps"
	"net/url"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/internal/base/shell"
)

func FuzzRead(f *testing.F) {
	for _, seed := range []string{
		"https://example.com/router?a=1#top\nb=2\nx&c=3", `"/r?a=1\u0026b=2"`, "{\n\"a\": 1\n}\n/r?b=2",
		"POST /r?a=1 HTTP/1.1\r\nContent-Length: 3\r\n\r\nb=2\n", "POST /r HTTP/2\nTransfer-Encoding: chunked\n\n3\nb=2\n0\n",
		"POST /r HTTP/1.1\nContent-Type: multipart/form-data; boundary=x\n\n--x\nContent-Disposition: form-data; name=a\n\n1\n--x--",
		`::1 - - [x] "GET /r?a=\x22 HTTP/1.1" 200 1`, "Form Data\nview source\na: %41\nb:\nRequest URL: /r?c=1",
		"test -r a &&\n{\n printf 'a=1%%41\\n'\n base64 < a | tr -d x\n} | curl -G u --data-binary @- | jq",
		`curl u -F 'a="1";type=x' --data-urlencode a=b -d $'\u0021' -H "a: \"b"`, "curl ^\"u?a=1^&b=%^41^\" ^\n -s",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		const private = "PRIVATE"
		readings, err := Read(strings.ReplaceAll(text, "1", private))
		if (err == nil) == (len(readings) == 0) {
			t.Fatalf("%d readings, and the error %v", len(readings), err)
		}
		if err == nil {
			err = readings[0].Doubt
		}
		if err != nil && strings.Contains(err.Error(), private) {
			t.Errorf("the error quotes the text: %v", err)
		}
	})
}

func FuzzEveryFormGivesBackTheValue(f *testing.F) {
	f.Add("张 三 & 'a' = \"b\" +%41\\\n\x00\xff$x")
	f.Fuzz(func(t *testing.T, value string) {
		if strings.Contains(value, fileMark) || strings.Contains(value, "--boundary") {
			t.Skip()
		}
		query := "a=" + url.QueryEscape(value) + "&z=1"
		parts := "--boundary\r\nContent-Disposition: form-data; name=a\r\n\r\n" + value +
			"\r\n--boundary\r\nContent-Disposition: form-data; name=z\r\n\r\n1\r\n--boundary--\r\n"
		for _, text := range []string{
			"'/r?" + query + "'", "POST /r HTTP/1.1\nHost: h\n\n" + query, `h - - [x] "GET /r?` + query + ` HTTP/1.1" 200`,
			"curl h/r -d " + shell.Quote(query),
			shell.Printf(parts) + " | curl h/r -H 'Content-Type: multipart/form-data; boundary=boundary' --data-binary @-",
		} {
			readings, err := Read(text)
			if err != nil || readings[0].Doubt != nil {
				t.Fatalf("%q: %v, %v", text, err, readings)
			}
			got := map[string]string{}
			for _, param := range append(readings[0].Query, readings[0].Form...) {
				got[param.Name] = param.Value
			}
			if !maps.Equal(got, map[string]string{"a": value, "z": "1"}) {
				t.Errorf("%q gave %q", text, got)
			}
		}
	})
}

func TestADeepCommandIsRefused(t *testing.T) {
	for _, tail := range []string{"$(", "${a:-", "| a ", "&& test "} {
		if _, err := Read("curl u " + strings.Repeat(tail, 50_000)); err == nil {
			t.Errorf("%s was read", tail)
		}
	}
}
