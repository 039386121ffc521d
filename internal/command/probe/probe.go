// Package probe does the work of ropgen probe: it calls the methods that are safe to call, and compares the replies with the spec.
package probe

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/command/call"
	"github.com/ropgen/ropgen/internal/command/drift"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// Status is how one method fared.
type Status string

// Refused is a gateway's error. Failed is no reply, or one that can't be read for a reason that was not found.
const (
	OK      Status = "ok"
	Drifted Status = "drift"
	Refused Status = "refused"
	Failed  Status = "failed"
	Skipped Status = "skipped"
	Planned Status = "would call"
)

// Result is what became of one method.
type Result struct {
	Method *model.Method
	Status Status
	// Lines is safe to print.
	Lines   []string
	outcome call.Outcome
}

// Options says how to call.
type Options struct {
	Client []rop.Option
	// DryRun sends nothing.
	DryRun bool
}

// Run calls the methods one at a time, once each, and tells of each as it ends. Its error is a call.Mistake, or the context's.
func Run(ctx context.Context, api *model.API, methods []*model.Method, options Options, tell func(Result)) ([]Result, error) {
	var results []Result
	halted := ""
	for _, method := range methods {
		request := call.New(api, method, append(slices.Clone(options.Client), rop.WithRetries(0))...)
		result := Result{Method: method, Status: Skipped}
		switch reason := prepare(request, method); {
		case reason != "":
			result.Lines = []string{call.Tame(reason)}
		case options.DryRun:
			result.Status = Planned
		case halted != "":
			result.Lines = []string{halted}
		default:
			if err := request.CheckSettings(); err != nil {
				return results, err
			}
			result = send(ctx, request, method)
			halted = reasonToHalt(result.outcome.Cause)
		}
		if ctx.Err() != nil {
			return results, ctx.Err()
		}
		results = append(results, result)
		tell(result)
	}
	return results, nil
}

// prepare gives a call its values, or returns the reason not to make it. No call is made that doesn't pass here.
func prepare(request *call.Call, method *model.Method) (reason string) {
	if !method.Idempotent {
		return "it is neither a GET nor marked x-rop-idempotent"
	}
	var lacking []string
	for _, field := range method.Request.Fields {
		if !isNeeded(field) {
			continue
		}
		if field.Type.Kind == model.File {
			return "it needs an upload"
		}
		if text, hasExample := exampleText(field); hasExample {
			request.SetField(field, text)
		} else {
			lacking = append(lacking, field.Name)
		}
	}
	switch {
	case len(lacking) > 0:
		return "there is no example of " + strings.Join(lacking, ", ")
	case method.NeedsSession && os.Getenv("ROP_SESSION") == "":
		return "it needs a session, and ROP_SESSION is not set"
	default:
		return ""
	}
}

func send(ctx context.Context, request *call.Call, method *model.Method) Result {
	if method.Download == "" {
		outcome, err := request.Send(ctx)
		return judge(method, outcome, err)
	}
	outcome, err := request.Peek(ctx)
	return judge(method, outcome, err)
}

func judge(method *model.Method, outcome call.Outcome, err error) Result {
	result := Result{Method: method, Status: OK, outcome: outcome}
	faults := outcome.Drift.Of(drift.Wrapper, drift.WrappedList, drift.WrongType, drift.UnknownField)
	switch {
	case errors.As(err, new(call.Mistake)):
		return Result{Method: method, Status: Skipped, Lines: []string{"an example can't be sent: " + err.Error()}}
	case errors.As(outcome.Cause, new(*rop.GatewayError)):
		result.Status = Refused
	case len(faults) > 0:
		result.Status = Drifted
	case err != nil:
		result.Status = Failed
	}
	if err != nil {
		result.Lines = strings.Split(strings.TrimPrefix(err.Error(), method.Name+": "), "\n")
	}
	wrong := map[drift.Member]bool{}
	for _, finding := range faults {
		wrong[finding.Member] = true
		result.Lines = append(result.Lines, call.Tame(finding.String()))
	}
	for _, finding := range outcome.Drift.Of(drift.Converted) {
		if !wrong[finding.Member] {
			result.Lines = append(result.Lines, "note: "+call.Tame(finding.String()))
		}
	}
	return result
}

// reasonToHalt returns why no more calls should follow a failure, or "".
func reasonToHalt(cause error) string {
	if broken, isBroken := errors.AsType[*rop.TransportError](cause); isBroken && !broken.MayHaveRun {
		return "the gateway could not be reached"
	}
	if errors.Is(cause, rop.ErrRateLimited) {
		return "an earlier call met the gateway's rate limit"
	}
	return ""
}

// Print writes a result as lines for a person.
func (r Result) Print(w io.Writer) {
	name := call.Tame(r.Method.ID())
	if r.Status == Skipped {
		fmt.Fprintf(w, "%-8s %s: %s\n", r.Status, name, r.Lines[0])
		return
	}
	fmt.Fprintf(w, "%-8s %s\n", r.Status, name)
	for _, line := range r.Lines {
		fmt.Fprintf(w, "           %s\n", line)
	}
}
