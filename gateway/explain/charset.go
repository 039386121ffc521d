package explain

import (
	"strings"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/simplifiedchinese"

	"github.com/ropgen/ropgen/gateway/internal/form"
)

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
