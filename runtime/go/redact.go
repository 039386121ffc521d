package rop

import (
	"errors"
	"html"
	"net/url"
	"slices"
	"strings"
)

// redactor keeps a call's secret, sessions and passwords out of its errors. It holds each of them in
// every spelling in which a gateway may repeat it.
type redactor []string

func (c *call) redactor() (r redactor) {
	for _, secret := range append([]string{c.secret, c.session}, c.secrets...) {
		if secret != "" {
			quoted := appendJSONString(nil, secret)
			r = append(r, secret, url.QueryEscape(secret), url.PathEscape(secret),
				html.EscapeString(secret), xmlTextEscaper.Replace(secret), xmlAttributeEscaper.Replace(secret),
				string(quoted[1:len(quoted)-1]))
		}
	}
	// The longest goes first, in case one secret starts with another.
	slices.SortFunc(r, func(a, b string) int { return len(b) - len(a) })
	return r
}

func (r redactor) text(text string) string {
	// A secret of under four bytes occurs inside ordinary words, so it is masked only where it stands alone.
	const shortest = 4
	inWord := func(at int) bool { return 0 <= at && at < len(text) && (isASCIILetter(text[at]) || isDigit(text[at])) }
	var masked strings.Builder
	for at := 0; at < len(text); at++ {
		found := slices.IndexFunc(r, func(spelling string) bool {
			return strings.HasPrefix(text[at:], spelling) && (len(spelling) >= shortest || !inWord(at-1) && !inWord(at+len(spelling)))
		})
		if found < 0 {
			masked.WriteByte(text[at])
			continue
		}
		masked.WriteString(mask)
		at += len(r[found]) - 1
	}
	return masked.String()
}

// start returns the first bytes of a body. It masks before it cuts, so that no half of a secret is left.
func (r redactor) start(body string) string {
	const shown, examined = 256, 64 << 10
	text := r.text(body[:min(len(body), examined)])
	return strings.ToValidUTF8(text[:min(len(text), shown)], "\uFFFD")
}

// error returns err itself unless its text holds a secret.
func (r redactor) error(err error) error {
	if text := r.text(err.Error()); text != err.Error() {
		return &maskedError{text, func() error { return err }}
	}
	return err
}

// maskedError answers errors.Is and errors.As for an error whose own text can't be shown.
// It has no Unwrap, and keeps the original in a function, so that no printer can reach that text.
type maskedError struct {
	text     string
	original func() error
}

func (e *maskedError) Error() string        { return e.text }
func (e *maskedError) Is(target error) bool { return errors.Is(e.original(), target) }
func (e *maskedError) As(target any) bool   { return errors.As(e.original(), target) }

func (r redactor) gatewayError(e *GatewayError) {
	e.Message, e.Solution, e.RequestID = r.text(e.Message), r.text(e.Solution), r.text(e.RequestID)
	for i, sub := range e.SubErrors {
		e.SubErrors[i].Message = r.text(sub.Message)
	}
}
