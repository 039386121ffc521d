package mock_test

import (
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/gateway/internal/testkit"
)

func TestBusinessParameters(t *testing.T) {
	sample, top := newMock(t, testkit.Sample(t), nil), newMock(t, testkit.Top(t), nil)
	check := func(handler http.Handler, request *http.Request, want string) {
		t.Helper()
		reply := testkit.Send(t, handler, request)
		// A sub-error such as isv.missing-parameter:a is shortened to missing:a.
		got := regexp.MustCompile(`isv\.|-?parameters?-?`).ReplaceAllString(strings.Join(append([]string{reply.Code}, reply.SubCodes...), " "), "")
		if got != want || strings.Contains(reply.Body, "%!") {
			t.Errorf("got %q, want %q: %s", got, want, reply.Body)
		}
	}
	add := func(want string, pairs ...string) {
		t.Helper()
		check(sample, ropCall("user.add", append([]string{"userName", "tomson", "salary", "2500"}, pairs...)...), want)
	}
	order := func(want string, pairs ...string) {
		t.Helper()
		check(sample, ropCall("order.create", append([]string{"lines[0].sku", "a", "lines[0].quantity", "1"}, pairs...)...), want)
	}

	check(sample, ropCall("user.add", "birthday", "never"), "32 missing:userName missing:salary")
	check(sample, ropCall("user.upload.photo", "userId", ""), "32 missing:photo")
	check(sample, ropCall("user.upload.photo", "userId", "", "photo", "png@"), "")
	check(sample, ropCall("user.create", "userName", "tomson", "age", "2147483648", "sex", "3"), "33 mismatch:age invalid:sex")
	check(sample, ropCall("report.export", "format", "stream", "day", "2026-01-02"), "33 mismatch:day")
	check(sample, ropCall("order.search", "statuses", "paid, placed", "since", "2026-01-02 03:04:05", "pageSize", ""), "")
	check(sample, ropCall("order.search", "statuses", "paid,lost", "since", "1767294245000"), "33 mismatch:since invalid:statuses[1]")
	check(sample, ropCall("order.search", "statuses", "paid,paid,paid,paid,paid"), "33 invalid:statuses")
	check(sample, ropCall("order.search", "statuses[0]", "lost"), "33 invalid:statuses[0]")

	add("", "salary", "1000", "userName", "toms", "birthday", "2024-02-29", "favorites", "")
	add("", "salary", "100000", "userName", strings.Repeat("a", 30), "password", "密码密码密码")
	add("32 missing:salary", "salary", "")
	add("33 invalid:salary", "salary", "999")
	add("33 invalid:salary", "salary", "100001")
	add("33 mismatch:salary", "salary", "2500.5", "locale", "zh_CN")
	add("33 invalid:userName", "userName", "tom")
	add("33 invalid:userName", "userName", strings.Repeat("a", 31))
	add("33 invalid:userName", "userName", "tom son")
	add("33 invalid:password", "password", "密码密码")
	add("33 mismatch:birthday", "birthday", "2023-02-29")

	const xmlAddress = `<address zip="1"><city>厦门</city><streets><street>a</street></streets></address>`
	add("", "address", `{"city":"厦门","streets":["a"],"zip":null}`)
	add("32 missing:address.city", "address", `{}`)
	add("33 mismatch:address.town", "address", `{"city":"a","town":"b"}`)
	add("33 mismatch:address.city mismatch:address.streets", "address", `{"city":[],"streets":"a"}`)
	add("33 mismatch:address", "address", `{"city":"a"}}`)
	add("33 mismatch:address", "address", xmlAddress)
	add("", "format", "xml", "address", xmlAddress)
	add("32 missing:address.city", "format", "xml", "address", `<address/>`)
	add("33 mismatch:address.town", "format", "xml", "address", `<address><city/><town/></address>`)
	add("33 mismatch:address.streets.road", "format", "xml", "address", `<address><city/><streets><road/></streets></address>`)
	for _, text := range []string{`{"city":"a"}`, `<place><city/></place>`, `<address><city/>`, xmlAddress + xmlAddress, `<!DOCTYPE a>` + xmlAddress} {
		add("33 mismatch:address", "format", "xml", "address", text)
	}

	order("", "lines[0].price", "19.90", "labels[a.b]", "c", "gift", "true", "device", `{"model":"x"}`)
	check(sample, ropCall("order.create"), "32 missing:lines")
	check(sample, ropCall("order.create", "lines", `[{"sku":"a","quantity":1}]`), "33 mismatch:lines")
	order("32 missing:lines[1].quantity", "lines[1].sku", "b")
	order("32 missing:lines[1].sku missing:lines[1].quantity", "lines[2].sku", "b", "lines[2].quantity", "1")
	order("33 invalid:lines", "lines[256].sku", "b")
	order("33 mismatch:lines[0].price mismatch:gift invalid:lines[0].quantity", "lines[0].quantity", "0", "lines[0].price", "1e999999999", "gift", "maybe")

	update := func(want, skus string) {
		t.Helper()
		check(top, topCall("taobao.item.update", "title", "tea", "format", "xml", "skus", skus), want)
	}
	check(top, topCall("taobao.item.get"), "40 missing:num_iid")
	check(top, topCall("taobao.item.get", "num_iid", "1", "fields", "a,b,c"), "41 invalid:fields")
	update("", `[{"sku_id":1,"modified":"2026-01-02 03:04:05","unknown":1}]`)
	update("40 missing:skus[0].sku_id", `[{}]`)
	update("41 mismatch:skus[0].modified", `[{"sku_id":1,"modified":1767294245000}]`)
	update("41 mismatch:skus", `{}`)
}
