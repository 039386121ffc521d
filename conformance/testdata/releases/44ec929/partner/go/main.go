// This is a partner's program, which uses what the second release added. It is never edited.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"log/slog"
	"net/http"
	"strings"
	"time"

	"example.com/sample"
	"example.com/sample/rop"
)

var ctx = context.Background()

func main() {
	sessionProvider()
	failingProviders()
	credentials()
	headersAndLogs()
	rateLimits()
	pages()
	ownProfile()
	signatures()
	exit()
}

func sessionProvider() {
	var client *sample.Client
	asked := 0
	client = must(sample.NewClient(rop.WithSessionFrom(func(ctx context.Context) (string, error) {
		if asked++; asked == 1 {
			return "OLD", nil
		}
		logon, err := client.User.Logon(ctx, &sample.UserLogonRequest{UserName: "tomson"})
		if err != nil {
			return "", err
		}
		return rop.Value(logon.AccessToken), nil
	})))
	order := must(client.Order.Get(ctx, &sample.OrderGetRequest{OrderID: 1}))
	same(asked, 2)
	same(*order.OrderID, 7091800003790954036)
	same(*order.Status, sample.OrderStatusPaid)
	// Shanghai kept summer time in 1988.
	same(order.PlacedAt.Equal(time.Date(1988, time.June, 30, 15, 0, 0, 0, time.UTC)), true)

	var cached sample.Order
	check(json.Unmarshal(must(json.Marshal(order)), &cached))
	check(client.Order.Save(ctx, &sample.OrderSaveRequest{Order: &cached, NotifyIDs: []int32{1, 2}}))
	same(asked, 2)

	must(client.Order.Get(ctx, &sample.OrderGetRequest{OrderID: 2}, rop.WithCredentials("000002", "abcdef"), rop.WithSession("BBBB")))
	_, err := client.Order.Get(ctx, &sample.OrderGetRequest{OrderID: 2}, rop.WithCredentials("000002", "abcdef"))
	same(errors.As(err, new(*rop.RefusedError)), true)
	same(asked, 2)
}

func failingProviders() {
	cause := errors.New("the vault is shut")
	client := must(sample.NewClient())
	for _, provider := range []rop.Option{
		rop.WithSessionFrom(func(context.Context) (string, error) { return "", cause }),
		rop.WithCredentialsFrom(func(context.Context) (string, string, error) { return "", "", cause }),
	} {
		_, err := client.Order.Get(ctx, &sample.OrderGetRequest{OrderID: 9}, provider)
		same(errors.As(err, new(*rop.RefusedError)), true)
		same(errors.Is(err, cause), true)
	}
}

func credentials() {
	type tenantKey struct{}
	client := must(sample.NewClient(rop.WithCredentialsFrom(func(ctx context.Context) (string, string, error) {
		return ctx.Value(tenantKey{}).(string), "abcdef", nil
	})))
	check(client.Shop.Ping(context.WithValue(ctx, tenantKey{}, "000003"), nil))

	// A call that has its own provider of sessions uses it, whoever's credentials it has.
	must(client.Order.Get(ctx, &sample.OrderGetRequest{OrderID: 2}, rop.WithCredentials("000002", "abcdef"),
		rop.WithSessionFrom(func(context.Context) (string, error) { return "BBBB", nil })))

	_, err := client.Order.Get(ctx, &sample.OrderGetRequest{OrderID: 1}, rop.WithCredentials("000001", "abcdef"), rop.WithSession("OLD"))
	same(errors.Is(err, rop.CodeInvalidSession), true)
	same(rop.CodeInvalidSession, "10019")
}

type spy struct {
	header http.Header
	method string
}

func (s *spy) RoundTrip(request *http.Request) (*http.Response, error) {
	s.header, s.method = request.Header.Clone(), rop.MethodName(request.Context())
	return http.DefaultTransport.RoundTrip(request)
}

