package java

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

const inRuntime = ""

// importable gives the package of each class that generated code may import. No type takes these names.
var importable = map[string]string{
	"IOException": "java.io", "BigDecimal": "java.math", "Paths": "java.nio.file",
	"LocalDate": "java.time", "OffsetDateTime": "java.time", "ZoneOffset": "java.time",
	"Arrays": "java.util", "Base64": "java.util", "Collections": "java.util", "List": "java.util", "Map": "java.util",
	"CompletableFuture": "java.util.concurrent",

	"CallOptions": inRuntime, "ClientBuilder": inRuntime, "Digest": inRuntime, "Download": inRuntime,
	"Format": inRuntime, "GatewayException": inRuntime, "OpenEnum": inRuntime, "RawRequest": inRuntime,
	"RopClient": inRuntime, "Upload": inRuntime, "WireField": inRuntime, "WireFields": inRuntime,
	"WireMethod": inRuntime, "WireObject": inRuntime, "GatewayProfile": inRuntime, "WireType": inRuntime,
}

var plainKinds = map[model.Kind]struct{ class, descriptor string }{
	model.String:   {"String", "WireType.STRING"},
	model.Bool:     {"Boolean", "WireType.BOOL"},
	model.Int32:    {"Integer", "WireType.INT32"},
	model.Int64:    {"Long", "WireType.INT64"},
	model.Double:   {"Double", "WireType.DOUBLE"},
	model.Decimal:  {"BigDecimal", "WireType.DECIMAL"},
	model.DateTime: {"OffsetDateTime", "WireType.DATE_TIME"},
	model.Date:     {"LocalDate", "WireType.DATE"},
	model.Bytes:    {"byte[]", "WireType.BYTES"},
	model.File:     {"Upload", "WireType.FILE"},
	model.Any:      {"Object", "WireType.ANY"},
}

// unit is one source file. It notes what the code spelled through it needs.
type unit struct {
	in      *sdk.Input
	imports []string
	// foreign is true outside the SDK's package, where its own classes need importing too.
	foreign bool
	// UsesDeprecated is true if the compiler must be told not to warn.
	UsesDeprecated bool
}

func newUnit(in *sdk.Input, classes ...string) *unit {
	u := &unit{in: in}
	for _, class := range classes {
		u.use(class)
	}
	return u
}

// Header returns the file's notice, package and imports.
func (u *unit) Header() string {
	var out strings.Builder
	out.WriteString(notice)
	if !u.foreign {
		out.WriteString("package " + u.in.Package.Java.Package + ";\n\n")
	}
	slices.Sort(u.imports)
	for _, class := range u.imports {
		out.WriteString("import " + class + ";\n")
	}
	return out.String()
}

func (u *unit) use(class string) string {
	if from, known := importable[class]; known && from == inRuntime {
		u.addImport(u.in.Package.Java.Package + ".rop." + class)
	} else if known {
		u.addImport(from + "." + class)
	}
	return class
}

func (u *unit) addImport(qualified string) {
	if !slices.Contains(u.imports, qualified) {
		u.imports = append(u.imports, qualified)
	}
}

func (u *unit) className(named *model.Named) string {
	name := u.in.Names.Type(named)
	u.UsesDeprecated = u.UsesDeprecated || named.Deprecated
	if u.foreign && named.Deprecated {
		// Java 8 warns about importing it, and nothing can suppress that.
		return u.in.Package.Java.Package + "." + name
	}
	if u.foreign {
		u.addImport(u.in.Package.Java.Package + "." + name)
	}
	return name
}

func (u *unit) typeName(t *model.Type) string {
	switch t.Kind {
	case model.Object, model.Enum:
		return u.className(t.Named)
	case model.List:
		return u.use("List") + "<" + u.typeName(t.Elem) + ">"
	case model.Map:
		return u.use("Map") + "<String, " + u.typeName(t.Elem) + ">"
	default:
		return u.use(plainKinds[t.Kind].class)
	}
}

// resultName returns the class of a method's result, which is Void if it has none.
func (u *unit) resultName(method *model.Method) string {
	switch {
	case method.Download != "":
		return u.use("Download")
	case method.Result == nil:
		return "Void"
	default:
		return u.typeName(method.Result)
	}
}

// descriptor returns the expression that describes a type to the runtime.
func (u *unit) descriptor(t *model.Type) string {
	var code string
	switch t.Kind {
	case model.Object, model.Enum:
		code = u.className(t.Named) + ".WIRE_TYPE"
	case model.List:
		code = "WireType.listOf(" + u.descriptor(t.Elem) + ")"
	case model.Map:
		code = "WireType.mapOf(" + u.descriptor(t.Elem) + ")"
	default:
		code = plainKinds[t.Kind].descriptor
	}
	if t.DateFormat != "" {
		code += ".dateFormat(" + quote(t.DateFormat) + ")"
	}
	if t.Secret {
		code += ".secret()"
	}
	if t.Limits != nil {
		code += limitCalls(t.Limits)
	}
	return code
}

func limitCalls(limits *model.Limits) string {
	var code string
	bound := func(number string, isExclusive bool, inclusive, exclusive string) {
		if number != "" && isExclusive {
			code += "." + exclusive + "(" + quote(number) + ")"
		} else if number != "" {
			code += "." + inclusive + "(" + quote(number) + ")"
		}
	}
	bound(limits.Minimum, limits.ExclusiveMinimum, "atLeast", "moreThan")
	bound(limits.Maximum, limits.ExclusiveMaximum, "atMost", "lessThan")
	if limits.MinLength != nil && *limits.MinLength > 0 {
		code += fmt.Sprintf(".minLength(%d)", *limits.MinLength)
	}
	if limits.MaxLength != nil {
		code += fmt.Sprintf(".maxLength(%d)", *limits.MaxLength)
	}
	return code
}
