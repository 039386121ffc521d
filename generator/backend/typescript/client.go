package typescript

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
)

type groupView struct{ Doc, Accessor, Service, File string }

func (p *plan) groups() []groupView {
	views := make([]groupView, len(p.API.Groups))
	for i, group := range p.API.Groups {
		views[i] = groupView{
			Doc:      doc(1, false, group.Doc),
			Accessor: p.Names.Group(group.Name),
			Service:  p.Names.Service(group.Name),
			File:     p.Names.File(group.Name),
		}
	}
	return views
}

func byFile(groups []groupView) []groupView {
	return slices.SortedFunc(slices.Values(groups), func(a, b groupView) int { return strings.Compare(a.File, b.File) })
}

type clientView struct {
	Doc, Profile, DefaultURL string
	Groups, Imports          []groupView
}

func (p *plan) client() clientView {
	groups := p.groups()
	return clientView{
		Doc: doc(0, false, "A client of "+p.API.Title+". One can serve any number of calls at once.", p.API.Description,
			"Use it on a server only: in a browser, any visitor could read the app secret."),
		Profile:    profileOf(p.API).after("const profile: rop.Profile = ").layOutBroken(0, ";"),
		DefaultURL: quote(p.API.ServerURL),
		Groups:     groups,
		Imports:    byFile(groups),
	}
}

func profileOf(api *model.API) expr {
	profile := api.Profile
	var params properties
	params.text("appKey", profile.Params.AppKey, "")
	params.text("method", profile.Params.Method, "")
	params.text("version", profile.Params.Version, "")
	params.text("format", profile.Params.Format, "")
	params.text("locale", profile.Params.Locale, "")
	params.text("session", profile.Params.Session, "")
	params.text("sign", profile.Params.Sign, "")
	params.text("timestamp", profile.Params.Timestamp, "")
	params.text("signMethod", profile.Params.SignMethod, "")

	settings := properties{object(params...).after("params: "), atom("version: " + quote(profile.Version))}
	settings.text("format", string(profile.Format), "")
	settings.text("locale", profile.Locale, "")
	settings.text("digest", string(profile.Digest), "")
	settings.text("signMethod", profile.SignMethod, "")
	settings.text("timestamp", profile.Timestamp, "")
	settings.text("dateFormat", profile.DateFormat, "")
	settings = append(settings, atom("utcOffsetMinutes: "+strconv.Itoa(int(profile.UTCOffset.Minutes()))))
	settings.flag("unsigned", api.Unsigned)
	settings.flag("systemInQuery", profile.SystemInQuery)
	settings.flag("omitBlank", profile.OmitBlank)
	settings.flag("nestedAsJson", profile.NestedAsJSON)
	settings.flag("multipartFiles", profile.MultipartFiles)
	settings.flag("enveloped", profile.Enveloped)
	return object(settings...)
}

type indexView struct {
	HasEnums                    bool
	RuntimeTypes, RuntimeValues string
	Groups                      []groupView
}

func (p *plan) index() indexView {
	return indexView{
		HasEnums:      len(p.enums) > 0,
		RuntimeTypes:  nameList("export type", runtimeTypes, "./runtime/index.js"),
		RuntimeValues: nameList("export", runtimeValues, "./runtime/index.js"),
		Groups:        byFile(p.groups()),
	}
}
