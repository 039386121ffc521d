package config

import (
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/internal/locale"
	"github.com/ropgen/ropgen/generator/names"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/generator/spec"
	"github.com/ropgen/ropgen/internal/base/jsonschema"
)

// Load reads the file at path, and records its faults in diags. An empty path gives the defaults.
func Load(path string, diags *diag.List) *Config {
	config := &Config{Path: path, Partners: map[string]*Partner{}}
	if path == "" {
		return config
	}
	if document := source.ReadYAML(path, diags); document != nil && document.Root != nil {
		r := &reader{document: document, diags: diags, folder: filepath.Dir(path)}
		r.file(config).read("", document.Root)
	}
	return config
}

type reader struct {
	document *source.Document
	diags    *diag.List
	folder   string
}

// A setter reads the node found under a dotted key, and has the schema of what it takes.
type setter struct {
	read   func(key string, node *yaml.Node)
	schema *jsonschema.Schema
}

func (r *reader) file(config *Config) setter {
	keys := r.productKeys(&config.Product)
	keys["partners"] = r.partners(config)
	keys["spec"] = r.value(checkLocal, func(text string) { config.SpecPath = r.path(text) })
	keys["output"] = r.value(checkLocal, func(text string) { config.Output = r.path(text) })
	keys["overlays"] = r.overlays(&config.Spec)
	keys["import"] = r.importSource(&config.Import)
	keys["exclude"] = r.list(func(text string, at diag.Locator) {
		config.Spec.Exclude = append(config.Spec.Exclude, spec.Setting{Text: text, At: at})
	})
	return r.section(keys)
}

func (r *reader) productKeys(product *Product) map[string]setter {
	pkg := &product.Package
	prose := func(target *string) setter {
		return r.value(anyText, func(text string) { *target = sdk.OneLine(text) })
	}
	return map[string]setter{
		"name":        r.text(&product.Name, checkName),
		"version":     r.value(checkVersion, func(text string) { pkg.Version, _ = normalVersion(text) }),
		"compat":      choice(r, []sdk.Release{sdk.FirstRelease, sdk.SecondRelease}, func(release sdk.Release) { product.Compat = release }),
		"description": prose(&pkg.Description),
		"license":     prose(&pkg.License),
		"author":      prose(&pkg.Author),
		"email":       r.text(&pkg.Email, checkEmail),
		"homepage":    r.text(&pkg.Homepage, checkWebAddress),
		"repository":  r.text(&pkg.Repository, checkWebAddress),
		"go": r.section(map[string]setter{
			"module":  r.text(&pkg.Go.Module, checkGoModule),
			"package": r.text(&pkg.Go.Package, checkGoPackage),
			"runtime": choice(r, []string{"copy", "import"}, func(text string) { pkg.Go.ImportRuntime = text == "import" }),
		}),
		"java": r.section(map[string]setter{
			"group":    r.text(&pkg.Java.Group, checkMavenGroup),
			"artifact": r.text(&pkg.Java.Artifact, checkMavenID),
			"package":  r.text(&pkg.Java.Package, checkJavaPackage),
		}),
		"python": r.section(map[string]setter{
			"distribution": r.text(&pkg.Python.Distribution, checkDistribution),
			"package":      r.text(&pkg.Python.Package, checkPythonPackage),
		}),
		"typescript": r.section(map[string]setter{"package": r.text(&pkg.TypeScript.Package, checkNPMPackage)}),
		"php": r.section(map[string]setter{
			"package":   r.text(&pkg.PHP.Package, checkComposerName),
			"namespace": r.text(&pkg.PHP.Namespace, checkNamespace),
		}),
		"docs": r.section(map[string]setter{
			"language": choice(r, locale.Languages, func(language locale.Language) { product.Docs = language }),
		}),
		"publish": r.targets(&product.Publish),
	}
}

