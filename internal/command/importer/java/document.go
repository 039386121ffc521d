package java

import (
	"cmp"
	"maps"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/internal/command/importer/draft"
	rop "github.com/ropgen/ropgen/runtime/go"
)

func (im *importer) document(services []*service, options Options) *Imported {
	im.checkFork(services)
	imported := &Imported{Methods: len(services)}
	version, paths, titles := im.defaultVersion(services), draft.Of(), draft.Of()
	referring := im.referringServices(services)
	var operations []*draft.Map
	for _, s := range services {
		operation := im.operation(s, titles)
		path := "/" + url.PathEscape(s.name)
		if s.version != version {
			path += "/" + url.PathEscape(s.version)
		}
		if path != "/"+s.name || strings.ContainsAny(s.name, "=&") {
			operation.Set("x-rop-method", s.name)
		}
		if s.version != version {
			operation.Set("x-rop-version", s.version)
		}
		operation.SetSome("x-rop-session", s.choice("needInSession") != "NO")
		operation.SetSome("x-ignore-sign", s.choice("ignoreSign") == "YES")
		verb := "post"
		if im.addParameters(operation, s, referring[s]) {
			verb = "get"
		}
		response, typed := im.response(s)
		if typed {
			imported.Typed++
		}
		paths.Set(path, draft.Of(verb, operation.Set("responses", draft.Of("200", response))))
		operations = append(operations, operation)
	}
	if im.stopped() {
		return nil
	}
	im.recallNames(services, operations)

	absolute, _ := filepath.Abs(options.Dir)
	title := filepath.Base(absolute)
	if options.KeepTitle {
		title = cmp.Or(im.previous.title(), title)
	}
	spec := draft.Of("openapi", "3.1.0", "info", draft.Of("title", title, "version", "1.0.0"))
	if address := im.serverURL(options.URL); address != "" {
		spec.Set("servers", []any{draft.Of("url", address)})
	}
	spec.SetSome("x-rop", im.profile(version)).SetSome("x-ignore-sign", im.gateway.unsigned)
	var tags []any
	for name, title := range titles.Sorted().All() {
		tags = append(tags, draft.Of("name", name, "description", title))
	}
	imported.Spec = spec.SetSome("tags", tags).Set("paths", paths).SetSome("components", draft.Of().SetSome("schemas", im.components(services)))
	return imported
}

func (im *importer) defaultVersion(services []*service) string {
	counts := map[string]int{}
	for _, s := range services {
		counts[s.version]++
	}
	// Names in code depend on the choice, so the previous default, or else Rop's usual one, stays for as long as it is in use.
	for _, version := range []string{im.previous.version(), rop.RopProfile().Version} {
		if counts[version] > 0 {
			return version
		}
	}
	return slices.MaxFunc(slices.Sorted(maps.Keys(counts)), func(a, b string) int { return counts[a] - counts[b] })
}

func (im *importer) profile(version string) *draft.Map {
	profile := draft.Of("profile", "rop", "version", version).SetSome("params", im.gateway.params()).SetSome("jsonp", im.gateway.jsonp)
	if im.zoneMatters {
		profile.Set("timeZone", likelyZone)
	}
	if at, found := im.uploads["MultipartFile"]; found {
		if _, both := im.uploads["UploadFile"]; both {
			im.warnf(at, "a gateway has one way to take uploads, and the spec has UploadFile's, so no MultipartFile will bind")
		} else {
			im.warnf(at, "uploads go as multipart for this MultipartFile, which binds only if the application parses multipart before Rop's servlet")
			profile.Set("request", draft.Of("files", "multipart"))
		}
	}
	return profile
}

// operation starts an operation with what people read, and notes its group's title.
func (im *importer) operation(s *service, titles *draft.Map) *draft.Map {
	group := im.setting(s, "group", "DEFAULT")
	others, _ := im.texts(s.giver("tags"), "tags")
	title := im.setting(s, "groupTitle", "DEFAULT GROUP")
	var tags []string
	if group != "" || title != "" || len(others) > 0 {
		// The first tag is the group in an SDK.
		prefix, _, _ := strings.Cut(s.name, ".")
		for _, tag := range append([]string{cmp.Or(group, prefix)}, others...) {
			if tag != "" && !slices.Contains(tags, tag) {
				tags = append(tags, tag)
			}
		}
		if len(tags) > 0 && titles.Get(tags[0]) == nil {
			titles.SetSome(tags[0], title)
		}
	}
	description := cmp.Or(describe(s.body.Doc), describe(s.marked.Doc))
	obsolete := s.choice("obsoleted") == "YES"
	if obsolete {
		description = strings.TrimSpace(description + "\n\nObsolete: the gateway refuses every call.")
	}
	return draft.Of().SetSome("tags", tags).SetSome("summary", im.text(s.annotation, "title")).SetSome("description", description).
		SetSome("deprecated", obsolete || isDeprecated(s.body.Declaration) || isDeprecated(s.marked.Declaration))
}
