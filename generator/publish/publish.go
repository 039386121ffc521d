// Package publish builds generated SDKs and uploads them, each with its ecosystem's own tools.
package publish

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/ropgen/ropgen/generator/config"
	"github.com/ropgen/ropgen/generator/output"
)

// Options says what to publish.
type Options struct {
	// Dir is a folder that generate wrote.
	Dir    string
	Config *config.Config
	// Languages is empty for every SDK in Dir.
	Languages []string
	// DryRun builds, and contacts no target.
	DryRun bool
	// Progress, if set, is told of each step as it starts.
	Progress func(step string)
	// Warn, if set, is told once of each thing that looks wrong but stops nothing.
	Warn func(warning string)
	// Wait is how long a Central Portal gets to publish a deployment. Zero means DefaultWait.
	Wait time.Duration
	// OTP is a one-time password for npm.
	OTP string
	// Terminal says that the process's input and output are a terminal, where npm may ask for a second factor.
	Terminal bool
}

// DefaultWait leaves room for Maven Central, which can take half an hour.
const DefaultWait = time.Hour

// Status is how far a package got.
type Status string

// The statuses.
const (
	Published        Status = "published"
	AlreadyPublished Status = "already published"
	WouldPublish     Status = "would publish"
	Failed           Status = "failed"
	// Uploaded means that the target took the files, but doesn't say that they are published.
	Uploaded Status = "uploaded, not published"
	// HeldBack means that another package's failure stopped the release before any upload.
	HeldBack Status = "held back"
)

// Outcome is what became of one language's package.
type Outcome struct {
	Language, Package, Version string
	Target                     string
	Artifacts                  []string
	Status                     Status
	// Err is set when Status is Failed or Uploaded. Its text holds no credential.
	Err error
}

// publisher takes one SDK to one target.
type publisher interface {
	// check finds, without building or contacting the target, what the target is sure to refuse.
	check(ctx context.Context) error
	// build makes the package, and returns the names of what would be uploaded.
	build(ctx context.Context) ([]string, error)
	// inspect reports whether the target has all of the package. It returns errVersionTaken if the target
	// has something else under this version.
	inspect(ctx context.Context) (complete bool, err error)
	// upload sends what inspect found missing.
	upload(ctx context.Context) error
	// confirm waits for the target to say that the package is published, and returns an
	// unpublishedError if it doesn't in time.
	confirm(ctx context.Context) error
}

var errVersionTaken = errors.New("this version is already published with other content; raise the version (ropgen diff says how far) and generate again")

// release is one package on its way.
type release struct {
	Outcome
	publisher
	workspace *workspace
}

// Run builds every package, then asks every target what it has, and only then uploads what is
// missing. A target that is down fails its own package alone, and a later run finishes that.
func Run(ctx context.Context, options Options) ([]Outcome, error) {
	scratch, err := os.MkdirTemp("", "ropgen-publish-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	options.Wait, options.Warn = cmp.Or(options.Wait, DefaultWait), onceEach(options.Warn)
	releases, err := plan(options, scratch)
	if err != nil {
		return nil, err
	}
	// each takes the releases that are still on their way through a step.
	each := func(verb string, step func(*release) error) {
		for _, r := range releases {
			if r.Status != "" {
				continue
			}
			if options.Progress != nil && verb != "" {
				options.Progress(fmt.Sprintf("%s %s: %s %s", verb, r.Language, r.Package, r.Version))
			}
			if err := step(r); err != nil {
				r.Status, r.Err = Failed, redacted{err, r.workspace.secrets}
				if errors.As(err, new(unpublishedError)) {
					r.Status = Uploaded
				}
			}
		}
	}
	failed := func(r *release) bool { return r.Err != nil }

	each("", func(r *release) error { return r.check(ctx) })
	if slices.ContainsFunc(releases, failed) {
		return outcomes(releases, HeldBack), ctx.Err()
	}
	each("Building", func(r *release) (err error) {
		r.Artifacts, err = r.build(ctx)
		return err
	})
	if slices.ContainsFunc(releases, failed) {
		return outcomes(releases, HeldBack), ctx.Err()
	}
	if options.DryRun {
		return outcomes(releases, WouldPublish), nil
	}
	each("Checking", func(r *release) error {
		complete, err := r.inspect(ctx)
		if complete {
			r.Status = AlreadyPublished
		}
		return err
	})
	// Going on would leave one version number meaning different SDKs in different registries.
	if slices.ContainsFunc(releases, func(r *release) bool { return errors.Is(r.Err, errVersionTaken) }) {
		return outcomes(releases, HeldBack), ctx.Err()
	}
	each("Uploading", func(r *release) error { return r.upload(ctx) })
	each("", func(r *release) error { return r.confirm(ctx) })
	return outcomes(releases, Published), ctx.Err()
}

func outcomes(releases []*release, rest Status) []Outcome {
	all := make([]Outcome, len(releases))
	for i, r := range releases {
		all[i] = r.Outcome
		if r.Status == "" {
			all[i].Status = rest
		}
	}
	return all
}

func plan(options Options, scratch string) ([]*release, error) {
	manifest, err := output.ReadManifest(options.Dir)
	if err != nil {
		return nil, err
	} else if len(manifest.SDKs) == 0 {
		return nil, fmt.Errorf("%s has no %s; name the folder that ropgen generate wrote", options.Dir, output.ManifestName)
	}
	languages := slices.Compact(slices.Sorted(slices.Values(options.Languages)))
	if len(languages) == 0 {
		languages = slices.Sorted(maps.Keys(manifest.SDKs))
	}
	var releases []*release
	var faults []error
	for _, language := range languages {
		r, err := planOne(options, manifest, language, filepath.Join(scratch, language))
		releases, faults = append(releases, r), append(faults, err)
	}
	return releases, errors.Join(faults...)
}

func planOne(options Options, manifest *output.Manifest, language, scratch string) (*release, error) {
	generated, found := manifest.SDKs[language]
	if !found {
		return nil, fmt.Errorf("%s has no %s SDK; generate it first", options.Dir, language)
	}
	if options.Config.Path == "" {
		return nil, fmt.Errorf("%s has no target, since no %s was found; pass --config", language, config.FileName)
	}
	if generated.Partner != "" && options.Config.Partners[generated.Partner] == nil {
		return nil, fmt.Errorf("the %s SDK is for the partner %q, which %s doesn't have", language, generated.Partner, options.Config.Path)
	}
	pkg := generated.Package
	r := &release{Outcome: Outcome{Language: language, Package: pkg.NameIn(language), Version: pkg.Version}}
	r.workspace = &workspace{scratch: scratch, dir: filepath.Join(scratch, "sdk"), pkg: pkg, options: options, secrets: secretsInEnvironment()}
	var setting string
	r.publisher, r.Target, setting = choose(language, r.workspace, options.Config.TargetsFor(generated.Partner))
	if r.Target == "" {
		if generated.Partner != "" {
			setting = "partners." + generated.Partner + "." + setting
		}
		return nil, fmt.Errorf("%s has no target; set %s in %s, or leave it out with --lang", language, setting, options.Config.Path)
	}
	warnOfNames(r.Outcome, pkg, options.Warn)
	return r, r.workspace.fill(options.Dir, language, manifest)
}
