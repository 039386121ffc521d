package mock

import (
	"cmp"

	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/gateway/internal/signing"
	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// Examples returns a function that gives the body of the mock's reply to a good call, in the platform's
// format. It gives the first of a method's pages, and nil for a download. Goroutines may share it.
func Examples(api *model.API) (func(*model.Method) []byte, error) {
	s := &server{forReference: true}
	if err := s.settle(api); err != nil {
		return nil, err
	}
	return func(method *model.Method) []byte {
		switch s, call := s.forMethod(method), (&gateway.Call{Method: method}); {
		case method.Download != "":
			return nil
		case s.profile.Format == rop.XML:
			return s.xmlReply(call)
		default:
			return s.jsonReply(call, false)
		}
	}, nil
}

func (s *server) settle(api *model.API) (err error) {
	s.api = signing.Settled(api)
	s.profile = &s.api.Profile
	if s.formats, err = compileFormats(s.api); err != nil {
		return err
	}
	s.byProfile = map[*rop.Profile]*server{}
	for _, method := range api.Methods {
		if method.Profile != nil && s.byProfile[method.Profile] == nil {
			own, formats := *s, *s.formats
			own.api = signing.ForMethod(s.api, method)
			own.profile, own.formats = &own.api.Profile, &formats
			formats.profile, formats.zone = own.profile, own.profile.Location()
			s.byProfile[method.Profile] = &own
		}
	}
	return nil
}

// forMethod returns the server that has the method's settings.
func (s *server) forMethod(method *model.Method) *server {
	return cmp.Or(s.byProfile[method.Profile], s)
}
