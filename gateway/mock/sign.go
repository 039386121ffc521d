package mock

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/http"
	"path"
	"strconv"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/notify"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// bufferedReply keeps a reply back until it is signed.
type bufferedReply struct {
	http.ResponseWriter
	status     int
	body       bytes.Buffer
	isDownload bool
}

func (r *bufferedReply) WriteHeader(status int) { r.status = status }

func (r *bufferedReply) Write(content []byte) (int, error) { return r.body.Write(content) }

// signReplies signs every reply of next's but a download, and so also the middleware's refusals.
func signReplies(api *model.API, privateKey string, next http.Handler) (http.Handler, error) {
	sign := func(text string) (string, error) {
		return notify.SignText(rop.RSASHA256, api.Profile.Resolved().Signature.Output, privateKey, text)
	}
	if _, err := sign(""); err != nil {
		return nil, fmt.Errorf("mock: the platform's key: %w", err)
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		buffered := &bufferedReply{ResponseWriter: w, status: http.StatusOK}
		next.ServeHTTP(buffered, r)
		body := buffered.body.Bytes()
		if value := signedValue(api, body); value != nil && !buffered.isDownload {
			signature, _ := sign(string(value))                                    // The key has been tried.
			member, _ := json.Marshal(map[string]string{api.ReplySign: signature}) // Strings always can be.
			body = append(append(body[:bytes.LastIndexByte(body, '}')], ','), member[1:]...)
		}
		w.Header().Set("Content-Length", strconv.Itoa(len(body)))
		w.WriteHeader(buffered.status)
		_, _ = w.Write(body) // It fails only when the caller has gone.
	}), nil
}

// signedValue returns a JSON reply's error or result exactly as it is written, or nil.
func signedValue(api *model.API, body []byte) json.RawMessage {
	var members map[string]json.RawMessage
	if json.Unmarshal(body, &members) != nil {
		return nil
	}
	for _, pattern := range []string{api.Profile.Reply.Error, api.Profile.Reply.Result} {
		for name, value := range members {
			if matched, _ := path.Match(pattern, name); matched {
				return value
			}
		}
	}
	return nil
}