func headersAndLogs() {
	var seen spy
	var log strings.Builder
	client := must(sample.NewClient(
		rop.WithCredentials("000003", "abcdef"), rop.WithHTTPClient(&http.Client{Transport: &seen}),
		rop.WithHeader("X-Team", "east"), rop.WithHeader("X-Trace", "client"),
		rop.WithLogger(slog.New(slog.NewTextHandler(&log, nil))),
	))
	check(client.Shop.Ping(ctx, nil, rop.WithHeader("x-trace", "call")))
	same(seen.method, "shop.ping")
	same(seen.header.Values("X-Team"), []string{"east"})
	same(seen.header.Values("X-Trace"), []string{"call"})
	same(strings.HasPrefix(seen.header.Get("User-Agent"), "example.com/sample/1.0.0 (go "), true)
	same(strings.Contains(log.String(), "shop.ping"), true)

	check(client.Shop.Ping(ctx, nil, rop.WithPackage("till", "2.0")))
	same(strings.HasPrefix(seen.header.Get("User-Agent"), "till/2.0 "), true)
	same(errors.As(client.Shop.Ping(ctx, nil, rop.WithHeader("Host", "elsewhere")), new(*rop.RefusedError)), true)
}

func rateLimits() {
	err := must(sample.NewClient()).Shop.Ping(ctx, nil, rop.WithRetries(0))
	var failure *rop.GatewayError
	if !errors.As(err, &failure) {
		panic(err)
	}
	same(errors.Is(err, rop.ErrRateLimited), true)
	same(failure.RateLimited, true)
	same(failure.Code, "70031")
	same(failure.RequestID, "r-1")
	same(failure.SubErrors, []rop.SubError{{Code: "70031", Message: "Wait"}})
	same(rop.RetryAfter(err), failure.RetryAfter)

	// A partner's fakes make these.
	same(rop.RetryAfter(&rop.GatewayError{RateLimited: true, RetryAfter: time.Minute}), time.Minute)
	busy := &rop.UnreadableError{Status: http.StatusTooManyRequests, RetryAfter: time.Second}
	same(rop.RetryAfter(busy), time.Second)
	same(busy.Is(rop.ErrRateLimited), true)
}

func idsOf(orders func(yield func(sample.Order, error) bool), most int) (ids []int64) {
	orders(func(order sample.Order, err error) bool {
		check(err)
		ids = append(ids, *order.OrderID)
		return len(ids) < most
	})
	return ids
}

func pages() {
	client := must(sample.NewClient())
	request := &sample.OrderSearchRequest{}
	same(idsOf(client.Order.SearchAll(ctx, request), 9), []int64{1, 2, 3})
	same(request.PageNo, nil)
	same(idsOf(client.Order.SearchAll(ctx, nil, rop.WithRetries(0)), 1), []int64{1})
	same(idsOf(client.Order.ScanAll(ctx, nil), 9), []int64{1, 2})
	same(idsOf(client.Order.FeedAll(ctx, nil), 9), []int64{1, 2})

	get := func(name string) rop.Method { return rop.Method{Name: name, Verb: "GET"} }
	orders := []string{"orders"}
	byPage := rop.Paging{Page: "page_no", FirstPage: 1, Items: orders, Total: []string{"total_count"}}
	same(idsOf(rop.All[sample.OrderPage, sample.Order](ctx, client.Raw(), get("order.search"), byPage, request), 9), []int64{1, 2, 3})
	byOffset := rop.Paging{Offset: "start", Items: orders}
	same(idsOf(rop.All[sample.OrderPage, sample.Order](ctx, client.Raw(), get("order.scan"), byOffset, &sample.OrderScanRequest{}), 9), []int64{1, 2})
	byCursor := rop.Paging{Cursor: "cursor", Items: orders, Next: []string{"next_cursor"}, More: []string{"has_next"}}
	same(idsOf(rop.All[sample.OrderPage, sample.Order](ctx, client.Raw(), get("order.feed"), byCursor, &sample.OrderFeedRequest{}), 9), []int64{1, 2})
}
