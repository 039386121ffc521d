package conformance

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/spec"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// hostileText would end a literal or a comment, or run as code, in a template that didn't escape it.
const hostileText = "\"'\\u0022 ${x} {$x} `*/?>\n\u2028\x00😀 time.Now Mac"

// unusualGateways have what neither the presets nor the random settings do.
var unusualGateways = []string{
	`{timestamp: "yyyy-MM-dd HH:mm:ss", timeZone: America/New_York}`,
	`{timestamp: "dd.MM.yyyy'T'HH'h'mm''ss,SSS' {%d}[#]\\$\"年'", timeZone: Australia/Lord_Howe}`,
	`{timestamp: "yyyyMMdd'T'HHmm", timeZone: "+05:45", version: ""}`,
	`{params: {appKey: "k\"'\\", sign: "$s{", nonce: "0"}, constants: {"?>": "*/\u2028", blank: " "},
	  signature: {text: "${secret}\0\\u0022{pairs}{}` + "`" + `😀", pair: "{name}%s{value}", join: "'\r"}}`,
	`{timestamp: "yyyy-MM-dd'T'HH:mm:ssXXX", timeZone: Europe/Berlin, request: {pack: data, unpacked: [notify_url, spare], system: query}}`,
	// These two need the most code.
	`{params: {nonce: nonce, signMethod: how}, timestamp: yyyyMMddHHmmssSSS, timeZone: Asia/Shanghai, digest: rsa-sha256, constants: {a: b, c: d},
	  signature: {text: "{methodIfPath}{method/}{pairs}", output: base64, unsigned: [a]},
	  request: {path: "/{method/}", system: query, pack: data, packEncoded: true, body: json, blank: omit}}`,
	`{params: {nonce: nonce, session: ""}, timestamp: yyyyMMddHHmmssSSS, digest: hmac-sha1, constants: {a: b, c: d},
	  signature: {text: "{methodIfPath}{pairs}", output: base64, unsigned: [a]}, request: {path: "/{method/}", system: query, pack: data, packEncoded: true, blank: omit}}`,
}

// signerPlatform puts the methods of methods.yaml that keep chooses behind the settings.
func signerPlatform(t *testing.T, name, server string, settings object, keep func(path string) bool) platform {
	var document object
	check(t, yaml.Unmarshal(must(os.ReadFile(toolchain.Root("conformance", "testdata", "signers", "methods.yaml"))), &document))
	paths := document["paths"].(object)
	document["x-rop"], document["servers"] = settings, []object{{"url": server + "/router"}}
	paths["/order.elsewhere"].(object)["post"].(object)["servers"] = []object{{"url": server + "/router/elsewhere?tenant=a%26b+c"}}
	load := func(keep func(string) bool) platform {
		kept := object{}
		for _, path := range slices.Sorted(maps.Keys(paths)) {
			if path == "/order.later" || keep(path) {
				kept[path] = paths[path]
			}
		}
		document["paths"] = kept
		p := platform{spec: writeSpec(t, strings.ReplaceAll(t.Name(), "/", "-")+name, document), settings: jsonText(t, settings)}
		var diags diag.List
		if p.api = spec.Load(p.spec, &diags); diags.Failed() {
			t.Fatalf("%s: %s", p.settings, diags.Faults[0].Message)
		}
		return p
	}
	gateway := load(func(string) bool { return false }).api.Profile
	return load(func(path string) bool {
		switch path {
		case "/order.upload":
			return keep(path) && profile.TakesUploads(gateway)
		case "/order.get/0.9":
			return keep(path) && (gateway.Params.Version != "" || strings.Contains(gateway.Request.Path, "{version}"))
		case "/order.flat":
			return keep(path) && gateway.Request.Body != rop.PackBody
		default:
			return keep(path)
		}
	})
}

func allMethods(string) bool { return true }

func withNoOwnPack(path string) bool { return path != "/order.renamed" && path != "/order.flat" }

// knownGateways returns every preset with all the methods that it can have, and each of unusualGateways with those allowed.
func knownGateways(t *testing.T, server string, allowed func(string) bool) (platforms []platform) {
	for _, preset := range profile.Presets() {
		platforms = append(platforms, signerPlatform(t, preset, server, object{"profile": preset}, allMethods))
	}
	for i, text := range unusualGateways {
		var settings object
		check(t, yaml.Unmarshal([]byte(strings.ReplaceAll(text, "\t", " ")), &settings))
		platforms = append(platforms, signerPlatform(t, fmt.Sprint("unusual", i), server, settings, allowed))
	}
	return platforms
}

// randomGateways gives every third gateway only a few methods, since a signer has code only for the tables that it needs.
func randomGateways(t *testing.T, server string, count int, allowed func(string) bool) (platforms []platform) {
	random := rand.New(rand.NewPCG(seed(t), 3))
	for i := range count {
		keep := func(path string) bool {
			return allowed(path) && (i%3 > 0 || path == "/constructor" || random.IntN(4) == 0)
		}
		platforms = append(platforms, signerPlatform(t, fmt.Sprint("random", i), server, randomSettings(random), keep))
	}
	return platforms
}

// signerOf returns "" where the language lacks RSA. The signer is not told of order.later.
func signerOf(t *testing.T, p platform, language string) string {
	options := generator.Options{Spec: p.spec}
	for _, method := range p.api.Methods {
		if method.Name != "order.later" {
			options.Include = append(options.Include, method.Name)
		}
	}
	code, err := generator.Signer(language, options, new(diag.List))
	if profile.SignsWithRSA(p.api.Profile) && !p.api.Unsigned && (language == "python" || language == "postman") {
		if err == nil || !strings.Contains(err.Error(), "no RSA") {
			t.Fatalf("RSA gave %v", err)
		}
		return ""
	}
	check(t, err)
	return code
}
