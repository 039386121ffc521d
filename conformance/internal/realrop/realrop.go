// Package realrop knows the application in conformance/realrop, which is built on Rop 1.0.
package realrop

import (
	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/internal/javaapp"
)

// App is the application.
var App = javaapp.App{Name: "realrop", Target: "tools-rop"}

// Path returns a path inside the application's folder.
func Path(elements ...string) string { return App.Path(elements...) }

// Call returns a call with the application's spec and credentials.
func Call(method, format string, args map[string]any) harness.Call {
	return harness.Call{Spec: Path("spec.yaml"), Method: method, Format: format, AppKey: "00001", Secret: "s3cr3tKeyOfApp", Args: args}
}
