package main

import (
	"time"

	"example.com/sample/rop"
)

func ownProfile() {
	own := rop.Profile{
		Params:    rop.SystemParams{AppKey: "appid", Method: "do", Sign: "mac", Nonce: ""},
		Constants: "channel=web", Format: rop.JSON, Digest: rop.MD5, DateFormat: rop.UnixSeconds,
		UTCOffset: 8 * time.Hour, TimeZone: "Asia/Shanghai", ZoneChanges: "515527200:32400 527014800:28800",
		Signature: rop.SignatureRules{
			Text: "{secret}{pairs}{secret}", Pair: "{name}{value}", Join: "", Output: rop.UpperHex, Unsigned: "trace", SignsBlank: true,
		},
		Request: rop.RequestRules{Path: "", Pack: "", PackEncoded: false, Body: rop.FormBody, ListsAsJSON: true},
		Reply: rop.ReplyRules{
			Result: "data", Error: "fault", Status: "status", OK: "0 200", WrappedLists: false, RopErrors: false,
			Code: "status", Message: "msg", SubCode: "sub_code", SubMessage: "sub_msg", RequestID: "trace",
		},
		Codes: rop.CodeRules{NotRun: "503", Transient: "isp.*", Session: "401", RateLimit: "429"},
	}
	var result map[string]string
	check(must(rop.NewClient(own)).Call(ctx, rop.Method{Name: "shop.echo"}, nil, &result))
	same(result, map[string]string{"pong": "yes"})

	same(time.Unix(520000000, 0).In(own.Location()).Format("-07:00"), "+09:00")
	same(must(rop.ParseDatePattern(own.DateFormat)).Format(time.Unix(7, 0)), "7")
	same(own.Resolved() == own, true)
	same(rop.Profile{Enveloped: true}.Resolved().Reply == rop.TopProfile().Reply, true)
	same([]rop.Body{rop.FormBody, rop.JSONBody, rop.PackBody}, []rop.Body{"form", "json", "pack"})
	same([]rop.Output{rop.UpperHex, rop.LowerHex, rop.Base64}, []rop.Output{"HEX", "hex", "base64"})
	same(rop.RSASHA256, "rsa-sha256")
}

func signatures() {
	by := rop.Signer{Method: "shop.echo", Version: "2", AppKey: "000001", Secret: "abcdef"}
	params := []rop.Param{{Name: "b", Value: "2"}, {Name: "a", Value: "1"}}
	own := rop.Profile{
		Digest:    rop.HMACSHA1,
		Signature: rop.SignatureRules{Text: "{method}|{version}|{appKey}|{pairs}", Pair: "{name}={value}", Join: "&", Output: rop.Base64},
		Request:   rop.RequestRules{Path: "/v{version}/{method/}/{appKey}"},
	}
	same(own.SignedText(by, params), "shop.echo|2|000001|a=1&b=2")
	same(must(own.Sign(by, params)), "3zEAqKz5Bg4HEYOAx2it3fqYDrM=")
	own.Signature.Output = rop.LowerHex
	same(must(own.Sign(by, params)), "df3100a8acf9060e07118380c768adddfa980eb3")
	same(must(own.Path(by)), "/v2/shop/echo/000001")
}
