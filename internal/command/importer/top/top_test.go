package top_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/command/importer/draft/drafttest"
	"github.com/ropgen/ropgen/internal/command/importer/top"
	rop "github.com/ropgen/ropgen/runtime/go"
)

func printed(diags *diag.List) string {
	var text strings.Builder
	diags.Print(&text)
	return text.String()
}

func load(t *testing.T, path string) (*model.API, *diag.List) {
	t.Helper()
	var diags diag.List
	imported := top.Import(path, "http://127.0.0.1:1/router", &diags)
	if imported == nil {
		t.Fatal(printed(&diags))
	}
	api, warnings := drafttest.Check(t, imported.Spec)
	if len(warnings) > 0 || len(api.Methods) != imported.Methods || api.Profile != rop.TopProfile() {
		t.Errorf("%d of %d methods, under %v\n%s", len(api.Methods), imported.Methods, api.Profile, printed(&diag.List{Warnings: warnings}))
	}
	return api, &diags
}

func showType(t *model.Type) string {
	text := string(t.Kind)
	if t.Elem != nil {
		text += "<" + showType(t.Elem) + ">"
	}
	if limits := t.Limits; limits != nil && limits.MaxLength != nil {
		text += fmt.Sprint("≤", *limits.MaxLength)
	} else if limits != nil {
		text += "[" + limits.Minimum + "," + limits.Maximum + "]"
	}
	return text
}

func showFields(named *model.Named) string {
	var fields []string
	for _, field := range named.Fields {
		text := field.Name + ":" + showType(field.Type)
		if field.Required {
			text += "*"
		}
		fields = append(fields, text)
	}
	return strings.Join(fields, " ")
}

func TestImport(t *testing.T) {
	api, diags := load(t, "testdata/metadata.xml")
	ping, add := api.Methods[0], api.Methods[1]
	plant := add.Result.Named.Fields[0].Type.Elem.Named
	for _, c := range [][2]string{
		{fmt.Sprint(ping.ID(), " ", ping.Group, " ", ping.Result), "garden.ping@2.0 garden <nil>"},
		{add.Group + " " + add.Summary + " " + api.ServerURL, "plant Adds a plant. http://127.0.0.1:1/router"},
		{showFields(add.Request), "title:string≤30* fields:list<string> pot_ids:list<int64[1,9007199254740993]>≤20 photo:file"},
		{add.Request.Fields[1].Doc + "|" + add.Request.Fields[3].Doc, "What to return.\nRequired in some cases.|max_length: 512000."},
		{showFields(add.Result.Named), "plants:list<object> is_success:bool"},
		{showFields(plant), "price:decimal sown:" + string(model.DateTime) + " parent:object pot_ids:list<int64> soil:any"},
		{plant.Doc + "|" + plant.Fields[0].Doc + "|" + plant.Fields[2].Doc, "盆栽|In yuan, < 1000|Its parent"},
	} {
		if c[0] != c[1] {
			t.Errorf("got  %s\nwant %s", c[0], c[1])
		}
	}
	for _, want := range []string{`:12: warning: the type "Soil"`, ":20: warning: no <cost>", ":28: warning: SDKs can't check", "need a session"} {
		if !strings.Contains(printed(diags), want) || len(diags.Warnings) != 4 {
			t.Errorf("want four warnings, one with %q, got\n%s", want, printed(diags))
		}
	}
}

func TestFaults(t *testing.T) {
	apis := func(list string) string { return "<metadata><apis>" + list + "</apis></metadata>" }
	for content, want := range map[string]string{
		"":                                      "not Taobao's",
		"<beans/>":                              "not Taobao's",
		"<metadata>\n<apis>":                    ":2: XML syntax error",
		apis(""):                                "no methods",
		apis("<api><name>a.b?v=1</name></api>"): "can't be the name",
		apis("<api><name>a.b</name><request/><request/></api>"): "second <request>",
		apis(strings.Repeat("<api><name>a.b</name></api>", 2)):  "already on line 1",
	} {
		path := filepath.Join(t.TempDir(), "metadata.xml")
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		var diags diag.List
		if top.Import(path, "", &diags) != nil || len(diags.Faults) != 1 || !strings.Contains(printed(&diags), want) {
			t.Errorf("%s: want one fault with %q, got\n%s", content, want, printed(&diags))
		}
	}
}

func TestTaobaosMetadata(t *testing.T) {
	api, diags := load(t, toolchain.Shared(t, "top", "ApiMetadata.xml.gz"))
	parameters, uploads := 0, 0
	for _, method := range api.Methods {
		parameters += len(method.Request.Fields)
		uploads += strings.Count(showFields(method.Request), ":file")
	}
	if len(api.Methods) != 661 || parameters != 3572 || uploads != 34 {
		t.Errorf("%d methods with %d parameters, of which %d are uploads", len(api.Methods), parameters, uploads)
	}
	for _, warning := range diags.Warnings {
		if strings.Contains(warning.Message, "free-form") || strings.Contains(warning.Message, "is read") {
			t.Error(warning.Message)
		}
	}
}
