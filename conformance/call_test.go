package conformance

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/internal/realrop"
	"github.com/ropgen/ropgen/conformance/toolchain"
)

func TestCallCommandAgainstRealRop(t *testing.T) {
	_, missing := exec.LookPath("curl")
	toolchain.Require(t, missing)
	environment := append(os.Environ(), "ROP_URL="+realRopURL(t), "ROP_APP_KEY="+appKey, "ROP_APP_SECRET="+secret, "ROP_SESSION=", "no_proxy=*")
	binary, err := buildRopgen()
	check(t, err)
	output := func(args ...string) string {
		command := exec.CommandContext(t.Context(), args[0], args[1:]...)
		command.Env = environment
		printed, err := command.CombinedOutput()
		if err != nil {
			t.Errorf("%q: %v\n%s", args, err, printed)
		}
		return string(printed)
	}
	picture := filepath.Join(t.TempDir(), "it's.png")
	check(t, os.WriteFile(picture, []byte("\xfb\xff\xbf\x00\xff\r\n"), 0o666))
	for want, args := range map[string][]string{
		`{"text":"@'\"$(x)\n好","big":9223372036854775807,"price":"123456789012345678901234567890.10","at":"2026-01-31T09:30:00+08:00"}`: {
			"echo.scalars", "text=@'\"$(x)\n好", "big=9223372036854775807", "price=123456789012345678901234567890.10", "at=2026-01-31 09:30:00",
		},
		`{"text":"[1-3] {a,b} +%"}`: {"echo.query", "text=[1-3] {a,b} +%"},
		`{"tags":["a,b","c"],"lines":[{"sku":"甲","qty":2}],"stock":{"南":{"qty":3}}}`: {
			"echo.collections", `tags=["a,b","c"]`, `lines=[{"sku":"甲","qty":2}]`, `stock={"南":{"qty":3}}`,
		},
		`{"title":"图+1","type":"png","content":"+/+/AP8NCg=="}`: {"echo.file", "title=图+1", "file=" + picture},
	} {
		for _, format := range []string{"json", "xml"} {
			call := append([]string{binary, "call", realrop.Path("spec.yaml"), "--format", format}, args...)
			var got bytes.Buffer
			if err := json.Compact(&got, []byte(output(call...))); err != nil || got.String() != want {
				t.Errorf("in %s got %s, want %s", format, &got, want)
			}
			command, reply := output(append(call, "--dry-run")...), output(append(call, "--raw")...)
			if got := output("sh", "-c", command); got != reply || strings.TrimSpace(reply) == "" {
				t.Errorf("%s got %s, want %s", command, got, reply)
			}
		}
	}
}
