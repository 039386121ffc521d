package conformance

import (
	"encoding/json"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/invent"
	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator/model"
)

const randomValues = 200

func TestValuesSurviveJSON(t *testing.T) {
	seed := seed(t)
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		spec, runner := ownSpec("top.yaml"), newRunner(t, tools)
		product, err := workshop.Product(spec, tools)
		check(t, err)
		methods := product.SDK.Input.API.Methods
		box := methods[slices.IndexFunc(methods, func(m *model.Method) bool { return m.Name == "box.put" })].Result.Named
		values := invent.Values{Rand: rand.New(rand.NewPCG(seed, 0))}
		for i := range randomValues {
			value := values.Object(box, 3)
			dropPasswords(value)
			// Replies are read tolerantly enough to take the form that a case's arguments have.
			reply, err := json.Marshal(map[string]any{"box_put_response": value})
			check(t, err)
			c := plainCase(spec, "box.put", map[string]any{"box": value})
			c.Reply.Body = string(reply)
			var sent, read [2]string
			for via := range 2 {
				c.Call.ViaJSON = via == 1
				trace, err := runner.Observe(c)
				check(t, err)
				if trace.Answer.Error != nil {
					t.Fatalf("value %d, %s: %s", i, reply, trace.Answer.Error)
				}
				sent[via] = trace.Arrivals[0].Params["box"]
				read[via], err = runner.Meaning(c)
				check(t, err)
				if c.Call.ViaJSON {
					checkWireNames(t, trace.Answer.JSON, value)
				}
			}
			if sent[0] != sent[1] || read[0] != read[1] {
				t.Fatalf("value %d changed.\nsent %s\nthen %s\nread %s\nthen %s", i, sent[0], sent[1], read[0], read[1])
			}
		}
	})
}

// dropPasswords is for Go, which masks them in JSON.
func dropPasswords(value any) {
	switch value := value.(type) {
	case map[string]any:
		delete(value, "password")
		dropPasswords(slices.Collect(maps.Values(value)))
	case []any:
		for _, item := range value {
			dropPasswords(item)
		}
	}
}

func checkWireNames(t *testing.T, text string, value map[string]any) {
	t.Helper()
	var members map[string]json.RawMessage
	if err := json.NewDecoder(strings.NewReader(text)).Decode(&members); err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	maps.DeleteFunc(members, func(_ string, member json.RawMessage) bool { return string(member) == "null" })
	if got, want := slices.Sorted(maps.Keys(members)), slices.Sorted(maps.Keys(value)); !slices.Equal(got, want) {
		t.Fatalf("the JSON has %q, want %q: %s", got, want, text)
	}
}
