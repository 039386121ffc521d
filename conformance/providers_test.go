package conformance

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/toolchain"
)

const (
	// patientMs is a time-out that a call reaches only if something hangs.
	patientMs = 60_000
	// hastyMs is a time-out that ends a wait for something that is held.
	hastyMs = 100
)

// tenants is one client that serves several tenants, and its gateway.
type tenants struct {
	*harness.TenantGateway
	t      *testing.T
	runner *harness.Runner
	client object
	async  bool
	// blocks is set for PHP, where calls go in turn and nothing can interrupt a provider.
	blocks bool
	calls  int
}

// eachForm runs a test for the plain calls of each language, and for the async ones where those differ.
func eachForm(t *testing.T, test func(t *testing.T, start func(*testing.T) *tenants)) {
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		forms := map[string]bool{"plain": false}
		if language := tools.Language(); language == "java" || language == "python" {
			forms["async"] = true
		}
		for name, async := range forms {
			t.Run(name, func(t *testing.T) {
				t.Parallel()
				runner := newRunner(t, tools)
				test(t, func(t *testing.T) *tenants {
					gateway := harness.StartTenantGateway()
					t.Cleanup(func() {
						gateway.Close()
						check(t, gateway.Err())
					})
					return &tenants{TenantGateway: gateway, t: t, runner: runner, client: gateway.Client(), async: async, blocks: tools.Language() == "php"}
				})
			})
		}
	})
}

// canCancel is false for Python's plain calls, since only a task can be cancelled.
func (s *tenants) canCancel() bool { return s.async || s.runner.Language() != "python" }

// call returns a call with a text of its own. The options are names and values in turn.
func (s *tenants) call(tenant, method string, options ...any) harness.Overlapping {
	s.calls++
	call := harness.Overlapping{Tenant: tenant, Method: method, Args: object{"text": fmt.Sprint("c", s.calls)}, Options: object{"timeoutMs": patientMs}}
	for i := 0; i < len(options); i += 2 {
		call.Options[options[i].(string)] = options[i+1]
	}
	return call
}

func textOf(call harness.Overlapping) string { return call.Args["text"].(string) }

func (s *tenants) run(calls ...harness.Overlapping) []harness.Outcome {
	s.t.Helper()
	outcomes, err := s.runner.Together(ownSpec("rop.yaml"), s.client, s.async, calls)
	check(s.t, err)
	return outcomes
}

// succeed makes calls that must all succeed, and returns the session that the last one ran with.
func (s *tenants) succeed(calls ...harness.Overlapping) string {
	s.t.Helper()
	for i, outcome := range s.run(calls...) {
		if outcome.Failure != nil {
			s.t.Fatalf("call %d gave %s", i, outcome.Failure)
		}
	}
	visits := s.Visits(textOf(calls[len(calls)-1]))
	return visits[len(visits)-1].Session
}

// fail makes a call that must fail with nothing sent, and returns the error's text.
func (s *tenants) fail(kind string, call harness.Overlapping) string {
	s.t.Helper()
	failure := s.run(call)[0].Failure
	if visits := s.Visits(textOf(call)); failure == nil || failure.Kind != kind || len(visits) > 0 {
		s.t.Fatalf("got %v and the requests %+v, want a %s error and none", failure, visits, kind)
	}
	return failure.Text
}

func (s *tenants) wantLogons(tenant string, want int) {
	s.t.Helper()
	if got, _ := s.Logons(tenant); got != want {
		s.t.Fatalf("%s logged on %d times, want %d", tenant, got, want)
	}
}

// awaitLogons waits for a logon that outlives its call, and so may arrive after it.
func (s *tenants) awaitLogons(tenant string, want int) {
	s.t.Helper()
	for start := time.Now(); time.Since(start) < 20*time.Second; time.Sleep(10 * time.Millisecond) {
		if got, _ := s.Logons(tenant); got >= want {
			break
		}
	}
	s.wantLogons(tenant, want)
}

// holdLogon leaves a logon hanging, with the call that asked for it gone.
func (s *tenants) holdLogon(tenant, kind, option string) {
	s.t.Helper()
	if s.blocks {
		s.t.Skip("a provider can't be left running")
	}
	// A first call loads the SDK's code, which could use up the short time before any logon began.
	s.succeed(s.call("warm", "own.put"))
	s.TreatLogons(tenant, harness.Conduct{Held: true})
	for range 20 {
		s.fail(kind, s.call(tenant, "own.put", option, hastyMs))
		time.Sleep(hastyMs * time.Millisecond)
		if count, _ := s.Logons(tenant); count > 0 {
			break
		}
	}
	s.TreatLogons(tenant, harness.Conduct{})
}

