package gateway

import (
	"strings"

	"github.com/ropgen/ropgen/gateway/explain"
	"github.com/ropgen/ropgen/gateway/internal/fault"
	"github.com/ropgen/ropgen/gateway/internal/mask"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// Refusal is a call that the middleware turned away.
type Refusal struct {
	// Code is the code that the caller gets.
	Code string
	// Cause is the error of the secret store or session checker, or what is wrong with a stored public key,
	// if that is why. The caller never sees it.
	Cause error

	call      *Call
	rejection *rejection
}

// String returns one line for a log, with no secret, session or password in it.
func (r *Refusal) String() string {
	line := r.call.String() + ": error " + r.Code + ": " + r.rejection.fault(r.call).Message.English
	if r.rejection.detail.English == "" {
		return line
	}
	quoted := "?"
	if r.call.secret != nil { // Without the secret there is no masking it.
		quoted = r.call.Mask(r.rejection.quoted)
	}
	return line + ": " + r.rejection.describe(quoted).English
}

// Explain says why a signature was wrong, and returns nil for any other refusal. The explanation
// holds the right signature, with which its reader can make the call: never send it to the caller.
// It can cost some thousands of hashes.
func (r *Refusal) Explain() *explain.Explanation {
	if r.rejection.code != rop.CodeInvalidSignature {
		return nil
	}
	encoded := make([]string, len(r.call.sent))
	for i, param := range r.call.sent {
		encoded[i] = param.Encode()
	}
	// The ampersands keep white space at either end from being trimmed as a paste's would be.
	form := "&" + strings.Join(encoded, "&") + "&"
	explanation, err := explain.Request(r.call.api, r.call.secret(), explain.Options{}, "http://gateway"+r.call.path, form)
	if err != nil {
		return nil // The call names an unknown digest, as String says.
	}
	return explanation
}

// rejection is the reason that a call is refused. A check that passes returns a nil one.
type rejection struct {
	code    rop.Code
	subCode string
	// detail is the sub-error's message. If quotes is set, it has a %s for quoted.
	detail fault.Text
	// quoted is text that the caller sent. It is kept apart from detail so that it can be masked for a log.
	quoted string
	quotes bool
	cause  error
}

// reject returns a rejection whose message holds none of the caller's text.
func reject(code rop.Code, subCode, english, chinese string, args ...any) *rejection {
	return &rejection{code: code, subCode: subCode, detail: fault.Text{English: english, Chinese: chinese}.With(args...)}
}

// rejectQuoting returns a rejection whose message has a %s for text that the caller sent.
func rejectQuoting(code rop.Code, subCode, english, chinese, quoted string) *rejection {
	return &rejection{code: code, subCode: subCode, detail: fault.Text{English: english, Chinese: chinese}, quoted: quoted, quotes: true}
}

func (f *rejection) describe(quoted string) fault.Text {
	if f.quotes {
		return f.detail.With(quoted)
	}
	return f.detail
}

func (f *rejection) fault(call *Call) fault.Fault {
	if f.subCode == "" {
		return fault.New(call.api, f.code)
	}
	// The caller's text goes back unmasked: masking would tell them when they had guessed the secret.
	detail := f.describe(mask.Escape(mask.Shorten(f.quoted)))
	return fault.New(call.api, f.code, fault.Sub{Code: f.subCode, Message: detail.In(call.Locale)})
}
