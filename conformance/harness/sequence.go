package harness

import (
	"regexp"
	"slices"
	"strings"
	"time"
)

func (p *plan) checkHeaders(a *Arrival) {
	var want map[string]string
	if p.Request != nil {
		want = p.Request.Headers
	}
	for name, value := range want {
		if got := a.header.Values(name); !slices.Equal(got, []string{value}) {
			p.differs("header "+name, got, value)
		}
	}
	if got := a.header.Get("User-Agent"); want["User-Agent"] == "" && !strings.HasPrefix(got, p.agent) {
		p.differs("header User-Agent", got, p.agent+"VERSION)")
	}
}

func (p *plan) replyIfGone(a *Arrival) *Reply {
	p.readJSONBody(a)
	if p.Gone == nil || !slices.Contains(p.Gone.Sessions, a.Params[p.profile.Params.Session]) {
		return nil
	}
	return &Reply{ContentType: "application/json", Body: p.Gone.Body}
}

// checkSequence checks what takes more than one request to show.
func (p *plan) checkSequence(answers []Answer, trace Trace) {
	arrivals := trace.Arrivals
	if p.Request != nil && p.Request.Each != nil && len(arrivals) != len(p.Request.Each) {
		p.differs("requests that arrived", len(arrivals), len(p.Request.Each))
	}
	if least := time.Duration(p.Expect.WaitMs) * time.Millisecond; least > 0 && (len(arrivals) < 2 || arrivals[1].at.Sub(arrivals[0].at) < least) {
		p.addf("no second request came after a wait of %v", least)
	}
	p.checkNonces(arrivals)
	if want := p.Expect.Asked; want != nil && trace.Answer.Asked != *want {
		p.differs("how often the provider was asked", trace.Answer.Asked, *want)
	}
	if p.Gone == nil {
		return
	}
	ran := slices.DeleteFunc(slices.Clone(arrivals), func(a *Arrival) bool { return p.replyIfGone(a) != nil })
	succeeded := slices.DeleteFunc(slices.Clone(answers), func(answer Answer) bool { return answer.Error != nil })
	if len(ran) != len(succeeded) {
		p.differs("calls that ran", len(ran), len(succeeded))
	}
	if len(arrivals) == len(ran) || len(arrivals) > 2*len(answers) {
		p.addf("%d requests arrived for %d calls, and %d of them ran", len(arrivals), len(answers), len(ran))
	}
}

var nonceForm = regexp.MustCompile(`^[0-9a-f]{32}$`)

func (p *plan) checkNonces(arrivals []*Arrival) {
	seen := map[string]bool{}
	for _, a := range arrivals {
		if name := p.profile.Params.Nonce; name != "" && !a.unread {
			if nonce := a.Params[name]; !nonceForm.MatchString(nonce) || seen[nonce] {
				p.addf("the nonce is %q, want 32 hex digits that no other attempt has", nonce)
			}
			seen[a.Params[name]] = true
		}
	}
}
