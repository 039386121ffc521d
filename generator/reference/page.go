package reference

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"encoding/json"
	"html"
	"strings"

	"github.com/ropgen/ropgen/generator/internal/readme"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// PageName is the page's file in the output folder.
const PageName = "reference.html"

var (
	//go:embed page/page.html
	pageHTML string
	//go:embed page/page.css
	pageStyle string
	//go:embed page/page.js
	pageScript string
)

// Page returns the self-contained HTML reference of one or more SDKs of the same API. The spec's
// text travels as JSON and is shown through text nodes, one method at a time, so that it stays text
// and the page stays quick with thousands of methods.
func Page(sdks []SDK) sdk.File {
	return sdk.File{Path: PageName, Render: func() ([]byte, error) {
		data, err := newPageData(sdks)
		if err != nil {
			return nil, err
		}
		docs := sdks[0].Input.Docs
		script := docs.Source("page.js", pageScript)
		scriptHash := sha256.Sum256([]byte(script))
		filler := strings.NewReplacer(
			"{{title}}", html.EscapeString(data.Title),
			"{{scriptHash}}", base64.StdEncoding.EncodeToString(scriptHash[:]),
			"{{style}}", pageStyle,
			"{{script}}", script,
			"{{lang}}", docs.Tag(),
		)
		before, after, _ := strings.Cut(docs.Source("page.html", pageHTML), "{{data}}")
		page := bytes.NewBufferString(filler.Replace(before))
		// The encoder escapes <, so no text can end the script element.
		if err := json.NewEncoder(page).Encode(data); err != nil {
			return nil, err
		}
		page.WriteString(filler.Replace(after))
		return page.Bytes(), nil
	}}
}

type pageData struct {
	Title       string      `json:"title"`
	Version     string      `json:"version"`
	Description string      `json:"description"`
	Languages   []string    `json:"languages"`
	Gateway     []fact      `json:"gateway"`
	Codes       []fact      `json:"codes"`
	Groups      []pageGroup `json:"groups"`
	Types       []pageType  `json:"types"`
	// Installs and Programs follow the order of Languages.
	Installs  []string      `json:"installs"`
	Programs  []string      `json:"programs"`
	Signature []step        `json:"signature,omitempty"`
	Signers   []shownSigner `json:"signers"`
	Settings  []fact        `json:"settings"`
	Events    []pageEvent   `json:"events,omitempty"`
	Sender    []fact        `json:"sender,omitempty"`
	Replies   []byte        `json:"replies"`
}

type pageGroup struct {
	Name    string       `json:"name"`
	Doc     string       `json:"doc,omitempty"`
	Methods []pageMethod `json:"methods"`
}

type pageMethod struct {
	Name     string   `json:"name"`
	Version  string   `json:"version"`
	Verb     string   `json:"verb"`
	Doc      string   `json:"doc,omitempty"`
	Notes    []string `json:"notes,omitempty"`
	Download bool     `json:"download,omitempty"`
	// Request is a place in Types.
	Request int        `json:"request"`
	Result  *pageField `json:"result,omitempty"`
	// Calls follows the order of Languages.
	Calls []string `json:"calls"`
}

type pageType struct {
	Doc    string      `json:"doc,omitempty"`
	Fields []pageField `json:"fields,omitempty"`
	Values []fact      `json:"values,omitempty"`
}

// pageField has one-letter keys, since there may be a hundred thousand.
type pageField struct {
	Name string `json:"n,omitempty"`
	Type string `json:"t"`
	// Details is the place in Types of the object or enum within Type.
	Details  *int   `json:"x,omitempty"`
	Required bool   `json:"r,omitempty"`
	Unsigned bool   `json:"u,omitempty"`
	Doc      string `json:"d,omitempty"`
}

// typeIndex maps each type to its index in pageData.Types.
type typeIndex struct {
	in *sdk.Input
	of map[*model.Named]int
}

func newPageData(sdks []SDK) (pageData, error) {
	in, api := sdks[0].Input, sdks[0].Input.API
	data := pageData{
		Title: cmp.Or(sdk.OneLine(api.Title), "API"), Version: in.Package.Version, Description: sdk.Clean(api.Description),
		Gateway: gatewayFacts(in), Codes: errorCodes(in), Settings: settings(api), Types: make([]pageType, len(api.Types)),
	}
	for _, each := range sdks {
		data.Languages = append(data.Languages, each.Backend.Title())
		install, program, err := readme.Setup(each.Backend, each.Input)
		if err != nil {
			return data, err
		}
		data.Installs, data.Programs = append(data.Installs, install), append(data.Programs, program)
	}
	index := typeIndex{in, make(map[*model.Named]int, len(api.Types))}
	for i, named := range api.Types {
		index.of[named] = i
	}
	for i, named := range api.Types {
		data.Types[i] = index.describe(named)
	}
	data.Events, data.Sender = index.events(), senderFacts(api)
	for _, group := range api.Groups {
		methods := make([]pageMethod, len(group.Methods))
		for i, method := range group.Methods {
			methods[i] = index.method(method, sdks)
		}
		data.Groups = append(data.Groups, pageGroup{Name: sdk.OneLine(group.Name), Doc: sdk.Clean(group.Doc), Methods: methods})
	}
	bodies, err := (*sdks[0].withReplies().replies)()
	if err == nil {
		data.Replies, err = bodies.packed(api)
	}
	if err == nil {
		data.Signature, err = workedSignature(in)
	}
	if err == nil {
		data.Signers, err = signers(in)
	}
	return data, err
}

func (p typeIndex) method(method *model.Method, sdks []SDK) pageMethod {
	page := pageMethod{
		Name: method.Name, Version: method.Version, Verb: method.Verb, Doc: sdk.MethodDoc(method),
		Notes: methodNotes(method, sdks...), Request: p.of[method.Request], Download: method.Download != "",
	}
	if method.Download != "" {
		page.Result = &pageField{Type: p.in.Docs.Say("download of %s", method.Download), Doc: sdk.Clean(method.ResultDoc)}
	} else if method.Result != nil {
		page.Result = new(p.use(method.Result))
		page.Result.Doc = sdk.Clean(method.ResultDoc)
	}
	for _, each := range sdks {
		page.Calls = append(page.Calls, each.call(method))
	}
	return page
}

func (p typeIndex) describe(named *model.Named) pageType {
	page := pageType{Doc: sdk.Clean(named.Doc), Fields: make([]pageField, len(named.Fields))}
	for i, field := range named.Fields {
		row := p.use(field.Type)
		row.Name, row.Required, row.Unsigned, row.Doc = field.Name, field.Required, field.Unsigned, fieldText(p.in, field)
		page.Fields[i] = row
	}
	for _, value := range named.Values {
		page.Values = append(page.Values, fact{value.Value, sdk.Clean(value.Doc)})
	}
	return page
}

func (p typeIndex) typeText(t *model.Type) string {
	switch t.Kind {
	case model.List:
		return p.in.Docs.Say("list of %s", p.typeText(t.Elem))
	case model.Map:
		return p.in.Docs.Say("map of %s", p.typeText(t.Elem))
	case model.Enum:
		return p.in.Docs.Say("%s enum", t.Named.Base)
	default:
		return t.String()
	}
}

func (p typeIndex) use(t *model.Type) pageField {
	field := pageField{Type: p.typeText(t)}
	if named := t.Leaf().Named; named != nil {
		field.Details = new(p.of[named])
	}
	return field
}
