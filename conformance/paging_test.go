package conformance

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/toolchain"
)

const (
	pagingRuns = 200
	// runawayRequests is more than any run needs, with its 100 empty pages.
	runawayRequests = 300
)

// pagedMethod is what cases/specs/rop.yaml says of a method. The position and the size are paths in the request.
type pagedMethod struct {
	name, kind, position, size string
	defaultSize                int
	hasTotal, hasMore          bool
}

var pagedMethods = []pagedMethod{
	{name: "page.numbers", kind: "page", position: "page_no", hasTotal: true},
	{name: "page.sized", kind: "page", position: "page_no", size: "page_size", defaultSize: 2, hasTotal: true, hasMore: true},
	{name: "page.nested", kind: "page", position: "search.window.index", size: "search.window.size", hasTotal: true},
	{name: "page.offsets", kind: "offset", position: "start", hasTotal: true},
	{name: "page.slices", kind: "offset", position: "start", size: "limit", hasTotal: true, hasMore: true},
	{name: "page.cursors", kind: "cursor", position: "cursor", hasMore: true},
	{name: "page.ids", kind: "cursor", position: "after"},
	{name: "page.scrolls", kind: "cursor", position: "search.after", hasTotal: true, hasMore: true},
}

// The ways in which a gateway goes wrong, at one page or from it on.
const (
	sticks      = "sends that page for every later one"
	circles     = "goes back to the first page"
	driesUp     = "sends an empty page"
	stopsEarly  = "says that there is no more"
	losesCursor = "sends no cursor"
	skips       = "leaves a page out"
	stalls      = "sends empty pages without end"
	fails       = "answers with an error"
)

// pagedGateway serves a list of numbered items. Its habits are odd but honest, unless it has a fault.
type pagedGateway struct {
	pagedMethod
	// pages holds the items of each page. An empty one says that more follow.
	pages [][]string
	// first is the page at which the caller starts, and askedSize the size that it asks for, or 0.
	first, askedSize int
	// totalOn is "no", "the first" or "every", for the pages that give the total.
	totalOn               string
	saysMore, repeatsLast bool
	omitsEmpty            bool
	overloadedAt          int
	fault                 string
	faultAt               int
	requests              int
}

func randomPagedGateway(r *rand.Rand) *pagedGateway {
	g := &pagedGateway{pagedMethod: pagedMethods[r.IntN(len(pagedMethods))], totalOn: "no", omitsEmpty: r.IntN(2) == 0, overloadedAt: r.IntN(150)}
	if g.hasTotal {
		g.totalOn = []string{"no", "the first", "every"}[r.IntN(3)]
	}
	if g.saysMore = g.hasMore && r.IntN(2) == 0; g.size != "" {
		g.askedSize = r.IntN(6)
	}
	size := cmp.Or(g.askedSize, g.defaultSize)
	capped := size == 0 || r.IntN(3) == 0
	for next, count := 0, r.IntN(20); next < count; {
		if g.saysMore && g.kind != "offset" && len(g.pages) < 70 && r.IntN(6) == 0 {
			// Two gaps of 55 make more than 100 empty pages, but not in a row.
			g.pages = append(g.pages, make([][]string, []int{1, 1, 2, 3, 55}[r.IntN(5)])...)
		}
		length := size
		if capped {
			length = 1 + r.IntN(cmp.Or(size, 5))
		}
		var page []string
		for ; len(page) < length && next < count; next++ {
			page = append(page, fmt.Sprint("item", next))
		}
		g.pages = append(g.pages, page)
	}
	if len(g.pages) == 0 {
		return g
	}
	if r.IntN(5) == 0 {
		g.first = r.IntN(len(g.pages))
	}
	if r.IntN(2) == 0 {
		g.repeatsLast = g.kind != "cursor" && len(g.pages[len(g.pages)-1]) < size && r.IntN(2) == 0
		return g
	}
	faults := g.visibleFaults(capped && size > 0)
	g.fault, g.faultAt = faults[r.IntN(len(faults))], g.first+r.IntN(len(g.pages)-g.first)
	return g
}

// visibleFaults returns those that leave a trace in the replies. No client can tell the others from a shorter list.
func (g *pagedGateway) visibleFaults(hasShortPages bool) []string {
	faults := []string{fails}
	counts := g.totalOn != "no" && (g.first == 0 || g.kind == "offset")
	// A short page that comes again passes for the last, unless something says otherwise.
	if !hasShortPages || counts || g.saysMore {
		faults = append(faults, sticks, sticks, circles)
	}
	if counts {
		faults = append(faults, driesUp, driesUp)
	}
	if counts && g.kind != "offset" {
		faults = append(faults, skips)
	}
	if counts && g.hasMore {
		faults = append(faults, stopsEarly)
	}
	if g.kind == "cursor" && (counts || g.saysMore) {
		faults = append(faults, losesCursor)
	}
	if g.hasMore {
		faults = append(faults, stalls)
	}
	return faults
}

// positionOf returns the page number, offset or cursor that asks for a page.
func (g *pagedGateway) positionOf(page int) int {
	switch g.kind {
	case "page":
		return page + 1
	case "offset":
		return len(slices.Concat(g.pages[:min(page, len(g.pages))]...))
	default:
		return page
	}
}

