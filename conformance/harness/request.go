package harness

import (
	"bytes"
	"cmp"
	"encoding/base64"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
)

// checkArrival checks what holds for every request, and then what the case says of this one.
func (p *plan) checkArrival(a *Arrival, index int, path string) {
	p.report = append(p.report, a.faults...)
	p.checkHeaders(a)
	if a.path != path {
		p.differs("path", a.path, path)
	}
	verb := p.method.Verb
	if p.Request != nil {
		verb = cmp.Or(p.Request.HTTP, verb)
	}
	if a.Verb != verb {
		p.differs("verb", a.Verb, verb)
	}
	p.checkPlacement(a)
	p.checkUploads(a)
	if stamp, sent := a.Params[p.profile.Params.Timestamp]; sent && p.profile.Timestamp != "" {
		if err := checkTimestamp(stamp, p.profile.Timestamp, p.profile.Location()); err != nil {
			p.addf("%w", err)
		}
	}
	signature, signed := a.Params[p.profile.Params.Sign]
	if right := p.sign(a.Params); signed && signature != right {
		p.addf("sign is %s, but the parameters received give %s, leaving out %q", signature, right, p.unsigned())
	}
	if signed == p.method.Unsigned {
		p.differs("whether the call is signed", signed, !signed)
	}
	if p.Request != nil {
		p.checkParams(a, index)
	}
}

func (p *plan) systemNames() []string {
	s := p.profile.Params
	return []string{s.AppKey, s.Method, s.Version, s.Format, s.Locale, s.Session, s.Sign, s.Timestamp, s.SignMethod}
}

func (p *plan) checkPlacement(a *Arrival) {
	if a.Verb != "POST" {
		return
	}
	for name := range a.Params {
		isSystem := slices.Contains(p.systemNames(), name)
		// An extra parameter may stand in either place.
		if !isSystem && (p.Call.Query != "" || p.Call.Options["extra"] != nil) {
			continue
		}
		if want := isSystem && p.profile.SystemInQuery; a.inQuery[name] != want {
			p.differs(fmt.Sprintf("whether %q is in the query", name), !want, want)
		}
	}
}

// checkUploads compares multipart files with the arguments. Other files are ordinary parameters.
func (p *plan) checkUploads(a *Arrival) {
	want := map[string]Upload{}
	for _, field := range p.method.Request.Fields {
		file, given := p.Call.Args[field.Name].(map[string]any)
		if given && field.Type.Kind == model.File && p.profile.MultipartFiles {
			content, _ := base64.StdEncoding.DecodeString(fmt.Sprint(file["base64"]))
			fileType, _ := file["type"].(string)
			want[field.Name] = Upload{Name: strings.TrimSuffix("file."+fileType, "."), Content: content}
		}
	}
	if !maps.EqualFunc(a.Files, want, func(a, b Upload) bool { return a.Name == b.Name && bytes.Equal(a.Content, b.Content) }) {
		p.differs("multipart files", a.Files, want)
	}
}

func (p *plan) unsigned() []string {
	names := []string{p.profile.Params.Sign}
	if p.Request != nil && !p.Recorded {
		return append(names, p.Request.Unsigned...)
	}
	for _, field := range p.method.Request.Fields {
		if field.Unsigned {
			names = append(names, field.Name)
		}
	}
	return names
}

func (p *plan) sign(params map[string]string) string {
	return sign(string(p.profile.Digest), string(p.Call.Secret), params, p.unsigned())
}

// expectedParams returns every text parameter. The timestamp, and a signature that the case
// doesn't give, are empty.
func (p *plan) expectedParams(a *Arrival) map[string]string {
	params := map[string]string{}
	if p.Request.Params == nil {
		params = p.systemParams()
	}
	for _, given := range []map[string]any{p.Request.Params, p.Request.Business} {
		for name, text := range given {
			if _, isUpload := a.Files[name]; !isUpload {
				params[name] = fmt.Sprint(text)
			}
		}
	}
	return params
}

func (p *plan) systemParams() map[string]string {
	setting := func(name string) string {
		text, _ := scalarText(cmp.Or(p.command.Options[name], p.command.Client[name]))
		return text
	}
	names := p.profile.Params
	params := map[string]string{
		names.AppKey: string(p.Call.AppKey), names.Method: p.method.Name, names.Version: p.method.Version,
		names.Format:     cmp.Or(p.Call.Format, string(p.profile.Format)),
		names.Locale:     cmp.Or(setting("locale"), p.profile.Locale),
		names.SignMethod: p.profile.SignMethod,
	}
	if p.method.Download != "" {
		params[names.Format] = "stream"
	}
	if session := setting("session"); session != "" {
		params[names.Session] = session
	}
	if !p.method.Unsigned {
		params[names.Sign] = ""
	}
	if p.profile.Timestamp != "" {
		params[names.Timestamp] = ""
	}
	delete(params, "")
	return params
}

func (p *plan) checkParams(a *Arrival, index int) {
	want, names := p.expectedParams(a), p.profile.Params
	if index < len(p.Request.Each) {
		for name, text := range p.Request.Each[index] {
			want[name] = fmt.Sprint(text)
		}
	}
	if p.Request.Params[names.Sign] == "" {
		p.addf("request.params.%s is empty; an unsigned call has no such key", names.Sign)
	}
	identical := len(want) == len(a.Params)
	for _, name := range slices.Sorted(maps.Keys(want)) {
		got, sent := a.Params[name]
		switch {
		case !sent:
			identical = false
			p.differs(fmt.Sprintf("parameter %q", name), nil, want[name])
		case got == want[name] || name == names.Sign || name == names.Timestamp && p.profile.Timestamp != "":
		default:
			identical = false
			if !p.Recorded || !p.holdsDocument(name) || !sameDocument(got, want[name]) {
				p.differs(fmt.Sprintf("parameter %q", name), got, want[name])
			}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(a.Params)) {
		if _, wanted := want[name]; !wanted {
			p.differs(fmt.Sprintf("parameter %q", name), a.Params[name], nil)
		}
	}
	if recorded := want[names.Sign]; identical && recorded != "" {
		got := a.Params[names.Sign]
		if p.profile.Timestamp != "" {
			got = p.sign(want)
		}
		if got != recorded {
			p.differs("sign, for the same parameters as were recorded", got, recorded)
		}
	}
}

// holdsDocument reports whether a parameter is JSON or XML. A string that only looks so is not.
func (p *plan) holdsDocument(name string) bool {
	for _, field := range p.method.Request.Fields {
		indexed := strings.HasPrefix(name, field.Name+"[")
		if leaf := field.Type.Leaf().Kind; field.Name == name {
			return leaf == model.Object || leaf == model.Any ||
				field.Type.Elem != nil && (field.Type.Kind == model.Map || !field.Type.Elem.IsScalar())
		} else if indexed && leaf == model.Any {
			return true
		}
	}
	return false
}
