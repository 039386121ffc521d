// This is a partner's program, written against the first release. It is never edited.
package main

import (
	"context"
	"errors"
	"fmt"
	"reflect"

	"example.com/sample"
	"example.com/sample/rop"
)

var ctx = context.Background()

func main() {
	client := newClient()
	users(client.User)
	orders(client.Order)
	reports(client.Report)
	stock(client.Stock)
	options(client)
	rawCalls(client.Raw())
	profiles()
	signatures()
	failures(client)
	errorCodes()
}

func newClient(options ...rop.Option) *sample.Client {
	return must(sample.NewClient(append(options, rop.WithSession("AAAA"))...))
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

func same[T any](got, want T) {
	if !reflect.DeepEqual(got, want) {
		panic(fmt.Sprintf("got %#v, want %#v", got, want))
	}
}

func as[E error](err error) (failure E) {
	if !errors.As(err, &failure) {
		panic(fmt.Sprintf("got %v, want a %T", err, failure))
	}
	return failure
}
