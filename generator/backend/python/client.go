package python

import (
	"cmp"
	"fmt"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

type clientFile struct {
	Profile, URL  string
	Doc, AsyncDoc string
	Groups        []accessor
}

type accessor struct{ Name, Module, Service, Doc string }

func title(in *sdk.Input) string {
	return cmp.Or(sdk.OneLine(in.API.Title), in.Package.Python.Distribution)
}

func newClient(in *sdk.Input) clientFile {
	file := clientFile{
		Profile:  profile(in.API).after("_PROFILE = ").lines(0),
		URL:      quote(in.API.ServerURL),
		Doc:      docstring(1, "A blocking client for "+title(in)+", which threads can share."),
		AsyncDoc: docstring(1, "An async client for "+title(in)+", which the tasks of one event loop can share."),
	}
	for _, group := range in.API.Groups {
		file.Groups = append(file.Groups, accessor{
			Name: in.Names.Group(group.Name), Module: in.Names.File(group.Name),
			Service: in.Names.Service(group.Name), Doc: groupDoc(2, group),
		})
	}
	return file
}

func profile(api *model.API) expr {
	p := api.Profile
	params := call("params=rop.SystemParams")
	params.tall = true
	params.keyword("app_key", quote(p.Params.AppKey))
	params.keyword("method", quote(p.Params.Method))
	params.keyword("version", quote(p.Params.Version))
	params.keyword("format", quote(p.Params.Format))
	params.keyword("locale", quote(p.Params.Locale))
	params.keyword("session", quote(p.Params.Session))
	params.keyword("sign", quote(p.Params.Sign))
	params.text("timestamp", p.Params.Timestamp, "")
	params.text("sign_method", p.Params.SignMethod, "")

	e := call("rop.Profile", params)
	e.keyword("version", quote(p.Version))
	e.keyword("format", quote(string(p.Format)))
	e.keyword("locale", quote(p.Locale))
	e.keyword("digest", quote(string(p.Digest)))
	if api.Unsigned {
		e.keyword("signed", "False")
	}
	e.text("sign_method", p.SignMethod, "")
	e.text("timestamp", p.Timestamp, "")
	e.keyword("date_format", quote(p.DateFormat))
	e.keyword("utc_offset", fmt.Sprintf("timedelta(minutes=%g)", p.UTCOffset.Minutes()))
	e.flag("system_in_query", p.SystemInQuery)
	e.flag("omit_blank", p.OmitBlank)
	e.flag("nested_as_json", p.NestedAsJSON)
	e.flag("multipart_files", p.MultipartFiles)
	e.flag("enveloped", p.Enveloped)
	return e
}
