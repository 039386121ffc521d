package spec_test

import (
	"fmt"
	"testing"
)

func paged(settings string) string {
	return operation(`x-rop-paging: `+settings+`, parameters: [{name: no, in: query, schema: {type: integer}}, {name: from, in: query, schema: {type: string}}, `+
		`{name: req, in: query, schema: {properties: {index: {type: integer}, size: {type: integer, default: 20}}}}], `+
		result(`{properties: {count: {type: integer}, a.b: {properties: {rows: {items: {type: string}}, next: {type: string}, more: {type: boolean}}}}}`), "")
}

func TestPaging(t *testing.T) {
	for settings, want := range map[string]string{
		`{items: a.b.rows, page: no, total: count}`:                       `page no 1 ["a.b" "rows"] string [] ["count"] []`,
		`{items: a.b.rows, page: no, firstPage: 0}`:                       `page no 0 ["a.b" "rows"] string [] [] []`,
		`{items: a.b.rows, offset: no}`:                                   `offset no 0 ["a.b" "rows"] string [] [] []`,
		`{items: a.b.rows, cursor: from, next: a.b.next, more: a.b.more}`: `cursor from 0 ["a.b" "rows"] string ["a.b" "next"] [] ["a.b" "more"]`,
	} {
		p := load(t, paged(settings)).expect(t, "").Methods[0].Paging
		equal(t, fmt.Sprintf("%s %s %d %q %s %q %q %q",
			p.Kind, p.Param.Name, p.FirstPage, p.Items.Names(), p.Item, p.Next.Names(), p.Total.Names(), p.More.Names()), want)
	}
}

func TestPagingInsideAnObject(t *testing.T) {
	p := load(t, paged(`{items: a.b.rows, page: req.index, size: req.size}`)).expect(t, "").Methods[0].Paging
	equal(t, fmt.Sprintf("%s %q %q %d", p.Param.Name, p.ParamPath().Names(), p.Size.Names(), p.DefaultSize), `index ["req" "index"] ["req" "size"] 20`)
	p = load(t, paged(`{items: a.b.rows, page: req.index, size: no}`)).expect(t, "").Methods[0].Paging
	equal(t, fmt.Sprintf("%s %d", p.Size, p.DefaultSize), "no 0")
}

func TestPagingFaults(t *testing.T) {
	for settings, fault := range map[string]string{
		`{items: a.b.row, page: no}`:                      `the result's a.b has no field "row"; did you mean rows?`,
		`{items: rows, page: no}`:                         `the result has no field "rows"`,
		`{items: a.b.rows.x, page: no}`:                   "it has none",
		`{items: "", page: no}`:                           "items needs the type list",
		`{items: a.b.rows, page: number}`:                 `has no parameter "number"`,
		`{items: a.b.rows, page: from}`:                   "page needs the type int32 or int64",
		`{items: a.b.rows, cursor: from, next: count}`:    "next needs the type string",
		`{items: a.b.rows, page: no, more: count}`:        "more needs the type bool",
		`{items: a.b.rows, page: no, totl: count}`:        "did you mean total?",
		`{items: a.b.rows, page: no, offset: no}`:         "exactly one of",
		`{items: a.b.rows, cursor: from}`:                 "cursor and next together",
		`{items: a.b.rows, offset: no, firstPage: 0}`:     "firstPage only with page",
		`{items: a.b.rows, page: no, firstPage: minus 1}`: "whole number",
		`{items: [rows], page: no}`:                       "items must be text",
		`{items: a.b.rows, page: req.indx}`:               `the parameter req has no field "indx"; did you mean index?`,
		`{items: a.b.rows, page: ""}`:                     `has no parameter ""`,
		`{items: a.b.rows, page: no, size: from}`:         "size needs the type int32 or int64",
		`{items: a.b.rows, page: no, size: no}`:           "the same parameter",
		`{page: no}`:                                      "needs items",
	} {
		load(t, paged(settings)).expectFault(t, fault)
	}
	load(t, operation(`x-rop-paging: {items: rows, page: no}`, "")).expectFault(t, "a method with a result")
}
