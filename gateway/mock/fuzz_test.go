package mock_test

import (
	"encoding/json"
	"encoding/xml"
	"strings"
	"testing"
	"unicode"

	"github.com/ropgen/ropgen/gateway/internal/testkit"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// Whatever a call holds, its reply parses and its log entry is one printable line, indented ones aside.
func FuzzCall(f *testing.F) {
	f.Add("lines[0].price", "1.5e3", true, true)
	f.Add("shipTo", `<address zip="1"><city>a</city><streets><street/></streets></address>`, true, true)
	f.Add("shipTo", `{"city":"a","streets":["b"],"\n":1}`, false, true)
	f.Add("labels[\x1b]", "%s\n", false, false)
	f.Add("sign", "\r", true, false)
	var log strings.Builder
	handler := newMock(f, testkit.Sample(f), &log)
	f.Fuzz(func(t *testing.T, name, value string, asXML, signed bool) {
		params := testkit.Rop("order.create").With("lines[0].sku", "a", "lines[0].quantity", "1")
		if asXML {
			params["format"] = "xml"
		}
		if params = params.Signed(rop.SHA1).With(name, value); signed {
			params = params.Signed(rop.SHA1, "device")
		}
		log.Reset()
		body := []byte(testkit.Send(t, handler, params.Request("POST")).Body)
		if !json.Valid(body) && xml.Unmarshal(body, new(struct{})) != nil {
			t.Errorf("the reply is malformed: %q", body)
		}
		entry := strings.ReplaceAll(strings.TrimSuffix(log.String(), "\n"), "\n    ", "")
		if entry == "" || strings.ContainsFunc(entry, func(r rune) bool { return !unicode.IsPrint(r) }) {
			t.Errorf("the log has %q", entry)
		}
	})
}
