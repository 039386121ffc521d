package call

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"strings"

	"github.com/ropgen/ropgen/internal/command/drift"
	rop "github.com/ropgen/ropgen/runtime/go"
)

const mostFieldsNamed = 50

// Outcome is what a call gave, even one that failed.
type Outcome struct {
	// Result is JSON, or nil after an error.
	Result []byte
	Reply  rop.Reply
	Drift  drift.Report
	// Cause is the runtime's own error.
	Cause error
}

// Send makes the call.
func (c *Call) Send(ctx context.Context) (Outcome, error) {
	client, request, err := c.prepare(rop.FileFromPath)
	if err != nil {
		return Outcome{}, err
	}
	return c.finish(ctx, client, request)
}

// Reread is Send with a reply that came earlier. It sends nothing.
func (c *Call) Reread(ctx context.Context, reply rop.Reply) (Outcome, error) {
	client, err := c.newClient()
	if err != nil {
		return Outcome{}, err
	}
	return c.finish(ctx, client, nil, replaying(reply)...)
}

func replaying(reply rop.Reply) []rop.Option {
	return []rop.Option{rop.WithChecks(false), rop.WithRetries(0), drift.Replay(reply)}
}

func (c *Call) finish(ctx context.Context, client *rop.Client, request any, options ...rop.Option) (Outcome, error) {
	var o Outcome
	o.Result, o.Cause = c.read(ctx, client, request, &o.Reply, options)
	_, isUnreadable := errors.AsType[*rop.UnreadableError](o.Cause)
	if o.Cause == nil || isUnreadable {
		// The reply is here, and a comparison that was cut short would report wrong types.
		o.Drift = drift.Find(context.WithoutCancel(ctx), c.api, c.method, o.Reply, o.Cause == nil)
	}
	return o, explain(o.Cause, c.method)
}

// read returns the result as JSON.
func (c *Call) read(ctx context.Context, client *rop.Client, request any, reply *rop.Reply, options []rop.Option) ([]byte, error) {
	options = append(options, rop.WithReply(reply))
	if c.method.Result == nil {
		if err := client.Call(ctx, c.descriptor(), request, nil, options...); err != nil {
			return nil, err
		}
		return []byte("null\n"), nil
	}
	for shape := (outline{}); ; {
		target := reflect.New(shape.typeOf(c.method.Result))
		if err := client.Call(ctx, c.descriptor(), request, target.Interface(), options...); err != nil {
			return nil, err
		}
		var p printer
		if p.value(target.Elem(), c.method.Result, shape); !p.grew {
			return p.indented()
		}
		// Only the first round reaches the gateway. The others read its reply again, into a deeper type.
		request, options = nil, replaying(*reply)
	}
}

// Warnings says what a reply has that its result lacks.
func (o Outcome) Warnings() (warnings []string) {
	for _, finding := range o.Drift.Of(drift.Wrapper, drift.WrappedList) {
		warnings = append(warnings, Tame(finding.String()))
	}
	var paths []string
	for _, finding := range o.Drift.Of(drift.UnknownField) {
		paths = append(paths, Tame(finding.Path))
	}
	if more := len(paths) - mostFieldsNamed; more > 0 {
		paths = append(paths[:mostFieldsNamed], fmt.Sprintf("and %d more", more))
	}
	if len(paths) > 0 {
		warnings = append(warnings, "the reply has fields that the spec lacks: "+strings.Join(paths, ", "))
	}
	return warnings
}

// Hint returns the setting that would make an unreadable reply readable, or nil.
func (o Outcome) Hint() error {
	if wrappers := o.Drift.Of(drift.Wrapper); len(wrappers) > 0 {
		return errors.New("hint: " + Tame(wrappers[0].String()))
	}
	return nil
}
