package conformance

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ropgen/ropgen/conformance/harness"
)

const (
	roundsPerClient = 12
	callsPerRound   = 14
	logonFailure    = "the logon failed"
)

var tenantKeys = []string{"ann", "bob", "cat"}

// plannedCall is a call, with what may rightly keep it from succeeding.
type plannedCall struct {
	harness.Overlapping
	conduct harness.Conduct
	// hasty marks a short time-out or a cancellation.
	hasty bool
	// sessionless marks a call that brings its own key and no session to a method that needs one.
	sessionless bool
	appKey      string
}

// interleaving runs rounds of random calls on one client. A round's calls overlap, and so may a logon and later rounds.
type interleaving struct {
	*tenants
	random *rand.Rand
	// unsettled holds the tenants for which a logon that fails may be under way.
	unsettled map[string]bool
	// endings counts how often each tenant's sessions may have ended.
	endings map[string]int
	// unhindered counts the calls that had to succeed.
	unhindered int
}

func (in *interleaving) oneIn(n int) bool { return in.random.IntN(n) == 0 }

func (in *interleaving) upTo(ms int) time.Duration {
	return time.Duration(in.random.IntN(ms)) * time.Millisecond
}

func (in *interleaving) planLogons(tenant string) harness.Conduct {
	conduct := harness.Conduct{Held: in.oneIn(5) && !in.blocks}
	if in.oneIn(2) {
		conduct.Delay = in.upTo(120)
	}
	if in.oneIn(5) {
		conduct.Failure = logonFailure + " for " + harness.SecretOf(tenant)
		in.unsettled[tenant] = true
	}
	if in.oneIn(2) {
		in.EndSessions(tenant)
		in.endings[tenant]++
	}
	in.TreatLogons(tenant, conduct)
	return conduct
}

func (in *interleaving) planCall(logons map[string]harness.Conduct) plannedCall {
	tenant := tenantKeys[in.random.IntN(len(tenantKeys))]
	method := []string{"own.put", "own.put", "own.put", "own.get", "box.put"}[in.random.IntN(5)]
	call := plannedCall{Overlapping: in.call(tenant, method), appKey: tenant}
	call.DelayMs = in.random.IntN(100)
	usesProvider := method != "box.put"
	if in.oneIn(8) {
		call.appKey, call.sessionless, usesProvider = "guest", usesProvider && in.oneIn(2), false
		call.Options["appKey"], call.Options["secret"] = call.appKey, harness.SecretOf(call.appKey)
		if !call.sessionless {
			call.Options["session"] = in.Issue(call.appKey)
		}
	}
	// What is held is released only after the round, so a call that may wait for it must give up.
	if call.hasty = in.oneIn(4) || usesProvider && logons[tenant].Held; call.hasty {
		option := "timeoutMs"
		if in.oneIn(2) && in.canCancel() {
			option = "cancelAfterMs"
		}
		call.Options[option] = 1 + in.random.IntN(80)
	}
	switch in.random.IntN(12) {
	case 0:
		call.conduct.Overloaded = true
	case 1:
		call.conduct.Dropped = true
	case 2, 3:
		call.conduct.Delay = in.upTo(60)
	case 4:
		call.conduct.Held = call.hasty
	case 5:
		if call.conduct.EndsSessions = usesProvider; usesProvider {
			in.endings[tenant]++
		}
	}
	in.TreatCall(textOf(call.Overlapping), call.conduct)
	return call
}

func (in *interleaving) round() {
	logons := map[string]harness.Conduct{}
	for _, tenant := range tenantKeys {
		logons[tenant] = in.planLogons(tenant)
	}
	planned, calls := make([]plannedCall, callsPerRound), make([]harness.Overlapping, callsPerRound)
	for i := range planned {
		planned[i] = in.planCall(logons)
		calls[i] = planned[i].Overlapping
	}
	outcomes := in.run(calls...)
	for _, tenant := range tenantKeys {
		in.TreatLogons(tenant, harness.Conduct{})
	}
	in.Release()
	for i, call := range planned {
		visits := in.Visits(textOf(call.Overlapping))
		if fault := in.judge(call, outcomes[i], visits); fault != "" {
			in.t.Fatalf("%s\ncall: %+v\nlogons: %+v\nrequests: %+v\nresult: %v\nerror: %v", fault, call, logons[call.Tenant], visits, outcomes[i].Result, outcomes[i].Failure)
		}
	}
	check(in.t, in.Err())
	for _, call := range planned {
		// A patient call has seen any earlier logon of its tenant to the end.
		if !call.hasty && call.appKey == call.Tenant && call.Method != "box.put" && logons[call.Tenant].Failure == "" {
			in.unsettled[call.Tenant] = false
		}
	}
}

