package config_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"

	"github.com/ropgen/ropgen/generator/config"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

func load(t *testing.T, content string) (*config.Config, *diag.List) {
	t.Helper()
	path := filepath.Join(t.TempDir(), config.FileName)
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
	var diags diag.List
	return config.Load(path, &diags), &diags
}

func allNames(p sdk.Package) string {
	return strings.Join([]string{
		p.Version, p.Go.Module, p.Go.Package, p.NameIn("java"), p.Java.Package,
		p.Python.Distribution, p.Python.Package, p.TypeScript.Package, p.PHP.Package, p.PHP.Namespace,
	}, " ")
}

func TestNamesComeFromInfo(t *testing.T) {
	for info, want := range map[[2]string]string{
		{"Rop Sample", "1.10"}: "1.10.0 example.com/ropsample ropsample com.example:rop-sample com.example.ropsample rop-sample rop_sample rop-sample example/rop-sample RopSample",
		{"用户", "v2"}:           "2.0.0 example.com/yonghu/v2 yonghu com.example:yong-hu com.example.yonghu yong-hu yong_hu yong-hu example/yong-hu YongHu",
		{"class", "latest"}:    "0.1.0 example.com/classsdk classsdk com.example:class-sdk com.example.classsdk class-sdk class_sdk class-sdk example/class-sdk ClassSdk",
		{"V2", "1"}:            "1.0.0 example.com/v2sdk v2sdk com.example:v2-sdk com.example.v2sdk v2-sdk v2_sdk v2-sdk example/v2-sdk V2Sdk",
		{"Turtle", "1"}:        "1.0.0 example.com/turtlesdk turtlesdk com.example:turtle-sdk com.example.turtlesdk turtle-sdk turtle_sdk turtle-sdk example/turtle-sdk TurtleSdk",
		{"360", "1.0.0-rc.1"}:  "1.0.0-rc.1 example.com/api360 api360 com.example:api-360 com.example.api360 api-360 api_360 api-360 example/api-360 Api360",
	} {
		if got := allNames((&config.Config{}).PackageFor(&model.API{Title: info[0], Version: info[1]}, "", &diag.List{})); got != want {
			t.Errorf("%q:\n got %s\nwant %s", info, got, want)
		}
	}
}

// Users keep this file, so these settings must read the same in every release.
const full = `
name: shop
version: 2.10
description: 商店的开放平台
go: {module: git.example.com/shop/sdk, runtime: import}
java: {group: com.my-shop}
typescript: {package: "@shop/sdk"}
php: {package: shop/sdk, namespace: Shop\Sdk}
publish:
  go: &git {remote: "git@git.example.com:shop/sdk.git", branch: stable}
  php: {<<: *git, remote: "git@git.example.com:shop/php.git"}
  java: {url: https://maven.example.com/releases, server: shop}
  python: {url: https://pypi.example.com/}
  typescript: {registry: https://npm.example.com/, access: public}
partners:
  acme: {methods: user.*}
  big co:
    tags: [order]
    name: big-shop
    version: 1.0.0
    python: {package: big}
    publish: {python: {url: https://big.example.com/}}
`

