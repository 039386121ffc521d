package config

// Schema returns the JSON Schema of ropgen.yaml, which is made from the keys that Load reads.
func Schema() []byte {
	return new(reader).file(&Config{}).schema.Described(descriptions).Encode(FileName)
}

// descriptions is what an editor shows for each key.
var descriptions = map[string]string{
	"spec":     "The spec's path, relative to this file.",
	"output":   "The folder for the whole platform's SDKs, relative to this file.",
	"compat":   "The release of ropgen whose behaviour the SDKs keep.",
	"overlays": "OpenAPI Overlay files, which are applied to the spec in order.",
	"exclude":  "Operations to leave out, such as internal.*, tag:admin or PUT /coupons.",

	"import":           "What ropgen import writes the spec from.",
	"import.java":      "The folder of a Rop application.",
	"import.top":       "The path of Taobao's metadata.",
	"import.url":       "The gateway's URL.",
	"import.classpath": "The Java application's libraries.",

	"name":          "What the package names derive from; by default info.title.",
	"version":       "The packages' version; by default info.version. It may end in -alpha.N, -beta.N or -rc.N.",
	"description":   "The packages' description.",
	"license":       "An SPDX identifier, or proprietary; by default from info.license.",
	"author":        "The packages' author; by default from info.contact.",
	"email":         "The author's email address; by default from info.contact.",
	"homepage":      "The packages' home page; by default from info.contact.",
	"repository":    "The URL of the SDKs' source.",
	"docs":          "The SDKs' READMEs, reference and comments.",
	"docs.language": "The language of the docs; by default en.",

	"go":                  "The Go SDK.",
	"go.module":           "The module path. From version 2 on, /vN is added.",
	"go.package":          "The package name.",
	"go.runtime":          "Whether the SDK has a copy of the runtime, the default, or imports one that you host.",
	"java":                "The Java SDK.",
	"java.group":          "The Maven group, such as com.example.",
	"java.artifact":       "The Maven artifact.",
	"java.package":        "The Java package.",
	"python":              "The Python SDK.",
	"python.distribution": "The name that pip installs.",
	"python.package":      "The name that programs import.",
	"typescript":          "The TypeScript SDK.",
	"typescript.package":  "The npm name, such as @example/shop.",
	"php":                 "The PHP SDK.",
	"php.package":         "Composer's vendor/name.",
	"php.namespace":       `The namespace, such as Example\Shop.`,

	"partners": "Partners by name. Each gets SDKs of its own, with only its methods.",
	"methods":  "The methods that the partner may call, such as user.get, order.* or user.add@2.0.",
	"tags":     "The tags or groups whose methods the partner may call.",

	"publish":                     "Where ropgen publish uploads each SDK. Credentials don't belong here.",
	"publish.go":                  "The Go SDK's git repository.",
	"publish.go.remote":           "The repository's URL or path.",
	"publish.go.branch":           "The branch; by default the repository's own default.",
	"publish.php":                 "The PHP SDK's git repository.",
	"publish.php.remote":          "The repository's URL or path.",
	"publish.php.branch":          "The branch; by default the repository's own default.",
	"publish.java":                "A Maven repository or a Central Portal.",
	"publish.java.url":            "The Maven repository's URL.",
	"publish.java.portal":         "A Central Portal's URL, in place of url.",
	"publish.java.server":         "The id of the credentials in Maven's settings; by default releases, or central for a Portal.",
	"publish.python":              "A Python package index.",
	"publish.python.url":          "The URL that takes uploads.",
	"publish.python.index":        "The simple index that lists the uploads.",
	"publish.python.server":       "The section of .pypirc that has the credentials.",
	"publish.typescript":          "An npm registry.",
	"publish.typescript.registry": "The registry's URL.",
	"publish.typescript.access":   "Who may install a scoped package.",
}
