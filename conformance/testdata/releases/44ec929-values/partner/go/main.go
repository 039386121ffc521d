// This is what partners do with the second release's values. It is never edited.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"strings"
	"time"

	"example.com/sample"
	"example.com/sample/rop"
)

var ctx = context.Background()

func main() {
	client := must(sample.NewClient())
	user := must(client.User.Get(ctx, &sample.UserGetRequest{UserID: "1001"}))
	caching(user)
	passwords(client)
	wrapping(user)
	printing(user)
	copying(user)
	observers()
	exit()
}

func membersOf(value any) (members map[string]any) {
	check(json.Unmarshal(must(json.Marshal(value)), &members))
	return members
}

func caching(user *sample.User) {
	members := membersOf(user)
	same(members["user_id"], "1001")
	same(members["balance"], "19.90")
	same(members["birth_day"], "1990-05-17")
	same(members["pay_pin"], "***")
	same(len(members), 14)

	var cached sample.User
	check(json.Unmarshal(must(json.Marshal(user)), &cached))
	same(*cached.AccountNo, 7091800003790954036)
	same(*cached.Balance, "19.90")
	same(*cached.Status, sample.UserStatusActive)
	same(cached.CreatedAt.Equal(*user.CreatedAt), true)
	same(*cached.BirthDay, rop.Date{Year: 1990, Month: time.May, Day: 17})
	same(cached.Avatar, []byte("PNG"))
	same(cached.HomeAddress, user.HomeAddress)
	same(cached.OldAddresses, user.OldAddresses)
	same(cached.Labels, user.Labels)
	same[any](cached.ExtraInfo, map[string]any{"ratio": json.Number("0.5"), "tags": []any{"a"}})

	check(cached.UnmarshalJSON([]byte(`{"balance":0.10,"extra_info":7091800003790954036}`)))
	same(*cached.Balance, "0.10")
	same[any](cached.ExtraInfo, json.Number("7091800003790954036"))
	check(cached.Balance.UnmarshalJSON([]byte("2.50")))
	same(*cached.Balance, "2.50")

	empty := sample.User{OldAddresses: []sample.Address{}, Labels: map[string]string{}}
	same(string(must(json.Marshal(empty))), `{"old_addresses":[],"labels":{}}`)

	type odd struct {
		Count *int `rop:"name=a b"`
	}
	var read odd
	check(rop.UnmarshalModel(must(rop.MarshalModel(odd{rop.Ptr(3)})), &read))
	same(read, odd{rop.Ptr(3)})
}

func passwords(client *sample.Client) {
	request := sample.UserSaveRequest{UserID: "1001", NewPassword: rop.Ptr[rop.Secret]("123456")}
	check(client.User.Save(ctx, &request))
	var cached sample.UserSaveRequest
	check(json.Unmarshal(must(json.Marshal(request)), &cached))
	same(errors.As(client.User.Save(ctx, &cached), new(*rop.RefusedError)), true)
}

func wrapping(user *sample.User) {
	type tenantUser struct {
		User   sample.User
		Tenant string
	}
	var cached tenantUser
	check(json.Unmarshal(must(json.Marshal(tenantUser{*user, "east"})), &cached))
	same(cached.Tenant, "east")
	same(cached.User.ExtraInfo, user.ExtraInfo)

	// A type with no free-form field can be embedded.
	var address struct {
		sample.Address
		Tenant string
	}
	check(json.Unmarshal([]byte(`{"city_name":"Fuzhou","Tenant":"east"}`), &address))
	same(address.Tenant, "east")
	same(*address.CityName, "Fuzhou")

	members := membersOf(struct {
		*sample.User
		IDCard *string `json:"id_card,omitempty"`
	}{User: user})
	same(members["id_card"], nil)
	same(members["user_id"], "1001")
}

func printing(user *sample.User) {
	var log strings.Builder
	slog.New(slog.NewTextHandler(&log, nil)).Info("read", "user", user)
	for _, text := range []string{
		fmt.Sprint(user), fmt.Sprintf("%+v", *user), fmt.Sprint([]sample.User{*user}), user.String(), fmt.Stringer(*user).String(),
		rop.Sprint(user), log.String(),
	} {
		for _, value := range []string{"1001", "19.90", "厦门", "Fuzhou", "east", "***"} {
			same(strings.Contains(text, value), true)
		}
		same(strings.Contains(text, "4321"), false)
	}
	same(strings.Contains(sample.UserSaveRequest{UserID: "1001"}.String(), "1001"), true)
}

func copying(user *sample.User) {
	address := *user.HomeAddress
	same(address == *user.HomeAddress, true)
	address.CityName = rop.Ptr("Fuzhou")
	same(*user.HomeAddress.CityName, "厦门")
	seen := map[sample.UserGetRequest]bool{{UserID: "1"}: true}
	same(seen[sample.UserGetRequest{UserID: "1"}], true)
}

func observers() {
	var told []string
	observer := func(name string) rop.Option {
		return rop.WithObserver(func(context.Context, rop.Attempt) { told = append(told, name) })
	}
	client := must(sample.NewClient(observer("first"), observer("client")))
	toldBy := func(options ...rop.Option) []string {
		told = nil
		must(client.User.Get(ctx, &sample.UserGetRequest{UserID: "1002"}, options...))
		return told
	}
	same(toldBy(), []string{"first", "client"})
	same(toldBy(observer("call")), []string{"first", "client", "call"})
	same(toldBy(rop.WithObserver(nil)), nil)
	same(toldBy(rop.WithObserver(nil), observer("call")), []string{"call"})
}
