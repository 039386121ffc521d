package mock_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/gateway/internal/testkit"
	"github.com/ropgen/ropgen/gateway/mock"
	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

func TestThereAreThreePages(t *testing.T) {
	handler := newMock(t, testkit.Sample(t), nil)
	for number, want := range map[string]int{"1": 1, "3": 1, "4": 0} {
		var page struct {
			Total  int
			Orders []any
		}
		body := testkit.Send(t, handler, ropCall("order.search", "pageNo", number)).Body
		if err := json.Unmarshal([]byte(body), &page); err != nil || page.Total != 3 || len(page.Orders) != want {
			t.Errorf("page %s is %s", number, body)
		}
	}
}

func TestAnExampleIsTheFirstPage(t *testing.T) {
	api := testkit.Sample(t)
	example, err := mock.Examples(api)
	if err != nil {
		t.Fatal(err)
	}
	search := api.Methods[slices.IndexFunc(api.Methods, func(method *model.Method) bool { return method.Name == "order.search" })]
	want := testkit.Send(t, newMock(t, api, nil), ropCall("order.search", "pageNo", "1")).Body
	if got := string(example(search)); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

// pagedSpec has one method, whose result is a list of the item.
func pagedSpec(paging, item string) string {
	return `paths:
  /list:
    post:
      x-rop-paging: {items: "", ` + paging + `}
      parameters:
        - {name: page, in: query, schema: {type: integer}}
        - {name: size, in: query, schema: {type: integer, default: 2}}
        - {name: query, in: query, schema: {xml: {name: query}, properties: {index: {type: integer}, size: {type: integer}}}}
      responses: {"200": {description: A page., content: {application/json: {schema: {type: array, items: ` + item + `}}}}}
`
}

func TestPagesFollowTheCall(t *testing.T) {
	const nested = "page: query.index, size: query.size"
	for _, test := range []struct {
		paging string
		params []string
		want   string
	}{
		{"page: page", []string{"page", "2", "size", "5"}, "[2]"},
		{"page: page, size: size", []string{"page", "2"}, "[3,4]"},
		{"page: page, size: size", []string{"page", "3", "size", "3"}, "[7,8,9]"},
		{"page: page, size: size", []string{"page", "4", "size", "3"}, "[]"},
		{"page: page, size: size", []string{"page", "9223372036854775807", "size", "9223372036854775807"}, "[]"},
		{"page: page, size: size", []string{"page", "-9223372036854775808", "size", "-1"}, "[1,2]"},
		{"page: page, size: size", []string{"page", "2", "size", "1000"}, "[101,102,"},
		{"offset: page, size: size", []string{"page", "1"}, "[2,3]"},
		{"offset: page, size: size", []string{"page", "5"}, "[6]"},
		{nested, nil, "[1]"},
		{nested, []string{"query", `{"index":2,"size":3}`}, "[4,5,6]"},
		{nested, []string{"query.index", "2", "query.size", "3"}, "[4,5,6]"},
		{nested, []string{"format", "xml", "query", "<query><index>3</index></query>"}, ">3<"},
	} {
		handler := newMock(t, testkit.Platform(t, "{}", pagedSpec(test.paging, "{type: integer}")), nil)
		if got := testkit.Send(t, handler, listCall(test.params...)).Body; !strings.Contains(got, test.want) {
			t.Errorf("%s with %q: got %.200s, want %s", test.paging, test.params, got, test.want)
		}
	}
}

func TestPagesDifferAndStayValid(t *testing.T) {
	for item, want := range map[string]string{
		`{properties: {qty: {type: integer}, orderId: {type: string, example: A009}}}`:     `[{"qty":1,"orderId":"A009"}][{"qty":1,"orderId":"A010"}][{"qty":1,"orderId":"A011"}]`,
		`{properties: {id: {type: integer, maximum: 1}, n: {type: number, example: 0.5}}}`: `[{"id":1,"n":0.5}][{"id":1,"n":1.5}][{"id":1,"n":2.5}]`,
		`{properties: {free: {example: {a: true, b: x}}}}`:                                 `[{"free":{"a":true,"b":"x"}}][{"free":{"a":true,"b":"x2"}}][{"free":{"a":true,"b":"x3"}}]`,
		`{type: array, items: {type: string}}`:                                             `[["example"]][["example2"]][["example3"]]`,
		`{type: string, maxLength: 3}`:                                                     `["exa"]["ex2"]["ex3"]`,
		`{type: string, format: date}`:                                                     `["2025-01-02"]["2025-01-03"]["2025-01-04"]`,
		`{type: integer, maximum: 2}`:                                                      `[1][2][]`,
		`{type: boolean}`:                                                                  `[true][][]`,
	} {
		handler := newMock(t, testkit.Platform(t, "{}", pagedSpec("page: page", item)), nil)
		var got string
		for page := 1; page <= 3; page++ {
			got += testkit.Send(t, handler, listCall("page", fmt.Sprint(page))).Body
		}
		if got != want {
			t.Errorf("%s:\n got %s\nwant %s", item, got, want)
		}
	}
}

func listCall(params ...string) *http.Request {
	return testkit.Rop("list").With(params...).Signed(rop.SHA1).Request("POST")
}
