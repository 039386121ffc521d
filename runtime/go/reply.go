package rop

import (
	"cmp"
	"errors"
	"net/http"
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

func (c *call) parse(content string) (*node, error) {
	if c.parseSignedReply != nil {
		return c.parseSignedReply(c, content)
	}
	return parseReply(content, c.header.Get("Content-Type"))
}

// read turns a whole reply into the call's result or its error.
func (c *call) read(content string) error {
	root, err := c.parse(content)
	if err == nil {
		// A gateway error can come with any HTTP status.
		if failure := c.findFailure(root); failure != nil {
			return c.gatewayError(failure, content)
		}
	}
	switch {
	case !isSuccess(c.status):
		err = errStatus
	case errors.Is(err, errEmpty) && c.resultShape == nil && c.Reply.Status == "":
		err = nil // A method with no result may answer with nothing.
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

// findFailure returns the gateway error in a reply, going by structure alone, or nil.
func (c *call) findFailure(root *node) *GatewayError {
	// An error object means failure unless it is null. An XML root of that name does even then.
	holder, failure := c.locate(root, c.Reply.Error, nil)
	if holder != nil && failure != nil && (failure.kind != nodeNull || failure == root) {
		return c.Reply.failure(root, failure, "")
	}
	// A status that means success shows that the reply is not one of Rop's failures, whatever else it holds.
	if holder, status := c.statusAt(root, c.Reply.Status); holder == nil || !isOK(c.Reply.OK, status) {
		if failure := c.findRopFailure(root); failure != nil {
			e := RopProfile().Reply.failure(root, failure, "")
			e.SubErrors = appendSubErrors(appendSubErrors(nil, failure.members("subErrors")), failure.members("subError"))
			return e
		}
	}
	// Any status that is present must have one of its values for success.
	for _, rule := range c.statuses {
		if holder, status := c.statusAt(root, rule.Name); holder != nil && !isOK(rule.Value, status) {
			return c.Reply.failure(root, holder, status)
		}
	}
	return nil
}

// isOK reports whether a status is in a list of values, where two quotes stand for an empty one.
func isOK(values, status string) bool { return isListed(values, cmp.Or(status, `""`)) }

// statusAt returns the status at a path and the node that holds it, which is nil if there is no single value.
func (c *call) statusAt(root *node, path string) (holder *node, status string) {
	holder, found := c.locate(root, path, nil)
	if holder == nil || found == nil || found.kind == nodeNull || found.kind == nodeArray || found.isObject() {
		return nil, ""
	}
	return holder, trimSpace(found.text)
}

// findRopFailure returns the node that holds a failure in one of the four forms that versions of Rop write, or nil.
func (c *call) findRopFailure(root *node) *node {
	switch only := root.onlyMember(); {
	case !c.Reply.RopErrors:
	case root.name == "error": // Only an XML root has a name.
		return root
	case root.kind != nodeObject:
	case root.child("errorToken") != nil && root.child("errorToken").text == errorToken:
		return root
	case c.isDownload: // The other two forms could be the content of a JSON file.
	case hasErrorParts(root) && !c.resultShape.hasField("solution"):
		return root
	case only != nil && only.name == "error" && hasErrorParts(only):
		return only
	}
	return nil
}

// failure reads a failure's parts from the node that holds them. The status stands in for a code that is missing.
func (r ReplyRules) failure(root, holder *node, status string) *GatewayError {
	part := func(keys string) string { return firstText(holder, keys) }
	e := &GatewayError{
		Code: Code(cmp.Or(trimSpace(part(r.Code)), status)), Message: part(r.Message), Solution: part("solution"),
		RequestID: cmp.Or(part(r.RequestID), firstText(root, r.RequestID)),
	}
	if sub := (SubError{Code(trimSpace(part(r.SubCode))), part(r.SubMessage)}); sub != (SubError{}) {
		e.SubErrors = []SubError{sub}
	}
	return e
}

// firstText takes alternative keys, as in "msg|message", and returns the first text that is not empty.
func firstText(holder *node, keys string) string {
	for _, key := range strings.Split(keys, "|") {
		if text := holder.childText(key); key != "" && text != "" {
			return text
		}
	}
	return ""
}

func hasErrorParts(n *node) bool {
	return n.child("solution") != nil && n.child("code") != nil && n.child("message") != nil
}

// gatewayError completes a failure with what the call knows, and masks its secrets.
func (c *call) gatewayError(e *GatewayError, content string) error {
	e.Method, e.Status, e.body = c.method.Name, c.status, &content
	e.Unverified = c.parseSignedReply != nil && !c.isReplyVerified
	e.RateLimited = hasCode(e, c.Codes.RateLimit) || c.status == http.StatusTooManyRequests
	e.RetryAfter = c.retryAfter(e.Error())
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
		Err: c.redactor().error(cause), RetryAfter: c.retryAfter(""),
	}
}

// excerpt returns the start of a body, in a form that is safe to put in an error.
func (c *call) excerpt(content string) string {
	start := c.redactor().start(content)
	if c.resultShape != nil {
		// A password in a result can't be masked, since its value is unknown. So the text is cut at the name of any such field.
		for _, name := range c.resultShape.secretNames([]string{""}, map[reflect.Type]bool{}) {
			start, _, _ = strings.Cut(start, name)
		}
	}
	return start
}
