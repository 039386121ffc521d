package mock

import (
	"cmp"
	"net/http"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/gateway/internal/fault"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
	rop "github.com/ropgen/ropgen/runtime/go"
)

func (s *server) answer(w http.ResponseWriter, call *gateway.Call) {
	var body []byte
	switch {
	case call.Method.Download != "":
		var mediaType string
		mediaType, body = download(call.Method)
		w.Header().Set("Content-Type", mediaType)
		if held, isHeld := w.(*heldReply); isHeld {
			held.isDownload = true
		}
	case call.Format == rop.JSON:
		fault.SetContentType(w, rop.JSON)
		body = s.jsonReply(call, call.Params[simplifyParam] == "true")
	default:
		fault.SetContentType(w, rop.XML)
		body = s.xmlReply(call)
	}
	w.Header().Set("Content-Length", strconv.Itoa(len(body)))
	_, _ = w.Write(body) // It fails only when the caller has gone.
}

// scalarText returns a scalar as a reply has it, and whether JSON leaves it unquoted.
func (s *server) scalarText(value sample.Value, in syntax) (text string, bare bool) {
	var at time.Time
	switch t := value.Type; t.Kind {
	case model.Bool, model.Int32, model.Int64, model.Double, model.Decimal:
		return value.Text, true
	case model.Enum:
		return value.Text, t.Named.Base != model.String
	case model.Date:
		at, _ = s.formats.dates[dayPattern].Parse(value.Text, s.formats.zone)
	case model.DateTime:
		at, _ = time.Parse(time.RFC3339, value.Text)
	default:
		return value.Text, false
	}
	switch format := s.formats.timeFormat(value.Type, in); format {
	case xsDateTime:
		return at.In(time.FixedZone("", int(s.formats.profile.UTCOffset.Seconds()))).Format("2006-01-02T15:04:05.999Z07:00"), false
	default:
		return s.formats.dates[format].Format(at.In(s.formats.zone)), isCount(format)
	}
}

var wordBoundary = regexp.MustCompile(`([a-z0-9])([A-Z])`)

// wrappedItemName names the items of a list as TOP tends to. The real name can't be derived,
// and a client must take whatever it is.
func wrappedItemName(item *model.Type) string {
	switch item.Kind {
	case model.Object:
		name := strings.ToLower(wordBoundary.ReplaceAllString(item.Named.Name, "${1}_$2"))
		return cmp.Or(strings.Trim(notInName.ReplaceAllString(name, "_"), "_0123456789"), "item")
	case model.Int32, model.Int64:
		return "number"
	case model.String:
		return "string"
	default:
		return "item"
	}
}
