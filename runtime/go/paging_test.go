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
