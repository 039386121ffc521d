package php

import (
	"strconv"
	"time"

	"github.com/ropgen/ropgen/generator/sdk"
	rop "github.com/ropgen/ropgen/runtime/go"
)

type clientClass struct {
	class
	Groups []clientGroup
	// Profile and DefaultURL are code.
	Profile, DefaultURL string
	Unsigned            bool
}

type clientGroup struct {
	Doc, Property, Service string
}

var (
	formatCases = map[rop.Format]string{rop.JSON: "Json", rop.XML: "Xml"}
	digestCases = map[rop.Digest]string{
		rop.SHA1: "Sha1", rop.MD5: "Md5", rop.SHA256: "Sha256", rop.HMACMD5: "HmacMd5", rop.HMACSHA256: "HmacSha256",
	}
)

func newClient(in *sdk.Input) clientClass {
	var doc docBlock
	doc.paragraph("The client for " + in.API.Title + ".")
	doc.paragraph(in.API.Description)
	data := clientClass{
		class:      class{Namespace: in.Package.PHP.Namespace, Doc: doc.String()},
		Profile:    profileDescriptor(in.API.Profile).after("profile: ").lines(3),
		DefaultURL: quote(in.API.ServerURL),
		Unsigned:   in.API.Unsigned,
	}
	for _, group := range in.API.Groups {
		doc := docBlock{level: 1}
		doc.paragraph(group.Doc)
		data.Groups = append(data.Groups, clientGroup{
			Doc: doc.String(), Property: in.Names.Group(group.Name), Service: in.Names.Service(group.Name),
		})
	}
	return data
}

func profileDescriptor(profile rop.Profile) expression {
	params := call(`new Rop\SystemParams`)
	for _, role := range [][2]string{
		{"appKey", profile.Params.AppKey}, {"method", profile.Params.Method}, {"version", profile.Params.Version},
		{"format", profile.Params.Format}, {"locale", profile.Params.Locale}, {"session", profile.Params.Session},
		{"sign", profile.Params.Sign}, {"timestamp", profile.Params.Timestamp}, {"signMethod", profile.Params.SignMethod},
	} {
		params.add(role[0], atom(quote(role[1])))
	}
	described := call(`new Rop\Profile`)
	described.add("params", params)
	described.add("version", atom(quote(profile.Version)))
	described.add("format", atom(`Rop\Format::`+formatCases[profile.Format]))
	described.add("locale", atom(quote(profile.Locale)))
	described.add("digest", atom(`Rop\Digest::`+digestCases[profile.Digest]))
	described.add("signMethod", atom(quote(profile.SignMethod)))
	described.add("timestamp", atom(quote(profile.Timestamp)))
	described.add("dateFormat", atom(quote(profile.DateFormat)))
	described.add("utcOffset", atom(strconv.Itoa(int(profile.UTCOffset/time.Second))))
	described.flag("systemInQuery", profile.SystemInQuery)
	described.flag("omitBlank", profile.OmitBlank)
	described.flag("nestedAsJson", profile.NestedAsJSON)
	described.flag("multipartFiles", profile.MultipartFiles)
	described.flag("enveloped", profile.Enveloped)
	return described
}
