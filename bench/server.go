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
func startServer() *httptest.Server {
	routes := http.NewServeMux()
	routes.HandleFunc("GET /rop", serveDownload)
	routes.Handle("POST /rop", gateway{digest: rop.SHA1, inQuery: 0, inBody: 11, reply: searchReply})
	routes.Handle("POST /jd", gateway{digest: rop.MD5, inQuery: 5, inBody: 1, reply: `{"item_search_responce":` + searchReply + `}`})
	return httptest.NewServer(routes)
}

var block = make([]byte, 256*kibibyte)

func serveDownload(w http.ResponseWriter, r *http.Request) {
	size, _ := strconv.Atoi(r.URL.Query().Get("size"))
	w.Header().Set("Content-Type", "application/octet-stream")
	w.Header().Set("Content-Length", strconv.Itoa(size))
	for ; size > 0 && r.Context().Err() == nil; size -= len(block) {
		_, _ = w.Write(block[:min(size, len(block))])
	}
}

// gateway takes one preset's uploads and searches. It checks a search's signature and counts its
// parameters, which holds the hand-written clients to the same request as the SDKs.
type gateway struct {
	digest          rop.Digest
	inQuery, inBody int
	reply           string
}

func (g gateway) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	start, _ := io.ReadAll(io.LimitReader(r.Body, kibibyte))
	rest, _ := io.Copy(io.Discard, r.Body)
	form, _ := url.ParseQuery(string(start))
	query := r.URL.Query()
	w.Header().Set("Content-Type", "application/json;charset=utf-8")
	switch {
	case rest > 0:
		_, _ = io.WriteString(w, "null")
	case len(query) != g.inQuery || len(form) != g.inBody:
		http.Error(w, "wrong parameters: "+r.URL.RawQuery+" and "+string(start), http.StatusBadRequest)
	case !g.isSigned(query, form):
		http.Error(w, "wrong signature", http.StatusForbidden)
	default:
		_, _ = io.WriteString(w, g.reply)
	}
}

func (g gateway) isSigned(parts ...url.Values) bool {
	params, signature := make([]rop.Param, 0, g.inQuery+g.inBody), ""
	for _, part := range parts {
		for name, values := range part {
			if name == "sign" {
				signature = values[0]
			} else {
				params = append(params, rop.Param{Name: name, Value: values[0]})
			}
		}
	}
	return signature == rop.Sign(g.digest, secret, params)
}
