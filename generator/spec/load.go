// Package spec loads an OpenAPI or Swagger file into the model.
package spec

import (
	"cmp"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/generator/spec/internal/openapi"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// Load reads the spec at path and records every fault and warning in diags. It returns nil if it
// found a fault, and otherwise an API with at least one method.
func Load(path string, diags *diag.List) *model.API { return LoadWith(path, Options{}, diags) }

// LoadWith is Load with overlays, exclusions and a selection.
func LoadWith(path string, options Options, diags *diag.List) *model.API {
	var found diag.List
	var api *model.API
	if t := readTree(path, &options, &found); t != nil {
		api = t.build(&found)
	}
	diags.Faults = appendDistinct(diags.Faults, found.Faults)
	diags.Warnings = appendDistinct(diags.Warnings, found.Warnings)
	if found.Failed() {
		return nil
	}
	return api
}

func readTree(path string, options *Options, diags *diag.List) *tree {
	reader := source.NewReader(diags)
	reader.Log = options.Log
	root := reader.Read(path, nil)
	if root == nil {
		return nil
	}
	overlays := options.applyOverlays(reader, root, diags)
	if diags.Failed() {
		return nil
	}
	return &tree{root: root, overlays: overlays, options: options, reader: reader}
}

// appendDistinct appends the diagnostics in more without their repeats, which a part that several methods share
// causes.
func appendDistinct(list, more []diag.Diagnostic) []diag.Diagnostic {
	seen := map[diag.Diagnostic]bool{}
	for _, diagnostic := range more {
		if !seen[diagnostic] {
			seen[diagnostic] = true
			list = append(list, diagnostic)
		}
	}
	return list
}

// builder turns a document into the model.
type builder struct {
	doc     *openapi.Document
	options *Options
	// general collects the diagnostics that are always reported. diags is the same list, except while an operation
	// is read that may yet be excluded: it is then that operation's own.
	diags, general *diag.List
	// gateway is the API so far: what x-rop says, and no methods.
	gateway     *model.API
	profile     rop.Profile
	systemNames []string
	// methodSettings is nil if x-rop has a fault, which each method would otherwise report again.
	methodSettings    *profile.Methods
	ownProfiles       map[rop.Profile]*rop.Profile
	usedUnpackedMarks map[*source.Node]bool
	// named holds each object and enum by ID.
	named map[string]*model.Named
	// unfilled holds the objects whose fields are still to be built, which keeps recursion shallow.
	unfilled []unfilledObject
	pagings  []unreadPaging
	// results holds the results of the operations that don't set reply.result, for warnOfWholeReplies.
	results []placedResult
	// containers is the lists and maps being built, outermost first.
	containers []*openapi3.Schema
	// derived holds the methods that are named after their operationId or the end of their path.
	derived map[*model.Method]bool
	signing
	selection
	work int
}

func newBuilder(doc *openapi.Document, options *Options, diags *diag.List) *builder {
	settings, faults := openapi.Extension(doc.Extensions, openapi.Gateway), len(diags.Faults)
	gateway := profile.Read(settings, diags)
	var methodSettings *profile.Methods
	if len(diags.Faults) == faults {
		methodSettings = profile.NewMethods(settings)
	}
	return &builder{
		doc: doc, options: options, diags: diags, general: diags,
		gateway: gateway, profile: gateway.Profile, systemNames: profile.SystemNames(gateway.Profile),
		methodSettings: methodSettings, ownProfiles: map[rop.Profile]*rop.Profile{}, usedUnpackedMarks: map[*source.Node]bool{},
		named:   map[string]*model.Named{},
		derived: map[*model.Method]bool{},
		signing: newSigning(), selection: newSelection(),
	}
}

func (b *builder) api() *model.API {
	info := b.doc.Info
	api := &model.API{
		Title:            strings.TrimSpace(info.Title),
		Description:      info.Description,
		Version:          info.Version,
		License:          cmp.Or(info.License.Identifier, info.License.Name),
		Contact:          model.Contact{Name: info.Contact.Name, Email: info.Contact.Email, URL: info.Contact.URL},
		ServerURL:        b.serverURL(),
		Profile:          b.profile,
		Codes:            b.gateway.Codes,
		JSONP:            b.gateway.JSONP,
		MethodFromPath:   b.gateway.MethodFromPath,
		ReplySign:        b.gateway.ReplySign,
		NeedsPlatformKey: b.gateway.NeedsPlatformKey && b.gateway.ReplySign != "",
		Unsigned:         openapi.IsTrue(openapi.Extension(b.doc.Extensions, openapi.IgnoreSign)),
		Methods:          b.methods(),
	}
	for next := 0; next < len(b.unfilled); next++ {
		b.fill(b.unfilled[next])
	}
	b.warnOfIdleGroups(api.Methods)
	b.warnOfWholeReplies()
	api.Methods = b.supportedMethods(api.Methods)
	for _, paging := range b.pagings {
		if len(b.refusals[paging.method]) == 0 {
			b.readPaging(paging.method, paging.settings)
		}
	}
	b.addEvents(api)
	b.reportIdlePatterns()
	b.warnOfUnreadFlaws()
	b.warnOfSpringfoxNames(api.Methods)
	if len(api.Methods) == 0 && !b.diags.Failed() && len(b.usedPatterns) > 0 {
		b.diags.Faultf(b.options.Exclude[0].At, "exclude leaves no methods; narrow its patterns")
	} else if len(api.Methods) == 0 && !b.diags.Failed() {
		root := b.doc.Node(b.doc.T)
		b.diags.Faultf(cmp.Or(root.Get("paths"), root).KeyAt(), "the spec has no methods; add a get or post operation under paths")
	}
	if b.diags.Failed() {
		return nil
	}
	if api.Title == "" {
		api.Title = "API"
		root := b.doc.Node(b.doc.T)
		b.diags.Warnf(cmp.Or(root.Get("info"), root).KeyAt(), "specs with no title", "the spec has no title, so the platform is called API; add info.title")
	}
	slices.SortFunc(api.Methods, func(a, b *model.Method) int {
		return cmp.Or(cmp.Compare(a.Name, b.Name), cmp.Compare(a.Version, b.Version))
	})
	api.Groups = b.groups(api.Methods)
	api.Types = api.UsedTypes()
	b.warnOfIdleMarks(api)
	return api
}

func (b *builder) groups(methods []*model.Method) []*model.Group {
	var groups []*model.Group
	byName := map[string]*model.Group{}
	for _, method := range methods {
		group := byName[method.Group]
		if group == nil {
			group = &model.Group{Name: method.Group, At: method.At}
			byName[group.Name], groups = group, append(groups, group)
		}
		group.Methods = append(group.Methods, method)
	}
	for _, tag := range b.doc.Tags {
		if group := byName[tag.Name]; group != nil {
			group.Doc, group.Rename, group.At = tag.Description, openapi.Text(tag.Extensions, openapi.Rename), b.at(tag)
		}
	}
	slices.SortFunc(groups, func(a, b *model.Group) int { return cmp.Compare(a.Name, b.Name) })
	return groups
}

// at returns where a part of the document was written.
func (b *builder) at(part any) source.Place { return b.doc.Node(part).KeyAt() }

// maxWork is the most fields, values and included schemas once $ref and allOf are expanded.
const maxWork = 2_000_000

// chargeWork adds the work done for a part of the document to the total, and reports whether that is within maxWork.
// It records a fault the first time that it is not.
func (b *builder) chargeWork(part any, work int) bool {
	if b.work <= maxWork && b.work+work > maxWork {
		b.general.Faultf(b.at(part), "with $ref and allOf expanded, the spec is over the limit of %d fields and values; hold large schemas in properties instead of extending them", maxWork)
	}
	b.work += work
	return b.work <= maxWork
}
