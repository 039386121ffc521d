package main

import (
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strconv"

	rop "github.com/ropgen/ropgen/runtime/go"
)

const (
	secret      = "abcdeabcdeabcdeabcdeabcde"
	searchReply = `{"total":3,"items":[{"id":7091800003790954036,"title":"Green tea","price":19.9,"onSale":true},` +
		`{"id":2,"title":"乌龙茶","price":45.5,"onSale":false},{"id":3,"title":"Teapot","price":120,"onSale":true}]}`
)

// startServer serves bench.yaml with as little work as it can, so that the client's share shows.
// It does check the signature of a search, which keeps the hand-written clients honest.
func startServer() *httptest.Server {
	block := make([]byte, 256*kibibyte)
	return httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Method == http.MethodGet {
			size, _ := strconv.Atoi(r.URL.Query().Get("size"))
			w.Header().Set("Content-Type", "application/octet-stream")
			w.Header().Set("Content-Length", strconv.Itoa(size))
			for ; size > 0 && r.Context().Err() == nil; size -= len(block) {
				_, _ = w.Write(block[:min(size, len(block))])
			}
			return
		}
		start, _ := io.ReadAll(io.LimitReader(r.Body, kibibyte))
		rest, _ := io.Copy(io.Discard, r.Body)
		form, _ := url.ParseQuery(string(start))
		w.Header().Set("Content-Type", "application/json;charset=utf-8")
		switch {
		case rest > 0:
			_, _ = io.WriteString(w, "null")
		case isSigned(form):
			_, _ = io.WriteString(w, searchReply)
		default:
			http.Error(w, "wrong signature", http.StatusForbidden)
		}
	}))
}

func isSigned(form url.Values) bool {
	params := make([]rop.Param, 0, len(form))
	for name := range form {
		if name != "sign" {
			params = append(params, rop.Param{Name: name, Value: form.Get(name)})
		}
	}
	return form.Get("sign") == rop.Sign(rop.SHA1, secret, params)
}
