package rop

import (
	"fmt"
	"net/http"
	"strings"
	"testing"
)

type pageRequest struct {
	Page   *int32  `json:"page"`
	Cursor *Secret `json:"cursor"`
}

type page struct {
	Items []string `json:"items"`
	Next  *string  `json:"next"`
	Total *int64   `json:"total"`
	More  *bool    `json:"more"`
}

func collect[Item any](all func(func(Item, error) bool)) (items []Item, err error) {
	all(func(item Item, failure error) bool {
		if err = failure; err == nil {
			items = append(items, item)
		}
		return true
	})
	return items, err
}

func TestPagingThatDoesNotFitItsTypesIsRefused(t *testing.T) {
	client := serve(t, RopProfile(), func(http.ResponseWriter, *http.Request) { t.Error("a call was sent") })
	method, items, request := Method{Name: "list"}, []string{"items"}, &pageRequest{}
	refused := func(err error, cause string) {
		t.Helper()
		if !strings.Contains(errorAs[*RefusedError](t, err).Error(), cause) {
			t.Errorf("got %v, want %s", err, cause)
		}
	}
	for cause, paging := range map[string]Paging{
		"exactly one":           {Page: "page", Cursor: "cursor", Items: items},
		`no parameter "p"`:      {Page: "p", Items: items},
		`no parameter "cursor"`: {Offset: "cursor", Items: items},
		`no []string at ["x"]`:  {Page: "page", Items: []string{"x"}},
		"no string cursor":      {Cursor: "cursor", Items: items},
		"no int32 cursor":       {Cursor: "page", Items: items, Next: []string{"total"}},
		"no integer":            {Page: "page", Items: items, Total: []string{"next"}},
		"no bool":               {Page: "page", Items: items, More: []string{"total", "more"}},
	} {
		_, err := collect(All[page, string](background, client, method, paging, request))
		refused(err, cause)
	}
	paging := Paging{Page: "page", Items: items}
	_, err := collect(All[page, int](background, client, method, paging, request))
	refused(err, "no []int")
	_, err = collect(All[any, string](background, client, method, paging, request))
	refused(err, "no []string")
	_, err = collect(All[page, string](background, client, method, paging, &request))
	refused(err, "no parameter")
}

func TestACursorMayBeAPassword(t *testing.T) {
	client := serve(t, RopProfile(), func(w http.ResponseWriter, r *http.Request) {
		fmt.Fprint(w, map[string]string{"": `{"items":["a"],"next":"2"}`, "2": `{"items":["b"]}`}[r.FormValue("cursor")])
	})
	paging := Paging{Cursor: "cursor", Items: []string{"items"}, Next: []string{"next"}}
	got, err := collect(All[*page, string](background, client, Method{Name: "list"}, paging, &pageRequest{}))
	if err != nil || fmt.Sprint(got) != "[a b]" {
		t.Errorf("got %v, %v", got, err)
	}
}

type pageQuery struct {
	Page   *int32  `json:"page"`
	Size   *int32  `json:"size"`
	Cursor *string `json:"cursor"`
}

type nestedRequest struct {
	Query *pageQuery `json:"query"`
}

