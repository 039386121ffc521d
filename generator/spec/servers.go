package spec

import (
	"net/url"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/model"
)

const (
	topicServers = "servers that are not used"
	maxURL       = 2000
)

// serverURL returns the SDKs' default URL, or "".
func (b *builder) serverURL() string {
	if len(b.doc.Servers) == 0 {
		return ""
	}
	return b.checkedURL(b.doc.Servers[0], "so SDKs have no default; complete it, or have callers set ROP_URL")
}

// checkedURL is urlOf with warnings. consequence says what follows if there is no URL.
func (b *builder) checkedURL(server *openapi3.Server, consequence string) string {
	address, hadUser := urlOf(server)
	if address == "" {
		b.diags.Warnf(b.at(server), topicServers, "this server is not a whole http or https URL, %s", consequence)
	} else if hadUser {
		at := b.at(server).Position()
		at.Source = ""
		b.diags.Warnf(at, topicServers, "the user name and password in this server's URL are left out of the SDKs; remove them")
	}
	return address
}

// urlOf returns a server's URL with its variables filled in and no password, or "" unless it is a whole one.
func urlOf(server *openapi3.Server) (address string, hadUser bool) {
	var replacements []string
	for name, variable := range server.Variables {
		replacements = append(replacements, "{"+name+"}", variable.Default)
	}
	if address = strings.TrimSpace(server.URL); len(address) <= maxURL {
		address = strings.NewReplacer(replacements...).Replace(address)
	}
	if len(address) > maxURL || strings.ContainsAny(address, "{}") {
		return "", false
	}
	parsed, err := url.Parse(address)
	if err != nil || parsed.Host == "" {
		return "", false
	}
	if parsed.Scheme != "http" && parsed.Scheme != "https" {
		return "", false
	}
	if parsed.User == nil {
		return address, false
	}
	parsed.User = nil
	return parsed.String(), true
}

// routes pairs each of the document's servers with the operation's own, unless the operation lists it too.
// Lists of equal length pair by position, so that a sandbox stays a sandbox. Otherwise all go to the first.
func (b *builder) routes(c call) (routes []model.Route) {
	own := c.item.Servers
	if c.operation.Servers != nil && len(*c.operation.Servers) > 0 {
		own = *c.operation.Servers
	}
	if len(own) == 0 || !b.chargeWork(c.operation, len(own)*len(b.doc.Servers)) {
		return nil
	}
	keyOf := func(server *openapi3.Server) string {
		address, _ := urlOf(server)
		return strings.TrimRight(address, "/")
	}
	if !slices.ContainsFunc(b.doc.Servers, func(server *openapi3.Server) bool { return keyOf(server) != "" }) {
		b.diags.Warnf(b.at(own[0]), topicServers, "an operation's server takes the place of the document's, and the document has no whole URL; give it a first server")
	}
	for i, shared := range b.doc.Servers {
		from, server := keyOf(shared), own[0]
		if len(own) == len(b.doc.Servers) {
			server = own[i]
		}
		isOwn := slices.ContainsFunc(own, func(server *openapi3.Server) bool { return keyOf(server) == from })
		isRouted := slices.ContainsFunc(routes, func(route model.Route) bool { return route.From == from })
		if from == "" || isOwn || isRouted {
			continue
		}
		if to := b.checkedURL(server, "so this method goes to the client's; complete it"); to != "" {
			routes = append(routes, model.Route{From: from, To: to})
		}
	}
	return routes
}
