package app

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"reflect"
	"strings"
	"testing"
	"time"

	"example.com/shop"
	"example.com/shop/rop"
)

func readVault(context.Context) (string, string, error) { return "key", "secret", nil }

func logOn(context.Context) (string, error) { return "session", nil }

// pages is a transport in place of the gateway.
type pages map[string]string

func (p pages) RoundTrip(r *http.Request) (*http.Response, error) {
	body := `{"notes":[` + p[r.FormValue("page")] + `]}`
	return &http.Response{StatusCode: 200, Body: io.NopCloser(strings.NewReader(body))}, nil
}

func Example_paging() {
	client, err := readmeOperations()
	if err != nil {
		panic(err)
	}
	fmt.Println(client.Raw())
	gateway := &http.Client{Transport: pages{"1": `{"id":1},{"id":2}`, "2": `{"id":3}`}}
	if client, err = shop.NewClient(rop.WithCredentialsFrom(readVault), rop.WithHTTPClient(gateway)); err != nil {
		panic(err)
	}
	fmt.Println(readmePaging(context.Background(), client))
	for note := range client.Note.ListAll(context.Background(), &shop.NoteListRequest{Topic: "a"}) {
		fmt.Println(note)
		break
	}
	// Output:
	// rop.Client(http://127.0.0.1/router, app key )
	// {ID:1}
	// {ID:2}
	// {ID:3}
	// <nil>
	// {ID:1}
}

func TestValuesArePrinted(t *testing.T) {
	note := shop.Note{ID: rop.Ptr[int64](7), Password: rop.Ptr[rop.Secret]("hunter2"), Once: &shop.Once{String: rop.Ptr("a")}}
	const want = `{ID:7 Password:*** Once:{String:"a"}}`
	if got := fmt.Sprintf("%v %+v %s %v", note, &note, []shop.Note{note}, note.Once); got != want+" "+want+" ["+want+`] {String:"a"}` {
		t.Errorf("got %s", got)
	}
	var logged strings.Builder
	slog.New(slog.NewTextHandler(&logged, nil)).Info("", "note", &note)
	slog.New(slog.NewJSONHandler(&logged, nil)).Info("", "note", &note)
	for _, form := range []string{fmt.Sprintf("note=%q", want), `"note":{"id":7,"password":"***","once":{"string":"a"}}`} {
		if !strings.Contains(logged.String(), form) {
			t.Errorf("got %s, want %s", &logged, form)
		}
	}
}

func TestValuesSurviveJSON(t *testing.T) {
	const text = `{"notes":[{"price":"19.90","tags":[],"extra":[9007199254740993],"a,b":"c","taken":{"string":"d"}}]}`
	var page shop.NoteListResponse
	if err := json.Unmarshal([]byte(strings.Replace(text, `"19.90"`, "19.90", 1)), &page); err != nil {
		t.Fatal(err)
	}
	if got, err := json.Marshal(page); err != nil || string(got) != text {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestFieldsKeepTheirNames(t *testing.T) {
	taken := shop.Taken{String: rop.Ptr("a"), Format: rop.Ptr("b"), MarshalJSON: "c", UnmarshalJSON: "d", AB: rop.Ptr("e")}
	var back shop.Taken
	text, err := json.Marshal(taken)
	if err = errors.Join(err, json.Unmarshal(text, &back)); err != nil || !reflect.DeepEqual(back, taken) {
		t.Errorf("got %s, %v", text, err)
	}
}

func TestErrorsAndDownloadsCanBeMade(t *testing.T) {
	cause := errors.New("the cause")
	for made, target := range map[error]error{
		&rop.RefusedError{Field: "id", Err: cause}:                      cause,
		&rop.TransportError{MayHaveRun: true, Err: context.Canceled}:    context.Canceled,
		&rop.UnreadableError{Status: 429, RetryAfter: time.Second}:      rop.ErrRateLimited,
		&rop.GatewayError{Code: rop.CodeInvalidSession}:                 rop.CodeInvalidSession,
		&rop.GatewayError{SubErrors: []rop.SubError{{Code: "isv.bad"}}}: rop.Code("isv.bad"),
	} {
		if !errors.Is(fmt.Errorf("wrapped: %w", made), target) || !strings.HasPrefix(made.Error(), "rop: ") {
			t.Errorf("%v is not %v", made, target)
		}
	}
	download := &rop.Download{ReadCloser: io.NopCloser(strings.NewReader("a,b"))}
	if content, err := io.ReadAll(download); string(content) != "a,b" || errors.Join(err, download.Close()) != nil {
		t.Errorf("got %q, %v", content, err)
	}
}
