// Package rop calls gateways of the Rop and Taobao (TOP) kind, which serve every method at one URL
// and authenticate a call by a signature over its parameters.
//
// A generated SDK is a set of typed methods over this package, which also works alone:
//
//	client, err := rop.NewClient(rop.RopProfile(), rop.WithURL(url), rop.WithCredentials(key, secret))
//	...
//	var user any
//	err = client.Call(ctx, rop.Method{Name: "user.get"}, map[string]string{"userId": "1"}, &user)
package rop
