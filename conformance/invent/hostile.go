package invent

import (
	_ "embed"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

//go:embed names.txt
var nameList string

// Names returns the hostile names.
func Names() []string {
	long := strings.Repeat("veryLongName", 30)
	names := []string{long + "A", long + "B"}
	for _, token := range regexp.MustCompile(`(?m)^#.*|"(\\.|[^"\\])*"|\S+`).FindAllString(nameList, -1) {
		if unquoted, err := strconv.Unquote(token); err == nil && token[0] == '"' {
			names = append(names, unquoted)
		} else if !strings.HasPrefix(token, "# ") {
			names = append(names, token)
		}
	}
	return distinct(names)
}

func distinct(names []string) []string { return slices.Compact(slices.Sorted(slices.Values(names))) }

// texts would each end a comment or a string, or give an order to a tool, if written as they are.
var texts = []string{
	"*/ class Injected {} /* and **/ and /** again",
	"// first\nvar Injected = 1\r\npanic(1)\rraise\u2028throw 1\u2029die\u0085\f",
	`""" ''' " ' ` + "` ``` \\",
	`C:\users\x \u000a \u002a\u002f \N{bad} \x \0 \`,
	"?> <?php exit; ${x} {$x} $x #{x} {{.Y}} %s %!",
	"<script>alert(1)</script> <p> </b> & &bogus; <!-- ]]> a < b",
	"@deprecated\n@param nothing\n@throws X\n{@link Missing} {@code\n@var int\n@internal\n@ts-expect-error\n@phpstan-type",
	"go:build ignore\n+build ignore\ngo:embed missing\nline x.go:1\nexport F\nDeprecated: no",
	"type: int\n-*- coding: latin-1 -*-\nmypy: bogus\n/ <reference path=\"missing\" />",
	"\x00 \b \x1b[31m \uFEFF \u202E \u200B \uFFFF 😀 中文",
	strings.Repeat("unbroken", 200),
}

type object = map[string]any

var scalars = []object{
	{"type": "string"}, {"type": "integer"}, {"type": "boolean"}, {"type": "number"}, {"type": "integer", "format": "int32"},
	{"type": "number", "format": "decimal"}, {"type": "string", "format": "date-time"}, {"type": "string", "format": "date"},
	{"type": "string", "format": "byte"}, {"type": "string", "format": "password"},
}

func listOf(item object) object { return object{"type": "array", "items": item} }
func mapOf(value object) object { return object{"type": "object", "additionalProperties": value} }

func objectOf(properties object) object { return object{"type": "object", "properties": properties} }

func ref(name string) object {
	pointer := url.PathEscape(strings.NewReplacer("~", "~0", "/", "~1").Replace(name))
	return object{"$ref": "#/components/schemas/" + pointer}
}

func with(schema object, key string, value any) object {
	extended := object{key: value}
	for name, member := range schema {
		if name != key {
			extended[name] = member
		}
	}
	return extended
}

// spec gathers an OpenAPI document.
type spec struct{ paths, schemas object }

func newSpec() spec { return spec{paths: object{}, schemas: object{}} }

func (s spec) add(group, method string, request, result object) object {
	reply := object{"description": texts[len(s.paths)%len(texts)]}
	if result != nil {
		reply["content"] = object{"application/json": object{"schema": result}}
	}
	operation := object{"x-rop-method": method, "tags": []string{group}, "responses": object{"200": reply}}
	if request != nil {
		operation["requestBody"] = object{"content": object{"application/x-www-form-urlencoded": object{"schema": request}}}
	}
	s.paths[fmt.Sprintf("/%d", len(s.paths))] = object{"post": operation}
	return operation
}

// document renames the system parameters, which frees their usual names for business parameters.
func (s spec) document(title string, gateway object) object {
	params := object{}
	for _, role := range []string{"appKey", "method", "version", "format", "locale", "session", "sign", "timestamp"} {
		params[role] = "system_" + role
	}
	return object{
		"openapi": "3.1.0", "info": object{"title": title, "version": "1.0.0", "description": strings.Join(texts, "\n")},
		"x-rop": with(gateway, "params", params), "paths": s.paths, "components": object{"schemas": s.schemas},
	}
}

// HostileSpec returns a spec that uses each name as a group, method, schema, field and enum value.
// Its method wide.strings takes and gives a string under each name, and signs with SHA-256.
func HostileSpec(names []string) any {
	s := newSpec()
	words, mixed := object{}, object{}
	for i, name := range names {
		text := texts[i%len(texts)]
		// A type that is named like one it uses must not hide it.
		s.schemas[name] = with(objectOf(object{name: scalars[i%len(scalars)], "next": listOf(ref(names[(i+1)%len(names)]))}), "description", text)
		operation := s.add(name, strings.TrimSpace(name), objectOf(object{name: ref(name)}), ref(name))
		operation["summary"], operation["description"], operation["deprecated"] = text, text, i%7 == 0
		words[name] = object{"type": "string", "description": text, "example": text, "deprecated": i%7 == 0}
		mixed[name] = []object{scalars[i%len(scalars)], listOf(scalars[i%len(scalars)]), mapOf(ref(name)), {}}[i%4]
	}
	// Each of these meets a name that an SDK might derive from another.
	for _, method := range []string{"get", "getAsync", "get_async", "getRaw", "getWithRawReply", "getV2_0", "Get", "get.request"} {
		s.add("twins", "twins."+method, nil, nil)
	}
	s.add("twins", "twins.get", nil, nil)["x-rop-version"] = "2.0"

	s.schemas["HostileWords"] = objectOf(words)
	s.add("wide", "wide.strings", objectOf(with(words, "wide_words", ref("HostileWords"))), ref("HostileWords"))
	for i := 0; len(mixed) < 1000; i++ {
		mixed[fmt.Sprintf("field%d", i)] = scalars[i%len(scalars)]
	}
	s.schemas["HostileThousand"] = objectOf(mixed)
	required, many := []string{}, object{}
	for i := range 300 {
		name := fmt.Sprintf("p%d", i)
		required, many[name] = append(required, name), scalars[i%len(scalars)]
	}
	s.add("wide", "wide.required", with(objectOf(many), "required", required), ref("HostileThousand"))
	s.addShapes(names)
	return s.document("Hostile", object{"digest": "sha256", "timestamp": `yyyyMMdd'T"\$*/'HHmmssSSS`, "locale": `"\$x*/`})
}

func (s spec) addShapes(names []string) {
	s.schemas["HostileValues"] = object{"type": "string", "enum": distinct(slices.Concat(names, texts, []string{""}))}
	s.schemas["HostileExtremes"] = object{"type": "integer", "enum": []int64{-1 << 63, -1, 0, 1, 1<<63 - 1}}
	s.schemas["HostileNothing"] = objectOf(object{})
	s.schemas["Chicken"] = with(objectOf(object{"egg": ref("Egg"), "flock": mapOf(listOf(ref("Chicken")))}), "required", []string{"egg"})
	s.schemas["Egg"] = with(objectOf(object{"chicken": ref("Chicken")}), "required", []string{"chicken"})
	deep := object{"type": "string", "pattern": texts[0] + texts[3], "default": texts[2]}
	for range 30 {
		deep = objectOf(object{"deeperAndDeeper": deep})
	}
	shapes := append([]object{
		ref("HostileValues"), ref("HostileExtremes"), ref("HostileNothing"), ref("Chicken"), deep, {},
		listOf(ref("HostileValues")), listOf(listOf(mapOf(listOf(object{})))), mapOf(mapOf(ref("Egg"))),
	}, scalars...)
	for i, shape := range shapes {
		request := with(objectOf(object{"needed": shape, "spare": listOf(shape)}), "required", []string{"needed"})
		s.add("shapes", fmt.Sprintf("shapes.s%d", i), request, shape)
	}
}

// RuntimeNames returns the types that the runtimes in a folder declare.
func RuntimeNames(folder string) ([]string, error) {
	declaration := regexp.MustCompile(`(?m)^(?:export |public |final |abstract |readonly )*(?:class|interface|enum|type) ([A-Z]\w+)`)
	source := regexp.MustCompile(`\.(go|java|py|ts|php)$`)
	ignored := regexp.MustCompile(`(?i)^\..|test|node_modules|vendor|target`)
	var names []string
	files := os.DirFS(folder)
	err := fs.WalkDir(files, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if skip := ignored.MatchString(entry.Name()); skip && entry.IsDir() {
			return fs.SkipDir
		} else if skip || !source.MatchString(path) {
			return nil
		}
		content, err := fs.ReadFile(files, path)
		for _, match := range declaration.FindAllSubmatch(content, -1) {
			names = append(names, string(match[1]))
		}
		return err
	})
	return distinct(names), err
}
