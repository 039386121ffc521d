package generator_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator"
)

// mostWebhookLines is how many lines of code a runtime may gain from webhooks.
const mostWebhookLines = 350

// withoutWebhooks returns the path of settings that leave out the sample's one event.
func withoutWebhooks(t *testing.T) string {
	return writeFile(t, t.TempDir(), "ropgen.yaml", "exclude: [order.paid]\n")
}

func TestWebhooksAreSmallAndShipOnlyWhereTheyAreUsed(t *testing.T) {
	// With RSA, a runtime has all that webhooks can need.
	const spec = "openapi: 3.1.0\ninfo: {title: Sample, version: 1.0.0}\nx-rop: {profile: alipay}\npaths: {/a.get: {post: {}}}\n"
	without := generate(t, generator.Options{Spec: writeFile(t, t.TempDir(), "spec.yaml", spec)})
	with := generate(t, generator.Options{Spec: writeFile(t, t.TempDir(), "spec.yaml", spec+"webhooks: {paid: {post: {}}}\n")})
	plain := generate(t, generator.Options{Spec: samplePath, Config: withoutWebhooks(t)})
	webhookCode, replyCheck := regexp.MustCompile(`(?i)webhook`), regexp.MustCompile(`ROP_PLATFORM_KEY`)
	for _, runtime := range runtimeCeilings {
		t.Run(runtime.language, func(t *testing.T) {
			added := 0
			for name, source := range with {
				if strings.HasPrefix(name, runtime.folder) {
					added += linesOfCode(source, runtime.comments) - linesOfCode(without[name], runtime.comments)
				}
			}
			t.Logf("webhooks add %d lines of code, of at most %d", added, mostWebhookLines)
			if added <= 0 || added > mostWebhookLines {
				t.Errorf("webhooks add %d lines of code, and may add from 1 to %d", added, mostWebhookLines)
			}
			for name, source := range plain {
				if strings.HasPrefix(name, runtime.language+"/") && (webhookCode.MatchString(name+source) || replyCheck.MatchString(source)) {
					t.Errorf("%s speaks of webhooks or the platform's key, in an SDK that has neither", name)
				}
			}
		})
	}
}
