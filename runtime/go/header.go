package rop

import (
	"context"
	"fmt"
	"maps"
	"net/http"
	"runtime"
	"slices"
	"strings"
)

// ownHeaders frame a request, and so are the runtime's to set.
var ownHeaders = []string{"Accept-Encoding", "Connection", "Content-Length", "Content-Type", "Host", "Transfer-Encoding"}

// WithHeader sends an HTTP header, in place of any earlier one of that name. It is not signed.
func WithHeader(name, value string) Option {
	key := http.CanonicalHeaderKey(name)
	var err error
	switch {
	case name == "" || strings.ContainsFunc(name, func(r rune) bool { return r <= ' ' || r > '~' || strings.ContainsRune(`"(),/:;<=>?@[\]{}`, r) }):
		err = fmt.Errorf("%q is not the name of a header", name)
	case slices.Contains(ownHeaders, key):
		err = fmt.Errorf("the header %s is set by the SDK", key)
	case strings.ContainsFunc(value, func(r rune) bool { return r < ' ' || r > '~' }):
		err = fmt.Errorf("the header %s must be printable ASCII", key)
	case strings.HasSuffix(key, "Idempotency-Key"):
		key = strings.ToLower(key) // Under its usual spelling, net/http would repeat a write.
	}
	return func(s *settings) {
		if s.headers = maps.Clone(s.headers); err != nil {
			s.badHeader = err
		}
		s.headers[key] = strings.TrimSpace(value)
	}
}

// WithPackage names the SDK in the User-Agent header. A generated client does this itself.
func WithPackage(name, version string) Option {
	return WithHeader("User-Agent", userAgent(name+"/"+version))
}

func userAgent(product string) string {
	return product + " (go " + strings.TrimPrefix(runtime.Version(), "go") + ")"
}

type methodKey struct{}

// MethodName returns the gateway's method that an HTTP request is for, given the request's context. It lets
// the transport of a client from WithHTTPClient name a span, since every call has the same URL.
func MethodName(ctx context.Context) string {
	name, _ := ctx.Value(methodKey{}).(*string)
	return Value(name)
}
