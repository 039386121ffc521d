// Package java writes the spec of a Rop application from its sources and Spring XML. The rules are in docs/reference/importing.md.
package java

import (
	"context"
	"fmt"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/internal/command/importer/draft"
	"github.com/ropgen/ropgen/internal/command/importer/java/javac"
)

// Options say what to import.
type Options struct {
	Dir string
	// ClassPath holds jars, folders of classes, folders of sources, and DIR/* for all the jars in DIR.
	ClassPath []string
	// URL is the gateway's. If it has no path, the servlet's is added.
	URL string
	// Previous is the path of the spec that this one replaces, whose names and layout it keeps. The file need not exist.
	Previous string
	// KeepTitle takes the title from the previous spec, and not from the folder, whose name may differ between checkouts.
	KeepTitle bool
}

// Imported is a spec and its counts.
type Imported struct {
	Spec    *draft.Map
	Methods int
	// Typed counts the methods whose result is known: neither a free-form value, nor a list or map of them.
	Typed int
}

type importer struct {
	*javac.Program
	folder   *folder
	previous previous
	// ctx ends the import when it is cancelled, whether by the caller or by refusef.
	ctx                context.Context
	cancel             context.CancelCauseFunc
	gateway            gateway
	diags              *diag.List
	warned             map[string]bool
	unknownAnnotations map[string]bool
	named              []*namedSchema
	// namedByKey indexes named, and formsByClass counts its entries for each class.
	namedByKey   map[schemaKey]*namedSchema
	formsByClass map[string]int
	// uploads says where each kind of upload was last seen.
	uploads            map[string]*javac.Place
	convertersByTarget map[string][]*javac.Class
	// zoneMatters says that some parameter is a time with no offset.
	zoneMatters bool
}

// Import reads an application. Whatever it can't know gets a warning in diags.
func Import(ctx context.Context, options Options, diags *diag.List) (*Imported, error) {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	im := &importer{
		ctx: ctx, cancel: cancel, diags: diags, previous: readPrevious(options.Previous),
		warned: map[string]bool{}, unknownAnnotations: map[string]bool{}, uploads: map[string]*javac.Place{},
		namedByKey: map[schemaKey]*namedSchema{}, formsByClass: map[string]int{},
	}
	var err error
	if im.folder, err = readFolder(ctx, options, im.warnAt); err != nil {
		return nil, err
	}
	if im.Program, err = javac.Read(ctx, im.folder.sources, im.folder.classPath); err != nil {
		return nil, err
	}
	im.checkSources()
	im.readGateway()
	services := im.services()
	if len(services) == 0 {
		return nil, fmt.Errorf("%s has no @ServiceMethod that can be called, outside its tests", options.Dir)
	}
	imported := im.document(services, options)
	if im.stopped() {
		return nil, context.Cause(ctx)
	}
	return imported, nil
}

// refusef ends the import with an error, for input that would exhaust memory or time.
func (im *importer) refusef(at *javac.Place, format string, args ...any) {
	im.cancel(fmt.Errorf("%s: %s", im.position(at), fmt.Sprintf(format, args...)))
}

// stopped reports that the result will be thrown away, so that nothing more need be described.
func (im *importer) stopped() bool { return im.ctx.Err() != nil }

// warnAt warns once. Each warning is a topic of its own, so that all are printed: they are the owner's list of what to check.
func (im *importer) warnAt(at diag.Position, format string, args ...any) {
	message := fmt.Sprintf(format, args...)
	if topic := at.String() + message; !im.warned[topic] && !im.stopped() {
		im.warned[topic] = true
		im.diags.Warnf(at, topic, "%s", message)
	}
}

func (im *importer) warnf(at *javac.Place, format string, args ...any) {
	im.warnAt(im.position(at), format, args...)
}

func (im *importer) position(at *javac.Place) diag.Position {
	if at == nil {
		return diag.Position{File: im.folder.dir}
	}
	return diag.Position{File: im.folder.sources[at.File].Path, Line: at.Line}
}

// own reports whether a place is in the application, and not in a library.
func (im *importer) own(at *javac.Place) bool { return at != nil && at.File < im.folder.own }

// texts returns an attribute's constants. It warns of those that it can't work out, and then says so.
func (im *importer) texts(a *javac.Annotation, attribute string) (texts []string, known bool) {
	for _, value := range a.Values(attribute) {
		if value.Text == nil {
			im.warnf(a.At, "the %s of @%s is %s, whose value is not in the sources; add its library to --classpath", attribute, javac.SimpleName(a.Name), value.Symbol)
			return nil, false
		}
		texts = append(texts, *value.Text)
	}
	return texts, true
}

// text returns an attribute's constant, or "".
func (im *importer) text(a *javac.Annotation, attribute string) string {
	if texts, _ := im.texts(a, attribute); len(texts) > 0 {
		return texts[0]
	}
	return ""
}
