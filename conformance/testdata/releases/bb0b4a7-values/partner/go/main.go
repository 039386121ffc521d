// This is what partners do with the first release's values. It is never edited.
package main

import (
	"context"
	"encoding/json"
	"fmt"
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
	embedding(user)
	hiding(user)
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
	same[any](user.ExtraInfo, map[string]any{"ratio": json.Number("0.5"), "tags": []any{"a"}})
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
	same[any](cached.ExtraInfo, map[string]any{"ratio": 0.5, "tags": []any{"a"}})

	same(string(must(json.Marshal(sample.User{Avatar: []byte{}, OldAddresses: []sample.Address{}, Labels: map[string]string{}}))), "{}")

	strict := json.NewDecoder(strings.NewReader(`{"user_id":"1","stranger":true}`))
	strict.DisallowUnknownFields()
	same(strict.Decode(&cached) != nil, true)
}

type tenantUser struct {
	sample.User
	Tenant string
}

func embedding(user *sample.User) {
	var cached tenantUser
	check(json.Unmarshal(must(json.Marshal(tenantUser{*user, "east"})), &cached))
	same(cached.Tenant, "east")
	same(*cached.UserID, "1001")
}

func hiding(user *sample.User) {
	members := membersOf(struct {
		*sample.User
		IDCard *string `json:"id_card,omitempty"`
	}{User: user})
	same(members["id_card"], nil)
	same(members["user_id"], "1001")
}

type label string

func (l label) String() string { return "label " + string(l) }

func printing(user *sample.User) {
	same(strings.Contains(fmt.Sprintf("%+v", tenantUser{Tenant: "north"}), "north"), true)
	same(fmt.Sprint(struct {
		sample.Address
		label
	}{label: "home"}), "label home")
	same(fmt.Sprint(*user.PayPin), "***")
	same(string(*user.PayPin), "4321")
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
	same(toldBy(), []string{"client"})
	same(toldBy(observer("call")), []string{"call"})
	same(toldBy(rop.WithObserver(nil)), nil)

	told = nil
	check(client.Raw().Call(ctx, rop.Method{Name: "user.get", Verb: "GET"}, map[string]string{"user_id": "1002"}, nil, observer("raw")))
	same(told, []string{"raw"})
}
