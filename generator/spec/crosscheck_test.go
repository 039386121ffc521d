package spec_test

import (
	"flag"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/generator/spec/internal/crosscheck"
	"github.com/ropgen/ropgen/generator/spec/internal/openapi"
)

// tally counts what became of the specs given to check.
type tally struct {
	sync.Mutex
	compared, theyRefuse int
	weRefuse             []string
}

func (n *tally) String() string {
	return fmt.Sprintf("%d were compared, kin-openapi refuses %d, and our decoder finds faults in %d", n.compared, n.theyRefuse, len(n.weRefuse))
}

// decode reports the faults that the document holds too.
func decode(path string, diags *diag.List) *openapi.Document {
	reader := source.NewReader(diags)
	root := reader.Read(path, nil)
	if root == nil {
		return nil
	}
	doc := openapi.Decode(reader, root, nil, diags)
	if doc == nil {
		return nil
	}
	for _, flaw := range doc.Flaws {
		diags.Faults = append(diags.Faults, flaw.Faults...)
	}
	for _, item := range doc.Paths.Map() {
		diags.Faults = append(diags.Faults, doc.Findings(item).Faults...)
		for _, operation := range doc.Operations(item) {
			diags.Faults = append(diags.Faults, doc.Findings(operation.Operation).Faults...)
			if operation.Verb != "GET" && operation.Verb != "POST" {
				diags.Faultf(nil, "%s is not decoded", operation.Verb)
			}
		}
	}
	return doc
}

// check fails the test where our decoding of a spec differs from kin-openapi's.
func (n *tally) check(t testing.TB, path string) {
	t.Helper()
	n.Lock()
	defer n.Unlock()
	var diags diag.List
	ours := decode(path, &diags)
	if diags.Failed() {
		n.weRefuse = append(n.weRefuse, path)
		t.Logf("we refuse %s: %s", path, diags.Faults[0].Message)
		return
	}
	theirs, err := crosscheck.Load(path)
	if err != nil {
		n.theyRefuse++
		t.Logf("kin-openapi refuses %s: %.200v", path, err)
		return
	}
	n.compared++
	if differences := crosscheck.Differences(ours, theirs); len(differences) > 0 {
		t.Errorf("%s is decoded in two ways:\n%.4000s", path, strings.Join(differences, "\n"))
	}
}

func checkFolder(t *testing.T, root string, atLeast int) *tally {
	specs := &tally{}
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && path != root && (strings.HasPrefix(entry.Name(), ".") || entry.Name() == "node_modules"):
			return fs.SkipDir
		case entry.Type().IsRegular() && crosscheck.IsSpec(path):
			specs.check(t, path)
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	if t.Log("Of the specs in the folder,", specs); specs.compared < atLeast {
		t.Errorf("at least %d should have been compared", atLeast)
	}
	return specs
}

func TestKinOpenAPIAgreesOnTheRepositorysSpecs(t *testing.T) {
	// A decoder that refused a sound spec would otherwise escape the comparison.
	for _, path := range checkFolder(t, toolchain.Root(), 14).weRefuse {
		if filepath.Base(filepath.Dir(path)) != "bad" {
			t.Errorf("we refuse %s; if it is faulty on purpose, keep it in a folder named bad", path)
		}
	}
}

func TestKinOpenAPIAgreesOnTheSharedSpecs(t *testing.T) { checkFolder(t, toolchain.Shared(t), 10) }

func TestAWrongDecodingIsFound(t *testing.T) {
	const path = "testdata/keys-3.1.yaml"
	theirs, err := crosscheck.Load(path)
	if err != nil {
		t.Fatal(err)
	}
	for want, spoil := range map[string]func(*openapi3.Operation, *openapi3.Schema){
		"POST x-rop-session":  func(add *openapi3.Operation, _ *openapi3.Schema) { delete(add.Extensions, openapi.Session) },
		"parameters[0] Name":  func(add *openapi3.Operation, _ *openapi3.Schema) { slices.Reverse(add.Parameters) },
		"Item property keys":  func(_ *openapi3.Operation, item *openapi3.Schema) { delete(item.Properties, "id") },
		"Item required[0]":    func(_ *openapi3.Operation, item *openapi3.Schema) { item.Required[0] = "price" },
		"nothing compares it": func(_ *openapi3.Operation, item *openapi3.Schema) { item.UniqueItems = true },
		"founded Format": func(_ *openapi3.Operation, item *openapi3.Schema) {
			item.Properties["maker"].Value.Properties["founded"].Value.Format = ""
		},
	} {
		ours := decode(path, new(diag.List))
		add := ours.Paths.Value("/item.add").Post
		spoil(add, add.Parameters.GetByInAndName("query", "filter").Schema.Value)
		if got := strings.Join(crosscheck.Differences(ours, theirs), "\n"); !strings.Contains(got, want) {
			t.Errorf("want a difference with %q, got\n%s", want, got)
		}
	}
}

// inlineSpecs counts the specs that this package's tests give to load.
var inlineSpecs tally

func TestMain(m *testing.M) {
	const atLeast = 500
	status := m.Run()
	isSet := func(name string) bool { return flag.Lookup("test."+name).Value.String() != "" }
	if ranAll := !isSet("run") && !isSet("skip") && !isSet("list") && !isSet("fuzz"); ranAll && status == 0 {
		if fmt.Println("Of the inline specs,", &inlineSpecs); inlineSpecs.compared < atLeast {
			fmt.Println("FAIL: at least", atLeast, "should have been compared")
			status = 1
		}
	}
	os.Exit(status)
}

// BenchmarkDecodeCatalogue measures both ways from the file to a linked document.
func BenchmarkDecodeCatalogue(b *testing.B) {
	path := toolchain.Shared(b, "top", "catalogue.json.gz")
	b.Run("ours", func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			if decode(path, new(diag.List)) == nil {
				b.Fatal("the catalogue has faults")
			}
		}
	})
	b.Run("kin-openapi", func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			if _, err := crosscheck.Load(path); err != nil {
				b.Fatal(err)
			}
		}
	})
}
