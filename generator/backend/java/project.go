package java

import (
	"cmp"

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
