package mock

import (
	"cmp"
	"net/http"
	"strconv"

	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/gateway/internal/fault"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/reply"
	rop "github.com/ropgen/ropgen/runtime/go"
)

func (s *server) answer(w http.ResponseWriter, call *gateway.Call, page reply.Page) {
	var body []byte
	switch {
	case call.Method.Download != "":
		var mediaType string
		mediaType, body = download(call.Method)
		w.Header().Set("Content-Type", mediaType)
		if buffered, isBuffered := w.(*bufferedReply); isBuffered {
			buffered.isDownload = true
		}
	case call.Format == rop.JSON:
		fault.SetContentType(w, rop.JSON)
		body = s.replies.JSON(call.Method, page, call.Params[simplifyParam] == "true")
	default:
		fault.SetContentType(w, rop.XML)
		body = s.replies.XML(call.Method, page)
	}
	w.Header().Set("Content-Length", strconv.Itoa(len(body)))
	_, _ = w.Write(body) // It fails only when the caller has gone.
}

// askedPage finds the page and its size among the values that the checker met, wherever they were sent:
// in JSON, in XML or under a dotted name.
func askedPage(paging *model.Paging, sent map[string]string) (page reply.Page) {
	if paging == nil {
		return page
	}
	page.Position, _ = strconv.Atoi(sent[paging.ParamPath().String()])
	if len(paging.Size) > 0 {
		size, _ := strconv.Atoi(sent[paging.Size.String()])
		page.Size = cmp.Or(max(size, 0), paging.DefaultSize)
	}
	return page
}