func (r *reader) partner(partner *Partner) setter {
	keys := r.productKeys(&partner.Product)
	keys["methods"] = r.patterns(partner, "")
	keys["tags"] = r.patterns(partner, TagPrefix)
	return r.section(keys)
}

func (r *reader) partners(config *Config) setter {
	return setter{func(key string, node *yaml.Node) { r.readPartners(config, key, node) }, jsonschema.Map(r.partner(&Partner{}).schema)}
}

func (r *reader) readPartners(config *Config, key string, node *yaml.Node) {
	spellings := map[string]string{}
	r.entries(key, node, func(name, value *yaml.Node) {
		partner := &Partner{At: r.at(name)}
		faults := len(r.diags.Faults)
		r.partner(partner).read(key+"."+name.Value, value)
		spelling := names.Flat.Join(names.Words(name.Value))
		switch other, taken := spellings[spelling]; {
		case spelling == "":
			r.diags.Faultf(partner.At, "the partner %q needs a name with letters or digits in it", name.Value)
		case taken:
			r.diags.Faultf(partner.At, "the partners %q and %q would get the same package names; rename one", other, name.Value)
		case len(partner.Patterns) == 0 && len(r.diags.Faults) == faults:
			r.diags.Faultf(partner.At, "the partner %q may call nothing; list its methods or tags", name.Value)
		}
		spellings[spelling] = name.Value
		config.Partners[name.Value] = partner
	})
}

func (r *reader) patterns(partner *Partner, prefix string) setter {
	return r.list(func(glob string, at diag.Locator) {
		partner.Patterns = append(partner.Patterns, Pattern{Glob: prefix + glob, At: at})
	})
}

// list takes a lone value for a list of one.
func (r *reader) list(add func(text string, at diag.Locator)) setter {
	read := func(key string, node *yaml.Node) {
		items := []*yaml.Node{node}
		if node.Kind == yaml.SequenceNode {
			items = node.Content
		}
		for _, item := range items {
			r.value(anyText, func(text string) { add(text, r.at(item)) }).read(key, item)
		}
	}
	return setter{read, textSchema.OrListOf(textSchema)}
}

