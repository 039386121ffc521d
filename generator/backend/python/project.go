package python

import (
	"bytes"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
	"github.com/ropgen/ropgen/generator/sdk"
)

// maxSummary is the longest description that PyPI takes.
const maxSummary = 512

// project holds the values of pyproject.toml. The optional ones are TOML already, or empty.
type project struct {
	sdk.PythonPackage
	Version                                            string
	Description, License, Author, Homepage, Repository string
}

var (
	preReleases = strings.NewReplacer("-alpha.", "a", "-beta.", "b", "-rc.", "rc")
	// A build fails on an address or a URL that it can't parse, so such a one is left out.
	plainEmail = regexp.MustCompile(`^[\w+-]+(\.[\w+-]+)*@[\w-]+(\.[\w-]+)+$`)
)

func newProject(in *sdk.Input) project {
	p := in.Package
	summary := []rune(sdk.OneLine(p.Description))
	var author []string
	if name := toml(p.Author); name != "" {
		author = append(author, "name = "+name)
	}
	if plainEmail.MatchString(p.Email) {
		author = append(author, "email = "+toml(p.Email))
	}
	return project{
		PythonPackage: p.Python,
		Version:       preReleases.Replace(p.Version),
		Description:   toml(string(summary[:min(len(summary), maxSummary)])),
		License:       toml(p.License),
		Author:        strings.Join(author, ", "),
		Homepage:      tomlURL(p.Homepage),
		Repository:    tomlURL(p.Repository),
	}
}

// toml quotes one line of text. With no control characters left, Go's escapes are TOML's.
func toml(text string) string {
	if text = sdk.OneLine(text); text == "" {
		return ""
	}
	return strconv.Quote(text)
}

func tomlURL(text string) string {
	if address, err := url.Parse(text); err != nil || address.Host == "" || !strings.HasPrefix(address.Scheme, "http") {
		return ""
	}
	return toml(text)
}

type readme struct {
	sdk.PythonPackage
	Title, Description, Example, AsyncExample string
	// Unsigned tells what the signature leaves out.
	Unsigned []string
}

func renderReadme(in *sdk.Input) ([]byte, error) {
	var program, page bytes.Buffer
	if err := set.ExecuteTemplate(&program, "program", newExample(in)); err != nil {
		return nil, err
	}
	err := set.ExecuteTemplate(&page, "README.md.tmpl", readme{
		PythonPackage: in.Package.Python,
		Title:         sdk.Markdown(title(in)),
		Description:   sdk.Markdown(in.API.Description),
		Example:       sdk.MarkdownBlock("python", program.String()),
		AsyncExample:  sdk.MarkdownBlock("python", asyncExample(in)),
		Unsigned:      unsignedNotes(in.API),
	})
	return page.Bytes(), err
}

func asyncExample(in *sdk.Input) string {
	method := sample.Showcase(in.API)
	e := newScope(in, imports{}, nil).invocation(method, "session").after("await ")
	if method.Result != nil || method.Download != "" {
		e = e.after("result = ")
	}
	return "async with AsyncClient() as client:\n" + e.lines(1)
}

func unsignedNotes(api *model.API) []string {
	const shown = 20
	if api.Unsigned {
		return []string{"Every call."}
	}
	var notes []string
	for _, method := range api.Methods {
		var params []string
		for _, field := range method.Request.Fields {
			if field.Unsigned {
				params = append(params, sdk.MarkdownCode(field.Name))
			}
		}
		if method.Unsigned {
			params = []string{"the whole call"}
		}
		if len(params) > 0 {
			notes = append(notes, sdk.MarkdownCode(method.Name)+" "+sdk.Markdown(method.Version)+": "+strings.Join(params, ", "))
		}
	}
	if len(notes) > shown {
		return append(slices.Clip(notes[:shown]), "Parts of "+sdk.Count(len(notes)-shown, "more method")+", as the reference shows.")
	}
	return notes
}
