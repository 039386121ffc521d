package main

import (
	"context"
	"errors"
	"strconv"
	"strings"
	"time"

	"example.com/sample"
	"example.com/sample/rop"
)

func failures(client *sample.Client) {
	short := &sample.UserCreateRequest{UserName: "x"}
	_, err := client.User.Create(ctx, short)
	same(as[*rop.RefusedError](err).Method, "user.create")
	same(as[*rop.RefusedError](err).Field, "userName")

	_, err = client.User.Create(ctx, short, rop.WithChecks(false))
	invalid := as[*rop.GatewayError](err)
	same([]string{invalid.Method, invalid.Message, invalid.Solution, invalid.RequestID}, []string{"user.create", "Invalid", "Mend it", "r-1"})
	same(invalid.Status, 200)
	same(invalid.Code, rop.CodeInvalidArgument)
	same(invalid.SubErrors, []rop.SubError{{Code: "isv.too-short", Message: "Too short"}})
	same(strings.Contains(string(invalid.Body()), "errorToken"), true)
	same(errors.Is(err, rop.CodeInvalidArgument) && errors.Is(err, rop.Code("isv.too-short")), true)
	same(errors.Is(err, rop.CodeInvalidSession), false)

	var attempts []rop.Attempt
	observed := newClient(rop.WithRetries(1), rop.WithObserver(func(_ context.Context, attempt rop.Attempt) { attempts = append(attempts, attempt) }))
	page := as[*rop.UnreadableError](observed.Raw().Call(ctx, rop.Method{Name: "shop.proxy", Idempotent: true}, nil, nil))
	same([]any{page.Method, page.Status, page.Start, page.Field}, []any{"shop.proxy", 503, "<html>Down</html>", ""})
	same(len(attempts), 2)
	for i, attempt := range attempts {
		same([]any{attempt.Method, attempt.Version, attempt.Number, attempt.Status, attempt.WillRetry}, []any{"shop.proxy", "1.0", i + 1, 503, i == 0})
		same(attempt.Err != nil && attempt.Duration >= 0 && !attempt.Start.IsZero(), true)
	}

	_, err = client.Stock.Total(ctx, nil, rop.WithMaxReplyBytes(5))
	same(as[*rop.UnreadableError](err).Status, 200)

	cut := as[*rop.TransportError](client.Raw().Call(ctx, rop.Method{Name: "shop.cut"}, nil, nil))
	same([]any{cut.Method, cut.MayHaveRun, cut.Err != nil}, []any{"shop.cut", true, true})
	slow := rop.Method{Name: "shop.slow"}
	err = client.Raw().Call(ctx, slow, nil, nil, rop.WithTimeout(100*time.Millisecond))
	same(errors.Is(as[*rop.TransportError](err), context.DeadlineExceeded), true)
	cancelled, cancel := context.WithCancel(ctx)
	cancel()
	same(errors.Is(client.Raw().Call(cancelled, slow, nil, nil), context.Canceled), true)
}

func errorCodes() {
	for i, code := range []rop.Code{
		rop.CodeServiceUnavailable, rop.CodeAppNotPermitted, rop.CodeUserNotPermitted, rop.CodeUploadRefused, rop.CodeWrongVerb,
		rop.CodeBadEncoding, rop.CodeOverloaded, rop.CodeObsoleteVersion, rop.CodeBusinessError, rop.CodeMissingSession,
		rop.CodeInvalidSession, rop.CodeMissingAppKey, rop.CodeInvalidAppKey, rop.CodeMissingSignature, rop.CodeInvalidSignature,
		rop.CodeMissingMethod, rop.CodeInvalidMethod, rop.CodeMissingVersion, rop.CodeInvalidVersion, rop.CodeUnsupportedVersion,
		rop.CodeInvalidFormat, rop.CodeMissingArgument, rop.CodeInvalidArgument, rop.CodeUserOverQuota, rop.CodeSessionOverQuota,
		rop.CodeAppOverQuota, rop.CodeAppTooFast,
	} {
		if i >= 9 {
			i += 10 // The numbers go from 9 to 20.
		}
		same(string(code), strconv.Itoa(i+1))
	}
}
