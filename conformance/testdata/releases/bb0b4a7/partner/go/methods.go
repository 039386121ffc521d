package main

import (
	"encoding/json"
	"io"
	"strings"
	"time"

	"example.com/sample"
	"example.com/sample/rop"
)

var (
	newYear  = time.Date(2029, 12, 31, 16, 0, 0, 0, time.UTC)
	birthday = rop.Date{Year: 1990, Month: time.May, Day: 17}
	address  = &sample.Address{PostalCode: rop.Ptr("361000"), City: rop.Ptr("厦门"), Streets: []string{"Lake Road"}}
	line     = sample.Line{SKU: rop.Ptr("TEA-100"), Quantity: rop.Ptr[int32](2), Price: rop.Ptr[rop.Decimal]("19.90")}
)

func isTomson(user *sample.User, err error) {
	check(err)
	same(rop.Value(user.UserID), "1001")
	same(rop.Value(user.UserName), "tomson")
	same(rop.Value(user.Sex), sample.SexMale)
	same(user.CreatedAt.UTC(), newYear)
	same(user.Address, address)
	same(rop.Value(user.Nick), "tom") //nolint:staticcheck // What is deprecated must keep working.
}

func users(service *sample.UserService) {
	session := must(service.Logon(ctx, &sample.UserLogonRequest{UserName: "tomson", Password: "123456"}))
	same(*session.SessionID, "AAAA")
	same(session.ExpiresAt.UTC(), newYear)

	isTomson(service.Create(ctx, &sample.UserCreateRequest{UserName: "tomson", Age: rop.Ptr[int32](24), Sex: rop.Ptr(sample.SexMale)}))
	isTomson(service.Get(ctx, &sample.UserGetRequest{UserID: "1001", TraceID: rop.Ptr("t-1")}))
	employee := sample.UserAddRequest{
		UserName: "tomson", Salary: 2500, Password: rop.Ptr[rop.Secret]("123456"),
		Address: address, Birthday: &birthday, Favorites: []string{"tea", "go"},
	}
	isTomson(service.Add(ctx, &employee))
	isTomson(service.AddV0_9(ctx, rop.Ptr(sample.UserAddV0_9Request(employee)))) //nolint:staticcheck // As above.
	same([]sample.Sex{sample.SexUnknown, sample.SexMale, sample.SexFemale}, []sample.Sex{0, 1, 2})

	typed := rop.FileFromBytes("", []byte("PNG"))
	typed.Name, typed.Type = "photo", "png"
	for _, photo := range []*rop.File{
		rop.FileFromPath("photo.png"), rop.FileFromBytes("a.png", []byte("PNG")), rop.FileFromReader("a.png", strings.NewReader("PNG")), typed,
	} {
		stored := must(service.UploadPhoto(ctx, &sample.UserUploadPhotoRequest{UserID: "1001", Photo: photo}))
		same(*stored.FileType, "png")
		same(*stored.Length, 3)
		same(stored.Thumbnail, []byte("PNG"))
	}
	check(service.Logout(ctx, nil))
	check(service.Logout(ctx, &sample.UserLogoutRequest{}))
}

func orders(service *sample.OrderService) {
	labels := map[string]string{"po": "7"}
	order := must(service.Place(ctx, &sample.OrderPlaceRequest{
		Lines: []sample.Line{line}, ShipTo: address, Gift: rop.Ptr(true), Labels: labels, Device: &sample.Device{Model: rop.Ptr("till")},
	}))
	same(*order.OrderID, 7091800003790954036)
	same(*order.Status, sample.OrderStatusPaid)
	same(order.PlacedAt.UTC(), newYear)
	same(order.Lines, []sample.Line{line})
	same(order.ShipTo, address)
	same(*order.Gift, true)
	same(order.Labels, labels)

	page := must(service.Search(ctx, &sample.OrderSearchRequest{
		Statuses: []sample.OrderStatus{sample.OrderStatusPlaced, "lost"}, Since: &newYear, PageSize: rop.Ptr[int32](10),
	}))
	same(*page.Total, 1)
	same(*page.Orders[0].Status, "lost")
	same(must(service.Search(ctx, nil)).Orders, nil)
	same([]sample.OrderStatus{sample.OrderStatusShipped, sample.OrderStatusCancelled}, []sample.OrderStatus{"shipped", "cancelled"})

	// A partner may store a model as JSON, and read it back later.
	var stored sample.Address
	check(json.Unmarshal([]byte(`{"zip":"361000","city":"厦门","streets":["Lake Road"]}`), &stored))
	same(&stored, address)
}

func isReport(download *rop.Download, err error) {
	check(err)
	same(download.ContentType, "text/csv")
	same(download.Size, 4)
	same(string(must(io.ReadAll(download))), "a,b\n")
	check(download.Close())
}

func reports(service *sample.ReportService) {
	isReport(service.Export(ctx, &sample.ReportExportRequest{Day: rop.DateOf(birthday.In(time.UTC))}))
	health := must(service.Health(ctx, &sample.ReportHealthRequest{}))
	same(*health.Up, true)
	same(*health.Load, 0.25)
	same[any](health.Details, map[string]any{"zones": []any{"east"}, "ratio": json.Number("0.10000000000000000001")})
}

func stock(service *sample.StockService) {
	count := must(service.Count(ctx, &sample.StockCountRequest{
		Weight: 1.5, Cost: line.Price, Seal: []byte("PNG"), Note: map[string]any{"by": "tom"}, Shelves: [][]int32{{1, 2}},
		From: rop.Ptr("north"), Timeout: rop.Ptr[int32](5), Scan: rop.FileFromPath("photo.png"),
	}))
	same(*count.Day, birthday)
	same(string(*count.Pin), "4321")
	same(count.Bins, map[string]sample.Line{"a": line})
	same(must(service.Lines(ctx, &sample.StockLinesRequest{})), []sample.Line{line})
	same(must(service.Levels(ctx, &sample.StockLevelsRequest{})), map[string]int32{"tea": 2})
	same(must(service.Total(ctx, &sample.StockTotalRequest{})), 7091800003790954036)
}
