package rop

import (
	"errors"
	"strings"
	"testing"
)

type replyCase struct{ body, want string }

var ropReplies = []replyCase{
	{"\uFEFF null", `{}`},
	{`{"new":[1],"text":19.90,"id":" 1.2E1 ","ratio":"1.0E-7","price":19.90,"gift":"TRUE","a,b":false}`,
		`{"text":"19.90","id":12,"ratio":1e-7,"price":"19.90","gift":true,"Odd":"false"}`},
	{"{\"text\":\"a\tb\\uD83D\\uDE00\\/\",\"id\":\"\",\"line\":\" \",\"tags\":\"one\",\"ids\":[1,null,\"2\"],\"attrs\":{\"a\":null,\"b\":1}}",
		`{"text":"a\tb😀/","tags":["one"],"ids":[1,2],"attrs":{"b":"1"}}`},
	{`{"at":1767294245000,"stamp":2026010203,"day":"2026-01-02T23:00:00-05:00","content":"+/ 8="}`,
		`{"at":"2026-01-02T03:04:05+08:00","stamp":"2026-01-02T03:00:00+08:00","day":"2026-01-02","content":"+/8="}`},
	{`{"at":"2026-01-01T19:04:05Z","day":1767294245000,"extra":[12345678901234567890.10,null]}`,
		`{"at":"2026-01-02T03:04:05+08:00","day":"2026-01-02","extra":[12345678901234567890.10,null]}`},
	{`{"code":"25","message":"shipped","text":"` + errorToken + `"}`, `{"text":"` + errorToken + `"}`},
	{`<?xml version="1.0" encoding="GBK"?><a:r xmlns:a="u" text="t" ids="1 2"><a:id> 7 </a:id><gift/><line/></a:r>`,
		`{"text":"t","id":7,"ids":[1,2],"line":{}}`},
	{`<r><text>&#55357;&#56832;&#xD83D;&#xde00;<![CDATA[&#55357;&#56832;]]></text><id xsi:nil="true"/></r>`,
		`{"text":"😀😀\u0026#55357;\u0026#56832;"}`},
	{`<r><tags><tag>a</tag><tag/></tags><ids>1</ids><ids>2</ids><lines sku="a"/><grid><item>1</item></grid><grid/></r>`,
		`{"tags":["a",""],"ids":[1,2],"lines":[{"sku":"a"}],"grid":[[1],[]]}`},
	{`<r><tags>a</tags><tags>b</tags><ids><n>1</n></ids><lines><line sku="a"/><line sku="b"/></lines></r>`,
		`{"tags":["a","b"],"ids":[1],"lines":[{"sku":"a"},{"sku":"b"}]}`},
	{`<r><tag>a</tag><lines><next sku="n"/></lines><attrs><entry><key>k</key><value>v</value></entry></attrs></r>`,
		`{"tags":["a"],"lines":[{"next":{"sku":"n"}}],"attrs":{"k":"v"}}`},
	{`<r><extra a="1">t<b>2</b><b>3</b></extra></r>`, `{"extra":{"#text":"t","a":"1","b":["2","3"]}}`},
}

var topReplies = []replyCase{
	{`{"m_response":{"lines":{"anything":[{"sku":"a"}]},"ids":{"number":1},"tags":{}}}`, `{"ids":[1],"lines":[{"sku":"a"}]}`},
	{`{"lines":[{"sku":"a"}],"code":1,"message":"","solution":""}`, `{"lines":[{"sku":"a"}]}`},
	{`{"lines":{"sku":"a"}}`, `{"lines":[{"sku":"a"}]}`},
	{`<m_response><lines list="true"><next><sku>a</sku></next></lines></m_response>`, `{"lines":[{"sku":"a"}]}`},
}

func TestRepliesAreReadTolerantly(t *testing.T) {
	for profile, cases := range map[Profile][]replyCase{RopProfile(): ropReplies, TopProfile(): topReplies} {
		for _, c := range cases {
			var result *order
			if err := answering(t, profile, 200, c.body).Call(background, Method{Name: "m"}, nil, &result); err != nil {
				t.Errorf("%s: %v", c.body, err)
			} else if got := asJSON(t, result); got != c.want {
				t.Errorf("%s:\ngot  %s\nwant %s", c.body, got, c.want)
			}
		}
	}
}

