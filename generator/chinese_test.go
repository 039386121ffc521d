package generator_test

import (
	"os"
	"path"
	"regexp"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/sdk"
)

const chineseSpec, chineseSettings = "testdata/chinese.yaml", "testdata/chinese.ropgen.yaml"

var (
	copiedRuntime = regexp.MustCompile(`/(rop|Rop|_runtime|runtime)/`)
	fencedCode    = regexp.MustCompile("(?s)```.*?```")
	anyComment    = regexp.MustCompile(`(?s:/\*\*.*?\*/|""".*?""")|(?m:(^|\s)// .*)`)
	// codeInProse is a code span, a doc tag with its type, a Go signature, a linter's directive, or the mark of a generated file.
	codeInProse = regexp.MustCompile("`[^`]*`" + `|@(param|var|return) [^\p{Han}\n]*|@\w+|func\(.*|biome-ignore \S+|` + regexp.QuoteMeta(sdk.Notice))
	// english is two words in a row, or a sentence of one.
	english = regexp.MustCompile(`\b[A-Za-z][a-z]* [a-z]+\b|\b[A-Z][a-z]+\.(\s|$)`)
)

func TestChineseDocsHaveNoEnglishSentence(t *testing.T) {
	source, err := os.ReadFile(chineseSpec)
	if err != nil {
		t.Fatal(err)
	}
	for _, preset := range []string{"rop", "sop"} {
		spec := writeFile(t, t.TempDir(), "spec.yaml", string(source)+"x-rop: {profile: "+preset+"}\n")
		documented := map[string]bool{}
		for name, content := range generate(t, generator.Options{Spec: spec, Config: chineseSettings}) {
			if copiedRuntime.MatchString(name) || !strings.Contains(" .md .go .java .py .ts .mts .mjs .php ", " "+path.Ext(name)+" ") {
				continue
			}
			texts := anyComment.FindAllString(content, -1)
			if path.Ext(name) == ".md" {
				texts = append(texts, fencedCode.ReplaceAllString(content, ""))
			}
			for line := range strings.Lines(codeInProse.ReplaceAllString(strings.Join(texts, "\n"), "…")) {
				// Go's convention fixes the first words of a package's comment.
				if english.MatchString(strings.Replace(line, "Package shop", "", 1)) {
					t.Errorf("%s, %s: %s", preset, name, line)
				}
				documented[path.Ext(name)] = documented[path.Ext(name)] || strings.Contains(line, "需要会话。")
			}
		}
		for _, extension := range []string{".md", ".go", ".java", ".py", ".ts", ".php"} {
			if !documented[extension] {
				t.Errorf("%s: no %s file says in Chinese that a method needs a session", preset, extension)
			}
		}
	}
}

func TestASpecsOwnTextIsNotTranslated(t *testing.T) {
	const own = "«Safe to retry.» 100%s"
	source, err := os.ReadFile(chineseSpec)
	if err != nil {
		t.Fatal(err)
	}
	spec := writeFile(t, t.TempDir(), "spec.yaml", strings.NewReplacer("用户登录。", own, "订单号。", "Not signed.").Replace(string(source)))
	files := generate(t, generator.Options{Spec: spec, Config: chineseSettings})
	for _, text := range []string{own, "Not signed."} {
		kinds := map[string]bool{}
		for name, content := range files {
			if !copiedRuntime.MatchString(name) && strings.Contains(content, text) {
				kinds[path.Ext(name)] = true
			}
		}
		if len(kinds) != len(generator.Languages())+2 {
			t.Errorf("%q is only in %v, and not in every language, Markdown and the page", text, kinds)
		}
	}
}

func TestTheLanguageOfDocsIsASetting(t *testing.T) {
	settings := writeFile(t, t.TempDir(), "ropgen.yaml", `
docs: {language: zh-CN}
partners: {home: {methods: [user.*]}, abroad: {methods: [user.*], docs: {language: en}}}`)
	for partner, heading := range map[string]string{"home": "## 安装", "abroad": "## Install"} {
		files := generate(t, generator.Options{Spec: samplePath, Config: settings, Partner: partner, Languages: []string{"php"}})
		if !strings.Contains(files["php/README.md"], heading) {
			t.Errorf("the README of %s lacks %q", partner, heading)
		}
	}
	var diags diag.List
	generator.Load(samplePath, writeFile(t, t.TempDir(), "ropgen.yaml", "docs: {language: zh}"), &diags)
	if len(diags.Faults) != 1 || !strings.Contains(diags.Faults[0].Message, "en or zh-CN") {
		t.Errorf("an unknown language gives %v", diags.Faults)
	}
}
