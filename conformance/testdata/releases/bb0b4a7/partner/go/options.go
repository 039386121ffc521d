package main

import (
	"log/slog"
	"net/http"
	"os"
	"strings"
	"time"

	"example.com/sample"
	"example.com/sample/rop"
)

type countingTransport struct{ requests int }

func (c *countingTransport) RoundTrip(request *http.Request) (*http.Response, error) {
	c.requests++
	return http.DefaultTransport.RoundTrip(request)
}

func options(client *sample.Client) {
	var transport countingTransport
	var log strings.Builder
	own := must(sample.NewClient(
		rop.WithURL(os.Getenv("ROP_URL")), rop.WithCredentials("000002", "abcdef"), rop.WithSession("BBBB"),
		rop.WithFormat(rop.XML), rop.WithLocale("en"), rop.WithTimeout(time.Minute), rop.WithRetries(0),
		rop.WithMaxReplyBytes(1000), rop.WithChecks(true), rop.WithHTTPClient(&http.Client{Transport: &transport}),
		rop.WithObserver(rop.LogObserver(slog.New(slog.NewTextHandler(&log, &slog.HandlerOptions{Level: slog.LevelDebug})))),
	))
	user := must(own.User.Get(ctx, &sample.UserGetRequest{UserID: "1002"}))
	same(*user.Sex, 7)
	same(user.UserName, nil)
	same(transport.requests, 1)
	same(strings.Contains(log.String(), "user.get"), true)

	var reply rop.Reply
	same(must(client.Stock.Total(ctx, nil,
		rop.WithSession("BBBB"), rop.WithLocale("en"), rop.WithParam("channel", "web"), rop.WithReply(&reply))), 3)
	same(reply.Status, 200)
	same(reply.Header.Get("X-Trace"), "abc")
	same(string(reply.Body), "3")
}

func pings(client *rop.Client, method rop.Method, request any) {
	var result any
	check(client.Call(ctx, method, request, &result))
	same[any](result, map[string]any{"pong": "yes"})
}

func rawCalls(client *rop.Client) {
	second := rop.Method{Name: "shop.ping", Version: "2.0", UnsignedParams: []string{"note"}, NeedsSession: true}
	pings(client, second, map[string]string{"id": "7", "note": "hello"})
	pings(client, rop.Method{Name: "shop.ping", Version: "2.0"}, struct {
		ID   int    `json:"id" rop:"required,min=1"`
		Note string `json:"note" rop:"unsigned"`
	}{7, "hello"})
	pings(client, rop.Method{Name: "shop.ping", Verb: "GET"}, nil)
	pings(client, rop.Method{Name: "shop.ping", Unsigned: true}, nil)
	isReport(client.Download(ctx, rop.Method{Name: "report.export", Verb: "GET"}, map[string]any{"day": "19900517"}))
}

func profiles() {
	ping := rop.Method{Name: "shop.ping"}
	pings(must(rop.NewClient(rop.RopProfile(), rop.WithSession("AAAA"))), rop.Method{Name: "shop.ping", Verb: "GET"}, nil)
	pings(must(rop.NewClient(rop.TopProfile())), ping, nil)
	own := rop.Profile{
		Params: rop.SystemParams{
			AppKey: "key", Method: "do", Version: "ver", Format: "as", Locale: "lang", Session: "token",
			Sign: "mac", Timestamp: "at", SignMethod: "hash",
		},
		Version: "3.0", Format: rop.JSON, Locale: "en", Digest: rop.MD5, SignMethod: "md5", Timestamp: rop.UnixMillis,
		DateFormat: "yyyyMMddHHmmss", UTCOffset: time.Hour,
		SystemInQuery: true, OmitBlank: true, NestedAsJSON: true, MultipartFiles: true, Enveloped: true,
	}
	pings(must(rop.NewClient(own, rop.WithSession("AAAA"))), ping, map[string]string{"blank": " "})
	same(must(rop.ParseDatePattern(own.DateFormat)).Format(newYear.In(own.Location())), "20291231170000")
}

func signatures() {
	for digest, want := range map[rop.Digest]string{
		rop.SHA1:       "ED50036DE1712041BC2352816357B17251422909",
		rop.MD5:        "BA739F23BE89A8352434A681EC34816D",
		rop.SHA256:     "A9D337B2B87D93D1174A150738E821CD75929DF6F7647C7A99C45258D9F24116",
		rop.HMACMD5:    "3750F9CEE38E8388A4F1A060837B8311",
		rop.HMACSHA256: "1CDC8A2E1918AE761FAF263044EB4A332CEC1DC1761342141A4098C7FBC81CA8",
	} {
		same(rop.Sign(digest, "abcdef", []rop.Param{{Name: "b", Value: "2"}, {Name: "a", Value: "1"}}), want)
	}
}