// path reads a path that is relative to the file, whichever system it was written on.
func (r *reader) path(text string) string {
	path := filepath.FromSlash(strings.ReplaceAll(text, `\`, "/"))
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(r.folder, path)
}

func (r *reader) overlays(options *spec.Options) setter {
	return r.list(func(text string, at diag.Locator) {
		path := r.path(text)
		switch {
		case strings.Contains(text, "://"):
			r.diags.Faultf(at, "%q is a URL, and ropgen never uses the network; save that file and give its path", text)
		case slices.ContainsFunc(options.Overlays, func(earlier spec.Setting) bool { return earlier.Text == path }):
			r.diags.Faultf(at, "the overlay %q is listed twice; remove one of them", text)
		default:
			options.Overlays = append(options.Overlays, spec.Setting{Text: path, At: at})
		}
	})
}

func (r *reader) importSource(from *Import) setter {
	section := r.section(map[string]setter{
		"java":      r.value(checkLocal, func(text string) { from.Java = r.path(text) }),
		"top":       r.value(checkLocal, func(text string) { from.Top = r.path(text) }),
		"url":       r.text(&from.URL, checkWebAddress),
		"classpath": r.list(func(text string, _ diag.Locator) { from.ClassPath = append(from.ClassPath, r.path(text)) }),
	})
	read := func(key string, node *yaml.Node) {
		faults := len(r.diags.Faults)
		section.read(key, node)
		switch {
		case len(r.diags.Faults) > faults:
		case from.Java != "" && from.Top != "":
			r.diags.Faultf(r.at(node), "import has both java and top, but a spec has one source; remove one of them")
		case from.Java == "" && len(from.ClassPath) > 0:
			r.diags.Faultf(r.at(node), "import.classpath is for a Java application; name its folder in import.java")
		case from.Java == "" && from.Top == "" && from.URL != "":
			r.diags.Faultf(r.at(node), "import has no source; set import.java or import.top")
		}
	}
	return setter{read, section.schema}
}

func (r *reader) section(keys map[string]setter) setter {
	properties := map[string]*jsonschema.Schema{}
	for name, set := range keys {
		properties[name] = set.schema
	}
	read := func(key string, node *yaml.Node) {
		r.entries(key, node, func(name, value *yaml.Node) {
			path := strings.TrimPrefix(key+"."+name.Value, ".")
			if set, known := keys[name.Value]; known {
				set.read(path, value)
				return
			}
			known := slices.Sorted(maps.Keys(keys))
			if isCredential(name.Value) {
				r.diags.Faultf(r.at(name), "%s: %s", path, credentialAdvice)
			} else if nearest := diag.Suggest(name.Value, known); nearest != "" {
				r.diags.Faultf(r.at(name), "%q is not a setting; did you mean %s?", path, nearest)
			} else {
				r.diags.Faultf(r.at(name), "%q is not a setting; choose from %s", path, strings.Join(known, ", "))
			}
		})
	}
	return setter{read, jsonschema.Object(properties)}
}

func (r *reader) entries(key string, node *yaml.Node, visit func(name, value *yaml.Node)) {
	switch {
	case node.Tag == "!!null":
	case node.Kind != yaml.MappingNode && key == "":
		r.diags.Faultf(r.at(node), "this file should hold lines of key: value; ropgen init writes an example")
	case node.Kind != yaml.MappingNode:
		r.diags.Faultf(r.at(node), "%s should hold keys of its own, indented on the lines below it", key)
	default:
		for i := 0; i+1 < len(node.Content); i += 2 {
			visit(node.Content[i], node.Content[i+1])
		}
	}
}

func (r *reader) text(target *string, valid check) setter {
	return r.value(valid, func(text string) { *target = text })
}

func (r *reader) value(valid check, set func(text string)) setter {
	read := func(key string, node *yaml.Node) {
		text := strings.TrimSpace(node.Value)
		switch {
		case node.Kind != yaml.ScalarNode:
			r.diags.Faultf(r.at(node), "%s should be one piece of text", key)
		case node.Tag == "!!null" || text == "":
		case holdsCredentials(text):
			r.diags.Faultf(r.at(node), "%s: %s", key, credentialAdvice)
		case valid(text) != "":
			r.diags.Faultf(r.at(node), "%s is %q, but should be %s", key, text, valid(text))
		default:
			set(text)
		}
	}
	return setter{read, textSchema}
}

// textSchema is what value takes: any scalar, or nothing.
var textSchema = &jsonschema.Schema{Type: append(jsonschema.Text("").Type, "null")}

func choice[T ~string](r *reader, choices []T, set func(T)) setter {
	words := make([]string, len(choices))
	for i, choice := range choices {
		words[i] = string(choice)
	}
	check := func(text string) string {
		if slices.Contains(words, text) {
			return ""
		}
		return strings.Join(words, " or ")
	}
	schema := jsonschema.Choice(words...)
	schema.Enum = append(schema.Enum, "", nil) // Like any value, it may be left empty.
	return setter{r.value(check, func(text string) { set(T(text)) }).read, schema}
}

const credentialAdvice = "credentials don't belong in this file; remove them, and give them to the publishing tool through its environment or settings"

func isCredential(key string) bool {
	return slices.ContainsFunc(names.Words(key), func(word string) bool {
		return word == "password" || word == "token" || word == "secret" || word == "username" || word == "passphrase"
	})
}

var credentialInLine = regexp.MustCompile(`(?i)passw|token|secret|passphrase|://[^/\s]*@`)

// at locates a node, and leaves out its line if that may hold a credential.
func (r *reader) at(node *yaml.Node) diag.Position {
	position := r.document.At(node).Position()
	if credentialInLine.MatchString(position.Source) {
		position.Source = ""
	}
	return position
}
