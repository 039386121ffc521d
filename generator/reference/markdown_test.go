package reference_test

import (
	"path"
	"regexp"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator/reference"
)

func TestMarkdownIsCompleteAndItsLinksResolve(t *testing.T) {
	link := regexp.MustCompile(`\]\(([^)#]*)#?([^)]*)\)`)
	code := regexp.MustCompile("(?s)```.*?```")
	for _, target := range sdksOf(t, toolchain.Root("specs", "sample.yaml")) {
		pages := map[string]string{}
		for _, file := range reference.Markdown(target) {
			content, err := file.Render()
			must(t, err)
			pages[file.Path] = string(content)
		}
		for name, page := range pages {
			for _, match := range link.FindAllStringSubmatch(code.ReplaceAllString(page, ""), -1) {
				linked := page
				if match[1] != "" {
					linked = pages[path.Join(path.Dir(name), match[1])]
				}
				if linked == "" || match[2] != "" && !strings.Contains(strings.ToLower(linked), "## `"+match[2]+"`") {
					t.Errorf("%s, %s: %s leads nowhere", target.Backend.Language(), name, match[0])
				}
			}
		}
		userPage := pages["docs/methods/"+target.Input.Names.File("user")+".md"]
		for _, want := range []string{"| 25 | The signature is wrong", "Needs a session. Sent but not signed: password.", "```" + target.Backend.Language()} {
			if !strings.Contains(pages["docs/README.md"]+userPage, want) {
				t.Errorf("%s: the reference lacks %q", target.Backend.Language(), want)
			}
		}
	}
}
