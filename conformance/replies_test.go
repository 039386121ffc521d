package conformance

import (
	"errors"
	"fmt"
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

const randomReplies = 4000

func TestRepliesAreReadAlike(t *testing.T) {
	reference, err := toolchain.Named("go")
	check(t, err)
	cases := replyCases(t, reference, randomReplies)
	readInGo := sync.OnceValues(func() ([]string, error) { return meanings(reference, cases) })
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		want, err := readInGo()
		check(t, err)
		if tools.Language() == reference.Language() {
			checkVariety(t, want)
			return
		}
		got, err := meanings(tools, cases)
		check(t, err)
		failures := 0
		for i, c := range cases {
			if got[i] == want[i] {
				continue
			}
			t.Errorf("%s of %s, given %q:\n  here  %.300s\n  in Go %.300s", c.Call.Method, filepath.Base(c.Call.Spec), c.Reply.Body, got[i], want[i])
			if failures++; failures == shownFailures {
				t.FailNow()
			}
		}
	})
}

func replyCases(t *testing.T, reference toolchain.Toolchain, count int) []harness.Case {
	random := rand.New(rand.NewPCG(seed(t), 0))
	cases := make([]harness.Case, count)
	for i := range cases {
		spec, name := ownSpec([]string{"rop.yaml", "top.yaml"}[i%2]), "box.put"
		if others := []string{"result.count", "result.lines", "result.anything", "result.advice"}; random.IntN(6) == 0 {
			name = others[random.IntN(len(others))]
		}
		product, err := workshop.Product(spec, reference)
		check(t, err)
		api := product.SDK.Input.API
		result := api.Methods[slices.IndexFunc(api.Methods, func(m *model.Method) bool { return m.Name == name })].Result
		replies := invent.Replies{Rand: random, Enveloped: api.Profile.Enveloped}
		cases[i] = plainCase(spec, name, nil)
		cases[i].Call.Client = map[string]any{"retries": 0}
		cases[i].Reply.Body = []func(*model.Type) string{replies.JSON, replies.XML}[i/2%2](result)
	}
	return cases
}

func meanings(tools toolchain.Toolchain, cases []harness.Case) ([]string, error) {
	runner := harness.NewRunner(workshop, tools)
	found := make([]string, len(cases))
	for i, c := range cases {
		var err error
		if found[i], err = runner.Meaning(c); err != nil {
			return nil, errors.Join(fmt.Errorf("%s, given %q: %w", tools.Language(), c.Reply.Body, err), runner.Close())
		}
	}
	return found, runner.Close()
}

// checkVariety guards against agreement that is cheap, as when nearly every reply is unreadable.
func checkVariety(t *testing.T, meanings []string) {
	for start, percent := range map[string]int{`{"`: 25, "unreadable": 10, "gateway": 3} {
		others := slices.DeleteFunc(slices.Clone(meanings), func(meaning string) bool { return strings.HasPrefix(meaning, start) })
		if count := len(meanings) - len(others); count*100 < len(meanings)*percent {
			t.Errorf("%d of %d outcomes start with %s, want at least %d%%", count, len(meanings), start, percent)
		}
	}
}
