package generator_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/diff"
)

const samplePath = "../specs/sample.yaml"

func writeFile(t *testing.T, dir, name, content string) string {
	t.Helper()
	path := filepath.Join(dir, name)
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

// compareEdited compares the sample with a copy in which each pair of texts is swapped once.
func compareEdited(t *testing.T, options generator.CompareOptions, edits ...string) *diff.Report {
	t.Helper()
	content, err := os.ReadFile(samplePath)
	if err != nil {
		t.Fatal(err)
	}
	edited := string(content)
	for edit := range slices.Chunk(edits, 2) {
		if !strings.Contains(edited, edit[0]) {
			t.Fatalf("the sample has no %q", edit[0])
		}
		edited = strings.Replace(edited, edit[0], edit[1], 1)
	}
	dir := t.TempDir()
	options.Old, options.New = writeFile(t, dir, "old.yaml", string(content)), writeFile(t, dir, "new.yaml", edited)
	var diags diag.List
	report, err := generator.Compare(options, &diags)
	if err != nil {
		t.Fatal(err, diags.Faults)
	}
	return report
}

func TestNamingAPagesSizeIsNoBreak(t *testing.T) {
	report := compareEdited(t, generator.CompareOptions{}, "page: pageNo", "page: pageNo, size: pageSize")
	if len(report.Changes) != 1 || report.Changes[0].Kind != "page-size-changed" || report.Step != diff.Minor {
		t.Errorf("got %+v", report)
	}
}

func TestEachKindOfBreak(t *testing.T) {
	for _, c := range []struct{ kind, where, from, to string }{
		{"method-removed", "user.logout 1.0", "/user.logout:", "/user.leave:"},
		{"method-removed", "user.add 0.9", `x-rop-version: "0.9"`, `x-rop-version: "0.8"`},
		{"paging-removed", "order.search 1.0", "x-rop-paging:", "x-unused:"},
		{"paging-changed", "order.search 1.0", "page: pageNo", "offset: pageNo"},
		{"field-removed", "User, field nick", "nick:", "alias:"},
		{"field-removed", "user.create 1.0, parameter age", "age: {type", "years: {type"},
		{"type-changed", "user.create 1.0, parameter age", "age: {type: integer, format: int32", "age: {type: integer, format: int64"},
		{"type-changed", "Order, field labels", "additionalProperties: {type: string}", "additionalProperties: {type: integer}"},
		{"type-changed", "user.logout 1.0", "{description: No result.}", `{$ref: "#/components/responses/User"}`},
		{"type-changed", "user.logon 1.0, parameter password", "[userName, password]", "[userName]"},
		{"type-changed", "user.logon 1.0, parameter password", "format: password, description: Its", "description: Its"},
		{"newly-required", "user.create 1.0, parameter age", "required: [userName]", "required: [userName, age]"},
		{"newly-required", "Address, field zip", "required: [city]", "required: [city, zip]"},
		{"newly-required", "user.get 1.0, parameter realm", "- {name: userId,", "- {name: realm, in: query, required: true, schema: {type: string}}\n        - {name: userId,"},
		{"value-removed", "OrderStatus", "paid, ", ""},
		{"limit-tightened", "user.create 1.0, parameter age", "maximum: 150", "maximum: 120"},
		{"limit-tightened", "user.create 1.0, parameter userName", "minLength: 4", "minLength: 5"},
		{"limit-tightened", "user.create 1.0, parameter userName", `'^\w+$'`, `'^[a-z]+$'`},
		{"signing-changed", "user.logon 1.0, parameter password", "Its password., x-ignore-sign: true", "Its password."},
		{"signing-changed", "user.create 1.0, parameter sex", "description: A user's sex.", "description: A user's sex.\n      x-ignore-sign: true"},
		{"signing-changed", "report.health 1.0", "/report.health:\n    x-ignore-sign: true", "/report.health:"},
		{"signing-changed", "the gateway", "tags:\n", "x-ignore-sign: true\ntags:\n"},
		{"digest-changed", "the gateway", "digest: sha1", "digest: md5"},
		{"system-parameter-changed", "the gateway", "session: sessionId", "session: token"},
		{"timestamp-changed", "the gateway", "digest: sha1", "digest: sha1\n  timestamp: unix-ms"},
		{"date-format-changed", "the gateway", "yyyy-MM-dd HH:mm:ss", "yyyyMMddHHmmss"},
		{"date-format-changed", "report.export 1.0, parameter day", "x-rop-date-format: yyyyMMdd", "x-rop-date-format: yyyy/MM/dd"},
		{"time-zone-changed", "the gateway", `"+08:00"`, `"+09:00"`},
		{"profile-changed", "the gateway", "profile: rop", "profile: top"},
		{"url-changed", "the gateway", "8088/router", "8088/gateway"},
		{"verb-changed", "user.get 1.0", "/user.get:\n    get:", "/user.get:\n    post:"},
		{"session-required", "user.get 1.0", "summary: Look a user up.", "summary: Look a user up.\n      x-rop-session: true"},
		{"retry-changed", "user.upload.photo 1.0", "x-rop-idempotent: true", "x-rop-idempotent: false"},
		{"xml-changed", "Address, field streets", "xml: {name: street}", "xml: {name: road}"},
		{"name-moved", "order.create 1.0", "x-rop-name: place", "x-rop-name: submit"},
		{"name-moved", "user.logon 1.0", "tags: [user]", "tags: [session]"},
		{"name-moved", "Address, field zip", "x-rop-name: postalCode", "x-rop-name: postcode"},
		{"name-moved", "Line", "description: One product in an order.", "description: One product in an order.\n      x-rop-name: Item"},
		{"name-moved", `Sex, value "0"`, "[unknown,", "[unstated,"},
		{"name-moved", "User, field nick", "nick:", "Nick: {type: string}\n        nick:"},
		{"name-moved", "the Python package", "title: Sample", "title: Shop"},
	} {
		t.Run(c.kind+" "+c.where, func(t *testing.T) {
			report := compareEdited(t, generator.CompareOptions{}, c.from, c.to)
			found := slices.ContainsFunc(report.Changes, func(change diff.Change) bool {
				return change.Breaking && change.Kind == c.kind && change.Where == c.where
			})
			if !found || !report.Breaking || report.NextVersion != "2.0.0" {
				t.Errorf("got %+v", report)
			}
		})
	}
}

func TestAdditionsBreakNobody(t *testing.T) {
	report := compareEdited(t, generator.CompareOptions{},
		"paths:\n", "paths:\n  /stock.count: {get: {responses: {200: {description: ok}}}}\n"+
			"  /user.add/2.0: {post: {x-rop-method: user.add, x-rop-version: 2.0, responses: {200: {description: ok}}}}\n",
		"age: {type", "city: {type: string}\n                age: {type",
		"nick:", "email: {type: string}\n        nick:",
		"xml: {name: user}", "xml: {name: user}\n      required: [email, userId]",
		"paid, ", "paid, packed, ",
		"maximum: 150", "maximum: 200",
	)
	if report.Breaking || report.Step != diff.Minor || report.NextVersion != "1.1.0" || len(report.Changes) != 7 {
		t.Errorf("got %+v", report)
	}
}

func TestSmallSteps(t *testing.T) {
	if report := compareEdited(t, generator.CompareOptions{}); report.Step != diff.None || report.NextVersion != "1.0.0" {
		t.Errorf("no change gave %+v", report)
	}
	if report := compareEdited(t, generator.CompareOptions{}, "Age in years.", "Age."); report.Step != diff.Patch || report.NextVersion != "1.0.1" {
		t.Errorf("new wording gave %+v", report)
	}
	if report := compareEdited(t, generator.CompareOptions{}, "placed, paid", "paid, placed"); report.Step != diff.Patch {
		t.Errorf("another order gave %+v", report)
	}
}

func TestAPartnerSeesOnlyItsOwnBreaks(t *testing.T) {
	settings := writeFile(t, t.TempDir(), "ropgen.yaml", "partners: {users: {methods: user.logout}, orders: {tags: order}}")
	for partner, want := range map[string]bool{"users": true, "orders": false} {
		report := compareEdited(t, generator.CompareOptions{Config: settings, Partner: partner}, "/user.logout:", "/user.leave:")
		if report.Breaking != want {
			t.Errorf("%s: got %+v", partner, report)
		}
	}
}

func TestChangesOfTagsAndSettings(t *testing.T) {
	const acme = "partners: {acme: {tags: open}}"
	release := func(tags, settings string) string {
		dir := t.TempDir()
		writeFile(t, dir, "ropgen.yaml", settings)
		return writeFile(t, dir, "spec.yaml", "openapi: 3.1.0\ninfo: {title: Shop, version: 1.0.0}\n"+
			"paths: {/user.get: {get: {tags: [user, open]}}, /user.list: {get: {tags: ["+tags+"]}}}")
	}
	for _, c := range []struct {
		old, new, partner, want string
	}{
		{release("user, open", acme), release("user", acme), "", "major method-removed: partner acme, user.list 1.0"},
		{release("user", acme), release("user, open", acme), "", "minor method-added: partner acme, user.list 1.0"},
		{release("user", "partners: {acme: {methods: user.*}}"), release("user", acme), "", "major method-removed: partner acme, user.list 1.0"},
		{release("user", acme), release("user", "partners: {acme: {tags: open, python: {package: acme}}}"), "", "major name-moved: partner acme, the Python package"},
		{release("user", acme), release("user", ""), "", "major partner-removed: partner acme"},
		{release("user", ""), release("user", acme), "", "minor partner-added: partner acme"},
		{release("user", ""), release("user", acme), "acme", "minor method-added: user.get 1.0"},
		{release("user", ""), release("user", "go: {runtime: import}"), "", "major name-moved: the Go package"},
		{release("user", ""), release("user", "license: MIT"), "", "patch docs-changed: the packages"},
	} {
		var diags diag.List
		report, err := generator.Compare(generator.CompareOptions{Old: c.old, New: c.new, Partner: c.partner}, &diags)
		if err != nil {
			t.Fatal(err, diags.Faults)
		}
		var got []string
		for _, change := range report.Changes {
			got = append(got, string(change.Step)+" "+change.Kind+": "+change.Where)
		}
		if !slices.Equal(got, []string{c.want}) {
			t.Errorf("got %q, want %s", got, c.want)
		}
	}
}
