package rop

import (
	"errors"
	"reflect"
	"strings"
)

// errorToken marks the JSON failures of Rop from 2014 on.
const errorToken = "@@$-ERROR_TOKEN$-@@"

var (
	errStatus = errors.New("the status is not a success")
	errEmpty  = errors.New("it is empty")
)

func isSuccess(status int) bool { return 200 <= status && status <= 299 }

// parseReply reads JSON or XML, whichever the body is.
func parseReply(content, contentType string) (*node, error) {
	content = strings.TrimLeft(strings.TrimPrefix(content, "\uFEFF"), xmlSpace)
	switch err := checkCharset(content, contentType); {
	case content == "":
		return nil, errEmpty
	case err != nil:
		return nil, err
	case content[0] == '<':
		return parseXML(content)
	default:
		return parseJSON(content)
	}
}

// read turns a whole reply into the call's result or its error.
func (c *call) read(content string) error {
	root, err := parseReply(content, c.header.Get("Content-Type"))
	if err == nil {
		if failure := c.findFailure(root); failure != nil {
			return c.gatewayError(failure, content)
		}
	}
	switch {
	case !isSuccess(c.status):
		err = errStatus
	case errors.Is(err, errEmpty) && c.resultShape == nil:
		err = nil
	case err != nil:
	case strings.EqualFold(root.name, "html"):
		err = errors.New("it is an HTML page")
	default:
		err = c.readResult(root)
	}
	if err != nil {
		return c.unreadable(content, err)
	}
	return nil
}

// findFailure returns the node that holds a gateway error, going by structure alone.
func (c *call) findFailure(root *node) *node {
	switch {
	case root.name != "": // Only XML has a named root.
		if c.Enveloped && root.name == "error_response" || !c.Enveloped && root.name == "error" {
			return root
		}
	case root.kind != nodeObject:
	case c.Enveloped:
		if failure := root.child("error_response"); failure != nil && failure.kind != nodeNull {
			return failure
		}
	case root.child("errorToken") != nil && root.child("errorToken").text == errorToken:
		return root
	case c.streamed:
	case hasErrorParts(root) && !c.resultShape.hasField("solution"):
		return root
	default:
		if only := root.onlyMember(); only != nil && only.name == "error" && hasErrorParts(only) {
			return only
		}
	}
	return nil
}

func hasErrorParts(n *node) bool {
	return n.child("solution") != nil && n.child("code") != nil && n.child("message") != nil
}

func (s *shape) hasField(name string) bool {
	if s == nil || s.kind != kindObject {
		return false
	}
	o, err := objectOf(s.base)
	return err == nil && o.byName[name] != nil
}

func (c *call) gatewayError(failure *node, content string) error {
	e := &GatewayError{
		Method:    c.method.Name,
		Status:    c.status,
		Code:      Code(trimSpace(failure.childText("code"))),
		Message:   failure.childText("message"),
		Solution:  failure.childText("solution"),
		RequestID: failure.childText("request_id"),
		body:      &content,
	}
	if c.Enveloped {
		e.Message = failure.childText("msg")
		if sub := (SubError{Code(trimSpace(failure.childText("sub_code"))), failure.childText("sub_msg")}); sub != (SubError{}) {
			e.SubErrors = []SubError{sub}
		}
	} else {
		e.SubErrors = appendSubErrors(nil, failure.members("subErrors"))
		e.SubErrors = appendSubErrors(e.SubErrors, failure.members("subError"))
	}
	e.RateLimited, e.RetryAfter = c.isRateLimit(e.Code), c.askedWait(e.Message, failure.childText("sub_msg"))
	c.redactor().gatewayError(e)
	if e.Message == "" && len(e.SubErrors) == 0 {
		e.start = c.excerpt(content)
	}
	return e
}

// appendSubErrors finds sub-errors whether they are listed, wrapped or alone.
func appendSubErrors(found []SubError, nodes []node) []SubError {
	for i := range nodes {
		if n := &nodes[i]; n.child("code") != nil || n.child("message") != nil {
			found = append(found, SubError{Code(trimSpace(n.childText("code"))), n.childText("message")})
		} else {
			found = appendSubErrors(found, n.children)
		}
	}
	return found
}

func (c *call) unreadable(content string, err error) error {
	field, cause := splitField(err)
	return &UnreadableError{
		Method: c.method.Name, Status: c.status, Field: field, Start: c.excerpt(content),
		Err: c.redactor().cause(cause), RetryAfter: c.askedWait(),
	}
}

func (c *call) excerpt(content string) string {
	start := c.redactor().start(content)
	if c.resultShape != nil {
		// A password in a result is not known ahead, so the text ends where one could begin.
		for _, name := range c.resultShape.secretNames([]string{""}, map[reflect.Type]bool{}) {
			start, _, _ = strings.Cut(start, name)
		}
	}
	return start
}
