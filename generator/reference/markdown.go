package reference

import (
	"bytes"
	"cmp"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// Markdown returns an SDK's docs folder: an index, and a page for each group.
func Markdown(target SDK) []sdk.File {
	api := target.Input.API
	homes := api.Homes()
	residents := map[*model.Group][]*model.Named{}
	for _, named := range api.Types {
		if !named.IsRequest() {
			residents[homes[named]] = append(residents[homes[named]], named)
		}
	}
	page := func(path string, write func(*document)) sdk.File {
		return sdk.File{Path: path, Render: func() ([]byte, error) {
			d := &document{SDK: target, homes: homes}
			d.line("<!-- ", sdk.Notice, " -->")
			write(d)
			return d.text.Bytes(), nil
		}}
	}
	files := []sdk.File{page("docs/README.md", (*document).index)}
	for _, group := range api.Groups {
		files = append(files, page("docs/methods/"+target.Input.Names.File(group.Name)+".md", func(d *document) {
			d.groupPage(group, residents[group])
		}))
	}
	return files
}

// document is one Markdown page being written.
type document struct {
	SDK
	homes map[*model.Named]*model.Group
	group *model.Group
	text  bytes.Buffer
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

func (d *document) index() {
	api := d.Input.API
	d.block("# ", cmp.Or(sdk.Markdown(api.Title), "API"), " reference for ", d.Backend.Title())
	d.prose(api.Description)
	d.block("## Methods")
	d.table("Method", "Version", "Summary")
	for _, group := range api.Groups {
		for _, method := range group.Methods {
			target := "methods/" + d.Input.Names.File(group.Name) + ".md#" + strings.ToLower(d.Input.Names.Method(method))
			d.row("["+sdk.Markdown(method.Name)+"]("+target+")", sdk.Markdown(method.Version), sdk.Markdown(summary(method)))
		}
	}
	d.block("## The gateway")
	d.facts("Topic", "Rule", gatewayFacts(api))
	d.block("## Error codes")
	d.facts("Code", "Meaning", errorCodes(api))
}

func (d *document) groupPage(group *model.Group, types []*model.Named) {
	d.group = group
	d.block("# ", sdk.Markdown(group.Name))
	d.prose(group.Doc)
	d.block("[All methods and the error codes](../README.md)")
	for _, method := range group.Methods {
		d.method(method)
	}
	if len(types) > 0 {
		d.block("## Types")
	}
	for _, named := range types {
		d.block("### `", d.Input.Names.Type(named), "`")
		if named.Deprecated {
			d.block("Deprecated.")
		}
		d.prose(named.Doc)
		if named.Kind == model.Enum {
			d.values(named)
		} else {
			d.fields("Field", named)
		}
	}
}

func (d *document) method(method *model.Method) {
	d.block("## `", d.Input.Names.Method(method), "`")
	d.prose(sdk.MethodDoc(method))
	calls := "Calls " + sdk.MarkdownCode(method.Name) + ", version " + sdk.Markdown(method.Version) + "."
	d.block(strings.TrimSpace(calls + " " + sdk.Markdown(strings.Join(methodNotes(method, d.SDK), " "))))
	d.block(sdk.MarkdownBlock(d.Backend.Language(), d.Backend.Call(d.Input, method)))
	d.fields("Parameter", method.Request)
	switch {
	case method.Download != "":
		d.block("Returns a download of ", sdk.MarkdownCode(method.Download), ".")
	case method.Result != nil:
		d.block("Returns ", d.typeLink(method.Result), ".")
	default:
		d.block("Returns nothing.")
	}
}

func (d *document) fields(heading string, object *model.Named) {
	if len(object.Fields) == 0 {
		return
	}
	d.table(heading, "On the wire", "Type", "Required", "Description")
	for i, name := range d.Input.Names.Fields(object) {
		field, required := object.Fields[i], "no"
		if field.Required {
			required = "yes"
		}
		d.row("`"+name+"`", sdk.MarkdownCode(field.Name), d.typeLink(field.Type), required, sdk.Markdown(fieldText(field)))
	}
}

func (d *document) values(enum *model.Named) {
	d.table("Constant", "Value", "Description")
	for _, value := range enum.Values {
		d.row("`"+d.Input.Names.Value(value)+"`", sdk.MarkdownCode(value.Value), sdk.Markdown(value.Doc))
	}
	d.block("The platform may add values.")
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
	return "[" + code + "](" + page + "#" + strings.ToLower(d.Input.Names.Type(named)) + ")"
}
