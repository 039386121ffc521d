package config

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/internal/base/jsonschema/jsonschematest"
)

func faultsOf(t testing.TB, dir, text string) (messages []string) {
	t.Helper()
	path := filepath.Join(dir, FileName)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	var diags diag.List
	Load(path, &diags)
	for _, fault := range diags.Faults {
		messages = append(messages, fault.Message)
	}
	return messages
}

// keysOfTheReader learns every key from what the reader offers in place of an unknown one.
func keysOfTheReader(t *testing.T, dir, prefix string) (keys []string) {
	if prefix == "partners." {
		prefix += "any."
	}
	for _, fault := range faultsOf(t, dir, jsonschematest.Setting(prefix+"zzzzzzzz", "1")) {
		if _, offered, found := strings.Cut(fault, "choose from "); found {
			for name := range strings.SplitSeq(offered, ", ") {
				keys = append(append(keys, prefix+name), keysOfTheReader(t, dir, prefix+name+".")...)
			}
		}
	}
	return keys
}

var (
	// The schema leaves to the reader the spelling of a name or an address, and rules that join several keys.
	leftToTheReader = regexp.MustCompile(`, but should be |may call nothing|import has no source|is for a Java application`)
	wrongChoice     = regexp.MustCompile(`, but should be \S+ or \S+$`)
)

func TestTheSchemaMatchesTheReader(t *testing.T) {
	schema, dir := jsonschematest.Compile(t, Schema()), t.TempDir()
	keys := keysOfTheReader(t, dir, "")
	for key := range schema.Keys {
		if !slices.Contains(keys, key) {
			t.Errorf("only the schema has %s", key)
		}
	}
	for key := range descriptions {
		if !slices.Contains(keys, key) && !slices.Contains(keys, "partners.any."+key) {
			t.Errorf("%s is described, but is no key", key)
		}
	}
	for _, key := range keys {
		if schema.Keys[key] == "" {
			t.Errorf("the schema lacks %s, or its description", key)
		}
		for _, value := range schema.Values {
			text := jsonschematest.Setting(key, value)
			faults := slices.DeleteFunc(faultsOf(t, dir, text), func(fault string) bool {
				return leftToTheReader.MatchString(fault) && !wrongChoice.MatchString(fault)
			})
			if accepted := schema.Accepts(text); accepted != (len(faults) == 0) {
				t.Errorf("%s: the schema's verdict is %v, but the reader's faults are %q", text, accepted, faults)
			}
		}
	}
}

// FuzzSettings checks that any file gives settings or faults, and never a panic.
func FuzzSettings(f *testing.F) {
	f.Add("name: shop\nversion: 1.2-rc.1\ngo: {module: a.b/c}\npartners: {acme: &a {methods: [a.*], tags: b}, b: {<<: *a}}")
	f.Add("overlays: [a.yaml]\nimport: {java: ., classpath: [a]}\npublish: {java: {url: 'https://u:hush@example.com'}}")
	dir := f.TempDir()
	f.Fuzz(func(t *testing.T, text string) {
		if slices.Contains(faultsOf(t, dir, text), "") {
			t.Error("a fault has no message")
		}
	})
}
