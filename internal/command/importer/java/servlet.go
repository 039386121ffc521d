package java

import (
	"net/url"
	"strings"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/internal/command/importer/java/javac"
)

// servlet is a path at which Rop's servlet is registered.
type servlet struct {
	path string
	at   diag.Position
}

func (im *importer) readWebXML(file javac.File) {
	type entry struct {
		Name     string   `xml:"servlet-name"`
		Class    string   `xml:"servlet-class"`
		Patterns []string `xml:"url-pattern"`
	}
	var app struct {
		Servlets []entry `xml:"servlet"`
		Mappings []entry `xml:"servlet-mapping"`
	}
	at := diag.Position{File: file.Path}
	if err := newDecoder(file).Decode(&app); err != nil {
		im.warnAt(at, "this file is not read: %v", err)
	}
	for _, s := range app.Servlets {
		class := strings.TrimSpace(s.Class)
		for _, mapping := range app.Mappings {
			if strings.TrimSpace(mapping.Name) == strings.TrimSpace(s.Name) && len(mapping.Patterns) > 0 && im.Is(javac.Type{Name: class}, "RopServlet") {
				im.gateway.servlets = append(im.gateway.servlets, servlet{strings.TrimSpace(mapping.Patterns[0]), at})
			}
		}
	}
}

// serverURL completes the given URL, which may be empty, with the servlet's path.
func (im *importer) serverURL(given string) string {
	if parsed, err := url.Parse(given); err == nil && (strings.Trim(parsed.Path, "/") != "" || parsed.RawQuery != "") {
		return given
	}
	var path string
	for _, s := range im.gateway.servlets {
		found := strings.TrimSuffix(s.path, "/*")
		if path == "" && strings.HasPrefix(found, "/") {
			path = found
		} else if found != path {
			im.warnAt(s.at, "the servlet's path %s is not used; to choose it, give the whole URL with --url", s.path)
		}
	}
	if given == "" {
		im.warnf(nil, "the gateway's host is not in the sources, so SDKs have no default URL; give it with --url")
	} else if len(im.gateway.servlets) == 0 {
		im.warnf(nil, "the servlet's path was not found, so the URL has none; give the whole URL with --url")
	}
	return strings.TrimSuffix(given, "/") + path
}
