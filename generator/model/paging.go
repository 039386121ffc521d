package model

import (
	"slices"
	"strings"
)

// PagingKind is what the parameter that picks a page holds.
type PagingKind string

// The kinds of paging, by their keys in x-rop-paging.
const (
	ByPage   PagingKind = "page"
	ByOffset PagingKind = "offset"
	ByCursor PagingKind = "cursor"
)

// Paging says how to fetch all the pages of a method.
type Paging struct {
	Kind PagingKind
	// Param picks the page: an Int32 or Int64, or for a cursor also a String.
	Param *Field
	// Within leads from the request to the object that has Param. It is empty if that is the request itself.
	Within Path
	// Size leads from the request to the integer that asks for so many items a page, and may be empty.
	// DefaultSize is that field's default, or 0.
	Size        Path
	DefaultSize int
	// FirstPage is 0 unless Kind is ByPage.
	FirstPage int
	// Items leads to a list of Item. It is empty where the result is that list.
	Items Path
	Item  *Type
	// Next is set for a cursor, and is of Param's kind. Total, an integer, and More, a Bool, may be empty.
	Next, Total, More Path
}

// ParamPath leads from the request to Param.
func (p *Paging) ParamPath() Path { return append(slices.Clip(p.Within), p.Param) }

// Path is the fields that lead from a method's request or result, through objects, to a value inside it.
type Path []*Field

// Names returns the wire names.
func (p Path) Names() []string {
	names := make([]string, len(p))
	for i, field := range p {
		names[i] = field.Name
	}
	return names
}

// String returns the path as a spec writes it.
func (p Path) String() string { return strings.Join(p.Names(), ".") }
