// Package mock is a gateway to develop against. It authenticates calls and checks their
// parameters by a spec, and answers with the spec's examples or with stable made-up values.
package mock

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"log"
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/gateway/internal/fault"
	"github.com/ropgen/ropgen/gateway/internal/mask"
	"github.com/ropgen/ropgen/gateway/internal/signing"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/codes"
	"github.com/ropgen/ropgen/internal/platform/reply"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// ErrorParam is the parameter by which a caller asks for an error. Its value is a code as the
// platform numbers it, then optionally a colon and a sub-error's code: 9:isv.name-taken.
const ErrorParam = "mock_error"

const defaultMaxBodyBytes = 128 << 20

// Options configures a mock.
type Options struct {
	// Secrets is required.
	Secrets gateway.SecretStore
	// Log gets a line for each call, and the explanation of each wrong signature. It may be nil.
	Log io.Writer
	// MaxBodyBytes caps a request's body. The default is 128 MiB.
	MaxBodyBytes int64
	// PlatformKey is an RSA private key. With it, the mock signs its replies if the spec has reply.sign.
	PlatformKey string
}

type server struct {
	api     *model.API
	profile *rop.Profile
	replies *reply.Writer
	log     *log.Logger
}

// New returns a mock of the API. It answers under any mount point and accepts any session.
func New(api *model.API, options Options) (http.Handler, error) {
	s := &server{log: log.New(cmp.Or(options.Log, io.Discard), "", log.Ltime)}
	guard, err := gateway.New(api, gateway.Options{
		Secrets:      options.Secrets,
		Sessions:     gateway.SessionFunc(func(context.Context, string, string) (bool, error) { return true, nil }),
		MaxBodyBytes: cmp.Or(options.MaxBodyBytes, defaultMaxBodyBytes),
		OnRefusal:    s.logRefusal,
	})
	if err != nil {
		return nil, err
	}
	s.api = signing.Settled(api)
	if s.replies, err = reply.NewWriter(api); err != nil {
		return nil, fmt.Errorf("mock: %w", err)
	}
	if api.ReplySign != "" && options.PlatformKey != "" {
		return signReplies(api, options.PlatformKey, guard.Wrap(s))
	}
	return guard.Wrap(s), nil
}

// forMethod returns a copy of the server that has the method's settings.
func (s *server) forMethod(method *model.Method) *server {
	api := signing.ForMethod(s.api, method)
	return &server{api: api, profile: &api.Profile, replies: s.replies.For(method), log: s.log}
}

func (s *server) logRefusal(r *http.Request, refusal *gateway.Refusal) {
	entry := mask.Escape(mask.Shorten(r.Method)) + " " + refusal.String() + "\n"
	if refusal.Cause != nil {
		entry += "    " + refusal.Cause.Error() + "\n"
	}
	if explanation := refusal.Explain(); explanation != nil {
		for line := range strings.Lines(explanation.String()) {
			entry += "    " + line
		}
	}
	s.log.Print(entry)
}

// ServeHTTP logs before it answers, so that a caller who has the reply can count on the line.
func (s *server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	call := gateway.CallFrom(r.Context())
	s = s.forMethod(call.Method)
	check := newChecker(s, call)
	failure, reasons := s.requestedError(call)
	if failure == nil {
		failure, reasons = check.run()
	}
	if failure != nil {
		s.log.Printf("%s %s: error %s: %s: %s", r.Method, call, failure.Code, failure.Message.English, call.Mask(reasons))
		failure.Write(w, call.Format, call.Locale, call.RequestID)
		return
	}
	if ignored := check.ignored(); len(ignored) > 0 {
		s.log.Printf("%s %s: ok, ignoring what the spec lacks: %s", r.Method, call, call.Mask(strings.Join(ignored, ", ")))
	} else {
		s.log.Printf("%s %s: ok", r.Method, call)
	}
	s.answer(w, call, askedPage(call.Method.Paging, check.scalars))
}

var (
	numberCode = regexp.MustCompile(`^(0|-?[1-9]\d{0,14})$`)
	wordCode   = regexp.MustCompile(`^[\w.-]{1,100}$`)
)

// isErrorCode reports whether a caller may ask for the code. A word is allowed unless all the platform's codes are
// numbers.
func (s *server) isErrorCode(code string) bool {
	known := codes.Of(s.api)
	onlyNumbers := len(known) > 0 && !slices.ContainsFunc(known, func(c codes.Code) bool { return !numberCode.MatchString(c.Number) })
	if fault.MeansSuccess(s.api, code) {
		return false
	}
	return numberCode.MatchString(code) || !onlyNumbers && wordCode.MatchString(code)
}

// requestedError returns the error that the call asks for, if any, and a reason for the log.
func (s *server) requestedError(call *gateway.Call) (*fault.Fault, string) {
	asked, sent := call.Params[ErrorParam]
	if !sent {
		asked, sent = call.BesidePack[ErrorParam]
	}
	if !sent {
		return nil, ""
	}
	code, subCode, _ := strings.Cut(asked, ":")
	why := fault.Text{English: "The call asked for this error", Chinese: "这是调用方指定返回的错误"}
	if !s.isErrorCode(code) {
		why = fault.Text{English: "%s must be a failure's code, such as 9 or 9:isv.name-taken", Chinese: "%s 必须是错误码，例如 9 或 9:isv.name-taken"}.With(ErrorParam)
		failure := fault.New(s.api, rop.CodeInvalidArgument, fault.Sub{Code: string(invalid) + ErrorParam, Message: why.In(call.Locale)})
		return &failure, why.English
	}
	failure := fault.Numbered(s.api, code, fault.Sub{Code: cmp.Or(subCode, "isv.mock-error"), Message: why.In(call.Locale)})
	return &failure, why.English
}
