package conformance

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"testing"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/internal/realrop"
	"github.com/ropgen/ropgen/conformance/invent"
	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator/model"
)

const (
	roundTrips = 600
	leastEqual = roundTrips / 2
)

// echoes are the calls that the round trips take in turn.
var echoes = []struct{ method, format string }{
	{"echo.scalars", "json"}, {"echo.scalars", "xml"}, {"echo.query", "json"}, {"echo.query", "xml"},
	{"echo.collections", "json"}, {"echo.collections", "xml"}, {"echo.object", "json"}, {"echo.object", "xml"},
	{"echo.nested", "json"}, {"echo.collections", "json"},
}

func TestRoundTrips(t *testing.T) {
	seed := seed(t)
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		url, runner := realRopURL(t), newRunner(t, tools)
		product, err := workshop.Product(realrop.Path("spec.yaml"), tools)
		check(t, err)
		methods := product.SDK.Input.API.Methods
		values := invent.Values{Rand: rand.New(rand.NewPCG(seed, 0)), Punctuated: true, Landmarks: new(realrop.Landmarks())}
		outcomes, listed, failures := map[string]int{}, map[realrop.Change]int{}, 0
		for i := range roundTrips {
			echo := echoes[i%len(echoes)]
			method := methods[slices.IndexFunc(methods, func(m *model.Method) bool { return m.Name == echo.method })]
			values.Wild, values.Tame = i%3 == 0, values.Rand.IntN(3) > 0
			call := realrop.Call(echo.method, echo.format, echoArguments(values, method))
			want := realrop.Predict(method, call)
			outcome, err := roundTrip(runner, url, call, want)
			if err != nil {
				t.Errorf("call %d (%s, %s): %v\nargs: %s", i, echo.method, echo.format, err, jsonText(t, call.Args))
				if failures++; failures == shownFailures {
					t.FailNow()
				}
			}
			if outcomes[outcome]++; outcome == "listed" {
				for change := range want.Changes {
					listed[change]++
				}
			}
		}
		t.Logf("%v, of which the listed are %v", outcomes, listed)
		if outcomes["equal"] < leastEqual || outcomes["refused"] == 0 {
			t.Errorf("%d calls gave %v; want %d equal, and some refused", roundTrips, outcomes, leastEqual)
		}
	})
}

// echoArguments keeps to what the application's Java types hold, where the spec's types are wider.
func echoArguments(values invent.Values, method *model.Method) map[string]any {
	args := map[string]any{}
	for len(args) == 0 {
		args = values.Object(method.Request, 3)
	}
	random := values.Rand
	narrow := map[string]string{
		"letter": string(rune(random.IntN(0xD800) >> random.IntN(12))),
		"tiny":   strconv.Itoa(int(int8(random.Uint32()))),
		"brief":  strconv.Itoa(int(int16(random.Uint32()))),
		"huge":   fmt.Sprintf("%d%d", random.Int64()-random.Int64(), random.Uint64()),
		"rough":  fmt.Sprintf("%de%d", random.IntN(2_000_000)-1_000_000, random.IntN(3)-3),
	}
	for name := range args {
		if text, isNarrow := narrow[name]; isNarrow {
			args[name] = text
		}
	}
	return args
}

// roundTrip says whether a call's values came back equal, were refused, or changed just as is listed.
func roundTrip(runner *harness.Runner, url string, call harness.Call, want realrop.Prediction) (string, error) {
	result, failure, err := runner.ResultAt(url, call)
	switch {
	case err != nil:
		return "wrong", err
	case failure != nil && failure.Kind == "refused":
		return "refused", nil
	case failure != nil && failure.Kind+string(failure.Code) == want.Failure:
		return "listed", nil
	case failure != nil:
		return "wrong", fmt.Errorf("got %.300s", failure)
	case want.Failure != "":
		return "wrong", fmt.Errorf("got a result, want the failure %s for %v", want.Failure, want.Changes)
	case !reflect.DeepEqual(result, want.Result):
		return "wrong", fmt.Errorf("the result differs:\n got: %+q\nwant: %+q", fmt.Sprint(result), fmt.Sprint(want.Result))
	case len(want.Changes) > 0:
		return "listed", nil
	default:
		return "equal", nil
	}
}
