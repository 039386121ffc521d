package reference

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"slices"
	"sync"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/reply"
)

// longestIndented is the size beyond which Markdown leaves a reply on one line, since indenting can triple it.
const longestIndented = 1000

// replies holds the body of an example reply to each method but the downloads.
type replies map[*model.Method][]byte

// Together returns SDKs of one API whose references share the work of making its example calls and replies.
func Together(sdks []SDK) []SDK {
	sdks = slices.Clone(sdks)
	shared := sync.OnceValues(func() (replies, error) { return makeReplies(sdks[0].Input.API) })
	for i := range sdks {
		sdks[i].replies, sdks[i].calls = &shared, &sync.Map{}
	}
	return sdks
}

// withReplies returns the SDK with its example replies set, even if it did not come from Together.
func (s SDK) withReplies() SDK {
	if s.replies == nil {
		return Together([]SDK{s})[0]
	}
	return s
}

func makeReplies(api *model.API) (replies, error) {
	writer, err := reply.NewWriter(api)
	if err != nil {
		return nil, err
	}
	all := make(replies, len(api.Methods))
	for _, method := range api.Methods {
		all[method] = writer.Example(method)
	}
	return all, nil
}

// indented returns a JSON reply with indentation. It leaves XML as it is, where white space would be part of the
// values.
func indented(body []byte) string {
	var out bytes.Buffer
	if json.Indent(&out, body, "", "  ") != nil {
		return string(body)
	}
	return out.String()
}

// packed returns the replies in the order of the page's methods, with a NUL after each, which neither
// JSON nor XML can hold. They are gzipped, and the page unpacks them when it first shows a method.
func (r replies) packed(api *model.API) ([]byte, error) {
	var out bytes.Buffer
	packer, _ := gzip.NewWriterLevel(&out, gzip.BestSpeed) // Only an unknown level fails.
	for _, group := range api.Groups {
		for _, method := range group.Methods {
			if _, err := packer.Write([]byte(indented(r[method]) + "\x00")); err != nil {
				return nil, err
			}
		}
	}
	err := packer.Close()
	return out.Bytes(), err
}