func TestSettingsAsPeopleSaveThem(t *testing.T) {
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(full)
	gbk, _ := simplifiedchinese.GBK.NewEncoder().String(full)
	for form, content := range map[string]string{
		"plain": full, "BOM and CRLF": "\uFEFF" + strings.ReplaceAll(full, "\n", "\r\n"), "UTF-16": utf16, "GBK": gbk,
	} {
		settings, diags := load(t, content)
		if diags.Failed() {
			t.Fatalf("%s: %v", form, diags.Faults)
		}
		for partner, want := range map[string]string{
			"":       `2.10.0 git.example.com/shop/sdk/v2 shop com.my-shop:shop com.my_shop.shop shop shop @shop/sdk shop/sdk Shop\Sdk`,
			"acme":   `2.10.0 git.example.com/shop/sdk-acme/v2 shopacme com.my-shop:shop-acme com.my_shop.shopacme shop-acme shop_acme @shop/sdk-acme shop/sdk-acme Shop\SdkAcme`,
			"big co": `1.0.0 git.example.com/shop/bigshop bigshop com.my-shop:big-shop com.my_shop.bigshop big-shop big @shop/big-shop shop/big-shop BigShop`,
		} {
			pkg := settings.PackageFor(&model.API{Title: "Ignored"}, partner, diags)
			if allNames(pkg) != want || pkg.Description != "商店的开放平台" || !pkg.Go.ImportRuntime {
				t.Errorf("%s, %q:\n got %s (%s)\nwant %s", form, partner, allNames(pkg), pkg.Description, want)
			}
		}
		own, partners := settings.TargetsFor(""), settings.TargetsFor("big co")
		if own.PHP != (config.GitTarget{Remote: "git@git.example.com:shop/php.git", Branch: "stable"}) ||
			partners.Go.Remote != "" || partners.Java != own.Java || partners.Python.URL != "https://big.example.com/" {
			t.Errorf("%s: targets %+v and %+v", form, own, partners)
		}
	}
}

func TestAPartnerKeepsItsOwnSettingsOnASharedRegistry(t *testing.T) {
	settings, _ := load(t, `
publish:
  java: {url: https://maven.example.com/, server: shop}
  python: {url: https://pypi.example.com/}
  typescript: {registry: https://npm.example.com/, access: public}
partners:
  acme:
    tags: order
    publish: {java: {server: acme}, python: {index: https://pypi.example.com/acme/}, typescript: {access: restricted}}
`)
	want := config.Targets{
		Java:       config.MavenTarget{URL: "https://maven.example.com/", Server: "acme"},
		Python:     config.PyPITarget{URL: "https://pypi.example.com/", Index: "https://pypi.example.com/acme/"},
		TypeScript: config.NPMTarget{Registry: "https://npm.example.com/", Access: "restricted"},
	}
	if got := settings.TargetsFor("acme"); got != want {
		t.Errorf("got %+v", got)
	}
}

func TestFaults(t *testing.T) {
	for content, want := range map[string]string{
		"verison: 1.0":                      `:1:1: "verison" is not a setting; did you mean version?`,
		"version: next":                     "a version such as 1.2.3",
		"java:\n  package: com.new.shop":    ":2:12: java.package",
		"python: {package: json}":           "json is reserved",
		"go: {module: example.com/shop/v1}": "no /v0 or /v1",
		"go: shop":                          "go should hold keys",
		"- a":                               "lines of key: value",
		"partners: {acme: {}}":              "may call nothing",
		"publish: {java: {url: 'file:///m2', portal: 'http://127.0.0.1'}}": "both url and portal",
		"publish: {go: {remote: --exec}}":                                  "a git repository",
		"partners: {a-b: {tags: x}, aB: {tags: x}}":                        "same package names",
		"publish: {python: {url: 'https://me:hunter2@pypi.example.com'}}":  "credentials don't belong",
		"publish: {go: {remote: 'https://hunter2@git.example.com/a'}}":     "credentials don't belong",
		"publish: {python: {password: hunter2, url: nonsense}}":            "credentials don't belong",
	} {
		_, diags := load(t, content)
		var printed strings.Builder
		diags.Print(&printed)
		if !diags.Failed() || !strings.Contains(printed.String(), want) || strings.Contains(printed.String(), "hunter2") {
			t.Errorf("%s:\n got %s\nwant %s", content, printed.String(), want)
		}
	}
}

func TestPatterns(t *testing.T) {
	method := &model.Method{Name: "user.add/one", Version: "2.0", Group: "people", Tags: []string{"people", "admin"}}
	for glob, want := range map[string]bool{
		"user.*": true, "user": false, "*@2.0": true, "user.*@1.0": false, "*2.0": false, "tag:admin": true, "tag:user": false, "[": false,
	} {
		if got := (config.Pattern{Glob: glob}).Matches(method); got != want {
			t.Errorf("%s: got %v", glob, got)
		}
	}
}
