package spec_test

import (
	"fmt"
	"testing"
)

func paged(settings string) string {
	return operation(`x-rop-paging: `+settings+`, parameters: [{name: no, in: query, schema: {type: integer}}, {name: from, in: query, schema: {type: string}}], `+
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
		`{page: no}`:                                      "needs items",
	} {
		load(t, paged(settings)).expectFault(t, fault)
	}
	load(t, operation(`x-rop-paging: {items: rows, page: no}`, "")).expectFault(t, "a method with a result")
}