var unreadableReplies = []replyCase{
	{"", ""}, {"{} {}", ""}, {`{"a":1,}`, ""}, {"[1]", ""}, {"{\"a\":\"\xff\"}", ""}, {"<HTML/>", ""}, {"<r/><r/>", ""}, {"<r/>x", ""},
	{"<r>", ""}, {`<!DOCTYPE r [<!ENTITY a "b">]><r/>`, ""},
	{`{"x":` + strings.Repeat("[", maxDepth) + strings.Repeat("]", maxDepth) + "}", ""},
	{strings.Repeat("<x>", maxDepth+1) + strings.Repeat("</x>", maxDepth+1), ""},
	{`{"id":1.5}`, "id"}, {`{"id":9223372036854775808}`, "id"}, {`{"lines":[{},{"qty":2147483648}]}`, "lines[1].qty"},
	{`{"ratio":"0x10"}`, "ratio"}, {`{"ratio":1e999}`, "ratio"}, {`{"gift":2}`, "gift"}, {`{"id":{}}`, "id"},
	{`{"at":"soon"}`, "at"}, {`{"at":1e18}`, "at"}, {`{"content":"%"}`, "content"}, {`{"attrs":[1]}`, "attrs"},
	{`<r><line>x</line></r>`, "line"}, {`<r><text><b/></text></r>`, "text"},
}

func TestUnreadableRepliesNameTheField(t *testing.T) {
	for _, c := range unreadableReplies {
		var result *order
		err := answering(t, RopProfile(), 200, c.body).Call(background, Method{Name: "m"}, nil, &result)
		if !errors.As(err, new(*UnreadableError)) || errorAs[*UnreadableError](t, err).Field != c.want || result != nil {
			t.Errorf("%.60s: got %v and %v", c.body, result, err)
		}
	}
}

func TestAListLeavesAnotherFieldsElementAlone(t *testing.T) {
	var result struct {
		Line  *line  `json:"line"`
		Lines []line `json:"lines" rop:"wrapped,item=line"`
	}
	err := answering(t, RopProfile(), 200, `<r><line sku="a"/></r>`).Call(background, Method{Name: "m"}, nil, &result)
	if got := asJSON(t, result); err != nil || got != `{"line":{"sku":"a"},"lines":null}` {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestResultsThatAreNotObjects(t *testing.T) {
	call := func(body string, method Method, result any) error {
		method.Name = "m"
		return answering(t, RopProfile(), 200, body).Call(background, method, nil, result)
	}
	var list []int32
	if err := call("null", Method{}, &list); err != nil || list == nil {
		t.Errorf("null gave %v, %v", list, err)
	}
	var days []Date
	if err := call("<r><d>02.01.2026</d></r>", Method{ResultDateFormat: "dd.MM.yyyy"}, &days); err != nil || asJSON(t, days) != `["2026-01-02"]` {
		t.Errorf("got %v, %v", days, err)
	}
	_ = errorAs[*UnreadableError](t, call("null", Method{}, new(int64)))
	_ = errorAs[*UnreadableError](t, call("OK", Method{}, nil))
	_ = errorAs[*RefusedError](t, call("1", Method{}, 1))
	if err := errors.Join(call("", Method{}, nil), call("<ok/>", Method{}, nil)); err != nil {
		t.Error(err)
	}
}

func TestEveryFormOfGatewayError(t *testing.T) {
	const parts = `"code":"9","message":"no","solution":"s","subErrors":[{"code":"isv.x","message":"why"}]`
	for body, profile := range map[string]Profile{
		`{"errorToken":"` + errorToken + `",` + parts + `}`: RopProfile(),
		`{` + parts + `}`:           RopProfile(),
		`{"error":{` + parts + `}}`: RopProfile(),
		`<error code="9"><message>no</message><subErrors><subError code="isv.x"><message>why</message></subError></subErrors></error>`: RopProfile(),
		`{"error_response":{"code":9,"msg":"no","sub_code":"isv.x","sub_msg":"why"}}`:                                                  TopProfile(),
		`<error_response><code>9</code><msg>no</msg><sub_code>isv.x</sub_code><sub_msg>why</sub_msg></error_response>`:                 TopProfile(),
	} {
		err := answering(t, profile, 400, body).Call(background, Method{Name: "m"}, nil, new(order))
		if got := err.Error(); got != "rop: m: gateway error 9: no [isv.x: why]" || string(errorAs[*GatewayError](t, err).Body()) != body {
			t.Errorf("%s: got %s", body, got)
		}
		if !errors.Is(err, CodeBusinessError) || !errors.Is(err, Code("isv.x")) || errors.Is(err, CodeOverloaded) {
			t.Errorf("%s: errors.Is is wrong", body)
		}
	}
	var advice struct {
		Solution string `json:"solution"`
	}
	if err := answering(t, RopProfile(), 200, `{`+parts+`}`).Call(background, Method{Name: "m"}, nil, &advice); err != nil || advice.Solution != "s" {
		t.Errorf("a result with a solution gave %v", err)
	}
}
