package harness

import "fmt"

// Overlapping is one of several calls that share a client.
type Overlapping struct {
	Method  string
	Args    map[string]any
	Options map[string]any
	// Tenant is the app key that the client's provider of credentials gives for this call.
	Tenant string
	// DelayMs is how long after the start the call begins.
	DelayMs int
}

// Outcome is a call's result by wire names, or else its failure.
type Outcome struct {
	Result  any
	Failure *Failure
}

// Together makes calls at once on the client with these settings, which lives on for later calls.
// The error is for a fault of the driver or a result of the wrong type.
func (r *Runner) Together(spec string, client map[string]any, async bool, calls []Overlapping) ([]Outcome, error) {
	product, d, err := r.driverFor(spec)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrNoDriver, err)
	}
	plans, all := make([]*plan, len(calls)), command{Client: client}
	for i, call := range calls {
		c := Case{Call: Call{Spec: spec, Method: call.Method, Args: call.Args, Options: call.Options, Async: async}}
		if plans[i], err = newPlan(c, r.toolchain.Language(), product.SDK.Input, ""); err != nil {
			return nil, err
		}
		one := plans[i].command
		one.Client, one.Tenant, one.DelayMs = nil, call.Tenant, &call.DelayMs
		all.Together = append(all.Together, one)
	}
	answer, err := d.ask(all)
	if err != nil {
		return nil, err
	}
	if len(answer.Answers) != len(calls) {
		return nil, fmt.Errorf("got %d answers, want %d: %s", len(answer.Answers), len(calls), show(answer))
	}
	var problems report
	outcomes := make([]Outcome, len(calls))
	for i, p := range plans {
		own := &answer.Answers[i]
		p.readResults(own)
		outcomes[i] = Outcome{Result: p.neutral(p.method.Result, own.Result), Failure: own.Error}
		problems.add(p.err())
	}
	return outcomes, problems.err()
}
