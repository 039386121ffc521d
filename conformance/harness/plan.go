package harness

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/names"
	"github.com/ropgen/ropgen/generator/sdk"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// plan is a case bound to one language's SDK, with the differences found so far.
type plan struct {
	Case
	report
	// profile is the method's, and timestampZone the client's.
	profile       rop.Profile
	timestampZone *time.Location
	names         *names.Table
	// agent is the start of the User-Agent header.
	agent   string
	method  *model.Method
	command command
	// secrets is what no error or printed form may hold.
	secrets []string
	// live marks a call to a running gateway, whose reply the harness doesn't see.
	live bool
}

func newPlan(c Case, language string, in *sdk.Input, url string) (*plan, error) {
	for _, reply := range append(slices.Clone(c.First), c.Reply) {
		if !slices.Contains(faults, reply.Fault) {
			return nil, fmt.Errorf("the fault %q is none of %q", reply.Fault, faults)
		}
	}
	p := &plan{Case: c, profile: in.API.Profile, timestampZone: in.API.Profile.Location(), names: in.Names}
	p.command = command{Client: p.clientSettings(url), Options: map[string]any{}, Async: c.Call.Async, Parallel: c.Call.Parallel}
	p.command.All, p.command.Take, p.command.ViaJSON = c.Call.All, c.Call.Take, c.Call.ViaJSON
	p.agent = fmt.Sprintf("%s/%s (%s ", in.Package.NameIn(language), in.Package.Version, language)
	if c.Gone != nil {
		p.secrets = slices.Clone(c.Gone.Sessions)
	}
	if c.Call.Session != "" {
		p.command.Options["session"] = string(c.Call.Session)
	}
	maps.Copy(p.command.Options, c.Call.Options)
	for _, secret := range []any{string(c.Call.Secret), p.command.Options["session"], p.command.Client["session"]} {
		text, _ := scalarText(secret)
		p.secrets = append(p.secrets, text)
	}
	if p.profile.Digest == rsaDigest {
		p.secrets = append(p.secrets, piecesOf(string(c.Call.Secret))...)
	}
	if c.Call.Raw != nil {
		p.bindRaw(*c.Call.Raw)
		p.method.Unsigned = in.API.Unsigned
		return p, nil
	}
	return p, p.bindMethod(in.API)
}

func (p *plan) clientSettings(url string) map[string]any {
	if p.Call.Query != "" {
		url += "?" + p.Call.Query
	}
	settings := map[string]any{"url": url, "appKey": p.Call.AppKey, "secret": p.Call.Secret}
	// A recorded download has the format "stream", which the SDK picks by itself.
	if p.Call.Format != "" && p.Call.Format != "stream" {
		settings["format"] = p.Call.Format
	}
	// A call that a gateway refused may be one that the SDK's own checks would stop.
	if p.Recorded && p.Expect.Error != nil {
		settings["checks"] = false
	}
	maps.Copy(settings, p.Call.Client)
	maps.DeleteFunc(settings, func(_ string, setting any) bool { return setting == nil })
	return settings
}

func (p *plan) bindRaw(raw RawCall) {
	raw.Version, raw.Verb = cmp.Or(raw.Version, p.profile.Version), cmp.Or(raw.Verb, "POST")
	raw.Unsigned = append([]string{}, raw.Unsigned...)
	if raw.Params == nil {
		raw.Params = map[string]string{}
	}
	p.command.Raw = &raw
	p.method = &model.Method{
		Name: raw.Method, Version: raw.Version, Verb: raw.Verb, Idempotent: raw.Verb == "GET",
		Request: &model.Named{}, Result: generic,
	}
}

func (p *plan) bindMethod(api *model.API) error {
	index := slices.IndexFunc(api.Methods, func(m *model.Method) bool {
		return m.Name == p.Call.Method && m.Version == cmp.Or(string(p.Call.Version), p.profile.Version)
	})
	if index < 0 {
		return fmt.Errorf("%s has no method %q of version %q", p.Call.Spec, p.Call.Method, p.Call.Version)
	}
	p.method = api.Methods[index]
	p.profile = *api.ProfileOf(p.method)
	args := arguments{names: p.names}
	request, err := args.object(p.method.Request, p.Call.Args, "args")
	p.command.Group, p.command.Method, p.command.Request = p.names.Group(p.method.Group), p.names.Method(p.method), request
	p.secrets = append(p.secrets, args.secrets...)
	if p.Call.All && p.method.Paging == nil {
		return fmt.Errorf("%s has no paging", p.method.Name)
	} else if p.Call.All {
		twin := *p.method
		twin.Result = &model.Type{Kind: model.List, Elem: twin.Paging.Item}
		p.command.Method, p.method = p.names.All(p.method), &twin
	}
	return err
}
