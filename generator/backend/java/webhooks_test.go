package java_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator/sdk"
)

const eventsOutput = `WebhookRules{}
true
true
false
there is a platform key, but this platform signs no replies`

func TestEventsAndPlatformKeysBesideTypesOfTheSameNames(t *testing.T) {
	toolchain.Each(t, func(t *testing.T, chain toolchain.Toolchain) {
		if chain.Language() != "java" {
			return
		}
		schemas, properties := object{"Old": object{"deprecated": true, "properties": object{"a": object{"type": "string"}}}}, object{}
		for _, name := range strings.Fields("Webhooks WebhookAck WebhookBuilder WebhookEvent WebhookOption WebhookPart WebhookReceiver WebhookRules RsaVerifier SignedReplies") {
			schemas[name], properties[name] = object{"properties": object{"a": object{"type": "string"}}}, ref(name)
		}
		event := func(data string) object {
			return object{"post": object{"description": hostileText, "requestBody": object{"content": object{"application/json": object{"schema": ref(data)}}}}}
		}
		target, err := generateSpec(t, sdk.SecondRelease, object{
			"x-rop": object{"profile": "sop"}, "paths": object{"/a.b": post(object{"properties": properties})},
			"webhooks": object{"paid": event("WebhookRules"), "webhook": event("Old")}, "components": object{"schemas": schemas},
		})
		if err != nil {
			t.Fatal(err)
		}
		program, err := chain.Program(t.Context(), target, filepath.Join("testdata", "events"))
		if err != nil {
			t.Fatal(err)
		}
		program.Env, _ = gateway(t, `{"error_response":{"code":"40004"}}`)
		if output, err := program.Run(t.Context()); err != nil || strings.TrimSpace(output) != eventsOutput {
			t.Errorf("got %v\n%s\nwant\n%s", err, output, eventsOutput)
		}
	})
}
