package java

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/internal/command/importer/draft"
	"github.com/ropgen/ropgen/internal/command/importer/java/javac"
)

// systemParameters lists each one's key in x-rop.params, its attribute in sysparams, and Rop's name for it.
var systemParameters = []struct{ key, attribute, name string }{
	{"appKey", "appkey-param-name", "appKey"}, {"method", "method-param-name", "method"}, {"version", "version-param-name", "v"},
	{"format", "format-param-name", "format"}, {"locale", "locale-param-name", "locale"},
	{"session", "sessionid-param-name", "sessionId"}, {"sign", "sign-param-name", "sign"},
}

// gateway is what Spring's XML and web.xml say.
type gateway struct {
	unsigned bool
	// renamed holds the names of system parameters by their keys.
	renamed map[string]string
	jsonp   string
	// beans are the classes that the XML names.
	beans    map[string]bool
	servlets []servlet
	// routers are Rop's annotation-driven elements.
	routers []element
}

type element struct {
	xml.Name
	attributes map[string]string
	at         diag.Position
}

func (im *importer) readGateway() {
	im.gateway = gateway{renamed: map[string]string{}, beans: map[string]bool{}}
	for _, file := range im.folder.xml {
		if filepath.Base(file.Path) == "web.xml" {
			im.readWebXML(file)
		}
		for _, e := range im.springElements(file) {
			switch {
			case e.Local == "bean":
				im.gateway.beans[e.attributes["class"]] = true
			case e.Local == "sysparams":
				im.readSysparams(e)
			case e.Local == "annotation-driven" && isRouter(e):
				im.gateway.routers = append(im.gateway.routers, e)
			}
		}
	}
	im.readRouters(im.gateway.routers)
	for _, call := range im.ServletPaths {
		if im.own(call.At) && call.Argument == nil {
			im.warnf(call.At, "the servlet's path is not a constant; give the whole URL with --url")
		} else if im.own(call.At) {
			im.gateway.servlets = append(im.gateway.servlets, servlet{*call.Argument, im.position(call.At)})
		}
	}
}

func newDecoder(file javac.File) *xml.Decoder {
	decoder := xml.NewDecoder(strings.NewReader(file.Text))
	decoder.Strict = false
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	return decoder
}

// springElements returns a file's elements if its root is beans.
func (im *importer) springElements(file javac.File) (elements []element) {
	for decoder := newDecoder(file); ; {
		line, _ := decoder.InputPos()
		at := diag.Position{File: file.Path, Line: line}
		token, err := decoder.Token()
		if err != nil {
			if !errors.Is(err, io.EOF) && strings.Contains(file.Text, "<beans") {
				im.warnAt(at, "the rest of this file is not read: %v", err)
			}
			return elements
		}
		if start, isStart := token.(xml.StartElement); isStart {
			if elements == nil && start.Name.Local != "beans" {
				return nil
			}
			e := element{start.Name, map[string]string{}, at}
			for _, attribute := range start.Attr {
				e.attributes[attribute.Name.Local] = strings.TrimSpace(attribute.Value)
			}
			elements = append(elements, e)
		}
	}
}

// isRouter tells Rop's annotation-driven, under any fork's namespace, from those of Spring and others.
func isRouter(e element) bool {
	return strings.HasSuffix(e.Space, "rop") || !strings.Contains(e.Space, "springframework.org") &&
		slices.ContainsFunc([]string{"sign-enable", "app-secret-manager", "session-manager", "core-pool-size"},
			func(name string) bool { return e.attributes[name] != "" })
}

// readRouters signs in any doubt, since a gateway that checks no signature ignores one.
func (im *importer) readRouters(routers []element) {
	if len(routers) == 0 {
		im.warnf(nil, "no Spring XML has Rop's annotation-driven, so calls are taken to be signed")
	}
	im.gateway.unsigned = len(routers) > 0
	for i, router := range routers {
		if i > 0 {
			im.warnAt(router.at, "Rop is also started at %s, so the folder may hold several applications, which this spec mixes; import each by itself", routers[0].at)
		}
		enable := strings.ToLower(router.attributes["sign-enable"])
		im.gateway.unsigned = im.gateway.unsigned && slices.Contains([]string{"false", "0"}, enable)
		if !slices.Contains([]string{"", "true", "1", "false", "0"}, enable) {
			im.warnAt(router.at, "sign-enable is %s, so calls are taken to be signed", router.attributes["sign-enable"])
		}
	}
}

func (im *importer) readSysparams(e element) {
	for attribute, name := range e.attributes {
		if strings.Contains(name, "${") || strings.Contains(name, "#{") {
			im.warnAt(e.at, "a name in sysparams is only known when the application runs; set it in x-rop.params")
			delete(e.attributes, attribute)
		}
	}
	// Rop's parser sets the sign's name just when the session's is given.
	switch session, sign := e.attributes["sessionid-param-name"], e.attributes["sign-param-name"]; {
	case session == "" && sign != "":
		im.warnAt(e.at, "Rop ignores sign-param-name without sessionid-param-name, and so does the spec")
		delete(e.attributes, "sign-param-name")
	case session != "" && sign == "":
		im.warnAt(e.at, "with sessionid-param-name alone, an unchanged Rop leaves the sign with no name, and can check no call; the spec keeps the usual name")
	}
	for _, parameter := range systemParameters {
		if name := e.attributes[parameter.attribute]; name != "" {
			im.gateway.renamed[parameter.key] = name
		}
	}
	for _, parameter := range systemParameters {
		name := im.gateway.renamed[parameter.key]
		for _, other := range systemParameters {
			if other.key != parameter.key && name == cmp.Or(im.gateway.renamed[other.key], other.name) && name != parameter.name {
				im.warnAt(e.at, "the gateway reads both its %s and its %s from %s, which a spec can't say; SDKs send the %[1]s as %[4]s, where it is ignored",
					parameter.key, other.key, name, parameter.name)
				delete(im.gateway.renamed, parameter.key)
			}
		}
	}
	im.gateway.jsonp = cmp.Or(e.attributes["jsonp-param-name"], im.gateway.jsonp)
}

// params returns the renamed system parameters, for x-rop.
func (g gateway) params() *draft.Map {
	params := draft.Of()
	for _, parameter := range systemParameters {
		if name := g.renamed[parameter.key]; name != parameter.name {
			params.SetSome(parameter.key, name)
		}
	}
	return params
}

// systemKey returns the key of the system parameter that has a name, or "".
func (g gateway) systemKey(name string) string {
	for _, parameter := range systemParameters {
		if name == cmp.Or(g.renamed[parameter.key], parameter.name) {
			return parameter.key
		}
	}
	return ""
}
