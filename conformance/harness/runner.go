package harness

import (
	"errors"
	"fmt"
	"slices"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

// Runner runs cases in one language, one at a time.
type Runner struct {
	workshop  *Workshop
	toolchain toolchain.Toolchain
	env       []string
	drivers   map[*Product]*driver
	// server serves the cases that leave their connections sound, so that those share clients.
	server *Server
}

// Trace is what happened in a call.
type Trace struct {
	Answer   Answer
	Arrivals []*Arrival
	// Connections counts those that the server has accepted, for earlier cases too.
	Connections int
}

// ErrNoDriver marks a failure to generate an SDK or build its driver, which dooms every case of that spec.
var ErrNoDriver = errors.New("no driver")

// NewRunner returns a runner whose drivers have more in their environment.
func NewRunner(workshop *Workshop, tools toolchain.Toolchain, env ...string) *Runner {
	return &Runner{workshop: workshop, toolchain: tools, env: env, drivers: map[*Product]*driver{}}
}

// Language returns the language that the runner calls in.
func (r *Runner) Language() string { return r.toolchain.Language() }

// Close stops the drivers and the server. It fails if a driver did, as one does after a data race.
func (r *Runner) Close() error {
	if r.server != nil {
		defer r.server.Close()
	}
	var problems report
	for _, d := range r.drivers {
		if exit := d.stop(); exit != nil && exit.crashed {
			problems.addf("the driver ended with %s: %.4000s", exit, d.stderr.String())
		}
	}
	return problems.err()
}

// Run runs a case. Its error lists each way in which the call differed.
func (r *Runner) Run(c Case) error {
	p, trace, err := r.call(c)
	if err != nil {
		return err
	}
	answers := []Answer{trace.Answer}
	if c.Call.Parallel > 0 {
		if answers = trace.Answer.Answers; len(answers) != c.Call.Parallel {
			return fmt.Errorf("got %d answers, want %d: %s", len(answers), c.Call.Parallel, show(trace.Answer))
		}
	}
	for _, answer := range answers {
		p.checkAnswer(answer)
	}
	if c.Gone == nil {
		p.checkCounts(answers, len(trace.Arrivals))
	}
	p.checkSequence(answers, trace)
	return p.err()
}

// Observe makes a case's call and checks its requests, but leaves the outcome to the caller.
func (r *Runner) Observe(c Case) (Trace, error) {
	p, trace, err := r.call(c)
	if err != nil {
		return trace, err
	}
	p.checkNonces(trace.Arrivals)
	return trace, p.err()
}

// ObserveItems is Observe for a loop over pages. It returns the items by wire names, also if the loop then failed.
func (r *Runner) ObserveItems(c Case) ([]any, *Failure, error) {
	p, trace, err := r.call(c)
	if err != nil {
		return nil, nil, err
	}
	yielded := trace.Answer.Result
	if trace.Answer.Error != nil {
		yielded = trace.Answer.Items
	}
	items, _ := p.neutral(p.method.Result, yielded).([]any)
	return items, trace.Answer.Error, p.err()
}

func (r *Runner) call(c Case) (*plan, Trace, error) {
	product, d, err := r.driverFor(c.Call.Spec)
	if err != nil {
		return nil, Trace{}, fmt.Errorf("%w: %w", ErrNoDriver, err)
	}
	script := append(slices.Clone(c.First), c.Reply)
	server, release, err := r.serverFor(c, script)
	if err != nil {
		return nil, Trace{}, err
	}
	defer release()
	p, err := newPlan(c, r.toolchain.Language(), product.SDK.Input, server.URL())
	if err != nil {
		return nil, Trace{}, err
	}
	switch c.Connection {
	case "":
	case "reused", "stale":
		if err := warmUp(d, server, p.command); err != nil {
			return nil, Trace{}, err
		}
		if c.Connection == "stale" {
			server.dropConnections()
		}
	case "refused":
		holder, err := server.refuse()
		if err != nil {
			return nil, Trace{}, err
		}
		defer holder.Close()
	default:
		return nil, Trace{}, fmt.Errorf("unknown connection %q", c.Connection)
	}
	server.play(script...)
	server.answerInstead(p.replyIfGone)
	if c.Respond != nil {
		server.answerInstead(c.Respond)
	}
	answer, err := d.ask(p.command)
	trace := Trace{Answer: answer, Arrivals: server.Arrivals(), Connections: server.connectionCount()}
	for i, arrival := range trace.Arrivals {
		if !arrival.unread && len(p.report) == 0 {
			p.checkArrival(arrival, i, server.path)
		}
	}
	p.readResults(&trace.Answer)
	return p, trace, err
}

// warmUp leaves the client with a kept-alive connection. Some pools take a connection back only
// after the next call has opened another, so it calls twice.
func warmUp(d *driver, server *Server, c command) error {
	server.play(Reply{ContentType: "application/json", Body: "{}"})
	for range 2 {
		if answer, err := d.ask(c); err != nil {
			return err
		} else if answer.Error != nil {
			return fmt.Errorf("opening a connection gave %s", answer.Error)
		}
	}
	return nil
}

func (r *Runner) driverFor(spec string) (*Product, *driver, error) {
	product, err := r.workshop.Product(spec, r.toolchain)
	if err != nil {
		return nil, nil, err
	}
	if r.drivers[product] == nil {
		program, err := product.driver()
		if err != nil {
			return nil, nil, fmt.Errorf("building the driver for %s: %w", spec, err)
		}
		env := append([]string{"ROP_URL=", "ROP_APP_KEY=", "ROP_APP_SECRET=", "ROP_PLATFORM_KEY="}, r.env...)
		r.drivers[product] = &driver{program: withEnv(program, env...)}
	}
	return product, r.drivers[product], nil
}

func (r *Runner) serverFor(c Case, script []Reply) (server *Server, release func(), err error) {
	// A provider's sessions are used up, so it needs a client of its own.
	if c.Connection != "" || c.Expect.Racy || c.Call.Client["sessionsFrom"] != nil ||
		slices.ContainsFunc(script, func(reply Reply) bool { return reply.Fault != "" }) {
		if server, err = StartServer(Reply{}); err != nil {
			return nil, nil, err
		}
		return server, server.Close, nil
	}
	if r.server == nil {
		r.server, err = StartServer(Reply{})
	}
	return r.server, func() {}, err
}
