package signer

import (
	"reflect"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/internal/locale"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// tables list only the methods that differ from a signed POST in the platform's version. So a large
// API has a small signer, and a method that is newer than the signer can still be called.
type tables struct {
	// KeyHasVersion means that rows are found by method@version, since some method has several versions.
	KeyHasVersion bool

	Versions, Gets, Downloads, UnsignedMethods, UnsignedParams      table
	Servers, PackNames, Unpacked, InQuery, TypedInPack, TypedInBody table
}

// kind is what a table gives for a method.
type kind string

const (
	// A set only has the method or lacks it.
	set   kind = "set"
	texts kind = "texts"
	lists kind = "lists"
)

type table struct {
	// Name is words in lower case, which each language joins in its own way.
	Name, Doc string
	Kind      kind
	// Key is the variable that finds a row.
	Key  string
	Rows []row
	// Usual is the text of a method that has no row, and Always is the part of a list that all methods share.
	Usual  string
	Always []string
}

type row struct {
	Key, Text string
	List      []string
}

// Any reports whether some method's list has an item.
func (t table) Any() bool { return len(t.Rows)+len(t.Always) > 0 }

// Whole returns a row's list with the part that all methods share.
func (t table) Whole(r row) []string { return slices.Concat(t.Always, r.List) }

// Keys returns the key of each row.
func (t table) Keys() (keys []string) {
	for _, r := range t.Rows {
		keys = append(keys, r.Key)
	}
	return keys
}

// HasEmpty reports whether some row's text is empty.
func (t table) HasEmpty() bool {
	return slices.ContainsFunc(t.Rows, func(r row) bool { return r.Text == "" })
}

func (t *table) addIf(holds bool, key string) {
	if holds {
		t.Rows = append(t.Rows, row{Key: key})
	}
}

func (t *table) addText(key, text string) {
	if text != t.Usual {
		t.Rows = append(t.Rows, row{Key: key, Text: text})
	}
}

func (t *table) addList(key string, list []string) {
	if len(list) > 0 {
		t.Rows = append(t.Rows, row{Key: key, List: list})
	}
}

func (t *tables) byKey() []*table {
	return []*table{&t.Gets, &t.Downloads, &t.UnsignedMethods, &t.UnsignedParams, &t.Servers, &t.PackNames, &t.Unpacked, &t.InQuery, &t.TypedInPack, &t.TypedInBody}
}

// Tables returns those that have rows.
func (t *tables) Tables() []*table {
	return slices.DeleteFunc(append([]*table{&t.Versions}, t.byKey()...), func(each *table) bool {
		return len(each.Rows) == 0 || each == &t.InQuery && each.Name == t.Unpacked.Name
	})
}

// HasMaps reports whether some table is more than a set.
func (t *tables) HasMaps() bool {
	return slices.ContainsFunc(t.Tables(), func(each *table) bool { return each.Kind != set })
}

func newTables(api *model.API, g *gateway, docs locale.Language) tables {
	t := tables{
		Versions:        table{Name: "versions", Kind: texts, Key: "method", Usual: g.Version, Doc: docs.Say("Methods whose only version is not the usual one.")},
		Gets:            table{Name: "get methods", Kind: set, Doc: docs.Say("Methods that are called with GET.")},
		Downloads:       table{Name: "downloads", Kind: set, Doc: docs.Say("Methods that answer with a file.")},
		UnsignedMethods: table{Name: "unsigned methods", Kind: set, Doc: docs.Say("Methods that take no signature.")},
		UnsignedParams:  table{Name: "unsigned params", Kind: lists, Doc: docs.Say("Parameters that are sent but not signed.")},
		Servers:         table{Name: "servers", Kind: texts, Doc: docs.Say("Where a method is served, by its name and the URL that was given.")},
		PackNames:       table{Name: "packs", Kind: texts, Usual: g.Request.Pack, Doc: docs.Say("The parameter that holds a method's JSON. An empty name means that there is none.")},
		Unpacked:        table{Name: "unpacked params", Kind: lists, Doc: docs.Say("Parameters that go beside the JSON, and not in it.")},
		InQuery:         table{Name: "query params", Kind: lists, Doc: docs.Say("Parameters that go in the query of a POST.")},
		TypedInPack:     table{Name: "typed params", Kind: lists, Doc: docs.Say("Parameters that are numbers, booleans, lists or objects in JSON.")},
		TypedInBody:     table{Name: "typed in body", Kind: lists, Doc: docs.Say("Members of the body that are numbers, booleans, lists or objects.")},
	}
	if g.Signs {
		t.UnsignedParams.Always = strings.Fields(g.Signature.Unsigned)
	}
	if g.JSONBody && g.Clock != nil && g.Clock.Count != "" {
		t.TypedInBody.Always = []string{g.Params.Timestamp}
	}
	if g.Request.Pack != "" {
		t.Unpacked.Always = sharedUnpacked(api)
	}
	if g.SystemInQuery && !g.PackBody {
		t.InQuery.Always = t.Unpacked.Always
	}
	versions := map[string]int{}
	for _, method := range api.Methods {
		versions[method.Name]++
	}
	hasVersions := len(versions) < len(api.Methods)
	for _, method := range api.Methods {
		key := method.Name
		if hasVersions {
			key = method.ID()
		}
		t.addMethod(key, method, api.ProfileOf(method).Resolved(), g)
	}
	// Only an upload goes beside the pack and yet stays in the body, so one table usually serves for both.
	if reflect.DeepEqual(t.InQuery.Rows, t.Unpacked.Rows) {
		t.InQuery.Name = t.Unpacked.Name
	}
	t.KeyHasVersion = hasVersions && len(t.Tables()) > 0
	for _, each := range t.byKey() {
		each.Key = "method"
		if t.KeyHasVersion {
			each.Key = "key"
		}
	}
	for _, method := range api.Methods {
		if versions[method.Name] == 1 && (t.KeyHasVersion || g.UsesVersion()) {
			t.Versions.addText(method.Name, method.Version)
		}
	}
	return t
}

// sharedUnpacked returns the names that go beside the pack in every method that has one.
func sharedUnpacked(api *model.API) []string {
	names := strings.Fields(api.Profile.Request.Unpacked)
	for _, method := range api.Methods {
		names = slices.DeleteFunc(names, api.ProfileOf(method).Request.Packs)
	}
	return names
}

func (t *tables) addMethod(key string, method *model.Method, settings rop.Profile, g *gateway) {
	hasPack := settings.Request.Pack != ""
	var unsigned, unpacked, uploads, typedInPack, typedInBody []string
	if hasPack {
		unpacked = slices.DeleteFunc(strings.Fields(settings.Request.Unpacked), func(name string) bool { return slices.Contains(t.Unpacked.Always, name) })
	}
	for _, field := range method.Request.Fields {
		isUpload, isTyped := field.Type.Kind == model.File, profile.IsBareInJSON(field.Type, settings)
		switch {
		case isUpload && settings.MultipartFiles: // The partner adds the file after signing.
		case isUpload:
			unsigned, uploads = append(unsigned, field.Name), append(uploads, field.Name)
		case settings.Request.Packs(field.Name): // A pack is signed whole, so no mark counts inside it.
			typedInPack = appendIf(isTyped, typedInPack, field.Name)
		default:
			unsigned = appendIf(field.Unsigned, unsigned, field.Name)
			typedInBody = appendIf(isTyped && g.JSONBody, typedInBody, field.Name)
		}
	}
	t.Gets.addIf(method.Verb == "GET", key)
	t.Downloads.addIf(method.Download != "" && g.Params.Format != "", key)
	t.UnsignedMethods.addIf(g.Signs && method.Unsigned, key)
	if g.Signs && !method.Unsigned {
		t.UnsignedParams.addList(key, unsigned)
	}
	for _, route := range method.Routes {
		t.Servers.addText(key+" "+route.From, route.To)
	}
	t.PackNames.addText(key, settings.Request.Pack)
	if hasPack {
		t.Unpacked.addList(key, slices.Concat(unpacked, uploads))
	}
	if g.SystemInQuery && !g.PackBody {
		t.InQuery.addList(key, unpacked)
	}
	t.TypedInPack.addList(key, typedInPack)
	t.TypedInBody.addList(key, typedInBody)
}

func appendIf(holds bool, names []string, name string) []string {
	if holds {
		return append(names, name)
	}
	return names
}

// inJavaMethods divides rows among methods, since Java allows one only 64 KiB of bytecode.
func inJavaMethods(tables []*table) (parts [][]javaRow) {
	const room, perRow, perItem = 50_000, 24, 8
	used := room
	for _, t := range tables {
		for _, r := range t.Rows {
			size := perRow + perItem*len(t.Whole(r))
			used += size
			if used > room {
				parts, used = append(parts, nil), size
			}
			parts[len(parts)-1] = append(parts[len(parts)-1], javaRow{t, r})
		}
	}
	return parts
}

type javaRow struct {
	Table *table
	Row   row
}
