// Package signer writes one file that signs a gateway's calls and depends on nothing, for partners who use no SDK.
// The gateway's settings are decided here, so the file holds only the code that they call for.
package signer

import (
	"fmt"
	"slices"
	"strings"
	"text/template"

	"github.com/ropgen/ropgen/generator/internal/layout"
	"github.com/ropgen/ropgen/generator/internal/locale"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// Language is a language that has a signer.
type Language struct {
	// Name is the value of --lang, and the name of the template.
	Name  string
	Title string
	// File is the name to save the signer under.
	File string
	// LacksRSA means that the language needs a library to sign with RSA.
	LacksRSA bool
	syntax   syntax
}

// Languages lists them all.
var Languages = []Language{
	{Name: "go", Title: "Go", File: "signer.go", syntax: goSyntax},
	{Name: "java", Title: "Java", File: "SignedRequest.java", syntax: javaSyntax},
	{Name: "python", Title: "Python", File: "signer.py", LacksRSA: true, syntax: pythonSyntax},
	{Name: "javascript", Title: "JavaScript", File: "signer.mjs", syntax: javaScriptSyntax},
	{Name: "php", Title: "PHP", File: "signer.php", syntax: phpSyntax},
	{Name: "csharp", Title: "C#", File: "Signer.cs", syntax: cSharpSyntax},
	{Name: "postman", Title: "Postman", File: "pre-request.js", LacksRSA: true, syntax: javaScriptSyntax},
}

// Names returns the name of every language.
func Names() (names []string) {
	for _, language := range Languages {
		names = append(names, language.Name)
	}
	return names
}

// Named returns the language of that name.
func Named(name string) (Language, error) {
	index := slices.Index(Names(), name)
	if index < 0 {
		return Language{}, fmt.Errorf("there is no signer in %q; choose from %s", name, strings.Join(Names(), ", "))
	}
	return Languages[index], nil
}

// Supports reports whether the language can sign the API's calls with nothing installed.
func (l Language) Supports(api *model.API) bool {
	return !l.LacksRSA || api.Profile.Digest != rop.RSASHA256 || !signsAny(api)
}

// Write returns the API's signer, with its comments in the language of the docs.
func (l Language) Write(api *model.API, docs locale.Language) (string, error) {
	if !l.Supports(api) {
		var able []string
		for _, other := range Languages {
			if other.Supports(api) {
				able = append(able, other.Name)
			}
		}
		return "", fmt.Errorf("the gateway's digest is %s, and %s has no RSA without a library; choose from %s, or generate an SDK",
			rop.RSASHA256, l.Title, strings.Join(able, ", "))
	}
	gateway, err := newGateway(api, docs)
	if err != nil {
		return "", err
	}
	files := append([]string{"signer/comments.tmpl", "signer/" + l.Name + ".tmpl"}, l.syntax.sharedTemplates...)
	set, err := docs.Parse(template.New("").Funcs(layout.Funcs).Funcs(l.syntax.funcs()).Funcs(commonFuncs), files...)
	if err != nil {
		return "", err
	}
	var code strings.Builder
	if err := set.ExecuteTemplate(&code, l.Name+".tmpl", gateway); err != nil {
		return "", err
	}
	return l.syntax.finish(code.String())
}

var commonFuncs = template.FuncMap{
	"comment": comment,
	"join":    strings.Join,
	"upper":   strings.ToUpper,
	"parts":   inJavaMethods,
}

// comment wraps paragraphs, and starts each line with the margin.
func comment(margin string, paragraphs ...string) string {
	const width = 100
	lines := sdk.Wrap(strings.Join(paragraphs, "\n\n"), width-len(margin))
	for i, line := range lines {
		lines[i] = strings.TrimRight(margin+line, " ")
	}
	return strings.Join(lines, "\n")
}
