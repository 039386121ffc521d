// Package python generates the Python SDK.
package python

import (
	"errors"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/names"
	"github.com/ropgen/ropgen/generator/sdk"
)

// Backend is the Python back end.
type Backend struct{}

// Language implements sdk.Backend.
func (Backend) Language() string { return "python" }

// Title implements sdk.Backend.
func (Backend) Title() string { return "Python" }

// Naming implements sdk.Backend.
func (Backend) Naming() names.Rules { return names.Rules{} }

// Files implements sdk.Backend.
func (Backend) Files(*sdk.Input) ([]sdk.File, error) { return nil, errors.ErrUnsupported }

// TypeName implements sdk.Backend.
func (Backend) TypeName(*sdk.Input, *model.Type) string { return "" }

// Call implements sdk.Backend.
func (Backend) Call(*sdk.Input, *model.Method) string { return "" }
