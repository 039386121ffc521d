package harness

import (
	"cmp"
	"encoding/base64"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"unicode/utf8"
)

func (p *plan) checkAnswer(answer Answer) {
	want := p.Expect.Error
	switch {
	case answer.Error == nil && want == nil:
		p.checkResult(answer)
	case answer.Error == nil:
		p.addf("got the result %s, want a %s error", show(answer.Result), cmp.Or(want.Kind, "gateway"))
	case want != nil:
		p.checkFailure(answer.Error, want)
		p.checkYielded(answer)
	case !p.Expect.OrTransport || answer.Error.Kind != "transport":
		p.addf("got %s\nwant the result %s", answer.Error, show(p.Expect.Result))
	}
	if !p.Recorded {
		p.checkSecrets(answer)
	}
}

func (p *plan) checkResult(answer Answer) {
	want := p.Expect.Result
	if p.method.Download != "" {
		if p.Expect.WholeBody {
			want = base64.StdEncoding.EncodeToString(p.Reply.content())
		} else if file, isFile := want.(map[string]any); isFile {
			p.add(checkFile(file, "expect.result"))
			want = file["base64"]
		}
		if got, isText := answer.Result.(string); !isText || got != want {
			p.differs("download, in base64", answer.Result, want)
		}
		return
	}
	if p.Expect.WholeBody {
		p.addf("expect.wholeBody is for downloads, and %s is none", p.method.Name)
	}
	check := resultCheck{report: &p.report, names: p.names, keepsZeros: !p.Recorded}
	check.compare(cmp.Or(p.method.Result, generic), answer.Result, want, "result")
	if p.Call.All {
		return
	}
	if answer.RawBody == nil {
		answer.RawBody = new(string)
	}
	p.checkRawBody("rawBody", *answer.RawBody)
}

func (p *plan) checkYielded(answer Answer) {
	if p.Expect.Yielded != nil {
		check := resultCheck{report: &p.report, names: p.names}
		check.compare(p.method.Result, answer.Items, p.Expect.Yielded, "the items before the error")
	}
}

// checkRawBody lets a byte-order mark go, since some languages drop it in making text of bytes.
func (p *plan) checkRawBody(what, got string) {
	want := string(p.Reply.content())
	if !p.Recorded && !p.live && utf8.ValidString(want) && strings.TrimPrefix(got, "\uFEFF") != strings.TrimPrefix(want, "\uFEFF") {
		p.differs(what, got, want)
	}
}

func (p *plan) checkFailure(got *Failure, want *ExpectedError) {
	if kind := cmp.Or(want.Kind, "gateway"); got.Kind != kind {
		p.addf("got %s\nwant a %s error", got, kind)
		return
	}
	if want.Code != nil && got.Code != *want.Code {
		p.differs("error code", got.Code, *want.Code)
	}
	p.checkText("error message", got.Message, want.Message)
	p.checkText("error constant", got.Constant, want.Constant)
	p.checkText("error solution", got.Solution, want.Solution)
	p.checkText("error requestId", got.RequestID, want.RequestID)
	var codes, messages []string
	for _, sub := range got.SubErrors {
		codes, messages = append(codes, sub.Code), append(messages, sub.Message)
	}
	if want.SubCodes != nil && !slices.Equal(codes, want.SubCodes) {
		p.differs("sub-error codes", codes, want.SubCodes)
	}
	if want.SubMessages != nil && !slices.Equal(messages, want.SubMessages) {
		p.differs("sub-error messages", messages, want.SubMessages)
	}
	if want.Status != 0 && got.Status != want.Status {
		p.differs("error status", got.Status, want.Status)
	}
	if want.RateLimited != nil && got.RateLimited != *want.RateLimited {
		p.differs("whether it is a rate limit", got.RateLimited, *want.RateLimited)
	}
	if want.RetryAfterMs != nil && got.RetryAfterMs != *want.RetryAfterMs {
		p.differs("the wait that the error asks for", got.RetryAfterMs, *want.RetryAfterMs)
	}
	for _, part := range append([]string{want.Mentions}, want.AlsoMentions...) {
		if !strings.Contains(got.Text, part) {
			p.addf("the error doesn't mention %q: %s", part, show(got.Text))
		}
	}
	if got.Kind == "gateway" && p.Gone == nil {
		p.checkRawBody("error body", got.Body)
	}
}

func (p *plan) checkText(what, got string, want *string) {
	if want != nil && got != *want {
		p.differs(what, got, *want)
	}
}

func (p *plan) checkSecrets(answer Answer) {
	if answer.Printed == nil {
		p.addf("the driver gave no printed forms")
	}
	texts := map[string]string{"a printed form": fmt.Sprint(answer.Printed)}
	if e := answer.Error; e != nil {
		texts["the error"] = fmt.Sprint(e.Text, e.Message, e.Solution, e.SubErrors)
	}
	// A shorter text could be there by chance.
	const distinctive = 8
	for where, text := range texts {
		for _, secret := range p.secrets {
			if len(secret) >= distinctive && (strings.Contains(text, secret) || strings.Contains(text, url.QueryEscape(secret))) {
				p.addf("%s holds the secret, session or password %q: %s", where, secret, show(text))
			}
		}
	}
}

// checkCounts compares the attempts that the SDK saw and the requests that arrived with the case.
func (p *plan) checkCounts(answers []Answer, arrived int) {
	attempts := cmp.Or(p.Expect.Attempts, 1)
	arrivals := attempts * len(answers)
	switch failure := p.Expect.Error; {
	case p.Recorded:
		notRun := failure != nil && failure.Code != nil && (*failure.Code == "7" || *failure.Code == "37")
		if arrived == 0 || arrived > 1 && (failure == nil || !p.method.Idempotent && !notRun) {
			p.differs("requests that arrived", arrived, 1)
		}
		return
	case p.Expect.Racy:
		if arrived > arrivals || arrived == 0 && answers[0].Error == nil {
			p.addf("%d requests arrived, want at most %d, and one for a result", arrived, arrivals)
		}
		return
	case failure != nil && failure.Kind == "refused":
		attempts, arrivals = 0, 0
	case p.Connection == "refused":
		arrivals = 0
	}
	if arrived != arrivals {
		p.differs("requests that arrived", arrived, arrivals)
	}
	// Calls made at once share an observer, so a driver can't tell their attempts apart.
	if len(answers) == 1 && answers[0].Attempts != attempts {
		p.differs("attempts that the observer saw", answers[0].Attempts, attempts)
	}
}