func TestAGatewayThatPagesWronglyIsAnError(t *testing.T) {
	const ab, c = `{"items":["a","b"]`, `{"items":["c"]`
	byPage, byOffset := Paging{Page: "page", FirstPage: 1}, Paging{Offset: "page"}
	byCursor := Paging{Cursor: "cursor", Next: []string{"next"}}
	for name, test := range map[string]struct {
		paging Paging
		query  *pageQuery
		// The last page is given for every later request too.
		pages       []string
		want, cause string
	}{
		"an ignored page number":   {byPage, nil, []string{ab + `,"total":5}`}, "[a b]", "repeats"},
		"an earlier page":          {byPage, nil, []string{ab + "}", c + "}", ab + "}"}, "[a b c]", "repeats"},
		"a repeated short page":    {byPage, &pageQuery{Size: Ptr[int32](2)}, []string{ab + "}", c + "}"}, "[a b c]", ""},
		"short of the default":     {Paging{Page: "page", DefaultSize: 3}, nil, []string{ab + "}"}, "[a b]", ""},
		"a repeat after more":      {Paging{Page: "page", DefaultSize: 3}, nil, []string{ab + `,"more":true}`}, "[a b]", "repeats"},
		"a capped size":            {Paging{Page: "page", DefaultSize: 3}, nil, []string{ab + "}", c + "}", "{}"}, "[a b c]", ""},
		"a repeat below the total": {Paging{Page: "page", DefaultSize: 3}, nil, []string{ab + `,"total":5}`}, "[a b]", "2 of 5"},
		"an early empty page":      {byPage, nil, []string{ab + `,"total":5}`, "{}"}, "[a b]", "estimate"},
		"an early last page":       {byPage, nil, []string{ab + `,"total":5,"more":false}`}, "[a b]", "2 of 5"},
		"a late start":             {byPage, &pageQuery{Page: Ptr[int32](2)}, []string{c + `,"total":3}`, "{}"}, "[c]", ""},
		"a late offset":            {byOffset, &pageQuery{Page: Ptr[int32](2)}, []string{c + `,"total":4}`, "{}"}, "[c]", "3 of 4"},
		"a given cursor":           {byCursor, &pageQuery{Cursor: Ptr("k")}, []string{c + `,"total":3}`}, "[c]", ""},
		"a total that is passed":   {byPage, nil, []string{ab + `,"total":1}`, c + "}", "{}"}, "[a b c]", ""},
		"an empty page with more":  {byCursor, nil, []string{`{"more":true,"next":"k"}`, c + "}"}, "[c]", ""},
		"more with no cursor":      {byCursor, nil, []string{c + `,"more":true}`}, "[c]", "no cursor"},
		"a repeated cursor":        {byCursor, nil, []string{`{"more":true,"next":"k"}`}, "[]", "repeats a cursor"},
		"an offset that is stuck":  {byOffset, nil, []string{`{"more":true}`}, "[]", "empty"},
		"only empty pages":         {byPage, nil, []string{`{"more":true}`}, "[]", "100 in a row were empty"},
	} {
		calls := 0
		client := newTestClient(t, RopProfile(), "http://127.0.0.1/router", replying(func(*http.Request) string {
			if calls++; calls > maxEmptyPages {
				t.Fatalf("%s: the pages never end", name)
			}
			return test.pages[min(calls, len(test.pages))-1]
		}))
		paging, request := test.paging, &nestedRequest{test.query}
		paging.Within, paging.Size = []string{"query"}, []string{"query", "size"}
		paging.Items, paging.Total, paging.More = []string{"items"}, []string{"total"}, []string{"more"}
		before := asJSON(t, request)
		got, err := collect(All[page, string](background, client, Method{Name: "list"}, paging, request))
		if fmt.Sprint(got) != test.want || (err == nil) != (test.cause == "") || !strings.Contains(fmt.Sprint(err), test.cause) {
			t.Errorf("%s: got %v, %v", name, got, err)
		}
		if after := asJSON(t, request); after != before {
			t.Errorf("%s: the request became %s", name, after)
		}
	}
}

func TestPagesThatDifferOnlyInWhatIsMaskedAreNoRepeat(t *testing.T) {
	var sent []string
	pages := []string{`[{"password":"a"}]`, `[{"password":"b"}]`, `[{"content":"YQ=="}]`, `[{"content":"Yg=="}]`, "[]"}
	client := newTestClient(t, RopProfile(), "http://127.0.0.1/router", replying(func(r *http.Request) string {
		sent = append(sent, r.FormValue("query"))
		return pages[len(sent)-1]
	}))
	paging := Paging{Page: "page", Within: []string{"query"}, FirstPage: 1}
	got, err := collect(All[[]order, order](background, client, Method{Name: "list"}, paging, &nestedRequest{&pageQuery{Size: Ptr[int32](1)}}))
	if len(got) != 4 || err != nil || sent[1] != `{"page":2,"size":1}` {
		t.Errorf("got %s, %v after %s", Sprint(got), err, sent)
	}
}