var providerScenes = map[string]func(*tenants){
	"each tenant has its own session": func(s *tenants) {
		s.TreatLogons("ann", harness.Conduct{Delay: 100 * time.Millisecond})
		s.succeed(s.call("ann", "own.put"), s.call("bob", "own.put"), s.call("ann", "own.get"), s.call("bob", "own.get"))
		s.EndSessions("ann")
		s.succeed(s.call("bob", "own.put"), s.call("ann", "own.put"), s.call("ann", "own.put"), s.call("bob", "own.put"))
		s.wantLogons("ann", 2)
		s.wantLogons("bob", 1)
	},
	"a method that needs none sends only its own tenant's": func(s *tenants) {
		own := s.succeed(s.call("ann", "own.put"))
		if anns, bobs := s.succeed(s.call("ann", "box.put")), s.succeed(s.call("bob", "box.put")); anns != own || bobs != "" {
			s.t.Errorf("ann sent %q and bob %q, want %q and none", anns, bobs, own)
		}
	},
	"a method that needs none doesn't wait for a logon when it is retried": func(s *tenants) {
		if s.blocks {
			s.t.Skip("calls can't overlap")
		}
		s.succeed(s.call("ann", "own.put"))
		s.EndSessions("ann")
		s.TreatLogons("ann", harness.Conduct{Held: true})
		retried, renewing := s.call("ann", "box.put"), s.call("ann", "own.put", "timeoutMs", 5*hastyMs)
		renewing.DelayMs = hastyMs
		s.TreatCall(textOf(retried), harness.Conduct{Overloaded: true, Delay: 5 * hastyMs * time.Millisecond})
		if failure := s.run(retried, renewing)[0].Failure; failure != nil {
			s.t.Errorf("the retried call got %s", failure)
		}
	},
	"a fixed session belongs to the first key": func(s *tenants) {
		s.client["session"] = s.Issue("ann")
		s.succeed(s.call("ann", "own.put"))
		s.fail("refused", s.call("bob", "own.put"))
		s.fail("refused", s.call("ann", "own.put", "appKey", "bob", "secret", harness.SecretOf("bob")))
		s.succeed(s.call("bob", "box.put"), s.call("bob", "own.put", "session", s.Issue("bob")), s.call("ann", "own.put"))
		s.succeed(s.call("bob", "own.put", "appKey", "ann", "secret", harness.SecretOf("ann")))
	},
	"a call with its own key doesn't claim a fixed session": func(s *tenants) {
		s.client["session"] = s.Issue("ann")
		s.fail("refused", s.call("ann", "own.put", "appKey", "bob", "secret", harness.SecretOf("bob")))
		s.succeed(s.call("ann", "own.put"))
	},
	"the 1,024 keys used last are kept": func(s *tenants) {
		for i := range 1024 {
			s.succeed(s.call(fmt.Sprint("t", i), "own.put"))
		}
		for _, tenant := range []string{"t0", "new", "t0", "t2", "t1"} {
			s.succeed(s.call(tenant, "own.put"))
		}
		s.wantLogons("t0", 1)
		s.wantLogons("t2", 1)
		s.wantLogons("t1", 2)
	},
	"a provider's error is masked, and not kept": func(s *tenants) {
		old := s.succeed(s.call("ann", "own.put"))
		s.EndSessions("ann")
		s.TreatLogons("ann", harness.Conduct{Failure: old + " and " + harness.SecretOf("ann") + " are no good"})
		// The second call finds no session, so only the client's memory can mask the old one.
		for range 2 {
			failure := s.run(s.call("ann", "own.put"))[0].Failure
			if failure == nil || failure.Kind != "refused" || !strings.Contains(failure.Text, "are no good") || showsSecret(failure) {
				s.t.Fatalf("got %v, want the provider's message without the session and the secret", failure)
			}
		}
		s.TreatLogons("ann", harness.Conduct{})
		s.succeed(s.call("ann", "own.put"))
	},
	"a logon outlasts its asker's time-out": func(s *tenants) {
		s.holdLogon("ann", "refused", "timeoutMs")
		s.succeed(s.call("bob", "own.put"), s.call("ann", "box.put"))
		time.AfterFunc(300*time.Millisecond, s.Release)
		s.succeed(s.call("ann", "own.put"))
		s.wantLogons("ann", 1)
	},
	"a logon outlasts its asker's cancellation, and its answer is kept": func(s *tenants) {
		if !s.canCancel() {
			s.t.Skip("the call can't be cancelled")
		}
		s.holdLogon("ann", "cancelled", "cancelAfterMs")
		s.Release()
		time.Sleep(300 * time.Millisecond)
		s.succeed(s.call("ann", "own.put"))
		s.wantLogons("ann", 1)
	},
	"a waiter doesn't fail with the asker": func(s *tenants) {
		s.TreatLogons("ann", harness.Conduct{Delay: 5 * hastyMs * time.Millisecond})
		asker, waiter := s.call("ann", "own.put", "timeoutMs", hastyMs), s.call("ann", "own.put")
		waiter.DelayMs = hastyMs / 2
		if failure := s.run(asker, waiter)[1].Failure; failure != nil {
			s.t.Errorf("the waiter got %s", failure)
		}
		s.wantLogons("ann", 1)
	},
	"one hang is not final, and its late answer replaces nothing": func(s *tenants) {
		const ownMs = 1000
		s.client["timeoutMs"] = hastyMs
		s.holdLogon("ann", "refused", "timeoutMs")
		time.Sleep(ownMs * time.Millisecond)
		hung, _ := s.Logons("ann")
		s.run(s.call("ann", "own.put", "timeoutMs", ownMs))
		s.awaitLogons("ann", hung+1)
		newer := s.succeed(s.call("ann", "own.put"))
		s.Release()
		time.Sleep(300 * time.Millisecond)
		if got := s.succeed(s.call("ann", "own.put")); got != newer {
			s.t.Errorf("the session is %s, want %s", got, newer)
		}
	},
}

// showsSecret reports whether an error holds one of a TenantGateway's sessions or secrets.
func showsSecret(failure *harness.Failure) bool { return tenantSecret.MatchString(failure.Text) }

var tenantSecret = regexp.MustCompile(`session-\d+-of-|secret-of-`)

func TestProviders(t *testing.T) {
	eachForm(t, func(t *testing.T, start func(*testing.T) *tenants) {
		for _, name := range slices.Sorted(maps.Keys(providerScenes)) {
			t.Run(name, func(t *testing.T) { providerScenes[name](start(t)) })
		}
	})
}
