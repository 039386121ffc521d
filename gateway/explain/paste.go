package explain

import (
	"regexp"
	"strings"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/simplifiedchinese"

	"github.com/ropgen/ropgen/gateway/internal/form"
)

var (
	// address is all before the query, in a URL or in a request line from an access log.
	address     = regexp.MustCompile(`^(?:(?:GET|POST) +)?(?:(?i:https?)://[^?]*(?:\?|$)|[^?=&]*\?)`)
	afterTheURL = regexp.MustCompile(`(#.*| HTTP/[\d.]+)$`)
)

// queryOf returns the parameters in pasted text, still encoded.
func queryOf(pasted string) string {
	trimmed := strings.TrimSpace(strings.TrimPrefix(pasted, "\uFEFF"))
	if start := address.FindStringIndex(trimmed); start != nil {
		return afterTheURL.ReplaceAllString(trimmed[start[1]:], "")
	}
	return trimmed
}

// toUTF8 returns parameters that were sent in GBK or Latin-1 as their sender meant them, and the
// name of that charset.
func toUTF8(params form.Params) (form.Params, string) {
	if params.ValidUTF8() {
		return params, ""
	}
	if decoded, clean := decodeAll(params, simplifiedchinese.GBK.NewDecoder().String); clean {
		return decoded, "GBK"
	}
	decoded, _ := decodeAll(params, charmap.ISO8859_1.NewDecoder().String)
	return decoded, "Latin-1"
}

func decodeAll(params form.Params, decode func(string) (string, error)) (decoded form.Params, clean bool) {
	clean = true
	text := func(encoded string) string {
		text, err := decode(encoded)
		clean = clean && err == nil && !strings.Contains(text, "\uFFFD")
		return text
	}
	for _, param := range params {
		decoded = append(decoded, form.Param{Name: text(param.Name), Value: text(param.Value), Raw: param.Raw})
	}
	return decoded, clean
}
