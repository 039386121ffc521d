package mock

import (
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
		switch call := (&gateway.Call{Method: method}); {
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
	s.formats, err = compileFormats(s.api)
	return err
}
