// Package reply writes the replies that a gateway might give, from a spec's examples or stable made-up values.
// The mock sends them, and the reference shows them.
package reply

import (
	"cmp"
	"regexp"
	"time"

	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// Writer writes replies by one profile's settings. Goroutines may share it.
type Writer struct {
	profile  *rop.Profile
	zone     *time.Location
	dates    map[string]rop.DatePattern
	patterns map[string]*regexp.Regexp
	// byProfile holds a writer for each profile that methods have of their own.
	byProfile map[*rop.Profile]*Writer
}

// NewWriter returns a writer with the platform's settings.
func NewWriter(api *model.API) (*Writer, error) {
	w := Writer{byProfile: map[*rop.Profile]*Writer{}}.with(api.Profile)
	if err := w.compileFormats(api); err != nil {
		return nil, err
	}
	for _, own := range api.MethodProfiles() {
		w.byProfile[own] = w.with(*own)
	}
	return w, nil
}

func (w Writer) with(profile rop.Profile) *Writer {
	profile = profile.Resolved()
	w.profile, w.zone = &profile, profile.Location()
	return &w
}

// For returns the writer that has the method's settings.
func (w *Writer) For(method *model.Method) *Writer { return cmp.Or(w.byProfile[method.Profile], w) }

// Example returns the reply to a good call, in the platform's format. It is the first of
// a method's pages, and nil for a download.
func (w *Writer) Example(method *model.Method) []byte {
	switch own := w.For(method); {
	case method.Download != "":
		return nil
	case own.profile.Format == rop.XML:
		return own.XML(method, Page{})
	default:
		return own.JSON(method, Page{}, false)
	}
}
