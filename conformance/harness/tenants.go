package harness

import (
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync"
	"time"
)

// longestHold bounds how long anything is held. It is below the time-out of a driver's provider,
// and far above that of any call that is meant to give up.
const longestHold = 40 * time.Second

// SecretOf returns the secret that a driver gives to a tenant.
func SecretOf(appKey string) string { return "secret-of-" + appKey }

// Conduct is how a TenantGateway treats a logon or a call.
type Conduct struct {
	// Delay comes before the answer. With Held, so does the next Release.
	Delay time.Duration
	Held  bool
	// Failure makes a logon fail with this message.
	Failure string
	// Overloaded turns away a call's first arrival, with a code that says that it did not run.
	Overloaded bool
	// Dropped breaks the connection after a call's first run.
	Dropped bool
	// EndsSessions ends the tenant's sessions just before the call's first arrival is looked at.
	EndsSessions bool
}

// Visit is one arrival of a call.
type Visit struct {
	AppKey, Session string
	// Ran is false if the call was turned away, and Ended is true if that was for its session.
	Ran, Ended bool
}

// TenantGateway is a Rop gateway that issues sessions to several app keys, and keeps an account of their use.
// It knows a call by its parameter text, which it echoes. The methods whose names start with "own." need a session.
type TenantGateway struct {
	server *httptest.Server

	mu sync.Mutex
	// logonConduct is by app key, and callConduct by call.
	logonConduct, callConduct map[string]Conduct
	// owners holds each session's app key.
	owners map[string]string
	ended  map[string]bool
	// logons and failedLogons count by app key.
	logons, failedLogons map[string]int
	visits               map[string][]Visit
	released             chan struct{}
	faults               report
}

// StartTenantGateway listens on a free port of loopback.
func StartTenantGateway() *TenantGateway {
	g := &TenantGateway{
		logonConduct: map[string]Conduct{}, callConduct: map[string]Conduct{}, owners: map[string]string{}, ended: map[string]bool{},
		logons: map[string]int{}, failedLogons: map[string]int{}, visits: map[string][]Visit{}, released: make(chan struct{}),
	}
	g.server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/logon" {
			g.serveLogon(w, r.URL.Query().Get("appKey"))
		} else {
			g.serveCall(w, readArrival(r))
		}
	}))
	return g
}

// Client returns a driver's settings for a new client with both providers.
func (g *TenantGateway) Client() map[string]any {
	return map[string]any{"url": fmt.Sprintf("%s/router/%d", g.server.URL, serversStarted.Add(1)), "tenantsAt": g.server.URL + "/logon"}
}

// Close stops the gateway.
func (g *TenantGateway) Close() {
	g.mu.Lock()
	clear(g.logonConduct)
	clear(g.callConduct)
	g.mu.Unlock()
	g.Release()
	g.server.Close()
}

// TreatLogons sets the conduct for a tenant's logons from now on.
func (g *TenantGateway) TreatLogons(appKey string, conduct Conduct) {
	g.mu.Lock()
	defer g.mu.Unlock()
	g.logonConduct[appKey] = conduct
}

// TreatCall sets the conduct for one call.
func (g *TenantGateway) TreatCall(text string, conduct Conduct) {
	g.mu.Lock()
	defer g.mu.Unlock()
	g.callConduct[text] = conduct
}

// Release lets all that is held go on.
func (g *TenantGateway) Release() {
	g.mu.Lock()
	defer g.mu.Unlock()
	close(g.released)
	g.released = make(chan struct{})
}

// Issue returns a new session for a tenant.
func (g *TenantGateway) Issue(appKey string) string {
	g.mu.Lock()
	defer g.mu.Unlock()
	session := fmt.Sprintf("session-%04d-of-%s", len(g.owners), appKey)
	g.owners[session] = appKey
	return session
}

// EndSessions ends all the sessions that a tenant has.
func (g *TenantGateway) EndSessions(appKey string) {
	g.mu.Lock()
	defer g.mu.Unlock()
	g.endSessions(appKey)
}

func (g *TenantGateway) endSessions(appKey string) {
	for session, owner := range g.owners {
		if owner == appKey {
			g.ended[session] = true
		}
	}
}

