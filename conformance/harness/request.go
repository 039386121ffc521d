package harness

import (
	"bytes"
	"cmp"
	"encoding/base64"
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
)

// checkArrival checks what holds for every request, and then what the case says of this one.
func (p *plan) checkArrival(a *Arrival, index int, path string) {
	p.readJSONBody(a)
	p.report = append(p.report, a.faults...)
	p.checkHeaders(a)
	p.checkBody(a)
	if path += p.addedPath(); a.path != path {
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
		if err := checkTimestamp(stamp, p.profile.Timestamp, p.timestampZone); err != nil {
			p.addf("%w", err)
		}
	}
	signature, signed := a.Params[p.profile.Params.Sign]
	if signed {
		p.add(p.signer().verify(signature, a.Params, p.unsigned()))
	}
	if signed == p.method.Unsigned {
		p.differs("whether the call is signed", signed, !signed)
	}
	if p.Request != nil {
		p.checkParams(a, index)
	}
}

func (p *plan) addedPath() string {
	if p.Request != nil && p.Request.Path != "" {
		return p.Request.Path
	}
	call := p.signer()
	call.Method = strings.TrimPrefix(call.Method, "/")
	return call.fill(p.profile.Request.Path)
}

func (p *plan) constants() url.Values {
	constants, _ := url.ParseQuery(p.profile.Constants)
	return constants
}

func (p *plan) systemNames() []string {
	s := p.profile.Params
	return slices.AppendSeq([]string{s.AppKey, s.Method, s.Version, s.Format, s.Locale, s.Session, s.Sign, s.Timestamp, s.SignMethod, s.Nonce},
		maps.Keys(p.constants()))
}

func (p *plan) checkPlacement(a *Arrival) {
	if a.Verb != "POST" {
		return
	}
	for name := range a.Params {
		isUnpacked := p.profile.Request.Pack != "" && slices.Contains(strings.Fields(p.profile.Request.Unpacked), name)
		isSystem := isUnpacked || slices.Contains(p.systemNames(), name)
		// An extra parameter may stand in either place.
		if !isSystem && name != p.profile.Request.Pack && (p.Call.Query != "" || p.Call.Options["extra"] != nil) {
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
	names := append(strings.Fields(p.profile.Signature.Unsigned), p.profile.Params.Sign)
	if p.Request != nil && !p.Recorded {
		return append(names, p.Request.Unsigned...)
	}
	for _, field := range p.method.Request.Fields {
		if field.Unsigned && (!p.profile.Request.Packs(field.Name) || field.Type.Kind == model.File) {
			names = append(names, field.Name)
		}
	}
	return names
}

func (p *plan) signer() signer {
	rules := p.profile.Signature
	return signer{
		Digest: string(p.profile.Digest), Text: rules.Text, Pair: rules.Pair, Join: rules.Join, Output: string(rules.Output),
		Method: p.method.Name, Version: p.method.Version, AppKey: string(p.Call.AppKey), Secret: string(p.Call.Secret),
	}
}

// expectedParams returns every text parameter. The timestamp, the nonce, and a signature that the case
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
	maps.DeleteFunc(params, func(_, text string) bool { return text == "" })
	for name, texts := range p.constants() {
		params[name] = texts[0]
	}
	params[names.Nonce] = ""
	if p.method.Download != "" {
		params[names.Format] = "stream"
	}
	// The client's session is not for a call with another key.
	clientsKey, _ := scalarText(p.command.Client["appKey"])
	isBorrowed := p.command.Options["session"] == nil && clientsKey != "" && clientsKey != string(p.Call.AppKey)
	if session := setting("session"); session != "" && !isBorrowed {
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
		case got == want[name] || name == names.Sign || name == names.Nonce || name == names.Timestamp && p.profile.Timestamp != "":
		default:
			identical = false
			if !p.Recorded || !p.holdsDocument(name) || !sameDocument(p.unescaped(name, got), p.unescaped(name, want[name])) {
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
		if p.profile.Timestamp != "" || names.Nonce != "" {
			if err := p.signer().verify(recorded, want, p.unsigned()); err != nil {
				p.addf("for the same parameters as were recorded, the recorded %w", err)
			}
		} else if got := a.Params[names.Sign]; got != recorded {
			p.differs("sign, for the same parameters as were recorded", got, recorded)
		}
	}
}

func (p *plan) unescaped(name, text string) string {
	if rules := p.profile.Request; rules.PackEncoded && name == rules.Pack {
		text, _ = url.QueryUnescape(text)
	}
	return text
}

// holdsDocument reports whether a parameter is JSON or XML. A string that only looks so is not.
func (p *plan) holdsDocument(name string) bool {
	if p.profile.Request.Pack != "" {
		return name == p.profile.Request.Pack
	}
	for _, field := range p.method.Request.Fields {
		indexed := strings.HasPrefix(name, field.Name+"[")
		if leaf := field.Type.Leaf().Kind; field.Name == name {
			return leaf == model.Object || leaf == model.Any ||
				field.Type.Elem != nil && (field.Type.Kind == model.Map || p.profile.Request.ListsAsJSON || !field.Type.Elem.IsScalar())
		} else if indexed && leaf == model.Any {
			return true
		}
	}
	return false
}
