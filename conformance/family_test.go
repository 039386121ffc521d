package conformance

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/invent"
	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

const (
	randomPlatformCount = 300
	builtPlatformCount  = 4
	callsToEachBuilt    = 45
)

// guard is the middleware of a platform, with what it last made of a request.
type guard struct {
	platform
	handler http.Handler
	passed  *gateway.Call
	refusal *gateway.Refusal
}

func newGuard(t *testing.T, p platform) *guard {
	g := &guard{platform: p}
	_, held := p.secrets()
	middleware, err := gateway.New(p.api, gateway.Options{
		Secrets:   gateway.FixedSecrets(map[string]string{appKey: held}),
		OnRefusal: func(_ *http.Request, refusal *gateway.Refusal) { g.refusal = refusal },
	})
	check(t, err)
	g.handler = middleware.Wrap(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { g.passed = gateway.CallFrom(r.Context()) }))
	return g
}

// signedPart returns what a handler is told of a request that a signature should cover, or nil if it is refused.
func (g *guard) signedPart(a *harness.Arrival, target string, body []byte) map[string]string {
	g.passed, g.refusal = nil, nil
	if address, err := url.ParseRequestURI(target); err == nil {
		request := &http.Request{Method: a.Verb, URL: address, Header: http.Header{"Content-Type": {a.ContentType}}, Body: io.NopCloser(bytes.NewReader(body))}
		g.handler.ServeHTTP(httptest.NewRecorder(), request)
	}
	call := g.passed
	if call == nil {
		return nil
	} else if call.BesidePack == nil {
		return g.withoutUnsigned(call.Method, call.Params)
	}
	signed := g.withoutUnsigned(call.Method, call.BesidePack)
	for name, text := range call.Params {
		signed["packed "+name] = text
	}
	return signed
}

// try checks that a request passes, and that changing a byte gets it refused or leaves the signed part
// as it was. It changes each byte in turn if stride is 1, and else one in so many.
func (g *guard) try(a *harness.Arrival, method string, stride int) error {
	want := g.signedPart(a, a.Target, a.Body)
	if want == nil || g.passed.Method.Name != method {
		return fmt.Errorf("got %v and the refusal %v for %s %.1000q", g.passed, g.refusal, a.Target, a.Body)
	}
	whole, refused := append([]byte(a.Target), a.Body...), 0
	for i := len(whole) % stride; i < len(whole); i += stride {
		whole[i] ^= 1
		got := g.signedPart(a, string(whole[:len(a.Target)]), whole[len(a.Target):])
		if got == nil {
			refused++
		} else if !maps.Equal(got, want) || g.passed.Method.Name != method || g.passed.AppKey != appKey {
			return fmt.Errorf("it passed with byte %d changed: %.2000q%s", i, whole, differences(got, want))
		}
		whole[i] ^= 1
	}
	if signedBytes := len(strings.Join(slices.Collect(maps.Values(want)), "")); refused == 0 || stride == 1 && refused < signedBytes {
		return fmt.Errorf("only %d changes were refused, though %d bytes are signed", refused, signedBytes)
	}
	if g.signedPart(a, a.Target, a.Body) == nil {
		return fmt.Errorf("any second request is refused, so the changes show nothing: %v", g.refusal)
	}
	return nil
}

func randomArgs(random *rand.Rand, method *model.Method) object {
	args := invent.Values{Rand: random}.Object(method.Request, 3)
	for _, field := range method.Request.Fields {
		if field.Type.Kind == model.File && args[field.Name] != nil {
			args[field.Name] = object{"type": "png", "base64": "AP8rLw=="} // Each of its bytes gets a request.
		}
	}
	return args
}

// recorder is a transport that keeps the last request, and sends nothing.
type recorder struct{ last *harness.Arrival }

func (r *recorder) RoundTrip(request *http.Request) (*http.Response, error) {
	r.last = &harness.Arrival{Verb: request.Method, Target: request.URL.RequestURI(), ContentType: request.Header.Get("Content-Type")}
	if request.Body != nil {
		defer request.Body.Close()
		r.last.Body = must(io.ReadAll(request.Body))
	}
	return httptest.NewRecorder().Result(), nil
}

