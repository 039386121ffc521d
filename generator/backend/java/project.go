package java

import (
	"cmp"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
	"github.com/ropgen/ropgen/generator/sdk"
)

type project struct {
	sdk.Package
	Notice, Title string
}

func newProject(in *sdk.Input) project {
	return project{Package: in.Package, Notice: sdk.Notice, Title: cmp.Or(sdk.OneLine(in.API.Title), in.Package.Java.Artifact)}
}

type packageInfo struct{ Notice, Doc, Package string }

func newPackageInfo(in *sdk.Input) packageInfo {
	doc := javadoc("", false, "The SDK of "+newProject(in).Title+". Start at Client.", in.API.Description)
	return packageInfo{Notice: sdk.Notice, Doc: doc, Package: in.Package.Java.Package}
}

type example struct {
	*unit
	Doc, Body, Throws string
}

func newExample(in *sdk.Input) *example {
	method := sample.Showcase(in.API)
	e := &example{unit: newUnit(in, "GatewayException")}
	e.foreign = true
	e.addImport(in.Package.Java.Package + ".Client")
	e.Doc = javadoc("", false, "Calls "+sdk.OneLine(method.Name)+".")
	code, outcome := caller{unit: e.unit, selfContained: true}.call(method), `"Done."`
	if method.NeedsSession {
		code = `String session = System.getenv("ROP_SESSION");` + "\n" + code
	}
	if method.Download != "" {
		e.Throws, outcome = e.use("IOException"), `"Saved " + size + " bytes."`
	} else if method.Result != nil {
		outcome = "result"
	}
	e.Body = indented("      ", code+"\nSystem.out.println("+outcome+");")
	return e
}

type readme struct {
	project
	Example      string
	NeedsSession bool
	ServerURL    string
	AllUnsigned  bool
	// Unsigned has a row of Markdown for each method with something unsigned, and More counts the rest.
	Unsigned [][2]string
	More     int
}

func newReadme(in *sdk.Input) readme {
	const rowsShown = 30
	r := readme{
		project: newProject(in), NeedsSession: sample.Showcase(in.API).NeedsSession,
		AllUnsigned: in.API.Unsigned,
	}
	if in.API.ServerURL != "" {
		r.ServerURL = sdk.MarkdownCode(in.API.ServerURL)
	}
	var source strings.Builder
	// The same template and data are rendered as the example itself, which reports any failure.
	_ = templateSet().ExecuteTemplate(&source, "example.java.tmpl", newExample(in))
	r.Example = strings.TrimPrefix(source.String(), notice)
	for _, method := range in.API.Methods {
		if what := unsignedPart(method); what != "" && len(r.Unsigned) < rowsShown {
			r.Unsigned = append(r.Unsigned, [2]string{sdk.MarkdownCode(method.Name) + " " + sdk.Markdown(method.Version), what})
		} else if what != "" {
			r.More++
		}
	}
	return r
}

func unsignedPart(method *model.Method) string {
	if method.Unsigned {
		return "the whole call"
	}
	var names []string
	for _, field := range method.Request.Fields {
		if field.Unsigned {
			names = append(names, sdk.MarkdownCode(field.Name))
		}
	}
	return strings.Join(names, ", ")
}
