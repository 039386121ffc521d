package reply

import (
	"cmp"
	"regexp"
	"strings"
	"time"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
	"github.com/ropgen/ropgen/internal/platform/profile"
)

// scalarText returns a scalar as a reply has it, and whether JSON leaves it unquoted.
func (w *Writer) scalarText(value sample.Value, in Syntax) (text string, bare bool) {
	var at time.Time
	switch t := value.Type; t.Kind {
	case model.Bool, model.Int32, model.Int64, model.Double, model.Decimal:
		return value.Text, true
	case model.Enum:
		return value.Text, t.Named.Base != model.String
	case model.Date:
		at, _ = w.dates[dayPattern].Parse(value.Text, w.zone)
	case model.DateTime:
		at, _ = time.Parse(time.RFC3339, value.Text)
	default:
		return value.Text, false
	}
	switch format := w.TimeFormat(value.Type, in); format {
	case XSDateTime:
		return at.In(time.FixedZone("", int(w.profile.UTCOffset.Seconds()))).Format("2006-01-02T15:04:05.999Z07:00"), false
	default:
		return w.dates[format].Format(at.In(w.zone)), profile.IsUnixTime(format)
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
