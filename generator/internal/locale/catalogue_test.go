package locale

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"

	"github.com/ropgen/ropgen/internal/platform/codes"
)

type use struct{ file, message string }

// uses finds every message of the templates, the page and the generator's code.
func uses(t *testing.T) (found []use) {
	root := os.DirFS("../../..")
	for _, failure := range codes.Failures {
		found = append(found, use{"internal/platform/codes/codes.go", failure.Meaning})
	}
	visit := func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || strings.HasSuffix(name, "_test.go") || strings.Contains(name, "/testdata/") {
			return err
		}
		source, err := fs.ReadFile(root, name)
		if err != nil {
			return err
		}
		if !strings.HasSuffix(name, ".go") {
			rewrite(name, string(source), func(message string) string {
				found = append(found, use{name, keyOf(message)})
				return message
			})
			return nil
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, source, parser.SkipObjectResolution)
		for node := range ast.Preorder(file) {
			if call, isCall := node.(*ast.CallExpr); isCall && len(call.Args) > 0 {
				method, isMethod := call.Fun.(*ast.SelectorExpr)
				if literal, isLiteral := call.Args[0].(*ast.BasicLit); isMethod && isLiteral && method.Sel.Name == "Say" {
					message, _ := strconv.Unquote(literal.Value)
					found = append(found, use{name, message})
				}
			}
		}
		return err
	}
	for _, folder := range []string{"templates", "generator"} {
		if err := fs.WalkDir(root, folder, visit); err != nil {
			t.Fatal(err)
		}
	}
	return found
}

func TestEveryMessageIsTranslatedAndEveryEntryUsed(t *testing.T) {
	used := map[string]bool{}
	for _, each := range uses(t) {
		if !used[each.message] && catalogue(Chinese)[each.message] == "" {
			t.Errorf("%s: zh-CN lacks %q", each.file, each.message)
		}
		used[each.message] = true
	}
	homes := map[string]string{}
	paths, _ := fs.Glob(catalogues, "zh-CN/*.yaml")
	for _, path := range paths {
		var entries map[string]string
		content, _ := catalogues.ReadFile(path)
		if err := yaml.Unmarshal(content, &entries); err != nil {
			t.Fatal(err)
		}
		for message := range entries {
			if !used[message] {
				t.Errorf("%s: nothing says %q", path, message)
			} else if homes[message] != "" {
				t.Errorf("%s: %q is in %s too", path, message, homes[message])
			}
			homes[message] = path
		}
	}
}

var (
	// kept is what a translation must repeat: actions, code, values, links to files, variables, and whatever could end a literal or a comment.
	kept = regexp.MustCompile(notProse.String() + `|\$?\{[^{}]*\}|%(?:\[\d\])?[sdqv]|\]\([^#)]+\)|\$\w+|ROP_[A-Z_]+|["\\|]|\*/`)
	verb = regexp.MustCompile(`^%(?:\[(\d)\])?(.)$`)
)

func placeholders(text string) []string {
	parts, next := kept.FindAllString(text, -1), 1
	for i, part := range parts {
		if match := verb.FindStringSubmatch(part); match != nil {
			if match[1] != "" {
				next, _ = strconv.Atoi(match[1])
			}
			parts[i], next = "%["+strconv.Itoa(next)+"]"+match[2], next+1
		}
	}
	slices.Sort(parts)
	return parts
}

func TestTranslationsKeepPlaceholdersAndCode(t *testing.T) {
	for message, translation := range catalogue(Chinese) {
		if want, got := placeholders(message), placeholders(translation); !slices.Equal(got, want) {
			t.Errorf("%q has %q, want %q", translation, got, want)
		}
	}
}

func TestValuesAreNotTranslated(t *testing.T) {
	if got, want := Chinese.Say("At least %s.", "«Required.» %s"), "不小于 «Required.» %s。"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
