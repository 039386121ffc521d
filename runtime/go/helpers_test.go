package rop

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"
)

const testSecret = "the secret+1"

var background = context.Background()

type line struct {
	SKU  *string    `json:"sku,omitempty" rop:"required,attr"`
	Qty  *int32     `json:"qty,omitempty" rop:"attr,min=1"`
	Due  *time.Time `json:"due,omitempty"`
	Tags []string   `json:"tags,omitempty" rop:"wrapped,item=tag"`
	Next *line      `json:"next,omitempty"`
}

// order has a field of every kind.
type order struct {
	Text     *string           `json:"text,omitempty" rop:"maxlen=30"`
	Password *Secret           `json:"password,omitempty" rop:"unsigned"`
	ID       *int64            `json:"id,omitempty" rop:"attr"`
	Ratio    *float64          `json:"ratio,omitempty" rop:"below=1000000000000000000000000"`
	Price    *Decimal          `json:"price,omitempty"`
	Gift     *bool             `json:"gift,omitempty"`
	At       *time.Time        `json:"at,omitempty"`
	Stamp    *time.Time        `json:"stamp,omitempty" rop:"format=yyyyMMddHH"`
	Day      *Date             `json:"day,omitempty"`
	Content  []byte            `json:"content,omitempty"`
	Tags     []string          `json:"tags,omitempty" rop:"wrapped,item=tag"`
	IDs      []int64           `json:"ids,omitempty" rop:"maxlen=3,each.min=0"`
	Line     *line             `json:"line,omitempty"`
	Lines    []line            `json:"lines,omitempty"`
	Grid     [][]int32         `json:"grid,omitempty"`
	Attrs    map[string]string `json:"attrs,omitempty"`
	Extra    any               `json:"extra,omitempty"`
	Odd      *string           `json:",omitempty" rop:"name=a%2Cb"`
	File     *File             `json:"file,omitempty"`
	Inner    *order            `json:"inner,omitempty"`
}

type roundTripper func(*http.Request) (*http.Response, error)

func (f roundTripper) RoundTrip(r *http.Request) (*http.Response, error) { return f(r) }

func newTestClient(t testing.TB, profile Profile, url string, options ...Option) *Client {
	t.Helper()
	impatient := func(s *settings) { s.backoff = time.Millisecond }
	client, err := NewClient(profile, append([]Option{WithURL(url), WithCredentials("key", testSecret), impatient}, options...)...)
	if err != nil {
		t.Fatal(err)
	}
	return client
}

// serve returns a client of a gateway on loopback.
func serve(t testing.TB, profile Profile, handler http.HandlerFunc, options ...Option) *Client {
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	return newTestClient(t, profile, server.URL, options...)
}

// answering returns a client that gets the same reply to every call, with no network.
func answering(t testing.TB, profile Profile, status int, body string, options ...Option) *Client {
	transport := roundTripper(func(*http.Request) (*http.Response, error) {
		return &http.Response{StatusCode: status, Body: io.NopCloser(strings.NewReader(body))}, nil
	})
	options = append([]Option{WithHTTPClient(&http.Client{Transport: transport}), WithRetries(0)}, options...)
	return newTestClient(t, profile, "http://127.0.0.1/router", options...)
}

func errorAs[E error](t testing.TB, err error) (found E) {
	t.Helper()
	if !errors.As(err, &found) {
		t.Fatalf("got %v, want a %T", err, found)
	}
	return found
}

func asJSON(t testing.TB, value any) string {
	t.Helper()
	text, err := json.Marshal(value)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}