func TestRandomSettingsPassTheMiddleware(t *testing.T) {
	t.Parallel()
	random, sent, refused := rand.New(rand.NewPCG(seed(t), 1)), 0, 0
	for _, p := range randomPlatforms(t, "direct", randomPlatformCount) {
		g, transport := newGuard(t, p), &recorder{}
		partners, _ := p.secrets()
		client := must(rop.NewClient(p.api.Profile, rop.WithURL("http://127.0.0.1/router"), rop.WithCredentials(appKey, partners),
			rop.WithSession(p.session()), rop.WithHTTPClient(&http.Client{Transport: transport})))
		for _, method := range p.api.Methods {
			args := randomArgs(random, method)
			for _, field := range method.Request.Fields {
				if field.Type.Kind == model.File && args[field.Name] != nil {
					args[field.Name] = rop.FileFromBytes("a.png", []byte{0, 0xFF})
				}
			}
			err := client.Call(t.Context(), rop.Method{Name: method.Name, Verb: method.Verb, UnsignedParams: unsignedFields(method)}, args, nil)
			if errors.As(err, new(*rop.RefusedError)) {
				refused++
				continue
			}
			if sent++; err == nil {
				err = g.try(transport.last, method.Name, 16)
			}
			if err != nil {
				t.Fatalf("%s under %s: %v", method.Name, p.settings, err)
			}
		}
	}
	if t.Logf("%d calls were sent, and %d refused by the runtime", sent, refused); refused > sent/10 {
		t.Error("too few calls were sent")
	}
}

// constantPart returns all of a request that is the same each time, or "" if the SDK refused the call. Forms are
// decoded, since they have several spellings and no order.
func constantPart(runner *harness.Runner, p platform, c harness.Case) (string, *harness.Arrival, error) {
	trace, err := runner.Observe(c)
	switch failure := trace.Answer.Error; {
	case err != nil || failure != nil && failure.Kind == "refused" && len(trace.Arrivals) == 0:
		return "", nil, err
	case failure != nil || len(trace.Arrivals) != 1:
		return "", nil, fmt.Errorf("%d requests arrived, and the SDK gave %v", len(trace.Arrivals), failure)
	}
	r, names := requestOf(trace.Arrivals[0]), p.api.Profile.Params
	r.Form = maps.Clone(r.Form)
	if r.ContentType, _, _ = strings.Cut(r.ContentType, ";"); r.ContentType != "application/json" {
		r.Body = ""
	}
	for _, name := range []string{names.Timestamp, names.Nonce, names.Sign} {
		if text, sent := r.Form[name]; sent && names.Timestamp+names.Nonce != "" {
			r.Body = regexp.MustCompile(`("`+name+`":"?)`+regexp.QuoteMeta(text)).ReplaceAllString(r.Body, "$1")
			r.Form[name] = ""
		}
	}
	return fmt.Sprintf("%s %s %s\nin the query %q\n%q\n%q\n%s",
		r.HTTP, r.Path, r.ContentType, slices.Sorted(maps.Keys(r.Query)), r.Form, r.Files, r.Body), trace.Arrivals[0], nil
}

func randomCallsTo(p platform, random *rand.Rand) (calls []harness.Case) {
	partners, _ := p.secrets()
	for i := range callsToEachBuilt {
		method := p.api.Methods[i%len(p.api.Methods)]
		c := plainCase(p.spec, method.Name, randomArgs(random, method))
		c.Call.Secret, c.Call.Session = harness.Text(partners), harness.Text(p.session())
		calls = append(calls, c)
	}
	return calls
}

func TestRandomSettingsAreSentAlike(t *testing.T) {
	reference, err := toolchain.Named("go")
	check(t, err)
	random := rand.New(rand.NewPCG(seed(t), 2))
	t.Parallel()
	for i, p := range mostVaried(randomPlatforms(t, "built", randomPlatformCount), builtPlatformCount) {
		calls := randomCallsTo(p, random)
		sentByGo := sync.OnceValues(func() (sent []string, err error) {
			runner := harness.NewRunner(workshop, reference)
			for _, c := range calls {
				part, _, failure := constantPart(runner, p, c)
				sent, err = append(sent, part), errors.Join(err, failure)
			}
			return sent, errors.Join(err, runner.Close())
		})
		t.Run(fmt.Sprint(i), func(t *testing.T) {
			t.Log(p.settings)
			eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
				want, err := sentByGo()
				check(t, err)
				compareAndTry(t, newRunner(t, tools), p, calls, want)
			})
		})
	}
}

func compareAndTry(t *testing.T, runner *harness.Runner, p platform, calls []harness.Case, want []string) {
	g, sent := newGuard(t, p), 0
	for i, c := range calls {
		got, arrival, err := constantPart(runner, p, c)
		if err == nil && got != want[i] {
			err = fmt.Errorf("\n here %.3000s\nin Go %.3000s", got, want[i])
		} else if arrival != nil {
			stride := 16
			if sent++; sent <= len(p.api.Methods) {
				stride = 1
			}
			err = g.try(arrival, c.Call.Method, stride)
		}
		if err != nil {
			t.Fatalf("call %d, with %.2000s: %v", i, jsonText(t, c.Call.Args), err)
		}
	}
	if sent < len(calls)*3/4 {
		t.Errorf("only %d of %d calls were sent", sent, len(calls))
	}
}
