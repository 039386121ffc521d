package conformance

import (
	"encoding/json"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator/model"
)

// Changing the model after generation makes an SDK that returns the right text in the wrong type.
func TestDriversShowAResultOfTheWrongType(t *testing.T) {
	spec := ownSpec("mistyped.yaml")
	mistakes := map[string]struct {
		kind     model.Kind
		expected any
	}{
		"digits":  {model.Int32, json.Number("0")},
		"word":    {model.Bool, true},
		"moment":  {model.DateTime, "2026-01-02T03:04:05Z"},
		"count":   {model.String, "0"},
		"flag":    {model.String, "true"},
		"ratio":   {model.Decimal, "0.5"},
		"whole":   {model.Int64, json.Number("2")},
		"precise": {model.Double, json.Number("0.5")},
	}
	c := plainCase(spec, "thing.get", nil)
	c.Reply.Body = `{"digits":"0","word":"true","moment":"2026-01-02T03:04:05Z","count":0,"flag":true,"ratio":0.5,"whole":2,"precise":0.5}`
	for name, mistake := range mistakes {
		c.Expect.Result.(map[string]any)[name] = mistake.expected
	}
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		product, err := workshop.Product(spec, tools)
		check(t, err)
		for _, field := range product.SDK.Input.API.Methods[0].Result.Named.Fields {
			field.Type = &model.Type{Kind: mistakes[field.Name].kind}
		}
		_, err = newRunner(t, tools).Observe(c)
		for name := range mistakes {
			if err == nil || !strings.Contains(err.Error(), "result."+name+" has the wrong type") {
				t.Errorf("%s passed for a %s: %v", name, mistakes[name].kind, err)
			}
		}
	})
}

func TestDriversTellGenericValuesApart(t *testing.T) {
	lookalikes := [][2]any{{"0", json.Number("0")}, {"true", true}, {[]any{}, map[string]any{}}}
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		runner := newRunner(t, tools)
		for _, pair := range lookalikes {
			for sent := range pair {
				for expected := range pair {
					c := plainCase(ownSpec("rop.yaml"), "result.anything", nil)
					c.Reply.Body, c.Expect.Result = jsonText(t, pair[sent]), pair[expected]
					if err := runner.Run(c); (err == nil) != (sent == expected) {
						t.Errorf("the reply %s, expecting %s: %v", c.Reply.Body, jsonText(t, pair[expected]), err)
					}
				}
			}
		}
	})
}

// PHP's reflection reads private members, and nothing enforces @internal.
func TestPHPDriverNeedsNoInternals(t *testing.T) {
	php, err := toolchain.Named("php")
	check(t, err)
	toolchain.Require(t, php.Ready())
	renamed := harness.NewWorkshop(t.TempDir())
	c := plainCase(ownSpec("rop.yaml"), "box.put", nil)
	c.Reply.Body, c.Expect.Result = `{"blob":"/wA=","day":"2026-01-02"}`, map[string]any{"blob": "/wA=", "day": "2026-01-02"}
	product, err := renamed.Product(c.Call.Spec, php)
	check(t, err)
	for _, internal := range []string{"$methods", "fields("} {
		found := false
		check(t, filepath.WalkDir(product.SDK.Dir, func(path string, _ fs.DirEntry, err error) error {
			if err != nil || filepath.Ext(path) != ".php" {
				return err
			}
			source, err := os.ReadFile(path)
			if err != nil {
				return err
			}
			found = found || strings.Contains(string(source), internal)
			return os.WriteFile(path, []byte(strings.ReplaceAll(string(source), internal, strings.Replace(internal, "ds", "dList", 1))), 0o644)
		}))
		if !found {
			t.Fatalf("the SDK has no %s to rename", internal)
		}
	}
	runner := harness.NewRunner(renamed, php)
	defer func() { check(t, runner.Close()) }()
	check(t, runner.Run(c))
}
