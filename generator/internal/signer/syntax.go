package signer

import (
	"go/format"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"text/template"

	"github.com/ropgen/ropgen/generator/internal/layout"
)

// syntax is what a language's template leaves to Go: literals, names and the layout of lines.
type syntax struct {
	quote func(string) string
	// values has the expression for each placeholder, and concat joins those with literals.
	values map[string]string
	concat func(s syntax, pieces []piece) string
	// name joins the words of a table's name.
	name   func(words string) string
	finish func(code string) (string, error)
	// sharedTemplates has the code that several signers in this syntax have in common.
	sharedTemplates []string
}

func (s syntax) funcs() template.FuncMap {
	return template.FuncMap{
		"quote":     s.quote,
		"quoteEach": s.quoteEach,
		"concat":    func(pieces []piece) string { return s.concat(s, pieces) },
		"name":      s.name,
		"pair":      s.pair,
	}
}

func (s syntax) quoteEach(texts []string) (literals []string) {
	for _, text := range texts {
		literals = append(literals, s.quote(text))
	}
	return literals
}

// pair writes a row as a list of its key and its value.
func (s syntax) pair(r row) string {
	value := s.quote(r.Text)
	if r.List != nil {
		value = "[" + layout.Items(s.quoteEach(r.List)...) + "]"
	}
	return "[" + layout.Items(s.quote(r.Key), value) + "]"
}

var goSyntax = syntax{
	quote: strconv.Quote, concat: joinedBy(" + "), name: camelCase,
	values: map[string]string{
		"method/":      `strings.ReplaceAll(strings.TrimPrefix(method, "/"), ".", "/")`,
		"methodAsPath": `strings.ReplaceAll(strings.TrimPrefix(method, "/"), ".", "/")`,
		"methodInPath": `strings.TrimPrefix(method, "/")`,
		"methodIfPath": "methodIfPath",
		"value":        "all.Get(name)",
	},
	finish: func(code string) (string, error) {
		formatted, err := format.Source([]byte(withoutUnusedImports(code, goImport)))
		return string(formatted), err
	},
}

var javaSyntax = syntax{
	quote: quoteASCII, concat: joinedBy(" + "), name: upperSnakeCase,
	values: map[string]string{
		"method/": "methodPath", "methodAsPath": `method.replaceFirst("^/", "").replace('.', '/')`,
		"methodInPath": `method.replaceFirst("^/", "")`, "methodIfPath": `(method.contains("/") ? method : "")`,
	},
	finish: func(code string) (string, error) { return withoutUnusedImports(code, javaImport), nil },
}

var cSharpSyntax = syntax{
	quote: quoteASCII, concat: joinedBy(" + "), name: pascalCase,
	values: map[string]string{
		"method/": "methodPath", "methodInPath": `Regex.Replace(method, "^/", "")`, "methodIfPath": `(method.Contains("/") ? method : "")`,
		"methodAsPath": `Regex.Replace(method, "^/", "").Replace('.', '/')`, "name": "p.Key", "value": "p.Value",
	},
	finish: func(code string) (string, error) { return code, nil },
}

var pythonSyntax = syntax{
	quote: quotePython, concat: joinedBy(" + "), name: upperSnakeCase,
	values: map[string]string{
		"appKey": "app_key", "method/": "method_path", "methodInPath": `method.removeprefix("/")`, "methodIfPath": "method_if_path",
		"methodAsPath": `method.removeprefix("/").replace(".", "/")`, "value": "sent[name]",
	},
	finish: laidOut(layout.Style{Indent: "    ", Width: 120, InColumns: true}),
}

var javaScriptSyntax = syntax{
	quote: quoteJavaScript, concat: templateLiteral, name: upperSnakeCase, sharedTemplates: []string{"signer/ecmascript.tmpl"},
	values: map[string]string{
		"method/": "methodPath", "methodAsPath": `method.replace(/^\//, "").replaceAll(".", "/")`,
		"methodInPath": `method.replace(/^\//, "")`, "value": "sent.get(name)",
	},
	finish: laidOut(layout.Style{Indent: "  ", Width: 100, InColumns: true}),
}

