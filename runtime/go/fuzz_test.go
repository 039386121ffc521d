package rop

import (
	"encoding/json"
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"
)

func seed(f *testing.F, xml bool) {
	errorForms := []replyCase{
		{body: `{"error":{"code":1,"message":"","solution":"","subErrors":{"code":"a"}}}`},
		{body: `{"error_response":{"code":1,"sub_code":"a"}}`},
		{body: `<error code="1"><subErrors><subError code="a"/></subErrors></error>`},
	}
	for _, c := range slices.Concat(ropReplies, topReplies, unreadableReplies, errorForms) {
		if strings.HasPrefix(c.body, "<") == xml && len(c.body) < 400 {
			f.Add(c.body)
		}
	}
}

// readEveryWay checks that a body gives a result or a typed error, for each profile and kind of result.
func readEveryWay(t *testing.T, body string) {
	for _, profile := range []Profile{RopProfile(), TopProfile()} {
		p, _ := newPlatform(profile)
		for _, result := range []any{new(*order), new([]line), new(map[string][]Date), new(any), new(Decimal), nil} {
			c := call{settings: settings{platform: p}, status: 200}
			if err := c.expect(result); err != nil {
				t.Fatal(err)
			}
			err := c.read(body)
			if err != nil && !errors.As(err, new(*UnreadableError)) && !errors.As(err, new(*GatewayError)) {
				t.Fatalf("got the untyped error %v", err)
			}
			if err != nil && result != nil && !c.result.IsZero() {
				t.Fatalf("got a result beside %v", err)
			}
			if _, err := json.Marshal(result); err != nil {
				t.Fatalf("the result holds an impossible value: %v", err)
			}
		}
	}
}

func FuzzJSONReply(f *testing.F) {
	seed(f, false)
	f.Fuzz(func(t *testing.T, body string) {
		readEveryWay(t, body)
		root, err := parseJSON(body)
		if !utf8.ValidString(body) || errors.Is(err, errReplyTooDeep) {
			return
		}
		if !json.Valid([]byte(body)) {
			if err == nil && !strings.ContainsFunc(body, func(r rune) bool { return r < ' ' }) {
				t.Fatal("accepted what encoding/json refuses")
			}
			return
		}
		var want any
		decoder := json.NewDecoder(strings.NewReader(body))
		decoder.UseNumber()
		if err := errors.Join(err, decoder.Decode(&want)); err != nil {
			t.Fatal(err)
		}
		if got := root.freeForm(); !reflect.DeepEqual(got, want) {
			t.Fatalf("got %#v, but encoding/json gives %#v", got, want)
		}
	})
}

func FuzzXMLReply(f *testing.F) {
	seed(f, true)
	f.Fuzz(func(t *testing.T, body string) {
		readEveryWay(t, "<"+strings.TrimPrefix(body, "<"))

		// Any text that can be written as XML must read back unchanged.
		p, _ := newPlatform(RopProfile())
		sent := order{Line: &line{SKU: &body, Tags: []string{body}}}
		arguments, _, err := requestEncoder{platform: p}.request(sent)
		if err != nil {
			return
		}
		written, err := objectXML(&arguments[0])
		if err != nil {
			return
		}
		var got *line
		c := call{settings: settings{platform: p}, status: 200}
		if err := errors.Join(c.expect(&got), c.read(written)); err != nil || !reflect.DeepEqual(got, sent.Line) {
			t.Fatalf("%s read back as %s: %v", written, asJSON(t, got), err)
		}
	})
}
