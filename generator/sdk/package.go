package sdk

// Package is how the SDKs are named and described in their registries. The names and the version
// are always set and valid in their ecosystems. The rest is free text, and may be empty.
type Package struct {
	// Version is MAJOR.MINOR.PATCH, perhaps followed by -alpha.N, -beta.N or -rc.N.
	Version     string `json:"version"`
	Description string `json:"description,omitempty"`
	License     string `json:"license,omitempty"`
	Homepage    string `json:"homepage,omitempty"`
	Repository  string `json:"repository,omitempty"`
	Author      string `json:"author,omitempty"`
	Email       string `json:"email,omitempty"`

	Go         GoPackage         `json:"go"`
	Java       JavaPackage       `json:"java"`
	Python     PythonPackage     `json:"python"`
	TypeScript TypeScriptPackage `json:"typescript"`
	PHP        PHPPackage        `json:"php"`
}

// GoPackage names the Go SDK.
type GoPackage struct {
	// Module ends in /vN from version 2 on.
	Module  string `json:"module"`
	Package string `json:"package"`
	// ImportRuntime makes the SDK import ropgen's runtime/go instead of holding a copy.
	ImportRuntime bool `json:"importRuntime,omitempty"`
}

// JavaPackage names the Java SDK.
type JavaPackage struct {
	Group    string `json:"group"`
	Artifact string `json:"artifact"`
	Package  string `json:"package"`
}

// PythonPackage names the Python SDK.
type PythonPackage struct {
	// Distribution is the name to install, and Package the name to import.
	Distribution string `json:"distribution"`
	Package      string `json:"package"`
}

// TypeScriptPackage names the TypeScript SDK.
type TypeScriptPackage struct {
	Package string `json:"package"`
}

// PHPPackage names the PHP SDK.
type PHPPackage struct {
	// Package is vendor/name.
	Package   string `json:"package"`
	Namespace string `json:"namespace"`
}

// NameIn returns the name under which a language's SDK is installed.
func (p Package) NameIn(language string) string {
	return map[string]string{
		"go":         p.Go.Module,
		"java":       p.Java.Group + ":" + p.Java.Artifact,
		"python":     p.Python.Distribution,
		"typescript": p.TypeScript.Package,
		"php":        p.PHP.Package,
	}[language]
}
