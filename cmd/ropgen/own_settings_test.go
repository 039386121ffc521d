package main

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const ownSettingsSpec = `openapi: 3.1.0
info: {title: Shop, version: 1.0.0}
servers: [{url: "https://shop.invalid/router"}]
x-rop: {profile: %s}
paths:
  /order.pay:
    post:
      servers: [{url: "https://pay.invalid/router"}]
      x-rop:
        dateFormat: "yyyy-MM-dd'T'HH:mm:ssXXX"
        timeZone: "-03:00"
        request: {pack: %q}
        reply: {result: order, okIfPresent: {order.state: [paid]}, fields: {message: [why, msg]}}
      parameters:
        - {name: at, in: query, required: true, schema: {type: string, format: date-time}}
        - {name: payer, in: query, required: true, schema: {type: string, nullable: true}}
        - {name: notify_url, in: query, required: true, x-rop-unpacked: true, x-ignore-sign: true}
      responses:
        "200":
          description: The order.
          content:
            application/json:
              schema: {properties: {state: {type: string}, at: {type: string, format: date-time}}}
              example: {state: made-up, at: "2026-01-01T00:00:00Z"}
`

func writeOwnSettingsSpec(t *testing.T, preset, pack string) string {
	path := filepath.Join(t.TempDir(), "spec.yaml")
	if err := os.WriteFile(path, fmt.Appendf(nil, ownSettingsSpec, preset, pack), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestCallTheMiddlewareAndTheMockFollowAMethodsSettings(t *testing.T) {
	for _, c := range []struct{ preset, pack string }{{"jd", "own"}, {"jd", ""}, {"douyin", "own"}, {"easyopen", "own"}, {"lazada", "own"}} {
		t.Run(c.preset+" "+c.pack, func(t *testing.T) {
			path := writeOwnSettingsSpec(t, c.preset, c.pack)
			last := startGateway(t, path)
			args := []string{path, "order.pay", "at=2026-01-01 09:00:00", "notify_url=u"}
			printed, _ := runCall(t, 0, "", args...)
			if got, want := compact(t, printed), `{"state":"paid","at":"2025-12-31T21:00:00-03:00"}`; got != want {
				t.Errorf("got %s, want %s", got, want)
			}
			call := last()
			if call.Params["at"] != "2026-01-01T09:00:00-03:00" || call.Params["notify_url"] != "u" || (call.BesidePack["notify_url"] == "u") != (c.pack != "") {
				t.Errorf("the handler got %v, and beside the pack %v", call.Params, call.BesidePack)
			}
			t.Setenv("ROP_APP_SECRET", "another secret")
			if _, complaint := runCall(t, 1, "", args...); !strings.Contains(complaint, "The signature is wrong") || strings.Contains(complaint, "unreadable") {
				t.Error(complaint)
			}
		})
	}
}

func TestOtherCommandsFollowAMethodsSettings(t *testing.T) {
	path := writeOwnSettingsSpec(t, "jd", "own")
	t.Setenv("ROP_URL", "")
	t.Setenv("ROP_APP_KEY", "000001")
	t.Setenv("ROP_APP_SECRET", "s3cr3tKey")
	if printed, _ := runCall(t, 0, "", path, "order.pay", "at=2026-01-01T00:00:00Z", "notify_url=u", "--dry-run"); !strings.Contains(printed, "https://pay.invalid/router?") {
		t.Error(printed)
	}

	sign := "sign --spec " + path + " method=order.pay v=2.0 own={}"
	if without, with := expectRun(t, sign, 0), expectRun(t, sign+" notify_url=u", 0); with != without || strings.Contains(with, "note") {
		t.Errorf("got %q, and with the unsigned parameter %q", without, with)
	}

	edited := filepath.Join(t.TempDir(), "spec.yaml")
	rewrite(t, path, edited, strings.NewReplacer("-03:00", "-04:00", "pay.invalid", "till.invalid", "x-rop-unpacked: true, ", "", ", nullable: true", "").Replace)
	printed := expectRun(t, "diff "+path+" "+edited, 1,
		"order.pay 2.0: x-rop's timeZone", "order.pay 2.0: x-rop's request.unpacked", "order.pay 2.0: its own server", "payer: can no longer be null")
	if strings.Contains(printed, "the gateway:") {
		t.Error(printed)
	}

	sdk := t.TempDir()
	expectRun(t, "generate "+path+" --lang go -o "+sdk, 0)
	var reference strings.Builder
	_ = filepath.WalkDir(sdk, func(path string, _ fs.DirEntry, _ error) error {
		if content, err := os.ReadFile(path); err == nil && filepath.Ext(path) == ".md" {
			reference.WriteString(strings.ReplaceAll(string(content), `\`, ""))
		}
		return nil
	})
	for _, want := range []string{"Goes to https://pay.invalid/router", `timeZone "-03:00"`, `"order": {`, "go together in own", "These go beside it: notify_url", "May be null."} {
		if !strings.Contains(reference.String(), want) {
			t.Errorf("the reference has no %q", want)
		}
	}
}
