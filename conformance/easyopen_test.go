package conformance

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/internal/javaapp"
	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

var easyopen = javaapp.App{
	Name: "easyopen", Target: "tools-easyopen",
	Opens: []string{"java.base/java.util", "java.base/java.lang", "java.base/java.lang.reflect", "java.base/java.text", "java.desktop/java.awt.font"},
}

func TestEasyopen(t *testing.T) {
	cases, err := harness.LoadCases(easyopen.Path("cases.yaml"))
	check(t, err)
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		url, runner := urlOf(t, easyopen), newRunner(t, tools)
		for _, c := range cases {
			t.Run(c.Name, func(t *testing.T) { check(t, runner.RunAt(url, c)) })
		}
	})
}

func TestEasyopenAnswersWithThePresetsCodes(t *testing.T) {
	t.Parallel()
	url, preset := urlOf(t, easyopen), must(profile.Preset("easyopen"))
	mistakes := map[string]struct {
		method, appKey, secret, session string
		lag                             time.Duration
	}{
		"invalidMethod":    {"no.such", appKey, secret, "", 0},
		"invalidAppKey":    {"goods.get", "stranger", secret, "", 0},
		"invalidSignature": {"goods.get", appKey, "wrongSecret", "", 0},
		"invalidTimestamp": {"goods.get", appKey, secret, "", time.Hour},
		"missingSession":   {"order.own", appKey, secret, "", 0},
		"invalidSession":   {"order.own", appKey, secret, "unknownSession", 0},
	}
	for _, setting := range profile.Settings(preset) {
		name, isCode := strings.CutPrefix(setting.Key, "codes.names.")
		mistake, known := mistakes[name]
		if !known {
			if isCode && setting.Value != "" {
				t.Errorf("no call checks %s", setting.Key)
			}
			continue
		}
		lagging := preset.Profile
		lagging.UTCOffset -= mistake.lag
		client := must(rop.NewClient(lagging, rop.WithURL(url), rop.WithCredentials(mistake.appKey, mistake.secret), rop.WithSession(mistake.session)))
		if err := client.Call(t.Context(), rop.Method{Name: mistake.method}, nil, nil); !errors.Is(err, rop.Code(setting.Value)) {
			t.Errorf("%s is %s, but got %v", setting.Key, setting.Value, err)
		}
	}
}
