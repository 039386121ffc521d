// Package paste reads a request as someone pastes it: a URL, a form or a JSON body, or several of them.
package paste

import (
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/gateway/internal/form"
	rop "github.com/ropgen/ropgen/runtime/go"
)

var (
	// address is all before the query, in a URL, a path or a request line from an access log.
	address     = regexp.MustCompile(`^(?:(?:GET|POST) +)?(?:(?i:https?)://[^/?]*([^?]*)(?:\?|$)|([^?=&]*)\?|(/[^?=&]*)$)`)
	afterTheURL = regexp.MustCompile(`(#.*| HTTP/[\d.]+)$`)
)

// Request is what was pasted.
type Request struct {
	Path        string
	Query, Form form.Params
	// JSON is the body, if that is an object.
	JSON string
}

// Read takes the parts of a request in any order.
func Read(pasted ...string) (r Request, err error) {
	for _, text := range pasted {
		text = strings.TrimSpace(strings.TrimPrefix(text, "\uFEFF"))
		switch parts := address.FindStringSubmatch(text); {
		case strings.HasPrefix(text, "{") && r.JSON != "":
			err = errors.New("it has two JSON bodies")
		case strings.HasPrefix(text, "{"):
			r.JSON = text
		case parts != nil:
			r.Path = afterTheURL.ReplaceAllString(strings.Join(parts[1:], ""), "")
			r.Query, err = r.Query.Append(afterTheURL.ReplaceAllString(text[len(parts[0]):], ""))
		default:
			r.Form, err = r.Form.Append(text)
		}
		if err != nil {
			return r, err
		}
	}
	return r, nil
}

// Params returns the parameters that a platform would find in the request.
func (r Request) Params(rules rop.RequestRules) (form.Params, error) {
	switch params := slices.Concat(r.Query, r.Form); {
	case r.JSON == "":
		return params, nil
	case rules.Body == rop.PackBody:
		return append(params, form.Plain(rules.Pack, r.JSON)), nil
	case rules.Body == rop.JSONBody:
		return params.AppendJSON(r.JSON)
	default:
		return nil, errors.New("its body is JSON, but this platform takes a form")
	}
}
