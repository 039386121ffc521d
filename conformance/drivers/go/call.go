package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"reflect"
	"strings"
	"time"

	"example.com/sample"
	"example.com/sample/rop"
)

type answer struct {
	Result   any      `json:"result"`
	Items    any      `json:"items,omitempty"`
	Error    *failure `json:"error,omitempty"`
	Asked    int64    `json:"asked"`
	JSON     string   `json:"json,omitempty"`
	Attempts int      `json:"attempts"`
	Printed  string   `json:"printed"`
	RawBody  string   `json:"rawBody"`
}

type failure struct {
	Kind         string     `json:"kind"`
	Text         string     `json:"text"`
	RateLimited  bool       `json:"rateLimited"`
	RetryAfterMs int64      `json:"retryAfterMs"`
	Status       int        `json:"status,omitempty"`
	Code         rop.Code   `json:"code,omitempty"`
	Constant     string     `json:"constant,omitempty"`
	Message      string     `json:"message,omitempty"`
	Solution     string     `json:"solution,omitempty"`
	RequestID    string     `json:"requestId,omitempty"`
	SubErrors    []subError `json:"subErrors,omitempty"`
	Body         string     `json:"body,omitempty"`
}

type subError struct {
	Code    rop.Code `json:"code"`
	Message string   `json:"message"`
}

func perform(client *sample.Client, next *command) (a answer) {
	ctx, cancel := context.WithCancel(context.WithValue(context.Background(), tenantKey{}, next.Tenant))
	defer cancel()
	if after := next.Options.CancelAfterMs; after != nil {
		defer time.AfterFunc(time.Duration(*after)*time.Millisecond, cancel).Stop()
	}
	var reply rop.Reply
	var printed strings.Builder
	logAttempt := rop.LogObserver(slog.New(slog.NewTextHandler(&printed, nil)))
	options := append(next.Options.options(), rop.WithReply(&reply), rop.WithObserver(func(ctx context.Context, attempt rop.Attempt) {
		a.Attempts++
		logAttempt(ctx, attempt)
		show(&printed, attempt)
	}))
	show(&printed, client)
	show(&printed, client.Raw())

	var err error
	if raw := next.Raw; raw != nil {
		var result any
		method := rop.Method{Name: raw.Method, Version: raw.Version, Verb: raw.Verb, UnsignedParams: raw.Unsigned}
		err = client.Raw().Call(ctx, method, raw.Params, &result, options...)
		a.Result = report(reflect.ValueOf(result))
	} else {
		a.Result, err = a.callTyped(ctx, client, next, options, &printed)
	}
	if err != nil && next.All {
		a.Items = a.Result
	}
	if err != nil {
		a.Result, a.Error = nil, describe(err)
	}
	a.Printed, a.RawBody = printed.String(), string(reply.Body)
	return a
}

func (a *answer) callTyped(ctx context.Context, client *sample.Client, next *command, options []rop.Option, printed io.Writer) (any, error) {
	service := reflect.ValueOf(client).Elem().FieldByName(next.Group)
	if !service.IsValid() || !service.MethodByName(next.Method).IsValid() {
		return nil, fmt.Errorf("the SDK has no %s.%s", next.Group, next.Method)
	}
	method := service.MethodByName(next.Method)
	request := reflect.New(method.Type().In(1)).Elem()
	if len(next.Request.Fields) > 0 {
		if err := next.Request.store(request); err != nil {
			return nil, err
		}
	}
	if next.ViaJSON {
		if _, err := viaJSON(&request); err != nil {
			return nil, err
		}
	}
	show(printed, request.Interface())
	results := method.CallSlice([]reflect.Value{reflect.ValueOf(ctx), request, reflect.ValueOf(options)})
	if next.All {
		return collect(results[0], next.Take)
	}
	if err, failed := results[len(results)-1].Interface().(error); failed || len(results) == 1 {
		return nil, err
	}
	if download, isDownload := results[0].Interface().(*rop.Download); isDownload {
		defer download.Close()
		content, err := io.ReadAll(download)
		return readings{"bytes": content}, err
	}
	var err error
	if next.ViaJSON {
		a.JSON, err = viaJSON(&results[0])
	}
	return report(results[0]), err
}

func viaJSON(value *reflect.Value) (string, error) {
	text, err := json.Marshal(value.Interface())
	if err != nil {
		return "", err
	}
	*value = reflect.New(value.Type()).Elem()
	return string(text), json.Unmarshal(text, value.Addr().Interface())
}

// collect runs a range function, and stops it after take items unless that is 0.
func collect(all reflect.Value, take int) (_ any, err error) {
	yieldType := all.Type().In(0)
	items := reflect.MakeSlice(reflect.SliceOf(yieldType.In(0)), 0, 0)
	all.Call([]reflect.Value{reflect.MakeFunc(yieldType, func(yielded []reflect.Value) []reflect.Value {
		if err, _ = yielded[1].Interface().(error); err == nil {
			items = reflect.Append(items, yielded[0])
		}
		return []reflect.Value{reflect.ValueOf(items.Len() != take || take == 0)}
	})})
	return report(items), err
}

// show writes every usual printed form of a value.
func show(out io.Writer, value any) {
	fmt.Fprintf(out, "%v %+[1]v %#[1]v %[1]s %[1]q\n", value)
	slog.New(slog.NewTextHandler(out, nil)).Info("text", "value", value)
	slog.New(slog.NewJSONHandler(out, nil)).Info("json", "value", value)
}

func describe(err error) *failure {
	var text strings.Builder
	for cause := err; cause != nil; cause = errors.Unwrap(cause) {
		show(&text, cause)
	}
	f := &failure{
		Kind: "other", Text: text.String(),
		RateLimited: errors.Is(err, rop.ErrRateLimited), RetryAfterMs: rop.RetryAfter(err).Milliseconds(),
	}
	var unreadable *rop.UnreadableError
	var gateway *rop.GatewayError
	switch {
	case errors.Is(err, context.Canceled):
		f.Kind = "cancelled"
	case errors.As(err, new(*rop.RefusedError)) || errors.Is(err, errNoNull):
		f.Kind = "refused"
	case errors.As(err, new(*rop.TransportError)):
		f.Kind = "transport"
	case errors.As(err, &unreadable):
		f.Kind, f.Status = "unreadable", unreadable.Status
	case errors.As(err, &gateway):
		f.Kind, f.Code, f.Message, f.Solution = "gateway", gateway.Code, gateway.Message, gateway.Solution
		f.RequestID, f.Body = gateway.RequestID, string(gateway.Body())
		for name, code := range map[string]rop.Code{
			"InvalidSession": rop.CodeInvalidSession, "MissingMethod": rop.CodeMissingMethod, "Overloaded": rop.CodeOverloaded,
		} {
			if errors.Is(err, code) {
				f.Constant += name
			}
		}
		for _, sub := range gateway.SubErrors {
			f.SubErrors = append(f.SubErrors, subError(sub))
		}
	}
	return f
}
