package harness

import "fmt"

// RunAt makes a case's call to a running gateway, and checks the outcome alone.
func (r *Runner) RunAt(url string, c Case) error {
	p, answer, err := r.callAt(url, c)
	if err != nil {
		return err
	}
	p.checkAnswer(answer)
	return p.err()
}

// ResultAt makes a call to a running gateway. It returns the result by wire names, with one spelling for
// each value, or else the SDK's failure. The error is for a fault of the driver or a result of the wrong type.
func (r *Runner) ResultAt(url string, call Call) (any, *Failure, error) {
	p, answer, err := r.callAt(url, Case{Call: call})
	if err != nil {
		return nil, nil, err
	}
	return p.neutral(p.method.Result, answer.Result), answer.Error, p.err()
}

func (r *Runner) callAt(url string, c Case) (*plan, Answer, error) {
	if c.Request != nil || c.Connection != "" || c.Expect.Attempts != 0 || c.Call.Parallel != 0 {
		return nil, Answer{}, fmt.Errorf("%s: request, connection, expect.attempts and call.parallel need the harness's own server", c.Name)
	}
	product, d, err := r.driverFor(c.Call.Spec)
	if err != nil {
		return nil, Answer{}, fmt.Errorf("%w: %w", ErrNoDriver, err)
	}
	p, err := newPlan(c, r.toolchain.Language(), product.SDK.Input, url)
	if err != nil {
		return nil, Answer{}, err
	}
	p.live = true
	answer, err := d.ask(p.command)
	p.readResults(&answer)
	return p, answer, err
}
