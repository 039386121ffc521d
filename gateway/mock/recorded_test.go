package mock_test

import (
	"encoding/json"
	"encoding/xml"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/gateway/internal/testkit"
	"github.com/ropgen/ropgen/gateway/mock"
)

// canonical drops what two writers may do differently: white space, escapes and the order of keys.
func canonical(body string) string {
	var value any
	decoder := json.NewDecoder(strings.NewReader(body))
	decoder.UseNumber()
	if decoder.Decode(&value) == nil {
		return fmt.Sprintf("%#v", value)
	}
	var tokens []string
	for decoder := xml.NewDecoder(strings.NewReader(body)); ; {
		switch token, _ := decoder.Token(); token := token.(type) {
		case nil:
			return strings.Join(tokens, " ")
		case xml.CharData:
			if strings.TrimSpace(string(token)) != "" {
				tokens = append(tokens, string(token))
			}
		case xml.StartElement, xml.EndElement:
			tokens = append(tokens, fmt.Sprint(token))
		}
	}
}

// The mock must take each call that Rop took and, given Rop's result as the example, answer as Rop did.
func TestRecordedCalls(t *testing.T) {
	exchanges, specs := testkit.Exchanges(t)
	// Rop spells these in ways of its own: 1.0E-7, and a character reference for each surrogate.
	incomparable := []string{"emoji (xml)", "numbers (json)", "numbers (xml)"}
	for _, exchange := range exchanges {
		if exchange.Expect.Error.Code != "" {
			continue
		}
		t.Run(exchange.Name, func(t *testing.T) {
			api := specs[exchange.Call.Spec]
			for _, method := range api.Methods {
				method.ResultExample = exchange.Expect.Result
			}
			var log strings.Builder
			handler, err := mock.New(api, mock.Options{Secrets: gateway.FixedSecrets(testkit.RecordedSecrets), Log: &log})
			if err != nil {
				t.Fatal(err)
			}
			reply := testkit.Send(t, handler, exchange.Request.Params.Request(exchange.Request.HTTP))
			if !strings.HasSuffix(log.String(), ": ok\n") || reply.ContentType != exchange.Reply.ContentType {
				t.Fatalf("got %s, and the log has %s", reply.ContentType, &log)
			}
			if exchange.Call.Spec == "orders.yaml" && !slices.Contains(incomparable, exchange.Name) && canonical(reply.Body) != canonical(exchange.Reply.Body) {
				t.Errorf("got  %s\nwant %s", reply.Body, exchange.Reply.Body)
			}
		})
	}
}
