package drift

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"net/http"
	"reflect"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/gotag"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// Replay has every call answered with a reply that came earlier, and makes no connection.
func Replay(reply rop.Reply) rop.Option {
	return rop.WithHTTPClient(&http.Client{Transport: replayer(reply)})
}

type replayer rop.Reply

func (r replayer) RoundTrip(*http.Request) (*http.Response, error) {
	header := http.Header{"Content-Type": r.Header["Content-Type"]}
	return &http.Response{StatusCode: r.Status, Header: header, Body: io.NopCloser(bytes.NewReader(r.Body))}, nil
}

// rereader has the runtime read one reply in other ways than the spec says.
type rereader struct {
	settings rop.Profile
	reply    rop.Reply
}

// noRules makes the whole reply the result. It has one key, since empty rules stand for Rop's.
var noRules = rop.ReplyRules{Code: "code"}

func (r rereader) read(ctx context.Context, reply rop.Reply, rules rop.ReplyRules, dateFormat string, target any) bool {
	settings := rop.RopProfile()
	settings.Reply, settings.DateFormat = rules, r.settings.DateFormat
	client, err := rop.NewClient(settings, rop.WithURL("http://replay.invalid"), rop.WithCredentials("replay", "replay"), rop.WithRetries(0), Replay(reply))
	return err == nil && client.Call(ctx, rop.Method{Name: "replay", ResultDateFormat: dateFormat}, nil, target) == nil
}

func (r rereader) whole(ctx context.Context) (root any, parsed bool) {
	parsed = r.read(ctx, r.reply, noRules, "", &root)
	return root, parsed
}

// at returns what the result would be under another reply.result.
func (r rereader) at(ctx context.Context, path string) (result any, found bool) {
	rules := r.settings.Reply
	rules.Result, rules.RopErrors = path, false
	found = r.read(ctx, r.reply, rules, "", &result)
	return result, found
}

// canRead reports whether an SDK can read each value as a scalar type.
func (r rereader) canRead(ctx context.Context, t *model.Type, values []any) bool {
	body, err := json.Marshal(values)
	list := reflect.New(reflect.SliceOf(gotag.PlainType(t)))
	return err == nil && r.read(ctx, rop.Reply{Status: http.StatusOK, Body: body}, noRules, t.DateFormat, list.Interface())
}

// parseJSON reads a field's text as the runtime does, which takes raw control characters in a string.
func (r rereader) parseJSON(ctx context.Context, text string) (value any, parsed bool) {
	parsed = r.read(ctx, rop.Reply{Status: http.StatusOK, Body: []byte(text)}, noRules, "", &value)
	return value, parsed
}

func (r rereader) isXML() bool {
	return bytes.HasPrefix(bytes.TrimLeft(r.reply.Body, "\uFEFF \t\r\n"), []byte("<"))
}
