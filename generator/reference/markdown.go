package reference

import (
	"bytes"
	"cmp"
	"strings"
	"sync"

	"github.com/ropgen/ropgen/generator/internal/locale"
	"github.com/ropgen/ropgen/generator/internal/readme"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

var drafts = sync.Pool{New: func() any { return new(bytes.Buffer) }}

// Markdown returns an SDK's docs folder: an index, and a page for each group.
func Markdown(target SDK) []sdk.File {
	target = target.withReplies()
	api := target.Input.API
	homes := api.Homes()
	typesByGroup := map[*model.Group][]*model.Named{}
	for _, named := range api.Types {
		if !named.IsRequest() {
			typesByGroup[homes[named]] = append(typesByGroup[homes[named]], named)
		}
	}
	page := func(path string, write func(*document) error) sdk.File {
		return sdk.File{Path: path, Render: func() ([]byte, error) {
			d := &document{SDK: target, Language: target.Input.Docs, homes: homes, text: drafts.Get().(*bytes.Buffer)}
			defer drafts.Put(d.text)
			d.text.Reset()
			d.line("<!-- ", sdk.Notice, " -->")
			err := write(d)
			return bytes.Clone(d.text.Bytes()), err
		}}
	}
	files := []sdk.File{page("docs/README.md", (*document).index)}
	for _, group := range api.Groups {
		files = append(files, page("docs/methods/"+target.Input.Names.File(group.Name)+".md", func(d *document) error {
			return d.groupPage(group, typesByGroup[group])
		}))
	}
	return files
}

// document is one Markdown page being written.
type document struct {
	SDK
	locale.Language
	homes map[*model.Named]*model.Group
	group *model.Group
	text  *bytes.Buffer
}

func (d *document) line(parts ...string) {
	for _, part := range parts {
		d.text.WriteString(part)
	}
	d.text.WriteByte('\n')
}

func (d *document) block(parts ...string) {
	d.line()
	d.line(parts...)
}

func (d *document) prose(text string) {
	for paragraph := range strings.SplitSeq(sdk.Clean(text), "\n") {
		if paragraph = sdk.Markdown(paragraph); paragraph != "" {
			d.block(paragraph)
		}
	}
}

func (d *document) table(headings ...string) {
	d.line()
	d.row(headings...)
	d.line("|", strings.Repeat("---|", len(headings)))
}

func (d *document) row(cells ...string) {
	for _, cell := range cells {
		d.text.WriteString("| ")
		d.text.WriteString(cell)
		d.text.WriteByte(' ')
	}
	d.line("|")
}

func (d *document) facts(label, text string, facts []fact) {
	d.table(label, text)
	for _, fact := range facts {
		d.row(fact.Label, sdk.Markdown(fact.Text))
	}
}

func (d *document) index() error {
	api := d.Input.API
	d.block("# ", d.Say("%s reference for %s", cmp.Or(sdk.Markdown(api.Title), "API"), d.Backend.Title()))
	d.prose(api.Description)
	if err := d.setup(); err != nil {
		return err
	}
	d.block("## ", d.Say("Methods"))
	d.table(d.Say("Method"), d.Say("Version"), d.Say("Summary"))
	for _, group := range api.Groups {
		for _, method := range group.Methods {
			target := "methods/" + d.Input.Names.File(group.Name) + ".md#" + strings.ToLower(d.Input.Names.Method(method))
			d.row("["+sdk.Markdown(method.Name)+"]("+target+")", sdk.Markdown(method.Version), sdk.Markdown(summary(method)))
		}
	}
	d.events()
	d.block("## ", d.Say("The gateway"))
	d.facts(d.Say("Topic"), d.Say("Rule"), gatewayFacts(d.Input))
	if err := cmp.Or(d.signature(), d.signer()); err != nil {
		return err
	}
	d.block("## ", d.Say("Error codes"))
	d.facts(d.Say("Code"), d.Say("Meaning"), errorCodes(d.Input))
	d.block("## ", d.Say("Every setting of the gateway"))
	d.table("x-rop", d.Say("Value"))
	for _, setting := range settings(api) {
		d.row(sdk.MarkdownCode(setting.Label), sdk.MarkdownCode(setting.Text))
	}
	return nil
}

func (d *document) setup() error {
	install, program, err := readme.Setup(d.Backend, d.Input)
	if err != nil || install == "" {
		return err
	}
	syntax := "sh"
	if strings.HasPrefix(install, "<") {
		syntax = "xml"
	}
	d.block("## ", d.Say("Install"))
	d.block(sdk.MarkdownBlock(syntax, install))
	d.block("## ", d.Say("Make a client"))
	d.block(d.Say("The client reads ROP_URL, ROP_APP_KEY and ROP_APP_SECRET from the environment. The SDK's README has its options."))
	d.block(sdk.MarkdownBlock(d.Backend.Language(), program))
	return nil
}

func (d *document) signature() error {
	steps, err := workedSignature(d.Input)
	if len(steps) > 0 {
		d.block("## ", d.Say("Signing a call by hand"))
	}
	for _, step := range steps {
		d.prose(step.Text)
		if step.Params != nil {
			d.table(d.Say("Parameter"), d.Say("Value"), d.Say("Signed"))
		}
		for _, param := range step.Params {
			d.row(sdk.MarkdownCode(param.Name), sdk.MarkdownCode(param.Value), d.yesOrNo(!param.Unsigned))
		}
		if step.Code != "" {
			d.block(sdk.MarkdownBlock("text", step.Code))
		}
	}
	return err
}

func (d *document) yesOrNo(yes bool) string {
	if yes {
		return d.Say("yes")
	}
	return d.Say("no")
}

func (d *document) groupPage(group *model.Group, types []*model.Named) error {
	bodies, err := (*d.replies)()
	if err != nil {
		return err
	}
	d.group = group
	d.block("# ", sdk.Markdown(group.Name))
	d.prose(group.Doc)
	d.block("[", d.Say("All methods and the error codes"), "](../README.md)")
	for _, method := range group.Methods {
		d.method(method)
		d.reply(bodies[method])
	}
	if len(types) > 0 {
		d.block("## ", d.Say("Types"))
	}
	for _, named := range types {
		d.block("### `", d.Input.Names.Type(named), "`")
		if named.Deprecated {
			d.block(d.Say("Deprecated."))
		}
		d.prose(named.Doc)
		if named.Kind == model.Enum {
			d.values(named)
		} else {
			d.fields(d.Say("Field"), named)
		}
	}
	return nil
}

func (d *document) method(method *model.Method) {
	d.block("## `", d.Input.Names.Method(method), "`")
	d.prose(sdk.MethodDoc(method))
	calls := d.Say("Calls %s, version %s.", sdk.MarkdownCode(method.Name), sdk.Markdown(method.Version))
	d.block(strings.TrimSpace(d.Sentences(calls, sdk.Markdown(d.Sentences(methodNotes(method, d.SDK)...)))))
	d.block(sdk.MarkdownBlock(d.Backend.Language(), d.call(method)))
	d.fields(d.Say("Parameter"), method.Request)
	switch {
	case method.Download != "":
		d.block(d.Say("Returns a download of %s.", sdk.MarkdownCode(method.Download)))
	case method.Result != nil:
		d.block(d.Say("Returns %s.", d.typeLink(method.Result)))
	default:
		d.block(d.Say("Returns nothing."))
	}
}

func (d *document) reply(body []byte) {
	if len(body) == 0 {
		return
	}
	text := string(body)
	if len(body) <= longestIndented {
		text = indented(body)
	}
	d.block(d.Say("An example of the gateway's reply:"))
	d.block(sdk.MarkdownBlock(cmp.Or(string(d.Input.API.Profile.Format), "json"), text))
}

func (d *document) fields(heading string, object *model.Named) {
	if len(object.Fields) == 0 {
		return
	}
	d.table(heading, d.Say("On the wire"), d.Say("Type"), d.Say("Required"), d.Say("Description"))
	for i, name := range d.Input.Names.Fields(object) {
		field := object.Fields[i]
		d.row("`"+name+"`", sdk.MarkdownCode(field.Name), d.typeLink(field.Type), d.yesOrNo(field.Required), sdk.Markdown(fieldText(d.Input, field)))
	}
}

func (d *document) values(enum *model.Named) {
	d.table(d.Say("Constant"), d.Say("Value"), d.Say("Description"))
	for _, value := range enum.Values {
		d.row("`"+d.Input.Names.Value(value)+"`", sdk.MarkdownCode(value.Value), sdk.Markdown(value.Doc))
	}
	d.block(d.Say("The platform may add values."))
}

func (d *document) typeLink(t *model.Type) string {
	code := sdk.MarkdownCode(d.Backend.TypeName(d.Input, t))
	named := t.Leaf().Named
	if named == nil {
		return code
	}
	page := ""
	if home := d.homes[named]; home != d.group {
		page = d.Input.Names.File(home.Name) + ".md"
	}
	if d.group == nil {
		page = "methods/" + page // The index is one folder up.
	}
	return "[" + code + "](" + page + "#" + strings.ToLower(d.Input.Names.Type(named)) + ")"
}
