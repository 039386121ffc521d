// A partner's program that uses three SDKs of one platform at once.
package main

import (
	"context"
	"fmt"

	acme "git.example.com/shop/acme.git"
	globex "git.example.com/shop/globex.git"
	shop "git.example.com/shop/sdk.git/v2"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func main() {
	ctx := context.Background()
	fmt.Println(
		*must(must(shop.NewClient()).User.Get(ctx, &shop.UserGetRequest{UserID: "1"})).UserName,
		*must(must(acme.NewClient()).User.Get(ctx, &acme.UserGetRequest{UserID: "1"})).UserName,
		*must(must(globex.NewClient()).User.Logon(ctx, &globex.UserLogonRequest{UserName: "tomson", Password: "123456"})).SessionID,
	)
}