// judge returns what is wrong with a call's outcome, going only by the plan and by what the gateway saw.
func (in *interleaving) judge(call plannedCall, outcome harness.Outcome, visits []harness.Visit) string {
	ran := slices.ContainsFunc(visits, func(v harness.Visit) bool { return v.Ran })
	ended := map[string]bool{}
	for _, visit := range visits {
		if visit.AppKey != call.appKey {
			return "it was sent with another's key"
		}
		if visit.Ended {
			ended[visit.Session] = true
		}
	}
	failure, isWrite := outcome.Failure, call.Method != "own.get"
	if failure == nil {
		if result, _ := outcome.Result.(object); !ran || call.sessionless || result["text"] != textOf(call.Overlapping) {
			return "it has a result that is not its own"
		}
		if !call.hasty {
			in.unhindered++
		}
		return ""
	}
	isCancelled := call.Options["cancelAfterMs"] != nil
	switch kind := failure.Kind; {
	case showsSecret(failure):
		return "its error shows a secret or a session"
	case kind == "refused" && ran && isWrite:
		return "it was refused, but ran"
	case kind == "refused" && call.sessionless:
	case kind == "refused" && call.appKey == call.Tenant && in.unsettled[call.Tenant] && strings.Contains(failure.Text, logonFailure):
	case kind == "cancelled" && isCancelled:
	// A cancellation that comes just after an attempt has failed stops the retry, and leaves that attempt's error.
	case kind == "gateway" && isCancelled && len(visits) > 0 && !visits[len(visits)-1].Ran:
	case kind == "transport" && isCancelled && call.conduct.Dropped && ran:
	case call.Options["timeoutMs"] != patientMs && (kind == "refused" || kind == "transport" || kind == "gateway"):
	case kind == "transport" && call.conduct.Dropped && ran && isWrite:
	// A call renews its session once, and the new one can end too.
	case kind == "gateway" && failure.Code == "21" && len(ended) > 1:
	default:
		return "nothing hindered it, but it failed"
	}
	return ""
}

func TestRandomInterleavings(t *testing.T) {
	eachForm(t, func(t *testing.T, start func(*testing.T) *tenants) {
		// Under a short time-out of the client's, logons are given up and overlap.
		for stream, clientMs := range []int{patientMs, 60} {
			t.Run(fmt.Sprint(clientMs, "ms"), func(t *testing.T) {
				in := &interleaving{
					tenants: start(t), random: rand.New(rand.NewPCG(seed(t), uint64(stream))), unsettled: map[string]bool{}, endings: map[string]int{},
				}
				in.client["timeoutMs"] = clientMs
				for range roundsPerClient {
					in.round()
				}
				for _, tenant := range tenantKeys {
					if all, failed := in.Logons(tenant); clientMs == patientMs && all > 1+failed+in.endings[tenant] {
						t.Errorf("%s logged on %d times, with only %d failures and %d ends of a session", tenant, all, failed, in.endings[tenant])
					}
				}
				if t.Logf("%d of %d calls were patient and succeeded", in.unhindered, in.calls); in.unhindered < in.calls/5 {
					t.Error("too few calls succeeded to show anything")
				}
			})
		}
	})
}

// HTTP libraries have races between giving up a request and opening its connection, which only very short times meet.
func TestCallsGivenUpWhileConnectingHarmNoOther(t *testing.T) {
	const rounds, hastyPerRound = 40, 12
	eachForm(t, func(t *testing.T, start func(*testing.T) *tenants) {
		s, random := start(t), rand.New(rand.NewPCG(seed(t), 0))
		s.client["retries"] = 0
		s.succeed(s.call("ann", "box.put"))
		for range rounds {
			calls := make([]harness.Overlapping, hastyPerRound)
			for i := range calls {
				option := "timeoutMs"
				if random.IntN(2) == 0 && s.canCancel() {
					option = "cancelAfterMs"
				}
				calls[i] = s.call("ann", "box.put", option, 1+random.IntN(4))
				// A held call can end only by giving up, which also closes its connection, so the next must open one.
				s.TreatCall(textOf(calls[i]), harness.Conduct{Held: true})
			}
			s.run(calls...)
			s.Release()
			s.succeed(s.call("ann", "box.put"), s.call("ann", "box.put"))
			check(t, s.Err())
		}
	})
}
