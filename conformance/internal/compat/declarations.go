package compat

import (
	"fmt"
	"go/constant"
	"go/format"
	"go/types"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// declarations returns Go source with what other packages can see of one: its exported names, and the
// unexported types that those mention.
func declarations(pkg *types.Package) ([]byte, error) {
	p := &printer{pkg: pkg, imports: map[string]string{}}
	scope := pkg.Scope()
	names := slices.DeleteFunc(scope.Names(), func(name string) bool { return !scope.Lookup(name).Exported() })
	var body strings.Builder
	for i := 0; i < len(names); i++ {
		declaration := p.object(scope.Lookup(names[i]))
		body.WriteString(declaration + "\n")
		for _, match := range ownType.FindAllStringSubmatch(declaration, -1) {
			if !slices.Contains(names, match[1]) {
				names = append(names, match[1])
			}
		}
	}
	source := "package " + pkg.Name() + "\n"
	for _, name := range slices.Sorted(maps.Keys(p.imports)) {
		source += fmt.Sprintf("import %s %q\n", name, p.imports[name])
	}
	return format.Source([]byte(source + ownType.ReplaceAllString(body.String(), "$1")))
}

// ownMark qualifies the package's own types until the source is complete, so that they can be found.
const ownMark = "\x00"

var ownType = regexp.MustCompile(ownMark + `\.([\pL\pN_]+)`)

type printer struct {
	pkg *types.Package
	// imports maps a name in the source to a path.
	imports map[string]string
}

func (p *printer) qualifier(pkg *types.Package) string {
	if pkg == p.pkg {
		return ownMark
	}
	name := pkg.Name()
	for p.imports[name] != "" && p.imports[name] != pkg.Path() {
		name += "_"
	}
	p.imports[name] = pkg.Path()
	return name
}

func (p *printer) text(t types.Type) string { return types.TypeString(t, p.qualifier) }

func (p *printer) object(object types.Object) string {
	switch object := object.(type) {
	case *types.Const:
		return p.constant(object)
	case *types.Func:
		return "func " + p.function(object)
	case *types.TypeName:
		return p.typeName(object)
	default:
		return "var " + object.Name() + " " + p.text(object.Type())
	}
}

func (p *printer) constant(c *types.Const) string {
	typeName, value := p.text(c.Type()), c.Val().ExactString()
	if c.Val().Kind() == constant.Float && !strings.HasPrefix(value, "0x") {
		value = "1.0 * " + value // The exact form is a ratio of integers.
	} else if typeName == "untyped rune" {
		code, _ := constant.Int64Val(c.Val())
		value = strconv.QuoteRune(rune(code))
	}
	if strings.HasPrefix(typeName, "untyped ") {
		typeName = ""
	}
	return "const " + c.Name() + " " + typeName + " = " + value
}

func (p *printer) function(f *types.Func) string {
	text := f.Name() + strings.TrimPrefix(p.text(f.Signature()), "func")
	if f.Signature().TypeParams().Len() > 0 {
		text += " {}" // A generic function must have a body.
	}
	return text
}

func (p *printer) typeName(name *types.TypeName) string {
	// With its type parameters, if it has any.
	head := "type " + p.text(name.Type())
	if alias, ok := name.Type().(*types.Alias); ok {
		return head + " = " + p.text(alias.Rhs())
	}
	named := name.Type().(*types.Named)
	var text string
	if fields, ok := named.Underlying().(*types.Struct); ok {
		text = head + " " + p.structure(fields, name.Exported())
	} else {
		text = head + " " + p.text(named.Underlying())
	}
	for method := range named.Methods() {
		// An unexported method counts when it is what satisfies an interface.
		if method.Exported() || p.inAnInterface(method.Name()) {
			text += "\nfunc (" + p.text(method.Signature().Recv().Type()) + ") " + p.function(method)
		}
	}
	return text
}

func (p *printer) inAnInterface(method string) bool {
	return slices.ContainsFunc(p.pkg.Scope().Names(), func(name string) bool {
		object := p.pkg.Scope().Lookup(name)
		found, _, _ := types.LookupFieldOrMethod(object.Type(), false, p.pkg, method)
		return object.Exported() && types.IsInterface(object.Type()) && found != nil
	})
}

// structure keeps of the unexported fields only whether they stop the struct from being compared.
// Nobody is promised that an unexported struct can be.
func (p *printer) structure(fields *types.Struct, exported bool) string {
	const incomparable = "\n_ func()"
	var lines, hidden string
	if !exported {
		hidden = incomparable
	}
	for field := range fields.Fields() {
		switch {
		case field.Embedded():
			lines += "\n" + p.text(field.Type())
		case field.Exported():
			lines += "\n" + field.Name() + " " + p.text(field.Type())
		case !types.Comparable(field.Type()):
			hidden = incomparable
		}
	}
	if lines+hidden == "" {
		return "struct{}"
	}
	return "struct {" + lines + hidden + "\n}"
}
