package spec_test

import "testing"

func TestWhatAGatewayMeansForItsMethods(t *testing.T) {
	const marked = `parameters: [{name: p, in: query, x-ignore-sign: true}]`
	for _, c := range []struct{ gateway, keys, want, warning string }{
		{"{profile: jd}", marked, "p:string", "packed into 360buy_param_json"},
		{"{profile: temu}", marked, "p:string!", ""},
		{"{signature: {unsigned: [p]}}", `parameters: [{name: p, in: query}]`, "p:string!", ""},
		{"{profile: easyopen}", `parameters: [{name: name, in: query, schema: {type: string, default: ann}}, {name: data, in: query}]`, "name:string data:string", ""},
		{"{profile: easyopen}", `parameters: [{name: app_key, in: query}, {name: name, in: query}]`, "", ""},
		{"{profile: pinduoduo}", `parameters: [{name: data_type, in: query, schema: {enum: [JSON]}}]`, "", ""},
		{"{profile: pinduoduo}", `parameters: [{name: data_type, in: query, schema: {enum: [daily]}}]`, "", `it takes "daily"`},
	} {
		t.Run(c.gateway+c.keys, func(t *testing.T) {
			l := load(t, operation(c.keys, "x-rop: "+c.gateway)).expect(t, c.warning)
			equal(t, l.Methods[0].Name+" "+l.parameters(), "a.b "+c.want)
		})
	}
}

func TestMethodsThatAGatewayCannotCarry(t *testing.T) {
	for _, c := range []struct{ gateway, keys, fault string }{
		{"{profile: temu}", body(`{properties: {p: {format: binary}}}`), "JSON body can't carry"},
		{"{profile: lazada}", "x-rop-method: ../admin", "can't be called"},
		{`{params: {session: ""}}`, "x-rop-session: true", "turns that off"},
		{"{profile: jd}", `parameters: [{name: app_key, in: query}, {name: 360buy_param_json, in: query}]`, "declare its properties"},
	} {
		load(t, operation(c.keys, "x-rop: "+c.gateway)).expectFault(t, c.fault)
	}
}

func TestAWholePathNamesAMethod(t *testing.T) {
	l := load(t, "openapi: 3.1.0\ninfo: {title: A}\nx-rop: {profile: lazada}\npaths: {/orders/items/get: {post: {operationId: other.name}}}")
	equal(t, l.expect(t, "").Methods[0].Name, "orders.items.get")
}
