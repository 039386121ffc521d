package mock

import (
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/reply"
)

// Examples returns a function that gives the body of the mock's reply to a good call, in the platform's
// format. It gives the first of a method's pages, and nil for a download. Goroutines may share it.
func Examples(api *model.API) (func(*model.Method) []byte, error) {
	writer, err := reply.NewWriter(api)
	if err != nil {
		return nil, err
	}
	return writer.Example, nil
}
