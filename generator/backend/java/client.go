package java

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/ropgen/ropgen/generator/sdk"
	rop "github.com/ropgen/ropgen/runtime/go"
)

type client struct {
	*unit
	Doc, Profile, URL string
	Groups            []accessor
}

type accessor struct{ Doc, Name, Service string }

func newClient(in *sdk.Input) *client {
	c := &client{
		unit: newUnit(in, "CallOptions", "ClientBuilder", "CompletableFuture", "RawRequest", "RopClient", "GatewayProfile"),
		Doc: javadoc("", false, "A client of "+docOr(in.API.Title, "the platform")+".",
			"Make one and share it: it is safe between threads, and reuses connections. A failed call throws a RopException."),
		URL: quote(in.API.ServerURL),
	}
	c.Profile = c.profile(in.API.Profile)
	for _, group := range in.API.Groups {
		c.Groups = append(c.Groups, accessor{javadoc("  ", false, groupDoc(group)), in.Names.Group(group.Name), in.Names.Service(group.Name)})
	}
	return c
}

// profile declares the platform's settings, as changes to the nearer of the runtime's two presets.
func (c *client) profile(profile rop.Profile) string {
	preset, start := rop.RopProfile(), "GatewayProfile.rop()"
	if profile.Enveloped {
		preset, start = rop.TopProfile(), "GatewayProfile.top()"
	}
	var calls []string
	given := profileCalls(preset)
	for i, call := range profileCalls(profile) {
		if call == given[i] {
			continue
		}
		calls = append(calls, call)
		class, _, _ := strings.Cut(call[strings.IndexByte(call, '(')+1:], ".")
		c.use(class)
	}
	if c.in.API.Unsigned {
		calls = append(calls, ".signed(false)")
	}
	return chain("  ", "private static final GatewayProfile PROFILE = "+start, append(calls, ".build()")) + ";"
}

func profileCalls(p rop.Profile) []string {
	param := func(role, name string) string { return ".param(GatewayProfile.Role." + role + ", " + quote(name) + ")" }
	flag := func(name string, value bool) string { return "." + name + "(" + strconv.FormatBool(value) + ")" }
	minutes := int(p.UTCOffset / time.Minute)
	return []string{
		param("APP_KEY", p.Params.AppKey),
		param("METHOD", p.Params.Method),
		param("VERSION", p.Params.Version),
		param("FORMAT", p.Params.Format),
		param("LOCALE", p.Params.Locale),
		param("SESSION", p.Params.Session),
		param("SIGN", p.Params.Sign),
		param("TIMESTAMP", p.Params.Timestamp),
		param("SIGN_METHOD", p.Params.SignMethod),
		".version(" + quote(p.Version) + ")",
		".format(Format." + strings.ToUpper(string(p.Format)) + ")",
		".locale(" + quote(p.Locale) + ")",
		".digest(Digest." + strings.ToUpper(strings.ReplaceAll(string(p.Digest), "-", "_")) + ")",
		".signMethod(" + quote(p.SignMethod) + ")",
		".timestamp(" + quote(p.Timestamp) + ")",
		".dateFormat(" + quote(p.DateFormat) + ")",
		fmt.Sprintf(".zone(ZoneOffset.ofHoursMinutes(%d, %d))", minutes/60, minutes%60),
		flag("systemInQuery", p.SystemInQuery),
		flag("omitBlank", p.OmitBlank),
		flag("nestedAsJson", p.NestedAsJSON),
		flag("multipartFiles", p.MultipartFiles),
		flag("enveloped", p.Enveloped),
	}
}
