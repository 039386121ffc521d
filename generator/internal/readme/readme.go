// Package readme writes every SDK's README from one outline.
package readme

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"text/template"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
	"github.com/ropgen/ropgen/generator/sdk"
)

// listedUnsigned is how many methods the README names before it refers to the reference.
const listedUnsigned = 30

var functions = template.FuncMap{"markdown": sdk.Markdown, "code": sdk.MarkdownCode, "fenced": sdk.MarkdownBlock}

type page struct {
	*sdk.Input
	Title, Language string
	Descriptions    []string
	Showcase        *model.Method
	// Paged is the first method with paging, or nil.
	Paged *model.Method
	// Event is the one for a handler to show: the first with typed data, or else the first. It is nil if there is none.
	Event *model.Event
	// Example is a fenced block.
	Example      string
	Unsigned     []unsignedMethod
	MoreUnsigned int
	// NeverSigned is signature.unsigned.
	NeverSigned []string
	// Own is whatever the language's parts need besides.
	Own any
}

// EventArgument returns the event's name for a command line, or a placeholder if the name would need quotes.
func (p page) EventArgument() string {
	if plainWord.MatchString(p.Event.Name) {
		return p.Event.Name
	}
	return "EVENT"
}

var plainWord = regexp.MustCompile(`^\w[\w.-]*$`)

// unsignedMethod has no Params when the whole call is unsigned.
type unsignedMethod struct {
	Name, Version string
	Params        []string
}

// File returns the README, which shows the example program and passes own to the language's parts.
func File(backend sdk.Backend, in *sdk.Input, program sdk.File, own any) sdk.File {
	const path = "README.md"
	return sdk.File{Path: path, Render: func() ([]byte, error) {
		set, err := parse(backend, in)
		if err != nil {
			return nil, err
		}
		source, err := program.Render()
		if err != nil {
			return nil, err
		}
		methods := unsignedIn(in.API)
		listed := min(len(methods), listedUnsigned)
		data := page{
			Input: in, Language: backend.Title(), Showcase: sample.Showcase(in.API), Own: own,
			Title:        cmp.Or(sdk.OneLine(in.API.Title), in.Docs.Say("The SDK")),
			Descriptions: slices.Compact([]string{sdk.OneLine(in.Package.Description), sdk.OneLine(in.API.Description)}),
			Example:      sdk.MarkdownBlock(backend.Language(), withoutNotice(string(source))),
			Unsigned:     methods[:listed], MoreUnsigned: len(methods) - listed,
			NeverSigned: strings.Fields(in.API.Profile.Signature.Unsigned),
		}
		if i := slices.IndexFunc(in.API.Methods, func(m *model.Method) bool { return m.Paging != nil }); i >= 0 {
			data.Paged = in.API.Methods[i]
		}
		if len(in.API.Events) > 0 {
			data.Event = in.API.Events[max(slices.IndexFunc(in.API.Events, func(e *model.Event) bool { return e.Data.Kind == model.Object }), 0)]
		}
		return sdk.Templated(path, set, "outline.md.tmpl", func() any { return data }).Render()
	}}
}

func parse(backend sdk.Backend, in *sdk.Input) (*template.Template, error) {
	return in.Docs.Parse(template.New("").Funcs(functions), "readme/outline.md.tmpl", backend.Language()+"/README.md.tmpl")
}

// Setup returns the README's way to install the SDK, and its example program, which makes a client and a call.
// Both are empty for a back end that has no README here.
func Setup(backend sdk.Backend, in *sdk.Input) (install, program string, err error) {
	const part = "install command"
	set, err := parse(backend, in)
	if err != nil || set.Lookup(part) == nil {
		return "", "", err
	}
	var command strings.Builder
	if err := set.ExecuteTemplate(&command, part, in); err != nil {
		return "", "", err
	}
	files, err := backend.Files(in)
	if err != nil {
		return "", "", err
	}
	// Every back end lists its example before any file that a spec names.
	source, err := files[slices.IndexFunc(files, func(file sdk.File) bool { return strings.HasPrefix(file.Path, "example") })].Render()
	return command.String(), strings.TrimSpace(withoutNotice(string(source))), err
}

// withoutNotice drops the line that marks a file as generated, since readers copy the example to edit it.
func withoutNotice(source string) string {
	before, after, found := strings.Cut(source, sdk.Notice)
	if !found {
		return source
	}
	return before[:strings.LastIndexByte(before, '\n')+1] + strings.TrimLeft(after, "\n")
}

func unsignedIn(api *model.API) (methods []unsignedMethod) {
	for _, method := range api.Methods {
		entry := unsignedMethod{Name: method.Name, Version: method.Version}
		for _, field := range method.Request.Fields {
			if field.Unsigned && !method.Unsigned {
				entry.Params = append(entry.Params, field.Name)
			}
		}
		if method.Unsigned || len(entry.Params) > 0 {
			methods = append(methods, entry)
		}
	}
	return methods
}
