// Package rop calls gateways of the Rop and Taobao (TOP) kind, which serve every method at one URL
// and authenticate a call by a signature over its parameters.
//
// A generated SDK is a set of typed methods over this package, which also works alone:
//
//	client, err := rop.NewClient(rop.RopProfile(), rop.WithURL(url), rop.WithCredentials(key, secret))
//	...
//	var user any
//	err = client.Call(ctx, rop.Method{Name: "user.get"}, map[string]string{"userId": "1"}, &user)
//
// # Types
//
// Requests and results are made of strings, booleans, integers, floats, [Decimal], [Secret],
// time.Time, [Date], []byte, structs, slices, maps with string keys, and pointers to these. A request
// may also hold a [File]. A nil field is unset, as is a zero Decimal, Date or time.Time that is not
// behind a pointer; any other zero time.Time is refused. A value of type any is read as nil, string, bool, json.Number, []any or
// map[string]any.
//
// # Struct tags
//
// A field's wire name is that of its json tag, or else its own. Its rop tag lists options between
// commas, with any comma or percent sign in a value written as %2C or %25:
//
//	name=N               the wire name, where a json tag can't hold it
//	required, unsigned   it must be set; it is left out of the signature
//	nullable             though required it may be unset, and is then null in a JSON object
//	min=N, max=N         inclusive bounds
//	above=N, below=N     exclusive bounds
//	minlen=N, maxlen=N   the number of characters or items
//	each.LIMIT           a limit on each item of a list or value of a map
//	format=P             a [DatePattern] of its own
//	xml=N, item=N        the names in XML of the field and of each item
//	attr, wrapped        it is an XML attribute; its items have a wrapper
package rop
