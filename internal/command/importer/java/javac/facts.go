package javac

import "strings"

// Program is what the helper found.
type Program struct {
	// Classes are those of the sources, in order, and then those that they lead to.
	Classes      []*Class
	Problems     []Problem
	ServletPaths []Call
	// RopUses holds the first use of each class under com.rop.
	RopUses []Use
	byName  map[string]*Class
}

// Place is a line of a file, which is known by its index. Things from a jar have none.
type Place struct{ File, Line int }

// Use is a place that names a class.
type Use struct {
	Name string
	At   *Place
}

// Problem is an error of javac's other than a missing name. Its kind is syntax, duplicate or library.
type Problem struct {
	Kind, Message string
	At            *Place
}

// Declaration is what classes and their members have in common.
type Declaration struct {
	Name string
	// Kind is javac's ElementKind, in lower case.
	Kind, Doc                                  string
	At                                         *Place
	Annotations                                Annotations
	Public, Static, Final, Abstract, Transient bool
}

// Class is a class, interface or enum, under its binary name.
type Class struct {
	Declaration
	Variables  []string
	Super      *Type
	Interfaces []Type
	// Package holds the annotations of its package.
	Package Annotations
	// Platform marks a class of java or javax, of whose members only enum constants are listed.
	Platform bool
	Members  []*Member
	// Assigned names what its initializer blocks and its constructor with no parameters assign.
	Assigned []string
}

// Member is a field, an enum constant, or a method or constructor of at most one parameter.
type Member struct {
	Declaration
	// Type is a field's, or a method's result.
	Type      Type
	Parameter *Type
	// Initialized says that a field starts as other than null, and Initial is that value if it is a constant.
	Initialized bool
	Initial     *string
	// ReturnedField is set for a method that does nothing but return a variable.
	ReturnedField string
	// Returns and Effects are given for the bodies of service methods and converters.
	Returns []Origin
	Effects *Effects
}

// Origin is an expression's static type, and the expressions that its value comes from, where those are known.
type Origin struct {
	Type Type
	At   *Place
	From []Origin
	// Call marks a call into the sources, across which type variables change their meaning.
	Call bool
}

// Effects is what a method does, itself or through the methods that it calls.
type Effects struct {
	// Calls are those that touch the raw request or response.
	Calls []Call
	// Patterns are the constant texts that may be date patterns.
	Patterns []string
}

// Call is a call, with its first argument if that is a constant text.
type Call struct {
	Name     string
	Argument *string
	At       *Place
}

// Annotation has the qualified name where the source gives it, and only the attributes that are written.
type Annotation struct {
	Name       string
	Attributes map[string][]Value
	At         *Place
}

// Value is one of: a constant's text, the source of an enum constant or of what couldn't be worked out, a class, or an annotation.
type Value struct {
	Text       *string
	Symbol     string
	Type       *Type
	Annotation *Annotation
}

// Annotations are found by simple name, since forks of Rop rename its packages.
type Annotations []*Annotation

// Find returns the first annotation with any of the names, or nil.
func (all Annotations) Find(names ...string) *Annotation {
	for _, annotation := range all {
		for _, name := range names {
			if SimpleName(annotation.Name) == name {
				return annotation
			}
		}
	}
	return nil
}

// Has reports whether Find finds one.
func (all Annotations) Has(names ...string) bool { return all.Find(names...) != nil }

// Values returns an attribute's values. A nil annotation has none.
func (a *Annotation) Values(attribute string) []Value {
	if a == nil {
		return nil
	}
	return a.Attributes[attribute]
}

// Symbol returns the name of the enum constant that an attribute holds, or "".
func (a *Annotation) Symbol(attribute string) string {
	for _, value := range a.Values(attribute) {
		return SimpleName(value.Symbol)
	}
	return ""
}

// SimpleName drops a package and outer classes.
func SimpleName(name string) string {
	return strings.TrimLeft(name[strings.LastIndexAny(name, ".$")+1:], "0123456789")
}