// Logons returns how many logons have arrived for a tenant, and how many of those were to fail.
func (g *TenantGateway) Logons(appKey string) (all, failed int) {
	g.mu.Lock()
	defer g.mu.Unlock()
	return g.logons[appKey], g.failedLogons[appKey]
}

// Visits returns the arrivals of a call.
func (g *TenantGateway) Visits(text string) []Visit {
	g.mu.Lock()
	defer g.mu.Unlock()
	return slices.Clone(g.visits[text])
}

// Err lists what no client may ever do: pair a key with another's session or secret, repeat a
// write that ran, or wait for something that is held until the gateway gives in.
func (g *TenantGateway) Err() error {
	g.mu.Lock()
	defer g.mu.Unlock()
	return g.faults.err()
}

func (g *TenantGateway) serveLogon(w http.ResponseWriter, appKey string) {
	g.mu.Lock()
	conduct, released := g.logonConduct[appKey], g.released
	if g.logons[appKey]++; conduct.Failure != "" {
		g.failedLogons[appKey]++
	}
	g.mu.Unlock()
	if g.wait(conduct, released, "the logon of "+appKey); conduct.Failure != "" {
		w.WriteHeader(http.StatusForbidden)
		_, _ = io.WriteString(w, conduct.Failure)
		return
	}
	_, _ = io.WriteString(w, g.Issue(appKey))
}

func (g *TenantGateway) wait(conduct Conduct, released <-chan struct{}, what string) {
	if conduct.Held {
		select {
		case <-released:
		case <-time.After(longestHold):
			g.mu.Lock()
			g.faults.addf("a call was still waiting after %s had been held for %v", what, longestHold)
			g.mu.Unlock()
		}
	}
	time.Sleep(conduct.Delay)
}

func (g *TenantGateway) serveCall(w http.ResponseWriter, a *Arrival) {
	if a.unread {
		return // The caller gave up while it was sending.
	}
	visit, conduct, released := g.admit(a)
	g.wait(conduct, released, "the call "+a.Params["text"])
	w.Header().Set("Content-Type", "application/json")
	switch {
	case visit.Ended:
		_, _ = fmt.Fprintf(w, `<error code="21"><message>%s has ended</message></error>`, visit.Session)
	case !visit.Ran:
		_, _ = io.WriteString(w, `<error code="7"/>`)
	case conduct.Dropped:
		panic(http.ErrAbortHandler)
	default:
		_, _ = fmt.Fprintf(w, `{"text":%q}`, a.Params["text"])
	}
}

// admit records an arrival, and returns what is left of the call's conduct for it.
func (g *TenantGateway) admit(a *Arrival) (Visit, Conduct, <-chan struct{}) {
	g.mu.Lock()
	defer g.mu.Unlock()
	text, visit := a.Params["text"], Visit{AppKey: a.Params["appKey"], Session: a.Params["sessionId"]}
	conduct, earlier := g.callConduct[text], g.visits[text]
	hasRun := slices.ContainsFunc(earlier, func(v Visit) bool { return v.Ran })
	if conduct.EndsSessions && len(earlier) == 0 {
		g.endSessions(visit.AppKey)
	}
	needsSession := strings.HasPrefix(a.Params["method"], "own.")
	visit.Ended = needsSession && g.ended[visit.Session]
	visit.Ran = !visit.Ended && (!conduct.Overloaded || len(earlier) > 0)
	conduct.Dropped = conduct.Dropped && !hasRun
	g.visits[text] = append(earlier, visit)

	g.faults = append(g.faults, a.faults...)
	g.faults.add(signer{Digest: "sha1", Secret: SecretOf(visit.AppKey)}.verify(a.Params["sign"], a.Params, []string{"sign"}))
	if (needsSession || visit.Session != "") && g.owners[visit.Session] != visit.AppKey {
		g.faults.addf("the call %s has the key %s and the session %q", text, visit.AppKey, visit.Session)
	}
	if hasRun && a.Verb != http.MethodGet {
		g.faults.addf("the write %s arrived again after it had run", text)
	}
	return visit, conduct, g.released
}
