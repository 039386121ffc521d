package java_test

import (
	"encoding/json"
	"encoding/xml"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/sdk"
)

type object = map[string]any

const hostileText = "*/ \\u000a \\\\u {@link X} @param <b> & ${project.name}\n\n@deprecated\n\n\x00\u2028😀 \\"

var forked = object{"timeZone": "-03:30", "format": "xml", "digest": "hmac-md5"}

func generate(t *testing.T, paths, schemas, profile object) (toolchain.SDK, error) {
	t.Helper()
	return generateAs(t, sdk.SecondRelease, paths, schemas, profile)
}

func generateAs(t *testing.T, release sdk.Release, paths, schemas, profile object) (toolchain.SDK, error) {
	t.Helper()
	return generateSpec(t, release, object{"x-rop": profile, "paths": paths, "components": object{"schemas": schemas}})
}

// generateSpec takes a spec with no version and no info.
func generateSpec(t *testing.T, release sdk.Release, document object) (toolchain.SDK, error) {
	t.Helper()
	folder := t.TempDir()
	document["openapi"], document["info"] = "3.1.0", object{"title": "Limits", "version": "1.0.0", "description": hostileText}
	spec, err := json.Marshal(document)
	if err != nil {
		t.Fatal(err)
	}
	options := generator.Options{Spec: filepath.Join(folder, "spec.json"), Output: filepath.Join(folder, "out"), Languages: []string{"java"}}
	if err := os.WriteFile(options.Spec, spec, 0o644); err != nil {
		t.Fatal(err)
	}
	options.Config = filepath.Join(folder, "ropgen.yaml")
	if err := os.WriteFile(options.Config, []byte("compat: "+release), 0o644); err != nil {
		t.Fatal(err)
	}
	result, err := generator.Generate(t.Context(), options, new(diag.List))
	if err != nil {
		return toolchain.SDK{}, err
	}
	return toolchain.SDK{Dir: filepath.Join(options.Output, "java"), Work: t.TempDir(), Input: result.Inputs["java"]}, nil
}

func ref(name string) object { return object{"$ref": "#/components/schemas/" + name} }

func post(parameters object) object {
	body := object{"content": object{"application/x-www-form-urlencoded": object{"schema": parameters}}}
	return object{"post": object{"description": hostileText, "deprecated": true, "requestBody": body, "responses": object{"200": object{"description": "ok"}}}}
}

func wideObject(count int) object {
	properties, required := object{}, []string{}
	for i := range count {
		name := fmt.Sprintf("f%04d", i)
		properties[name], required = object{"type": "integer", "minimum": 1, "maximum": 9, "xml": object{"name": "x" + name}}, append(required, name)
	}
	return object{"properties": properties, "required": required}
}

func TestSDKAtTheJVMsLimitsRuns(t *testing.T) {
	toolchain.Each(t, func(t *testing.T, chain toolchain.Toolchain) {
		if chain.Language() != "java" {
			return
		}
		values := []string{"a", "known constants", "wire type", hostileText, strings.Repeat("长", 30000)}
		for i := range 8000 {
			values = append(values, fmt.Sprint("v", i))
		}
		schemas := object{"A": object{"type": "string", "enum": values, "deprecated": true}, "Wide": wideObject(3000)}
		properties := object{"a": ref("A"), "wide": ref("Wide")}
		for _, name := range strings.Fields("String Object Builder Constants WireType Client Override Deprecated") {
			schemas[name] = object{"description": hostileText, "deprecated": true, "properties": object{"a": ref("A")}}
			properties[name] = ref(name)
		}
		for _, name := range strings.Fields("class getClass equals wait build write read toBuilder yield value") {
			properties[name] = object{"deprecated": true, "description": hostileText}
		}
		paths := object{
			"/a.wide": post(wideObject(1000)), "/close.wait": post(object{"properties": properties}),
			"/close.get": post(object{}), "/close.getAsync": post(object{}),
		}
		for i := range 1501 {
			paths[fmt.Sprintf("/many.m%04d", i)] = object{"get": object{"responses": object{"200": object{"description": "ok"}}}}
		}
		target, err := generate(t, paths, schemas, forked)
		if err != nil {
			t.Fatal(err)
		}
		program, err := chain.Program(t.Context(), target, filepath.Join("testdata", "limits"))
		if err != nil {
			t.Fatal(err)
		}
		output, err := program.Run(t.Context())
		if want := "8005 true true false 30000 Wide{f2999=9} refused"; err != nil || strings.TrimSpace(output) != want {
			t.Errorf("got %q, %v; want %q", output, err, want)
		}
	})
}

func TestTypeBeyondTheJVMsLimitIsRefused(t *testing.T) {
	_, err := generate(t, object{"/a.wide": post(wideObject(3001))}, object{}, forked)
	if err == nil || !strings.Contains(err.Error(), "3001 fields") {
		t.Errorf("got %v, want an error that gives the count", err)
	}
}

type dependency struct {
	Artifact string `xml:"artifactId"`
	Version  string `xml:"version"`
	Scope    string `xml:"scope"`
	Optional bool   `xml:"optional"`
}

func readPOM(t *testing.T, folder string) (description string, dependencies []dependency) {
	t.Helper()
	var pom struct {
		Description  string       `xml:"description"`
		Dependencies []dependency `xml:"dependencies>dependency"`
	}
	content, err := os.ReadFile(filepath.Join(folder, "pom.xml"))
	if err == nil {
		err = xml.Unmarshal(content, &pom)
	}
	if err != nil {
		t.Fatal(err)
	}
	return pom.Description, slices.DeleteFunc(pom.Dependencies, func(d dependency) bool { return d.Scope == "test" })
}

func TestPOMNamesTheLibrariesThatWereTested(t *testing.T) {
	target, err := generate(t, object{"/a.b": post(object{})}, object{}, forked)
	if err != nil {
		t.Fatal(err)
	}
	description, got := readPOM(t, target.Dir)
	if _, want := readPOM(t, toolchain.Root("runtime", "java")); len(got) == 0 || !slices.Equal(got, want) {
		t.Errorf("the SDK depends on %v, and the runtime on %v", got, want)
	}
	if strings.Contains(description, "${") {
		t.Errorf("Maven would interpolate the description %q", description)
	}
}
