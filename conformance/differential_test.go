package conformance

import (
	"crypto/sha256"
	"fmt"
	"maps"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/invent"
	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator/model"
)

const (
	randomCalls   = 1300
	leastSent     = 1000
	shownFailures = 8
)

// baseline is the random calls, with what the Go SDK sent for each.
type baseline struct {
	calls []harness.Case
	sent  []map[string]string
}

func TestDifferential(t *testing.T) {
	reference, err := toolchain.Named("go")
	check(t, err)
	seed := seed(t)
	makeBaseline := sync.OnceValues(func() (baseline, error) { return newBaseline(reference, seed) })
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		want, err := makeBaseline()
		check(t, err)
		t.Run("plain", func(t *testing.T) { want.compare(t, newRunner(t, tools)) })
		t.Run("Turkish", func(t *testing.T) {
			want.compare(t, newRunner(t, tools, foreignEnv(t, "tr", "TR", "America/St_Johns", "UTF-8")...))
		})
		t.Run("German with GBK", func(t *testing.T) {
			want.compare(t, newRunner(t, tools, foreignEnv(t, "de", "DE", "Pacific/Kiritimati", "GBK")...))
		})
	})
}

func newBaseline(reference toolchain.Toolchain, seed uint64) (b baseline, err error) {
	runner := harness.NewRunner(workshop, reference)
	defer func() { _ = runner.Close() }()
	random := rand.New(rand.NewPCG(seed, 0))
	refused := 0
	for i := range randomCalls {
		spec := ownSpec([]string{"rop.yaml", "top.yaml", "rop.yaml", "top.yaml", "fork.yaml", "shanghai.yaml", "unix.yaml"}[i%7])
		product, err := workshop.Product(spec, reference)
		if err != nil {
			return b, err
		}
		methods := product.SDK.Input.API.Methods
		put := methods[slices.IndexFunc(methods, func(m *model.Method) bool { return m.Name == "box.put" && len(m.Request.Fields) > 0 })]
		c := plainCase(spec, put.Name, invent.Values{Rand: random, Wild: i%3 == 0}.Object(put.Request, 3))
		c.Call.Format = []string{"json", "xml"}[i%2]
		sent, err := observeSent(runner, c)
		if err != nil {
			return b, fmt.Errorf("%s in Go: %w", describe(i, c), err)
		}
		if sent == nil {
			refused++
		}
		b.calls, b.sent = append(b.calls, c), append(b.sent, sent)
	}
	if refused == 0 || randomCalls-refused < leastSent {
		return b, fmt.Errorf("%d of %d random calls were refused; want some, but %d sent", refused, randomCalls, leastSent)
	}
	return b, nil
}

// observeSent returns a call's parameters, or nil if it was refused. The harness has checked the
// timestamp and recomputed the signature, so where there is a timestamp both can go.
func observeSent(runner *harness.Runner, c harness.Case) (map[string]string, error) {
	trace, err := runner.Observe(c)
	switch failure := trace.Answer.Error; {
	case err != nil:
		return nil, err
	case failure != nil && failure.Kind == "refused" && len(trace.Arrivals) == 0:
		return nil, nil
	case failure != nil || len(trace.Arrivals) != 1:
		return nil, fmt.Errorf("%d requests arrived, and the SDK gave %v", len(trace.Arrivals), failure)
	}
	sent := maps.Clone(trace.Arrivals[0].Params)
	for stamp, signature := range map[string]string{"timestamp": "sign", "t": "signature"} {
		if _, stamped := sent[stamp]; stamped {
			sent[stamp], sent[signature] = "", ""
		}
	}
	for name, file := range trace.Arrivals[0].Files {
		sent[name] = fmt.Sprintf("%s %x", file.Name, sha256.Sum256(file.Content))
	}
	return sent, nil
}

func (b baseline) compare(t *testing.T, runner *harness.Runner) {
	failures := 0
	for i, c := range b.calls {
		got, err := observeSent(runner, c)
		switch want := b.sent[i]; {
		case err != nil:
			t.Errorf("%s: %v", describe(i, c), err)
		case (got == nil) != (want == nil):
			t.Errorf("%s: refused here: %t, refused in Go: %t\nargs: %.3000s", describe(i, c), got == nil, want == nil, jsonText(t, c.Call.Args))
		case !maps.Equal(got, want):
			t.Errorf("%s:%s", describe(i, c), differences(got, want))
		default:
			continue
		}
		if failures++; failures == shownFailures {
			t.FailNow()
		}
	}
}

func describe(index int, c harness.Case) string {
	return fmt.Sprintf("call %d (%s, %s)", index, filepath.Base(c.Call.Spec), c.Call.Format)
}

// differences shows each parameter that differs, from a little before the first differing byte.
func differences(got, want map[string]string) string {
	var text strings.Builder
	all := maps.Clone(got)
	maps.Copy(all, want)
	for _, name := range slices.Sorted(maps.Keys(all)) {
		here, sentHere := got[name]
		inGo, sentInGo := want[name]
		common := 0
		for common < min(len(here), len(inGo)) && here[common] == inGo[common] {
			common++
		}
		if from := max(0, common-80); sentHere != sentInGo {
			fmt.Fprintf(&text, "\n%+q = %+.200q: sent here: %t, sent in Go: %t", name, all[name], sentHere, sentInGo)
		} else if here != inGo && name != "sign" {
			fmt.Fprintf(&text, "\n%+q from byte %d:\n  here  %+.200q\n  in Go %+.200q", name, from, here[from:], inGo[from:])
		}
	}
	return text.String()
}
