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

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/spec"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

type object = map[string]any

// randomSettings returns an x-rop that can work. It leaves replies as Rop's.
func randomSettings(r *rand.Rand) object {
	pick := func(choices ...string) string { return choices[r.IntN(len(choices))] }
	params := object{
		"appKey": pick("appKey", "app_id", "Key"), "sign": pick("sign", "_sig"), "method": pick("method", "api", ""),
		"version": pick("v", "ver", ""), "format": pick("format", ""), "locale": pick("lang", ""), "session": pick("token", "会话", ""),
		"signMethod": pick("sign_method", ""), "nonce": pick("nonce", ""),
	}
	request := object{"system": pick("body", "query"), "body": pick("form", "form", "json", "pack"), "blank": pick("send", "omit")}
	request["path"] = pick("/{method/}", "/v{version}/{method}", "/{appKey}/{method/}/", "/open/{method}.do")
	if params["method"] != "" && r.IntN(2) == 0 {
		request["path"] = pick("", "/api")
	}
	switch request["pack"] = pick("", "", "biz", "360_json"); {
	case request["body"] == "pack":
		request["pack"], request["system"] = "param_json", "query"
	case request["pack"] != "":
		request["packEncoded"] = r.IntN(2) == 0
	case request["body"] == "form":
		request["nested"], request["lists"] = pick("indexed", "json"), pick("comma", "json")
	}
	if request["body"] == "form" {
		request["files"] = pick("base64", "multipart")
	}

	digest := string(profile.Digests[r.IntN(len(profile.Digests))])
	pieces := []string{"{pairs}", pick("", "{method}", "/{method/}", "{methodIfPath}"), pick("", "{version}", "{appKey}"), pick("", "&key=", "\n", "密", "$1\\")}
	if digest != "rsa-sha256" && (!strings.HasPrefix(digest, "hmac") || r.IntN(2) == 0) {
		pieces = append(pieces, "{secret}", pick("", "{secret}"))
	}
	r.Shuffle(len(pieces), func(i, j int) { pieces[i], pieces[j] = pieces[j], pieces[i] })
	signature := object{
		"text": strings.Join(pieces, ""), "pair": pick("{name}{value}", "{name}={value}", "{value}:{name};", `"{name}" {value}`),
		"join": pick("", "&", "\n", " "), "output": pick("HEX", "hex", "base64"),
		"unsigned": [][]string{{}, {"token", "sign_method"}, {"charset"}}[r.IntN(3)],
	}
	if request["blank"] == "omit" {
		signature["blank"] = pick("skip", "sign")
	}

	settings := object{
		"params": params, "request": request, "digest": digest, "signature": signature, "methodFrom": pick("name", "path"),
		"constants":  []object{{}, {"charset": "UTF-8"}, {"charset": "UTF-8", "渠道": "a b&c={pairs}"}}[r.IntN(3)],
		"dateFormat": pick("yyyy-MM-dd HH:mm:ss", "unix", "unix-ms"), "timeZone": pick("+08:00", "-03:30", "Asia/Shanghai"),
	}
	if form := pick("", "unix", "unix-ms", "yyyy-MM-dd HH:mm:ss", "yyyyMMddHHmmssSSS"); form != "" {
		settings["timestamp"], params["timestamp"] = form, pick("timestamp", "t")
	}
	return settings
}

// platform is a spec with random settings.
type platform struct {
	spec, settings string
	api            *model.API
}

// randomPlatforms puts some methods of home.yaml behind random settings.
func randomPlatforms(t *testing.T, name string, count int) []platform {
	var document object
	check(t, yaml.Unmarshal(must(os.ReadFile(ownSpec("home.yaml"))), &document))
	paths, random := document["paths"].(object), rand.New(rand.NewPCG(seed(t), 0))
	platforms := make([]platform, count)
	for i := range platforms {
		settings, own := randomSettings(random), object{"/order.put": paths["/order/put"], "/order.get": paths["/order/get"]}
		if settings["request"].(object)["body"] == "form" {
			own["/order.upload"] = paths["/order/upload"]
		}
		document["x-rop"], document["paths"] = settings, own
		p := platform{spec: writeSpec(t, fmt.Sprint(name, i), document), settings: jsonText(t, settings)}
		var diags diag.List
		if p.api = spec.Load(p.spec, &diags); diags.Failed() {
			t.Fatalf("%s: %s", p.settings, diags.Faults[0].Message)
		}
		platforms[i] = p
	}
	return platforms
}

// traits weighs what a platform would show. The shape of a request counts most, since each has its own code in a runtime.
func (p platform) traits() map[string]int {
	request := p.api.Profile.Request
	traits := map[string]int{fmt.Sprint(request.Body, request.Pack != ""): 100}
	if request.Body == rop.PackBody {
		clear(traits) // It allows few other settings, and douyin's vectors cover it.
	}
	for _, setting := range profile.Settings(p.api) {
		traits[setting.Key+" "+setting.Value] = 1
	}
	return traits
}

// mostVaried picks, in turn, the platform that shows the most that those before it don't.
func mostVaried(platforms []platform, count int) (chosen []platform) {
	shown := map[string]int{}
	news := func(p platform) (sum int) {
		for trait, weight := range p.traits() {
			sum += weight - shown[trait]
		}
		return sum
	}
	for range count {
		best := slices.MaxFunc(platforms, func(a, b platform) int { return news(a) - news(b) })
		maps.Copy(shown, best.traits())
		chosen = append(chosen, best)
	}
	return chosen
}

// secrets returns what the partner signs with, and what the gateway holds.
func (p platform) secrets() (partners, gateways string) {
	if p.api.Profile.Digest == rop.RSASHA256 {
		return rsaKeys().pkcs8, rsaKeys().public
	}
	return secret, secret
}

func (p platform) session() string {
	if p.api.Profile.Params.Session == "" {
		return ""
	}
	return session
}

// withoutUnsigned returns the parameters of a method that its signature covers.
func (p platform) withoutUnsigned(method *model.Method, params map[string]string) map[string]string {
	params = maps.Clone(params)
	for _, name := range slices.Concat(strings.Fields(p.api.Profile.Signature.Unsigned), unsignedFields(method), []string{p.api.Profile.Params.Sign}) {
		delete(params, name)
	}
	return params
}

func unsignedFields(method *model.Method) (names []string) {
	for _, field := range method.Request.Fields {
		if field.Unsigned {
			names = append(names, field.Name)
		}
	}
	return names
}
