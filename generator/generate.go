// Package generator runs the stages that turn a spec into SDKs: spec, model, names, files, output.
package generator

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/ropgen/ropgen/generator/config"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/output"
	"github.com/ropgen/ropgen/generator/reference"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/generator/source"
)

// ErrFaults means that the run stopped for the faults in its diagnostics.
var ErrFaults = errors.New("faults were found")

// Options says what to generate, and where.
type Options struct {
	Spec string
	// Config is the path of ropgen.yaml; see Load for the default.
	Config string
	Output string
	// Languages is empty for all.
	Languages []string
	// Partner and Include narrow the methods; see Project.Select.
	Partner string
	Include []string
	// Check reports the changes without making them.
	Check bool
	// Force discards edits to generated files.
	Force bool
	// Progress, if set, is told how many files are rendered. It is called from many goroutines.
	Progress func(done, total int)
	// Cache, if set, is a folder for the notes that let a large run skip work when it is repeated. See Repeat.
	Cache string
}

// Result is what a run made.
type Result struct {
	API *model.API
	// Inputs holds what each language's SDK was made from.
	Inputs  map[string]*sdk.Input
	Changes []output.Change
}

// Generate writes the SDKs and their reference. If it fails, nothing on disk has changed.
func Generate(ctx context.Context, options Options, diags *diag.List) (*Result, error) {
	selected, err := Backends(options.Languages...)
	if err != nil {
		return nil, err
	}
	// The program is opened first, so that it is the one that runs, whatever is installed meanwhile.
	program, programErr := openProgram()
	if programErr == nil {
		defer program.Close()
	}
	var read inputs
	var log *source.Log
	caches := options.Cache != "" && programErr == nil && !options.Check
	if caches {
		log = &read.Files
	}
	firstWarning := len(diags.Warnings)
	settings := loadLoggedConfig(options, log, diags)
	project, api := openSelection(options.Spec, settings, options.Partner, options.Include, diags)
	if api == nil {
		return nil, ErrFaults
	}
	previous, err := output.ReadManifest(options.Output)
	if err != nil {
		return nil, err
	}
	releases, err := readReleases(options.Output, previous)
	if err != nil {
		return nil, err
	}

	// The page covers every SDK in the folder, so regenerating one doesn't drop the others from it.
	present := slices.DeleteFunc(slices.Clone(backends), func(backend sdk.Backend) bool {
		_, generatedBefore := previous.SDKs[backend.Language()]
		return !generatedBefore && !slices.Contains(selected, backend)
	})
	tables := project.Names(present)
	warnOfClashes(tables, diags)
	pkg := project.Config.PackageFor(project.API, options.Partner, diags)
	inputWarnings := len(diags.Warnings)

	result := &Result{API: api, Inputs: map[string]*sdk.Input{}}
	job := output.Job{
		Dir: options.Output, Previous: previous, SDKs: map[string]output.SDK{},
		Check: options.Check, Force: options.Force, Progress: options.Progress,
	}
	docs, compat := project.Config.DocsFor(options.Partner), project.Config.CompatFor(options.Partner)
	documented, chosen := make([]reference.SDK, len(present)), map[string]sdk.Release{}
	for i, backend := range present {
		input := &sdk.Input{API: api, Names: tables[i], Package: pkg, Docs: docs, Compat: releases.choose(backend.Language(), compat)}
		documented[i], chosen[backend.Language()] = reference.SDK{Backend: backend, Input: input}, input.Compat
	}
	documented = reference.Together(documented)
	job.Files = []sdk.File{reference.Page(documented)}
	for _, each := range documented {
		if language := each.Backend.Language(); !slices.Contains(selected, each.Backend) {
			if owner := previous.SDKs[language].Partner; owner != options.Partner {
				diags.Warnf(diag.Position{File: filepath.Join(options.Output, language)}, "SDKs for someone else",
					"this SDK is for %s, but the rest of the folder is now for %s; give each its own output folder",
					audience(owner), audience(options.Partner))
			}
			continue
		}
		files, err := filesOf(each)
		if err != nil {
			return nil, err
		}
		job.Files = append(job.Files, files...)
		job.SDKs[each.Backend.Language()] = output.SDK{Partner: options.Partner, Package: pkg, Compat: each.Input.Compat}
		result.Inputs[each.Backend.Language()] = each.Input
	}
	releases.warn(options, compat, job.SDKs, diags)
	// A file that changed while it was being read has no known state, so nothing is cached then.
	if caches && len(job.Files) >= minFilesToCache && log.IsCurrent() {
		read.Command, read.Zones = commandDigest(program, options, settings.Path), zonesOf(project.API)
	}
	if read.Command != "" {
		job.Cache, job.Inputs = options.Cache, renderingDigest(read, chosen)
	}
	if result.Changes, err = output.Sync(ctx, job, diags); err != nil {
		return nil, err
	} else if diags.Failed() {
		return nil, ErrFaults
	}
	// A warning about the folder, and an SDK that the run leaves alone, depend on more than the inputs.
	if read.Command != "" && len(diags.Warnings) == inputWarnings && len(present) == len(selected) {
		remember(options, read, result, diags.Warnings[firstWarning:])
	}
	return result, nil
}

// loadLoggedConfig returns settings under which the log notes every file that is read, theirs included.
func loadLoggedConfig(options Options, log *source.Log, diags *diag.List) *config.Config {
	path := findConfig(options.Spec, options.Config)
	if path != "" {
		log.Note(path)
	}
	settings := config.Load(path, diags)
	settings.Spec.Log = log
	return settings
}

func audience(partner string) string {
	if partner == "" {
		return "the whole platform"
	}
	return fmt.Sprintf("the partner %q", partner)
}

func filesOf(target reference.SDK) ([]sdk.File, error) {
	files, err := target.Backend.Files(target.Input)
	if err != nil {
		return nil, fmt.Errorf("generate the %s SDK: %w", target.Backend.Title(), err)
	}
	files = append(files, reference.Markdown(target)...)
	for i := range files {
		files[i].Path = target.Backend.Language() + "/" + files[i].Path
	}
	return files, nil
}
