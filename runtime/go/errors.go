package rop

import (
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"time"
)

// RefusedError is a call that was never sent: a setting is wrong, a check failed, or a value can't
// be carried unchanged.
type RefusedError struct {
	// Method is empty for an error from NewClient.
	Method string
	// Field is the parameter at fault, such as lines[1].qty, if there is one.
	Field string
	Err   error
}

func (e *RefusedError) Error() string {
	if e.Method == "" {
		return "rop: " + describe(e.Field, e.Err)
	}
	return "rop: " + e.Method + " was not sent: " + describe(e.Field, e.Err)
}

func (e *RefusedError) Unwrap() error { return e.Err }

// TransportError is a call that got no whole reply: there was no connection, it broke or timed out,
// or the context ended. For the last two, errors.Is finds context.DeadlineExceeded or context.Canceled.
type TransportError struct {
	Method string
	// MayHaveRun is false only if the request certainly never left.
	MayHaveRun bool
	Err        error
}

func (e *TransportError) Error() string { return fmt.Sprintf("rop: %s: %v", e.Method, e.Err) }

func (e *TransportError) Unwrap() error { return e.Err }

// UnreadableError is a reply that is neither a result nor a gateway error, such as a proxy's page.
type UnreadableError struct {
	Method string
	Status int
	// Field is the part of the result that is not of its type, such as lines[1].qty, if there is one.
	Field string
	// Start is the first bytes of the body, with secrets masked.
	Start string
	Err   error
	// RetryAfter is how long the reply asked the caller to wait, or 0.
	RetryAfter time.Duration
}

func (e *UnreadableError) Error() string {
	text := fmt.Sprintf("rop: %s: unreadable reply (HTTP %d): %s", e.Method, e.Status, describe(e.Field, e.Err))
	if e.Start != "" && e.Field == "" {
		text += fmt.Sprintf("; it starts %q", e.Start)
	}
	return text
}

func (e *UnreadableError) Unwrap() error { return e.Err }

// Is reports whether target is ErrRateLimited, and the status says so.
func (e *UnreadableError) Is(target error) bool {
	return target == ErrRateLimited && e.Status == http.StatusTooManyRequests
}

// GatewayError is a failure that the gateway reported. errors.Is matches it with its own Code and
// with those of its sub-errors.
type GatewayError struct {
	Method    string
	Status    int
	Code      Code
	Message   string
	Solution  string
	RequestID string
	SubErrors []SubError
	// RateLimited is set if the call was rejected because of a rate limit or a quota.
	RateLimited bool
	// RetryAfter is how long the gateway asked the caller to wait, or 0.
	RetryAfter time.Duration
	// Unverified is set if the client has the platform's key, and the failure is not signed. The call may then have run.
	Unverified bool

	// The body may repeat a secret, and fmt never follows a pointer to a string.
	body *string
	// start is the beginning of the body, which is shown if the failure has no message.
	start string
}

// Code is a gateway's error code. It is an error itself, so that errors.Is(err, CodeInvalidSession)
// reports whether a call failed with that code.
type Code string

// Error implements error.
func (c Code) Error() string { return "gateway error " + string(c) }

// SubError is a detail of a gateway error, such as the business rule that was broken.
type SubError struct {
	Code    Code
	Message string
}

// Body returns the reply as it came, with nothing masked.
func (e *GatewayError) Body() []byte { return []byte(Value(e.body)) }

func (e *GatewayError) Error() string {
	text := fmt.Sprintf("rop: %s: %v: %s", e.Method, e.Code, e.Message)
	for _, sub := range e.SubErrors {
		text += fmt.Sprintf(" [%s: %s]", string(sub.Code), sub.Message)
	}
	if e.start != "" {
		text += fmt.Sprintf("the reply starts %q", e.start)
	}
	if e.Unverified {
		text += " (unverified)"
	}
	if e.RequestID != "" {
		text += " (request " + e.RequestID + ")"
	}
	return text
}

// Is reports whether target is the Code of the error or of one of its sub-errors, or is ErrRateLimited
// and the error is one.
func (e *GatewayError) Is(target error) bool {
	if target == ErrRateLimited {
		return e.RateLimited || e.Status == http.StatusTooManyRequests
	}
	code, isCode := target.(Code)
	return isCode && (code == e.Code || slices.ContainsFunc(e.SubErrors, func(sub SubError) bool { return sub.Code == code }))
}

// hasCode reports whether err is a gateway error that matches a list of CodeRules.
func hasCode(err error, patterns string) bool {
	var e *GatewayError
	return errors.As(err, &e) && slices.ContainsFunc(strings.Fields(patterns), func(pattern string) bool {
		// A service numbers its sub-codes in its own way, so a pattern of digits never matches one.
		return matches(pattern, string(e.Code)) ||
			!allDigits(pattern) && slices.ContainsFunc(e.SubErrors, func(sub SubError) bool { return matches(pattern, string(sub.Code)) })
	})
}

func describe(field string, err error) string {
	return strings.TrimPrefix(fmt.Sprintf("%s %v", field, err), " ")
}

// fieldError is a fault in one value. Each caller on the way out adds its own step to the front of the path.
type fieldError struct {
	path string
	err  error
}

func (e *fieldError) Error() string { return describe(splitField(e)) }

func inField(name string, err error) error { return within("."+name, err) }

func inItem(key string, err error) error { return within("["+key+"]", err) }

func within(step string, err error) error {
	var inner *fieldError
	if errors.As(err, &inner) {
		return &fieldError{step + inner.path, inner.err}
	}
	return &fieldError{step, err}
}

func splitField(err error) (path string, cause error) {
	var located *fieldError
	if errors.As(err, &located) {
		return strings.TrimPrefix(located.path, "."), located.err
	}
	return "", err
}

// withSubject completes an error such as "is not an object", which has no field name to start with.
func withSubject(subject string, err error) error {
	if path, _ := splitField(err); err == nil || path != "" {
		return err
	}
	return fmt.Errorf("%s %w", subject, err)
}
