package examples_test

import (
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/text"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

// block is a fenced block. One whose fence has title="PATH" is a file that the reader saves.
type block struct{ language, file, code string }

// page is what the tests need of a Markdown file.
type page struct {
	blocks         []block
	links, anchors []string
}

var (
	notInAnchor = regexp.MustCompile(`[^\pL\pN_ -]`)
	fenceTitle  = regexp.MustCompile(`title="([^"]+)"`)
)

func readPage(t *testing.T, path string) page {
	t.Helper()
	source := must(os.ReadFile(path))(t)
	document := goldmark.New(goldmark.WithExtensions(extension.Table)).Parser().Parse(text.NewReader(source))
	var p page
	_ = ast.Walk(document, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering {
			return ast.WalkContinue, nil
		}
		switch node := node.(type) {
		case *ast.FencedCodeBlock:
			b := block{language: string(node.Language(source)), code: string(node.Lines().Value(source))}
			if node.Info != nil {
				if title := fenceTitle.FindSubmatch(node.Info.Value(source)); title != nil {
					b.file = string(title[1])
				}
			}
			p.blocks = append(p.blocks, b)
		case *ast.Link:
			p.links = append(p.links, string(node.Destination))
		case *ast.Heading:
			title := notInAnchor.ReplaceAllString(strings.ToLower(string(node.Lines().Value(source))), "")
			p.anchors = append(p.anchors, strings.ReplaceAll(title, " ", "-"))
		}
		return ast.WalkContinue, nil
	})
	return p
}

// guides lists the English guides, as paths from the root without ".md".
func guides(t *testing.T) (names []string) {
	for _, entry := range must(os.ReadDir(toolchain.Root("docs", "guides")))(t) {
		if name := strings.TrimSuffix(entry.Name(), ".md"); !strings.HasSuffix(name, ".zh-CN") {
			names = append(names, "docs/guides/"+name)
		}
	}
	return names
}

func TestLinksLeadSomewhere(t *testing.T) {
	for _, pattern := range []string{"*.md", "docs/*.md", "docs/*/*.md", "bench/*.md", "conformance/*.md", "conformance/*/*.md", "conformance/internal/*/*.md"} {
		paths := must(filepath.Glob(toolchain.Root(pattern)))(t)
		if len(paths) == 0 {
			t.Errorf("no page matches %s", pattern)
		}
		for _, path := range paths {
			for _, link := range readPage(t, path).links {
				address, target := must(url.Parse(link))(t), path
				if address.IsAbs() {
					continue
				}
				if address.Path != "" {
					target = filepath.Join(filepath.Dir(path), address.Path)
				}
				if _, err := os.Stat(target); err != nil {
					t.Errorf("%s links to %s: %v", path, link, err)
				} else if address.Fragment != "" && !slices.Contains(readPage(t, target).anchors, address.Fragment) {
					t.Errorf("%s links to %s, which is no heading", path, link)
				}
			}
		}
	}
}

func TestTheChinesePagesHaveTheSameCode(t *testing.T) {
	comment := regexp.MustCompile(` {2,}# .*`)
	code := func(path string) (all string) {
		for _, b := range readPage(t, toolchain.Root(path)).blocks {
			all += "```" + b.language + " " + b.file + "\n" + comment.ReplaceAllString(b.code, "")
		}
		return all
	}
	for _, name := range append(guides(t), "README", "docs/tutorial") {
		if english, chinese := code(name+".md"), code(name+".zh-CN.md"); english != chinese || english == "" {
			t.Errorf("%s has\n%s\nin English, and in Chinese\n%s", name, english, chinese)
		}
	}
}
