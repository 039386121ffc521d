package form_test

import (
	"encoding/json"
	"net/url"
	"reflect"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/gateway/internal/form"
)

// FuzzForm holds the reader to net/url, which differs only in refusing a semicolon.
func FuzzForm(f *testing.F) {
	f.Add("a=1&&b=%E4%B8%AD+x&a&=;")
	f.Add("a=%zz&b=1")
	f.Fuzz(func(t *testing.T, text string) {
		params, err := form.Params{}.Append(text)
		got := url.Values{}
		for _, param := range params {
			got.Add(param.Name, param.Value)
		}
		want, wantErr := url.ParseQuery(strings.ReplaceAll(text, ";", "%3B"))
		if strings.Count(text, "&") < form.MaxParams && (!reflect.DeepEqual(got, want) || (err == nil) != (wantErr == nil)) {
			t.Errorf("got %q (%v), want %q (%v)", got, err, want, wantErr)
		}
	})
}

// FuzzJSON checks that an object that is read and written again holds the same values.
func FuzzJSON(f *testing.F) {
	f.Add(`{"a": "\u4e2d", "b": [1, {"c": null}], "a": 1.10}`)
	f.Fuzz(func(t *testing.T, text string) {
		params, err := form.Params{}.AppendJSON(text)
		if err != nil {
			return
		}
		var got, want map[string]any
		gotErr, wantErr := json.Unmarshal(params.JSON(), &got), json.Unmarshal([]byte(text), &want)
		if !reflect.DeepEqual(got, want) || (gotErr == nil) != (wantErr == nil) {
			t.Errorf("got %v (%v), want %v (%v)", got, gotErr, want, wantErr)
		}
	})
}