func (g *pagedGateway) args() object {
	args := object{}
	set := func(path string, value any) {
		holder, names := args, strings.Split(path, ".")
		for _, name := range names[:len(names)-1] {
			if holder[name] == nil {
				holder[name] = object{}
			}
			holder = holder[name].(object)
		}
		holder[names[len(names)-1]] = value
	}
	if position := strconv.Itoa(g.positionOf(g.first)); g.first > 0 && g.kind == "cursor" && g.name != "page.ids" {
		set(g.position, position)
	} else if g.first > 0 {
		set(g.position, json.Number(position))
	}
	if g.askedSize > 0 {
		set(g.size, json.Number(strconv.Itoa(g.askedSize)))
	}
	return args
}

// pageAskedFor returns the index of the page that a request asks for, which may be past the last.
func (g *pagedGateway) pageAskedFor(a *harness.Arrival) int {
	names := strings.Split(g.position, ".")
	var value any = a.Params[names[0]]
	if len(names) > 1 {
		_ = json.Unmarshal([]byte(a.Params[names[0]]), &value)
	}
	for _, name := range names[1:] {
		members, _ := value.(object)
		value = members[name]
	}
	position, _ := strconv.Atoi(fmt.Sprint(value))
	page := 0
	for g.positionOf(page) < position && page < runawayRequests {
		page++
	}
	return page
}

func (g *pagedGateway) respond(a *harness.Arrival) *harness.Reply {
	asked := g.pageAskedFor(a)
	served, has := asked, func(fault string) bool { return g.fault == fault && asked >= g.faultAt }
	switch g.requests++; {
	case g.requests > runawayRequests, has(fails):
		return &harness.Reply{Body: `<error code="9"/>`}
	case g.requests == g.overloadedAt:
		return &harness.Reply{Body: `<error code="7"/>`}
	case has(sticks):
		served = g.faultAt
	case has(circles) && asked > g.faultAt:
		served = g.first
	case has(skips):
		served++
	case g.repeatsLast:
		served = min(asked, len(g.pages)-1)
	}
	lines := []object{}
	if served < len(g.pages) && !has(driesUp) && !has(stalls) {
		for _, item := range g.pages[served] {
			lines = append(lines, object{"sku": item})
		}
	}
	data, more := object{"lines": lines}, served < len(g.pages)-1 || has(stalls)
	if len(lines) == 0 && g.omitsEmpty {
		data = object{}
	}
	if g.totalOn == "every" || g.totalOn == "the first" && asked == g.first {
		data["total_count"] = len(slices.Concat(g.pages...))
	}
	reply := object{"data": data}
	if g.saysMore || has(stalls) || has(stopsEarly) {
		reply["has_next"] = more && !has(stopsEarly)
	}
	if more && !has(losesCursor) {
		reply["next_cursor"], reply["last_id"] = strconv.Itoa(asked+1), asked+1
	}
	return &harness.Reply{ContentType: "application/json", Body: string(must(json.Marshal(reply)))}
}

// judge returns what is wrong with the outcome of a loop.
func (g *pagedGateway) judge(got []string, failure *harness.Failure) string {
	want := slices.Concat(g.pages[g.first:]...)
	switch {
	case g.requests > runawayRequests:
		return "the loop didn't end"
	case failure == nil && !slices.Equal(got, want):
		return "the loop ended well, but didn't give every item once and in order"
	case failure == nil:
		return ""
	case g.fault == "":
		return "the gateway behaved, but the loop failed"
	case failure.Kind != "unreadable" && (g.fault != fails || failure.Code != "9"):
		return "the failure is of the wrong kind"
	case g.fault != skips && !slices.Equal(got, want[:min(len(got), len(want))]):
		return "the items before the failure are not the start of the list"
	case len(got) < len(slices.Concat(g.pages[g.first:g.faultAt]...)):
		return "items from before the fault are missing"
	default:
		return ""
	}
}

func TestRandomPaging(t *testing.T) {
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		runner, random := newRunner(t, tools), rand.New(rand.NewPCG(seed(t), 0))
		failed, wrong := 0, 0
		for run := range pagingRuns {
			g := randomPagedGateway(random)
			c := plainCase(ownSpec("rop.yaml"), g.name, g.args())
			c.Call.All, c.Call.Async, c.Respond = true, run%2 == 1, g.respond
			items, failure, err := runner.ObserveItems(c)
			check(t, err)
			var got []string
			for _, item := range items {
				got = append(got, fmt.Sprint(item.(object)["sku"]))
			}
			if failure != nil {
				failed++
			}
			if fault := g.judge(got, failure); fault != "" {
				if wrong++; wrong <= 3 {
					t.Errorf("run %d: %s\ngateway: %+v\nitems: %.30s\nerror: %v", run, fault, *g, got, failure)
				}
			}
		}
		if t.Logf("of %d loops, %d failed and %d went wrong", pagingRuns, failed, wrong); failed < pagingRuns/5 {
			t.Error("too few faults were met to show anything")
		}
	})
}
