package java_test

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
)

const orderJSON = `{"orderId":7091800003790954036,"status":"lost","placedAt":"2030-01-01T00:00:00+08:00","lines":[{"sku":"a","price":19.90}]}`

// gateway answers every call with one body, and notes who called.
func gateway(t *testing.T, body string) (env []string, callers func() []string) {
	t.Helper()
	calls := make(chan string, 100)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		calls <- strings.Join(strings.Fields(fmt.Sprintln(r.FormValue("appKey"), r.FormValue("sessionId"), r.Header.Get("X-Tenant"), r.FormValue("pageSize"))), " ")
		fmt.Fprint(w, body)
	}))
	t.Cleanup(server.Close)
	return []string{"ROP_URL=" + server.URL, "ROP_APP_KEY=key", "ROP_APP_SECRET=secret"}, func() (all []string) {
		for len(calls) > 0 {
			all = append(all, <-calls)
		}
		return all
	}
}

// partner is a program on the sample SDK, with jars of its own.
type partner struct {
	source             string
	jars, lint, flags  []string
	prints, calledWith []string
}

func (p partner) check(t *testing.T, sdkClasses string) {
	t.Helper()
	classes := t.TempDir()
	classPath := strings.Join(append([]string{classes, sdkClasses}, p.jars...), string(os.PathListSeparator))
	compile := slices.Concat([]string{"javac", "-J-XX:TieredStopAtLevel=1", "-proc:none", "-encoding", "UTF-8", "--release", "8", "-cp", classPath, "-d", classes}, p.lint, []string{p.source})
	if _, err := (toolchain.Command{Args: compile}).Run(t.Context()); err != nil {
		t.Fatal(err)
	}
	env, callers := gateway(t, `{"total":1,"orders":[`+orderJSON+`]}`)
	run := slices.Concat([]string{"java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Djava.io.tmpdir=" + classes}, p.flags, []string{"-cp", classPath, "Main"})
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	output, err := toolchain.Command{Args: run, Env: env}.Run(ctx)
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range p.prints {
		if !strings.Contains(output, want) {
			t.Errorf("the output lacks %s:\n%s", want, output)
		}
	}
	if got := callers(); !slices.Equal(got, p.calledWith) {
		t.Errorf("the calls were %q, want %q", got, p.calledWith)
	}
}

func jarsOf(name string) string { return toolchain.Tools("jvm-partners", name, "*") }

// javaWithPartners returns the Java toolchain, or skips the test if that or the partners' jars can't be used.
func javaWithPartners(t *testing.T) (java toolchain.Toolchain) {
	t.Helper()
	toolchain.Each(t, func(_ *testing.T, chain toolchain.Toolchain) {
		if chain.Language() == "java" {
			java = chain
		}
	})
	if java == nil {
		t.Skip("Java is not among the languages to test")
	}
	if _, err := os.Stat(toolchain.Tools("jvm-partners", "fetched")); err != nil {
		toolchain.Require(t, fmt.Errorf("run make partners-java: %w", err))
	}
	return java
}

func TestPartnersApplications(t *testing.T) {
	chain := javaWithPartners(t)
	options := generator.Options{Spec: toolchain.Root("specs", "sample.yaml"), Output: t.TempDir(), Languages: []string{"java"}}
	result, err := generator.Generate(t.Context(), options, new(diag.List))
	if err != nil {
		t.Fatal(err)
	}
	target := toolchain.SDK{Dir: filepath.Join(options.Output, "java"), Work: t.TempDir(), Input: result.Inputs["java"]}
	if err := chain.Build(t.Context(), target); err != nil {
		t.Fatal(err)
	}
	for name, p := range partners(t, target) {
		t.Run(name, func(t *testing.T) { p.check(t, filepath.Join(target.Work, "java-classes")) })
	}
}

func partners(t *testing.T, target toolchain.SDK) map[string]partner {
	t.Helper()
	all := map[string]partner{"README": {
		source: readmeProgram(t, target), jars: []string{jarsOf("mockito"), toolchain.Tools("jvm", "junit", "*")},
		prints:     []string{"span order.search", "order.search 1.0, attempt 1", "Order{orderId=7091800003790954036"},
		calledWith: []string{"keyOfTheVault AAAA", "north BBBB north", "keyOfTheVault CCCC"},
	}}
	boots, _ := filepath.Glob(toolchain.Tools("jvm-partners", "boot-*"))
	if len(boots) == 0 {
		t.Fatal("there is no Spring Boot to test")
	}
	for _, folder := range boots {
		boot := partner{
			source: "testdata/boot/Main.java", jars: []string{filepath.Join(folder, "*")}, calledWith: []string{"key AAAA 7"},
			prints: []string{
				"Jackson: [" + orderJSON + "]", "Gson: [" + orderJSON + "]", "Refused: 400", "order.search 1.0, attempt 1",
				`Unwrapped: {"status":"lost","placedAt":"2030-01-01T00:00:00+08:00","lines":[{"sku":"a","price":19.90}],"tenant":"north"}`,
			},
		}
		if strings.HasPrefix(filepath.Base(folder), "boot-1.") {
			boot.flags = []string{"--add-opens=java.base/java.lang=ALL-UNNAMED"} // For Spring 4's own proxies.
		}
		all[filepath.Base(folder)] = boot
	}
	// The runtime's own tests have OkHttp 3.12.
	for name, jars := range map[string]string{"okhttp3": toolchain.Tools("jvm", "lib", "*"), "okhttp4": jarsOf("okhttp4"), "okhttp5": jarsOf("okhttp5")} {
		all[name] = partner{
			source: "testdata/libraries/Main.java", jars: []string{jars}, lint: []string{"-Xlint:all,-options", "-Werror"},
			prints: []string{"[order.search, first, second, lost 2030-01-01T00:00+08:00]"}, calledWith: []string{"key AAAA"},
		}
	}
	return all
}

func readmeProgram(t *testing.T, target toolchain.SDK) string {
	t.Helper()
	readme, err := os.ReadFile(filepath.Join(target.Dir, "README.md"))
	if err != nil {
		t.Fatal(err)
	}
	frame, err := os.ReadFile("testdata/readme/Main.java.in")
	if err != nil {
		t.Fatal(err)
	}
	program := string(frame)
	for _, heading := range []string{"Paging", "In production", "Testing"} {
		block := regexp.MustCompile("(?s)\n## " + heading + "\n.*?```java\n(.*?)```").FindSubmatch(readme)
		if block == nil {
			t.Fatalf("the README has no code under %s", heading)
		}
		program = strings.Replace(program, "// "+heading+"\n", string(block[1]), 1)
	}
	return writeMain(t, program)
}

func writeMain(t *testing.T, program string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "Main.java")
	if err := os.WriteFile(path, []byte(program), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}
