package spec_test

import (
	"fmt"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/spec"
)

func TestSplitAndAnchoredSpecsEqualTheWholeOne(t *testing.T) {
	whole := load(t, header+`paths:
  /a.b:
    post:
      parameters: [{name: id, in: query, x-ignore-sign: true}]
      `+result(ref("User"))+`
components:
  schemas:
    User: {properties: {home: `+ref("Address")+`, state: {enum: [a]}, mood: {enum: [a], description: d}}}
    Address: {properties: {owner: `+ref("User")+`}}
`).expect(t, "")

	split := load(t, header+`paths: {/a.b: {$ref: 'my%20paths\a.yaml'}}
components: {schemas: {User: {$ref: types/u.yaml}}}`,
		"my paths/a.yaml", `post: {parameters: [{$ref: "../common.json#/id"}], `+result("{$ref: ../types/u.yaml}")+"}",
		"common.json", `{"id": {"name": "id", "in": "query", "x-ignore-sign": true}}`,
		"types/u.yaml", `properties: {home: {$ref: "./more.yaml#/Address"}, state: &state {enum: [a]}, mood: {<<: *state, description: d}}`,
		"types/more.yaml", `Address: {properties: {owner: {$ref: "../spec.yaml#/components/schemas/User"}}}`,
	).expect(t, "")
	equal(t, showAPI(split.API), showAPI(whole.API))
}

func TestSchemasOfOneNameInSeveralFilesStayApart(t *testing.T) {
	l := load(t, operation(body(`{properties: {a: `+ref("T")+`, b: {$ref: "x/b.yaml#/T"}}}`), schemas("T: {properties: {}}")), "x/b.yaml", "T: {properties: {}}")
	equal(t, l.expect(t, "").parameters(), "a:schemas/T b:schemas/T#x~1b.yaml~2~1T")
}

func TestAFaultIsReportedInItsOwnFile(t *testing.T) {
	l := load(t, operation(body(`{properties: {a: {$ref: b.yaml}, b: {$ref: b.yaml}}}`), ""), "b.yaml", "\ntype: strng")
	l.expectFault(t, "did you mean string")
	equal(t, strings.Contains(l.printed, "b.yaml:2:7: "), true)
}

func TestSample(t *testing.T) {
	l := loadFile(t, "../../specs/sample.yaml").expect(t, "")
	equal(t, l.ServerURL, "http://127.0.0.1:8088/router")
}

func TestSharedSpecs(t *testing.T) {
	shared := toolchain.Shared(t)
	for file, want := range map[string]string{
		"rop/orders.yaml":     "text:string token:string! id:int64",
		"rop/sample.yaml":     "img.get@1.0 GET img true none image/jpeg",
		"specs/plain.yaml":    "user.add@5.0 POST user true none",
		"specs/swagger2.yaml": "keyword:string* ids:list<int64> trace:string! picture:file!",
		"specs/awkward.yaml":  `level:int64["-1" "1" "9007199254740993"]`,
	} {
		if got := showAPI(loadFile(t, filepath.Join(shared, file)).expect(t, "").API); !strings.Contains(got, want) {
			t.Errorf("%s lacks %q:\n%s", file, want, got)
		}
	}
	var lines []int
	for _, fault := range loadFile(t, filepath.Join(shared, "specs/bad/five-faults.yaml")).Faults {
		lines = append(lines, fault.At.Position().Line)
	}
	slices.Sort(lines)
	equal(t, fmt.Sprint(lines), "[7 11 16 22 26]")
}

func TestCatalogueLoadsAndKeepsOnlyTheModel(t *testing.T) {
	l := loadFile(t, filepath.Join(toolchain.Shared(t), "top/catalogue.json.gz")).expect(t, "")
	runtime.GC()
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	// The source tree would add 40 MiB, and kin-openapi's more.
	if kept := memory.HeapAlloc >> 20; kept > 70 {
		t.Errorf("%d MiB are kept", kept)
	}
	equal(t, len(l.Methods), 5312)
}

func BenchmarkLoadCatalogue(b *testing.B) {
	path := filepath.Join(toolchain.Shared(b), "top/catalogue.json.gz")
	b.ReportAllocs()
	for b.Loop() {
		if spec.Load(path, new(diag.List)) == nil {
			b.Fatal("the catalogue has faults")
		}
	}
}
