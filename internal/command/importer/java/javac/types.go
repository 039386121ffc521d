package javac

import (
	"slices"
	"strings"
)

// Object is the type that says nothing.
var Object = Type{Name: "java.lang.Object"}

// Type is a use of a class, a primitive, a type variable, or an array, whose name is "[]".
type Type struct {
	Name string
	Args []Type
	// Missing marks a class that javac couldn't find. Only its simple name is known.
	Missing  bool
	Variable bool
}

// Simple returns the name without its package.
func (t Type) Simple() string { return SimpleName(t.Name) }

// Arg returns a type argument, or Object for a raw type.
func (t Type) Arg(i int) Type {
	if i < len(t.Args) {
		return t.Args[i]
	}
	return Object
}

func (t Type) String() string {
	if len(t.Args) == 0 {
		return t.Name
	}
	args := make([]string, len(t.Args))
	for i, arg := range t.Args {
		args[i] = arg.String()
	}
	return t.Name + "<" + strings.Join(args, ", ") + ">"
}

// Class returns a type's class, or nil.
func (p *Program) Class(t Type) *Class {
	if t.Missing || t.Variable {
		return nil
	}
	return p.byName[t.Name]
}

// Within returns the type that a member of owner's class has in owner.
func (p *Program) Within(owner, t Type) Type {
	if class := p.Class(owner); t.Variable && class != nil {
		if i := slices.Index(class.Variables, t.Name); i >= 0 && i < len(owner.Args) {
			return owner.Args[i]
		}
	}
	t.Args = slices.Clone(t.Args)
	for i, arg := range t.Args {
		t.Args[i] = p.Within(owner, arg)
	}
	return t
}

// Lineage returns a type and then its superclasses, but for Object. Only the last may be missing.
func (p *Program) Lineage(t Type) (lineage []Type) {
	for t.Name != Object.Name && !slices.ContainsFunc(lineage, t.sameClass) {
		lineage = append(lineage, t)
		class := p.Class(t)
		if class == nil || class.Super == nil {
			break
		}
		t = p.Within(t, *class.Super)
	}
	return lineage
}

// Supertypes returns the lineage and then all its interfaces.
func (p *Program) Supertypes(t Type) []Type {
	all := p.Lineage(t)
	for i := 0; i < len(all); i++ {
		if class := p.Class(all[i]); class != nil {
			for _, implemented := range class.Interfaces {
				if !slices.ContainsFunc(all, implemented.sameClass) {
					all = append(all, p.Within(all[i], implemented))
				}
			}
		}
	}
	return all
}

// As returns t as the first of its supertypes that has one of the names, qualified or simple.
func (p *Program) As(t Type, names ...string) (Type, bool) {
	for _, super := range p.Supertypes(t) {
		if slices.Contains(names, super.Name) || slices.Contains(names, super.Simple()) {
			return super, true
		}
	}
	return Type{}, false
}

// Is reports whether As finds one.
func (p *Program) Is(t Type, names ...string) bool {
	_, is := p.As(t, names...)
	return is
}

// Inherited finds an annotation on a type or any of its supertypes, as Spring does.
func (p *Program) Inherited(t Type, name string) *Annotation {
	for _, super := range p.Supertypes(t) {
		if class := p.Class(super); class != nil && class.Annotations.Has(name) {
			return class.Annotations.Find(name)
		}
	}
	return nil
}

func (t Type) sameClass(other Type) bool { return t.Name == other.Name }