var phpSyntax = syntax{
	quote: quotePHP, concat: joinedBy(" . "), name: upperSnakeCase,
	values: map[string]string{
		"secret": "$secret", "pairs": "$pairs", "method": "$method", "version": "$version", "appKey": "$appKey", "name": "$name", "value": "$value",
		"method/": "$methodPath", "methodInPath": `preg_replace('#^/#', '', $method)`, "methodIfPath": `(str_contains($method, '/') ? $method : '')`,
		"methodAsPath": `strtr(preg_replace('#^/#', '', $method), '.', '/')`,
	},
	finish: laidOut(layout.Style{Indent: "    ", Width: 120}),
}

// value returns a placeholder's expression, which by default is the variable of its name.
func (s syntax) value(placeholder string) string {
	if expression, differs := s.values[placeholder]; differs {
		return expression
	}
	return placeholder
}

func joinedBy(operator string) func(syntax, []piece) string {
	return func(s syntax, pieces []piece) string {
		terms := make([]string, len(pieces))
		for i, p := range pieces {
			if p.Placeholder == "" {
				terms[i] = s.quote(p.Literal)
			} else {
				terms[i] = s.value(p.Placeholder)
			}
		}
		return strings.Join(terms, operator)
	}
}

func templateLiteral(s syntax, pieces []piece) string {
	if len(pieces) == 1 || !slices.ContainsFunc(pieces, func(p piece) bool { return p.Placeholder == "" }) {
		return joinedBy(" + ")(s, pieces)
	}
	var text strings.Builder
	for _, p := range pieces {
		text.WriteString(escapeInBackticks(p.Literal))
		if p.Placeholder != "" {
			text.WriteString("${" + s.value(p.Placeholder) + "}")
		}
	}
	return "`" + text.String() + "`"
}

func upperSnakeCase(words string) string { return strings.ToUpper(strings.ReplaceAll(words, " ", "_")) }

func pascalCase(words string) (name string) {
	for word := range strings.FieldsSeq(words) {
		name += strings.ToUpper(word[:1]) + word[1:]
	}
	return name
}

func camelCase(words string) string { return words[:1] + pascalCase(words)[1:] }

func laidOut(style layout.Style) func(string) (string, error) {
	return func(code string) (string, error) { return style.Apply(code), nil }
}

var (
	// An import's one group is the name that code uses for it.
	goImport         = regexp.MustCompile(`(?m)^\t"(?:[a-z]+/)??([a-z][a-z0-9]*)(?:/v2)?"\n`)
	javaImport       = regexp.MustCompile(`(?m)^import [a-z.]+\.([A-Z]\w+);\n`)
	literalOrComment = regexp.MustCompile("(?m)'\\\\?.'|\"(?:[^\"\\\\]|\\\\.)*\"|`[^`]*`|//.*|^ */?\\*.*")
)

// withoutUnusedImports removes the imports that the code doesn't use, so that a template can list all that any gateway
// needs.
func withoutUnusedImports(code string, importLine *regexp.Regexp) string {
	found := importLine.FindAllStringIndex(code, -1)
	head, body := code[:found[len(found)-1][1]], code[found[len(found)-1][1]:]
	used := map[string]bool{}
	for word := range strings.FieldsFuncSeq(literalOrComment.ReplaceAllString(body, " "), isOutsideNames) {
		qualifier, _, _ := strings.Cut(word, ".")
		used[qualifier] = true
	}
	return importLine.ReplaceAllStringFunc(head, func(line string) string {
		if used[importLine.FindStringSubmatch(line)[1]] {
			return line
		}
		return ""
	}) + body
}

func isOutsideNames(r rune) bool { return !isLetter(r) && (r < '0' || r > '9') && r != '.' }
